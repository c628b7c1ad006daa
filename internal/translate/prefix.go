package translate

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/errlingo/errlingo/internal/words"
)

// firstLine returns text up to its first line break. A carriage return is one
// too, since a terminal writes what follows it over the line.
func firstLine(text string) string {
	for i := range len(text) {
		if text[i] == '\n' || text[i] == '\r' {
			return text[:i]
		}
	}
	return text
}

func isText(line string) bool { return utf8.ValidString(line) && !strings.Contains(line, "\x00") }

// colourStart starts a terminal's code for a colour or a style, such as "\x1b[1;31m" or "\x1b(B".
const colourStart = "\x1b"

// colourLen returns the length of the colour codes that text starts with.
func colourLen(text string) int {
	rest := text
	for strings.HasPrefix(rest, colourStart) {
		end := strings.TrimLeft(rest[len(colourStart):], "[(0123456789;:?")
		if end == "" || !unicode.IsLetter(rune(end[0])) {
			break
		}
		rest = end[1:]
	}
	return len(text) - len(rest)
}

// trimEnd returns text without the colour codes, the padding and the side of a box at its end.
func trimEnd(text string) string {
	for {
		text = strings.TrimRight(text, " \t│┃║")
		start := strings.LastIndex(text, colourStart)
		if start < 0 || start+colourLen(text[start:]) != len(text) {
			return text
		}
		text = text[:start]
	}
}

// messageIn returns the part of line that a message may be: what is in one
// colour, if it follows a colour code, and otherwise all of it.
func messageIn(line string, followsColour bool) (text string, isWholeLine bool) {
	bare := trimEnd(line)
	coloured, _, hasCode := strings.Cut(bare, colourStart)
	switch {
	case !hasCode:
		return bare, true
	case noiseAt(coloured).size == len(coloured), strings.HasSuffix(coloured, ": "):
		return coloured, false
	case followsColour && !strings.HasSuffix(coloured, " "):
		return coloured, false
	}
	return strings.TrimRight(line, " \t"), true // as in "cannot open \x1b[1ma.txt\x1b[0m", where the codes are part of a value
}

// A prefix stands before a message in a line.
type prefix struct {
	size  int
	kind  prefixKind
	level string // the word, if it is a logger's level
}

type prefixKind uint8

const (
	blank      prefixKind = iota
	ofLogger              // no value starts so: a level, a time with its seconds, a mark such as "✗"
	mayBeValue            // as in "[draft] a.txt", "2026-01-02 notes.txt" and "# a.md"
)

// noiseAt returns a start of text that no sentence has: white space, a mark, a
// "[tag]", a logger's level, or all up to a time of day.
func noiseAt(text string) prefix {
	if indent := len(text) - len(strings.TrimLeftFunc(text, isBlank)); indent > 0 {
		return prefix{size: indent, kind: blank}
	}
	first := words.FirstField(text)
	if level := levelIn(first); level != "" {
		return prefix{size: len(first), kind: ofLogger, level: level}
	}
	if size := timedPrefixLen(text); size > 0 {
		return prefix{size: size, kind: ofLogger}
	}
	switch r, _ := utf8.DecodeRuneInString(text); {
	case isMark(first) && (unicode.In(r, unicode.So, unicode.Po) && r > unicode.MaxASCII || strings.ContainsRune("*-", r)):
		return prefix{size: len(first), kind: ofLogger}
	case isMark(first), isTimestamp(first), first == "<nil> ": // zerolog writes that for no time
		return prefix{size: len(first), kind: mayBeValue}
	case r == '[' && strings.Contains(text, "] "):
		return prefix{size: strings.Index(text, "] ") + len("] "), kind: mayBeValue}
	}
	return prefix{}
}

// timedPrefixLen returns the length of a start of text up to a time with its seconds, as
// in "mytool Jan 02 15:04:05 " and klog's "E0102 15:04:05.000000 12 main.go:3] ", or 0.
func timedPrefixLen(text string) (size int) {
	const maxFields = 4
	for range maxFields {
		field := words.FirstField(text[size:])
		size += len(field)
		if hasTime(field) || strings.Contains(field, ".go:") && strings.HasSuffix(field, "] ") {
			return size
		}
		if levelIn(field) != "" {
			break
		}
	}
	return 0
}

// promptAt returns a start of text such as "my> ", "(my) ", "my - " or "error ".
// Unlike noise, it may as well be the start of a value or a sentence.
func promptAt(text string) prefix {
	first := words.FirstField(text)
	if word := strings.TrimSpace(first); slices.Contains(lowerLevels, word) {
		return prefix{size: len(first), kind: ofLogger, level: word}
	}
	if strings.HasSuffix(first, "> ") || strings.HasSuffix(first, ") ") {
		return prefix{size: len(first), kind: ofLogger}
	}
	if second := words.FirstField(text[len(first):]); isMark(second) {
		return prefix{size: len(first) + len(second), kind: ofLogger}
	}
	return prefix{}
}

func isBlank(r rune) bool { return r == ' ' || unicode.IsControl(r) && r != '\x1b' }

// isMark reports whether a field has no letter, and is no quotation or path such as "..".
func isMark(field string) bool {
	return field != "" && !strings.ContainsFunc(field, func(r rune) bool {
		return unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune(`"'./~`, r)
	})
}

var lowerLevels = []string{"trace", "debug", "info", "warn", "warning", "error", "fatal", "panic"}

// levelIn returns the level in a field such as "ERROR ", "WARN: ", "[ERR] " or
// "FATA[0000] ", or "". A lower-case one may start a sentence, so it must be set off
// by more than a blank.
func levelIn(field string) string {
	word, _, _ := strings.Cut(strings.Trim(field, "[]: \t"), "[")
	if slices.Contains(lowerLevels, word) && field != word+" " && !strings.Contains(field, ":") {
		return word
	}
	switch unabridged(word) {
	case "TRACE", "DEBUG", "INFO", "WARNING", "ERROR", "FATAL", "PANIC":
		return word
	}
	return ""
}

// isTimestamp reports whether a field starts with a date such as 2026-01-02, or a time such as 15:04.
func isTimestamp(field string) bool {
	return words.StartsLike(field, "0000-00-00") || words.StartsLike(field, "00:00") || words.StartsLike(field, "0:00")
}

// hasTime reports whether a field has a time with its seconds, or ends in package log's date.
func hasTime(field string) bool {
	const date = "0000/00/00 "
	if words.StartsLike(field[max(len(field)-len(date), 0):], date) {
		return true
	}
	hour := strings.IndexByte(field, ':') - len("00")
	return hour >= 0 && words.StartsLike(field[hour:], "00:00:00") && strings.Count(field, ":") <= 3
}
