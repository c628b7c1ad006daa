package merge

import (
	"slices"
	"strconv"
	"strings"

	"github.com/errlingo/errlingo/internal/format"
	"github.com/errlingo/errlingo/internal/model"
	"github.com/errlingo/errlingo/internal/plural"
	"github.com/errlingo/errlingo/internal/store"
)

// carry gives m, which has its source and no translation yet, the translation
// of old. It is fuzzy unless it was made for this source.
func (l *languageMerge) carry(m, old *model.Message) {
	sourcePlural := m.Plural
	m.Forms, m.Slots, m.Fault = old.Forms, old.Slots, old.Fault
	m.Fuzzy, m.Previous, m.PreviousPlural = old.Fuzzy, old.Previous, old.PreviousPlural

	fits, intact := l.fitForms(m, old)
	switch {
	case fits && m.Key == old.Key:
	case !old.Fuzzy:
		m.Fuzzy, m.Previous, m.PreviousPlural = true, old.ID, old.Plural
	case intact && old.Previous == m.ID && old.PreviousPlural == sourcePlural && store.Check(l.old, m) == nil:
		m.Fuzzy, m.Previous, m.PreviousPlural = false, "", "" // the source changed back
	}
}

// fitForms gives m's forms the shape that its source calls for. It reports
// whether they still fit without a look, and whether no form was made up or
// left out.
func (l *languageMerge) fitForms(m, old *model.Message) (fits, intact bool) {
	hadForms := old.Slots || len(old.Forms) > 1 || len(old.Forms[0].When) > 0
	switch {
	case m.Plural == old.Plural && (m.Key == old.Key || m.Plural != "" || !hadForms):
		return true, true
	case m.Plural != "" && !hadForms:
		restored := l.spread(m, old.Forms[0].Text)
		return len(m.Forms) == 1 && m.Plural == m.ID, restored || len(m.Forms) == 1
	case m.Plural != "":
		// Forms that a translator added were made for the same English.
		return (old.Plural == "" || old.Plural == old.ID) && store.Check(l.old, m) == nil, true
	case hadForms && !wasSpread(old) && canCount(m, old.Plural):
		if m.Plural = old.Plural; m.Key != old.Key && m.Plural != "" {
			m.Plural = m.ID
		}
		return true, true
	}
	return false, l.collapse(m)
}

// wasSpread reports whether m's forms are copies of a single translation that
// nobody has looked at.
func wasSpread(m *model.Message) bool {
	return m.Fuzzy && m.Previous != "" && m.PreviousPlural == "" && len(slices.Compact(texts(m))) == 1
}

// canCount reports whether a translator may add plural forms to m, a message
// with none, under the English plural other.
func canCount(m *model.Message, other string) bool {
	s := store.SignatureOf(m)
	f, err := format.Parse(other)
	return s.Count != format.None && err == nil && f.NumArgs <= len(s.Kinds)
}

// savedForm begins a comment that holds a plural form that has no other place.
const savedForm = "Earlier plural form: "

// collapse leaves m the one form that was for a count of 1. If the forms differ
// it saves them as comments, and reports false.
func (l *languageMerge) collapse(m *model.Message) bool {
	all := texts(m)
	text := all[l.formForOne(m)]
	if text == "" {
		text = slices.Max(all)
	}
	m.Forms, m.Slots = []model.Form{{Text: text}}, false
	if !slices.ContainsFunc(all, func(t string) bool { return t != text && t != "" }) {
		return !slices.Contains(all, "")
	}
	m.Comments = slices.Clone(m.Comments)
	for _, t := range all {
		m.Comments = append(m.Comments, savedForm+strconv.Quote(t))
	}
	return false
}

func (l *languageMerge) formForOne(m *model.Message) int {
	if m.Slots && l.old.Rule != nil {
		if slot, ok := l.old.Rule.Slot(1); ok && slot < len(m.Forms) {
			return slot
		}
	}
	return max(0, slices.IndexFunc(m.Forms, func(f model.Form) bool {
		return len(f.When) == 1 && f.When[0].Category == plural.One
	}))
}

// spread gives m the plural forms of its language, each with text. If collapse
// has saved such forms and text is among them, it restores those and reports true.
func (l *languageMerge) spread(m *model.Message, text string) bool {
	m.Forms, m.Slots = l.blankForms(), l.slots
	var saved, comments []string
	for _, comment := range m.Comments {
		quoted, isSaved := strings.CutPrefix(comment, savedForm)
		if form, err := strconv.Unquote(quoted); isSaved && err == nil {
			saved = append(saved, form)
		} else {
			comments = append(comments, comment)
		}
	}
	restore := len(saved) == len(m.Forms) && slices.Contains(saved, text)
	for i := range m.Forms {
		if m.Forms[i].Text = text; restore {
			m.Forms[i].Text, m.Comments = saved[i], comments
		}
	}
	return restore
}

func (l *languageMerge) blankForms() (forms []model.Form) {
	if l.slots && l.old.Rule != nil {
		return make([]model.Form, l.old.Rule.Slots())
	}
	categories := plural.Categories(l.old.Language)
	if l.slots {
		return make([]model.Form, len(categories))
	}
	for _, category := range categories {
		if category != plural.Other {
			forms = append(forms, model.Form{When: []model.Condition{{Arg: model.TheCount, Category: category}}})
		}
	}
	return append(forms, model.Form{})
}
