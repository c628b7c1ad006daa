package match

// A shape is what the parser needs to know of a reading, to compare it with
// another and to build a larger one on it.
type shape struct {
	explained int    // the bytes that known wording accounts for
	values    uint64 // a sum over the spans of all values, to tell whether readings agree
	depth     int    // of the chain; 0 for an unknown text

	start, end edge

	hasProse       bool // a value is prose, so this may be a message that we do not know
	mayBeName      bool // it is a word or two and no more, as "permission denied" is
	hasLongMessage bool // the wording of one of its messages has several lines
}

// An edge is what a reading has at its start or its end. Only wording shows that
// the message stops there.
type edge uint8

const (
	wording      edge = iota // or a number or a quoted value, whose end is as plain
	freeValue                // the "a" of "cannot open a"
	valueInDoubt             // a free value that may be longer or shorter than we take it
	unknownText              // the "toml: " of "toml: bad key"
)

func (s *shape) isKnown() bool { return s.depth > 0 }

// add counts the shape of a part, which stands at a span, into that of the whole.
func (s *shape) add(part shape, whole, at span) {
	s.explained += part.explained
	s.values += part.values
	s.depth = max(s.depth, part.depth+1)
	s.hasProse = s.hasProse || part.hasProse
	s.hasLongMessage = s.hasLongMessage || part.hasLongMessage
	if at.start == whole.start {
		s.start = max(s.start, part.start)
	}
	if at.end == whole.end {
		s.end = max(s.end, part.end)
	}
}

// spanSum returns a number for the span of a value. Sums of different spans
// are as good as never equal. Values that touch add up to the one that they
// make together, so "no name %s%s" agrees with "no name %s".
func spanSum(at span) uint64 { return scramble(at.end) - scramble(at.start) }

func scramble(pos int) uint64 {
	const goldenRatio = 0x9e3779b97f4a7c15
	n := uint64(pos) * goldenRatio
	n = (n ^ n>>29) * goldenRatio
	return n ^ n>>32
}
