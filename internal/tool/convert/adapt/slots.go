package adapt

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/validate"
	"github.com/errlingo/errlingo/internal/plural"
)

// toSlots serves PO and MO. A count that an =N or a <N singles out gets a slot
// of its own, in the whole file.
func (c *conversion) toSlots() {
	f := c.file
	var plurals []selector
	hasSlots := false
	for _, m := range f.Messages {
		switch {
		case m.Slots:
			hasSlots = true
		case m.IsPlural():
			plurals = append(plurals, selector{f.Language, m, validate.SignatureOf(m).Count})
		}
	}
	if len(plurals) == 0 {
		return
	}
	l := newLayout(f.Language, cmp.Or(f.Rule, plural.For(f.Language)))
	if !hasSlots {
		l = c.withExactSlots(c.withFractionSlot(l, plurals), plurals)
	}
	f.Rule = l.rule
	for _, p := range plurals {
		forms := l.forms(p)
		if odd := l.misses(p, forms); len(odd) > 0 && p.message.IsLive() {
			c.reportCount(p.message, odd[0])
		}
		p.message.Plural = cmp.Or(p.message.Plural, p.message.ID)
		kept := l.saveCategories(p, forms)
		c.setForms(p.message, forms, true, kept...)
	}
}

// forms turns conditional forms into the slots of the rule.
func (l *layout) forms(p selector) []catfile.Form {
	forms := make([]catfile.Form, l.rule.Slots())
	for slot, samples := range l.samples {
		var ok bool
		if category, isSpare := l.spare[slot]; isSpare {
			forms[slot].Text, ok = p.ofCategory(category)
		}
		if !ok && len(samples) > 0 {
			forms[slot].Text = p.usual(samples, func(n uint64) bool { got, _ := l.rule.Slot(n); return got == slot })
		}
		// msgfmt refuses an empty form for "%d lines\n", even Czech's for fractions.
		if id := p.message.ID; forms[slot].Text == "" && len(samples) == 0 && strings.Trim(id, "\n") != id {
			forms[slot].Text, _ = p.ofCategory(plural.Other)
		}
	}
	return forms
}

// misses returns the counts of an =N or a <N for which forms do not say what p does.
func (l *layout) misses(p selector, forms []catfile.Form) (odd []uint64) {
	for _, n := range p.named() {
		if slot, _ := l.rule.Slot(n); forms[slot].Text != p.ofCount(n) {
			odd = append(odd, n)
		}
	}
	return odd
}

// withFractionSlot turns to the language's customary rule with one more slot,
// if that saves a wording.
func (c *conversion) withFractionSlot(l *layout, plurals []selector) *layout {
	rule := plural.Infer(c.file.Language, l.rule.Slots()+1)
	if rule == nil {
		return l
	}
	wider := newLayout(c.file.Language, rule)
	for _, p := range plurals {
		if len(wider.odd) == 0 && len(lost(p.message.Forms, wider.forms(p))) < len(lost(p.message.Forms, l.forms(p))) {
			return wider
		}
	}
	return l
}

func (c *conversion) withExactSlots(l *layout, plurals []selector) *layout {
	var odd []uint64
	for _, p := range plurals {
		odd = append(odd, l.misses(p, l.forms(p))...)
	}
	slices.Sort(odd)
	odd = slices.Compact(odd)
	if len(odd) == 0 {
		return l
	}
	odd = odd[:min(len(odd), maxExact)]
	header := fmt.Sprintf("nplurals=%d; plural=", l.rule.Slots()+len(odd))
	for i, n := range odd {
		header += fmt.Sprintf("n == %d ? %d : ", n, l.rule.Slots()+i)
	}
	_, usual, _ := strings.Cut(l.rule.String(), "; plural=")
	rule, err := plural.Parse(header + usual)
	if err != nil { // over a limit; each message that suffers is reported
		return l
	}
	wider := newLayout(c.file.Language, rule)
	wider.spare = l.spare
	for i, n := range odd {
		wider.samples[l.rule.Slots()+i] = []uint64{n}
	}
	for slot, samples := range l.samples {
		if len(wider.samples[slot]) == 0 {
			wider.samples[slot] = samples
		}
	}
	return wider
}
