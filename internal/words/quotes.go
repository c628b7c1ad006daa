package words

import "strings"

// maxQuoted bounds the search for a closing quote, which a text may ask for at each of its quotes.
const maxQuoted = 8 << 10

// QuotedLen returns the length of the quoted string that starts s, or 0. It has
// any of Go's three quotes, and ends on its line.
func QuotedLen(s string) int {
	if s == "" || s[0] != '"' && s[0] != '\'' && s[0] != '`' {
		return 0
	}
	for i := 1; i < min(len(s), maxQuoted) && s[i] != '\n'; i++ {
		if s[i] == s[0] {
			return i + 1
		}
		if s[i] == '\\' && s[0] != '`' {
			i++
		}
	}
	return 0
}

// IsQuoted reports whether s is one quoted string.
func IsQuoted(s string) bool { return s != "" && QuotedLen(s) == len(s) }

// OpensQuote reports whether the quote at text[i] stands where a quotation can
// start. Within or after a word it is an apostrophe, or the end of one.
func OpensQuote(text string, i int) bool {
	return i == 0 || strings.IndexByte(" \t\n([{=:,", text[i-1]) >= 0
}

// Unpaired reports whether s closes a quote or a bracket that it did not open,
// as `a"}` does, and whether it leaves one open, as `{"a` does. Either way s is
// only a part of something.
func Unpaired(s string) (closes, leavesOpen bool) {
	depth := 0
	for i := 0; i < len(s); i++ {
		switch s[i] {
		case '(', '[', '{':
			depth++
		case ')', ']', '}':
			closes = closes || depth == 0
			depth = max(depth-1, 0)
		case '\x1b': // the bracket of a colour code has no partner
			i++
		case '"', '\'', '`':
			size, opens := QuotedLen(s[i:]), OpensQuote(s, i)
			switch {
			case size > 0 && (opens || s[i] != '\''):
				i += size - 1
			case opens:
				leavesOpen = true
			case s[i] != '\'':
				closes = true
			}
		}
	}
	return closes, leavesOpen || depth > 0
}
