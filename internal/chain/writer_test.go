package chain

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"golang.org/x/xerrors"

	"github.com/errlingo/errlingo/internal/printf"
)

func errorf(format string, args ...any) error { return Errorf(Frame{}, format, args) }

// dictionary is the least that a Translator can be. It knows formats and
// foreign texts, and leaves the rest in English.
type dictionary map[string]string

func (d dictionary) WriteMessage(w *Writer, m *Message, _ bool) (error, bool) {
	translation, ok := d[m.Text]
	if ok {
		f, _ := printf.Parse(translation)
		w.parts(f.Parts, m.Args)
		w.Changes++
	}
	return nil, ok
}

func (d dictionary) WriteForeign(w *Writer, err error, verb rune) {
	if translation, ok := d[Text(err)]; ok {
		w.Text(translation)
		w.Changes++
	} else {
		w.OwnText(err, verb)
	}
}

func (dictionary) Formatter(err error) func(xerrors.Printer) error {
	if f, ok := err.(xerrors.Formatter); ok {
		return f.FormatError
	}
	return nil
}

func (dictionary) Columns(text string) int                { return len(text) }
func (dictionary) WriteOperand(*Writer, any) bool         { return false }
func (dictionary) WriteList(*Writer, error, int) bool     { return false }
func (dictionary) WriteNamed(*Writer, string, error) bool { return false }

// twoFaced has a FormatError method that differs from its Error method.
type twoFaced struct {
	format string
	inside error
	next   error
}

func (e *twoFaced) Error() string { return "failed" }
func (e *twoFaced) FormatError(p xerrors.Printer) error {
	p.Printf(e.format, e.inside)
	return e.next
}

func TestSprint(t *testing.T) {
	german := dictionary{"load %q: %w": "%q laden: %w", "%v after %v": "nach %[2]v: %[1]v", "EOF": "Ende", "try (%v)": "Versuch (%v)"}
	for _, c := range []struct {
		err             error
		english, german string
	}{
		{errorf("load %q: %w", "EOF", io.EOF), `load "EOF": EOF`, `"EOF" laden: Ende`},
		{errorf("%v after %v", io.EOF, errA), "EOF after a", "nach a: Ende"},
		{errorf("unknown: %w", io.EOF), "unknown: EOF", "unknown: Ende"},
		{errorf("%6q", io.EOF), ` "EOF"`, `"Ende"`},
		{errorf("%T", io.EOF), "*errors.errorString", "*errors.errorString"},
		{&Opaque{&Noted{Err: io.EOF}}, "EOF", "Ende"},
		{errors.Join(errA, io.EOF), "a\nEOF", "a\nEnde"},
		{&List{Errors: []error{io.EOF, errA}}, "EOF (and 1 more error)", "Ende (and 1 more error)"},
		{&twoFaced{"try (%v)", errA, io.EOF}, "failed", "Versuch (a): Ende"},
		{&twoFaced{"try (%v)", errA, &twoFaced{"other %v", errB, nil}}, "failed", "Versuch (a): failed"},
		{&twoFaced{"other %v", errA, errB}, "failed", "failed"},
	} {
		assert.Equal(t, c.english, c.err.Error())
		assert.Equal(t, c.english, Sprint(dictionary{}, c.err))
		assert.Equal(t, c.german, Sprint(german, c.err))
	}
}

func TestUntranslatedTextIsErrorsAtAnyDepth(t *testing.T) {
	for name, wrap := range map[string]func(error) error{
		"at the end":      func(err error) error { return errorf("x: %w", err) },
		"in mid-sentence": func(err error) error { return errorf("(%w)", err) },
		"in a Join":       func(err error) error { return errors.Join(err) },
		"in a method":     func(err error) error { return &twoFaced{"<%v>", err, nil} },
	} {
		for _, depth := range []int{1, 8, 9, 100, 3000} {
			var err error = &twoFaced{"other %v", errA, nil}
			for range depth {
				err = wrap(err)
			}
			assert.Equal(t, err.Error(), Sprint(dictionary{}, err), "%s, %d deep", name, depth)
		}
	}
}

func TestCyclesEnd(t *testing.T) {
	list := &List{Errors: []error{nil, errA}}
	list.Errors[0] = list
	formatter := &twoFaced{format: "%v", inside: errA}
	formatter.next = formatter
	for _, err := range []error{list, formatter} {
		assert.True(t, strings.Contains(Sprint(dictionary{}, err), CutMark))
		assert.Empty(t, Info(err))
	}
}

func TestCapturePlural(t *testing.T) {
	for _, c := range []struct {
		one, other string
		args       []any
		want       string
	}{
		{"%d file", "%d files", []any{1}, "1 file"},
		{"%d file", "%d files", []any{-1}, "-1 file"},
		{"%d file", "%d files", []any{0}, "0 files"},
		{"a file in %s", "%d files in %s", []any{1, "x"}, "a file in x"},
		{"%v hour", "%v hours", []any{1.0}, "1 hour"},
		{"%v hour", "%v hours", []any{1.5}, "1.5 hours"},
		{"%.1f hour", "%.1f hours", []any{1.0}, "1.0 hours"},
	} {
		m, ok := CapturePlural(c.one, c.other, c.args)
		assert.True(t, ok)
		assert.Equal(t, c.want, SprintMessage(nil, nil, &m))
	}
}

func TestWalk(t *testing.T) {
	shared := errorf("s: %w", errA)
	tree := errors.Join(shared, errorf("%v", errB), &Opaque{errC}, errorf("%T", io.EOF), shared)
	leaves := func(below func(error) []error) (texts []string) {
		Walk(tree, below, func(err error) bool {
			if !IsOwn(err) && !IsJoin(err) {
				texts = append(texts, fmt.Sprint(err))
			}
			return true
		})
		return texts
	}
	assert.Equal(t, []string{"a"}, leaves(Unwrap))
	assert.Equal(t, []string{"a", "b", "c"}, leaves(Shown))
}
