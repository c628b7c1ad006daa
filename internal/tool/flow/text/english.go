package text

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/errlingo/errlingo/internal/printf"
)

// IsSentence reports whether f is surely wording: it has two words, or a word
// and an argument. "my file.txt" has one word.
func (f Format) IsSentence() bool {
	return f.IsProse() && f.NumWords()+min(len(f.Args), 1) >= 2
}

// IsEnglish reports whether f is a constant that a sentence could take for its
// own words, as "move" and "a whole number", and unlike "HOME", "int8" and "x.go".
func (f Format) IsEnglish() bool {
	words, others := countWords(f.literalText())
	return len(f.Args) == 0 && words > others
}

// countWords counts the words of a text, and the other things with letters in them.
func countWords(text string) (words, others int) {
	fields := strings.Fields(text)
	for _, field := range fields {
		field = strings.TrimRight(strings.TrimLeft(field, "("), ".,:;!?)")
		switch {
		case field == "s": // of "%d %ss"
		case isWord(field), len(fields) > 1 && field != "" && strings.TrimFunc(field, unicode.IsUpper) == "":
			words++
		case hasLetters(field):
			others++
		}
	}
	return words, others
}

// isWord reports whether s has only letters, of which only the first may be a
// capital, with hyphens or apostrophes between them.
func isWord(s string) bool {
	for i, r := range s {
		isJoint := (r == '-' || r == '\'') && i > 0 && i < len(s)-1
		if !isJoint && (!unicode.IsLetter(r) || i > 0 && unicode.IsUpper(r)) {
			return false
		}
	}
	return s != ""
}

// NumWords returns the number of words in f.
func (f Format) NumWords() int {
	words, _ := countWords(f.literalText())
	return words
}

// HasLongWord reports whether f has a word of two letters or more that stands
// by itself, as "%s at %d" has and "%dms" has not.
func (f Format) HasLongWord() bool {
	return slices.ContainsFunc(strings.Fields(f.ID), func(field string) bool {
		word := strings.Trim(field, "().,:;!?")
		return len(word) > 1 && isWord(word)
	})
}

var asksForVerb = regexp.MustCompile(`(?i)\b(cannot|can't|could not|couldn't|(failed|unable|refusing) to) $`).MatchString

// IsVerb reports whether an argument stands where English has a verb, as in "cannot %s the shelf".
func (f Format) IsVerb(arg int) bool {
	parsed, _ := printf.Parse(f.ID)
	directive := parsed.Directive(arg)
	return directive != nil && asksForVerb(directive.Text)
}

var startsWithEnding = regexp.MustCompile(`^(s|es|ed|ing)\b`).MatchString

// inflectsValue reports whether r puts an English ending on a string, as
// "%d %ss" does. No translation of that could be right.
func (r reading) inflectsValue() bool {
	r = r.merged()
	for i := 1; i < len(r); i += 2 {
		if r[i].value.Class == String && startsWithEnding(r[i+1].text) {
			return true
		}
	}
	return false
}
