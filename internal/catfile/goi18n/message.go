package goi18n

import (
	"fmt"
	"slices"
	"strings"

	"github.com/nicksnyder/go-i18n/v2/i18n"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/validate"
	"github.com/errlingo/errlingo/internal/plural"
	"github.com/errlingo/errlingo/internal/printf"
)

// wordings holds a message's texts, by plural.Category.
type wordings [len(plural.Order)]string

func wordingsOf(m *i18n.Message) wordings {
	return wordings{plural.Zero: m.Zero, plural.One: m.One, plural.Two: m.Two, plural.Few: m.Few, plural.Many: m.Many, plural.Other: m.Other}
}

// english returns the wordings of m in the template.
func english(m *catfile.Message) wordings {
	if m.Plural == "" {
		return wordings{plural.Other: m.ID}
	}
	return wordings{plural.One: m.ID, plural.Other: m.Plural}
}

// forms leaves the empty wordings out, so that "other" stands in for them.
func (w wordings) forms() (forms []catfile.Form) {
	for _, category := range plural.Order {
		if w[category] != "" {
			forms = append(forms, catfile.FormFor(category, w[category]))
		}
	}
	return forms
}

// wordingsOfForms reports false if a form has a condition that is no category of the count.
func wordingsOfForms(m *catfile.Message) (w wordings, ok bool) {
	for _, form := range slices.Backward(m.Forms) {
		switch {
		case form.Text == "":
		case m.Slots, len(form.When) > 1:
			return w, false
		case len(form.When) == 0:
			w[plural.Other] = form.Text
		case form.When[0].Test != catfile.InCategory:
			return w, false
		default:
			w[form.When[0].Category] = form.Text
		}
	}
	return w, true
}

// delimitersNote keeps the delimiters of an application's template through the
// other file formats. Without them its actions would be printed as they stand.
const delimitersNote = "Delimiters of the template: %q %q"

// delimitersOf returns those that m was read with; old is its entry in this file, or nil.
func delimitersOf(m *catfile.Message, old *entry) (left, right string) {
	if old != nil {
		return old.raw.LeftDelim, old.raw.RightDelim
	}
	for _, note := range m.Notes {
		_, err := fmt.Sscanf(note, delimitersNote, &left, &right)
		if err == nil {
			return left, right
		}
	}
	return "", ""
}

// readMessage also returns the kind that the description states, and puts the
// settings that it holds into file.
func readMessage(raw *i18n.Message, file *catfile.File) (*catfile.Message, string) {
	m := &catfile.Message{Key: catfile.Key{ID: raw.ID}}
	d := description{message: m, file: file}
	d.read(raw.Description)
	m.Named = d.kind == "" && !hasVerb(m.ID)
	if m.Named && raw.LeftDelim+raw.RightDelim != "" {
		m.Notes = []string{fmt.Sprintf(delimitersNote, raw.LeftDelim, raw.RightDelim)}
	}

	texts := wordingsOf(raw)
	switch {
	case file.Language == language.Und && !m.Named && texts == english(m):
		texts = wordings{}
	case texts == wordings{}:
		texts = d.withheld
	default: // the translator has written one since
		if m.Fuzzy {
			m.Previous, m.PreviousPlural = "", ""
		}
		m.Fuzzy, m.Obsolete = false, false
	}
	setForms(m, texts, raw)
	return m, d.kind
}

// setForms gives m texts, with verbs for their actions if they are to be printed as formats.
func setForms(m *catfile.Message, texts wordings, raw *i18n.Message) {
	m.Forms, m.Fault = texts.forms(), nil
	if !m.Named && m.IsLive() {
		for i := range m.Forms {
			m.Forms[i].Text, m.Fault = withVerbs(m, m.Forms[i].Text, raw, m.Fault)
		}
	}
}

func withVerbs(m *catfile.Message, text string, raw *i18n.Message, fault error) (string, error) {
	t := Template{text, raw.LeftDelim, raw.RightDelim}
	if !t.HasActions() {
		return text, fault
	}
	s := validate.SignatureOf(m)
	converted, err := t.Format(s.Other, s.Count)
	if err != nil {
		return text, err
	}
	return converted, fault
}

func hasVerb(id string) bool {
	if !strings.Contains(id, "%") {
		return false
	}
	f, err := printf.Parse(id)
	return err == nil && f.NumArgs > 0 && !f.IsProse()
}
