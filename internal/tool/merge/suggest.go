package merge

import (
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/merge/similar"
)

// suggestions are the translations of messages that left the source.
type suggestions struct {
	entries []*catfile.Message
	index   *similar.Index
	madeFor map[catfile.Key]*catfile.Message // fuzzy entries, by their previous source
}

func newSuggestions(gone []*catfile.Message) *suggestions {
	s := &suggestions{madeFor: map[catfile.Key]*catfile.Message{}}
	s.entries = slices.DeleteFunc(slices.Clone(gone), func(m *catfile.Message) bool { return !m.HasTranslation() })
	// Of equally similar entries the first wins.
	slices.SortStableFunc(s.entries, func(a, b *catfile.Message) int { return doubt(a) - doubt(b) })
	ids := make([]string, len(s.entries))
	for i, m := range slices.Backward(s.entries) {
		ids[i] = m.ID
		if m.Fuzzy && m.Previous != "" {
			s.madeFor[catfile.Key{Context: m.Context, ID: m.Previous}] = m
		}
	}
	s.index = similar.NewIndex(ids)
	return s
}

func doubt(m *catfile.Message) int {
	switch {
	case m.Fuzzy:
		return 2
	case m.Obsolete:
		return 1
	}
	return 0
}

// suggest gives m the translation of a similar message, if there is one.
func (l *languageMerge) suggest(m *catfile.Message) bool {
	if l.suggestions == nil {
		l.suggestions = newSuggestions(l.gone)
	}
	if l.carryOverLineEnd(m) {
		return true
	}
	// An editor may have purged the obsolete entry that a suggestion came from.
	donor := l.suggestions.madeFor[m.Key]
	if donor == nil {
		i, ok := l.suggestions.index.Nearest(m.ID)
		if !ok {
			return false
		}
		donor = l.suggestions.entries[i]
	}
	if m.Comments == nil {
		m.Comments = donor.Comments
	}
	l.carry(m, donor)
	return true
}

// carryOverLineEnd gives m the translation of the same message without a line
// break at its end, which a print gains when init hands its format to the printer.
func (l *languageMerge) carryOverLineEnd(m *catfile.Message) bool {
	line, endsLine := strings.CutSuffix(m.ID, "\n")
	old := l.entries[catfile.Key{Context: m.Context, ID: line}]
	if !endsLine || old == nil || !old.IsLive() || old.Plural != "" || m.Plural != "" {
		return false
	}
	m.Comments, m.Forms = old.Comments, []catfile.Form{{Text: old.Forms[0].Text + "\n"}}
	return true
}
