package text

import (
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/words"
)

// maxReadings bounds the combinations of the choices in one string.
const maxReadings = 64

// A Format is one way that a string may read.
type Format struct {
	catfile.Key
	Marked bool     // a keyword translates it first
	Plain  bool     // ID is the text itself, and has a %
	Args   []*Value // may be short
	// IsGeneral says that the string's other formats are this one, with the
	// words of its arguments spelled out.
	IsGeneral bool
}

// NewFormat returns the format id with its list of arguments.
func NewFormat(id string, args *Value) Format {
	f := Format{Key: catfile.Key{ID: id}}
	parsed, _ := printf.Parse(id)
	lists := args.listsOf(parsed.NumArgs)
	for i := range parsed.NumArgs {
		var options []*Value
		for _, l := range lists {
			options = append(options, l.at(i))
		}
		arg := Choice(options...)
		if part := parsed.Directive(i); part != nil {
			arg = arg.under(part.Spec)
		}
		f.Args = append(f.Args, arg)
	}
	return f
}

// PlainFormat returns the Format of a text that is no format.
func PlainFormat(text string) Format {
	return Format{Key: catfile.Key{ID: text}, Plain: strings.Contains(text, "%")}
}

// under returns v as spec prints it: only some verbs print a message.
func (v *Value) under(spec printf.Spec) *Value {
	o := v.Operand
	o.Wrapped = spec.Verb == 'w' || o.Wrapped && printsText(spec)
	if o.Wrapped == v.Wrapped {
		return v
	}
	return v.As(o)
}

func printsText(spec printf.Spec) bool {
	return spec.Verb == 's' || spec.Verb == 'v' && spec.Flags&printf.Sharp == 0
}

// leavesAsIs reports whether spec prints a string as it is.
func leavesAsIs(spec printf.Spec) bool {
	spec.Flags &^= printf.Plus
	return spec.IsBare() && printsText(spec)
}

// HasLetters reports whether f has something to translate.
func (f Format) HasLetters() bool { return words.HasLetter(f.literalText()) }

// IsProse reports whether f looks like words rather than a name.
func (f Format) IsProse() bool { return words.IsProse(f.literalText()) }

func (f Format) literalText() string {
	if f.Plain {
		return f.ID
	}
	var b strings.Builder
	for s := printf.Scan(f.ID); s.Next(); {
		b.WriteString(s.Part.Text)
	}
	return b.String()
}

// Constants returns the texts that v may have, and whether those are all.
func (v *Value) Constants() (texts []string, complete bool) {
	if v.inline == ifProse || v.inline == never {
		return nil, false
	}
	switch v.kind {
	case literal:
		return []string{v.text}, true
	case choice:
		complete = true
		for _, part := range v.parts {
			more, ok := part.Constants()
			texts, complete = append(texts, more...), complete && ok
		}
	case concat:
		texts, complete = []string{""}, true
		for _, part := range v.parts {
			tails, ok := part.Constants()
			if isTooMany(len(texts), len(tails)) {
				return nil, false
			}
			texts, complete = product(texts, tails, func(a, b string) string { return a + b }), complete && ok
		}
	}
	return texts, complete
}

func isTooMany(heads, tails int) bool { return heads > 1 && tails > 1 && heads*tails > maxReadings }

func product[T any](heads, tails []T, join func(a, b T) T) (all []T) {
	for _, head := range heads {
		for _, tail := range tails {
			all = append(all, join(head, tail))
		}
	}
	return all
}

// Formats returns the formats that print what v may be. A constant format is
// kept as it is written. Where an argument holds words of its own, another
// format has them in its place.
func (v *Value) Formats() (formats []Format) {
	var readings []reading
	switch v.kind {
	case choice:
		for _, part := range v.parts {
			formats = append(formats, part.Formats()...)
		}
	case sprintf:
		formats = v.ConstantFormats()
		all := reader{}.readings(v)
		readings = slices.DeleteFunc(slices.Clone(all), reading.isAsWritten)
		for i := range formats {
			formats[i].IsGeneral = len(readings) == len(all)
		}
		if formats == nil {
			readings = all
		}
	default:
		readings = reader{}.readings(v)
	}
	for _, r := range readings {
		for _, piece := range r.aroundLoops() {
			formats = append(formats, piece.format())
		}
	}
	return formats
}

// ConstantFormats returns the formats of v as they are written, if Sprintf made it.
func (v *Value) ConstantFormats() (formats []Format) {
	if v.kind != sprintf {
		return nil
	}
	id, args := v.parts[0], v.parts[1]
	contexts, isMarked := []string{""}, id.kind == marked
	if isMarked {
		contexts, _ = id.parts[1].Constants()
		id = id.parts[0]
	}
	ids, _ := id.Constants()
	for _, id := range ids {
		if _, err := printf.Parse(id); err != nil {
			continue
		}
		f := NewFormat(id, args)
		for _, context := range contexts {
			f.Context, f.Marked = context, isMarked
			formats = append(formats, f)
		}
	}
	return formats
}
