package match

import (
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/words"
)

// Allows reports whether a translation is right whatever is still in doubt about c.
//
// "%s.%s" may cut "a.b.c" in two ways, which matters only if the translation parts
// the two values. And if we cannot tell where the last value ends, that matters
// only if the translation goes on after it; so for the start of the first.
func (c *Choice) Allows(translation []printf.Part) bool {
	if c.pattern == nil {
		return true
	}
	if c.start == valueInDoubt && !startsWith(translation, c.captures[0].index) {
		return false
	}
	if c.end == valueInDoubt && !endsWith(translation, c.captures[len(c.captures)-1].index) {
		return false
	}
	return !slices.ContainsFunc(c.rivals, func(rival []cut) bool {
		return c.sketch(translation, rival) != c.sketch(translation, c.cuts)
	})
}

// startsWith reports whether no word or other argument comes before arg in a translation.
func startsWith(translation []printf.Part, arg int) bool {
	return translation[0].Arg == arg && !words.HasLetter(translation[0].Text)
}

// endsWith reports whether no word or other argument follows arg in a translation.
func endsWith(translation []printf.Part, arg int) bool {
	for _, part := range slices.Backward(translation) {
		if part.Arg != printf.None || words.HasLetter(part.Text) {
			return part.Arg == arg
		}
	}
	return false
}

// sketch returns a translation with the untranslated text of cuts put in.
func (c *Choice) sketch(translation []printf.Part, cuts []cut) string {
	var b strings.Builder
	for _, part := range translation {
		b.WriteString(part.Text)
		if i := slices.IndexFunc(c.captures, func(c capture) bool { return c.index == part.Arg }); i >= 0 {
			b.WriteString(cuts[i].text)
		}
	}
	return b.String()
}

// DoubtingStart returns r for a place where the text before it may belong to its
// first value: in "Alien: Covenant is missing", "Covenant" may be half a title.
func (r *Reading) DoubtingStart() *Reading {
	if r.start != freeValue {
		return r
	}
	doubted := r.withInner(r.firstInner(), (*Reading).DoubtingStart)
	doubted.start = valueInDoubt
	for i := range doubted.Choices {
		doubted.Choices[i].start.doubt()
	}
	return doubted
}

// DoubtingEnd is DoubtingStart for the text after r and its last value. A file's
// name is taken to end at its extension.
func (r *Reading) DoubtingEnd() *Reading {
	if r.end != freeValue || words.HasExtension(r.Text) {
		return r
	}
	doubted := r.withInner(r.lastInner(), (*Reading).DoubtingEnd)
	doubted.end = valueInDoubt
	for i := range doubted.Choices {
		doubted.Choices[i].end.doubt()
	}
	return doubted
}

func (e *edge) doubt() {
	if *e == freeValue {
		*e = valueInDoubt
	}
}
