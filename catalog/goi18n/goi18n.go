// Package goi18n reads translations from the message files of go-i18n v2, in
// TOML, JSON or YAML, or from a go-i18n Bundle.
//
// A message is found in one of two ways.
//
// By its format: the message's ID is the Go format, and the translation has
// the format's verbs. {{.Count}} or {{.PluralCount}} may stand for the count,
// and {{.Arg1}} for the first argument. The ID of a message with an
// errfmt.Context is the context, a bar and the format: "book|not found".
//
// By its name: the ID is the error's [github.com/errlingo/errlingo/errfmt.Name],
// and the translation is a template whose data is the error's Info. The plural
// form goes by the error's count, or else by the attribute PluralCount or
// Count. A missing attribute is false in {{if .Name}}; a template that would
// print one is reported and not used.
package goi18n

import (
	"io/fs"
	"slices"
	"strings"

	"github.com/nicksnyder/go-i18n/v2/i18n"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/goi18n"
	"github.com/errlingo/errlingo/internal/plural"
	"github.com/errlingo/errlingo/internal/translate/tables"
)

// New returns the catalog of the go-i18n files in fsys, at any depth, such as
// active.de.toml and zh-tw.yaml. It reads nothing yet. The translate.* files of
// "goi18n merge" are left out.
func New(fsys fs.FS) *catalog.Catalog {
	return tables.New[catalog.Catalog](files{&tables.Files{FS: fsys, Decoder: decoder, Compare: shippedLast}})
}

// FromBundle returns the catalog of the messages in bundle, which must have all
// its languages before the first message is printed. A message that a language
// lacks is not taken from the bundle's default language.
func FromBundle(bundle *i18n.Bundle) *catalog.Catalog {
	return tables.New[catalog.Catalog](bundleSource{bundle})
}

type files struct{ *tables.Files }

func decoder(name string) tables.Decoder {
	if !goi18n.IsFile(name) {
		return nil
	}
	return tables.OfBytes(goi18n.Decode)
}

func shippedLast(a, b string) int {
	rank := func(name string) int {
		if catfile.HoldsShipped(name) {
			return 1
		}
		return 0
	}
	return rank(a) - rank(b)
}

func (s files) Open(lang language.Tag) (tables.Content, []error) {
	content, problems := s.Files.Open(lang)
	var named []*i18n.Message
	for _, f := range slices.Backward(content.Files) {
		f.Language = lang // the English file is no template here
		for _, m := range f.Messages {
			if !m.IsLive() || m.Context != "" {
				continue
			}
			named = append(named, goi18n.Original(m))
			if goi18n.IsTemplate(m) {
				m.Forms = nil // it has no meaning without an error's attributes
			}
		}
		for _, problem := range f.DropFaulty() {
			problems = append(problems, problem)
		}
		f.Messages = append(inContexts(f.Messages), f.Messages...)
		slices.Reverse(f.Messages) // of two entries with one ID, go-i18n takes the later
	}
	content.Named = tables.ByName(newLocalizer(func() (*i18n.Bundle, language.Tag) { return bundleOf(lang, named) }).named)
	return content, problems
}

// inContexts returns a copy, under its context, of each message with an ID such
// as "book|not found" and no description that says what the bar means.
func inContexts(messages []*catfile.Message) (copies []*catfile.Message) {
	for _, m := range messages {
		context, id, found := strings.Cut(m.ID, "|")
		if found && context != "" && !goi18n.IsDescribed(m) {
			inContext := *m
			inContext.Key = catfile.Key{Context: context, ID: id}
			copies = append(copies, &inContext)
		}
	}
	return copies
}

// bundleOf gives a language that go-i18n has no plural rule for that of English.
func bundleOf(lang language.Tag, messages []*i18n.Message) (*i18n.Bundle, language.Tag) {
	if plural.For(lang) == plural.For(language.Portuguese) {
		lang = language.Portuguese // go-i18n would give Angola the rule of Portugal
	}
	bundle := i18n.NewBundle(lang)
	if bundle.AddMessages(lang, messages...) != nil {
		return bundleOf(language.English, messages)
	}
	return bundle, lang
}
