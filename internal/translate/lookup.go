package translate

import (
	"fmt"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/plural"
	"github.com/errlingo/errlingo/internal/printf"
)

// find returns the first translation of m that fits its arguments, and its
// source. If that is nil, faulty tells whether a problem was reported.
func (t *Translator) find(m *chain.Message) (_ []printf.Part, _ *source, faulty bool) {
	return t.findIn(m.Context.String(), m)
}

// findIn is find in a context that only a catalog knows of.
func (t *Translator) findIn(context string, m *chain.Message) (_ []printf.Part, _ *source, faulty bool) {
	l := lookup{context: context, reporter: t}
	parts, s := l.inTables(t, m)
	return parts, s, l.faulty
}

// A lookup is the search for one message. Its methods return nil for no translation.
type lookup struct {
	context  string
	reporter *Translator // nil for a search that is only a probe
	faulty   bool
	args     []catfile.Arg // as the first entry that was met describes them
}

func (l *lookup) inTables(t *Translator, m *chain.Message) ([]printf.Part, *source) {
	for _, s := range t.tables() {
		t.load(s)
		if parts := l.in(s, m); parts != nil {
			return parts, s
		}
	}
	return nil, nil
}

func (l *lookup) fault(problem error) {
	if l.faulty = true; l.reporter != nil {
		l.reporter.report(problem)
	}
}

// in looks for m under each key that a catalog may have for it.
func (l *lookup) in(s *source, m *chain.Message) []printf.Part {
	parts := l.byKey(s, m, m.Text)
	switch {
	case parts != nil:
	case m.Plural != "" && m.Plural != m.Text:
		parts = l.byKey(s, m, m.Plural)
	case m.Plain && strings.Contains(m.Text, "%"):
		// Another tool's catalog has the format that prints this text.
		asFormat := chain.Message{Text: printf.Escape(m.Text)}
		parts = l.byKey(s, &asFormat, asFormat.Text)
	}
	// The English files of other tools repeat the source, which is no translation.
	if parts != nil && s.isSource && slices.EqualFunc(parts, m.Source().Parts, printsAlike) {
		return nil
	}
	return parts
}

func printsAlike(a, b printf.Part) bool {
	return a.Text == b.Text && a.Arg == b.Arg && a.Needs == b.Needs
}

func (l *lookup) byKey(s *source, m *chain.Message, key string) []printf.Part {
	fullKey := catfile.Key{Context: l.context, ID: key}
	for entry := range s.Entries(fullKey) {
		if l.args == nil {
			l.args = entry.Message.Args
		}
		if !entry.IsLive || !s.isShipped && entry.IsCopy && s.IsPadding(entry.File, entry.Message) {
			continue
		}
		if m.Plural != "" && !entry.Message.IsPlural() && key != m.English() && plural.For(s.Language).Slots() > 1 {
			continue // it translates the other English form
		}
		parts, err := entry.Wording(m)
		if err == nil {
			return parts
		}
		l.fault(err)
	}
	find := s.Content().Find
	if find == nil {
		return nil
	}
	held := *m // lets the caller's message stay on the stack
	parts, err := find(&held, fullKey)
	if err != nil {
		l.fault(fmt.Errorf("%s: %w", s.Language, err))
	}
	return parts
}

// WriteNamed writes err by its name, if a source has a message for that and
// neither it nor an earlier source has one for its format.
func (t *Translator) WriteNamed(w *chain.Writer, name string, err error) bool {
	own := chain.AsDeferred(chain.Bare(err))
	for _, s := range t.tables() {
		if s.isShipped {
			continue
		}
		t.load(s)
		if own != nil && (&lookup{context: own.Context.String()}).in(s, &own.Message) != nil {
			return false
		}
		if named := s.Content().Named; named != nil {
			written, problem := named(w, name, err)
			if written {
				return true
			}
			if problem != nil {
				t.report(problem)
			}
		}
	}
	return false
}
