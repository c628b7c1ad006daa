package text

import (
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/printf"
)

// A reading is a string with all its choices made.
type reading []atom

// An atom is literal text, or else a value and the directive that prints it.
type atom struct {
	text    string
	value   *Value
	spec    printf.Spec
	derived bool // it is not in the constant format that it was read from
}

func (r reading) isAsWritten() bool {
	return !slices.ContainsFunc(r, func(a atom) bool { return a.derived })
}

func (r reading) literalText() string {
	var b strings.Builder
	for _, a := range r {
		b.WriteString(a.text)
	}
	return b.String()
}

func (r reading) format() Format {
	var f Format
	var id []byte
	for _, a := range r {
		if a.value == nil {
			id = append(id, printf.Escape(a.text)...)
			continue
		}
		id = (&printf.Part{Spec: a.spec}).AppendDirective(id, false)
		f.Args = append(f.Args, a.value.under(a.spec))
	}
	if f.Args == nil {
		return PlainFormat(r.literalText())
	}
	f.ID = string(id)
	return f
}

func (v *Value) opaque(spec printf.Spec) []reading { return []reading{{{value: v, spec: spec}}} }

// readings returns the ways that v may read.
func (v *Value) readings() (all []reading) {
	switch v.kind {
	case literal:
		return []reading{{{text: v.text}}}
	case choice:
		for _, part := range v.parts {
			all = append(all, part.readingsWithin(printf.Bare('s'), always)...)
		}
		if len(all) > max(maxReadings, len(v.parts)) {
			all = nil
		}
	case concat:
		all = []reading{nil}
		for _, part := range v.parts {
			all = part.appendTo(all, printf.Bare('s'), always, false)
		}
	case sprintf:
		elements, _ := v.parts[1].items()
		_, isConstant := v.parts[0].Constants()
		for _, f := range v.parts[0].readings() {
			all = append(all, apply(f, elements, !isConstant)...)
		}
	}
	if len(all) == 0 {
		return v.opaque(printf.Bare('s'))
	}
	return all[:min(len(all), maxSize)]
}

// readingsWithin returns the ways that v may read as a part of a larger string,
// where spec prints it if it is not inlined.
func (v *Value) readingsWithin(spec printf.Spec, when inlining) []reading {
	if v.inline != byPlace {
		when = v.inline
	}
	if v.kind == unknown || v.kind == param || v.kind == marked || !spec.IsBare() || !printsText(spec) {
		return v.opaque(spec)
	}
	all := v.readings()
	if when == always || slices.ContainsFunc(all, func(r reading) bool { return isProse(r.literalText()) }) {
		return all
	}
	return v.opaque(spec)
}

// appendTo returns each of heads followed by each reading of v.
func (v *Value) appendTo(heads []reading, spec printf.Spec, when inlining, isArgument bool) []reading {
	tails := v.readingsWithin(spec, when)
	if isTooMany(len(heads), len(tails)) {
		tails = v.opaque(spec)
	}
	for _, tail := range tails {
		for i := range tail {
			tail[i].derived = !isArgument || tail[i].value != v
		}
	}
	return product(heads, tails, func(a, b reading) reading { return slices.Concat(a, b) })
}

// gap stands for a value within a format while the format is parsed.
const gap = "\x00"

// apply returns the readings of the format f with its arguments. It returns
// none if f is malformed, or if nothing is known of it.
func apply(f reading, args []*Value, derived bool) []reading {
	var source strings.Builder
	var gaps []atom
	for _, a := range f {
		if source.WriteString(a.text); a.value != nil {
			source.WriteString(gap)
			gaps = append(gaps, a)
		}
	}
	parsed, err := printf.Parse(source.String())
	if err != nil || source.String() == gap || strings.Count(source.String(), gap) != len(gaps) {
		return nil
	}
	all := []reading{{{derived: derived}}}
	add := func(a atom) {
		for i := range all {
			all[i] = append(all[i], a)
		}
	}
	for _, part := range parsed.Parts {
		for i, text := range strings.Split(part.Text, gap) {
			if i > 0 {
				add(gaps[0])
				gaps = gaps[1:]
			}
			add(atom{text: text})
		}
		if part.Arg == printf.None {
			continue
		}
		arg := Unknown()
		if part.Arg < len(args) {
			arg = args[part.Arg]
		}
		all = arg.appendTo(all, withoutStars(part.Spec), ifProse, true)
	}
	return all
}

// withoutStars drops a width or precision that only the run time knows.
func withoutStars(spec printf.Spec) printf.Spec {
	if spec.Width == printf.Star {
		spec.Width = printf.None
	}
	if spec.Precision == printf.Star {
		spec.Precision = printf.None
	}
	return spec
}
