package match

import (
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/words"
)

// weigh returns the Choice that one split of a span makes, and reports whether
// each of its arguments will do.
//
// The pattern explains its own wording. Each argument then adds what it explains:
//
//	an error that Unwrap has shown   all of its text
//	a text that is read in turn      what its reading explains
//	one of the source's constants    all of its text
//	a value                          nothing, or its quotes under %q
func (p *parser) weigh(pattern *pattern, at span, split []span) (c Choice, ok bool) {
	c = Choice{pattern: pattern, cuts: make([]cut, len(split))}
	c.explained, c.depth = pattern.wording, 1
	c.mayBeName = len(split) == 0 && pattern.isShort()
	c.hasLongMessage = pattern.hasLineBreak
	// Values go first, since they are cheap to refuse.
	for _, isText := range [...]bool{false, true} {
		for i := range split {
			capture, cut := &pattern.captures[i], &c.cuts[i]
			if capture.isText != isText {
				continue
			}
			cut.span = capture.withoutPadding(p.text, split[i])
			cut.text = p.text[cut.start:cut.end]
			arg, ok := p.weighArgument(pattern, capture, cut)
			if !ok {
				return c, false
			}
			c.add(arg, at, split[i])
		}
	}
	return c, true
}

// weighArgument decides what the cut of a capture is, and notes its error if it is one.
func (p *parser) weighArgument(pattern *pattern, c *capture, cut *cut) (shape, bool) {
	// Unwrap can show that a value is an error where the catalog does not say so.
	isPlainValue := !c.isText && c.isFree() && c.IsBare()
	mayBeCause := c.isText || isPlainValue && !pattern.hasText && c.kind != printf.String
	switch cause := p.causeAt(cut.span); {
	case cause != nil && mayBeCause:
		cut.err = cause
		return shape{explained: len(cut.text), depth: 1}, true
	case isPlainValue && isItems(p.text, cut.span, p.causes):
		cut.err = p.unknown(cut.span)
		return shape{explained: len(cut.text), depth: 1}, true
	case c.isText && cut.text != "":
		return p.weighText(pattern, c, cut)
	case c.isText && c.kind != printf.String: // no error is empty, but a string such as a hint may be
		return shape{}, false
	case c.Words != "" && p.isConstant(c.Words, cut.text):
		return shape{explained: len(cut.text)}, true
	}
	return p.weighValue(pattern, c, cut)
}

// weighText reads an argument that was an error. If it is none that we know, it
// has to pass for a value.
func (p *parser) weighText(pattern *pattern, c *capture, cut *cut) (shape, bool) {
	// What fmt printed for a %w is just the cause, and no more.
	isMoreThanCause := c.Verb == 'w' && len(causesTouching(p.causes, cut.span)) > 0
	if isMoreThanCause && p.isMadeByFmt() {
		return shape{}, false
	}
	r := p.read(cut.span)
	// In a sentence, "error %w" must not take "reading a.txt:3: disk full" for its cause.
	fitsSentence := !c.inSentence || r.StartsWithMessage() && !pattern.repeatsWording(cut.text)
	if !r.isKnown() || !fitsSentence {
		cut.err = p.unknown(cut.span)
		s, ok := p.weighValue(pattern, c, cut)
		s.depth = 1
		return s, ok
	}
	cut.err = r
	s := r.shape
	// Words that go on from a value may as well be part of it. So "%w for %s"
	// yields to any other reading of "cannot open Songs for Ann.mp3".
	if r.end != wording && startsWithWord(c.after) {
		s.explained -= pattern.wording + 1
	}
	return s, true
}

func startsWithWord(literal string) bool {
	return len(literal) > 1 && literal[0] == ' ' && words.HasLetter(literal[1:2])
}

// weighValue reports whether a cut looks like a value of c, and how sure its edges are.
func (p *parser) weighValue(pattern *pattern, c *capture, cut *cut) (shape, bool) {
	if c.Verb == 'q' && c.prints(cut.text) { // as if the quotes stood in the format
		return shape{explained: len(`""`), values: spanSum(span{cut.start + 1, cut.end - 1})}, true
	}
	s := shape{values: spanSum(cut.span)}
	if !c.isFree() && !c.mayDropQuotes {
		return s, true // the splitter has seen that its verb prints it
	}
	s.start, s.end = freeValue, freeValue
	if cut.text == "" {
		return s, c.isFree()
	}
	isShown := c.endsAtColon && p.startsCause(cut.end+len(c.after)) // by Unwrap
	if isShown && pattern.repeatsWording(cut.text) || !isShown && !c.mayHold(pattern, cut.text) {
		return s, false // before the checks below, which read all of a long text
	}
	if c.mayHaveTakenMore(cut.text) {
		s.start, s.end = valueInDoubt, valueInDoubt
	}
	s.hasProse = c.holdsProse(pattern, cut.text)
	return s, true
}

// isConstant reports whether text is one of the source's constants that have the context.
func (p *parser) isConstant(context, text string) bool {
	return slices.ContainsFunc(p.candidates, func(word *pattern) bool {
		return word.message.Context == context && word.message.ID == text
	})
}

// withoutPadding returns the span of an error's text that was printed under "%-70s" or its like.
func (c *capture) withoutPadding(text string, at span) span {
	switch padded := text[at.start:at.end]; {
	case !c.isText || c.Width == printf.None:
	case c.Flags&printf.Minus != 0:
		at.end = at.start + len(strings.TrimRight(padded, " "))
	default:
		at.start = at.end - len(strings.TrimLeft(padded, " "))
	}
	return at
}
