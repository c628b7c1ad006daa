package translate

import (
	"bytes"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/translate/numerals"
)

// numbers prints values as one locale writes them.
type numbers struct {
	lang language.Tag

	lookUp sync.Once
	found  numerals.Symbols
}

func (n *numbers) symbols() *numerals.Symbols {
	n.lookUp.Do(func() { n.found = numerals.For(n.lang) })
	return &n.found
}

// append appends value under p's directive, with the locale's separators and digits.
func (n *numbers) append(b []byte, p *printf.Part, value any, args []any) []byte {
	if printf.IsLocaleDependent(value) {
		return p.Append(b, numerals.Operand(value, n.lang), args)
	}
	start := len(b)
	b = p.Append(b, value, args)
	// Most numbers are small counts, which need no second look.
	if len(b)-start <= 3 && bytes.IndexByte(b[start:], '.') < 0 && !n.symbols().HasOwnDigits() {
		return b
	}
	printed := string(b[start:])
	localized := n.symbols().Localize(strings.TrimSpace(printed))
	return append(b[:start], keepWidth(localized, printed, p)...)
}

// inOneKindOfDigits returns args with the plain integers in the locale's own
// digits, if the message has a number in those too. In Egypt a port is then
// ٨٠٨٠ beside a count of ٣. It gets no separators, and by itself stays 8080.
func (t *Translator) inOneKindOfDigits(w *chain.Writer, parts []printf.Part, args []any, st style) []any {
	if st.source == nil || !st.source.numbers.symbols().HasOwnDigits() {
		return args
	}
	isLocalized := func(p printf.Part) bool { return p.Arg != printf.None && t.followsLocale(w, &p, args[p.Arg], st) }
	if !slices.ContainsFunc(parts, isLocalized) {
		return args
	}
	symbols := st.source.numbers.symbols()
	changed := slices.Clone(args)
	for i, arg := range args {
		isPrintedOtherwise := func(p printf.Part) bool {
			return p.Arg == i && (isLocalized(p) || p.Verb != 'd' && p.Spec != printf.Bare('v'))
		}
		_, isFrozen := arg.(*printf.Frozen)
		if isFrozen || printf.KindOf(arg) != printf.Int || slices.ContainsFunc(parts, isPrintedOtherwise) || (printf.Format{Parts: parts}).IsStar(i) {
			continue
		}
		frozen := new(printf.Frozen)
		for _, p := range parts {
			if p.Arg == i {
				text := symbols.InDigits(string(p.Append(nil, arg, args)))
				frozen.Texts = append(frozen.Texts, printf.FrozenText{Origin: p.Origin, Text: text})
			}
		}
		changed[i] = frozen
	}
	return changed
}

// keepWidth pads number as fmt had padded it in printed. Separators take the place of blanks.
func keepWidth(number, printed string, p *printf.Part) string {
	missing := len(printed) - utf8.RuneCountInString(number)
	lead := len(printed) - len(strings.TrimLeft(printed, " "))
	if p.Flags&printf.Space != 0 && lead > 0 {
		number, missing = " "+number, missing-1 // the blank stands for the sign
	}
	padding := strings.Repeat(" ", max(missing, 0))
	if strings.HasSuffix(printed, " ") {
		return number + padding
	}
	return padding + number
}
