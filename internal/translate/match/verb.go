package match

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/words"
)

// isFree reports whether c can print any text at all.
func (c *capture) isFree() bool {
	return c.Verb == 's' || c.Verb == 'w' || c.Verb == 'T' || c.Verb == 'v' && c.kind != printf.Int
}

func (c *capture) isPadded() bool { return c.Width != printf.None || c.Flags&printf.Space != 0 }

// reach returns the length of the longest start of s that c could have printed.
func (c *capture) reach(s string) int {
	var chars string
	switch {
	case c.isFree():
		return len(s)
	case c.Verb == 'q' && c.IsBare() && words.QuotedLen(s) > 0:
		return words.QuotedLen(s)
	case strings.ContainsRune("dvob", c.Verb):
		chars = "0123456789+-"
	case strings.ContainsRune("xXpO", c.Verb):
		chars = "0123456789abcdefABCDEFxXo+-"
	case c.Suits() == printf.Float:
		chars = "0123456789.eE+-NaInf"
	default:
		return len(s)
	}
	for i := range len(s) {
		if strings.IndexByte(chars, s[i]) < 0 && (s[i] != ' ' || !c.isPadded()) {
			return i
		}
	}
	return len(s)
}

// prints reports whether the verb of c prints s, which is within its reach.
func (c *capture) prints(s string) bool {
	if c.isText && c.Width != printf.None { // the blanks fill the width, and no more
		size := utf8.RuneCountInString(s)
		return size == c.Width || size > c.Width && strings.Trim(s, " ") == s
	}
	if c.isFree() {
		return true
	}
	if c.isPadded() && strings.Trim(s, " ") != "" {
		s = strings.Trim(s, " ")
	}
	switch {
	case c.Verb == 'q':
		return isQuoted(s)
	case c.Verb == 'c':
		return utf8.RuneCountInString(s) == 1
	case c.Verb == 'U':
		return isCodePoint(s, c.Flags&printf.Sharp != 0)
	case c.Verb == 't':
		return s == "true" || s == "false"
	case c.Suits() == printf.Float:
		_, err := strconv.ParseFloat(s, 64)
		return err == nil
	}
	digits := strings.TrimPrefix(strings.TrimPrefix(s, "-"), "+")
	return strings.Trim(digits, " ") != "" && !strings.ContainsAny(digits, "+-")
}

// isCodePoint reports whether s is like "U+007D", or with its character like "U+007D '}'".
func isCodePoint(s string, withCharacter bool) bool {
	code, quoted, isQuoted := strings.Cut(s, " ")
	digits, ok := strings.CutPrefix(code, "U+")
	if isQuoted && (!withCharacter || utf8.RuneCountInString(quoted) != len("'c'")) {
		return false
	}
	return ok && len(digits) >= 4 && strings.Trim(digits, "0123456789ABCDEF") == ""
}

// isQuoted reports whether s is a quoted string, or a slice of them.
func isQuoted(s string) bool {
	if len(s) < 2 || s[0] != '[' || s[len(s)-1] != ']' {
		return s != "" && words.QuotedLen(s) == len(s)
	}
	for s = s[1 : len(s)-1]; s != ""; {
		n := words.QuotedLen(s)
		if n == 0 {
			return false
		}
		s = strings.TrimPrefix(s[n:], " ")
	}
	return true
}
