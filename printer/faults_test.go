package printer_test

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os/exec"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/errfmt/errjson"
	"github.com/errlingo/errlingo/errfmt/errslog"
	"github.com/errlingo/errlingo/printer"
)

func nest(depth int, err error, wrap func(error) error) error {
	for range depth {
		err = wrap(err)
	}
	return err
}

// printEveryWay returns the translated line, having printed err in all other ways.
func printEveryWay(t *testing.T, err error) string {
	p := printer.New(speaking("de", "x: %w => X: %w", "x => X", "leaf => Blatt"), printer.ShowFrames(nil), printer.ShowOriginal())
	assert.NotEmpty(t, fmt.Sprintf("%+v", err))
	assert.NoError(t, p.Report(io.Discard, err))
	assert.NotNil(t, errfmt.Info(err))
	assert.NotEmpty(t, errslog.Value(err).Resolve().Group())
	if data, problem := (errjson.Codec{Frames: true}).Marshal(err); problem == nil {
		_, problem = errjson.Codec{}.Unmarshal(data)
		assert.NoError(t, problem)
	}
	return p.Sprint(err)
}

func TestDeepChains(t *testing.T) {
	for name, wrap := range map[string]func(error) error{
		"errfmt":      func(err error) error { return errfmt.Errorf("x: %w", err) },
		"FormatError": func(err error) error { return &custom{format: "x", next: err} },
	} {
		deep := nest(10_000, errfmt.New("leaf"), wrap)
		assert.True(t, deep.Error() == strings.Repeat("x: ", 10_000)+"leaf", name)
		assert.True(t, printEveryWay(t, deep) == strings.Repeat("X: ", 10_000)+"Blatt", name)
		assert.True(t, printEveryWay(t, wrap(deep)) == strings.Repeat("X: ", 10_001)+"[...]", name)
	}
	byFmt := nest(10_000, errfmt.New("leaf"), func(err error) error { return fmt.Errorf("x: %w", err) })
	assert.True(t, strings.HasSuffix(printEveryWay(t, byFmt), "x: Blatt"))
	inMidSentence := nest(10_000, errfmt.New("leaf"), func(err error) error { return errfmt.Errorf("(%w)", err) })
	assert.Contains(t, printEveryWay(t, inMidSentence), "(Blatt)")
}

// lazy asks its cause for its text each time.
type lazy struct{ err error }

func (e *lazy) Error() string { return "lazy: " + e.err.Error() }
func (e *lazy) Unwrap() error { return e.err }

func TestCycles(t *testing.T) {
	byNext, byArgument, byQuoted, byUnwrap, byError := &custom{format: "x"}, &custom{format: "(%v)"}, &custom{format: "%q"}, &foreign{text: "same"}, &lazy{}
	byNext.next, byArgument.args, byQuoted.args, byUnwrap.err = byNext, []any{byArgument}, []any{byQuoted}, byUnwrap
	byError.err = errfmt.Errorf("x: %w", byError)

	assert.Equal(t, "same", printEveryWay(t, byUnwrap))
	for _, err := range []error{byNext, byArgument, byError.err} {
		assert.Contains(t, err.Error(), "[...]")
		assert.Contains(t, printEveryWay(t, err), "[...]")
	}
	assert.Contains(t, byQuoted.Error(), "[...]")
}

func TestLargeTrees(t *testing.T) {
	errs := make([]error, 100_000)
	for i := range errs {
		errs[i] = errfmt.New("leaf")
	}
	assert.Equal(t, "Blatt (und 99.999 weitere Fehler)", printEveryWay(t, errfmt.List(errs...)))
	assert.Equal(t, len(errs), strings.Count(printer.New(speaking("de", "leaf => Blatt")).Sprint(errors.Join(errs...)), "Blatt"))

	shared := nest(60, errfmt.New("leaf"), func(err error) error { return errfmt.Errorf("%w %w", err, err) })
	assert.Equal(t, 1, strings.Count(printEveryWay(t, shared), "[...]"))
	sharedLists := nest(60, errfmt.New("leaf"), func(err error) error { return errfmt.List(err, err) })
	assert.Contains(t, printEveryWay(t, sharedLists), "Blatt")
}

func TestNoLevelDoublesTheWork(t *testing.T) {
	p, leaf := printer.New(speaking("de", "leaf => Blatt")), errfmt.New("leaf")
	for _, wrap := range []func(error) error{
		func(err error) error { return p.Localize(fmt.Errorf("(%w)", p.Localize(errfmt.Errorf("(%w)", err)))) },
		func(err error) error { return errfmt.Errorf("(%10v)", errfmt.With(err, errfmt.Name("N"))) },
		func(err error) error { return errors.Join(err, err) },
	} {
		assert.Contains(t, printEveryWay(t, errfmt.Errorf("x: %w", nest(60, leaf, wrap))), "Blatt")
	}
	fork := &custom{format: "x"}
	fork.next = errors.Join(fork, fork)
	assert.Contains(t, printEveryWay(t, fork), "[...]")
}

type (
	badError       struct{}
	badUnwrap      struct{}
	badString      struct{}
	badFormatError struct{ custom }
)

func (badError) Error() string                           { panic("in Error") }
func (badUnwrap) Error() string                          { return "leaf" }
func (badUnwrap) Unwrap() error                          { panic("in Unwrap") }
func (badString) String() string                         { panic("in String") }
func (*badFormatError) Error() string                    { return "own text" }
func (*badFormatError) FormatError(errfmt.Printer) error { panic("in FormatError") }
func (e *badFormatError) Format(s fmt.State, _ rune)     { io.WriteString(s, e.Error()) }

func TestMethodsThatPanic(t *testing.T) {
	for _, c := range []struct {
		cause error
		want  string
	}{
		{(*fs.PathError)(nil), "X: <nil>"},
		{(*custom)(nil), "X: <nil>"},
		{badError{}, "X: %!v(PANIC=Error method: in Error)"},
		{badUnwrap{}, "X: Blatt"},
		{&badFormatError{}, "X: own text"},
		{errfmt.With(errfmt.Errorf("%v", badString{}), errfmt.Call("f", badString{})), "X: %!v(PANIC=String method: in String)"},
	} {
		err := errfmt.Errorf("x: %w", c.cause)
		assert.EqualError(t, err, fmt.Errorf("x: %w", c.cause).Error())
		assert.Equal(t, c.want, printEveryWay(t, err))
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, io.ErrShortWrite }

func TestAWritersErrorIsReturned(t *testing.T) {
	p := printer.New(printer.Language(language.German))
	_, err := p.Fprintln(fullDisk{}, io.EOF)
	assert.ErrorIs(t, err, io.ErrShortWrite)
	assert.ErrorIs(t, p.Report(fullDisk{}, io.EOF), io.ErrShortWrite)
}

func TestTheRunTimeImportsNothingOfTheTool(t *testing.T) {
	out, err := exec.Command("go", "list", "-deps", ".", "../errfmt/...", "../report", "../locales",
		"../catalog", "../catalog/goi18n", "../catalog/gotext", "../catalog/xtext").Output()
	require.NoError(t, err)
	assert.Contains(t, string(out), "errlingo/internal/translate")
	assert.NotContains(t, string(out), "errlingo/internal/tool")
	assert.NotContains(t, string(out), "errlingo/internal/testkit")
}

func TestImportsStaySmall(t *testing.T) {
	for _, system := range []string{"linux", "darwin", "windows"} {
		deps := func(pkg string) []string {
			cmd := exec.Command("go", "list", "-deps", pkg)
			cmd.Env = append(cmd.Environ(), "GOOS="+system)
			out, err := cmd.Output()
			require.NoError(t, err)
			return strings.Fields(string(out))
		}
		for _, dep := range deps(".") {
			assert.NotRegexp(t, `^(net|encoding/json|text/template|regexp|log/slog|golang.org/x/tools|github.com/nicksnyder)($|/)`, dep, system)
		}
		for _, dep := range deps("../errfmt") {
			assert.NotContains(t, dep, "golang.org/x/text", system)
		}
	}
}
