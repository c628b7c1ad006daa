package match

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/printf"
)

// maxCaptures is the most directives that a pattern may have.
const maxCaptures = 10

// The letters that a format needs to be told from other text. One that takes
// any text for a value needs more.
const (
	minLetters     = 3
	minLettersFree = 4
)

// A pattern is one English form of a message, ready to be matched.
type pattern struct {
	message  *catfile.Message
	isPlural bool // the form is message.Plural
	numArgs  int

	captures []capture
	tail     string // the text after the last capture
	score    int    // higher for a more specific pattern
	hasCause bool   // a capture is an error
	wraps    bool   // a capture is under %w
}

// A capture is a directive and the text before it.
type capture struct {
	printf.Part
	isError bool
	isWord  bool        // it has no spaces; shipped formats that are also the start of a sentence say so
	kind    printf.Kind // as far as the catalog tells
}

// newPattern returns nil for a form that cannot be matched with confidence.
func newPattern(m *catfile.Message, f printf.Format, isPlural bool) *pattern {
	p := &pattern{message: m, isPlural: isPlural, numArgs: f.NumArgs}
	letters, needed := 0, minLetters
	for _, part := range f.Parts {
		p.tail += part.Text
		p.score += 2 * len(part.Text)
		letters += countLetters(part.Text)
		if part.Arg == printf.None {
			continue
		}
		if part.HasStar() || len(p.captures) == maxCaptures || part.Arg >= maxCaptures {
			return nil
		}
		c := capture{Part: part, kind: printf.Any, isError: part.Verb == 'w'}
		c.Text, p.tail = p.tail, ""
		if part.Arg < len(m.Args) {
			c.kind, c.isError = m.Args[part.Arg].Kind(), c.isError || m.Args[part.Arg].Wrapped
			c.isWord = m.Args[part.Arg].Type == "word"
		}
		c.isError = c.isError && c.LeavesAsIs() && c.PrintsMessage()
		switch {
		case c.isFree():
			needed = minLettersFree
		case c.Verb == 'q':
			p.score += 2*len(`""`) + 1
		default:
			p.score++
		}
		p.hasCause, p.wraps = p.hasCause || c.isError, p.wraps || c.Verb == 'w'
		p.captures = append(p.captures, c)
	}
	if letters < needed {
		return nil
	}
	return p
}

func countLetters(s string) int {
	n := 0
	for _, r := range s {
		if unicode.IsLetter(r) {
			n++
		}
	}
	return n
}

// after returns the text that follows capture i, or for -1 the text before all.
func (p *pattern) after(i int) string {
	if i+1 < len(p.captures) {
		return p.captures[i+1].Text
	}
	return p.tail
}

// isFree reports whether c can print any text at all.
func (c *capture) isFree() bool {
	return c.Verb == 's' || c.Verb == 'w' || c.Verb == 'T' || c.Verb == 'v' && c.kind != printf.Int
}

// longest returns the length of the longest start of s that c could have printed.
func (c *capture) longest(s string) int {
	var chars string
	switch c.Verb {
	case 'd', 'v', 'o', 'b':
		chars = "0123456789+-"
	case 'x', 'X', 'p', 'O':
		chars = "0123456789abcdefABCDEFxXo+-"
	case 'e', 'E', 'f', 'F', 'g', 'G':
		chars = "0123456789.eE+-NaInf"
	case 't':
		chars = "truefals"
	default:
		return len(s)
	}
	for i := range len(s) {
		if strings.IndexByte(chars, s[i]) < 0 && (s[i] != ' ' || c.Width == printf.None && c.Flags&printf.Space == 0) {
			return i
		}
	}
	return len(s)
}

// accepts reports whether c, which is not free, could have printed s.
func (c *capture) accepts(s string) bool {
	if c.Width != printf.None || c.Flags&printf.Space != 0 {
		s = strings.Trim(s, " ")
	}
	switch c.Verb {
	case 'q':
		return isQuoted(s)
	case 'c':
		return utf8.RuneCountInString(s) == 1
	case 'U':
		return strings.HasPrefix(s, "U+") && (c.Flags&printf.Sharp != 0 || !strings.Contains(s, " "))
	case 't':
		return s == "true" || s == "false"
	case 'e', 'E', 'f', 'F', 'g', 'G':
		return s == "NaN" || s == "+Inf" || s == "-Inf" || strings.ContainsAny(s, "0123456789") && !strings.ContainsAny(s, "NaInf")
	}
	if s != "" && (s[0] == '-' || s[0] == '+') {
		s = s[1:]
	}
	return s != "" && strings.IndexByte(s, '+') < 0 && strings.IndexByte(s, '-') < 0
}

// isQuoted reports whether s is a quoted string, or a slice of them.
func isQuoted(s string) bool {
	if len(s) < 2 || s[0] != '[' || s[len(s)-1] != ']' {
		return s != "" && quotedLen(s) == len(s)
	}
	for s = s[1 : len(s)-1]; s != ""; {
		n := quotedLen(s)
		if n == 0 {
			return false
		}
		s = strings.TrimPrefix(s[n:], " ")
	}
	return true
}

// quotedLen returns the length of the quoted string that starts s, or 0.
func quotedLen(s string) int {
	if s == "" || s[0] != '"' && s[0] != '\'' && s[0] != '`' {
		return 0
	}
	for i := 1; i < len(s); i++ {
		if s[i] == s[0] {
			return i + 1
		}
		if s[i] == '\\' && s[0] != '`' {
			i++
		}
	}
	return 0
}

// parser returns how to get a value from the text that c captured, for a
// translation's other verbs and its plural rule.
func (c *capture) parser() func(string) any {
	switch {
	case c.Verb == 'd' || c.Verb == 'v' && c.kind == printf.Int:
		return func(text string) any { return valueOrNil(strconv.Atoi(strings.Trim(text, " "))) }
	case c.Verb == 'q':
		return func(text string) any { return valueOrNil(strconv.Unquote(text)) }
	case c.isFree():
		return func(text string) any { return text }
	}
	return nil
}

func valueOrNil(value any, err error) any {
	if err != nil {
		return nil
	}
	return value
}
