// Package termtext makes text safe to show on a terminal, measures it in
// columns, and knows which writers take colour.
package termtext

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"
)

// Escape returns s with Go's escapes in place of whatever could move the
// cursor, start an escape code, reorder the text or is not UTF-8. Tabs stay.
func Escape(s string) string { return escape(s, isUnsafe) }

func escape(s string, isUnsafe func(rune) bool) string {
	if utf8.ValidString(s) && !strings.ContainsFunc(s, isUnsafe) {
		return s
	}
	var b strings.Builder
	for s != "" {
		shown, size := escapeFirst(s, isUnsafe)
		b.WriteString(shown)
		s = s[size:]
	}
	return b.String()
}

func escapeFirst(s string, isUnsafe func(rune) bool) (shown string, size int) {
	r, size := utf8.DecodeRuneInString(s)
	if isUnsafe(r) || r == utf8.RuneError && size == 1 {
		quoted := strconv.QuoteToASCII(s[:size])
		return quoted[1 : len(quoted)-1], size
	}
	return s[:size], size
}

func isUnsafe(r rune) bool {
	return unicode.IsControl(r) && r != '\t' || '\u2028' <= r && r <= '\u202e' || isMark(r)
}

// Width returns the number of terminal columns that s takes.
func Width(s string) int {
	columns := 0
	for _, r := range s {
		switch kind := width.LookupRune(r).Kind(); {
		case r < utf8.RuneSelf:
			columns++
		case unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf), '\u1160' <= r && r <= '\u11ff': // Hangul vowels and finals
		case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
			columns += 2
		default:
			columns++
		}
	}
	return columns
}

// Excerpt returns a line of source as it is shown, and the column, from 0, of
// the character at the byte offset. Tabs become spaces, and a long line is cut
// to the part around the offset.
func Excerpt(line string, offset int) (shown string, column int) {
	const tabStop = 4
	start, end := Window(line, offset)
	offset = startOfRune(line, min(max(offset, 0), len(line)))
	var b strings.Builder
	columns := 0
	add := func(s string) {
		b.WriteString(s)
		columns += Width(s)
	}
	if start > 0 {
		add("...")
	}
	for i := start; i < end; {
		text, size := escapeFirst(line[i:], isUnsafe)
		if text == "\t" {
			text = strings.Repeat(" ", tabStop-columns%tabStop)
		}
		if i <= offset {
			column = columns
		}
		add(text)
		i += size
	}
	if offset == len(line) {
		column = columns
	}
	if end < len(line) {
		add("...")
	}
	return b.String(), column
}

// Window returns the bounds of the part of line that Excerpt shows.
func Window(line string, offset int) (start, end int) {
	const reach = 120
	offset = startOfRune(line, min(max(offset, 0), len(line)))
	start, end = startOfRune(line, max(offset-reach, 0)), min(offset+reach, len(line))
	if first := startOfRune(line, end); first < end {
		_, size := utf8.DecodeRuneInString(line[first:])
		end = first + size
	}
	return start, end
}

func startOfRune(s string, i int) int {
	for back := i; back >= 0 && back > i-utf8.UTFMax && i < len(s); back-- {
		if _, size := utf8.DecodeRuneInString(s[back:]); utf8.RuneStart(s[back]) && back+size > i {
			return back
		}
	}
	return i
}
