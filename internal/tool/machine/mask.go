package machine

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/errlingo/errlingo/internal/catfile/validate"
	"github.com/errlingo/errlingo/internal/printf"
)

// A masker puts {1}, {2} and so on for the verbs of one message, and takes them
// out again. The numbers after the verbs' stand for text that has to stay as it is.
type masker struct {
	signature validate.Signature
	isPlural  bool
	hidden    []piece // by number, from 0
}

// A piece is what a placeholder stands for: a directive, a text, or a name that
// is made of both, as "%s/config.yaml". No part of it has both.
type piece []printf.Part

func literal(text string) printf.Part { return printf.Part{Text: text, Arg: printf.None} }

// arg returns the argument that p is, or printf.None.
func (p piece) arg() int {
	if len(p) > 1 {
		return printf.None
	}
	return p[0].Arg
}

// isBreak reports whether p is white space, such as a line break.
func (p piece) isBreak() bool {
	return len(p) == 1 && p[0].Arg == printf.None && !strings.ContainsFunc(p[0].Text, isVisible)
}

func isVisible(r rune) bool { return unicode.IsGraphic(r) && !unicode.IsSpace(r) }

// A masked text is one line, with the white space at its ends set aside.
type masked struct {
	lead, text, trail string
}

// placeholder also matches what engines make of one: "{ 1 }", "｛1｝".
var placeholder = regexp.MustCompile(`[{｛] ?(\d{1,4}) ?[}｝]`)

func newMasker(s validate.Signature, isPlural bool) *masker {
	k := &masker{signature: s, isPlural: isPlural}
	for _, p := range slices.Concat(s.Other.Parts, s.One.Parts) {
		if p.Arg != printf.None {
			k.hide(piece{directiveOf(p)})
		}
	}
	return k
}

// directiveOf returns p with only what tells one directive from another.
func directiveOf(p printf.Part) printf.Part {
	directive := printf.Part{Spec: p.Spec, Arg: p.Arg}
	if p.Width == printf.Star {
		directive.WidthArg = p.WidthArg
	}
	if p.Precision == printf.Star {
		directive.PrecisionArg = p.PrecisionArg
	}
	return directive
}

// hide returns the placeholder of p.
func (k *masker) hide(p piece) string {
	index := slices.IndexFunc(k.hidden, func(other piece) bool { return slices.Equal(other, p) })
	if index < 0 {
		index, k.hidden = len(k.hidden), append(k.hidden, p)
	}
	return placeholderOf(index)
}

func placeholderOf(index int) string { return "{" + strconv.Itoa(index+1) + "}" }

// mask returns one of the message's English forms as an engine gets it.
func (k *masker) mask(english printf.Format) (m masked) {
	whole, values := flatten(english)
	rest := strings.TrimLeftFunc(whole, unicode.IsSpace)
	text := strings.TrimRightFunc(rest, unicode.IsSpace)
	m.lead, m.trail = whole[:len(whole)-len(rest)], rest[len(text):]

	// partsOf must be given the stretches of text in order, since it uses up the values.
	partsOf := func(stretch string) (parts piece) {
		for i, between := range strings.Split(stretch, value) {
			if i > 0 {
				parts, values = append(parts, values[0]), values[1:]
			}
			if between != "" {
				parts = append(parts, literal(between))
			}
		}
		return parts
	}
	show := func(stretch string) {
		for _, part := range partsOf(stretch) {
			if part.Arg == printf.None && part.Text != value {
				m.text += part.Text
			} else {
				m.text += k.hide(piece{part})
			}
		}
	}
	at := 0
	for _, s := range verbatimSpans(text, validate.Keys(english)) {
		show(text[at:s.start])
		m.text += k.hide(partsOf(text[s.start:s.end]))
		at = s.end
	}
	show(text[at:])
	return m
}

// flatten returns the text of f with the sign value for each directive, and what
// each such sign stands for. That is itself where f has it in its text.
func flatten(f printf.Format) (text string, values []printf.Part) {
	for _, p := range f.Parts {
		text += p.Text
		for range strings.Count(p.Text, value) {
			values = append(values, literal(value))
		}
		if p.Arg != printf.None {
			text += value
			values = append(values, directiveOf(p))
		}
	}
	return text, values
}

// unmask returns the translation that answer, an engine's answer to english, stands for.
func (k *masker) unmask(english masked, answer string) (string, error) {
	answer = strings.TrimSpace(answer)
	if err := k.inspect(english.text, answer); err != nil {
		return "", err
	}
	f := printf.Format{Parts: []printf.Part{literal(english.lead)}, NumArgs: k.signature.Other.NumArgs}
	indexes := placeholdersIn(answer)
	for i, between := range placeholder.Split(answer, -1) {
		f.Parts = append(f.Parts, literal(between))
		if i < len(indexes) {
			f.Parts = append(f.Parts, k.hidden[indexes[i]]...)
		}
	}
	f.Parts = append(f.Parts, literal(english.trail))
	if !k.signature.Plain {
		return f.String(), nil
	}
	text, _ := flatten(f)
	return text, nil
}

// placeholdersIn returns the indexes, from 0, of the placeholders in text.
func placeholdersIn(text string) (indexes []int) {
	for _, match := range placeholder.FindAllStringSubmatch(text, -1) {
		n, _ := strconv.Atoi(match[1])
		indexes = append(indexes, n-1)
	}
	return indexes
}
