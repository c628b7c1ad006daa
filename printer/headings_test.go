package printer_test

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/printer"
)

func TestHeadingSaysItOnce(t *testing.T) {
	x, two := errfmt.New("x"), errors.Join(io.EOF, io.ErrNoProgress)
	config := errfmt.Kind("config")
	for _, c := range []struct {
		lang string
		err  error
		want string
	}{
		{"en", two, "2 errors"},
		{"de", two, "2 Fehler"},
		{"ru", two, "2 ошибки"},
		{"en", errfmt.With(two, config), "config: 2 errors"},
		{"en", errfmt.With(two, errfmt.AsWarning()), "warning: 2 errors"},
		{"en", errfmt.With(two, errfmt.Headline("no luck")), "error: no luck"},
		{"en", errfmt.With(x, config), "config error: x"},
		{"en", errfmt.With(x, config, errfmt.Name("N"), errfmt.AsWarning()), "config warning[N]: x"},
		{"en", errors.New("Error: x"), "Error: x"},
	} {
		report := printer.New(printer.Language(language.MustParse(c.lang))).Describe(c.err).String()
		heading, _, _ := strings.Cut(report, "\n")
		assert.Equal(t, c.want, heading)
	}
}

// fieldErrors is a list that has words of its own, and no identity.
type fieldErrors []error

func (e fieldErrors) Error() string {
	return fmt.Sprintf("form %q is wrong: %v; %v", "login", e[0], e[1])
}

func TestReportKeepsTheWordsOfAList(t *testing.T) {
	err := fieldErrors{errfmt.With(errfmt.New("no name"), errfmt.At("f", 1, 0)), errfmt.With(errfmt.New("no key"), errfmt.Name("Key"))}
	assertReport(t, `
Fehler: Formular "login" ist falsch
  ├─ kein Name
  │  --> f:1
  └─ Fehler[Key]: kein Schlüssel`, err,
		speaking("de", "form %q is wrong: %v; %v => Formular %q ist falsch: %v; %v", "no name => kein Name", "no key => kein Schlüssel"))
}

func TestReportKeepsOnlyATranslationsBalancedMarks(t *testing.T) {
	const rle, pdf, rlo, rli, pdi = "\u202b", "\u202c", "\u202e", "\u2067", "\u2069"
	const value, escaped = rle + "v" + pdf, `\u202bv\u202c`
	p := printer.New(speaking("de", "good %s => "+rle+"gut %s"+pdf, "fine => "+rli+"fein"+pdi, "open => "+rle+"offen",
		"crossed => "+rle+rli+"x"+pdf+pdi, "reversed => "+rlo+"x"+pdf))
	for _, c := range []struct {
		err  error
		want string
	}{
		{errfmt.Errorf("good %s", value), rle + "gut " + escaped + pdf},
		{fmt.Errorf("good %s", value), rle + "gut " + escaped + pdf},
		{errfmt.Errorf("good %s", pdf+"v"+rle), rle + `gut \u202cv\u202b` + pdf},
		{errfmt.Errorf("good %s", []string{value}), rle + "gut [" + escaped + "]" + pdf},
		{errfmt.Errorf("good %s", errors.New(value)), rle + "gut " + escaped + pdf},
		{errors.New("fine"), rli + "fein" + pdi},
		{fmt.Errorf("%s: %w", value, errfmt.New("fine")), escaped + ": " + rli + "fein" + pdi},
		{errfmt.New(value), escaped},
		{errors.New(value), escaped},
		{&custom{format: "other %s", args: []any{value}}, "other " + escaped},
		{errfmt.New("open"), `\u202boffen`},
		{errfmt.New("crossed"), `\u202b\u2067x\u202c\u2069`},
		{errfmt.New("reversed"), `\u202ex\u202c`},
	} {
		assert.Equal(t, "Fehler: "+c.want+"\n", p.Describe(c.err).String())
	}
	assert.Contains(t, p.Describe(errfmt.With(io.EOF, errfmt.Hint("good %s", value))).String(), rle+"gut "+escaped+pdf)
}

func TestReportIsASCIIWhereUTF8IsUnreadable(t *testing.T) {
	t.Setenv("LC_ALL", "ru_RU.KOI8-R")
	var b strings.Builder
	require.NoError(t, printer.New().Report(&b, errors.Join(errors.New("a\nb"), io.EOF)))
	assert.Equal(t, "2 errors\n  |- a\n  |    : b\n  `- EOF\n", b.String())
}

func TestReportIsNotTranslatedTwice(t *testing.T) {
	p := printer.New(speaking("de", "no luck => kein Glück", "kein Glück => zweimal"))
	var b strings.Builder
	w := p.Writer(&b)
	require.NoError(t, p.Report(w, errors.New("no luck")))
	_, err := p.Describe(errors.New("no luck")).WriteTo(w)
	require.NoError(t, err)
	fmt.Fprint(w, "Fehler: kein Glück\n")
	assert.Equal(t, "Fehler: kein Glück\nFehler: kein Glück\nFehler: zweimal\n", b.String())
}

func TestZeroPrinterReportsAsNewDoes(t *testing.T) {
	err := errfmt.With(io.EOF, errfmt.Call("f", [][]int{{1}}, strings.Repeat("x", 100)), errfmt.Labeled("got", "%s", "a value"))
	assert.Equal(t, printer.New().Describe(err), new(printer.Printer).Describe(err))
	assert.NotEqual(t, printer.New().Describe(err), printer.New(printer.LimitValues(0, 0)).Describe(err))
}
