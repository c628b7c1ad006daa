package match

import (
	"cmp"
	"sort"
	"strings"

	"github.com/errlingo/errlingo/internal/words"
)

// A span is a part of the text that is being read.
type span struct{ start, end int }

func (s span) contains(other span) bool { return s.start <= other.start && other.end <= s.end }

// Limits on fitting one pattern to one span. They keep that from depending on the span's length.
const (
	maxTries      = 256
	maxInnerValue = 8 << 10 // the bytes of a value that is not the last
)

// A splitter tries the ways in which a pattern's literal text and verbs fit a
// span, shortest values first, and keeps the best.
type splitter struct {
	*parser
	pattern *pattern
	whole   span

	current [maxCaptures]span // by capture
	tries   int
	best    Choice // with no pattern until there is one
	support support
}

// splitFrom tries each way to go on from capture i, whose literal starts at pos.
func (s *splitter) splitFrom(i, pos int) {
	text, captures := s.text[:s.whole.end], s.pattern.captures
	if i == len(captures) {
		if text[pos:] == s.pattern.tail {
			s.consider(s.current[:i])
		}
		return
	}
	c := &captures[i]
	if !strings.HasPrefix(text[pos:], c.Text) {
		return
	}
	start := pos + len(c.Text)
	if i == len(captures)-1 {
		at := span{start, len(text) - len(c.after)}
		if at.start <= at.end && c.reach(text[start:]) >= at.end-at.start {
			s.try(i, at)
		}
		return
	}
	room := text[start:min(start+maxInnerValue, len(text))]
	room = room[:min(c.reach(room)+len(c.after), len(room))]
	for size, ends := 0, 0; size <= len(room) && s.tries < maxTries; size, ends = size+1, ends+1 {
		skip := strings.Index(room[size:], c.after)
		if skip < 0 {
			return
		}
		size += skip
		// A chain has a colon at each level, so the search must end early in a deep one.
		if c.refusesJoints(s.pattern) && hasJoint(room[:size]) && !isEnclosed(room[:size]) {
			return
		}
		s.try(i, span{start, start + size})
		if c.endsAtColon && (s.isSettled(i, start+size) || ends == maxColonsInValue) {
			return
		}
	}
}

func (s *splitter) try(i int, at span) {
	s.tries++
	c, value := &s.pattern.captures[i], s.text[at.start:at.end]
	if !c.prints(value) && !c.mayDropQuotes || !s.respectsCauses(c, at) {
		return
	}
	for j, earlier := range s.pattern.captures[:i] {
		if earlier.index == c.index && earlier.Spec == c.Spec && s.text[s.current[j].start:s.current[j].end] != value {
			return // "%[1]s ... %[1]s" prints one text twice
		}
	}
	s.current[i] = at
	s.splitFrom(i+1, at.end)
}

// consider keeps a split if it is the best so far, and as a rival if it is as good.
func (s *splitter) consider(split []span) {
	c, ok := s.weigh(s.pattern, s.whole, split)
	support := s.supportOf(&c)
	if !ok || support == refuted {
		return
	}
	order := cmp.Or(
		cmp.Compare(c.explained, s.best.explained),
		trueFirst(c.hasProse, s.best.hasProse),
		cmp.Compare(support, s.support),
	)
	switch {
	case s.best.pattern == nil:
		s.best, s.support = c, support
	case order == 0, c.hasProse && s.support != shown && s.best.hasPhraseAtColon():
		s.best.rivals = append(s.best.rivals, c.cuts)
	case order > 0:
		if c.mayTakeInError() {
			c.rivals = append(s.best.rivals, s.best.cuts)
		}
		s.best, s.support = c, support
	}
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
		if !at.contains(cause.span()) || words.HasLetter(text[pos:cause.Start]) {
			return false
		}
		pos = cause.End
	}
	return len(causes) > 1 && !words.HasLetter(text[pos:at.end])
}

// causesTouching returns those of causes that overlap at.
func causesTouching(causes []Cause, at span) []Cause {
	first := sort.Search(len(causes), func(i int) bool { return causes[i].End > at.start })
	end := sort.Search(len(causes), func(i int) bool { return causes[i].Start >= at.end })
	return causes[first:max(first, end)]
}
