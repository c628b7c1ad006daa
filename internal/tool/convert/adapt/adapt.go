// Package adapt makes a file of one format ready to be written in another.
package adapt

import (
	"slices"
	"strconv"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/plural"
	"github.com/errlingo/errlingo/internal/tool/fileformat"
)

// foreignFlag keeps catfile.Message.Foreign through the formats that have no such notion.
const foreignFlag = "application-id"

// A conversion works on a copy of the file.
type conversion struct {
	file     *catfile.File
	problems []*catfile.Problem
}

// To returns a copy of f that format can encode, and what format cannot hold.
// A wording that would be lost is kept as a comment, where there are comments.
// The copy has the Path of f, which the caller should replace.
func To(format *fileformat.Format, f *catfile.File) (*catfile.File, []*catfile.Problem) {
	file := *f
	file.Messages = make([]*catfile.Message, len(f.Messages))
	for i, m := range f.Messages {
		copied := *m
		copied.Comments, copied.Flags = slices.Clip(m.Comments), slices.Clone(m.Flags)
		file.Messages[i] = &copied
	}
	c := conversion{file: &file}
	if f.Native != nil && f.Native.FileFormat() == format.Name {
		return &file, nil
	}
	c.carryMarks(format.Name == "go-i18n")
	switch format.Name {
	case "po":
		c.toSlots()
	case "mo":
		c.toSlots()
		c.keepLive()
	default:
		c.toConditions(format.Name == "gotext")
	}
	return &file, c.problems
}

func (c *conversion) report(m *catfile.Message, err error) {
	problem := &catfile.Problem{Path: c.file.Path, Err: err}
	if m != nil {
		problem.Line = m.Line
	}
	c.problems = append(c.problems, problem)
}

// carryMarks restates what only the file's own format could tell.
func (c *conversion) carryMarks(hasNames bool) {
	foreign := 0
	for _, m := range c.file.Messages {
		if m.Fault != nil && m.IsLive() {
			c.report(m, errfmt.Errorf("this translation cannot be used, and is kept as fuzzy: %w", m.Fault))
			m.Fuzzy = true
		}
		m.Fault = nil
		switch i := slices.Index(m.Flags, foreignFlag); {
		case hasNames && i >= 0:
			m.Foreign, m.Flags = true, slices.Delete(m.Flags, i, i+1)
		case !hasNames && m.Foreign:
			m.Foreign, m.Flags = false, append(m.Flags, foreignFlag)
			foreign++
		}
	}
	if foreign > 0 {
		c.report(nil, errfmt.Pluralf(
			"%d message has an application's own ID; it is kept, but only go-i18n files are searched by an error's name",
			"%d messages have an application's own IDs; they are kept, but only go-i18n files are searched by an error's name", foreign))
	}
}

func (c *conversion) keepLive() {
	withheld := 0
	c.file.Messages = slices.DeleteFunc(c.file.Messages, func(m *catfile.Message) bool {
		if m.HasTranslation() && !m.IsLive() {
			withheld++
		}
		return !m.IsLive()
	})
	if withheld > 0 {
		c.report(nil, errfmt.Pluralf(
			"MO cannot hold %d fuzzy or obsolete translation; keep this file",
			"MO cannot hold %d fuzzy or obsolete translations; keep this file", withheld))
	}
}

// setForms replaces the forms of m, and saves the wordings that forms lack.
func (c *conversion) setForms(m *catfile.Message, forms []catfile.Form, slots bool) {
	for _, text := range lost(m.Forms, forms) {
		c.report(m, errfmt.Errorf("the new format has no place for the plural form %q; it is kept as a comment", text))
		m.Comments = append(m.Comments, "Plural form that this format cannot hold: "+strconv.Quote(text))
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

func inCategory(text string, category plural.Category) catfile.Form {
	if category == plural.Other {
		return catfile.Form{Text: text}
	}
	return catfile.Form{Text: text, When: []catfile.Condition{{Arg: catfile.TheCount, Category: category}}}
}
