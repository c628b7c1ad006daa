package printf

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// A Format is a parsed format string.
type Format struct {
	Parts   []Part
	NumArgs int  // one more than the highest argument index
	Indexed bool // it has explicit argument indexes
}

// Parse parses a format of Go source code.
func Parse(text string) (Format, error) { return parse(Scan(text)) }

// ParseTranslation is like Parse, and also accepts C's indexes, as in %2$s.
func ParseTranslation(text string) (Format, error) {
	return parse(Scanner{rest: text, cIndexes: true})
}

func parse(s Scanner) (Format, error) {
	parts := make([]Part, 0, 3)
	for s.Next() {
		parts = append(parts, s.Part)
	}
	if s.Malformed {
		return Format{}, fmt.Errorf("%q is not a valid verb; write %%%% for a percent sign", s.Directive)
	}
	return Format{Parts: parts, NumArgs: s.NumArgs, Indexed: s.Indexed}, nil
}

// Plain returns the Format that prints text as it is.
func Plain(text string) Format { return Format{Parts: []Part{{Text: text, Arg: None}}} }

// Escape returns the format string that prints text.
func Escape(text string) string { return strings.ReplaceAll(text, "%", "%%") }

// Directive returns the first directive that prints the argument arg, or nil.
func (f Format) Directive(arg int) *Part {
	for i := range f.Parts {
		if f.Parts[i].Arg == arg {
			return &f.Parts[i]
		}
	}
	return nil
}

// IsProse reports whether f looks like text that is no format and happens to
// parse, as "100% full" does.
func (f Format) IsProse() bool {
	return f.NumArgs > 0 && !slices.ContainsFunc(f.Parts, func(p Part) bool {
		return p.Arg != None && (p.Flags&Space == 0 || p.Verb == 'x' || p.Verb == 'X')
	})
}

// SkipCount renumbers a plural form that leaves the count out: one that has
// no indexes and takes one fewer than the message's numArgs arguments.
func (f *Format) SkipCount(numArgs, count int) {
	if count == None || f.Indexed || f.NumArgs != numArgs-1 {
		return
	}
	skip := func(arg *int) {
		if *arg >= count {
			*arg++
		}
	}
	for i := range f.Parts {
		p := &f.Parts[i]
		skip(&p.Arg)
		skip(&p.WidthArg)
		skip(&p.PrecisionArg)
	}
	f.NumArgs = numArgs
}

// String returns f as a Go format string, with indexes only if its
// arguments are out of order.
func (f Format) String() string {
	inOrder, next := true, 0
	take := func(arg int) {
		inOrder = inOrder && arg == next
		next++
	}
	for _, p := range f.Parts {
		if p.Arg == None {
			continue
		}
		if p.Width == Star {
			take(p.WidthArg)
		}
		if p.Precision == Star {
			take(p.PrecisionArg)
		}
		take(p.Arg)
	}
	var b []byte
	for _, p := range f.Parts {
		b = append(b, Escape(p.Text)...)
		if p.Arg != None {
			b = p.AppendDirective(b, !inOrder || next < f.NumArgs)
		}
	}
	return string(b)
}

// AppendDirective appends the source text of p's directive, as in %5[2]d.
func (p *Part) AppendDirective(b []byte, indexed bool) []byte {
	index := func(arg int) {
		if indexed {
			b = append(strconv.AppendInt(append(b, '['), int64(arg+1), 10), ']')
		}
	}
	size := func(n, arg int) {
		if n == Star {
			index(arg)
			b = append(b, '*')
		} else if n != None {
			b = strconv.AppendInt(b, int64(n), 10)
		}
	}
	b = append(b, '%')
	for i := range len(flagChars) {
		if p.Flags&(1<<i) != 0 {
			b = append(b, flagChars[i])
		}
	}
	size(p.Width, p.WidthArg)
	if p.Precision != None {
		b = append(b, '.')
		size(p.Precision, p.PrecisionArg)
	}
	index(p.Arg)
	return append(b, string(p.Verb)...)
}

// Name returns p's directive with its index, to name it in a message.
func (p *Part) Name() string { return string(p.AppendDirective(nil, true)) }
