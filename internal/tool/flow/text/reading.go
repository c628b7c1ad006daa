package text

import (
	"slices"
	"strings"
	"unicode"

	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/words"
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

// merged returns r with one text, which may be empty, on each side of each value.
func (r reading) merged() reading {
	all := reading{{}}
	for _, a := range r {
		if a.value == nil {
			all[len(all)-1].text += a.text
		} else {
			all = append(all, a, atom{})
		}
	}
	return all
}

// trimSpace returns r without white space at its ends.
func (r reading) trimSpace() reading {
	r = r.merged()
	first, last := &r[0], &r[len(r)-1]
	first.text = strings.TrimLeftFunc(first.text, unicode.IsSpace)
	last.text = strings.TrimRightFunc(last.text, unicode.IsSpace)
	return r
}

func (r reading) hasSpaceAtEnd() bool { return r.trimSpace().literalText() != r.literalText() }

// split returns the parts of r between the places where its text has separator.
func (r reading) split(separator string) []reading {
	parts := []reading{nil}
	for _, a := range r.merged() {
		for i, text := range strings.Split(a.text, separator) {
			if i > 0 {
				parts = append(parts, nil)
			}
			a.text = text
			parts[len(parts)-1] = append(parts[len(parts)-1], a)
		}
	}
	return parts
}

func (v *Value) opaque(spec printf.Spec) []reading { return []reading{{{value: v, spec: spec}}} }

// A reader works out the ways that values may read.
type reader struct {
	// inFormat says that the string is used as a format. All of its text then
	// counts, since it may hold verbs.
	inFormat bool
}

// readings returns the ways that v may read.
func (rd reader) readings(v *Value) (all []reading) {
	switch v.kind {
	case literal:
		return []reading{{{text: v.text}}}
	case choice:
		for _, part := range v.parts {
			all = append(all, rd.within(part, printf.Bare('s'), always)...)
		}
		if len(all) > max(maxReadings, len(v.parts)) {
			all = nil
		}
	case concat:
		all = []reading{nil}
		for _, part := range v.parts {
			all = rd.extend(all, part, printf.Bare('s'), always, false)
		}
	case sprintf:
		_, isConstant := v.parts[0].Constants()
		for _, f := range (reader{inFormat: true}).readings(v.parts[0]) {
			all = append(all, rd.apply(f, v.parts[1], !isConstant)...)
		}
	case repeated:
		if rd.inFormat {
			all = append([]reading{nil}, rd.readings(v.parts[0])...)
		}
	case trimmed:
		for _, r := range rd.within(v.parts[0], printf.Bare('s'), always) {
			all = append(all, r.trimSpace())
		}
	case replaced:
		all = rd.withReplacement(v.parts[0], v.text, v.parts[1])
	}
	if len(all) == 0 {
		return v.opaque(printf.Bare('s'))
	}
	return all[:min(len(all), maxSize)]
}

func (rd reader) withReplacement(v *Value, old string, replacement *Value) (all []reading) {
	for _, r := range rd.within(v, printf.Bare('s'), always) {
		parts := r.split(old)
		joined := parts[:1]
		for _, part := range parts[1:] {
			joined = rd.extend(joined, replacement, printf.Bare('s'), always, false)
			joined = product(joined, []reading{part}, joinReadings)
		}
		all = append(all, joined...)
	}
	return all
}

// within returns the ways that v may read as a part of a larger string, where
// spec prints it if it is not inlined.
func (rd reader) within(v *Value, spec printf.Spec, when inlining) []reading {
	if v.inline != byPlace {
		when = v.inline
	} else if rd.inFormat {
		when = always
	}
	if when == never || v.IsLeaf() || !leavesAsIs(spec) {
		return v.opaque(spec)
	}
	all := rd.readings(v)
	switch {
	case when == always:
		return all
	case !areProse(all):
		return v.opaque(spec)
	case slices.ContainsFunc(all, reading.inflectsValue):
		return append(slices.DeleteFunc(all, reading.inflectsValue), v.opaque(spec)...)
	}
	return all
}

// areProse reports whether the readings are worth spelling out: one is prose,
// and not many are single words or names, as "i32" and "f64" beside "ref %d". What
// parts a sentence from its neighbour, as ": " and "[%d:%d] " do, counts as prose.
func areProse(all []reading) bool {
	const maxNames = 4
	var prose, names int
	for _, r := range all {
		switch text := r.literalText(); {
		case words.IsProse(text), !words.HasLetter(text) && r.hasSpaceAtEnd():
			prose++
		case words.HasLetter(text):
			names++
		}
	}
	return prose > 0 && names <= maxNames
}

// extend returns each of heads followed by each reading of v.
func (rd reader) extend(heads []reading, v *Value, spec printf.Spec, when inlining, isArgument bool) []reading {
	tails := rd.within(v, spec, when)
	if isTooMany(len(heads), len(tails)) {
		tails = v.opaque(spec)
	}
	for _, tail := range tails {
		for i := range tail {
			tail[i].derived = !isArgument || tail[i].value != v
		}
	}
	return product(heads, tails, joinReadings)
}

func joinReadings(head, tail reading) reading { return slices.Concat(head, tail) }

// gap stands for a value within a format while the format is parsed.
const gap = "\x00"

// apply returns the readings of the format f with its arguments. It returns
// none if f is malformed, or if nothing is known of it.
func (rd reader) apply(f reading, args *Value, derived bool) (all []reading) {
	var source strings.Builder
	var gaps []atom
	for _, a := range f {
		source.WriteString(a.text)
		if a.value != nil {
			source.WriteString(gap)
			gaps = append(gaps, a)
		}
	}
	parsed, err := printf.Parse(source.String())
	if err != nil || source.String() == gap || strings.Count(source.String(), gap) != len(gaps) {
		return nil
	}
	for _, args := range args.listsOf(parsed.NumArgs) {
		all = append(all, rd.applyParsed(parsed, gaps, args, derived)...)
	}
	return all
}

func (rd reader) applyParsed(f printf.Format, gaps []atom, args argList, derived bool) []reading {
	all := []reading{{{derived: derived}}}
	add := func(a atom) {
		for i := range all {
			all[i] = append(all[i], a)
		}
	}
	for n, part := range f.Parts {
		for i, text := range strings.Split(part.Text, gap) {
			if i > 0 {
				add(gaps[0])
				gaps = gaps[1:]
			}
			add(atom{text: text})
		}
		if part.Arg != printf.None {
			a := withoutStars(args.at(part.Arg), part.Spec)
			if a.value.kind == literal && n+1 < len(f.Parts) && startsWithEnding(f.Parts[n+1].Text) {
				a.value = a.value.inlined(always) // "%d %ss" of "file"
			}
			all = rd.extend(all, a.value, a.spec, ifProse, true)
		}
	}
	return all
}

// withoutStars drops a width or precision that only the run time knows. What
// is padded so, as the caret in "%*c", is then any text.
func withoutStars(v *Value, spec printf.Spec) atom {
	if spec.Width == printf.Star {
		return atom{value: Unknown().As(Operand{Expr: v.Expr}), spec: printf.Bare('v')}
	}
	if spec.Precision == printf.Star {
		spec.Precision = printf.None
	}
	return atom{value: v, spec: spec}
}
