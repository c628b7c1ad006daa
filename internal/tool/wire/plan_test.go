package wire

import (
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/errlingo/errlingo/internal/testkit/moduletest"
)

func TestAudience(t *testing.T) {
	for main, want := range map[string]audience{
		"": forUsers, "/cmd/other": forUsers, "/build": forUsers, "/cmd/build": forUsers, "/server/cmd/x": forUsers,
		"/server": forAnyone, "/misc/x": forAnyone,
		"/cmd/release": forDevelopers, "/helpers/x": forDevelopers, "/internal/cmd/x": forDevelopers, "/examples/build": forDevelopers,
	} {
		const module = "example.com/build/v2"
		assert.Equal(t, want, audienceOf(module+main, module), main)
	}
}

const withLibraries = `
-- cmd/app/main.go --
package main

import ("example.com/app/api"; "example.com/app/quiet")

func main() { api.Do(quiet.Err) }
-- cmd/release/main.go --
package main

import ("fmt"; "os")

func main() { fmt.Fprintln(os.Stderr, os.ErrClosed) }
-- misc/main.go --
package main

import ("fmt"; "os")

func main() { fmt.Fprintln(os.Stderr, os.ErrClosed) }
-- api/api.go --
package api

import "example.com/app/internal/tell"

func Do(err error) { tell.Of(err) }
-- quiet/quiet.go --
package quiet

import _ "example.com/app/internal/test"

var Err error
-- internal/tell/tell.go --
package tell

import ("fmt"; "os")

func Of(err error) { fmt.Fprintln(os.Stderr, err) }
-- internal/test/test.go --
package test

import ("fmt"; "os"; "testing")

func OK(t testing.TB, err error) { fmt.Fprintln(os.Stderr, err) }
`

func TestLibrariesImportNothingUnderCmd(t *testing.T) {
	t.Chdir(moduletest.New(t, withLibraries))
	changed := func(plan *Plan) (paths []string) {
		for _, c := range plan.Changes {
			paths = append(paths, filepath.ToSlash(c.Path))
		}
		return paths
	}

	plan, err := Prepare(t.Context(), Options{})
	require.NoError(t, err)
	assert.Equal(t, []string{"locales/locales.go", "internal/tell/tell.go"}, changed(plan))
	assert.Equal(t, []string{"example.com/app/api"}, plan.Libraries)
	assert.Equal(t, []string{"./cmd/app"}, plan.Mains)

	moduletest.Write(t, "locales/en.json", "{}")
	assert.Equal(t, filepath.Join("internal", "locales"), fromHere(plan.program.sharedHomeDir()))

	plan, err = Prepare(t.Context(), Options{Dir: "cmd/app/locales", Patterns: []string{"./cmd/app"}})
	require.NoError(t, err)
	assert.Equal(t, []string{"cmd/app/locales/locales.go"}, changed(plan))
	require.Len(t, plan.Notes, 1)
	assert.ErrorContains(t, plan.Notes[0], "tell.go: this file is left as it is")
}

func TestIgnoredByGit(t *testing.T) {
	if _, err := exec.LookPath("git"); err != nil {
		t.Skip("needs git")
	}
	t.Chdir(t.TempDir())
	dir := filepath.Join("cmd", "app", "locales")
	for _, name := range []string{"locales.go", "de.po", "de.mo", "messages.pot"} {
		moduletest.Write(t, filepath.Join(dir, name), "")
	}
	require.NoError(t, exec.Command("git", "init", "--quiet").Run())
	for rules, want := range map[string]string{
		"*.o\napp\n":        `because of "app" in .gitignore:2, and a commit needs it; narrow that rule, or run: git add -f cmd/app/locales`,
		"*.pot\n":           `messages.pot: git ignores this file because of "*.pot"`,
		"/app\n*.mo\n":      "",
		"*.pot\n!mess*.*\n": "",
	} {
		moduletest.Write(t, ".gitignore", rules)
		notes := ignoredByGit(t.Context(), dir)
		if want == "" {
			assert.Empty(t, notes, rules)
		} else if assert.Len(t, notes, 1, rules) {
			assert.ErrorContains(t, notes[0], want)
		}
	}
}
