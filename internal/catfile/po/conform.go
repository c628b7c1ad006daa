package po

import (
	"cmp"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/catfile"
)

// Shape returns a copy of m as gettext's formats hold it: with one form, or with
// Slots, a Plural and a form for each slot. It drops no form that has text.
func Shape(m *catfile.Message, slots int) *catfile.Message {
	c := *m
	c.Forms = slices.Clone(m.Forms)
	c.Slots = m.Plural != "" || m.Slots && m.HasTranslation()
	if c.Slots {
		c.Plural = cmp.Or(m.Plural, m.ID)
	} else {
		slots = 1
	}
	if !m.Slots && len(m.Forms) == 1 { // one wording serves every count
		c.Forms = slices.Repeat(m.Forms, slots)
	}
	for len(c.Forms) > slots && c.Forms[len(c.Forms)-1].Text == "" {
		c.Forms = c.Forms[:len(c.Forms)-1]
	}
	c.Forms = append(c.Forms, make([]catfile.Form, max(0, slots-len(c.Forms)))...)
	return &c
}

// conform returns a copy of m that msgfmt -c accepts. A translation is made to
// start and end with a newline where its source does. One that cannot be mended
// is marked fuzzy, which keeps it and lets the rest of the file compile.
func conform(m *catfile.Message, slots int) *catfile.Message {
	m = Shape(m, slots)
	// With this flag msgfmt refuses a correct %[2]s.
	m.Flags = slices.DeleteFunc(slices.Clone(m.Flags), func(flag string) bool { return flag == "c-format" })
	if !m.IsLive() {
		return m
	}
	for i := range m.Forms {
		m.Forms[i].Text = WithNewlinesOf(m.ID, m.Forms[i].Text)
	}
	disagrees := func(f catfile.Form) bool { return newlinesOf(f.Text) != newlinesOf(m.ID) }
	m.Fuzzy = slices.ContainsFunc(m.Forms, disagrees) || m.Slots && (len(m.Forms) > slots || disagrees(catfile.Form{Text: m.Plural}))
	return m
}

type newlines struct{ first, last bool }

func newlinesOf(text string) newlines {
	return newlines{strings.HasPrefix(text, "\n"), strings.HasSuffix(text, "\n")}
}

// WithNewlinesOf returns text with a newline at its start and at its end just where
// source has one, as msgfmt demands.
func WithNewlinesOf(source, text string) string {
	if strings.Trim(text, "\n") == "" {
		return text
	}
	want, has := newlinesOf(source), newlinesOf(text)
	if !want.first {
		text = strings.TrimLeft(text, "\n")
	} else if !has.first {
		text = "\n" + text
	}
	if !want.last {
		text = strings.TrimRight(text, "\n")
	} else if !has.last {
		text += "\n"
	}
	return text
}
