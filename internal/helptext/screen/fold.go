package screen

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/errlingo/errlingo/internal/helptext"
	"github.com/errlingo/errlingo/internal/termtext"
)

// fold breaks the lines that translation has made wider than width. A library
// that wraps text counts characters and breaks at spaces, which is no use for
// Japanese. What it left too wide in its output, such as a long command, stays.
func fold(lines []string, width int, output string) []string {
	for i := 0; i < len(lines); i++ {
		line := lines[i]
		isAsGiven := len(line) == termtext.Width(line) && strings.Contains("\n"+output+"\n", "\n"+line+"\n")
		start := lastColumn(line)
		at := breakIn(line, start, width)
		if isAsGiven || at == 0 {
			continue
		}
		indent := strings.Repeat(" ", termtext.Width(line[:start]))
		rest := indent + strings.TrimLeft(line[at:], " ")
		lines[i] = strings.TrimRight(line[:at], " ")
		if isCell := start > len(helptext.Indent(line)) || isContinued(indent); isCell && i+1 < len(lines) && helptext.Indent(lines[i+1]) == indent {
			lines[i+1] = rest + " " + lines[i+1][len(indent):]
		} else {
			lines = slices.Insert(lines, i+1, rest)
		}
	}
	return lines
}

// lastColumn returns where the description starts in a row, or else the text.
func lastColumn(line string) int {
	if r := readRow(line); r.isPadded() {
		return len(r.names + r.gap)
	}
	return len(helptext.Indent(line))
}

// breakIn returns the last place after start where line can end within width: at
// a space, or before a wide letter. It is 0 if there is none, or no need.
func breakIn(line string, start, width int) (at int) {
	if termtext.Width(line) <= width {
		return 0
	}
	used := termtext.Width(line[:start])
	for i, r := range line[start:] {
		if used > width {
			break
		}
		isWide := utf8.RuneLen(r) > 1 && termtext.Width(string(r)) > 1
		if i > 0 && (r == ' ' || isWide && unicode.Is(unicode.Lo, r) && !unicode.Is(unicode.Hangul, r)) {
			at = start + i
		}
		used += termtext.Width(string(r))
	}
	return at
}
