package translate

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// firstLine returns text up to its first line break.
func firstLine(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	return strings.TrimSuffix(line, "\r")
}

func isText(line string) bool { return utf8.ValidString(line) && !strings.Contains(line, "\x00") }

// colourStart starts a terminal's code for a colour or a style, such as "\x1b[1;31m".
const colourStart = "\x1b["

// colourLen returns the length of the colour codes that text starts with.
func colourLen(text string) int {
	rest := text
	for strings.HasPrefix(rest, colourStart) {
		end := strings.TrimLeft(rest[len(colourStart):], "0123456789;:?")
		if end == "" || !unicode.IsLetter(rune(end[0])) {
			break
		}
		rest = end[1:]
	}
	return len(text) - len(rest)
}

// trimEnd returns text without the colour codes at its end.
func trimEnd(text string) string {
	for {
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
	return line, true // as in "cannot open \x1b[1ma.txt\x1b[0m", where the codes are part of a value
}

// noiseLen returns the length of a start of text that no sentence has: white
// space, a mark such as "✗", a "[tag]", a log level, or all up to a time of day.
func noiseLen(text string) int {
	if indent := len(text) - len(strings.TrimLeft(text, " \t")); indent > 0 {
		return indent
	}
	first, _, _ := strings.Cut(text, " ")
	isMark := !strings.ContainsFunc(first, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '"' || r == '\'' })
	name, _, _ := strings.Cut(strings.TrimSuffix(first, ":"), "[")
	switch {
	case isMark, slices.Contains(logLevels, name):
		return min(len(first)+1, len(text))
	case strings.HasPrefix(text, "[") && strings.Contains(text, "] "):
		return strings.Index(text, "] ") + len("] ")
	}
	const maxFieldsBeforeTime = 3 // as in "mytool 2026/01/02 15:04:05"
	fields := strings.SplitAfterN(text, " ", maxFieldsBeforeTime+1)
	end := 0
	for i, field := range fields[:min(len(fields), maxFieldsBeforeTime)] {
		end += len(field)
		if isTimestamp(field) && (i == 0 || isTimestamp(fields[i-1]) || i+1 < len(fields) && isTimestamp(fields[i+1])) {
			return end
		}
	}
	return 0
}

var logLevels = []string{"DEBUG", "DEBU", "INFO", "WARN", "WARNING", "ERR", "ERRO", "ERROR", "FATA", "FATAL", "PANIC"}

// isTimestamp reports whether text starts with a date such as 2026/01/02, or a time such as 15:04.
func isTimestamp(text string) bool {
	shape := strings.Map(func(r rune) rune {
		if '0' <= r && r <= '9' {
			return '0'
		}
		return r
	}, text[:min(len(text), len("2006/01/02"))])
	return shape == "0000/00/00" || shape == "0000-00-00" || strings.HasPrefix(shape, "00:00") || strings.HasPrefix(shape, "0:00")
}
