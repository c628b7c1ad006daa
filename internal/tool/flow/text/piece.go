package text

import (
	"regexp"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/words"
)

// The run time reads a text that no one format explains as a list of texts,
// which a line break, "; " or ": " divides. This file cuts formats likewise.

// bullets may start an item of a list.
var bullets = []string{"* ", "- ", "• "}

// asItem returns r without the white space, the bullet and the separator of a list's item.
func (r reading) asItem() reading {
	r = r.trimSpace()
	for _, prefix := range append(bullets, "; ", ": ") {
		r[0].text = strings.TrimPrefix(r[0].text, prefix)
	}
	last := &r[len(r)-1]
	last.text = strings.TrimSuffix(last.text, ";")
	return r.trimSpace()
}

func startsLine(text string) bool { return strings.HasPrefix(text, "\n") }
func endsLine(text string) bool   { return strings.HasSuffix(strings.TrimRight(text, " \t*-"), "\n") }

// aroundLoops cuts r where a loop writes lines. A heading, the loop's items and
// what follows them are then each a message.
func (r reading) aroundLoops() []reading {
	r = r.merged()
	for i, a := range r {
		if a.value == nil || a.value.kind != repeated || len(r) == 3 && r.literalText() == "" {
			continue
		}
		before := r[i-1].text
		opensLine := func(item reading) bool { return startsLine(item.literalText()) }
		if i == 1 && before == "" || endsLine(before) || slices.ContainsFunc(reader{}.readings(a.value.parts[0]), opensLine) {
			return append([]reading{r[:i].asItem(), {a}}, r[i+1:].asItem().aroundLoops()...)
		}
	}
	return []reading{r}
}

// Items returns the formats of what a loop appends each time round, and
// whether the run time can tell where one ends and the next starts. It cannot
// at a comma, but such a list often has just one item. Others have no items.
func (v *Value) Items() (items []Format, areApart bool) {
	hasComma := false
	for _, r := range (reader{}).readings(v) {
		r = r.merged()
		first, last := r[0].text, r[len(r)-1].text
		for _, separator := range []string{"; ", ": "} {
			areApart = areApart || strings.HasPrefix(first, separator) || strings.HasSuffix(last, separator)
		}
		areApart = areApart || startsLine(first) || endsLine(last)
		hasComma = hasComma || strings.HasSuffix(last, ", ")
		last = strings.TrimSuffix(strings.TrimSuffix(last, ": "), ", ")
		if endsLine(last) {
			last = strings.TrimRight(last, " \t*-")
		}
		r[len(r)-1].text = last
		for _, piece := range r.asItem().aroundLoops() {
			items = append(items, piece.format())
		}
	}
	if !areApart && !hasComma {
		return nil, false
	}
	return items, areApart
}

// reading returns f as texts and values in turn.
func (f Format) reading() reading {
	if f.Plain {
		return reading{{text: f.ID}}
	}
	var r reading
	for s := printf.Scan(f.ID); s.Next(); {
		r = append(r, atom{text: s.Part.Text})
		if s.Part.Arg != printf.None {
			r = append(r, withoutStars(argList{elements: f.Args}.at(s.Part.Arg), s.Part.Spec))
		}
	}
	return r.merged()
}

// CutSeparator returns the ": ", "; " or ", " that f starts with, if any, and the rest of f.
func (f Format) CutSeparator() (separator string, rest Format) {
	for _, separator := range []string{": ", "; ", ", "} {
		if after, ok := strings.CutPrefix(f.ID, separator); ok {
			f.ID = after
			return separator, f
		}
	}
	return "", f
}

// IsInOrder reports whether f has one directive for each argument, in their order.
func (f Format) IsInOrder() bool {
	parsed, err := printf.Parse(f.ID)
	return err == nil && !parsed.Indexed && !slices.ContainsFunc(parsed.Parts, func(p printf.Part) bool {
		return p.Arg != printf.None && p.HasStar()
	})
}

// Fill returns f, which is in order, with the text of filling in place of an argument.
func (f Format) Fill(arg int, filling Format) Format {
	r, at := f.reading(), 2*arg+1
	filled := slices.Concat(r[:at], filling.reading(), r[at+1:]).format()
	filled.Context = f.Context
	return filled
}

// A Slot says how an argument stands in its format.
type Slot uint8

// The slots.
const (
	Sealed     Slot = iota // quoted, padded or not printed as text: `no key %q`, `no key '%s'`
	InSentence             // `refusing to %s a shelf`
	AtEnd                  // `expected %s`
	SetOff                 // where a message of its own may stand: `line %d: %s`, `%s; try again`
)

// Slot returns how the first directive for an argument stands in f.
func (f Format) Slot(arg int) Slot {
	parsed, _ := printf.Parse(f.ID)
	i := slices.IndexFunc(parsed.Parts, func(p printf.Part) bool { return p.Arg == arg })
	if i < 0 || !leavesAsIs(parsed.Parts[i].Spec) && parsed.Parts[i].Verb != 'w' {
		return Sealed
	}
	before, after := strings.ReplaceAll(parsed.Parts[i].Text, "\u00a0", " "), ""
	if i+1 < len(parsed.Parts) {
		after = parsed.Parts[i+1].Text
	}
	opens := i == 0 && (before == "" || slices.Contains(bullets, strings.TrimLeft(before, " \t"))) || endsLine(before) || strings.HasSuffix(before, ": ") || strings.HasSuffix(before, "; ")
	closes := after == "" || after == "." || startsLine(after) || strings.HasPrefix(after, ": ") || strings.HasPrefix(after, "; ")
	switch {
	case isQuote(before, after), isInName(before, after):
		return Sealed
	case opens && closes:
		return SetOff
	case closes:
		return AtEnd
	}
	return InSentence
}

// isInName reports whether an argument is part of a name, as in "--%s",
// "%s.go", "%s=" or "List(%v)".
func isInName(before, after string) bool {
	return endsInCall(before) && strings.HasPrefix(after, ")") ||
		before != "" && strings.ContainsAny(before[len(before)-1:], "-./_$=@#") ||
		after != "" && strings.ContainsAny(after[:1], "=/_") ||
		len(after) > 1 && after[0] == '.' && words.HasLetter(after[1:2])
}

var endsInCall = regexp.MustCompile(`[A-Z]\w*\($`).MatchString

func isQuote(before, after string) bool {
	return slices.ContainsFunc([][2]string{{`"`, `"`}, {"'", "'"}, {"`", "`"}, {"`", "'"}, {"<", ">"}, {"“", "”"}, {"‘", "’"}},
		func(marks [2]string) bool {
			return strings.HasSuffix(before, marks[0]) && strings.HasPrefix(after, marks[1])
		})
}

// IsBare reports whether f is one argument, as it is, and nothing else.
func (f Format) IsBare() bool {
	return len(f.Args) == 1 && f.literalText() == "" && f.Slot(0) != Sealed
}

// IsTypeName reports whether f prints the name of a Go type, and nothing else.
func (f Format) IsTypeName() bool { return f.ID == "%T" && !f.Plain }

// Text returns what f prints, if it has no arguments.
func (f Format) Text() string { return f.literalText() }

// IsList reports whether f has no text but what divides the texts of a list
// and the parts of a position, as in "%s:%d: %s; %s".
func (f Format) IsList() bool {
	text := strings.NewReplacer(": ", "", "; ", "", "\n  ", "", "\n\t", "").Replace(f.literalText())
	return strings.Trim(text, ":,.-\n") == ""
}

// IsFrame reports whether f has no word, but has marks that the run time does
// not know by itself, and that part an argument from the others: "%v (%d:%d)".
func (f Format) IsFrame(arg int) bool {
	if f.HasLetters() || f.IsList() || !f.IsInOrder() || f.Slot(arg) == Sealed || f.Slot(arg) == SetOff && len(f.Args) == 1 {
		return false
	}
	r, at := f.reading(), 2*arg+1
	isApart := func(between atom) bool { return strings.Trim(between.text, " ") != "" }
	return r[at].spec.Verb != 'w' && (arg == 0 || isApart(r[at-1])) && (arg == len(f.Args)-1 || isApart(r[at+1]))
}

// Value returns the string that f prints.
func (f Format) Value() *Value {
	if len(f.Args) == 0 {
		return Literal(f.Text())
	}
	return Sprintf(Literal(f.ID), List(f.Args...))
}
