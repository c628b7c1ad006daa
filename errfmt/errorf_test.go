package errfmt_test

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/big"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/number"
	"pgregory.net/rapid"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/testkit/seeded"
)

// These take faulty formats without a word from vet.
var (
	ourErrorf = errfmt.Errorf
	fmtErrorf = fmt.Errorf
)

type (
	port       int
	mood       int
	listError  []string // not comparable
	fussyError struct{}
)

var moods = []string{"calm"}

func (m mood) String() string     { return moods[m] }
func (e listError) Error() string { return strings.Join(e, ",") }
func (fussyError) Error() string  { return "by Error" }
func (fussyError) Format(s fmt.State, verb rune) {
	fmt.Fprintf(s, "by Format %s", fmt.FormatString(s, verb))
}

// values returns arguments of each kind, and a function that changes those that can change.
func values() ([]any, func()) {
	bytes, ints, set, big, text := []byte("a"), []int{1, 2}, map[string]int{"k": 1}, big.NewInt(5), new(strings.Builder)
	record := &struct{ Names []string }{[]string{"n"}}
	moods[0] = "calm"
	all := []any{
		nil, "", "%s", "é\"\n", 0, 3, -4, 8080, uint8(7), int64(1) << 40, 'x', 1.5, float32(0.1), 2i, true, port(80), errfmt.Count(2),
		mood(0), mood(9), time.Second, number.Decimal(1234), bytes, ints, set, big, text, record, *record, [1][]int{ints},
		io.EOF, &fs.PathError{Op: "open", Path: "x", Err: fs.ErrNotExist}, (*fs.PathError)(nil), listError{"a"}, fussyError{},
		errors.Join(io.EOF, fs.ErrClosed), errfmt.New("100% ours"), errfmt.Errorf("outer: %w", io.ErrShortWrite),
		errfmt.List(io.EOF, fs.ErrExist), errfmt.Opaque(fs.ErrPermission), errfmt.With(fs.ErrInvalid, errfmt.Name("N")),
	}
	return all, func() {
		bytes[0], ints[0], set["k"], record.Names[0], moods[0] = 'z', 9, 9, "changed", "changed"
		big.SetInt64(9)
		text.WriteString("changed")
	}
}

func drawFormat(t *rapid.T) (format string, directives int) {
	pick := func(choices ...string) string { return rapid.SampledFrom(choices).Draw(t, "piece") }
	directives = rapid.IntRange(0, 3).Draw(t, "directives")
	for range directives {
		format += pick("", "a ", ": ", "%%", "é") + "%"
		if rapid.IntRange(0, 2).Draw(t, "odd") == 2 {
			format += pick("", "+", "-", "#", " ", "0", "+#") + pick("", "", "6", "*", "[1]*") + pick("", "", ".", ".2", ".*") +
				pick("", "", "[1]", "[2]", "[3]", "[0]", "[", "[x]")
		}
		format += pick("w", "v", "s", "d", "w", "q", "x", "T", "f", "c", "p", "t", "%", "!", "é", "")
	}
	return format + pick("", "", " end", "%"), directives
}

func TestErrorfIsFmtErrorf(t *testing.T) {
	seeded.Check(t, 20000, func(t *rapid.T) {
		format, n := drawFormat(t)
		all, change := values()
		n = max(n+rapid.SampledFrom([]int{0, 0, 0, 0, 1, -1}).Draw(t, "surplus"), 0)
		args := make([]any, n)
		for i := range args {
			args[i] = all[rapid.IntRange(0, len(all)-1).Draw(t, "value")]
		}
		got, want := ourErrorf(format, args...), fmtErrorf(format, args...)
		// errors.Is itself panics on this one.
		hasNilPathError := slices.ContainsFunc(args, func(arg any) bool { e, ok := arg.(*fs.PathError); return ok && e == nil })
		change()
		clear(args)

		require.Equal(t, want.Error(), got.Error(), format)
		require.Equal(t, want.Error(), fmt.Sprint(got), format)
		require.Equal(t, unwrapShape(want), unwrapShape(got), format)
		for _, target := range []error{io.EOF, fs.ErrClosed, fs.ErrPermission, fs.ErrInvalid, io.ErrShortWrite} {
			if !hasNilPathError {
				require.Equal(t, errors.Is(want, target), errors.Is(got, target))
				require.Equal(t, errors.As(want, new(listError)), errors.As(got, new(listError)))
			}
		}
	})
}

func unwrapShape(err error) any {
	switch err := err.(type) {
	case interface{ Unwrap() error }:
		return [1]error{err.Unwrap()}
	case interface{ Unwrap() []error }:
		return err.Unwrap()
	}
	return nil
}

func TestNew(t *testing.T) {
	assert.EqualError(t, errfmt.New("100% full %s"), "100% full %s")
	assert.NotErrorIs(t, errfmt.New("x"), errfmt.New("x"))
}

func TestPluralf(t *testing.T) {
	for want, err := range map[string]error{
		"1 file":          errfmt.Pluralf("%d file", "%d files", 1),
		"0 files":         errfmt.Pluralf("%d file", "%d files", uint8(0)),
		"-1 step":         errfmt.Pluralf("%d step", "%d steps", -1),
		"a file in x":     errfmt.Pluralf("a file in %s", "%d files in %s", 1, "x"),
		"2 files in x":    errfmt.Pluralf("a file in %s", "%d files in %s", 2, "x"),
		"files in x":      errfmt.Pluralf("file in %s", "files in %s", "x", 2),
		"port 1: 2 tries": errfmt.Pluralf("port %d: a try", "port %d: %d tries", 1, errfmt.Count(2)),
		"port 80: a try":  errfmt.Pluralf("port %d: a try", "port %d: %d tries", 80, errfmt.Count(1)),
		"1s: 1 try":       errfmt.Pluralf("%v: %d try", "%v: %d tries", time.Second, 1),
		"x is 1 byte":     errfmt.Pluralf("%c is %d byte", "%c is %d bytes", 'x', 1),
		"a file in d":     errfmt.Pluralf("a file in %s", "%d files in %s", time.January, "d"),
		"no count":        errfmt.Pluralf("one", "no count"),
		"2 %!s(MISSING)":  errfmt.Pluralf("%d %s", "%d %s", 2),
	} {
		assert.EqualError(t, err, want)
	}
	assert.Same(t, io.EOF, errors.Unwrap(errfmt.Pluralf("a try: %w", "%d tries: %w", 1, io.EOF)))
}

func TestList(t *testing.T) {
	assert.NoError(t, errfmt.List(nil, nil))
	assert.Same(t, io.EOF, errfmt.List(nil, io.EOF))
	assert.EqualError(t, errfmt.List(io.EOF, nil, fs.ErrClosed), "EOF (and 1 more error)")

	errs := []error{io.EOF, fs.ErrClosed, fs.ErrExist}
	list := errfmt.List(errs...)
	clear(errs)
	assert.EqualError(t, list, "EOF (and 2 more errors)")
	assert.ErrorIs(t, list, fs.ErrExist)
}

func TestOpaque(t *testing.T) {
	err := errfmt.Opaque(errfmt.With(io.EOF, errfmt.Name("N"), errfmt.Attr("k", 1)))
	assert.EqualError(t, err, "EOF")
	assert.NotErrorIs(t, err, io.EOF)
	assert.Empty(t, errfmt.Info(err))
	assert.NoError(t, errfmt.FindByName(err, "N"))
	assert.NoError(t, errfmt.Opaque(nil))
}

func TestInfoAndFindByName(t *testing.T) {
	inner := errfmt.With(io.EOF, errfmt.Name("Inner"), errfmt.Attr("a", 1), errfmt.Attr("b", 1), errfmt.Attr("b", 2))
	err := errfmt.With(fmt.Errorf("x: %w", errors.Join(fs.ErrClosed, inner)), errfmt.Name("Outer"), errfmt.Attr("a", nil), errfmt.Note{})
	assert.Equal(t, map[string]any{"a": nil, "b": 2}, errfmt.Info(err))
	assert.Same(t, inner, errfmt.FindByName(err, "Inner"))
	assert.Same(t, err, errfmt.FindByName(err, "Outer"))
	assert.NoError(t, errfmt.FindByName(err, ""))
	assert.NotNil(t, errfmt.Info(nil))
	assert.NoError(t, errfmt.With(nil, errfmt.Name("N")))
}

var sink error

func TestErrorfAllocatesOnce(t *testing.T) {
	assert.Equal(t, 1.0, testing.AllocsPerRun(100, func() { sink = errfmt.Errorf("load %q at %d: %w", "x", 7, io.EOF) }))
	assert.Equal(t, 1.0, testing.AllocsPerRun(100, func() { sink = errfmt.New("x") }))
}
