package merge

import (
	"slices"

	"github.com/errlingo/errlingo/internal/catfile"
)

// WithUntranslated returns f, which may lack the messages that it does not
// translate, with an empty entry for each of those in template. They come last.
func WithUntranslated(f, template *catfile.File, slots bool) *catfile.File {
	l := languageMerge{old: f, slots: slots, entries: byKey(f), suggestions: newSuggestions(nil)}
	full := *f
	full.Messages = slices.Clone(f.Messages)
	for _, source := range template.Messages {
		if l.entries[source.Key] == nil && !source.Named && !source.Obsolete {
			full.Messages = append(full.Messages, l.entryFor(source))
		}
	}
	return &full
}

// WithoutUntranslated returns f with only the entries that have a text or a comment.
func WithoutUntranslated(f *catfile.File) *catfile.File {
	sparse := *f
	sparse.Messages = slices.DeleteFunc(slices.Clone(f.Messages), func(m *catfile.Message) bool { return !HoldsWork(m) })
	return &sparse
}

// HoldsWork reports whether m has anything that a translator may have written.
func HoldsWork(m *catfile.Message) bool {
	return m.HasTranslation() || len(m.Comments) > 0 || m.Fault != nil
}
