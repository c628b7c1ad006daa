package printf

import (
	"errors"
	"fmt"
	"strings"
)

// MaxWidth is the largest width or precision that a translation may bring in.
const MaxWidth = 1000

// Translate parses text as a translation of source. It must print exactly the
// arguments that source prints; only the argument count, unless it is None,
// may come or go. Whether a changed verb suits a value is left to Fits.
func Translate(source Format, text string, count int) (Format, error) {
	f, err := ParseTranslation(text)
	if err != nil {
		return Format{}, err
	}
	f.SkipCount(source.NumArgs, count)
	for i := range f.Parts {
		if p := &f.Parts[i]; p.Arg != None {
			p.IsCount = p.Arg == count
			if err := p.bind(source, count); err != nil {
				return Format{}, err
			}
		}
	}
	for i := range source.Parts {
		if p := &source.Parts[i]; p.Arg != None && p.Arg != count && f.Directive(p.Arg) == nil {
			return Format{}, fmt.Errorf("the translation leaves out %s; put it back", p.Name())
		}
	}
	return f, nil
}

// bind sets the Origin and Needs of p, a directive of a translation.
func (p *Part) bind(source Format, count int) error {
	for i := range source.Parts {
		if s := &source.Parts[i]; s.Arg == p.Arg && p.printsAs(s) {
			p.Origin, p.Spec = s.Origin, s.Spec
			return nil
		}
	}
	origin := source.Directive(p.Arg)
	if origin == nil && p.Arg == count {
		origin = &Part{Spec: Bare('d'), Arg: count, Origin: None}
	}
	switch {
	case origin == nil:
		return fmt.Errorf("the source has no value for %s; remove it, or write %%%% for a percent sign", p.Name())
	case p.Width > MaxWidth || p.Precision > MaxWidth:
		return fmt.Errorf("%s is over the limit of %d for a width or precision", p.Name(), MaxWidth)
	}
	p.Origin, p.Needs = origin.Origin, p.Spec.replaces(origin.Spec)
	if p.Needs == 0 {
		return misfit(p, origin)
	}
	return nil
}

func (p *Part) printsAs(source *Part) bool {
	return p.Spec == source.Spec &&
		(p.Width != Star || p.WidthArg == source.WidthArg) &&
		(p.Precision != Star || p.PrecisionArg == source.PrecisionArg)
}

// replaces returns the kinds of value for which s may stand in for source
// without hiding or garbling the value.
func (s Spec) replaces(source Spec) Kind {
	if s.HasStar() || s.Verb == 'T' || s.Verb == 'p' {
		return 0
	}
	if source.Verb == 'T' || source.Verb == 'p' {
		return s.Suits() & String // captured as text
	}
	kinds := s.Suits() & source.Suits()
	if s == Bare('v') {
		kinds |= Other // printed as the source prints it
	} else {
		kinds &^= Other
	}
	if s.IsCharacter() != source.IsCharacter() {
		kinds &^= Int
	}
	if s.Precision != None && s.Precision != source.Precision {
		kinds &= Int | Float
	}
	if !s.PrintsMessage() {
		kinds &^= Error
	}
	return kinds
}

// Fits returns an error unless each changed verb of f, a translation of
// source, suits the kind that kindOf gives for its argument.
func (f Format) Fits(source Format, kindOf func(arg int) Kind) error {
	for i := range f.Parts {
		if p := &f.Parts[i]; p.Needs != 0 && p.Needs&kindOf(p.Arg) == 0 {
			return misfit(p, source.Directive(p.Arg))
		}
	}
	return nil
}

func misfit(p, origin *Part) error {
	want := Part{Spec: Bare('d'), Arg: p.Arg}
	if origin != nil {
		want = *origin
	}
	return fmt.Errorf("%s does not fit its value; write %s, and number all verbs to change their order", p.Name(), want.Name())
}

// TranslatePlain returns what to print for text, a translation of a source
// that is no format. Translators cannot tell the two apart, so %% is taken
// for a percent sign, and a verb that the source lacks for a mistake.
func TranslatePlain(source, text string) (string, error) {
	if !strings.Contains(text, "%") {
		return text, nil
	}
	if countVerbs(text) > countVerbs(source) || strings.Count(text, "%!") > strings.Count(source, "%!") {
		return "", errors.New("the source is plain text and has no values; remove the verbs")
	}
	if !strings.Contains(source, "%%") {
		text = strings.ReplaceAll(text, "%%", "%")
	}
	return text, nil
}

// countVerbs counts what looks like a directive in prose, where "5% off" and
// "5%ig" have none.
func countVerbs(text string) int {
	n := 0
	for {
		i := strings.IndexByte(text, '%')
		if i < 0 {
			return n
		}
		s := Scanner{rest: text[i:], cIndexes: true}
		if !s.Next() {
			text = text[i+1:]
			continue
		}
		afterDigit := i > 0 && '0' <= text[i-1] && text[i-1] <= '9'
		if s.Part.Arg != None && s.Part.Flags&(Space|Minus) == 0 && !afterDigit {
			n++
		}
		text = s.rest
	}
}
