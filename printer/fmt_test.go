package printer_test

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"
	"golang.org/x/xerrors"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/printer"
)

// secretive has a Format method that prints what its Error method hides.
type secretive struct{}

func (secretive) Error() string { return "access refused" }
func (secretive) Format(s fmt.State, verb rune) {
	fmt.Fprintf(s, "access refused for token 123 under %s", fmt.FormatString(s, verb))
}

// wordy has a FormatError method that says more than its Error method, and no Format.
type wordy struct{}

func (wordy) Error() string  { return "upload failed" }
func (wordy) String() string { return "an upload" }
func (wordy) FormatError(p errfmt.Printer) error {
	p.Printf("upload to %s", "a")
	return io.EOF
}

func TestWithNoTranslationAllPrintsAreFmts(t *testing.T) {
	operands := []any{
		nil, "Error:", "Error: ", 3, time.Second, []error{io.EOF}, io.EOF, secretive{}, wordy{},
		(*fs.PathError)(nil), (*custom)(nil), (*secretive)(nil), uncomparable{"a"},
		errors.Join(secretive{}, wordy{}), errors.Join(io.EOF), fmt.Errorf("a: %w", secretive{}), &fs.PathError{Op: "open", Path: "a", Err: secretive{}},
		xerrors.Errorf("a: %w", secretive{}), errfmt.Errorf("a: %w", secretive{}), errfmt.List(io.EOF, secretive{}),
		errfmt.With(secretive{}, errfmt.Hint("a")), &custom{"a", nil, secretive{}},
	}
	formats := strings.Fields("%v %s %q %+v %#v %x %d %20v %-20s %.3s %+q %020s")
	for _, p := range []*printer.Printer{printer.New(printer.Language(language.English)), printer.New(speaking("sv", "other => x"))} {
		for _, a := range operands {
			for _, b := range operands {
				var out strings.Builder
				p.Fprint(&out, a, b)
				p.Fprintln(&out, a, b)
				require.Equal(t, fmt.Sprint(a, b)+fmt.Sprintln(a, b), out.String())
			}
			err, isError := a.(error)
			for _, format := range formats {
				want := fmt.Sprintf(format, a)
				assert.Equal(t, want, p.Sprintf(format, a), "%s of %T", format, a)
				if isError {
					assert.Equal(t, want, fmt.Sprintf(format, p.Localize(err)), "%s of a localized %T", format, a)
					assert.Equal(t, want, p.Sprintf(format, p.Localize(err)), "%s of a localized %T", format, a)
				}
			}
		}
		for _, err := range []error{secretive{}, wordy{}, errors.Join(secretive{}, wordy{})} {
			assert.Equal(t, err.Error(), p.Localize(err).Error())
			assert.Equal(t, err.Error(), p.Sprint(err))
		}
	}
}

func TestATranslationShowsNothingThatErrorHides(t *testing.T) {
	p := printer.New(speaking("de", "cannot log in: %w => keine Anmeldung: %w", "access refused => verboten"))
	assert.Equal(t, "verboten", p.Localize(secretive{}).Error())
	assert.Equal(t, "keine Anmeldung: verboten", p.Sprint(&foreign{"cannot log in: access refused", secretive{}}))
	assert.NotContains(t, p.Sprint(&fs.PathError{Op: "open", Path: "a", Err: secretive{}}), "token")
}

func TestALabelIsTranslatedWithItsError(t *testing.T) {
	p, err := printer.New(speaking("de", "disk full => voll")), errors.New("disk full")
	var out strings.Builder
	p.Fprintln(&out, "Error:", err, 3)
	assert.Equal(t, "Fehler: voll 3\n", out.String())
	for _, test := range [][2]string{
		{p.Sprint("warning: ", err), "Warnung: voll"},
		{p.Sprint("Error:", err), "Error:voll"},
		{p.Sprint("Error", err), "Errorvoll"},
		{p.Sprint("Error: ", "disk full"), "Error: disk full"},
		{p.Sprint("Shelf: ", err), "Shelf: voll"},
		{p.Sprintf("Error: %v\n", err), "Fehler: voll\n"},
		{p.Sprintf("Error: who knows"), "Fehler: who knows"},
		{p.Sprintf("%s: warning: %v", "app", err), "app: Warnung: voll"},
		{p.Sprintf("app: warning: %v", err), "app: Warnung: voll"},
		{p.Sprintf("last line: warning: %v", err), "last line: warning: voll"},
		{p.Sprintf("%s: %v", "Error", err), "Error: voll"},
		{p.Sprint(errfmt.Errorf("Error: %w", err)), "Error: voll"},
	} {
		assert.Equal(t, test[1], test[0])
	}
}

func TestATranslatedErrorIsPaddedByColumns(t *testing.T) {
	p, err := printer.New(speaking("ja", "disk full => 満杯です")), errors.New("disk full")
	assert.Equal(t, "満杯です    |", p.Sprintf("%-12s|", err))
	assert.Equal(t, "    満杯です|", p.Sprintf("%12v|", err))
	assert.Equal(t, "満杯です    |", p.Sprintf("%*s|", -12, err))
	assert.Equal(t, `  "満杯です"|`, p.Sprintf("%12q|", err))
	assert.Equal(t, "満杯です|", p.Sprintf("%6s|", err))
	assert.Equal(t, "満杯です    |", fmt.Sprintf("%-12s|", p.Localize(err)))
	assert.Equal(t, "満杯です    |", p.Sprintf("%-12s|", p.Localize(err)))
	assert.Equal(t, "満杯          |", p.Sprintf("%-12s|", errors.New("満杯")), "with no translation, it is fmt's")
}
