package convert

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/model"
	"github.com/errlingo/errlingo/internal/plural"
	"github.com/errlingo/errlingo/internal/store"
)

// A slotting turns conditional forms into the slots of one rule.
type slotting struct {
	*layout
	samples [][]uint64
}

func (c *conversion) slotting(rule *plural.Rule) slotting {
	return slotting{newLayout(c.file.Language, rule), rule.Samples()}
}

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
		case m.Plural != "" || slices.ContainsFunc(m.Forms, func(f model.Form) bool { return len(f.When) > 0 }):
			plurals = append(plurals, selector{f.Language, m, store.SignatureOf(m).Count})
		case len(m.Forms) > 1:
			c.setForms(m, m.Forms[:1], false)
		}
	}
	if len(plurals) == 0 {
		return
	}
	s := c.slotting(cmp.Or(f.Rule, plural.For(f.Language)))
	if !hasSlots {
		s = c.withExactSlots(c.withFractionSlot(s, plurals), plurals)
	}
	f.Rule = s.rule
	for _, p := range plurals {
		forms := s.forms(p)
		if odd := s.misses(p, forms); len(odd) > 0 && p.message.IsLive() {
			c.reportCount(p.message, odd[0])
		}
		p.message.Plural = cmp.Or(p.message.Plural, p.message.ID)
		c.setForms(p.message, forms, true)
	}
}

func (s slotting) forms(p selector) []model.Form {
	forms := make([]model.Form, s.rule.Slots())
	for slot, samples := range s.samples {
		var ok bool
		if category, isSpare := s.spare[slot]; isSpare {
			forms[slot].Text, ok = p.ofCategory(category)
		}
		if !ok && len(samples) > 0 {
			forms[slot].Text = p.usual(samples, func(n uint64) bool { got, _ := s.rule.Slot(n); return got == slot })
		}
	}
	return forms
}

// misses returns the counts of an =N or a <N for which forms do not say what p does.
func (s slotting) misses(p selector, forms []model.Form) (odd []uint64) {
	for _, n := range p.named() {
		if slot, _ := s.rule.Slot(n); forms[slot].Text != p.ofCount(n) {
			odd = append(odd, n)
		}
	}
	return odd
}

// withFractionSlot turns to the language's customary rule with one more slot,
// if that saves a wording.
func (c *conversion) withFractionSlot(s slotting, plurals []selector) slotting {
	rule := plural.Infer(c.file.Language, s.rule.Slots()+1)
	if rule == nil {
		return s
	}
	wider := c.slotting(rule)
	for _, p := range plurals {
		if len(wider.odd) == 0 && len(lost(p.message.Forms, wider.forms(p))) < len(lost(p.message.Forms, s.forms(p))) {
			return wider
		}
	}
	return s
}

func (c *conversion) withExactSlots(s slotting, plurals []selector) slotting {
	var odd []uint64
	for _, p := range plurals {
		odd = append(odd, s.misses(p, s.forms(p))...)
	}
	slices.Sort(odd)
	if odd = slices.Compact(odd); len(odd) == 0 {
		return s
	}
	odd = odd[:min(len(odd), maxExact)]
	header := fmt.Sprintf("nplurals=%d; plural=", s.rule.Slots()+len(odd))
	for i, n := range odd {
		header += fmt.Sprintf("n == %d ? %d : ", n, s.rule.Slots()+i)
	}
	_, usual, _ := strings.Cut(s.rule.String(), "; plural=")
	rule, err := plural.Parse(header + usual)
	if err != nil { // over a limit; each message that suffers is reported
		return s
	}
	wider := c.slotting(rule)
	wider.spare = s.spare
	for i, n := range odd {
		wider.samples[s.rule.Slots()+i] = []uint64{n}
	}
	for slot, samples := range s.samples {
		if len(wider.samples[slot]) == 0 {
			wider.samples[slot] = samples
		}
	}
	return wider
}
