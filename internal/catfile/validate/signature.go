package validate

import (
	"slices"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/helptext"
	"github.com/errlingo/errlingo/internal/printf"
)

// A Signature is what a locale file tells of a message's arguments.
type Signature struct {
	Plain      bool          // the source is no format
	One, Other printf.Format // the English for a count of 1, and for any other
	Kinds      []printf.Kind // by argument; more than one kind where the file does not say
	Count      int           // the argument that can pick a plural form, or printf.None
}

// SignatureOf works out the signature of m from its source and its Args.
func SignatureOf(m *catfile.Message) Signature {
	otherText := m.Plural
	if otherText == "" {
		otherText = m.ID
	}
	one, errOne := printf.Parse(m.ID)
	other, errOther := printf.Parse(otherText)
	numArgs := max(one.NumArgs, other.NumArgs, len(m.Args))
	isProse := len(m.Args) == 0 && m.Plural == "" && other.IsProse()
	if m.Plain || helptext.Is(m.Context) || isProse || errOne != nil || errOther != nil || numArgs > maxArgs {
		return Signature{Plain: true, One: printf.Plain(m.ID), Other: printf.Plain(otherText), Count: printf.None}
	}
	s := Signature{One: one, Other: other}
	s.Count = MarkedCount(m)
	if numArgs == 0 && m.Plural != "" {
		numArgs = 1 // a count that neither form prints
	}
	for arg := range numArgs {
		kind, counts := describe(m, other, numArgs, arg)
		s.Kinds = append(s.Kinds, kind)
		if counts && s.Count == printf.None {
			s.Count = arg
		}
	}
	if s.Count == printf.None {
		s.Count = likelyCount(m, s.Kinds)
	}
	for _, f := range []*printf.Format{&s.One, &s.Other} {
		if m.Plural != "" {
			f.SkipCount(numArgs, s.Count)
		}
		f.NumArgs = numArgs
	}
	return s
}

// MarkedCount returns the argument of m that is an errfmt.Count, or printf.None.
func MarkedCount(m *catfile.Message) int {
	return slices.IndexFunc(m.Args, func(a catfile.Arg) bool { return a.Type == "errfmt.Count" })
}

// likelyCount returns the count of a message that has no known integer: the
// first float, as in "%.1f hours", or else the first value that may be a number.
func likelyCount(m *catfile.Message, kinds []printf.Kind) int {
	for _, wanted := range []printf.Kind{printf.Float, printf.Any} {
		if arg := slices.Index(kinds, wanted); arg >= 0 {
			return arg
		}
	}
	if m.Plural == "" {
		return printf.None
	}
	return slices.Index(kinds, printf.Any&^printf.Int) // %v of a named type
}

// KindOf returns the kinds that an argument may have.
func (s Signature) KindOf(arg int) printf.Kind {
	if arg >= len(s.Kinds) {
		return printf.Any
	}
	return s.Kinds[arg]
}

// CountsDecimals reports whether the count is a float.
func (s Signature) CountsDecimals() bool {
	return s.Count != printf.None && s.KindOf(s.Count)&(printf.Int|printf.Float) == printf.Float
}

// maxArgs keeps an index such as %[999999]d in a file from costing much.
const maxArgs = 1000

// describe returns the kinds that an argument may have, and whether it is
// known to be an integer that can be the count.
func describe(m *catfile.Message, source printf.Format, numArgs, arg int) (kind printf.Kind, counts bool) {
	var directive *printf.Part
	if source.NumArgs == numArgs || source.Indexed {
		directive = source.Directive(arg)
	}
	kind = printf.Any
	if arg < len(m.Args) {
		kind = m.Args[arg].Kind()
	}
	if directive == nil {
		return kind, kind == printf.Int && !source.IsStar(arg)
	}
	if directive.Verb == 'T' || directive.Verb == 'p' {
		return printf.String, false // what is printed is not the value
	}
	if suited := kind & directive.Suits(); suited != 0 {
		kind = suited
	} else {
		kind = directive.Suits()
	}
	return kind, kind == printf.Int && !directive.IsCharacter()
}
