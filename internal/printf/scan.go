package printf

import (
	"strings"
	"unicode/utf8"
)

// Special values of a width, a precision or an argument's index.
const (
	None = -1
	Star = -2 // the width or precision is an argument
)

// fmt refuses larger widths, precisions and indexes.
const maxNumber = 1_000_000

// Flags is a set of printf flags.
type Flags uint8

// The flags, in the order of flagChars.
const (
	Plus Flags = 1 << iota
	Minus
	Sharp
	Space
	Zero
)

const flagChars = "+-# 0"

// A Spec says how a value is printed.
type Spec struct {
	Verb             rune
	Flags            Flags
	Width, Precision int
}

// Bare returns the Spec of verb with no flags, width or precision.
func Bare(verb rune) Spec { return Spec{Verb: verb, Width: None, Precision: None} }

// IsBare reports whether s has no flags, width or precision.
func (s Spec) IsBare() bool { return s.Flags == 0 && s.Width == None && s.Precision == None }

// A Part is literal text and the directive that follows it, if any.
type Part struct {
	Text string // with %% already turned into %
	Spec
	Arg                    int // index of the value, from 0, or None if there is only Text
	WidthArg, PrecisionArg int // index of the argument that a Star stands for

	// Origin numbers the directives of a source format from 0. In a
	// translation it names the source directive that this one stands for.
	Origin int
	// Needs is zero if the directive prints as its Origin does. Otherwise it
	// holds the kinds of value that the changed directive suits.
	Needs Kind
	// IsCount marks the count of a translation that has plural forms.
	IsCount bool
}

// A Scanner reads a format as package fmt does, without allocating.
type Scanner struct {
	Part Part
	// Directive is the source text of Part's directive, also a malformed one.
	Directive string
	Malformed bool // scanning ended where fmt would print a "%!" complaint
	Indexed   bool // an explicit argument index was seen
	NumArgs   int  // one more than the highest index used so far

	rest       string
	next       int // the argument that the next directive takes
	directives int
	cIndexes   bool // accept C's %2$s
}

// Scan returns a Scanner for format.
func Scan(format string) Scanner { return Scanner{rest: format} }

// Next advances to the next Part and reports whether there is one.
func (s *Scanner) Next() bool {
	text := s.rest
	if text == "" {
		return false
	}
	p := &s.Part
	p.Arg, s.Directive = None, ""
	start := strings.IndexByte(text, '%')
	if start < 0 {
		p.Text, s.rest = text, ""
		return true
	}
	p.Text, s.rest = text[:start], text[start+1:]
	p.Spec = Bare(0)
	ok := s.scanDirective()
	s.Directive = text[start : len(text)-len(s.rest)]
	switch {
	case !ok:
		s.Malformed, s.rest = true, ""
		return false
	case p.Verb == '%':
		p.Text = text[:start+1]
	default:
		p.Arg, p.Origin = s.takeArg(), s.directives
		s.directives++
	}
	return true
}

// AtEnd reports whether Part is the last.
func (s *Scanner) AtEnd() bool { return s.rest == "" }

var isVerb = [256]bool{
	'v': true, 'T': true, 't': true, 'b': true, 'c': true, 'd': true, 'o': true, 'O': true, 'q': true, 'x': true, 'X': true,
	'U': true, 'e': true, 'E': true, 'f': true, 'F': true, 'g': true, 'G': true, 's': true, 'p': true, 'w': true,
}

func (s *Scanner) scanDirective() bool {
	p := &s.Part
	if s.rest != "" && isVerb[s.rest[0]] {
		p.Verb, s.rest = rune(s.rest[0]), s.rest[1:]
		return true
	}
	cIndexed := s.scanCIndex()
	s.scanFlags()
	indexed, ok := s.scanSizes()
	if ok && !indexed {
		indexed, ok = s.scanIndex()
	}
	if !ok || s.rest == "" || p.Width > maxNumber || p.Precision > maxNumber {
		return false
	}
	verb, size := utf8.DecodeRuneInString(s.rest)
	p.Verb, s.rest = verb, s.rest[size:]
	if verb == '%' {
		return !indexed && !cIndexed && !p.HasStar()
	}
	return verb < utf8.RuneSelf && isVerb[verb]
}

func (s *Scanner) scanFlags() {
	for s.rest != "" {
		flag := strings.IndexByte(flagChars, s.rest[0])
		if flag < 0 {
			return
		}
		s.Part.Flags |= 1 << flag
		s.rest = s.rest[1:]
	}
}

// scanSizes reads the width and the precision. It reports whether it has also
// read the index of the verb's value, as in %[2]d.
func (s *Scanner) scanSizes() (indexed, ok bool) {
	p := &s.Part
	indexed, ok = s.scanIndex()
	p.Width = s.scanSize(&p.WidthArg)
	if p.Width == Star {
		indexed = false // the index was the star's
	}
	hasPrecision := len(s.rest) > 1 && s.rest[0] == '.'
	if !ok || indexed && (p.Width != None || hasPrecision) {
		return false, false // fmt refuses %[2]5d and %[2].1f
	}
	if !hasPrecision {
		return indexed, true
	}
	s.rest = s.rest[1:]
	indexed, ok = s.scanIndex()
	p.Precision = s.scanSize(&p.PrecisionArg)
	if p.Precision == None {
		p.Precision = 0 // as in %.f
	}
	return indexed && p.Precision != Star, ok
}

// scanSize reads a number, or a star, whose argument it stores in starArg.
func (s *Scanner) scanSize(starArg *int) int {
	if !strings.HasPrefix(s.rest, "*") {
		return s.scanNumber()
	}
	s.rest = s.rest[1:]
	*starArg = s.takeArg()
	return Star
}

func (s *Scanner) takeArg() int {
	s.next++
	s.NumArgs = max(s.NumArgs, s.next)
	return s.next - 1
}

func (s *Scanner) scanNumber() int {
	n := None
	for s.rest != "" && '0' <= s.rest[0] && s.rest[0] <= '9' {
		n = min(max(n, 0)*10+int(s.rest[0]-'0'), maxNumber+1)
		s.rest = s.rest[1:]
	}
	return n
}

// scanIndex reads the "[2]" of %[2]d.
func (s *Scanner) scanIndex() (found, ok bool) {
	if !strings.HasPrefix(s.rest, "[") {
		return false, true
	}
	s.rest = s.rest[1:]
	return true, s.scanIndexUpTo("]")
}

// scanCIndex reads the "2$" of %2$d, if C's indexes are accepted.
func (s *Scanner) scanCIndex() (found bool) {
	if !s.cIndexes {
		return false
	}
	rest := s.rest
	found = s.scanIndexUpTo("$")
	if !found {
		s.rest = rest
	}
	return found
}

func (s *Scanner) scanIndexUpTo(end string) bool {
	n := s.scanNumber()
	if n < 1 || n > maxNumber || !strings.HasPrefix(s.rest, end) {
		return false
	}
	s.rest = s.rest[len(end):]
	s.next, s.Indexed = n-1, true
	return true
}
