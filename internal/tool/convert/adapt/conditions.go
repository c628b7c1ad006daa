package adapt

import (
	"slices"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/gotextjson"
	"github.com/errlingo/errlingo/internal/catfile/validate"
	"github.com/errlingo/errlingo/internal/plural"
)

// toConditions serves gotext JSON, which has exact counts, and go-i18n, which has not.
func (c *conversion) toConditions(hasExact bool) {
	f := c.file
	if f.Rule == nil {
		c.guessRule()
	}
	l := newLayout(f.Language, f.Rule)
	exact := l.odd
	if !hasExact || len(exact) > maxExact {
		exact = nil
	}
	samples := plural.For(f.Language).Samples()
	for _, m := range f.Messages {
		switch {
		case !m.HasTranslation():
			m.Forms, m.Slots = nil, false
		case m.Slots:
			c.checkSlots(m, l, exact, hasExact)
			c.setForms(m, c.formsOfSlots(m, l, exact, hasExact), false)
			l.restoreCategories(m)
		case !hasExact:
			c.keepCategories(m, samples)
		}
	}
}

// guessRule serves a file whose Plural-Forms cannot be used. It takes the language's
// rule that has as many slots as the first plural translation, or else the usual one.
func (c *conversion) guessRule() {
	f := c.file
	f.Rule = plural.For(f.Language)
	i := slices.IndexFunc(f.Messages, func(m *catfile.Message) bool { return m.Slots && m.HasTranslation() })
	if i < 0 {
		return
	}
	if rule := plural.Infer(f.Language, len(f.Messages[i].Forms)); rule != nil {
		f.Rule = rule
	}
	c.report(nil, errfmt.Errorf("the Plural-Forms header cannot be used, so the plural forms are read by %q; check them", f.Rule))
}

func slotText(m *catfile.Message, slot int) string {
	if slot >= len(m.Forms) {
		return ""
	}
	return m.Forms[slot].Text
}

// checkSlots reports the first count for which m will print another form than it did.
func (c *conversion) checkSlots(m *catfile.Message, l *layout, exact []uint64, hasExact bool) {
	if !m.IsLive() {
		return
	}
	for _, n := range l.odd[len(exact):] {
		slot, _ := l.rule.Slot(n)
		if slotText(m, slot) != slotText(m, l.slotOf[plural.CategoryOf(c.file.Language, n)]) {
			c.reportCount(m, n)
			return
		}
	}
	for slot, samples := range l.samples {
		if !hasExact && len(samples) > 0 && slotText(m, slot) == "" && slotText(m, l.catchAll()) != "" {
			c.reportCount(m, samples[0]) // go-i18n falls back to "other"
			return
		}
	}
}

func (c *conversion) reportCount(m *catfile.Message, n uint64) {
	c.report(m, errfmt.Errorf("the new format picks another plural form for the count %d; check the translation", n))
}

func (c *conversion) formsOfSlots(m *catfile.Message, l *layout, exact []uint64, hasExact bool) (forms []catfile.Form) {
	lang, other := c.file.Language, slotText(m, l.catchAll())
	for _, n := range exact {
		slot, _ := l.rule.Slot(n)
		if text := slotText(m, slot); text != slotText(m, l.slotOf[plural.CategoryOf(lang, n)]) {
			forms = append(forms, catfile.Form{Text: text, When: []catfile.Condition{{Arg: catfile.TheCount, Test: catfile.Equal, N: int(n)}}})
		}
	}
	for _, category := range plural.Order[:len(plural.Order)-1] {
		slot, ok := l.slotOf[category]
		text := slotText(m, slot)
		switch {
		case !ok, text == "" && (!hasExact || l.spare[slot] == category):
		case hasExact && !gotextjson.Compiles(lang, category) &&
			(text == other || l.spare[slot] == category && len(lost([]catfile.Form{{Text: text}}, forms)) == 0):
		default:
			forms = append(forms, catfile.FormFor(category, text))
		}
	}
	return append(forms, catfile.Form{Text: other})
}

// keepCategories leaves m one form for each category of its count. The
// samples are those of the language's own rule.
func (c *conversion) keepCategories(m *catfile.Message, samples [][]uint64) {
	if len(m.Forms) == 1 && len(m.Forms[0].When) == 0 {
		return
	}
	s := selector{c.file.Language, m, validate.SignatureOf(m).Count}
	used := plural.Categories(s.lang)
	texts := map[plural.Category]string{}
	for _, category := range plural.Order {
		texts[category], _ = s.ofCategory(category)
		if slot := slices.Index(used, category); slot >= 0 {
			texts[category] = s.usual(samples[slot], func(n uint64) bool { return plural.CategoryOf(s.lang, n) == category })
		}
	}
	var forms []catfile.Form
	for _, category := range plural.Order {
		if texts[category] != "" {
			forms = append(forms, catfile.FormFor(category, texts[category]))
		}
	}
	for _, n := range s.named() {
		if m.IsLive() && s.ofCount(n) != texts[plural.CategoryOf(s.lang, n)] {
			c.reportCount(m, n)
			break
		}
	}
	c.setForms(m, forms, false)
}
