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
				p.settings().Catalogs = append(p.settings().Catalogs, tables.Of(c))
			}
		}
	}
}

// Language sets the user's languages, best first, in place of those of the
// environment. With none, as for a request with no Accept-Language, the
// printer prints English.
func Language(prefs ...language.Tag) Option {
	prefs = slices.Clone(prefs)
	return func(p *Printer) { p.settings().Languages, p.settings().LanguagesGiven = prefs, true }
}

// LanguageFlag lets the user choose the language on the command line, as
// --name de, --name=de, -name de or -name=de. [New] looks for it in [os.Args],
// before any parser runs, so that even the complaint about another flag is in
// that language. The program must still declare the flag to its parser.
//
// The last such flag before "--" counts. Its value is a tag or a locale's name,
// such as pt-BR or pt_BR.UTF-8. If the program does not speak that language,
// it is as if the flag had not been given. For a flag with two names, give the
// option twice.
func LanguageFlag(name string) Option {
	return func(p *Printer) { p.settings().Flags = append(p.settings().Flags, name) }
}

// FollowEnvironment has the printer read LANG and its kin each time it prints,
// and not once in [New]. A printer in a package-level variable then obeys a
// test's t.Setenv("LC_ALL", "C"), and also the program's own [os.Setenv].
func FollowEnvironment() Option { return func(p *Printer) { p.settings().FollowsEnvironment = true } }

// LocalizeIntegers prints all integers in a translation as the locale writes
// them. By default only counts are, since other integers tend to be ports,
// years and line numbers.
func LocalizeIntegers() Option { return func(p *Printer) { p.settings().AllIntegers = true } }

// IsolateValues sets the values in a right-to-left translation between U+2068
// and U+2069, so that a path does not get mixed up with the words around it.
// Browsers honour these marks; many terminals do not.
func IsolateValues() Option { return func(p *Printer) { p.settings().Isolate = true } }

// NoMatching stops the printer from matching an error's text against the
// catalogs' formats. It still translates what the error wraps, and the
// standard library's operations and error numbers, which it knows by type.
func NoMatching() Option { return func(p *Printer) { p.settings().NoMatching = true } }

// Formatter has format print the errors of type E, as if it were their
// FormatError method. E may be an interface. Of several options that fit an
// error, the last wins. If format panics, the error's own text is printed,
// as it is where nothing that format prints has a translation.
func Formatter[E error](format func(err E, p errfmt.Printer) (next error)) Option {
	return func(p *Printer) {
		p.settings().Formatters = append(p.settings().Formatters, func(err error) func(errfmt.Printer) error {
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
	return func(p *Printer) { p.settings().OnProblem, p.settings().Untranslated = report, ErrUntranslated }
}

// ErrUntranslated is wrapped by the problem of a message that no catalog
// translates. It tells those from faults in a catalog.
var ErrUntranslated = errors.New("no translation")
