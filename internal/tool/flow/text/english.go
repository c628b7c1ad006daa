package text

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/words"
)

// IsSentence reports whether f is surely wording: it has two words, or a word
// and an argument. "my file.txt" has one word.
func (f Format) IsSentence() bool {
	return f.IsProse() && f.NumWords()+min(len(f.Args), 1) >= 2
}

// IsEnglish reports whether f is a constant that a sentence could take for its
// own words, as "move" and "a whole number", and unlike "HOME", "int8" and "x.go".
func (f Format) IsEnglish() bool {
	numWords, numNames := words.Count(f.literalText())
	return len(f.Args) == 0 && numWords > numNames
}

// NumWords returns the number of words in f.
func (f Format) NumWords() int {
	n, _ := words.Count(f.literalText())
	return n
}

// HasLongWord reports whether f has a word of two letters or more that stands
// by itself, as "%s at %d" has and "%dms" has not.
func (f Format) HasLongWord() bool {
	return slices.ContainsFunc(strings.Fields(f.ID), func(field string) bool {
		word := strings.Trim(field, "().,:;!?")
		return len(word) > 1 && words.IsWord(word)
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

var codeSign = regexp.MustCompile(`_|[a-z][A-Z]|[a-zA-Z]\.[a-zA-Z]`)

// IsCode reports whether all the letters of f are in identifiers, such as
// "E_NO_MEMORY", "readHeader" and "os.Open". A translator would leave it as it is.
func (f Format) IsCode() bool {
	isASCII := !strings.ContainsFunc(f.ID, func(r rune) bool { return r > unicode.MaxASCII })
	return isASCII && !slices.ContainsFunc(strings.Fields(f.literalText()), func(field string) bool {
		return words.HasLetter(field) && !codeSign.MatchString(field)
	})
}

var endsInArticle = regexp.MustCompile(`(?i)\ban? $`).MatchString

// IsNoun reports whether an argument stands where only a noun can, as in "not a %s".
func (f Format) IsNoun(arg int) bool {
	parsed, _ := printf.Parse(f.ID)
	directive := parsed.Directive(arg)
	return directive != nil && endsInArticle(directive.Text) && f.Slot(arg) == AtEnd
}
