package translate

import (
	"reflect"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"golang.org/x/text/language"
	"golang.org/x/xerrors"

	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/locale"
	"github.com/errlingo/errlingo/internal/translate/linked"
	"github.com/errlingo/errlingo/internal/translate/match"
	"github.com/errlingo/errlingo/internal/translate/shipped"
	"github.com/errlingo/errlingo/internal/translate/tables"
)

// Options are a Translator's settings. They must not change once it is in use.
type Options struct {
	Catalogs       []*tables.Catalog
	Languages      []language.Tag
	LanguagesGiven bool // Languages holds, even if empty
	// Asked is the language of a flag, or Und. It replaces the others if it is spoken.
	Asked language.Tag
	// Formatters each return the method for an error, or nil. The last wins.
	Formatters                       []func(error) func(xerrors.Printer) error
	OnProblem                        func(error)
	Untranslated                     error // what the problem of a missing translation wraps
	AllIntegers, Isolate, NoMatching bool
}

// A Translator translates into one user's languages. They never change, so a
// text is never in two; a [Chooser] replaces the Translator as a whole.
type Translator struct {
	Options

	environment *locale.Environment // what gives the languages, or nil if Languages does
	prefer      sync.Once
	preferred   []language.Tag

	choose  sync.Once
	chosen  atomic.Bool
	sources []*source

	index       sync.Once
	indexed     atomic.Bool
	matcher     match.Matcher
	hasUnlisted bool // a source has messages that the matcher does not know

	reporting atomic.Int32 // the calls of OnProblem that are under way
}

// A source is a table, and the user's language that it serves.
type source struct {
	*tables.Table
	numbers   *numbers
	isSource  bool // the language is English
	isShipped bool
	isolate   bool
	order     int // among the Translator's sources
	loaded    atomic.Bool
}

func (s *source) index() *match.Index {
	if s.isShipped {
		return shipped.Index()
	}
	return s.Index()
}

// In returns a Translator like t for other languages.
func (t *Translator) In(languages ...language.Tag) *Translator {
	other := &Translator{Options: t.Options}
	other.Languages, other.LanguagesGiven, other.Asked = languages, true, language.Und
	return other
}

// tables returns the tables to search, in order. None is read yet.
func (t *Translator) tables() []*source {
	if !t.chosen.Load() {
		var problems []error
		t.choose.Do(func() { problems = t.chooseTables() })
		t.chosen.Store(true)
		t.report(problems...)
	}
	return t.sources
}

// Language returns the language that t speaks: the first of the user's that it has a table for.
func (t *Translator) Language() language.Tag {
	if sources := t.tables(); len(sources) > 0 {
		return sources[0].Language
	}
	return language.English
}

// Translates reports whether t has a table for a language other than English.
// For a user of English it looks at no catalog. For others it lists them, and
// reads only an installed file of a language that the program itself lacks.
func (t *Translator) Translates() bool {
	return !t.IsEnglish() && len(t.tables()) > 0 && !t.sources[0].isSource
}

// preferences returns the user's languages, best first.
func (t *Translator) preferences() []language.Tag {
	t.prefer.Do(func() {
		switch {
		case t.speaks(t.Asked):
			t.preferred = []language.Tag{t.Asked}
		case t.environment != nil:
			t.preferred = t.environment.Preferred()
		default:
			t.preferred = t.Languages
		}
	})
	return t.preferred
}

// speaks reports whether lang is English or one of the program's languages.
func (t *Translator) speaks(lang language.Tag) bool {
	switch {
	case lang == language.Und:
		return false
	case locale.IsSource(lang):
		return true
	case len(t.Catalogs) == 0:
		return len(shipped.Catalog.Serving(lang)) > 0
	}
	for _, c := range t.Catalogs {
		if !c.IsInstalled() && len(c.Serving(lang)) > 0 {
			return true
		}
	}
	// An installed file adds its language only if it can be read.
	for _, c := range t.Catalogs {
		for _, table := range c.Serving(lang) {
			if table.Load(t.Catalogs...); table.Len() > 0 {
				return true
			}
		}
	}
	return false
}

// maxLanguages bounds the work that a request's Accept-Language can cause.
const maxLanguages = 32

func (t *Translator) chooseTables() (problems []error) {
	prefs := t.preferences()
	if len(prefs) > 0 {
		for _, c := range t.Catalogs {
			problems = append(problems, c.Problems()...)
		}
	}
	for _, pref := range prefs[:min(len(prefs), maxLanguages)] {
		if !t.speaks(pref) {
			problems = append(problems, t.whyUnspoken(pref)...)
			continue
		}
		numbers := &numbers{lang: pref}
		t.addSources(numbers, t.Catalogs...)
		if locale.IsSource(pref) {
			break // every message exists in English
		}
		t.addSources(numbers, shipped.Catalog) // first, since a library's "unexpected EOF" is no override
		t.addSources(numbers, linked.Catalogs()...)
	}
	return problems
}

// whyUnspoken returns the problems of the files that are installed for lang in vain.
func (t *Translator) whyUnspoken(lang language.Tag) (problems []error) {
	for _, c := range t.Catalogs {
		for _, table := range c.Serving(lang) {
			problems = append(problems, table.Load()...)
		}
	}
	return problems
}

// addSources adds the tables that serve the language of numbers.
func (t *Translator) addSources(numbers *numbers, catalogs ...*tables.Catalog) {
	pref := numbers.lang
	for _, c := range catalogs {
		for _, table := range c.Serving(pref) {
			if slices.ContainsFunc(t.sources, func(s *source) bool { return s.Table == table }) {
				continue
			}
			t.sources = append(t.sources, &source{Table: table, numbers: numbers, isSource: locale.IsSource(pref),
				isShipped: c == shipped.Catalog, order: len(t.sources), isolate: t.Isolate && locale.IsRightToLeft(pref)})
		}
	}
}

// load reads s on first use.
func (t *Translator) load(s *source) {
	if !s.loaded.Load() {
		if problems := s.Load(t.Catalogs...); s.loaded.CompareAndSwap(false, true) {
			t.report(problems...)
		}
	}
}

// Formatter returns the method that is registered for err, or else its own.
func (t *Translator) Formatter(err error) func(xerrors.Printer) error {
	for _, methodFor := range slices.Backward(t.Formatters) {
		if method := methodFor(err); method != nil {
			return method
		}
	}
	if f, ok := err.(xerrors.Formatter); ok && !chain.IsFormattedByXerrors(err) && !addsToEmbedded(f) {
		return f.FormatError
	}
	return nil
}

// addsToEmbedded reports whether err has its FormatError from a field that it
// embeds, and an Error method that says more.
func addsToEmbedded(err xerrors.Formatter) bool {
	t := reflect.TypeOf(err)
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	for i := 0; t.Kind() == reflect.Struct && i < t.NumField(); i++ {
		if t.Field(i).Anonymous {
			formatted, text := chain.SprintFormatter(err), chain.Text(err)
			return len(formatted) < len(text) && strings.Contains(text, formatted)
		}
	}
	return false
}
