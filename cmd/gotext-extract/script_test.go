package main

import (
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
	"github.com/stretchr/testify/require"

	"github.com/errlingo/errlingo/internal/testkit/corpus"
	"github.com/errlingo/errlingo/internal/testkit/moduletest"
)

var updateScripts = flag.Bool("update", false, "write the actual output into the scripts")

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"gotext-extract": main}) }

func TestScripts(t *testing.T) { runScripts(t, "testdata") }

func TestScriptsWithGettext(t *testing.T) {
	corpus.Gettext(t, "msgfmt")
	runScripts(t, "testdata/gettext")
}

func TestScriptsWithCorpus(t *testing.T) { runScripts(t, "testdata/corpus", "CORPUS="+corpus.Dir(t)) }

// runScripts runs each script in a module, example.com/app, that uses this checkout.
func runScripts(t *testing.T, dir string, env ...string) {
	moduletest.FetchGraph()
	root, err := filepath.Abs("../..")
	require.NoError(t, err)
	goMod, err := os.ReadFile(filepath.Join(root, "go.mod"))
	require.NoError(t, err)
	goSum, err := os.ReadFile(filepath.Join(root, "go.sum"))
	require.NoError(t, err)
	const module = "github.com/errlingo/errlingo"
	appMod := strings.Replace(string(goMod), module, "example.com/app", 1) +
		"\nrequire " + module + " v0.0.0\nreplace " + module + " => \"" + filepath.ToSlash(root) + "\"\n"
	for _, name := range []string{"GOCACHE", "GOMODCACHE"} {
		value, err := exec.Command("go", "env", name).Output()
		require.NoError(t, err)
		env = append(env, name+"="+strings.TrimSpace(string(value)))
	}

	testscript.Run(t, testscript.Params{
		Dir:           dir,
		UpdateScripts: *updateScripts,
		Cmds:          map[string]func(*testscript.TestScript, bool, []string){"edit": edit, "exits": exits, "slashes": slashes},
		Setup: func(e *testscript.Env) error {
			e.Vars = append(append(e.Vars, env...), "GOPROXY=off", "GOFLAGS=-buildvcs=false", "LANG=C")
			if err := os.WriteFile(filepath.Join(e.WorkDir, "go.mod"), []byte(appMod), 0o666); err != nil {
				return err
			}
			return os.WriteFile(filepath.Join(e.WorkDir, "go.sum"), goSum, 0o666)
		},
	})
}

// edit FILE OLD NEW replaces the first OLD in a file. In both, \n is a newline.
func edit(ts *testscript.TestScript, _ bool, args []string) {
	text := ts.ReadFile(args[0])
	before, after := strings.ReplaceAll(args[1], `\n`, "\n"), strings.ReplaceAll(args[2], `\n`, "\n")
	if !strings.Contains(text, before) {
		ts.Fatalf("no %q in\n%s", before, text)
	}
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), []byte(strings.Replace(text, before, after, 1)), 0o666))
}

// exits CODE ARGS... runs the tool, and wants that exit code, which is not 0.
func exits(ts *testscript.TestScript, _ bool, args []string) {
	if err := ts.Exec("gotext-extract", args[1:]...); err == nil || err.Error() != "exit status "+args[0] {
		ts.Fatalf("got %v, want exit status %s", err, args[0])
	}
}

var windowsFile = regexp.MustCompile(`\\+([\w.-]+\.po)\b`)

// slashes writes the last standard output again, with its PO files' paths as on Unix.
func slashes(ts *testscript.TestScript, _ bool, _ []string) {
	output := windowsFile.ReplaceAllString(ts.ReadFile("stdout"), "/$1")
	_, err := ts.Stdout().Write([]byte(output))
	ts.Check(err)
}
