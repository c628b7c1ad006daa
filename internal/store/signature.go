package store

import (
	"slices"

	"github.com/errlingo/errlingo/internal/format"
	"github.com/errlingo/errlingo/internal/model"
)

// A Signature is what a locale file tells of a message's arguments.
type Signature struct {
	Plain      bool          // the source is no format
	One, Other format.Format // the English for a count of 1, and for any other
	Kinds      []format.Kind // by argument; more than one kind where the file does not say
	Count      int           // the argument that can pick a plural form, or format.None
}

// SignatureOf works out the signature of m from its source and its Args.
func SignatureOf(m *model.Message) Signature {
	otherText := m.Plural
	if otherText == "" {
		otherText = m.ID
	}
	one, errOne := format.Parse(m.ID)
	other, errOther := format.Parse(otherText)
	numArgs := max(one.NumArgs, other.NumArgs, len(m.Args))
	isProse := len(m.Args) == 0 && m.Plural == "" && other.IsProse()
	if m.Plain || isProse || errOne != nil || errOther != nil || numArgs > maxArgs {
		return Signature{Plain: true, One: format.Plain(m.ID), Other: format.Plain(otherText), Count: format.None}
	}
	s := Signature{One: one, Other: other}
	s.Count = slices.IndexFunc(m.Args, func(a model.Arg) bool { return a.Type == "errfmt.Count" })
	if numArgs == 0 && m.Plural != "" {
		numArgs = 1 // a count that neither form prints
	}
	for arg := range numArgs {
		kind, counts := describe(m, other, numArgs, arg)
		s.Kinds = append(s.Kinds, kind)
		if counts && s.Count == format.None {
			s.Count = arg
		}
	}
	if s.Count == format.None {
		s.Count = slices.IndexFunc(s.Kinds, func(k format.Kind) bool { return k == format.Any })
	}
	for _, f := range []*format.Format{&s.One, &s.Other} {
		if m.Plural != "" {
			f.SkipCount(numArgs, s.Count)
		}
		f.NumArgs = numArgs
	}
	return s
}

// maxArgs keeps an index such as %[999999]d in a file from costing much.
const maxArgs = 1000

// describe returns the kinds that an argument may have, and whether it is
// known to be an integer that can be the count.
func describe(m *model.Message, source format.Format, numArgs, arg int) (kind format.Kind, counts bool) {
	var directive *format.Part
	if source.NumArgs == numArgs || source.Indexed {
		directive = source.Directive(arg)
	}
	kind = format.Any
	if arg < len(m.Args) {
		kind = m.Args[arg].Kind()
	}
	if directive == nil {
		return kind, kind == format.Int && !source.IsStar(arg)
	}
	if suited := kind & directive.Suits(); suited != 0 {
		kind = suited
	} else {
		kind = directive.Suits()
	}
	return kind, kind == format.Int && !directive.IsCharacter()
}
