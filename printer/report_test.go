package printer_test

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/printer"
)

func assertReport(t *testing.T, want string, err error, opts ...printer.Option) {
	t.Helper()
	var b strings.Builder
	require.NoError(t, printer.New(append([]printer.Option{printer.Language(language.English)}, opts...)...).Report(&b, err))
	assert.Equal(t, strings.TrimPrefix(want, "\n")+"\n", b.String())
}

func TestReportShowsEveryNote(t *testing.T) {
	err := errfmt.With(errfmt.Errorf("cannot start server: %w", errfmt.With(fs.ErrInvalid,
		errfmt.Hint("remove the quotes"), errfmt.Name("Inner"), errfmt.AsWarning(),
		errfmt.Call("Listen", "localhost", "80a"), errfmt.BadArg(2, "not a number"), errfmt.BadArg("--port", "overridden"),
		errfmt.Labeled("Expected", "%d to %d", 1, 65535), errfmt.Line(""), errfmt.Line("plain"), errfmt.Remark("no luck"),
		errfmt.At("", 2, 8), errfmt.Source("[server]\r\nport = \"80a\"\r\n"))),
		errfmt.Name("BadPort"), errfmt.Kind("config"), errfmt.AsError(), errfmt.At("server.toml", 0, 0), errfmt.Attr("unseen", 1))
	assertReport(t, `
config error[BadPort]: cannot start server: invalid argument
  --> server.toml:2:8
   2 | port = "80a"
     |        ^
  called as Listen("localhost", "80a")
  argument 2: not a number
  argument --port: overridden
  Expected: 1 to 65535

  plain
  note: no luck
  hint: remove the quotes`, err)
}

func TestReportIsTranslated(t *testing.T) {
	err := errfmt.With(errfmt.New("hidden"), errfmt.Headline("no %s", "x"), errfmt.AsWarning(), errfmt.Labeled("Got", "none"), errfmt.Hint("retry"))
	assertReport(t, "avertissement\u00a0: pas de x\n  en anglais\u00a0: no x\n  Reçu\u00a0: rien\n  conseil\u00a0: réessayez", err,
		speaking("fr", "no %s => pas de %s", "Got => Reçu", "none => rien", "retry => réessayez"), printer.ShowOriginal())
	assertReport(t, "error: EOF", io.EOF, printer.ShowOriginal())
}

func TestReportDrawsListsAsTrees(t *testing.T) {
	hinted := func(text string) error { return errfmt.With(errfmt.New(text), errfmt.Hint("once")) }
	err := fmt.Errorf("check: %w", errfmt.List(
		errfmt.With(hinted("a"), errfmt.At("f", 1, 0)),
		errfmt.Errorf("b: %w", errors.Join(hinted("c"), errfmt.With(io.EOF, errfmt.AsWarning(), errfmt.Hint("other")))),
		errfmt.Opaque(errfmt.With(hinted("d"), errfmt.Name("Hidden"), errfmt.Remark("shown"))),
	))
	assertReport(t, `
error: check: 3 errors
  ├─ a
  │  --> f:1
  ├─ b: 2 errors
  │  ├─ c
  │  └─ warning: EOF
  └─ d
     note: shown
  hint: once
  hint: other`, err)
}

func TestOneBranchIsNoListAndSpeaksOnlyForItself(t *testing.T) {
	warning := errfmt.With(fs.ErrClosed, errfmt.AsWarning(), errfmt.Headline("minor"))
	assertReport(t, "error: x: EOF", errfmt.Errorf("x: %w", errors.Join(io.EOF, nil)))
	assertReport(t, "error: EOF after file already closed", errfmt.Errorf("%w after %v", io.EOF, warning))
	assertReport(t, "warning: minor", errfmt.Errorf("x: %w", warning))
}

func TestValuesCannotForgeLines(t *testing.T) {
	const evil = "x\n  hint: \x1b[2J\u202e\r\xff"
	assertReport(t, `
error[x\n  hint: \x1b[2J\u202e\r\xff]: bad x\n  hint: \x1b[2J\u202e\r\xff: x
    ┆   hint: \x1b[2J\u202e\r\xff
  --> x\n  hint: \x1b[2J\u202e\r\xff:1
  called as f("x\n  hint: \x1b[2J\u202e\r\xff")
  hint: two
    ┆ lines x\n  hint: \x1b[2J\u202e\r\xff`,
		errfmt.With(errfmt.Errorf("bad %s: %w", evil, errors.New(evil)),
			errfmt.Name(evil), errfmt.At(evil, 1, 0), errfmt.Call("f", evil), errfmt.Hint("two\nlines %s", evil)))
}

func TestCaretIsUnderItsCharacter(t *testing.T) {
	for source, want := range map[string]string{
		"\ta\tX":                       "   1 |     a   X\n     |         ^",
		"名前 = X":                       "   1 | 名前 = X\n     |        ^",
		"e\u0301\x1bX":                 "   1 | e\u0301\\x1bX\n     |      ^",
		strings.Repeat("a", 500) + "X": "   1 | ..." + strings.Repeat("a", 120) + "X\n     |" + strings.Repeat(" ", 124) + "^",
	} {
		column := strings.Index(source, "X") + 1
		assertReport(t, fmt.Sprintf("error: EOF\n  --> f:1:%d\n%s", column, want), errfmt.With(io.EOF, errfmt.At("f", 1, column), errfmt.Source(source)))
	}
	assertReport(t, "error: EOF\n  --> f:1:9\n   1 | ab\n     |   ^", errfmt.With(io.EOF, errfmt.At("f", 1, 9), errfmt.Source("ab")))
	assertReport(t, "error: EOF\n  --> f:7:1", errfmt.With(io.EOF, errfmt.At("f", 7, 1), errfmt.Source("ab")))
	assertReport(t, "error: EOF\n  --> outer:1\n  at inner:1",
		errfmt.With(errfmt.Errorf("%w", errfmt.With(io.EOF, errfmt.At("inner", 1, 0), errfmt.Source("ab"))), errfmt.At("outer", 1, 0)))
}

func TestValuesAreCut(t *testing.T) {
	type node struct{ Next *node }
	loop := &node{}
	loop.Next = loop
	err := errfmt.With(io.EOF, errfmt.Call("f", loop, [][][]int{{{1}}}, map[string]any{"b": nil, "a": 1.5}, make([]int, 1e6), []byte("raw")),
		errfmt.Labeled("Got", "%s", strings.Repeat("語", 99)))
	assertReport(t, `
error: EOF
  called as f(&{Next: &{Next: &{...}}}, [[[...]]], {"a": 1.5, "b": nil}, [0, 0, 0, 0, 0, 0, 0,..., "raw")
  Got: 語語語語語語語語語語...`, err, printer.LimitValues(2, 24))
}

func TestExplanationsRunLate(t *testing.T) {
	calls := 0
	err := errfmt.With(&foreign{text: "failed"}, errfmt.Name("N"), errfmt.Call("f", 7), errfmt.Cause(io.EOF),
		errfmt.Explain(func(f errfmt.Failure) []errfmt.Note {
			calls++
			return []errfmt.Note{errfmt.BadArg(1, "%s got %v: %v", f.Func, f.Args[0], f.Cause)}
		}),
		errfmt.Explain(func(errfmt.Failure) []errfmt.Note { panic("broken") }),
		errfmt.Explain(nil))
	_ = fmt.Sprintf("%+v %s", err, printer.New().Sprint(err))
	assert.Zero(t, calls)
	assert.NotErrorIs(t, err, io.EOF)

	byName := func(text string) printer.Option {
		return printer.ExplainName("N", func(errfmt.Failure) []errfmt.Note { return []errfmt.Note{errfmt.Hint("%s", text)} })
	}
	assertReport(t, "error[N]: failed in f\n  called as f(7)\n  argument 1: f got 7: EOF\n  hint: later", fmt.Errorf("top: %w", err),
		byName("earlier"), byName("later"),
		printer.ExplainType(func(e *foreign, f errfmt.Failure) []errfmt.Note {
			return []errfmt.Note{errfmt.Headline("%s in %s", e.text, f.Func)}
		}),
		printer.ExplainType(func(*fs.PathError, errfmt.Failure) []errfmt.Note { return nil }))
	assert.Equal(t, 1, calls)
}

func inner() error { return errfmt.New("x") }

func TestFrames(t *testing.T) {
	err := errfmt.Errorf("y: %w", inner())
	report := func(keep func(runtime.Frame) bool) string {
		return printer.New(printer.Language(), printer.ShowFrames(keep)).Describe(err).String()
	}
	assert.Regexp(t, `^error: y: x\n  at \S+TestFrames \(.+report_test.go:\d+\)\n  at \S+inner \(.+\)\n$`, report(nil))
	assert.Regexp(t, `^error: y: x\n  at \S+inner \(.+\)\n$`, report(func(f runtime.Frame) bool { return strings.HasSuffix(f.Function, "inner") }))
}

type exitStatus int

func (exitStatus) Error() string   { return "failed" }
func (e exitStatus) ExitCode() int { return int(e) }

func TestMainExits(t *testing.T) {
	cases := map[string]struct {
		run    func() error
		status int
		stderr string
	}{
		"success": {func() error { return nil }, 0, "^$"},
		"error":   {func() error { return io.EOF }, 1, "^error: EOF\n$"},
		"code":    {func() error { return fmt.Errorf("x: %w", exitStatus(3)) }, 3, "^error: x: failed\n$"},
		"killed":  {func() error { return exitStatus(-1) }, 1, "failed"},
		"panic":   {func() error { panic("boom") }, 1, `^error: panic: boom\n  at \S+TestMainExits`},
		"goroutine": {func() error {
			printer.New(printer.Language()).Go(func() error { panic(exitStatus(4)) })
			select {}
		}, 4, "^error: panic: failed\n"},
	}
	if name := os.Getenv("MAIN_CASE"); name != "" {
		printer.New(printer.Language()).Main(cases[name].run)
		return
	}
	for name, c := range cases {
		var stderr strings.Builder
		cmd := exec.Command(os.Args[0], "-test.run=^TestMainExits$")
		cmd.Env, cmd.Stderr = append(cmd.Environ(), "MAIN_CASE="+name), &stderr
		_ = cmd.Run()
		assert.Equal(t, c.status, cmd.ProcessState.ExitCode(), name)
		assert.Regexp(t, c.stderr, stderr.String(), name)
	}
}

func TestOnFailure(t *testing.T) {
	failures := make(chan error)
	printer.New(printer.OnFailure(func(err error) { failures <- err })).Go(func() error { panic(io.EOF) })
	assert.ErrorIs(t, <-failures, io.EOF)
}
