package xtext

import (
	"slices"
	"strconv"
	"strings"

	textplural "golang.org/x/text/feature/plural"
	"golang.org/x/text/language"
	textcatalog "golang.org/x/text/message/catalog"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/validate"
	"github.com/errlingo/errlingo/internal/plural"
	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/translate/tables"
)

// Export returns the translations of from as a catalog for x/text's printer,
// so that one set of files does for a program's other text too. It reads the
// given languages at once, or all if none is given. Faulty translations are
// left out.
func Export(from *catalog.Catalog, languages ...language.Tag) textcatalog.Catalog {
	c := tables.Of(from)
	builder := textcatalog.NewBuilder(textcatalog.Fallback(language.English))
	offered := c.Languages()
	if len(languages) == 0 {
		languages = offered
	}
	for _, lang := range languages {
		done := map[catfile.Key]bool{}
		for _, table := range c.Serving(lang) {
			table.Load()
			for file, m := range table.Messages {
				isTranslated := m.IsLive() && !m.Named && !table.IsPadding(file, m)
				if !done[m.Key] && isTranslated && len(validate.Check(file, m)) == 0 {
					set(builder, lang, file, m)
					done[m.Key] = true
				}
			}
		}
	}
	return withNamedNumbers(builder, builder.Context)
}

func set(builder *textcatalog.Builder, lang language.Tag, file *catfile.File, m *catfile.Message) {
	s := validate.SignatureOf(m)
	message := text(file, m, s, plural.Whole(1))
	if s.Count != printf.None && m.IsPlural() {
		message = textplural.Selectf(s.Count+1, countFormat(s), cases(lang, file, m, s)...)
	}
	for _, format := range []string{m.ID, m.Plural} {
		if s.Plain {
			format = printf.Escape(format)
		}
		if format != "" {
			key := catfile.Key{Context: m.Context, ID: format}.Joined()
			_ = builder.Set(lang, key, textcatalog.Var("dollar", textcatalog.String("$")), message) // it has only cases that lang has
		}
	}
}

// countFormat tells x/text how many decimals the count is printed with.
func countFormat(s validate.Signature) string {
	if !s.CountsDecimals() {
		return ""
	}
	if p := s.Other.Directive(s.Count); p != nil && p.Verb == 'f' && p.Precision >= 0 {
		return "%." + strconv.Itoa(p.Precision) + "f"
	}
	return "%g"
}

// cases gives each of x/text's plural categories the form that its counts
// have in our file. Counts for which the two rules disagree get a case each.
func cases(lang language.Tag, file *catfile.File, m *catfile.Message, s validate.Signature) []any {
	const largestExact = 1<<16 - 1
	counts := validate.Counts(file, m)
	for n := range 200 {
		counts = append(counts, n)
	}
	slices.Sort(counts)
	counts = slices.DeleteFunc(slices.Compact(counts), func(n int) bool { return n > largestExact })
	categoryOf := func(n int) textplural.Form { return textplural.Cardinal.MatchPlural(lang, n, 0, 0, 0, 0) }

	messages, typical := make([]textcatalog.Message, len(counts)), map[textplural.Form]textcatalog.Message{}
	for i, n := range counts {
		messages[i] = text(file, m, s, plural.Whole(uint64(n)))
		typical[categoryOf(n)] = messages[i]
	}
	if typical[textplural.Other] == nil && s.CountsDecimals() { // as in Russian, where it is for these alone
		typical[textplural.Other] = text(file, m, s, plural.Number{Integer: 1, Fraction: 5, Decimals: 1})
	}
	if typical[textplural.Other] == nil {
		typical[textplural.Other] = messages[len(counts)-1]
	}
	var cases []any
	for i, n := range counts {
		if messages[i] != typical[categoryOf(n)] {
			cases = append(cases, "="+strconv.Itoa(n), messages[i])
		}
	}
	for _, category := range []textplural.Form{textplural.Zero, textplural.One, textplural.Two, textplural.Few, textplural.Many, textplural.Other} {
		if message, ok := typical[category]; ok {
			cases = append(cases, category, message)
		}
	}
	return cases
}

// text returns the translation for the count n as x/text's printer needs it:
// with Go's indexes, no %w, and no "${", which would name a variable.
func text(file *catfile.File, m *catfile.Message, s validate.Signature, n plural.Number) textcatalog.Message {
	f, err := s.Translation(file, m, n)
	if err != nil {
		f = s.Other
	}
	f.Parts, f.NumArgs = slices.Clone(f.Parts), len(s.Kinds)
	for i := range f.Parts {
		p := &f.Parts[i]
		// x/text cannot fall back on the source's verb for a value that the new one does not suit.
		origin := s.Other.Directive(p.Arg)
		if p.Needs != 0 && origin != nil && origin.Verb == 'v' && s.KindOf(p.Arg)&^p.Needs != 0 {
			p.Verb = 'v'
		}
		if p.Verb == 'w' {
			p.Verb = 'v'
		}
	}
	return textcatalog.String(strings.ReplaceAll(f.String(), "${", "${dollar}{"))
}
