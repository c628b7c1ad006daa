package xtext

import (
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/feature/plural"
	"golang.org/x/text/language"
	textcatalog "golang.org/x/text/message/catalog"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/validate"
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
	offered, _ := c.Languages()
	if len(languages) == 0 {
		languages = offered
	}
	for _, lang := range languages {
		done := map[string]bool{}
		for _, rank := range c.Rank(lang) {
			table := c.Table(rank)
			table.Load()
			for file, m := range table.Messages {
				if !done[m.ID] && m.IsLive() && !m.Foreign && len(validate.Check(file, m)) == 0 {
					set(builder, lang, file, m)
					done[m.ID] = true
				}
			}
		}
	}
	return builder
}

func set(builder *textcatalog.Builder, lang language.Tag, file *catfile.File, m *catfile.Message) {
	s := validate.SignatureOf(m)
	message := text(file, m, s, 1)
	if s.Count != printf.None && (len(m.Forms) > 1 || m.Slots) {
		message = plural.Selectf(s.Count+1, "", cases(lang, file, m, s)...)
	}
	for _, key := range []string{m.ID, m.Plural} {
		if s.Plain {
			key = printf.Escape(key)
		}
		if key != "" {
			_ = builder.Set(lang, key, textcatalog.Var("dollar", textcatalog.String("$")), message) // it has only cases that lang has
		}
	}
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
	categoryOf := func(n int) plural.Form { return plural.Cardinal.MatchPlural(lang, n, 0, 0, 0, 0) }

	messages, typical := make([]textcatalog.Message, len(counts)), map[plural.Form]textcatalog.Message{}
	for i, n := range counts {
		messages[i] = text(file, m, s, n)
		typical[categoryOf(n)] = messages[i]
	}
	if typical[plural.Other] == nil {
		typical[plural.Other] = messages[len(counts)-1]
	}
	var cases []any
	for i, n := range counts {
		if messages[i] != typical[categoryOf(n)] {
			cases = append(cases, "="+strconv.Itoa(n), messages[i])
		}
	}
	for _, category := range []plural.Form{plural.Zero, plural.One, plural.Two, plural.Few, plural.Many, plural.Other} {
		if message, ok := typical[category]; ok {
			cases = append(cases, category, message)
		}
	}
	return cases
}

// text returns the translation for the count n as x/text's printer needs it:
// with Go's indexes, no %w, and no "${", which would name a variable.
func text(file *catfile.File, m *catfile.Message, s validate.Signature, n int) textcatalog.Message {
	f, err := s.Translation(file, m, n)
	if err != nil {
		f = s.Other
	}
	f.Parts, f.NumArgs = slices.Clone(f.Parts), len(s.Kinds)
	for i := range f.Parts {
		if f.Parts[i].Verb == 'w' {
			f.Parts[i].Verb = 'v'
		}
	}
	return textcatalog.String(strings.ReplaceAll(f.String(), "${", "${dollar}{"))
}
