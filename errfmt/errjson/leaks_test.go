package errjson_test

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/printer"
)

// password hides itself from whoever prints it.
type password string

func (password) String() string { return "***" }

type pin int

func (pin) Format(s fmt.State, _ rune) { io.WriteString(s, "****") }

// maskedByFormat says more in Error than under a verb.
type maskedByFormat struct{}

func (maskedByFormat) Error() string              { return "bad key hunter2" }
func (maskedByFormat) Format(s fmt.State, _ rune) { io.WriteString(s, "bad key") }

// maskedByError says more in FormatError than in Error.
type maskedByError struct{}

func (maskedByError) Error() string { return "denied" }
func (maskedByError) FormatError(p errfmt.Printer) error {
	p.Printf("denied for %s", "hunter2")
	return errors.New("hunter2")
}

type quietList []error

func (quietList) Error() string { return "2 internal errors" }

func TestNothingLeavesThatWasNotShown(t *testing.T) {
	at := func(line int) errfmt.Note { return errfmt.At("", line, 1) }
	first, second := errfmt.Source("one\nhunter2"), errfmt.Source("hunter2\ntwo")
	a, b := errfmt.With(errfmt.New("a"), at(1), first), errfmt.With(errfmt.New("b"), at(2), second)
	secret := errors.New("hunter2")
	padding := strings.Repeat("語", 50)

	for name, c := range map[string]struct {
		err   error
		shown string // in the report
	}{
		"a List of two sources":           {errfmt.List(a, b), "two"},
		"a Join of two sources":           {errors.Join(a, b), "two"},
		"a sentence of two sources":       {errfmt.Errorf("%w, %w", a, b), "one"},
		"an included file":                {errfmt.With(errfmt.Errorf("include: %w", a), at(2), second), "two"},
		"a source around another's":       {errfmt.With(errfmt.Errorf("x: %w", b), first), "two"},
		"a source beside another's":       {errfmt.Errorf("%w, %w", errfmt.With(io.EOF, first), b), "two"},
		"a position beside a source":      {fmt.Errorf("%w, %w", errfmt.With(io.EOF, at(2)), errfmt.With(io.ErrNoProgress, first)), "--> 2:1"},
		"a source of another file":        {errfmt.With(errfmt.With(io.EOF, errfmt.At("b", 2, 1)), errfmt.At("a", 0, 0), first), "b:2:1"},
		"a source from the caller":        {errfmt.With(errfmt.Errorf("x: %w", errfmt.With(io.EOF, at(1))), first), "one"},
		"a position from the caller":      {errfmt.With(fmt.Errorf("x: %w", errfmt.With(io.EOF, first)), at(1)), "one"},
		"a position above a list":         {errfmt.With(errfmt.List(errfmt.With(io.EOF, first), b), at(2)), "two"},
		"a source behind a wrapper":       {redacted{errors.Join(a)}, "one"},
		"the far ends of a long line":     {errfmt.With(io.EOF, errfmt.At("", 1, 158), errfmt.Source("hunter2"+padding+"X"+padding+"hunter2")), "語X語"},
		"the notes of a note's value":     {errfmt.With(io.EOF, errfmt.Hint("see %v", errfmt.With(io.EOF, errfmt.Call("f", "hunter2")))), "see"},
		"a cause under %.0w":              {errfmt.Errorf("denied%.0w", secret), "denied"},
		"a list under %.0w":               {errfmt.Errorf("denied%.0w", errors.Join(secret, secret)), "denied"},
		"the notes of an error under %T":  {errfmt.Errorf("bad %T", errfmt.With(io.EOF, errfmt.Remark("hunter2"))), "bad"},
		"an error that Format masks":      {errfmt.Errorf("x: %w", errfmt.With(maskedByFormat{}, errfmt.Name("N"))), "bad key"},
		"an error that Error masks":       {maskedByError{}, "denied"},
		"a list that hides its items":     {quietList{secret, secret}, "2 internal errors"},
		"the digits that are rounded off": {errfmt.Errorf("at %.1f", 52.4711), "52.5"},
		"a number that masks itself":      {errfmt.Errorf("pin %d", pin(4711)), "****"},
		"an integer that is not printed":  {errfmt.Errorf("%[2]s", 4711, "x"), "x"},
		"an attribute that masks itself":  {errfmt.With(io.EOF, errfmt.Attr("key", password("hunter2"))), "EOF"},
		"a field that masks itself":       {errfmt.With(io.EOF, errfmt.Call("f", struct{ key password }{"hunter2"})), "{key: ***}"},
	} {
		t.Run(name, func(t *testing.T) {
			decoded, data := roundTrip(t, codec, c.err)
			assert.NotRegexp(t, "hunter2|4711|errjson_test", data)
			assert.EqualError(t, decoded, c.err.Error())

			english := printer.New(printer.Language())
			assert.Contains(t, english.Describe(c.err).String(), c.shown)
			for _, p := range []*printer.Printer{english, printer.New(printer.Language(language.German))} {
				report := p.Describe(c.err).String()
				assert.NotRegexp(t, "hunter2|4711", report)
				assert.Equal(t, report, p.Describe(decoded).String())
			}
		})
	}
}

func TestACauseThatIsNotPrintedIsStillWrapped(t *testing.T) {
	decoded, _ := roundTrip(t, codec, errfmt.Errorf("denied%.0w", errfmt.With(io.EOF, errfmt.Name("N"))))
	assert.ErrorIs(t, decoded, io.EOF)
	assert.Equal(t, "N", errfmt.NameOf(decoded))
}
