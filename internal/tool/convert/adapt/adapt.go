// Package adapt makes a file of one file format ready to be written in another.
//
// Most of the work is plural forms. PO numbers them, and picks one by the file's
// own rule; gotext JSON and go-i18n name them after CLDR's categories. A layout
// relates the two. In Russian, with its usual rule:
//
//	msgstr[0]  one
//	msgstr[1]  few
//	msgstr[2]  many, and also other, which is for fractions alone
//
// What the new file format cannot hold is saved in a comment, from which the
// conversion back restores it.
package adapt

import (
	"slices"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/fileformat"
)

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
		copied.Forms, copied.Comments, copied.Flags = slices.Clone(m.Forms), slices.Clone(m.Comments), slices.Clone(m.Flags)
		file.Messages[i] = &copied
	}
	c := conversion{file: &file}
	if format.CanRewrite(f) {
		return &file, nil
	}
	if !format.IsGettext {
		c.restoreLineBreaks()
	}
	c.carryMarks(format.HasNames)
	if format.HasSlots {
		c.toSlots()
	} else {
		c.toConditions(format.HasExactCounts)
	}
	switch {
	case format.IsCompiled:
		c.keepLive()
	case format.IsGettext:
		c.saveLineBreaks()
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

// carryMarks restates what only the old file format could tell.
func (c *conversion) carryMarks(hasNames bool) {
	named := 0
	for _, m := range c.file.Messages {
		if m.Fault != nil && m.IsLive() {
			c.report(m, errfmt.Errorf("this translation cannot be used, and is kept as fuzzy: %w", m.Fault))
			m.Fuzzy = true
		}
		m.Fault = nil
		// An application's entry has no place for a fuzzy text, so such a one keeps the flag.
		isWithheld := m.HasTranslation() && !m.IsLive()
		switch i := slices.Index(m.Flags, fileformat.ApplicationFlag); {
		case hasNames && i >= 0 && !isWithheld:
			m.Named, m.Flags = true, slices.Delete(m.Flags, i, i+1)
		case !hasNames && m.Named:
			m.Named, m.Flags = false, append(m.Flags, fileformat.ApplicationFlag)
			named++
		}
	}
	if named > 0 {
		c.report(nil, errfmt.Pluralf(
			"%d message has an application's own ID; it is kept, but only go-i18n files are searched by an error's name",
			"%d messages have an application's own IDs; they are kept, but only go-i18n files are searched by an error's name", named))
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
