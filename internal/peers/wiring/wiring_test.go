package wiring

import (
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
	"github.com/stretchr/testify/require"
	"golang.org/x/mod/modfile"
)

func TestScripts(t *testing.T) { runScripts(t, "testdata") }

// runScripts runs each script in a module, example.com/app, that has the
// libraries of this one and knows nothing of errlingo.
func runScripts(t *testing.T, dir string) {
	if testing.Short() {
		t.Skip("builds many programs")
	}
	bin := t.TempDir()
	out, err := exec.Command("go", "build", "-o", bin, "github.com/errlingo/errlingo/cmd/gotext-extract").CombinedOutput()
	require.NoError(t, err, "%s", out)
	env := []string{"LC_ALL=C", "GOFLAGS=-buildvcs=false", "PATH=" + bin + string(filepath.ListSeparator) + os.Getenv("PATH")}
	for _, name := range []string{"GOCACHE", "GOMODCACHE", "GOPROXY", "GOSUMDB", "GOPATH", "GOTOOLCHAIN"} {
		value, err := exec.Command("go", "env", name).Output()
		require.NoError(t, err)
		env = append(env, name+"="+strings.TrimSpace(string(value)))
	}
	hangUp := "HUP"
	if signal.Ignored(syscall.SIGHUP) { // as under nohup, and then init ignores it too
		hangUp = "TERM"
	}
	env = append(env, "HANGUP="+hangUp)
	files := moduleFiles(t)

	testscript.Run(t, testscript.Params{
		Dir: dir,
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"wire": wire, "fails": fails, "unchanged": unchanged, "shows": shows, "keeps": keeps,
			"complains": complains, "copyerrlingo": copyErrlingo,
		},
		Setup: func(e *testscript.Env) error {
			e.Vars = append(e.Vars, env...)
			if _, err := os.Stat(filepath.Join(e.WorkDir, "go.mod")); err == nil {
				return nil
			}
			for name, content := range files {
				if err := os.WriteFile(filepath.Join(e.WorkDir, name), content, 0o666); err != nil {
					return err
				}
			}
			return nil
		},
	})
}

// moduleFiles returns this module's go.mod, without errlingo, and its go.sum.
func moduleFiles(t *testing.T) map[string][]byte {
	const errlingo = "github.com/errlingo/errlingo"
	goMod, err := os.ReadFile("../go.mod")
	require.NoError(t, err)
	goSum, err := os.ReadFile("../go.sum")
	require.NoError(t, err)
	ours, err := modfile.Parse("go.mod", goMod, nil)
	require.NoError(t, err)
	text := "module example.com/app\n\ngo " + ours.Go.Version + "\n"
	for _, r := range ours.Require {
		if r.Mod.Path != errlingo {
			text += "require " + r.Mod.Path + " " + r.Mod.Version + "\n"
		}
	}
	return map[string][]byte{"go.mod": []byte(text), "go.sum": goSum}
}

// wire ARGS... runs "init -w" with the arguments, and builds the programs before
// and after. The result must pass vet, gofmt and check, and a second run find no
// edit. Each file x.want is what x must have become.
func wire(ts *testscript.TestScript, _ bool, args []string) {
	ts.Check(ts.Exec("go", "build", "-o", "_before/", "./..."))
	ts.Check(ts.Exec("gotext-extract", append([]string{"init", "-w", "-lang", "en-XA"}, args...)...))
	ts.Check(os.WriteFile(ts.MkAbs("_notes"), []byte(ts.ReadFile("stderr")), 0o666))
	for name, want := range snapshot(ts) {
		if name, ok := strings.CutSuffix(name, ".want"); ok && ts.ReadFile(name) != want {
			ts.Fatalf("%s has become:\n%s", name, ts.ReadFile(name))
		}
	}
	ts.Check(ts.Exec("gotext-extract", append([]string{"init"}, args...)...))
	if diff := ts.ReadFile("stdout"); diff != "" {
		ts.Fatalf("a second run would change:\n%s", diff)
	}
	unchanged(ts, false, []string{"go", "fmt", "./..."})
	ts.Check(ts.Exec("go", "vet", "./..."))
	wantsTemplateToAgree(ts)
	ts.Check(ts.Exec("go", "build", "-o", "_after/", "./..."))
}

// [!] unchanged COMMAND... runs a command, which must leave every file as it is.
func unchanged(ts *testscript.TestScript, mustFail bool, args []string) {
	before := snapshot(ts)
	if err := ts.Exec(args[0], args[1:]...); (err != nil) != mustFail {
		ts.Fatalf("%v: unexpected result: %v", args, err)
	}
	after := snapshot(ts)
	for _, name := range slices.Concat(slices.Collect(maps.Keys(before)), slices.Collect(maps.Keys(after))) {
		if before[name] != after[name] {
			ts.Fatalf("%v changed %s:\n%s", args, name, after[name])
		}
	}
}

// snapshot returns the script's files, apart from those whose names the go command ignores.
func snapshot(ts *testscript.TestScript) map[string]string {
	files := map[string]string{}
	ts.Check(filepath.WalkDir(ts.MkAbs("."), func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
		case entry.IsDir() && strings.ContainsAny(entry.Name()[:1], "._"):
			return fs.SkipDir
		case entry.IsDir():
			files[path] = "a folder"
		default:
			files[path] = ts.ReadFile(path)
		}
		return err
	}))
	return files
}

// An outcome is all that a user sees of a run.
type outcome struct {
	stdout, stderr string
	status         int
}

var (
	plainWord = regexp.MustCompile(`\pL+`)
	isASCII   = regexp.MustCompile(`^[A-Za-z]{2,}$`).MatchString
	timeOfDay = regexp.MustCompile(`\d{4}/\d\d/\d\d \d\d:\d\d:\d\d`)
)

// fails TEXT PROGRAM ARGS... wants TEXT in a line of the program's output, and
// all of that output the same as before "wire". In the pseudo-locale that line
// must be whole: it has no plain word but the arguments and those in $VALUES.
// With "!" it must stay as it is.
func fails(ts *testscript.TestScript, stays bool, args []string) {
	text, command := args[0], args[1:]
	before := run(ts, "_before", "en_US.UTF-8", command)
	if after := run(ts, "_after", "en_US.UTF-8", command); after != before {
		ts.Fatalf("the English has changed from\n%+v\nto\n%+v", before, after)
	}
	at := slices.IndexFunc(strings.Split(before.stderr+before.stdout, "\n"), func(line string) bool { return strings.Contains(line, text) })
	if at < 0 {
		ts.Fatalf("no %q in\n%+v", text, before)
	}
	pseudo := run(ts, "_after", "en_XA.UTF-8", command)
	if pseudo.status != before.status {
		ts.Fatalf("the exit status has changed from %d to %d", before.status, pseudo.status)
	}
	line := strings.Split(pseudo.stderr+pseudo.stdout, "\n")[at]
	if stays != strings.Contains(line, text) {
		ts.Fatalf("%q has become %q", text, line)
	}
	values := plainWord.FindAllString(strings.Join(command, " ")+" exe "+ts.Getenv("VALUES"), -1)
	for _, word := range plainWord.FindAllString(line, -1) {
		if !stays && isASCII(word) && !slices.Contains(values, word) {
			ts.Fatalf("%q is left in %q", word, line)
		}
	}
}

func run(ts *testscript.TestScript, dir, locale string, command []string) outcome {
	path := filepath.Join(ts.MkAbs(dir), command[0])
	if runtime.GOOS == "windows" {
		path += ".exe"
	}
	var stdout, stderr strings.Builder
	cmd := exec.Cmd{Path: path, Args: command, Dir: ts.MkAbs("."), Env: []string{"LC_ALL=" + locale}, Stdout: &stdout, Stderr: &stderr}
	if err := cmd.Run(); cmd.ProcessState == nil {
		ts.Fatalf("%v", err)
	}
	return outcome{stdout.String(), timeOfDay.ReplaceAllString(stderr.String(), "0:00"), cmd.ProcessState.ExitCode()}
}
