package extract

import (
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/tool/flow"
	"github.com/errlingo/errlingo/internal/tool/flow/text"
)

// withColors returns the ways that p is printed, once the arguments that are
// colour codes are part of its text: "%sDone:%s saved" of green and reset.
func (e *emitter) withColors(p flow.Piece) []text.Format {
	if !p.IsInOrder() {
		return []text.Format{p.Format}
	}
	on, off := p.Format, p.Format
	for arg, v := range slices.Backward(p.Args) {
		if v.Class == text.String && isColor(e.ContentOf(p.Step, v)) {
			on, off = on.Fill(arg, text.PlainFormat(text.Color)), off.Fill(arg, text.PlainFormat(""))
		}
	}
	if len(on.Args) == len(p.Args) {
		return []text.Format{p.Format}
	}
	on.IsGeneral, off.IsGeneral = p.IsGeneral, p.IsGeneral
	return []text.Format{on, off}
}

// isColor reports whether the constants of c are colour codes, or empty where colour is off.
func isColor(c *flow.Content) bool { return text.IsColor(strings.Join(c.Constants(), "")) }
