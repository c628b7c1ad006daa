package merge

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/plural"
)

// savedForm begins a comment that holds a plural form that has no other place.
// The form's slot or category and its quoted text follow.
const savedForm = "Earlier plural form "

// collapse leaves m the one form that was for a count of 1, and saves the forms as comments.
func (l *languageMerge) collapse(m *catfile.Message) {
	if len(m.Forms) > 1 {
		m.Comments = slices.Clone(m.Comments)
		for i, form := range m.Forms {
			m.Comments = append(m.Comments, savedForm+label(m, i)+": "+strconv.Quote(form.Text))
		}
	}
	m.Forms, m.Slots = []catfile.Form{{Text: cmp.Or(m.Forms[l.formForOne(m)].Text, slices.Max(texts(m)))}}, false
}

func label(m *catfile.Message, form int) string {
	switch when := m.Forms[form].When; {
	case !m.Slots && len(when) == 0:
		return plural.Other.String()
	case !m.Slots && len(when) == 1 && when[0].Test == catfile.InCategory:
		return when[0].Category.String()
	}
	return strconv.Itoa(form)
}

func (l *languageMerge) formForOne(m *catfile.Message) int {
	if m.Slots && l.old.Rule != nil {
		if slot, ok := l.old.Rule.Slot(1); ok && slot < len(m.Forms) {
			return slot
		}
	}
	return max(0, slices.IndexFunc(m.Forms, func(f catfile.Form) bool {
		return len(f.When) == 1 && f.When[0].Category == plural.One
	}))
}

// spread gives m the plural forms of its language, each with text. If collapse
// has saved forms and text is among them, it restores those and reports true.
func (l *languageMerge) spread(m *catfile.Message, text string) bool {
	m.Slots = l.slots
	saved, others := l.savedForms(m.Comments)
	if slices.ContainsFunc(saved, func(f catfile.Form) bool { return f.Text == text }) {
		m.Forms, m.Comments = saved, others
		return true
	}
	m.Forms = l.blankForms()
	for i := range m.Forms {
		m.Forms[i].Text = text
	}
	return false
}

// savedForms returns the last set of forms in comments, if they fit the file,
// and the other comments.
func (l *languageMerge) savedForms(comments []string) (forms []catfile.Form, others []string) {
	var labels []string
	for i, comment := range slices.Backward(comments) {
		rest, isSaved := strings.CutPrefix(comment, savedForm)
		name, quoted, _ := strings.Cut(rest, ": ")
		text, err := strconv.Unquote(quoted)
		if !isSaved || err != nil || slices.Contains(labels, name) {
			if labels != nil {
				return forms, slices.Concat(comments[:i+1], others)
			}
			others = slices.Insert(others, 0, comment)
			continue
		}
		category, isCategory := plural.ParseCategory(name)
		if isCategory == l.slots {
			return nil, comments
		}
		labels, forms = append(labels, name), slices.Insert(forms, 0, catfile.FormFor(category, text))
	}
	return forms, others
}

func (l *languageMerge) blankForms() (forms []catfile.Form) {
	if l.slots {
		return make([]catfile.Form, cmp.Or(l.old.Rule, plural.For(l.old.Language)).Slots())
	}
	for _, category := range plural.Categories(l.old.Language) {
		if category != plural.Other {
			forms = append(forms, catfile.FormFor(category, ""))
		}
	}
	return append(forms, catfile.Form{})
}
