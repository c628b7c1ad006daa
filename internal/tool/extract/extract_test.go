package extract

import (
	"context"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/tools/txtar"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/testkit/moduletest"
)

var update = flag.Bool("update", false, "rewrite the want files in testdata")

// TestArchives runs each archive in testdata. Its comment holds flags, and its
// last file, want, the result.
func TestArchives(t *testing.T) {
	names, err := filepath.Glob("testdata/*.txtar")
	require.NoError(t, err)
	require.NotEmpty(t, names)
	for _, name := range names {
		t.Run(filepath.Base(name), func(t *testing.T) {
			archive, err := txtar.ParseFile(name)
			require.NoError(t, err)
			c := configOf(string(archive.Comment))
			c.Dir = filepath.Join(moduletest.New(t, string(txtar.Format(archive))), c.Dir)
			checkLastFile(t, name, archive, describe(Run(t.Context(), c)))
		})
	}
}

// checkLastFile compares got with the last file of the archive that was read from name.
func checkLastFile(t *testing.T, name string, archive *txtar.Archive, got string) {
	want := &archive.Files[len(archive.Files)-1]
	if *update {
		want.Data = []byte(got)
		require.NoError(t, os.WriteFile(name, txtar.Format(archive), 0o666))
	}
	assert.Equal(t, string(want.Data), got)
}

var shippedIDs = []string{"shipped", "shipped, but ours", "twin %v of %d", "no command; try help"}

func configOf(comment string) Config {
	c := Config{Patterns: []string{"./..."}, IsShipped: func(id string) bool { return slices.Contains(shippedIDs, id) }}
	for line := range strings.Lines(comment) {
		name, value, _ := strings.Cut(strings.TrimSpace(line), " ")
		switch values := strings.Fields(value); name {
		case "-dir":
			c.Dir = value
		case "-patterns":
			c.Patterns = values
		case "-deps":
			c.Deps = values
		case "-keywords":
			c.Keywords = values
		case "-tags":
			c.Tags = values
		case "-prints":
			c.Prints = true
		case "-usage":
			c.Usage = true
		case "-only-errfmt":
			c.OnlyErrfmt = true
		}
	}
	return c
}

func describe(r *Result, err error) string {
	if err != nil {
		return "error: " + err.Error() + "\n"
	}
	var b strings.Builder
	optional := func(isSet bool, format string, args ...any) {
		if isSet {
			fmt.Fprintf(&b, format, args...)
		}
	}
	for _, m := range r.Messages {
		fmt.Fprintf(&b, "%s %q", strings.Join(m.Positions, " "), m.ID)
		optional(m.Context != "", " context %q", m.Context)
		optional(m.Plural != "", " plural %q", m.Plural)
		optional(m.Plain, " plain")
		optional(m.Module != "", " from %s", m.Module)
		for _, arg := range m.Args {
			fmt.Fprintf(&b, " [%s (%s)]", arg.Expr, arg.Type)
			optional(arg.Wrapped, "w")
			optional(arg.Constant, "c")
			optional(arg.Words != "", " words %q", arg.Words)
		}
		optional(m.Notes != nil, " %q", m.Notes)
		b.WriteByte('\n')
	}
	for _, warning := range r.Warnings {
		fmt.Fprintln(&b, "warning:", warning)
	}
	return b.String()
}

const twoPackages = `
-- go.mod --
require example.com/lib v0.0.0
replace example.com/lib => ./lib
-- a/a.go --
package a
import "errors"
var Err = errors.New("from a")
-- b/b.go --
package b
import "example.com/lib"
var Err = lib.Err
-- tools/gen.go --
//go:build ignore
package main
-- lib/go.mod --
module example.com/lib
-- lib/lib.go --
package lib
import "errors"
var Err = errors.New("from lib")
`

func run(t *testing.T, c Config) *Result {
	t.Helper()
	r, err := Run(t.Context(), c)
	require.NoError(t, err)
	return r
}

func TestCovers(t *testing.T) {
	dir := moduletest.New(t, twoPackages)
	const dependency, dropped = "example.com/lib/lib.go", "example.com/old/old.go"
	for _, test := range []struct {
		pattern         string
		deps            []string
		covered, others []string
	}{
		{"./a", nil, []string{"a/a.go:3", "b/deleted.go:1", "gone/x.go:1"}, []string{"b/b.go:3", dependency, dropped}},
		{"a/a.go", nil, []string{"a/a.go:3"}, []string{"b/b.go:3"}},
		{"./b", []string{"example.com/lib"}, []string{"b/b.go:3", dependency}, []string{"a/a.go:3", dropped}},
		{"./b", nil, []string{dependency}, []string{dropped}},
		{"./...", nil, []string{"a/a.go:3", "b/b.go:3", dependency, dropped}, nil},
	} {
		r := run(t, Config{Dir: dir, Patterns: []string{test.pattern}, Deps: test.deps})
		for _, position := range test.covered {
			assert.True(t, r.Covers(position), "%s covers %s", test.pattern, position)
		}
		for _, position := range test.others {
			assert.False(t, r.Covers(position), "%s covers %s", test.pattern, position)
		}
	}
}

func TestVendored(t *testing.T) {
	dir := moduletest.New(t, twoPackages)
	moduletest.Write(t, filepath.Join(dir, "go.mod"), "module example.com/app\ngo 1.26\nrequire example.com/lib v0.0.0\nreplace example.com/lib => ./lib\n")
	t.Setenv("GOFLAGS", "")
	moduletest.Go(t, dir, "mod", "vendor")
	require.NoError(t, os.RemoveAll(filepath.Join(dir, "lib")))
	assert.Equal(t, "a/a.go:3 \"from a\"\nexample.com/lib/lib.go \"from lib\" from example.com/lib\n",
		describe(Run(t.Context(), Config{Dir: dir, Patterns: []string{"./..."}, Deps: []string{"example.com/lib"}})))
}

func TestWorkspace(t *testing.T) {
	dir := moduletest.New(t, `
-- w/go.work --
go 1.26
use (
	./app
	./lib
)
-- w/app/go.mod --
module example.com/w
go 1.26
-- w/app/app.go --
package app
import "example.com/lib"
var Err = lib.Fail("bad port %d", 1)
-- w/lib/go.mod --
module example.com/lib
go 1.26
-- w/lib/lib.go --
package lib
import "fmt"
var Err = Fail("from lib")
func Fail(format string, a ...any) error { return fmt.Errorf(format, a...) }
`)
	t.Setenv("GOFLAGS", "")
	assert.Equal(t, "app.go:3 \"bad port %d\" [1 (int)]\n", describe(Run(t.Context(), Config{Dir: filepath.Join(dir, "w/app")})))
	assert.Equal(t, "app/app.go:3 \"bad port %d\" [1 (int)]\nlib/lib.go:3 \"from lib\"\n",
		describe(Run(t.Context(), Config{Dir: filepath.Join(dir, "w"), Patterns: []string{"./app/...", "./lib/..."}})))
}

func TestSameOnEveryHost(t *testing.T) {
	archive, err := os.ReadFile("testdata/systems.txtar")
	require.NoError(t, err)
	c := Config{Dir: moduletest.New(t, string(archive)), Patterns: []string{"./..."}}
	want := describe(Run(t.Context(), c))
	require.Contains(t, want, "on windows")
	t.Setenv("GOOS", "windows")
	t.Setenv("GOARCH", "arm64")
	t.Setenv("CGO_ENABLED", "0")
	assert.Equal(t, want, describe(Run(t.Context(), c)))

	// For this pattern the go command reads the go.mod of every dependency.
	if exec.Command("go", "-C", c.Dir, "list", "example.com/app/...").Run() != nil {
		t.Skip("not all modules have been downloaded")
	}
	c.Patterns = []string{"example.com/app/..."}
	assert.Equal(t, want, describe(Run(t.Context(), c)))
}

func TestStandardLibrary(t *testing.T) {
	dir := moduletest.New(t, "-- a.go --\npackage a\nimport _ \"encoding/xml\"\n")
	byID := map[string]*catfile.Message{}
	for _, m := range run(t, Config{Dir: dir, Deps: []string{"encoding/xml"}}).Messages {
		byID[m.ID] = m
	}
	syntax := byID["XML syntax error on line %d: %s"]
	require.NotNil(t, syntax)
	assert.Equal(t, "std", syntax.Module)
	assert.Equal(t, []string{"encoding/xml/xml.go"}, syntax.Positions)
	assert.Equal(t, catfile.Arg{Expr: "e.Msg", Type: "string", Wrapped: true}, syntax.Args[1])
	assert.Contains(t, byID, "element <%s> closed by </%s>")
}

func TestProgressAndCancel(t *testing.T) {
	var steps [][2]int
	c := Config{Dir: moduletest.New(t, twoPackages), Patterns: []string{"./..."}}
	c.Progress = func(done, total int) { steps = append(steps, [2]int{done, total}) }
	run(t, c)
	assert.Equal(t, [][2]int{{1, 2}, {2, 2}}, steps)

	ctx, cancel := context.WithCancel(t.Context())
	c.Progress = func(int, int) { cancel() }
	_, err := Run(ctx, c)
	assert.ErrorIs(t, err, context.Canceled)
}

func TestFaults(t *testing.T) {
	for _, test := range []struct{ name, source, pattern, position, says string }{
		{"syntax", "package a\n\nfunc f( {\n", ".", "a.go:3", "syntax error"},
		{"empty file", "", ".", "a.go:1", "syntax error"},
		{"missing import", "package a\nimport \"example.com/no\"\nvar e = no.Fail(\"x\")\n", ".", "a.go:2", `cannot import "example.com/no"`},
		{"not imported", "package a\nvar e = errfmt.New(\"x\")\n", ".", "a.go:2", "errfmt.New is undefined"},
		{"no such folder", "package a\n", "./typo", "./typo", "not found"},
	} {
		t.Run(test.name, func(t *testing.T) {
			dir := moduletest.New(t, "-- a.go --\n"+test.source)
			_, err := Run(t.Context(), Config{Dir: dir, Patterns: []string{test.pattern}})
			var problem *catfile.Problem
			require.ErrorAs(t, err, &problem)
			assert.Equal(t, test.position, problem.Position())
			assert.ErrorContains(t, problem.Err, test.says)
		})
	}
}

// Code that doubles its possibilities at each step must not take exponential time.
func TestBounded(t *testing.T) {
	var b strings.Builder
	b.WriteString("-- a.go --\npackage a\nimport \"fmt\"\ntype E []bool\nfunc (e E) Error() string {\ns := \"start\"\n")
	for i := range 100 {
		fmt.Fprintf(&b, "if e[%d] { s += \" part %d\" + s }\n", i, i)
	}
	b.WriteString("return s\n}\nfunc f0(format string, a ...any) error { return fmt.Errorf(format, a...) }\n")
	for i := range 60 {
		fmt.Fprintf(&b, "func f%d(format string, a ...any) error { f%d(\"a\"+format, a...); return f%[2]d(\"b\"+format, a...) }\n", i+1, i)
	}
	b.WriteString("var err = f60(\"the end\")\n")
	r := run(t, Config{Dir: moduletest.New(t, b.String())})
	assert.NotEmpty(t, r.Messages)
	assert.Less(t, len(r.Messages), 1000)
}
