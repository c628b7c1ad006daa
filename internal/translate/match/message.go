package match

import (
	"slices"
	"strings"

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
	s := splitter{parser: p, pattern: pattern, whole: at}
	s.splitFrom(0, at.start)
	if s.best.pattern == nil || s.tries >= maxTries && !pattern.isFaint {
		return choices
	}
	return append(choices, s.best)
}

// operation reads a span as an operation of the standard library whose error is
// gone, such as "open a.txt: permission denied".
func (p *parser) operation(at span) (c Choice, ok bool) {
	if len(causesTouching(p.causes, at)) > 0 {
		return c, false
	}
	read, ok := stdlib.ReadHead(p.text[at.start:min(at.start+maxInnerValue, at.end)])
	if !ok {
		return c, false
	}
	head := read // only an operation's head goes to the heap
	causeAt := span{at.start + head.Len, at.end}
	cause := p.read(causeAt)
	if head.NeedsKnownCause && !cause.StartsWithMessage() {
		return c, false
	}
	c.operation, c.explained = &head, head.Len
	for _, value := range head.Values {
		c.explained -= len(value)
	}
	c.cuts = []cut{{span: causeAt, text: cause.Text, err: cause}}
	c.add(cause.shape, at, causeAt)
	return c, true
}
