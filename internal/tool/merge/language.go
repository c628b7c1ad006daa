package merge

import (
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/chain"
)

// A Summary says what merging did to a language.
type Summary struct {
	New          int // messages that came in with no suggestion, or came back
	Changed      int // messages that got a fuzzy translation
	Obsolete     int // messages that left the source
	Untranslated int // all messages that now have no translation, or a fuzzy one
}

// Language returns old with the messages of template. Every translation in old
// is in the result, live, fuzzy or obsolete. The keys of old must be distinct.
// With slots, new plural forms follow the file's Rule, as in PO; otherwise they
// follow CLDR's categories.
func (r Run) Language(template, old *catfile.File, slots bool) (*catfile.File, Summary) {
	l := languageMerge{run: r, old: old, slots: slots, entries: byKey(old)}
	l.setAside(byKey(template))

	merged := *old
	merged.Messages = nil
	for _, source := range template.Messages {
		if source.Named || source.Obsolete {
			continue
		}
		m := l.entryFor(source)
		l.entries[m.Key] = m
		if !m.IsLive() {
			l.summary.Untranslated++
		}
		merged.Messages = append(merged.Messages, m)
	}
	merged.Messages = slices.Concat(l.named, merged.Messages, l.kept, l.obsolete())
	if !r.followsSource(l.withoutTail()) {
		merged.Messages = inOldOrder(merged.Messages, old.Messages)
	}
	return &merged, l.summary
}

type languageMerge struct {
	run     Run
	old     *catfile.File
	slots   bool
	entries map[catfile.Key]*catfile.Message // those of old, each replaced as it is merged

	named       []*catfile.Message
	kept        []*catfile.Message // not in the template, and yet to stay as they are
	gone        []*catfile.Message // no longer in the source
	suggestions *suggestions       // made when first needed
	summary     Summary
}

// setAside sorts the entries that are not in the template by what becomes of them.
func (l *languageMerge) setAside(inTemplate map[catfile.Key]*catfile.Message) {
	for _, m := range l.old.Messages {
		switch {
		case m.Named:
			l.named = append(l.named, m)
		case inTemplate[m.Key] != nil:
		case !m.Obsolete && (l.overridesShipped(m) || l.run.unseen(m) != nil):
			l.kept = append(l.kept, m)
		case !m.Obsolete && m.HasTranslation() && l.run.Foreign[m.Key]:
			l.kept = append(l.kept, m)
		case m.HasTranslation() && (l.overridesShipped(m) || l.run.Foreign[m.Key]): // msgmerge did not find it in its template
			revived := *m
			revived.Obsolete = false
			l.kept = append(l.kept, &revived)
		default:
			l.gone = append(l.gone, m)
		}
	}
}

// withoutTail returns the old entries, but for those at the end that have no place in the source.
func (l *languageMerge) withoutTail() []*catfile.Message {
	entries := l.old.Messages
	for len(entries) > 0 {
		last := entries[len(entries)-1]
		if !last.Obsolete && !slices.Contains(l.kept, last) {
			break
		}
		entries = entries[:len(entries)-1]
	}
	return entries
}

// overridesShipped takes any entry under one of errlingo's contexts for an override,
// since a translator may add an operation that is not shipped, as "mknod %s: %w".
func (l *languageMerge) overridesShipped(m *catfile.Message) bool {
	if m.Context == "" {
		return l.run.IsShipped(m.ID) && (m.HasTranslation() || len(m.Positions) == 0)
	}
	owner, _, _ := strings.Cut(m.Context, " ") // of "errlingo line"
	return owner == chain.OwnWords.String() || m.Context == chain.Operation.String()
}

// entryFor returns the entry for a message of the template.
func (l *languageMerge) entryFor(source *catfile.Message) *catfile.Message {
	m := &catfile.Message{
		Key: source.Key, Plural: source.Plural, Plain: source.Plain, Args: source.Args,
		Module: source.Module, Notes: source.Notes, Positions: source.Positions,
	}
	old := l.entries[source.Key]
	if old != nil {
		m.Comments, m.Flags, m.Line, m.Native = old.Comments, old.Flags, old.Line, old.Native
	}
	isNew := old == nil || old.Obsolete
	switch {
	case old != nil && old.HasTranslation():
		l.carry(m, old)
	case isNew && l.suggest(m):
	case old != nil && old.Plural == m.Plural:
		m.Forms, m.Slots, m.Fuzzy = old.Forms, old.Slots, old.Fuzzy
		m.Previous, m.PreviousPlural = old.Previous, old.PreviousPlural
	case m.Plural != "":
		l.spread(m, "")
	}
	switch {
	case m.Fuzzy && (isNew || !old.Fuzzy):
		l.summary.Changed++
	case isNew:
		l.summary.New++
	}
	return m
}

// obsolete returns the entries of gone that hold a translator's work.
func (l *languageMerge) obsolete() (entries []*catfile.Message) {
	for _, m := range l.gone {
		if !m.Obsolete {
			l.summary.Obsolete++
		}
		if l.run.Prune || !m.HasTranslation() && len(m.Comments) == 0 || l.isUntouchedSuggestion(m) {
			continue
		}
		if !m.Obsolete {
			retired := *m
			retired.Obsolete, retired.Positions = true, nil
			m = &retired
		}
		entries = append(entries, m)
	}
	return entries
}

// isUntouchedSuggestion reports whether m is a mere copy of an entry that stays.
func (l *languageMerge) isUntouchedSuggestion(m *catfile.Message) bool {
	origin := l.entries[catfile.Key{Context: m.Context, ID: m.Previous}]
	return m.Fuzzy && origin != nil && !origin.Fuzzy && slices.Equal(m.Comments, origin.Comments) &&
		slices.Equal(texts(m), texts(origin))
}

func texts(m *catfile.Message) (all []string) {
	for _, form := range m.Forms {
		all = append(all, form.Text)
	}
	return all
}
