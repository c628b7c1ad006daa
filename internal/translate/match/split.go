package match

import (
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/printf"
)

// A split is the part of a text that each capture of a pattern takes.
type split [maxCaptures]span

type span struct{ start, end int32 }

// maxSplits is the number of splits at which a text counts as ambiguous.
const maxSplits = 64

// A splitter finds the ways in which a pattern can print a text.
type splitter struct {
	*pattern
	text    *Text
	steps   *int // what is left of the search's budget
	current split
	first   split
	others  []split
	found   int
}

// from tries capture i, with the text before it starting at pos.
func (s *splitter) from(i, pos int) {
	text := s.text.Text
	if i == len(s.captures) {
		if text[pos:] == s.tail {
			s.record()
		}
		return
	}
	c := &s.captures[i]
	if !strings.HasPrefix(text[pos:], c.Text) {
		return
	}
	start, next := pos+len(c.Text), s.after(i)
	if i == len(s.captures)-1 {
		if end := len(text) - len(next); end >= start {
			s.try(i, start, end)
		}
		return
	}
	last := s.lastEnd(c, start)
	for end := start; end <= last && *s.steps > 0 && s.found < maxSplits; end++ {
		skip := strings.Index(text[end:min(last+len(next), len(text))], next)
		if skip < 0 {
			*s.steps -= (last - end) / 16
			return
		}
		end, *s.steps = end+skip, *s.steps-skip/16
		s.try(i, start, end)
	}
}

// lastEnd returns how far capture c can reach from start.
func (s *splitter) lastEnd(c *capture, start int) int {
	text := s.text.Text
	if c.Verb == 'q' && c.Width == printf.None && !strings.HasPrefix(text[start:], "[") {
		return start + quotedLen(text[start:])
	}
	if !c.isFree() {
		return start + c.longest(text[start:])
	}
	if !c.isError {
		for _, cause := range s.text.Causes {
			if cause.Start >= start {
				return cause.End
			}
		}
	}
	return len(text)
}

func (s *splitter) try(i, start, end int) {
	c, value := &s.captures[i], s.text.Text[start:end]
	*s.steps -= 1 + len(s.text.Causes)
	if c.isFree() {
		if !s.respectsCauses(c, start, end) || c.isError && value == "" || c.isWord && strings.Contains(value, " ") {
			return
		}
	} else if *s.steps -= len(value) / 16; c.longest(value) < len(value) || !c.accepts(value) {
		return
	}
	for j := range i {
		if earlier := &s.captures[j]; earlier.Arg == c.Arg && earlier.Spec == c.Spec && s.valueAt(s.current[j]) != value {
			return
		}
	}
	s.current[i] = span{int32(start), int32(end)}
	s.from(i+1, end)
}

func (s *splitter) valueAt(at span) string { return s.text.Text[at.start:at.end] }

// respectsCauses reports whether a free capture leaves each cause whole, and
// takes in a cause only if it is an error or is just that cause.
func (s *splitter) respectsCauses(c *capture, start, end int) bool {
	for _, cause := range s.text.Causes {
		switch {
		case cause.End <= start || end <= cause.Start:
		case cause.Start == start && cause.End == end:
		case c.isError && start <= cause.Start && cause.End <= end:
		default:
			return false
		}
	}
	return true
}

func (s *splitter) record() {
	if s.found++; s.found == 1 {
		s.first = s.current
	} else {
		s.others = append(s.others, s.current)
	}
}

// choose picks among several splits. A chain that was flattened to text has a
// colon at each level, so the first split whose errors are known messages is
// taken, unless its values can be split in another way too.
func (s *splitter) choose(isKnown func(*Text) bool) (split, bool) {
	if !s.hasCause || s.found >= maxSplits && len(s.captures) > 2 {
		return split{}, false
	}
	splits := append([]split{s.first}, s.others...)
	for i, candidate := range splits {
		known := true
		for j := range s.captures {
			if at := candidate[j]; s.captures[j].isError && known {
				part, isText := s.text.slice(int(at.start), int(at.end)).(*Text)
				known = !isText || isKnown(part)
			}
		}
		if known {
			return candidate, !slices.ContainsFunc(splits[i+1:], func(other split) bool { return s.sameErrors(&candidate, &other) })
		}
	}
	return split{}, false
}

func (s *splitter) sameErrors(a, b *split) bool {
	for i := range s.captures {
		if s.captures[i].isError && a[i] != b[i] {
			return false
		}
	}
	return true
}
