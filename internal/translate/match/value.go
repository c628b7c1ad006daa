package match

import (
	"strings"
	"unicode/utf8"

	"github.com/errlingo/errlingo/internal/words"
)

// A position is where a capture stands in its format.
type position struct {
	// inSentence says that a word of the format shares its clause, as in
	// "cannot open %s" and not in "cannot open: %s" or "cannot open '%s'".
	inSentence bool
	// A capture that leads or trails has no word of the format on that side.
	leads, trails bool
	// opener and closer are the quotes or brackets around it, or 0.
	opener, closer rune
}

const (
	clauseEnds = ":;,=\n\t：；，、"
	openers    = "\"'`([{<“„‘«「『（"
	closers    = "\"'`)]}>”“’»」』）"
)

func (p *pattern) positionOf(i int) position {
	at := position{leads: true, trails: true}
	for j, inClause := i, true; j >= 0; j-- {
		literal := p.literal(j)
		end := strings.LastIndexAny(literal, clauseEnds)
		at.inSentence = at.inSentence || inClause && words.HasLetter(literal[max(end, 0):])
		at.leads = at.leads && !words.HasLetter(literal)
		inClause = inClause && end < 0
	}
	for j, inClause := i+1, true; j <= len(p.captures); j++ {
		literal := p.literal(j)
		clause := literal
		if end := strings.IndexAny(literal, clauseEnds); end >= 0 {
			clause = literal[:end]
		}
		at.inSentence = at.inSentence || inClause && words.HasLetter(clause)
		at.trails = at.trails && !words.HasLetter(literal)
		inClause = inClause && clause == literal
	}
	before, _ := utf8.DecodeLastRuneInString(p.literal(i))
	after, _ := utf8.DecodeRuneInString(p.literal(i + 1))
	if isPair(before, after) {
		at.inSentence, at.opener, at.closer = false, before, after
	}
	return at
}

func isPair(opener, closer rune) bool {
	i := strings.IndexRune(openers, opener)
	return i >= 0 && strings.HasPrefix(closers[i:], string(closer)) // each is as long as its partner
}

// mayHold reports whether s looks like a value of c, a free capture of p, and
// not like more of the text around it.
func (c *capture) mayHold(p *pattern, s string) bool {
	switch {
	case c.Type == "word": // shipped formats that also start a sentence say so
		return !strings.Contains(s, " ")
	case c.closer != 0: // "unknown key '%s'" does not read "unknown key 'a' in table 'b'"
		return !closesEarly(s, c.opener, c.closer)
	case isEnclosed(s): // as %v prints a slice
		return true
	case (c.inSentence || !c.isText) && p.repeatsWording(s):
		return false
	case c.leads && strings.HasSuffix(s, ":") && len(s) > len("C:"): // "%s not found" does not read "status: not found"
		return false
	case c.endsAtColon && c.inSentence:
		return !strings.ContainsAny(s, "\n\t")
	case c.inSentence:
		return !c.mustBeOneClause(p) || !hasJoint(s)
	case c.leads:
		return !hasJoint(s)
	case !c.endsAtColon && strings.HasPrefix(c.after, ": "): // a chain is cut at its first colon
		return !strings.Contains(s, ": ")
	}
	return c.isText || !p.isWeak() || !strings.Contains(s, "\n")
}

// refusesJoints reports whether c holds no value that has a joint.
func (c *capture) refusesJoints(p *pattern) bool {
	return c.isFree() && !c.isText && c.closer == 0 && !c.endsAtColon && (c.leads || c.inSentence && c.mustBeOneClause(p))
}

// mayHaveTakenMore reports whether the free value s may hold some of the text around
// its message: other errors, or the end of a bracket or quotation that the message is in.
func (c *capture) mayHaveTakenMore(s string) bool {
	if strings.HasSuffix(c.Text, "\n") || isEnclosed(s) {
		return false // a value on lines of its own, such as source code, has all that follows
	}
	lines := strings.TrimRight(s, "\n")
	closes, _ := words.Unpaired(s)
	return closes && words.HasLetter(s) || words.HasSeparator(lines) && hasJoint(lines)
}

// holdsProse reports whether s, which c may hold, would put prose into the sentence of p.
func (c *capture) holdsProse(p *pattern, s string) bool {
	// An error's text is prose. It will do if more than a word or two, or a bracket, shows where it ends.
	isSetOff := c.isText && (!p.isShort() || strings.HasPrefix(c.after, " ("))
	return c.inSentence && !isSetOff && !isEnclosed(s) && p.isProse(s)
}

// mustBeOneClause reports whether too little wording stands around c to show
// where its value ends. "cannot open %s" does not read "cannot open a: timeout".
func (c *capture) mustBeOneClause(p *pattern) bool { return c.leads || c.trails || p.isShort() }

// hasJoint reports whether s has what joins the errors of a chain or a list.
// Within braces or quotes, as in "struct { A int; B int }", only a line break or a tab does.
func hasJoint(s string) bool {
	braces := 0
	for i := 0; i < len(s); i++ {
		switch s[i] {
		case '\n', '\t':
			return true
		case '"', '\'', '`':
			i += max(quotationAt(s, i)-1, 0)
		case '{':
			braces++
		case '}':
			braces = max(braces-1, 0)
		case ':', ';':
			if braces == 0 && strings.HasPrefix(s[i+1:], " ") {
				return true
			}
		}
	}
	return false
}

// repeatsWording catches lists with any separator: "cannot open a | cannot open b".
func (p *pattern) repeatsWording(s string) bool {
	if !strings.Contains(s, " ") {
		return false
	}
	for i := range len(p.captures) + 1 {
		literal := p.literal(i)
		if strings.Contains(literal, " ") && words.HasLetter(literal) && strings.Contains(s, literal) {
			return true
		}
	}
	return false
}

// isEnclosed reports whether s is all within one pair of quotes or brackets.
func isEnclosed(s string) bool {
	if len(s) < 2 {
		return false
	}
	opener, closer := rune(s[0]), rune(s[len(s)-1])
	if opener == closer {
		return words.QuotedLen(s) == len(s)
	}
	return isPair(opener, closer) && !closesEarly(s[1:len(s)-1], opener, closer)
}

// closesEarly reports whether s, which follows opener, has the closer that ends it.
func closesEarly(s string, opener, closer rune) bool {
	if opener == closer {
		return quoteEndsEarly(s, byte(closer))
	}
	depth, quotedEnd := 0, 0
	for i, r := range s {
		switch {
		case i < quotedEnd: // as in <printf "a -> b">
		case r == '"':
			quotedEnd = i + words.QuotedLen(s[i:])
		case r == opener:
			depth++
		case r == closer && depth > 0:
			depth--
		case r == closer && i+1 < len(s):
			return true
		}
	}
	return false
}

// quoteEndsEarly reports whether s ends one quotation and starts another, as
// "a' in table 'b" does. The apostrophes of "it's the kids' room" do not, and
// nor does "a', 'b", which is how a list is put between a format's quotes.
func quoteEndsEarly(s string, quote byte) bool {
	isNested, hasEnded := false, false
	for i := range len(s) {
		startsWord := i > 0 && strings.IndexByte(" \n([{=", s[i-1]) >= 0
		endsWord := i+1 < len(s) && strings.IndexByte(" \n:;,.)]", s[i+1]) >= 0
		switch {
		case s[i] != quote:
		case startsWord && hasEnded:
			return !strings.HasSuffix(s[:i], string(quote)+", ") || quoteEndsEarly(s[i+1:], quote)
		case startsWord && !isNested:
			isNested = true
		case endsWord && isNested:
			isNested = false
		case endsWord:
			hasEnded = true
		}
	}
	return false
}
