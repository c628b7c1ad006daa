package match

import (
	"cmp"
	"slices"
	"sort"
	"strings"
)

// decide applies the rule to the messages that print a span. It returns nil if the
// best has prose for a value: "failed to %s" is no better for "failed to fetch the
// index" because "failed to fetch %s" will not do.
func (p *parser) decide(at span, choices []Choice) *Reading {
	if len(choices) > 1 {
		choices = p.withoutLookAlikes(at, choices)
		sort.SliceStable(choices, func(i, j int) bool { return compare(choices[i], choices[j]) < 0 })
	}
	best := choices[0]
	if best.hasProse {
		return nil
	}
	choices = slices.DeleteFunc(choices, func(c Choice) bool { return c.hasProse })
	r := &Reading{Text: p.text[at.start:at.end], shape: best.shape}
	if slices.ContainsFunc(choices[1:], best.disagreesWith) {
		r.Causes = p.appendCauses(nil, at, at.start)
		return r
	}
	others := slices.DeleteFunc(choices[1:], func(c Choice) bool { return !c.standsInFor(&best) })
	r.Choices = choices[:1+len(others)]
	r.Causes = p.causesAround(at, best.cuts)
	return r
}

// causesAround returns the causes within at and the errors of cuts, in order.
func (p *parser) causesAround(at span, cuts []cut) (causes []Cause) {
	pos := at.start
	for _, cut := range cuts {
		if cut.err != nil {
			causes = p.appendCauses(causes, span{pos, cut.start}, at.start)
			causes = append(causes, Cause{cut.start - at.start, cut.end - at.start, cut.err})
			pos = cut.end
		}
	}
	return p.appendCauses(causes, span{pos, at.end}, at.start)
}

// compare puts first the choice that explains most. The rest only orders those that tie.
func compare(a, b Choice) int {
	return cmp.Or(
		cmp.Compare(b.explained, a.explained),
		trueFirst(b.hasProse, a.hasProse),
		trueFirst(a.hasTranslation(), b.hasTranslation()),
		cmp.Compare(a.depth, b.depth),                     // "no %s (twice)" before "%v (twice)" of "no %s"
		trueFirst(a.startsWithText(), b.startsWithText()), // "%v (twice)" is around all before it
		cmp.Compare(a.freedom(), b.freedom()),
	)
}

func trueFirst(a, b bool) int {
	switch {
	case a == b:
		return 0
	case a:
		return -1
	}
	return 1
}

func (c *Choice) startsWithText() bool {
	return c.pattern != nil && len(c.cuts) > 0 && c.literal(0) == "" && c.cuts[0].isKnown()
}

func (c *Choice) hasTranslation() bool { return c.pattern == nil || c.isTranslated }

// freedom is lower for a choice that fewer texts would have fitted: a whole
// sentence before one with a constant, and "port %d" before "port %s".
func (c *Choice) freedom() (n int) {
	if c.pattern == nil {
		return 0
	}
	for i := range c.captures {
		n++
		if capture := &c.captures[i]; capture.isFree() && capture.Verb != 'w' {
			n++
		}
	}
	return n
}

// disagreesWith reports whether other is as good as c, and has other values.
// One that nobody has translated takes no translation away.
func (c *Choice) disagreesWith(other Choice) bool {
	isTie := other.explained == c.explained && other.hasTranslation() == c.hasTranslation()
	return isTie && c.pattern != nil && other.pattern != nil && other.values != c.values
}

// standsInFor reports whether c may be printed if best has no translation.
// "no field named %s" may for "no field named title", but "cannot open %s" may
// not for "cannot open the file %s", since "the file" would stay English.
func (c *Choice) standsInFor(best *Choice) bool {
	if c.pattern == nil || c.values == best.values {
		return true
	}
	if best.pattern != nil && c.message.Module != "" && c.message.Module != best.message.Module {
		return false // no call of one module can have printed the words of another
	}
	for i, taken := range c.cuts {
		isValueOfBest := slices.ContainsFunc(best.cuts, func(other cut) bool { return other.span == taken.span })
		capture := &c.captures[i]
		if capture.inSentence && !capture.Constant && !isValueOfBest && strings.Contains(taken.text, " ") {
			return false
		}
	}
	return true
}

// withoutLookAlikes drops the choices that the error itself speaks against,
// where a span is all of an error that wraps nothing, and another choice is left.
func (p *parser) withoutLookAlikes(at span, choices []Choice) []Choice {
	if p.err == nil || len(p.causes) > 0 || at != (span{0, len(p.text)}) {
		return choices
	}
	all := slices.Clone(choices)
	return slices.DeleteFunc(choices, func(c Choice) bool {
		return c.pattern != nil && slices.ContainsFunc(all, func(other Choice) bool { return other.pattern != nil && p.rulesOut(&c, &other) })
	})
}

func (p *parser) rulesOut(c, other *Choice) bool {
	// "%s does not exist" of a file named "file" is not fs.ErrNotExist.
	if c.isShipped && len(c.cuts) == 0 {
		isOwn := !other.isShipped && other.message.Module == "" && other.isTranslated
		return isOwn && len(other.cuts) > 0 && onlyLooksLikeSentinel(p.err, p.text)
	}
	// Of "cannot load %w" and "cannot load %s", the first would have a cause.
	isSameSplit := slices.EqualFunc(c.cuts, other.cuts, func(a, b cut) bool { return a.span == b.span })
	return c.wraps && !other.wraps && other.isTranslated && isSameSplit
}
