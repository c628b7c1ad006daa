package merge

import (
	"slices"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/validate"
	"github.com/errlingo/errlingo/internal/printf"
)

// carry gives m, which has its source and no translation yet, the translation
// of old. It is fuzzy unless it was made for this source.
func (l *languageMerge) carry(m, old *catfile.Message) {
	other := m.Plural
	m.Forms, m.Slots, m.Fault = old.Forms, old.Slots, old.Fault
	m.Fuzzy, m.Previous, m.PreviousPlural = old.Fuzzy, old.Previous, old.PreviousPlural
	if m.Key == old.Key && other == old.Plural {
		return
	}

	intact := l.fitForms(m, old)
	// Any message with a count may have plural forms, whatever its English.
	keepsForms := other == "" && m.IsPlural()
	switch {
	case !old.Fuzzy && m.Key == old.Key && keepsForms:
	case !old.Fuzzy:
		m.Fuzzy, m.Previous, m.PreviousPlural = true, old.ID, old.Plural
	case old.Previous != m.ID || old.Context != m.Context || !intact || validate.Check(l.old, m) != nil:
	case keepsForms && old.PreviousPlural != "", !keepsForms && old.PreviousPlural == other:
		m.Plural = old.PreviousPlural
		m.Fuzzy, m.Previous, m.PreviousPlural = false, "", "" // the source changed back
	}
}

// fitForms gives m's forms the shape that its source calls for. It reports
// whether it did so without making up a form or leaving one out.
func (l *languageMerge) fitForms(m, old *catfile.Message) (intact bool) {
	switch {
	case old.IsPlural() == (m.Plural != ""):
		return true
	case m.Plural != "":
		return l.spread(m, old.Forms[0].Text) || len(m.Forms) == 1
	case wasSpread(old):
		m.Forms, m.Slots = []catfile.Form{{Text: old.Forms[0].Text}}, false
		return true
	case canCount(m, old.Plural):
		m.Plural = old.Plural
		if m.Key != old.Key && m.Plural != "" {
			m.Plural = m.ID
		}
		return true
	}
	l.collapse(m)
	return len(old.Forms) == 1
}

// wasSpread reports whether m's forms are copies of a single translation that
// nobody has looked at.
func wasSpread(m *catfile.Message) bool {
	return m.Fuzzy && m.Previous != "" && m.PreviousPlural == "" && len(slices.Compact(texts(m))) == 1
}

// canCount reports whether a translator may add plural forms to m, a message
// with none, under the English plural other.
func canCount(m *catfile.Message, other string) bool {
	s := validate.SignatureOf(m)
	f, err := printf.Parse(other)
	return s.Count != printf.None && err == nil && f.NumArgs <= len(s.Kinds)
}
