package printer

import (
	"fmt"
	"io"
	"slices"
	"sync/atomic"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/termtext"
	"github.com/errlingo/errlingo/internal/translate"
	"github.com/errlingo/errlingo/internal/translate/reporting"
)

// A Printer prints errors and messages in one user's languages. It is safe for
// concurrent use, and cheap enough to make for each request. The zero value is
// ready to use, and prints as the result of New with no options does.
type Printer struct {
	//lint:ignore U1000 as for its type
	chooser
	reports   reporting.Options
	onFailure func(error)
}

// chooser is embedded under this name so that the field is not exported.
//
//lint:ignore U1000 translate.Of reaches it by a method that it promotes
type chooser = translate.Handle

// translator returns the Translator for the languages that p has at this moment.
func (p *Printer) translator() *translate.Translator { return translate.Of(p).Translator() }

// settings returns what the options set.
func (p *Printer) settings() *translate.Settings { return &translate.Of(p).Settings }

// New returns a Printer. It reads no catalog until it first prints.
func New(opts ...Option) *Printer {
	p := new(Printer)
	for _, opt := range opts {
		if opt != nil {
			opt(p)
		}
	}
	translate.Of(p).Init()
	return p
}

// Language returns the language that p speaks: the first of the user's that
// its catalogs have, as they name it, or else English. A server can send it as
// Content-Language.
func (p *Printer) Language() language.Tag { return p.translator().Language() }

// SetLanguage is like the option [Language], for a printer that is in use. It
// overrides [LanguageFlag] and the environment from now on. The writers and
// errors that p has made follow, so call it when a setting has been read.
//
// Other goroutines may print meanwhile. Each text is in one language.
func (p *Printer) SetLanguage(languages ...language.Tag) {
	translate.Of(p).Set(slices.Clone(languages))
}

// Sprint is like [fmt.Sprint], and translates the errors among args. A label
// such as "Error: " is translated too, if it comes first and an error follows.
//
// Sprint(err), of one error, is the translation of err.Error(). That differs
// from what fmt prints only if err has a Format method that says something else.
func (p *Printer) Sprint(args ...any) string {
	if len(args) == 1 {
		if err, ok := args[0].(error); ok {
			return chain.Sprint(p.translator(), err)
		}
	}
	return p.translator().Sprint(args, false)
}

// Sprintf is like [fmt.Sprintf], and translates format and the errors among args.
func (p *Printer) Sprintf(format string, args ...any) string {
	m, ok := chain.CaptureNow(format, args)
	if !ok {
		// The format is faulty. This call also tells vet to check our callers.
		return fmt.Sprintf(format, args...)
	}
	return chain.SprintMessage(p.translator(), nil, &m)
}

// Fprint is like [fmt.Fprint], and translates what [Printer.Sprint] does.
func (p *Printer) Fprint(w io.Writer, args ...any) (n int, err error) {
	return io.WriteString(termtext.Untranslated(w), p.translator().Sprint(args, false))
}

// Fprintf writes what [Printer.Sprintf] returns.
func (p *Printer) Fprintf(w io.Writer, format string, args ...any) (n int, err error) {
	return io.WriteString(termtext.Untranslated(w), p.Sprintf(format, args...))
}

// Fprintln is like [fmt.Fprintln], and translates what [Printer.Sprint] does.
func (p *Printer) Fprintln(w io.Writer, args ...any) (n int, err error) {
	return io.WriteString(termtext.Untranslated(w), p.translator().Sprint(args, true))
}

// Localize returns an error whose text is the translation of err, for code
// that prints errors itself. It wraps err. Localize(nil) is nil.
func (p *Printer) Localize(err error) error {
	if err == nil {
		return nil
	}
	return &chain.Localized{Err: err, Chooser: translate.Of(p)}
}

// SetDefault makes x/text's [golang.org/x/text/message.Printer] translate the
// errors of package errfmt, and those whose Format method calls
// errfmt.FormatError. It prints them in its own language, with the catalogs and
// options of p. Package fmt still prints English. SetDefault(nil) undoes this.
func SetDefault(p *Printer) {
	if p == nil {
		chain.StateTranslator.Store(nil)
		return
	}
	var last atomic.Pointer[translate.Translator]
	translatorFor := func(s fmt.State) chain.Translator {
		localized, ok := s.(interface{ Language() language.Tag })
		if !ok {
			return nil
		}
		t := last.Load()
		if t == nil || t.Languages[0] != localized.Language() {
			t = p.translator().In(localized.Language())
			last.Store(t)
		}
		return t
	}
	chain.StateTranslator.Store(&translatorFor)
}
