package match

import (
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/format"
)

// A Matcher finds messages in a list of indexes.
type Matcher []*Index

// A reading is a pattern and the one way in which it prints a text.
type reading struct {
	*pattern
	split     split
	rank      int
	ambiguous bool
}

// Find calls use with the messages that t can have been made from, until use
// returns true. They differ in their verbs alone. There are none if t matches
// no format, or if the most specific match is ambiguous.
//
// A value is a *format.Frozen. An error is one of t's causes, or else a *Text.
// With whole, t is all of an error that wraps nothing.
func (m Matcher) Find(t Text, whole bool, use func(*chain.Message) bool) bool {
	if len(t.Text) > MaxText {
		return false
	}
	steps := 4096 + 64*len(t.Text)
	var room [2]reading
	readings := m.read(room[:0], t, &steps, true)
	if len(readings) == 0 && t.hasDoubtfulCause() {
		t.Causes = nil
		readings = m.read(readings, t, &steps, true)
	}
	if len(t.Causes) == 0 {
		if op, rank := m.flattenedOperation(t); op != nil && (len(readings) == 0 || rank >= readings[0].rank) && use(op) {
			return true
		}
	}
	if steps <= 0 {
		return false
	}
	best := mostSpecific(readings, whole)
	for i := range best {
		if use(best[i].messageOf(t)) {
			return true
		}
	}
	return false
}

// IsExact reports whether text is a message that has no values.
func (m Matcher) IsExact(text string) bool {
	for _, x := range m {
		if x.exact[text] {
			return true
		}
	}
	return false
}

// read appends the patterns that can print t, the most specific first.
func (m Matcher) read(readings []reading, t Text, steps *int, decide bool) []reading {
	var room [16]*pattern
	for _, p := range m.candidates(room[:0], t, steps) {
		s := splitter{pattern: p, text: t, steps: steps}
		if s.from(0, 0); s.found == 0 {
			continue
		}
		r := reading{pattern: p, split: s.first, rank: p.score}
		if s.found > 1 && decide {
			chosen, ok := s.choose(func(part Text) bool { return m.isKnown(part, steps) })
			if r.ambiguous = !ok; ok {
				r.split = chosen
			}
		}
		if len(p.captures) > 0 && p.captures[0].Text == "" && p.captures[0].isFree() && !p.captures[0].isError &&
			strings.Contains(s.valueAt(r.split[0]), ": ") {
			r.rank = 0 // the value is more likely the outer part of a chain
		}
		at := len(readings)
		for at > 0 && readings[at-1].rank < r.rank {
			at--
		}
		readings = slices.Insert(readings, at, r)
	}
	return readings
}

func (m Matcher) candidates(found []*pattern, t Text, steps *int) []*pattern {
	text, causes, inWord := t.Text, t.Causes, false
	for i := 0; i < len(text); i++ {
		startsWord := !inWord
		if inWord = isWordByte(text[i]); inWord && startsWord {
			*steps--
			for _, x := range m {
				found = x.keyed.appendCandidates(found, text[i:])
			}
		}
		if len(causes) > 0 && i == causes[0].Start {
			i, causes, inWord = causes[0].End-1, causes[1:], false
		}
	}
	if len(found) >= maxCandidates {
		*steps = 0
		return nil
	}
	for _, x := range m {
		found = append(found, x.unkeyed...)
	}
	return found
}

func (m Matcher) isKnown(t Text, steps *int) bool {
	if len(t.Causes) > 0 || m.IsExact(t.Text) {
		return true
	}
	if op, _ := m.flattenedOperation(t); op != nil {
		return true
	}
	return *steps > 0 && slices.ContainsFunc(m.read(nil, t, steps, false), func(r reading) bool { return r.rank > 0 })
}

// mostSpecific returns the leading readings if they agree, and otherwise none.
func mostSpecific(readings []reading, whole bool) []reading {
	if len(readings) == 0 {
		return nil
	}
	n := 0
	for ; n < len(readings) && readings[n].rank == readings[0].rank; n++ {
		if readings[n].ambiguous || readings[n].split != readings[0].split {
			return nil
		}
	}
	best := readings[:n]
	// An error that wraps nothing was made by %w only if it was copied as text,
	// which is no likelier than a value that looks like a cause.
	isUnwrapped := func(r reading) bool { return !r.wraps && r.rank > 0 }
	if whole && !slices.ContainsFunc(best, isUnwrapped) && slices.ContainsFunc(readings[n:], isUnwrapped) {
		return nil
	}
	// What one format takes for a value is not translated as another's error.
	if slices.ContainsFunc(best, func(r reading) bool { return !r.hasCause }) {
		best = slices.DeleteFunc(best, func(r reading) bool { return r.hasCause && (whole || !r.wraps) })
		slices.SortStableFunc(best, func(a, b reading) int { return btoi(b.wraps) - btoi(a.wraps) })
	}
	return best
}

func btoi(b bool) int {
	if b {
		return 1
	}
	return 0
}

// smallMessage lets most messages be made in one allocation.
type smallMessage struct {
	chain.Message
	args   [3]any
	frozen [2]format.Frozen
	texts  [2]format.FrozenText
}

func (r *reading) messageOf(t Text) *chain.Message {
	m := &smallMessage{Message: chain.Message{Text: r.message.ID, Plural: r.message.Plural, IsPlural: r.isPlural}}
	m.Args = slices.Grow(m.args[:0], r.numArgs)[:r.numArgs]
	values := 0
	for i := range r.captures {
		c, start, end := &r.captures[i], int(r.split[i].start), int(r.split[i].end)
		text := t.Text[start:end]
		if m.Args[c.Arg] == nil && (c.isError || r.isUnmarkedCause(c, t, start, end)) {
			m.Args[c.Arg] = t.slice(start, end)
			continue
		}
		frozen, ok := m.Args[c.Arg].(*format.Frozen)
		if !ok {
			if values < len(m.frozen) {
				frozen = &m.frozen[values]
				frozen.Texts = m.texts[values : values : values+1]
			} else {
				frozen = new(format.Frozen)
			}
			if frozen.Value = m.Args[c.Arg]; frozen.Value == nil {
				frozen.Value = c.value(text)
			}
			m.Args[c.Arg], values = frozen, values+1
		}
		frozen.Texts = append(frozen.Texts, format.FrozenText{Origin: c.Origin, Text: text})
	}
	return &m.Message
}

// isUnmarkedCause reports whether Unwrap shows a capture to be an error,
// although the catalog does not say so.
func (r *reading) isUnmarkedCause(c *capture, t Text, start, end int) bool {
	return !r.hasCause && c.isFree() && c.IsBare() && c.kind != format.String &&
		slices.ContainsFunc(t.Causes, func(cause Cause) bool { return cause.Start == start && cause.End == end })
}
