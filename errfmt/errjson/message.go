package errjson

import (
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/printf"
)

func (e *encoder) message(m *chain.Message, at place) *message {
	encoded := &message{Format: e.text(m.Text), Plain: m.Plain, Plural: text(m.Plural), IsPlural: m.IsPlural, Context: e.text(m.Context.String())}
	source := m.Source()
	wrapped, count := source.Wrapped(), m.Count()
	for i, arg := range m.Args {
		argAt := at.below()
		argAt.verb = 'v'
		if p := source.Directive(i); p != nil && p.Verb == 's' {
			argAt.verb = 's'
		}
		if !slices.Contains(wrapped, i) {
			argAt = argAt.hide()
		}
		isUnprintedCount := i == count && source.Directive(i) == nil && (m.Plural != "" || printf.IsCount(arg))
		if !isUnprintedCount && !source.IsStar(i) {
			arg = asPrinted(source, m.Args, i, argAt)
		}
		encoded.Args = append(encoded.Args, e.argument(arg, argAt))
	}
	return encoded
}

// asPrinted returns args[i], or as much of it as source shows, which is less
// under %.4s, %.1f or %T.
func asPrinted(source printf.Format, args []any, i int, at place) any {
	parts := slices.DeleteFunc(slices.Clone(source.Parts), func(p printf.Part) bool { return p.Arg != i })
	if slices.ContainsFunc(parts, func(p printf.Part) bool { return showsAll(&p, args, at) }) {
		return args[i]
	}
	frozen := new(printf.Frozen)
	for _, p := range parts {
		text := printedBy(&p, args)
		frozen.Texts = append(frozen.Texts, printf.FrozenText{Origin: p.Origin, Text: text})
		if p.Verb == 'T' || p.Verb == 'p' {
			continue
		}
		if err := printf.AsError(args[i]); err != nil {
			frozen.Value = &veiled{text, err}
		} else if number, ok := rounded(&p, args, text); ok {
			frozen.Value = number
		}
	}
	return frozen
}

// showsAll reports whether the value that p prints can be told from its text.
func showsAll(p *printf.Part, args []any, at place) bool {
	value, text, fixed := p.Value(args)
	err, isError := value.(error)
	switch {
	case p.Verb == 'T' || p.Verb == 'p':
		return false
	case isError && p.Precision == printf.None && (!fixed || chain.IsOwn(err) && p.Flags&printf.Sharp == 0):
		return true
	case isError:
		return chain.Shows(printedBy(p, args), at.textOf(err))
	case fixed && text != string(p.Append(nil, value, args)):
		return false // a Format method has printed something else
	}
	return p.Precision == printf.None || printf.KindOf(value) == printf.Int
}

func printedBy(p *printf.Part, args []any) string {
	value, text, fixed := p.Value(args)
	if fixed {
		return text
	}
	return string(p.Append(nil, value, args))
}

// rounded returns the float that p has printed as text, without the digits
// that it left out. The receiver needs a number to write it in its own way.
func rounded(p *printf.Part, args []any, text string) (number any, ok bool) {
	value, _, _ := p.Value(args)
	if printf.KindOf(value) != printf.Float {
		return nil, false
	}
	t := reflect.TypeOf(value)
	f, err := strconv.ParseFloat(strings.TrimSpace(text), t.Bits())
	return reflect.ValueOf(f).Convert(t).Interface(), err == nil
}

// veiled stands for an error of which a message prints only a part, or under
// %.0w nothing. It is sent as any other wrapper that redacts its cause is.
type veiled struct {
	text string
	err  error
}

func (e *veiled) Error() string { return e.text }
func (e *veiled) Unwrap() error { return e.err }
