package match

import (
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/chain"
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

// A Search is the memory for matching one text. It can be used again.
type Search struct {
	Text
	cause    [1]Cause
	steps    int // what is left of its budget
	splitter splitter
	readings [2]reading
	message  smallMessage
}

// Clear drops what s holds of errors.
func (s *Search) Clear() { s.Text, s.cause, s.message.args = Text{}, [1]Cause{}, [3]any{} }

// Find calls use with the messages that the text of s can have been made from,
// until use returns true. They differ in their verbs alone. There are none if
// it matches no format, or if the most specific match is ambiguous.
//
// A value is a *format.Frozen. An error is one of the text's causes, or else a
// *Text. With whole, the text is all of an error that wraps nothing. The
// message is valid only during the call of use.
func (m Matcher) Find(s *Search, whole bool, use func(*chain.Message) bool) bool {
	t := &s.Text
	s.steps = 4096 + 64*len(t.Text)
	readings := m.read(s.readings[:0], &s.splitter, t, &s.steps, true)
	if len(readings) == 0 && t.hasDoubtfulCause() {
		t = &Text{Text: t.Text}
		readings = m.read(readings, &s.splitter, t, &s.steps, true)
	}
	if len(t.Causes) == 0 {
		if op, rank := m.flattenedOperation(t); op != nil && (len(readings) == 0 || rank >= readings[0].rank) && use(op) {
			return true
		}
	}
	best := mostSpecific(readings, whole)
	for i := 0; i < len(best) && s.steps > 0; i++ {
		if best[i].fill(&s.message, t); use(&s.message.Message) {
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
func (m Matcher) read(readings []reading, s *splitter, t *Text, steps *int, decide bool) []reading {
	var room [8]*pattern
	s.text, s.steps = t, steps
	for _, p := range m.candidates(room[:0], t, steps) {
		s.pattern, s.found, s.others = p, 0, nil
		if s.from(0, 0); s.found == 0 {
			continue
		}
		readings = append(readings, reading{})
		r := &readings[len(readings)-1]
		r.pattern, r.split = p, s.first
		if s.found > 1 && decide {
			chosen, ok := s.choose(func(part *Text) bool { return m.isKnown(part, steps) })
			if r.ambiguous = !ok; ok {
				r.split = chosen
			}
		}
		r.rank = r.specificity(t)
		for i := len(readings) - 1; i > 0 && readings[i-1].rank < readings[i].rank; i-- {
			readings[i-1], readings[i] = readings[i], readings[i-1]
		}
	}
	return readings
}

// specificity is the pattern's score, less for what makes this reading of t unlikely.
func (r *reading) specificity(t *Text) int {
	taken := r.split[:len(r.captures)]
	for _, cause := range t.Causes {
		if !slices.ContainsFunc(taken, func(at span) bool { return int(at.start) <= cause.Start && cause.End <= int(at.end) }) {
			return 0 // the pattern takes the cause for words of its own
		}
	}
	if len(taken) == 0 {
		return r.score
	}
	if first := &r.captures[0]; first.Text == "" && first.isFree() && !first.isError && strings.Contains(t.Text[:taken[0].end], ": ") {
		return 0 // the value is more likely the outer part of a chain
	}
	if last := taken[len(taken)-1]; last.start == last.end {
		return r.score - 1 // a format without that value fits better
	}
	return r.score
}

func (m Matcher) candidates(found []*pattern, t *Text, steps *int) []*pattern {
	text := t.Text
	if text == "" {
		return nil
	}
	for _, x := range m {
		found = x.leading[text[0]].appendCandidates(found, text)
	}
	for i, causes := 0, t.Causes; ; {
		if len(causes) > 0 && i >= causes[0].Start {
			i, causes = max(i, causes[0].End), causes[1:]
			continue
		}
		space := strings.IndexByte(text[i:], ' ')
		if i += space + 1; space < 0 || i == len(text) {
			break
		}
		for _, x := range m {
			if n := x.inner[text[i]]; n != nil {
				found = n.appendCandidates(found, text[i:])
			}
		}
	}
	if *steps -= len(text) / 4; len(found) >= maxCandidates {
		*steps = 0
		return nil
	}
	for _, x := range m {
		found = append(found, x.unkeyed...)
	}
	return found
}

func (m Matcher) isKnown(t *Text, steps *int) bool {
	if len(t.Causes) > 0 || m.IsExact(t.Text) {
		return true
	}
	if op, _ := m.flattenedOperation(t); op != nil {
		return true
	}
	return *steps > 0 && slices.ContainsFunc(m.read(nil, new(splitter), t, steps, false), func(r reading) bool { return r.rank > 0 })
}

// mostSpecific returns the leading readings if they agree, and otherwise none.
func mostSpecific(readings []reading, whole bool) []reading {
	if len(readings) == 1 && !readings[0].ambiguous {
		return readings
	}
	n, unwrapped, valuesOnly := 0, false, false
	for ; n < len(readings) && readings[n].rank == readings[0].rank; n++ {
		if readings[n].ambiguous || n > 0 && !readings[n].splitsAs(&readings[0]) {
			return nil
		}
		unwrapped, valuesOnly = unwrapped || !readings[n].wraps, valuesOnly || !readings[n].hasCause
	}
	// An error that wraps nothing was made by %w only if it was copied as text,
	// which is no likelier than a value that looks like a cause.
	for i := n; whole && !unwrapped && i < len(readings); i++ {
		if !readings[i].wraps && readings[i].rank > 0 {
			return nil
		}
	}
	// What one format takes for a value is not translated as another's error,
	// unless that has %w and there is a cause.
	best := readings[:0]
	for i := range readings[:n] {
		if r := &readings[i]; !valuesOnly || !r.hasCause || r.wraps && !whole {
			if best = append(best, *r); r.wraps {
				best[0], best[len(best)-1] = best[len(best)-1], best[0]
			}
		}
	}
	return best
}

func (r *reading) splitsAs(other *reading) bool {
	return slices.Equal(r.split[:len(r.captures)], other.split[:len(other.captures)])
}
