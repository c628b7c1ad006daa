package match

import (
	"cmp"
	"slices"
	"sort"
	"strings"

	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/translate/stdlib"
)

// message returns the reading of a span as one message with words of its own, or nil.
func (p *parser) message(at span) *Reading {
	var choices []Choice
	for _, pattern := range p.candidates {
		if !pattern.isFaint && p.mayRead(pattern, at) {
			choices = p.appendChoice(choices, pattern, at)
		}
	}
	if c, ok := p.operation(at); ok && !slices.ContainsFunc(choices, c.isSpelledOutBy) {
		choices = append([]Choice{c}, choices...)
	}
	if len(choices) == 0 {
		return nil
	}
	return p.decide(at, choices)
}

// isSpelledOutBy reports whether all of an operation's head is the wording of a
// program's own message, as with "read config: %v".
func (c *Choice) isSpelledOutBy(own Choice) bool {
	return !own.isShipped && own.isTranslated && len(own.cuts) > 0 && own.cuts[0].start >= c.cuts[0].start
}

// mayRead is the quick part of whether a pattern reads a span.
func (p *parser) mayRead(pattern *pattern, at span) bool {
	text, context := p.text[at.start:at.end], pattern.message.Context
	isInContext := context == "" || context == p.context && len(text) == len(p.text)
	return isInContext && strings.HasPrefix(text, pattern.literal(0)) && strings.HasSuffix(text, pattern.tail)
}

// appendChoice appends the best way in which a pattern prints a span, if there is one.
func (p *parser) appendChoice(choices []Choice, pattern *pattern, at span) []Choice {
	if len(pattern.captures) == 0 {
		if at.end-at.start != len(pattern.tail) {
			return choices
		}
		c, _ := p.weigh(pattern, at, nil)
		return append(choices, c)
	}
	s := splitter{pattern: pattern, text: p.text[:at.end], causes: p.causes}
	splits := s.appendSplits(nil, 0, at.start)
	if s.tries >= maxTries && !pattern.isFaint {
		return choices
	}
	var best Choice
	for split := range slices.Chunk(splits, len(pattern.captures)) {
		switch c, ok := p.weigh(pattern, at, split); {
		case !ok:
		case best.pattern == nil || c.explained > best.explained:
			best = c
		case c.explained == best.explained:
			best.rivals = append(best.rivals, c.cuts)
		}
	}
	if best.pattern == nil {
		return choices
	}
	return append(choices, best)
}

// weigh reads the arguments of one split, and reports whether they will do.
func (p *parser) weigh(pattern *pattern, at span, split []span) (c Choice, ok bool) {
	c = Choice{pattern: pattern, cuts: make([]cut, len(split))}
	c.explained, c.depth = pattern.wording, 1
	c.mayBeName = len(split) == 0 && pattern.isShort()
	c.hasLongMessage = pattern.hasLineBreak
	// Values go first, since they are cheap to refuse.
	for _, isText := range [...]bool{false, true} {
		for i := range split {
			if pattern.captures[i].isText != isText {
				continue
			}
			c.cuts[i] = cut{span: split[i], text: p.text[split[i].start:split[i].end]}
			arg, ok := p.argument(pattern, &pattern.captures[i], &c.cuts[i])
			if !ok {
				return c, false
			}
			c.add(arg, at, split[i])
		}
	}
	return c, true
}

// add counts the shape of a part into that of the whole.
func (s *shape) add(part shape, whole, at span) {
	s.explained += part.explained
	s.values += part.values
	s.depth = max(s.depth, part.depth+1)
	s.hasLongMessage = s.hasLongMessage || part.hasLongMessage
	s.openStart = s.openStart || at.start == whole.start && part.openStart
	s.openEnd = s.openEnd || at.end == whole.end && part.openEnd
	s.isLabelled = s.isLabelled || at.start == whole.start && part.isLabelled
	s.endsInValue = s.endsInValue || at.end == whole.end && part.endsInValue
	s.endsInDoubt = s.endsInDoubt || at.end == whole.end && part.endsInDoubt
}

// argument completes the cut of a capture, and reports whether it will do.
func (p *parser) argument(pattern *pattern, c *capture, cut *cut) (shape, bool) {
	// Unwrap can show that a value is an error where the catalog does not say so.
	mayBeCause := c.isText || !pattern.hasText && c.isFree() && c.IsBare() && c.kind != printf.String
	if cause := p.causeAt(cut.span); cause != nil && mayBeCause {
		cut.err = cause
		return shape{explained: len(cut.text), depth: 1}, true
	}
	if !c.isText && c.isFree() && c.IsBare() && isItems(p.text, cut.span, p.causes) {
		cut.err = p.unknown(cut.span)
		return shape{explained: len(cut.text), depth: 1}, true
	}
	if c.isText && cut.text == "" && c.kind != printf.String { // a string, such as a hint, may be empty
		return shape{}, false
	}
	if c.isText && cut.text != "" {
		// What fmt printed for a %w is just the cause, and no more.
		isMoreThanCause := c.Verb == 'w' && len(causesTouching(p.causes, cut.span)) > 0
		if isMoreThanCause && p.isMadeByFmt() {
			return shape{}, false
		}
		r := p.read(cut.span)
		// In a sentence, "error %w" must not take "reading a.txt: disk full" for its cause.
		fitsSentence := !c.inSentence || !r.isLabelled && !pattern.repeatsWording(cut.text)
		if r.isKnown() && fitsSentence {
			cut.err = r
			return pattern.weighText(c, r), true
		}
		cut.err = p.unknown(cut.span)
		s, ok := c.value(pattern, cut)
		s.depth = 1
		return s, ok
	}
	if c.Words != "" && p.isWord(c.Words, cut.text) {
		return shape{explained: len(cut.text)}, true
	}
	return c.value(pattern, cut)
}

// weighText returns what r counts for as the text of c. Words that go on from its
// last value may as well be part of that: "%w in %s" yields to any other reading
// of "cannot open Back in Black.mp3".
func (p *pattern) weighText(c *capture, r *Reading) shape {
	s := r.shape
	next, isSpaced := strings.CutPrefix(p.literal(c.Origin+1), " ")
	if r.endsInValue && isSpaced && hasLetter(next[:min(len(next), 1)]) {
		s.explained -= p.wording + 1
	}
	return s
}

func (c *capture) value(pattern *pattern, cut *cut) (shape, bool) {
	switch {
	case c.Verb == 'q' && c.prints(cut.text): // as if the quotes stood in the format
		return shape{explained: len(`""`), values: placeSum(span{cut.start + 1, cut.end - 1})}, true
	case !c.isFree() && !c.mayDropQuotes:
		return shape{values: placeSum(cut.span)}, true
	}
	isOpen := c.inSentence || pattern.isWeak()
	s := shape{values: placeSum(cut.span), openStart: isOpen, openEnd: isOpen, endsInValue: true}
	if cut.text == "" {
		s.explained = -1 // "bad key %q" fits better than "bad key %q%s"
		return s, c.isFree()
	}
	inner := strings.TrimRight(cut.text, "\n")
	s.endsInDoubt = hasSeparator(inner) && hasJoint(inner) && !isEnclosed(cut.text)
	return s, c.mayHold(pattern, cut.text)
}

// isWord reports whether text is one of the constants that have the context.
func (p *parser) isWord(context, text string) bool {
	return slices.ContainsFunc(p.candidates, func(word *pattern) bool {
		return word.message.Context == context && word.message.ID == text
	})
}

// operation reads a span as an operation of the standard library whose error is
// gone, such as "open a.txt: permission denied".
func (p *parser) operation(at span) (c Choice, ok bool) {
	if len(causesTouching(p.causes, at)) > 0 {
		return c, false
	}
	head, ok := stdlib.ReadHead(p.text[at.start:min(at.start+maxInnerValue, at.end)])
	if !ok {
		return c, false
	}
	causeAt := span{at.start + head.Len, at.end}
	cause := p.read(causeAt)
	if head.NeedsKnownCause && !cause.StartsWithMessage() {
		return c, false
	}
	c.operation = &chain.Message{Text: head.Key, Context: chain.Operation}
	c.explained = head.Len
	for _, value := range head.Values {
		c.operation.Args = append(c.operation.Args, value)
		c.explained -= len(value)
	}
	c.operation.Args = append(c.operation.Args, cause)
	c.cuts = []cut{{span: causeAt, text: cause.Text, err: cause}}
	c.add(cause.shape, at, causeAt)
	return c, true
}

// decide applies the rule to the messages that print a span.
func (p *parser) decide(at span, choices []Choice) *Reading {
	if len(choices) > 1 {
		choices = p.withoutLookAlikes(at, choices)
		sort.SliceStable(choices, func(i, j int) bool { return compare(choices[i], choices[j]) < 0 })
	}
	best := choices[0]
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
		trueFirst(a.hasTranslation(), b.hasTranslation()),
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
