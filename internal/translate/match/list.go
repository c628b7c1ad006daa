package match

import (
	"cmp"
	"slices"
	"sort"
	"strings"
	"unicode/utf8"

	"github.com/errlingo/errlingo/internal/words"
)

// The joints of a text are the places where one error may end and another start.
// None lies within a cause or within quotes.
type joints struct {
	separators []span // line breaks and "; "
	colons     []span // ": "
	commas     []span // and the other marks that may part a list, and are common in values too
}

func findJoints(text string, causes []Cause) (j joints) {
	for i := 0; i < len(text); i++ {
		if len(causes) > 0 && i >= causes[0].Start {
			i = max(i, causes[0].End) - 1
			causes = causes[1:]
			continue
		}
		if 'a' <= text[i] && text[i] <= 'z' {
			continue
		}
		switch rest := text[i:]; text[i] {
		case '"', '\'':
			i += max(quotationAt(text, i)-1, 0)
		case '\r', '\n':
			at := span{i, len(text) - len(strings.TrimLeft(rest, "\r\n"))}
			j.separators = append(j.separators, at)
			i = at.end - 1
		case ';':
			if strings.HasPrefix(rest, "; ") {
				j.separators = append(j.separators, span{i, i + len("; ")})
			} else {
				j.commas = append(j.commas, span{i, i + 1})
			}
		case ',':
			j.commas = append(j.commas, span{i, len(text) - len(strings.TrimPrefix(rest[1:], " "))})
		case '|':
			if strings.HasSuffix(text[:i], " ") && strings.HasPrefix(rest, "| ") {
				j.commas = append(j.commas, span{i - 1, i + len("| ")})
			}
		case ':':
			if space, size := utf8.DecodeRuneInString(rest[1:]); space == ' ' || space == '\u00a0' {
				j.colons = append(j.colons, span{i, i + 1 + size})
			}
		}
	}
	return j
}

// quotationAt returns the length of the quoted string at text[i], or 0 if the
// quote is an apostrophe, or has no partner that ends a word.
func quotationAt(text string, i int) int {
	if !words.OpensQuote(text, i) {
		return 0
	}
	end := i + words.QuotedLen(text[i:])
	if end < len(text) && strings.IndexByte(" \r\n)]}:;,.?!", text[end]) < 0 {
		return 0
	}
	return end - i
}

// maxJointsInItem is how many joints are tried as the end of a list's item or
// of a chain's head, since a message may have some of its own.
const maxJointsInItem = 4

func (j *joints) separatorsIn(at span) []span { return firstWithin(j.separators, at) }
func (j *joints) colonsIn(at span) []span     { return firstWithin(j.colons, at) }
func (j *joints) commasIn(at span) []span     { return firstWithin(j.commas, at) }

// firstWithin returns the first few of joints that have some of at on both sides.
func firstWithin(joints []span, at span) []span {
	first := sort.Search(len(joints), func(i int) bool { return joints[i].start > at.start })
	end := first
	for end < len(joints) && end-first < maxJointsInItem && joints[end].end < at.end {
		end++
	}
	return joints[first:end]
}

// messageOrList returns the better of the two readings of a span that has separators.
func (p *parser) messageOrList(at span) *Reading {
	var list, second *Reading
	for _, separator := range p.separatorsIn(at) {
		r, next := p.listAt(at, separator)
		if r != nil && (list == nil || r.explained > list.explained) {
			list, second = r, next
		}
		if r != nil && r.firstItem.isKnown() && !p.mayGoOn(at) {
			break
		}
	}
	message := p.item(at)
	switch {
	case list == nil || !list.isKnown() || message.explained > list.explained:
		return message
	case message.explained < list.explained || areSiblings(list.firstItem, second):
		return list
	}
	return message
}

// mayGoOn reports whether a format with a separator of its own, such as
// "bad key; try %q", may start near the start of a span.
func (p *parser) mayGoOn(at span) bool {
	return slices.ContainsFunc(p.candidates, func(c *pattern) bool {
		return c.hasSeparator && strings.Contains(p.text[at.start:min(at.start+maxInnerValue, at.end)], c.literal(0))
	})
}

// areSiblings tells "load: a\nsave: b", which is two chains, from "sync: a\nb",
// which is one error that wraps a list. Both readings have the same values.
func areSiblings(first, second *Reading) bool {
	isSameMessage := len(first.Choices) > 0 && len(second.Choices) > 0 && first.Choices[0].pattern == second.Choices[0].pattern
	return isSameMessage || first.depth <= second.depth
}

// listAt reads a span as an item, a separator and the rest. It also returns the second item.
func (p *parser) listAt(at, separator span) (list, second *Reading) {
	firstAt, restAt := span{at.start, separator.start}, span{separator.end, at.end}
	first, rest := p.item(firstAt), p.read(restAt)
	second = rest
	if rest.firstItem != nil {
		second = rest.firstItem
	}
	// "cannot open a; b" may be about a file "a; b", and so may "a; b is missing".
	if !second.isKnown() && !IsExcerpt(second.Text) {
		first = first.DoubtingEnd()
	}
	if !first.isKnown() && !IsItemOf(first.Text, second.Text) {
		rest = rest.DoubtingStart()
	}
	list = p.join(at, []cut{{span: firstAt, err: first}, {span: restAt, err: rest}})
	list.depth, list.firstItem = max(first.depth, rest.depth), first
	// A message that wraps this list may have wrapped only its first item: "a: b: c\nd: e".
	if !first.isKnown() || second.depth != 1 {
		list.end = valueInDoubt
	}
	return list, second
}

// IsItemOf reports whether a line is an item under the heading before it, and so
// no part of a value that starts there.
func IsItemOf(heading, line string) bool {
	hasBullet := strings.TrimSpace(line[:indentation(line)]) != ""
	return hasBullet || strings.HasSuffix(heading, ":")
}

// IsExcerpt reports whether a line shows the input that an error is about, as "> 1 | port: a" does.
func IsExcerpt(line string) bool { return strings.IndexAny(line, ">|^") == 0 }

// looseList reads a span as messages that are parted by commas or their like.
// Values have those too, so every item must be a message of several words.
func (p *parser) looseList(at span) (best *Reading) {
	isItem := func(r *Reading) bool { return r.StartsWithMessage() && strings.Contains(r.Text, " ") }
	for _, comma := range p.commasIn(at) {
		firstAt, restAt := span{at.start, comma.start}, span{comma.end, at.end}
		first := p.item(firstAt)
		if !isItem(first) {
			continue
		}
		rest := p.item(restAt)
		if !isItem(rest) || first.end != wording && mayGoOnWithValue(first, cmp.Or(rest.firstItem, rest)) {
			continue
		}
		list := p.join(at, []cut{{span: firstAt, err: first}, {span: restAt, err: rest}})
		list.depth, list.firstItem = max(first.depth, rest.depth), first
		best = mostExplaining(best, list)
	}
	return best
}

// mayGoOnWithValue reports whether next is too loose a message to end the last
// value of first, as in "the server said: bad token, login required".
func mayGoOnWithValue(first, next *Reading) bool {
	if len(next.Choices) == 0 || next.Choices[0].pattern == nil {
		return next.StartsWithValue()
	}
	isSameFormat := len(first.Choices) > 0 && first.Choices[0].pattern == next.Choices[0].pattern
	return !isSameFormat && (next.StartsWithValue() || next.Choices[0].isWeak())
}

// join returns the reading of a span whose parts are Readings, with nothing to translate between them.
func (p *parser) join(at span, parts []cut) *Reading {
	r := &Reading{Text: p.text[at.start:at.end], Causes: p.causesAround(at, parts)}
	for _, part := range parts {
		r.add(part.err.(*Reading).shape, at, part.span)
	}
	return r
}
