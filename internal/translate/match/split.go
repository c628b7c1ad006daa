package match

import (
	"sort"
	"strings"
)

// A span is a part of the text that is being read.
type span struct{ start, end int }

func (s span) contains(other span) bool { return s.start <= other.start && other.end <= s.end }

// Limits on fitting one pattern to one span. They keep that from depending on the span's length.
const (
	maxTries      = 256
	maxInnerValue = 8 << 10 // the bytes of a value that is not the last
)

// A splitter finds the ways in which a pattern's literal text and verbs fit a
// span. What the free captures may hold is left to [parser.weigh].
type splitter struct {
	*pattern
	text    string // up to the end of the span
	causes  []Cause
	tries   int
	current [maxCaptures]span
}

// appendSplits appends, for each way to go on from capture i whose literal
// starts at pos, the spans of all captures.
func (s *splitter) appendSplits(splits []span, i, pos int) []span {
	if i == len(s.captures) {
		if s.text[pos:] == s.tail {
			splits = append(splits, s.current[:i]...)
		}
		return splits
	}
	c := &s.captures[i]
	if !strings.HasPrefix(s.text[pos:], c.Text) {
		return splits
	}
	start, next := pos+len(c.Text), s.literal(i+1)
	if i == len(s.captures)-1 {
		at := span{start, len(s.text) - len(next)}
		if at.start <= at.end && c.reach(s.text[start:]) >= at.end-at.start {
			splits = s.try(splits, i, at)
		}
		return splits
	}
	room := s.text[start:min(start+maxInnerValue, len(s.text))]
	room = room[:min(c.reach(room)+len(next), len(room))]
	for size := 0; size <= len(room) && s.tries < maxTries; size++ {
		skip := strings.Index(room[size:], next)
		if skip < 0 {
			break
		}
		size += skip
		if !c.isText && c.endsAtJoint(s.pattern) && hasJoint(room[:size]) && !isEnclosed(room[:size]) {
			break // no longer value will do either, and a chain has a joint at each level
		}
		splits = s.try(splits, i, span{start, start + size})
	}
	return splits
}

// endsAtJoint reports whether mayHold refuses every value of c that has a joint.
func (c *capture) endsAtJoint(p *pattern) bool {
	return c.isFree() && c.closer == 0 && (c.leads || c.inSentence && c.mustBeOneClause(p))
}

func (s *splitter) try(splits []span, i int, at span) []span {
	s.tries++
	c, value := &s.captures[i], s.text[at.start:at.end]
	if !c.isFree() && !c.mayDropQuotes && !c.prints(value) || !s.respectsCauses(c, at) {
		return splits
	}
	for j := range i {
		earlier := &s.captures[j]
		if earlier.index == c.index && earlier.Spec == c.Spec && s.text[s.current[j].start:s.current[j].end] != value {
			return splits
		}
	}
	s.current[i] = at
	return s.appendSplits(splits, i+1, at.end)
}

// respectsCauses reports whether a capture leaves each cause whole, and takes
// one in only if it is for an error's text, is just that cause, or is a list of them.
func (s *splitter) respectsCauses(c *capture, at span) bool {
	touched := causesTouching(s.causes, at)
	switch {
	case len(touched) == 0:
		return true
	case c.isText:
		return at.contains(touched[0].span()) && at.contains(touched[len(touched)-1].span())
	}
	return touched[0].span() == at || c.isFree() && c.IsBare() && isItems(s.text, at, touched)
}

// isItems reports whether a span of text is several causes and no other word, as
// is the string that go-multierror passes to "%d errors occurred:\n\t%s\n\n".
func isItems(text string, at span, causes []Cause) bool {
	causes, pos := causesTouching(causes, at), at.start
	for _, cause := range causes {
		if !at.contains(cause.span()) || hasLetter(text[pos:cause.Start]) {
			return false
		}
		pos = cause.End
	}
	return len(causes) > 1 && !hasLetter(text[pos:at.end])
}

// causesTouching returns those of causes that overlap at.
func causesTouching(causes []Cause, at span) []Cause {
	first := sort.Search(len(causes), func(i int) bool { return causes[i].End > at.start })
	end := sort.Search(len(causes), func(i int) bool { return causes[i].Start >= at.end })
	return causes[first:max(first, end)]
}
