package printf

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// A translation must serve both an error that has its values and one of which
// only the English text is left. So a directive may differ from the source's
// only in these ways:
//
//	source  translation
//	%.1f    %[2]f       what is left out is taken from the source
//	%q      %s          quotes may come or go
//	%-9s    %-12s       a width may be set
//	%d      %x          an integer may change its base
//	%.1f    %.2f        a number may change its precision; a text keeps its digits
//
// A new flag is refused. It is mostly no flag at all: "% s" is what becomes of
// a damaged verb in "le % sera retiré". So is a precision that would cut a text.

// MaxWidth is the largest width or precision that a translation may bring in.
const MaxWidth = 1000

// Translate parses text as a translation of source. It must print exactly the
// arguments that source prints; only the argument count, unless it is None,
// may come or go. Translate asks kindOf only about a value whose verb is changed
// or misplaced. Its error says how to mend text.
func Translate(source Format, text string, count int, kindOf func(arg int) Kind) (Format, error) {
	if err := findWideVerb(source, text); err != nil {
		return Format{}, err
	}
	f, err := ParseTranslation(text)
	if err != nil {
		return Format{}, explainMalformed(text, err)
	}
	f.SkipCount(source.NumArgs, count)
	if err := f.bind(source, text, count, kindOf); err != nil {
		return Format{}, advise(source, text, count, kindOf, err)
	}
	return f, nil
}

// bind ties each directive of f, which is text parsed, to one of source.
func (f Format) bind(source Format, text string, count int, kindOf func(arg int) Kind) error {
	for i := range f.Parts {
		p := &f.Parts[i]
		if p.Arg == None {
			continue
		}
		p.IsCount = p.Arg == count
		if err := p.bind(source, text, kindOf); err != nil {
			return err
		}
	}
	if missing := f.leftOut(source, count); missing != nil {
		return errLeftOut(missing)
	}
	return nil
}

// leftOut returns a directive of source whose value f does not print, or nil.
func (f Format) leftOut(source Format, count int) *Part {
	for i := range source.Parts {
		if s := &source.Parts[i]; s.Arg != None && s.Arg != count && f.Directive(s.Arg) == nil {
			return s
		}
	}
	return nil
}

// bind ties p, a directive of the translation text, to the source's directive
// for the same value, and sets its Origin and Needs.
func (p *Part) bind(source Format, text string, kindOf func(arg int) Kind) error {
	origin := p.originIn(source)
	if origin == nil && p.IsCount {
		// "%d Datei" may translate "a file", which does not print its count.
		origin = &Part{Spec: Bare('v'), Arg: p.Arg, Origin: None}
		added := *p
		added.Origin, added.Needs = None, p.Suits()&(Int|Float)
		if p.printsNumber() && added.fits(origin, kindOf(p.Arg)) {
			*p = added
			return nil
		}
		return errMisfit(p, origin)
	}
	switch {
	case origin == nil:
		return fmt.Errorf("the source has no value for %q; remove it, or write %%%% for a percent sign", p.typedIn(text))
	case p.Flags&^origin.Flags != 0:
		return fmt.Errorf("%q is read as a verb with a flag that the source lacks; write %s, or %%%% for a percent sign", p.typedIn(text), origin.Name())
	case p.Width > max(MaxWidth, origin.Width) || p.Precision > max(MaxWidth, origin.Precision):
		return fmt.Errorf("%s is over the limit of %d for a width or precision; write %s", p.Name(), MaxWidth, origin.Name())
	}
	bound, ok := p.standingFor(origin)
	if !ok || bound.Needs != 0 && !bound.fits(origin, kindOf(p.Arg)) {
		return errMisfit(p, origin)
	}
	*p = bound
	return nil
}

func (s Spec) printsNumber() bool {
	return strings.ContainsRune("vdboxXefg", s.Verb) && s.Flags&Space == 0 && !s.HasStar() && max(s.Width, s.Precision) <= MaxWidth
}

// originIn returns the directive of source that p stands for, or nil. Of
// several for one value, as in "%[1]d (%#[1]x)", it is the most alike.
func (p *Part) originIn(source Format) *Part {
	var origin *Part
	for i := range source.Parts {
		switch s := &source.Parts[i]; {
		case s.Arg != p.Arg:
		case s.Spec == p.Spec:
			return s
		case origin == nil, s.Verb == p.Verb && origin.Verb != p.Verb:
			origin = s
		}
	}
	return origin
}

// standingFor returns p with all that it leaves out taken from origin. It
// reports false if p cannot print origin's value.
func (p *Part) standingFor(origin *Part) (Part, bool) {
	bound := *origin
	bound.Text, bound.IsCount = p.Text, p.IsCount
	bound.Verb, bound.Needs = p.Spec.replacing(origin.Spec)
	switch {
	case bound.Needs == 0, p.Flags&^origin.Flags != 0:
		return bound, false
	case p.Width == Star && (origin.Width != Star || p.WidthArg != origin.WidthArg):
		return bound, false
	case p.Precision == Star && (origin.Precision != Star || p.PrecisionArg != origin.PrecisionArg):
		return bound, false
	case p.Suits() == Float && p.Verb != origin.Verb:
		bound.Precision = p.Precision // the 1 of "%.1f" would mean another thing in "%.1g"
	case p.Precision == None, p.Precision == origin.Precision:
	case p.Suits() == Float, p.isBase():
		bound.Precision = p.Precision
	default:
		return bound, false
	}
	if p.Width != None {
		bound.Width = p.Width
	}
	if bound.Spec == origin.Spec {
		bound.Needs = 0
	}
	return bound, bound.Needs == 0 || origin.isBase() || origin.Reader(Any) != nil
}

// isBase reports whether s prints an integer's digits, in any base.
func (s Spec) isBase() bool { return strings.ContainsRune("dboOxX", s.Verb) }

// replacing returns the verb to print with where s stands for source, and the
// kinds of value that s is right for. There are none if s would hide or garble
// the value, as %x does a name.
func (s Spec) replacing(source Spec) (rune, Kind) {
	const texts = String | Error
	switch {
	case s.Verb == source.Verb:
		return s.Verb, Any
	case s.Verb == 'v' && source.Verb == 'q':
		return 's', texts
	case s.Verb == 'v', s.Verb == 's' && source.describesValue():
		return source.Verb, Any
	case s.IsCharacter() && source.IsCharacter():
		return s.Verb, Int
	case strings.ContainsRune("sqw", s.Verb) && strings.ContainsRune("sqwv", source.Verb):
		return s.Verb, s.Suits() & texts
	case s.isBase() && (source.isBase() || source.Verb == 'v'):
		return s.Verb, Int
	case s.Suits() == Float && source.Suits() == Float:
		return s.Verb, Float
	case source.Verb == 'v' && source.Precision == None && (s.Suits() == Float || s.Verb == 't'):
		return s.Verb, s.Suits()
	}
	return s.Verb, 0
}

// describesValue reports whether s prints more or less than the value itself:
// its fields' names, its Go syntax, its type or its address.
func (s Spec) describesValue() bool {
	return s.Verb == 'v' && s.Flags&(Plus|Sharp) != 0 || s.Verb == 'T' || s.Verb == 'p'
}

// fits reports whether p, which stands for origin, is right for a value that
// has one of the given kinds. A verb that writes other digits than %v must be
// sure of its value: the text "255" does not tell what %x would have printed.
// Nor does "6162" tell whether %x was given a number or a text.
func (p *Part) fits(origin *Part, kinds Kind) bool {
	switch {
	case p.Needs == 0:
		return true
	case origin.Verb == 'v' && !strings.ContainsRune("vsqwdt", p.Verb):
		return kinds&^p.Needs == 0
	case origin.isBase():
		return kinds == Int
	}
	return kinds&p.Needs != 0
}

// boundTo returns the directive of source that p's Origin names.
func (p *Part) boundTo(source Format) *Part {
	for i := range source.Parts {
		if s := &source.Parts[i]; s.Arg == p.Arg && s.Origin == p.Origin {
			return s
		}
	}
	return &Part{Spec: Bare('v'), Arg: p.Arg, Origin: None}
}

// PartsFor returns the parts of f, a translation of source, that print args.
// A value that does not suit a changed verb is printed as in the source. No
// file can rule that out: %s for %v is right for an "any", which may hold 3.
// So is a number that a text has rounded: "2.5" under %.2f is not 2.54.
func (f Format) PartsFor(source Format, args []any) []Part {
	isUnsuited := func(p Part) bool {
		return p.Needs != 0 && (p.Needs&KindOf(args[p.Arg]) == 0 || p.lacksDigits(source, args[p.Arg]))
	}
	if !slices.ContainsFunc(f.Parts, isUnsuited) {
		return f.Parts
	}
	parts := slices.Clone(f.Parts)
	for i := range parts {
		if p := &parts[i]; isUnsuited(*p) {
			p.Spec, p.Needs = p.boundTo(source).Spec, 0
		}
	}
	return parts
}

// lacksDigits reports whether arg was cut out of a text, rounded in another way than p rounds.
func (p *Part) lacksDigits(source Format, arg any) bool {
	if frozen, ok := arg.(*Frozen); !ok || frozen.Parse == nil {
		return false
	}
	origin := p.boundTo(source)
	isExact := origin.Suits() != Float || origin.Precision == None && (origin.Verb == 'g' || origin.Verb == 'G')
	return !isExact && (p.Verb != origin.Verb || p.Precision != origin.Precision)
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
		if s.Part.Arg != None && s.Part.Flags&(Space|Minus) == 0 && !endsWithDigit(text[:i]) {
			n++
		}
		text = s.rest
	}
}

func endsWithDigit(text string) bool {
	return text != "" && '0' <= text[len(text)-1] && text[len(text)-1] <= '9'
}
