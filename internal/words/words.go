// Package words tells the parts of an English text apart: words, names, quotes,
// the separators between errors, and whole lines that are made for a machine.
//
// The extractor asks it about formats, and the matcher about the texts that
// those formats print. So what one takes for a message, the other does too.
package words

import (
	"strings"
	"unicode"
)

// HasLetter reports whether s has a letter of any script.
func HasLetter(s string) bool { return strings.ContainsFunc(s, unicode.IsLetter) }

// IsWord reports whether s has only letters, of which only the first may be a
// capital, with hyphens or apostrophes between them. "Can't" and "read-only" are
// words, and "HOME", "maxSize" and "int8" are not.
func IsWord(s string) bool {
	for i, r := range s {
		joinsLetters := (r == '-' || r == '\'') && i > 0 && i < len(s)-1
		if !joinsLetters && (!unicode.IsLetter(r) || i > 0 && unicode.IsUpper(r)) {
			return false
		}
	}
	return s != ""
}

// Count counts the words of a text, and its names: all else that has a letter.
// "cannot read (my) a.txt" has three words and one name. Capitals alone are a
// word among others, as in "bad URL", and a name by themselves.
func Count(text string) (words, names int) {
	if LevelTag(text) != "" {
		return 1, 0
	}
	isAlone := !strings.ContainsFunc(strings.TrimSpace(text), unicode.IsSpace)
	for field := range strings.FieldsSeq(text) {
		field = strings.TrimRight(strings.TrimLeft(field, "("), ".,:;!?)")
		isCapitals := field != "" && strings.TrimFunc(field, unicode.IsUpper) == ""
		switch {
		case field == "s": // what is left of "%d %ss" without its verbs
		case IsWord(field), isCapitals && !isAlone:
			words++
		case HasLetter(field):
			names++
		}
	}
	return words, names
}

// LevelTag returns the level in a text that is only a logger's tag, such as
// "ERROR " or "[WARN] ", and otherwise "".
func LevelTag(text string) string {
	switch level := strings.Trim(text, "[]: "); level {
	case "ERROR", "WARN", "WARNING", "FATAL":
		if level != text {
			return level
		}
	}
	return ""
}

// IsProse reports whether s has a word, and a space that sets it off.
func IsProse(s string) bool {
	words, _ := Count(s)
	return words > 0 && strings.Contains(s, " ")
}

// IsWholeName reports whether s is sure to be all of a name, as "a.txt" and `"a"` are.
func IsWholeName(s string) bool { return HasExtension(s) || IsQuoted(s) }

// HasExtension reports whether s ends as a file's name does: "a.txt", "b.MP3".
func HasExtension(s string) bool {
	const longest = len("jsonl")
	dot := strings.LastIndexByte(s, '.')
	extension := strings.TrimRight(s[dot+1:], "0123456789")
	isNoLetter := func(r rune) bool { return r > unicode.MaxASCII || !unicode.IsLetter(r) }
	return dot > 0 && extension != "" && len(extension) <= longest && !strings.ContainsFunc(extension, isNoLetter)
}

// HasSeparator reports whether s has what parts the errors of a list: a line break or "; ".
func HasSeparator(s string) bool { return strings.Contains(s, "\n") || strings.Contains(s, "; ") }

// FirstField returns the start of text up to its second field, with the blanks between them.
func FirstField(text string) string {
	end := 0
	for end < len(text) && !isBlank(text[end]) {
		end++
	}
	for end < len(text) && isBlank(text[end]) {
		end++
	}
	return text[:end]
}

func isBlank(c byte) bool { return c == ' ' || c == '\t' }

// StartsLike reports whether text starts with shape, in which each 0 stands for
// any digit. "2026-01-02T10" starts like "0000-00-00".
func StartsLike(text, shape string) bool {
	if len(text) < len(shape) {
		return false
	}
	for i := range len(shape) {
		isDigit := '0' <= text[i] && text[i] <= '9'
		if text[i] != shape[i] && (shape[i] != '0' || !isDigit) {
			return false
		}
	}
	return true
}
