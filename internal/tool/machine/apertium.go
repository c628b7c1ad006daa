package machine

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/cases"
	"golang.org/x/text/language"
)

// IsForOneLanguage reports whether c is known to translate into one language,
// whichever it is asked for.
func (c Command) IsForOneLanguage() bool {
	return c.isApertium() && !strings.Contains(string(c), LanguageVariable)
}

// isApertium tells the engine that reads its input as running text. It answers
// the lines "the red" and "house is big" with "la casa" and "roja es grande",
// unless an empty line parts them.
func (c Command) isApertium() bool { return strings.Contains(string(c), "apertium") }

var capitalized = regexp.MustCompile(`(?:^|\PL)(\p{Lu}\p{Ll}*)(?:\PL|$)`)

// tidied takes back the double spaces that Apertium leaves, and the capital that
// it gives the first word that it knows, as in "config Ya existe". A message is
// often the middle of a line.
func tidied(english, text string, lang language.Tag) string {
	if !strings.Contains(english, "  ") {
		text = strings.Join(strings.FieldsFunc(text, func(r rune) bool { return r == ' ' }), " ")
	}
	first, _ := utf8.DecodeRuneInString(english)
	base, _ := lang.Base()
	at := capitalized.FindStringSubmatchIndex(text)
	if at == nil || unicode.IsUpper(first) || base.String() == "de" { // German nouns keep their capitals
		return text
	}
	before, word, after := text[:at[2]], text[at[2]:at[3]], text[at[3]:]
	if strings.Contains(english, word) || strings.Contains(before, ". ") {
		return text // a name, or a new sentence
	}
	return before + cases.Lower(lang).String(word) + after
}
