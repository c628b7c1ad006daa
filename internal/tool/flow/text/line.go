package text

import (
	"regexp"
	"strings"

	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/words"
)

// Color stands for any colour code.
const Color = "\x1b[m"

var colorCodes = regexp.MustCompile("(\x1b\\[[0-9;]*[A-Za-z])+")

// IsColor reports whether s is colour codes and nothing else.
func IsColor(s string) bool { return s != "" && colorCodes.FindString(s) == s }

// Label returns a text such as "Error:", which may be printed in colour.
func Label(s string) *Value { return Choice(Literal(s), Literal(Color+s+Color)).inlined(always) }

// Lines returns the lines that f prints, as printer.Writer meets them: trimmed,
// and cut at colour codes.
func (f Format) Lines() (lines []Format) {
	if f.Marked {
		return []Format{f}
	}
	r := f.reading()
	for i := range r {
		r[i].text = strings.ReplaceAll(colorCodes.ReplaceAllString(r[i].text, Color), "\r", "\n")
	}
	for _, line := range r.split("\n") {
		for _, part := range line.withColoredValues().split(Color) {
			piece := part.asItem().format()
			piece.IsGeneral = f.IsGeneral
			lines = append(lines, piece)
		}
	}
	return lines
}

// withColoredValues returns r with the colour codes around a value as part of
// that value, where words stand before it: "the book <bold>%s<reset> is late".
func (r reading) withColoredValues() reading {
	r = r.merged()
	for i := 1; i < len(r); i += 2 {
		before, opens := strings.CutSuffix(r[i-1].text, Color)
		after, closes := strings.CutPrefix(r[i+1].text, Color)
		if opens && closes && words.HasLetter(strings.ReplaceAll(before, Color, "")) && !r[i].value.Wrapped {
			r[i-1].text, r[i+1].text = before, after
			r[i] = atom{value: Unknown().As(Operand{Expr: r[i].value.Expr}), spec: printf.Bare('s')}
		}
	}
	return r
}
