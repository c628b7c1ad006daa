package printer

import (
	"errors"
	"slices"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/translate/tables"
)

// An Option configures a [Printer].
type Option func(*Printer)

// Catalog adds catalogs. For each of the user's languages in turn, the first
// catalog that has a message wins, and those of package locales come last.
func Catalog(cs ...*catalog.Catalog) Option {
	return func(p *Printer) {
		for _, c := range cs {
			if c != nil {
				p.translator.Catalogs = append(p.translator.Catalogs, tables.Of(c))
			}
		}
	}
}

// Language sets the user's languages, best first, in place of those of the
// environment. With none, as for a request with no Accept-Language, the
// printer prints English.
func Language(prefs ...language.Tag) Option {
	prefs = slices.Clone(prefs)
	return func(p *Printer) { p.translator.Languages, p.translator.LanguagesGiven = prefs, true }
}

// LocalizeIntegers prints all integers in a translation as the locale writes
// them. By default only counts are, since other integers tend to be ports,
// years and line numbers.
func LocalizeIntegers() Option { return func(p *Printer) { p.translator.AllIntegers = true } }

// IsolateValues sets the values in a right-to-left translation between U+2068
// and U+2069, so that a path does not get mixed up with the words around it.
// Browsers honour these marks; many terminals do not.
func IsolateValues() Option { return func(p *Printer) { p.translator.Isolate = true } }

// NoMatching stops the printer from matching an error's text against the
// catalogs' formats. It still translates what the error wraps, and the
// standard library's operations and error numbers, which it knows by type.
func NoMatching() Option { return func(p *Printer) { p.translator.NoMatching = true } }

// Formatter has format print the errors of type E, as if it were their
// FormatError method. E may be an interface. Of several options that fit an
// error, the last wins. If format panics, the error's own text is printed,
// as it is where nothing that format prints has a translation.
func Formatter[E error](format func(err E, p errfmt.Printer) (next error)) Option {
	return func(p *Printer) {
		p.translator.Formatters = append(p.translator.Formatters, func(err error) func(errfmt.Printer) error {
			e, ok := err.(E)
			if !ok {
				return nil
			}
			return func(p errfmt.Printer) error { return format(e, p) }
		})
	}
}

// OnProblem has report called when a locale file cannot be read, and each time
// that a translation is faulty or missing. The problem's text gives the file,
// the line and the fix, where it has them. By default problems are silent.
//
// The function may be called from several goroutines at once. It may print
// with the same Printer, and does not hear of the problems that this causes.
// Another Printer that it prints with tells its own function.
func OnProblem(report func(problem error)) Option {
	return func(p *Printer) { p.translator.OnProblem, p.translator.Untranslated = report, ErrUntranslated }
}

// ErrUntranslated is wrapped by the problem of a message that no catalog
// translates. It tells those from faults in a catalog.
var ErrUntranslated = errors.New("no translation")
