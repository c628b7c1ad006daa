package printf

import (
	"fmt"
	"reflect"
	"strings"
)

// Frozen stands for an argument whose text could change later.
type Frozen struct {
	Texts []FrozenText
	// Value is what any other directive prints: a string, a number, an error or
	// a locale-dependent value of x/text. It is nil if there is no such value.
	Value any
	// Parse, if Value is nil, makes it of the first text when it is needed.
	Parse func(string) any
}

// A FrozenText is what one directive of the source printed.
type FrozenText struct {
	Origin int
	Text   string
}

// HasStar reports whether s takes its width or precision from an argument.
func (s Spec) HasStar() bool { return s.Width == Star || s.Precision == Star }

// Keeps reports whether p can print arg later just as it would now.
func (p *Part) Keeps(arg any) bool {
	switch arg.(type) {
	case string, int, nil:
	case error:
		return p.PrintsMessage()
	default:
		if KindOf(arg) == Other || hasOwnText(arg) {
			return false
		}
	}
	return p.Verb != 'w' && p.Verb != 'T' && p.Verb != 'p'
}

func hasOwnText(arg any) bool {
	switch arg.(type) {
	case error, fmt.Stringer, fmt.Formatter, fmt.GoStringer:
		return true
	}
	return false
}

// Capture returns a copy of args in which each value that could print
// differently later is Frozen. It reports false if f does not take these
// arguments, so that only fmt can tell what it prints.
func (f Format) Capture(args []any) ([]any, bool) {
	if !f.Takes(args) {
		return nil, false
	}
	return f.capture(args, false), true
}

// CaptureNow is Capture for arguments that f takes and prints at once. It
// keeps errors under %+v too.
func (f Format) CaptureNow(args []any) []any { return f.capture(args, true) }

func (f Format) capture(args []any, now bool) []any {
	captured := make([]any, len(args))
	for i, arg := range args {
		if kind := KindOf(arg); kind == Error || kind != Other && !hasOwnText(arg) {
			captured[i] = arg
		}
	}
	for i := range f.Parts {
		p := &f.Parts[i]
		if p.Arg == None || p.Keeps(args[p.Arg]) {
			continue
		}
		if now && p.Verb == 'v' && p.Flags&Sharp == 0 && KindOf(args[p.Arg]) == Error {
			continue
		}
		frozen, ok := captured[p.Arg].(*Frozen)
		text := string(p.Append(nil, args[p.Arg], args))
		if !ok {
			frozen = &Frozen{Value: captured[p.Arg]}
			if frozen.Value == nil && args[p.Arg] != nil {
				frozen.Value = p.standIn(args[p.Arg], text)
			}
			captured[p.Arg] = frozen
		}
		frozen.Texts = append(frozen.Texts, FrozenText{p.Origin, text})
	}
	return captured
}

// Takes reports whether f has a use for args and finds all that it needs in them.
func (f Format) Takes(args []any) bool {
	if f.NumArgs > len(args) || f.NumArgs < len(args) && !f.Indexed {
		return false
	}
	for i := range f.Parts {
		if p := &f.Parts[i]; p.Arg != None && !p.takes(args) {
			return false
		}
	}
	return true
}

// takes reports whether p's stars have plain integers and its %w an error.
func (p *Part) takes(args []any) bool {
	isSize := func(arg any, least int64) bool {
		n, ok := Integer(arg)
		return ok && least <= n && n <= maxNumber && !hasOwnText(arg)
	}
	return (p.Width != Star || isSize(args[p.WidthArg], -maxNumber)) &&
		(p.Precision != Star || isSize(args[p.PrecisionArg], 0)) &&
		(p.Verb != 'w' || KindOf(args[p.Arg]) == Error && p.Flags&Sharp == 0)
}

// IsStar reports whether the argument arg is a width or a precision.
func (f Format) IsStar(arg int) bool {
	for i := range f.Parts {
		p := &f.Parts[i]
		if p.Arg != None && (p.Width == Star && p.WidthArg == arg || p.Precision == Star && p.PrecisionArg == arg) {
			return true
		}
	}
	return false
}

// standIn returns a value that cannot change and means the same as arg, which
// p printed as text.
func (p *Part) standIn(arg any, text string) any {
	if IsLocaleDependent(arg) {
		return arg
	}
	switch v := reflect.ValueOf(arg); {
	case p.Verb == 'd' && v.CanInt():
		return v.Int()
	case p.Verb == 'd' && v.CanUint():
		return v.Uint()
	case p.Suits() == Float && v.CanFloat():
		return v.Float()
	}
	if p.Verb == 'q' && p.IsBare() && strings.HasPrefix(text, `"`) {
		return fmt.Sprintf("%s", arg)
	}
	if p.Verb == 's' || p.Verb == 'v' || p.Verb == 'T' {
		return text
	}
	return nil
}

// IsLocaleDependent reports whether value is one of x/text's numbers or
// amounts, which only a message.Printer prints well. It goes by the package,
// since naming the types would link x/text's tables into every program.
func IsLocaleDependent(value any) bool {
	t := reflect.TypeOf(unfreeze(value))
	if t == nil {
		return false
	}
	pkg, ok := strings.CutPrefix(t.PkgPath(), "golang.org/x/text/")
	return ok && (pkg == "number" || pkg == "currency")
}
