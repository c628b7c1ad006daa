package translate

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// firstLine returns text up to its first line break. A carriage return is one
// too, since a terminal writes what follows it over the line.
func firstLine(text string) string {
	if end := strings.IndexAny(text, "\r\n"); end >= 0 {
		return text[:end]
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
	case noiseLen(coloured) == len(coloured), strings.HasSuffix(coloured, ": "):
		return coloured, false
	case followsColour && !strings.HasSuffix(coloured, " "):
		return coloured, false
	}
	return strings.TrimRight(line, " \t"), true // as in "cannot open \x1b[1ma.txt\x1b[0m", where the codes are part of a value
}

// noiseLen returns the length of a start of text that no sentence has: white
// space, a mark such as "✗", a "[tag]", a log level, or all up to a time of day.
func noiseLen(text string) int {
	if indent := len(text) - len(strings.TrimLeftFunc(text, isBlank)); indent > 0 {
		return indent
	}
	first := firstField(text)
	switch {
	case isMark(first), isLogLevel(first):
		return len(first)
	case strings.HasPrefix(text, "[") && strings.Contains(text, "] "):
		return strings.Index(text, "] ") + len("] ")
	case isTimestamp(first):
		return len(first)
	}
	const maxFields = 4 // as in "mytool Jan 02 15:04:05" and klog's "E0102 15:04:05.000000 12 main.go:3]"
	end := 0
	for range maxFields {
		field := firstField(text[end:])
		end += len(field)
		if hasLogTime(field) || strings.Contains(field, ".go:") && strings.HasSuffix(field, "] ") {
			return end
		}
	}
	return 0
}

// promptLen returns the length of a start of text such as "my> ", "(my) " or
// "my - ". Unlike noise, it may as well be the start of a value.
func promptLen(text string) int {
	first := firstField(text)
	if strings.HasSuffix(first, "> ") || strings.HasSuffix(first, ") ") {
		return len(first)
	}
	if second := firstField(text[len(first):]); isMark(second) {
		return len(first) + len(second)
	}
	return 0
}

func isBlank(r rune) bool { return r == ' ' || unicode.IsControl(r) && r != '\x1b' }

// firstField returns the start of text up to the second of its words.
func firstField(text string) string {
	end := strings.IndexAny(text, " \t")
	if end < 0 {
		return text
	}
	return text[:len(text)-len(strings.TrimLeft(text[end:], " \t"))]
}

// isMark reports whether a field has no letter, and is no quotation or path such as "..".
func isMark(field string) bool {
	return field != "" && !strings.ContainsFunc(field, func(r rune) bool {
		return unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune(`"'./~`, r)
	})
}

var logLevels = []string{"DEBUG", "DEBU", "INFO", "WARN", "WARNING", "ERR", "ERRO", "ERROR", "FATA", "FATAL", "PANIC"}

// isLogLevel reports whether a field is like "ERROR ", "WARN: " or "FATA[0000] ".
func isLogLevel(field string) bool {
	name, _, _ := strings.Cut(strings.TrimRight(field, ": \t"), "[")
	return slices.Contains(logLevels, name)
}

// isTimestamp reports whether a field starts with a date such as 2026-01-02, or a time such as 15:04.
func isTimestamp(field string) bool {
	shape := digitsAsZeros(field)
	return strings.HasPrefix(shape, "0000-00-00") || strings.HasPrefix(shape, "00:00") || strings.HasPrefix(shape, "0:00")
}

// hasLogTime reports whether a field has a date or a time as package log writes them.
func hasLogTime(field string) bool {
	shape := digitsAsZeros(field)
	return strings.HasSuffix(shape, "0000/00/00 ") || strings.Contains(shape, "00:00:00") && strings.Count(shape, ":") <= 3
}

func digitsAsZeros(text string) string {
	return strings.Map(func(r rune) rune {
		if '0' <= r && r <= '9' {
			return '0'
		}
		return r
	}, text)
}

// withoutAttributes returns a log's line without the key=value pairs at its end.
func withoutAttributes(text string) string {
	start := len(text) // of the pairs that reach up to here
	for at := len(firstField(text)); at < len(text); {
		size := attributeLen(text[at:])
		if size > 0 {
			start = min(start, at)
		} else {
			size, start = len(firstField(text[at:])), len(text)
		}
		at += size
	}
	return strings.TrimRight(text[:start], " \t")
}

// attributeLen returns the length of the pair that text starts with, such as `user="Bo Li" `, or 0.
func attributeLen(text string) int {
	key, _, isPair := strings.Cut(firstField(text), "=")
	if !isPair || key == "" || strings.Trim(key, "abcdefghijklmnopqrstuvwxyz0123456789_.") != "" {
		return 0
	}
	quoted, _ := strconv.QuotedPrefix(text[len(key+"="):])
	end := len(key + "=" + quoted)
	return end + len(firstField(text[end:]))
}
