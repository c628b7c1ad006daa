package printf

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"
)

// This file words what is wrong with a translation. Each message names a fix
// after which the directive that it is about passes.

func errLeftOut(missing *Part) error {
	return fmt.Errorf("the translation leaves out %s; put it back", missing.Name())
}

func errMisfit(p, origin *Part) error {
	return fmt.Errorf("%s does not fit its value; write %s", p.Name(), origin.Name())
}

// typedIn returns p, a directive of text that is not yet bound, as it stands there.
func (p *Part) typedIn(text string) string {
	s := Scanner{rest: text, cIndexes: true}
	for s.Next() {
		if s.Part.Arg != None && s.Part.Origin == p.Origin {
			break
		}
	}
	return s.Directive
}

// findWideVerb refuses a verb that an input method has set in wide characters,
// as "％s" or "%ｄ", or with the Arabic percent sign. In a plural form "％d"
// would pass for a form that leaves out the count.
func findWideVerb(source Format, text string) error {
	if source.NumArgs == 0 {
		return nil
	}
	for i, r := range text {
		if narrow(r) != '%' || r != '%' && endsWithDigit(text[:i]) {
			continue
		}
		const longest = 48 // bytes
		window := text[i:min(i+longest, len(text))]
		s := Scanner{rest: strings.Map(narrow, window), cIndexes: true}
		if !s.Next() || s.Part.Arg == None || s.Part.Flags&Space != 0 || strings.HasPrefix(window, s.Directive) {
			continue
		}
		typed := string([]rune(window)[:len(s.Directive)])
		isInSource := slices.ContainsFunc(source.Parts, func(p Part) bool { return strings.Contains(p.Text, typed) })
		if !isInSource && !strings.HasSuffix(text[:i], "%") {
			return fmt.Errorf("%s has a wide or other non-ASCII sign, and so is no verb; write %s", typed, s.Directive)
		}
	}
	return nil
}

// narrow returns the ASCII character that r is a variant of, or r.
func narrow(r rune) rune {
	switch {
	case r < utf8.RuneSelf:
	case '！' <= r && r <= '～':
		return r - '！' + '!'
	case r == '٪', r == '﹪':
		return '%'
	}
	return r
}

// explainMalformed returns err, which ParseTranslation gave for text, or a
// better error if an index stands too early: "%[2].1f" for "%.1[2]f".
func explainMalformed(text string, err error) error {
	s := Scanner{rest: text, cIndexes: true}
	at := text
	for s.Next() {
		at = s.rest
	}
	at = at[strings.IndexByte(at, '%'):]
	flags, rest, _ := strings.Cut(at, "[")
	index, rest, _ := strings.Cut(rest, "]")
	end := len(rest) - len(strings.TrimLeft(rest, "+-#.0123456789"))
	if end == 0 || end == len(rest) || len(flags) >= len(s.Directive) {
		return err
	}
	size, verb := rest[:end], rest[end:end+1]
	mended := flags + size + "[" + index + "]" + verb
	if _, stillWrong := Parse(mended); stillWrong != nil {
		return err
	}
	return fmt.Errorf("%s is not a valid verb, since the number goes just before the letter; write %s", at[:len(mended)], mended)
}

// advise returns err, which bind gave for text, or a better error
// if the verbs are right and only stand for the wrong values. For "%d of %s":
//
//	%s: %d     needs numbers to change the order
//	%[2]s: %d  needs a number on the second verb too
//	von %s     lacks the %d, and is not mended by making the %s one
func advise(source Format, text string, count int, kindOf func(arg int) Kind, err error) error {
	f, _ := ParseTranslation(text) // anew, since bind has changed its parts
	f.SkipCount(source.NumArgs, count)
	meant := Format{Parts: slices.Clone(f.Parts)}
	if !meant.number(source, text, kindOf) {
		return err
	}
	if missing := meant.leftOut(source, count); missing != nil {
		return errLeftOut(missing)
	}
	var names []string
	var misplaced *Part
	for i := range meant.Parts {
		p := &meant.Parts[i]
		if p.Arg != None {
			names = append(names, p.Name())
		}
		if misplaced == nil && p.Arg != f.Parts[i].Arg {
			misplaced = &f.Parts[i]
		}
	}
	list := strings.Join(names, " ")
	switch {
	case misplaced == nil:
		return err
	case f.Indexed:
		return fmt.Errorf("only some verbs have a number; number every verb: %s", list)
	}
	return fmt.Errorf("%s does not fit its value; to change the order, number every verb: %s", misplaced.Name(), list)
}

// number gives each directive of f that has no index in text the first free
// value of source that it fits. It reports whether there is one for each.
// For the source "%d in %s", it makes "%s: %d" into "%[2]s: %[1]d".
func (f Format) number(source Format, text string, kindOf func(arg int) Kind) bool {
	const maxParts = 50 // the search takes cubic time
	if len(f.Parts) > maxParts || len(source.Parts) > maxParts {
		return false
	}
	var waiting []*Part
	for i := range f.Parts {
		if p := &f.Parts[i]; p.Arg != None && !strings.ContainsAny(p.typedIn(text), "[$") {
			p.Arg, waiting = None, append(waiting, p)
		}
	}
	// Equal verbs go first, so that a %v does not take the value of a later %d.
	for _, wantsEqual := range []bool{true, false} {
		for _, p := range waiting {
			if p.Arg == None {
				p.Arg = f.freeValueFor(p, source, wantsEqual, kindOf)
			}
		}
	}
	return !slices.ContainsFunc(waiting, func(p *Part) bool { return p.Arg == None })
}

// freeValueFor returns the first value of source that p fits and f does not print yet, or None.
func (f Format) freeValueFor(p *Part, source Format, wantsEqualVerb bool, kindOf func(arg int) Kind) int {
	for i := range source.Parts {
		origin := &source.Parts[i]
		if origin.Arg == None || f.Directive(origin.Arg) != nil || wantsEqualVerb && origin.Verb != p.Verb {
			continue
		}
		if bound, ok := p.standingFor(origin); ok && !p.HasStar() && bound.fits(origin, kindOf(origin.Arg)) {
			return origin.Arg
		}
	}
	return None
}
