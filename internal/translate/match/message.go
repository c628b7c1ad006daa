package match

import (
	"slices"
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
		case best.pattern == nil, c.explained > best.explained, c.explained == best.explained && best.hasProse && !c.hasProse:
			best = c
		case c.explained == best.explained && c.hasProse == best.hasProse:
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
	s.hasProse = s.hasProse || part.hasProse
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
	s.hasProse = c.holdsProse(pattern, cut.text)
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
