package printf

import (
	"fmt"
	"slices"
	"strconv"
)

// Value returns what p prints: a text that was fixed when the argument was
// captured, or else a value for Append.
func (p *Part) Value(args []any) (value any, text string, fixed bool) {
	frozen, ok := args[p.Arg].(*Frozen)
	if !ok {
		return args[p.Arg], "", false
	}
	if p.Needs == 0 || KindOf(frozen) == Other {
		for _, t := range frozen.Texts {
			if t.Origin == p.Origin {
				return frozen.Value, t.Text, true
			}
		}
	}
	return unfreeze(frozen), "", false
}

// Append appends value as fmt prints it under p's directive. The message's
// args supply a width or precision that is a Star.
func (p *Part) Append(b []byte, value any, args []any) []byte {
	if p.IsBare() {
		switch v := value.(type) {
		case string:
			if p.Verb == 'q' {
				return appendQuoted(b, v)
			}
			if p.Verb == 's' || p.Verb == 'v' || p.Verb == 'w' {
				return append(b, v...)
			}
		case int:
			if p.Verb == 'd' || p.Verb == 'v' {
				return strconv.AppendInt(b, int64(v), 10)
			}
		}
	}
	directive, operands := p.Printf(value, args)
	return fmt.Appendf(b, directive, operands...)
}

// Printf returns the format and the operands that make a Printf function print
// value under p's directive.
func (p *Part) Printf(value any, args []any) (string, []any) {
	var operands []any
	if p.Width == Star {
		operands = append(operands, unfreeze(args[p.WidthArg]))
	}
	if p.Precision == Star {
		operands = append(operands, unfreeze(args[p.PrecisionArg]))
	}
	directive := *p
	if directive.Verb == 'w' {
		directive.Verb = 'v'
	}
	return string(directive.AppendDirective(nil, false)), append(operands, value)
}

func unfreeze(arg any) any {
	frozen, ok := arg.(*Frozen)
	switch {
	case !ok:
		return arg
	case frozen.Value == nil && frozen.Parse != nil:
		return frozen.Parse(frozen.Texts[0].Text)
	}
	return frozen.Value
}

// appendQuoted is strconv.AppendQuote with a short cut for plain ASCII.
func appendQuoted(b []byte, s string) []byte {
	for i := range len(s) {
		if c := s[i]; c < ' ' || c > '~' || c == '"' || c == '\\' {
			return strconv.AppendQuote(b, s)
		}
	}
	return append(append(append(b, '"'), s...), '"')
}

// Wrapped returns the indexes of the arguments under %w, in order and once each.
func (f Format) Wrapped() []int {
	var indexes []int
	for arg := range f.NumArgs {
		if slices.ContainsFunc(f.Parts, func(p Part) bool { return p.Arg == arg && p.Verb == 'w' }) {
			indexes = append(indexes, arg)
		}
	}
	return indexes
}

// AsError returns the error that a captured argument holds, or nil.
func AsError(arg any) error {
	err, _ := unfreeze(arg).(error)
	return err
}
