package adapt

import (
	"slices"
	"strconv"
	"strings"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/po"
	"github.com/errlingo/errlingo/internal/plural"
)

// A text that has no place is saved as a comment: a label, and the text in quotes.

const lostFormLabel = "Plural form that this format cannot hold: "

func categoryLabel(category plural.Category) string {
	return "Plural form for " + category.String() + ", which this format cannot hold: "
}

func lineBreaksLabel(form int) string {
	return "Form " + strconv.Itoa(form) + " with its line breaks, which gettext refuses: "
}

func save(m *catfile.Message, label, text string) {
	m.Comments = append(m.Comments, label+strconv.Quote(text))
}

// saved returns the text under a label and the index of its comment, or -1.
func saved(m *catfile.Message, label string) (text string, comment int) {
	for i, comment := range m.Comments {
		quoted, hasLabel := strings.CutPrefix(comment, label)
		if text, err := strconv.Unquote(quoted); hasLabel && err == nil {
			return text, i
		}
	}
	return "", -1
}

// saveLineBreaks saves each text that starts or ends with a line break where its
// source does not, or the reverse, as "Hello\n" for the ID Greeting.
func (c *conversion) saveLineBreaks() {
	for _, m := range c.file.Messages {
		if !m.IsLive() {
			continue
		}
		for i, form := range m.Forms {
			if fitted := fitLineBreaks(m.ID, form.Text); fitted != form.Text {
				save(m, lineBreaksLabel(i), form.Text)
				m.Forms[i].Text = fitted
			}
		}
	}
}

// restoreLineBreaks undoes saveLineBreaks for the texts that nobody has edited since.
func (c *conversion) restoreLineBreaks() {
	for _, m := range c.file.Messages {
		for i, form := range m.Forms {
			text, comment := saved(m, lineBreaksLabel(i))
			if comment >= 0 && fitLineBreaks(m.ID, text) == form.Text {
				m.Forms[i].Text = text
				m.Comments = slices.Delete(m.Comments, comment, comment+1)
			}
		}
	}
}

func fitLineBreaks(source, text string) string {
	if strings.Trim(text, "\n") == "" && strings.Trim(source, "\n") != "" {
		return ""
	}
	return po.WithNewlinesOf(source, text)
}

// saveCategories saves the forms for the categories that have no slot in l, such
// as zero in English and other in Russian, and returns their texts.
func (l *layout) saveCategories(p selector, slots []catfile.Form) (texts []catfile.Form) {
	for _, category := range plural.Order {
		_, hasSlot := l.slotOf[category]
		text, _ := p.ofCategory(category)
		isImplied := category == plural.Other && text == slots[l.catchAll()].Text
		if !hasSlot && text != "" && !isImplied {
			save(p.message, categoryLabel(category), text)
			texts = append(texts, catfile.Form{Text: text})
		}
	}
	return texts
}

// restoreCategories undoes saveCategories. The last of the forms of m is its catch-all.
func (l *layout) restoreCategories(m *catfile.Message) {
	for _, category := range plural.Order {
		_, hasSlot := l.slotOf[category]
		text, comment := saved(m, categoryLabel(category))
		if comment < 0 || hasSlot {
			continue
		}
		m.Comments = slices.Delete(m.Comments, comment, comment+1)
		if last := len(m.Forms) - 1; category == plural.Other {
			m.Forms[last].Text = text
		} else {
			m.Forms = slices.Insert(m.Forms, last, catfile.FormFor(category, text))
		}
	}
}

// setForms replaces the forms of m. It reports the wordings that forms lack, and
// saves those that are not among the ones already saved.
func (c *conversion) setForms(m *catfile.Message, forms []catfile.Form, slots bool, alreadySaved ...catfile.Form) {
	for _, text := range lost(m.Forms, forms) {
		c.report(m, errfmt.Errorf("the new format has no place for the plural form %q; it is kept as a comment", text))
	}
	for _, text := range lost(m.Forms, slices.Concat(forms, alreadySaved)) {
		save(m, lostFormLabel, text)
	}
	m.Forms, m.Slots = forms, slots
}

// lost returns the wordings that are in before and not in after.
func lost(before, after []catfile.Form) (texts []string) {
	for _, form := range before {
		same := func(f catfile.Form) bool { return f.Text == form.Text }
		if form.Text != "" && !slices.ContainsFunc(after, same) && !slices.Contains(texts, form.Text) {
			texts = append(texts, form.Text)
		}
	}
	return texts
}
