package catfile

import (
	"fmt"
	"unicode"
	"unicode/utf8"
)

// OddSpace explains a text that starts with what looks like a space, or like
// nothing, and is neither to a parser. Browsers, word processors and input
// methods put these in. It returns nil for any other text.
func OddSpace(text string) error {
	switch r, _ := utf8.DecodeRuneInString(text); {
	case r < utf8.RuneSelf:
	case r == '\u00a0', r == '\u202f', r == '\u2007':
		return fmt.Errorf("the line has a no-break space (%U) outside its text; replace it with an ordinary space", r)
	case unicode.IsSpace(r):
		return fmt.Errorf("the line has a special space (%U) outside its text; replace it with an ordinary space", r)
	case '\u200b' <= r && r <= '\u200f', '\u202a' <= r && r <= '\u202e', '\u2060' <= r && r <= '\u2069', r == '\ufeff':
		return fmt.Errorf("the line has an invisible character (%U) outside its text; remove it", r)
	}
	return nil
}
