package translate

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/format"
	"github.com/errlingo/errlingo/internal/plural"
	"github.com/errlingo/errlingo/internal/store"
)

// Translate returns the first translation of m that fits its arguments.
func (t *Translator) Translate(m *chain.Message) (chain.Wording, bool) {
	wording, ok, faulty := t.find(m)
	if !ok && !faulty && m.Context == chain.NoContext {
		t.reportMissing(m.Text)
	}
	return wording, ok
}

func (t *Translator) find(m *chain.Message) (wording chain.Wording, ok, faulty bool) {
	for _, s := range t.tables() {
		t.load(s)
		wording, ok, problems := s.wording(m)
		if len(problems) > 0 {
			faulty = true
			t.report(problems...)
		}
		if ok {
			wording.Numbers, wording.AllIntegers, wording.Isolate = s.numbers, t.AllIntegers, s.isolate
			return wording, true, faulty
		}
	}
	return wording, false, faulty
}

// wording looks for m under each key that a catalog may have for it.
func (s *source) wording(m *chain.Message) (wording chain.Wording, ok bool, problems []error) {
	if wording, ok = s.wordingByKey(m, m.Text, &problems); ok {
		return wording, true, problems
	}
	if m.Plural != "" && m.Plural != m.Text {
		wording, ok = s.wordingByKey(m, m.Plural, &problems)
	} else if m.Plain && strings.Contains(m.Text, "%") {
		// Another tool's catalog has the format that prints this text.
		asFormat := chain.Message{Text: format.Escape(m.Text), Context: m.Context}
		wording, ok = s.wordingByKey(&asFormat, asFormat.Text, &problems)
	}
	return wording, ok, problems
}

func (s *source) wordingByKey(m *chain.Message, key string, problems *[]error) (chain.Wording, bool) {
	for entry := s.Entry(m.Context.String(), key); entry != nil; entry = entry.Next {
		if m.Plural != "" && !entry.IsPlural() && key != m.English() && plural.For(s.Language).Slots() > 1 {
			continue // it translates the other English form
		}
		wording, err := entry.Wording(m)
		if err == nil {
			return wording, !s.repeats(m, wording)
		}
		*problems = append(*problems, err)
	}
	if find := s.Content().Find; find != nil && m.Context == chain.NoContext {
		return s.findUnlisted(m, key, problems)
	}
	return chain.Wording{}, false
}

// findUnlisted asks a source that cannot list its messages.
func (s *source) findUnlisted(m *chain.Message, key string, problems *[]error) (chain.Wording, bool) {
	var text string
	var ok bool
	count := m.Count()
	if panicked := chain.Guard(func() { text, ok = s.Content().Find(key, m.Args, count) }); panicked != nil {
		*problems = append(*problems, fmt.Errorf("%s: looking up %q panicked: %v", s.Language, key, panicked))
	}
	if !ok || text == "" {
		return chain.Wording{}, false
	}
	if count != format.None && m.Plural == "" && !format.IsCount(m.Args[count]) && !s.variesWithCount(m, key, count) {
		count = format.None
	}
	wording, err := store.WordingOf(m, text, count)
	if err != nil {
		*problems = append(*problems, fmt.Errorf("%s: %q: %w", s.Language, key, err))
	}
	return wording, err == nil && !s.repeats(m, wording)
}

// variesWithCount reports whether an unlisted message has plural forms.
func (s *source) variesWithCount(m *chain.Message, key string, count int) bool {
	args, seen := append([]any(nil), m.Args...), map[string]bool{}
	for _, args[count] = range []any{m.Args[count], 0, 1, 2, 5} {
		chain.Guard(func() {
			text, _ := s.Content().Find(key, args, count)
			seen[text] = true
		})
	}
	return len(seen) > 1
}

// repeats reports whether wording is only the source over again, as it is in
// the English files of other tools. That is no translation.
func (s *source) repeats(m *chain.Message, wording chain.Wording) bool {
	return s.isSource && format.Format{Parts: wording.Parts}.String() == format.Format{Parts: m.Source().Parts}.String()
}

// hasWords reports whether a format has anything to translate.
func hasWords(text string) bool {
	s := format.Scan(text)
	for s.Next() {
		if strings.ContainsFunc(s.Part.Text, unicode.IsLetter) {
			return true
		}
	}
	return s.Malformed
}
