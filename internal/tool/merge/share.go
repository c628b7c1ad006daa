package merge

import (
	"slices"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/validate"
)

// These notes mark what Share has added, and tell the other translators why.
const (
	overrideNote    = "errlingo translates this message itself. Leave it empty to use that text."
	foreignNote     = "This is a dependency's message, which a language words in its own way. Leave it empty for the usual text."
	addedPluralNote = "Another language needs plural forms here. If yours does not, give each form the same text."
)

// Share returns the template and the merged languages with what any of the
// translators has added by hand: an override of one of the messages in shipped, or
// plural forms for a message whose English has none.
//
// msgmerge and Poedit make a file follow its template. An entry that the template
// lacks becomes obsolete, and one whose msgid_plural differs becomes fuzzy or
// loses its forms. So once ru.po has forms for "%d left", the template needs that
// msgid_plural, and then so does de.po, whose one text fills both its forms.
// Likewise, once de.po has „%s“ for %q, the template must not say go-format.
func Share(template, shipped *catfile.File, languages []*catfile.File) (*catfile.File, []*catfile.File) {
	entries := map[catfile.Key][]*catfile.Message{} // those with a translation
	for _, f := range languages {
		for _, m := range f.Messages {
			if m.HasTranslation() && !m.Obsolete && !m.Named {
				entries[m.Key] = append(entries[m.Key], m)
			}
		}
	}
	shared := *template
	shared.Messages = slices.Concat(template.Messages, overrides(template, shipped, entries))
	plurals := map[catfile.Key]string{}
	for i, source := range shared.Messages {
		shared.Messages[i] = withFittingFlags(source, entries[source.Key])
		if added := addedPlural(source, entries[source.Key]); added != "" {
			plurals[source.Key] = added
		}
	}
	var conformed []*catfile.File
	for _, f := range languages {
		conformed = append(conformed, withPlurals(f, plurals))
	}
	return withPlurals(&shared, plurals), conformed
}

// overrides returns the template's entries for the shipped messages that a language translates.
func overrides(template, shipped *catfile.File, entries map[catfile.Key][]*catfile.Message) (added []*catfile.Message) {
	own := byKey(template)
	for _, m := range shipped.Messages {
		if own[m.Key] != nil || entries[m.Key] == nil {
			continue
		}
		note := overrideNote
		if m.Module != "" {
			note = foreignNote
		}
		source := &catfile.Message{Key: m.Key, Plain: m.Plain, Args: m.Args, Module: m.Module, Notes: slices.Concat(m.Notes, []string{note})}
		own[m.Key] = source
		if slices.ContainsFunc(entries[m.Key], (*catfile.Message).IsPlural) {
			source.Plural = m.Plural
		}
		added = append(added, source)
	}
	return added
}

// withFittingFlags returns source with no-go-format if gettext's check of Go
// formats would refuse a translation that can be printed.
func withFittingFlags(source *catfile.Message, translations []*catfile.Message) *catfile.Message {
	isRefused := func(m *catfile.Message) bool {
		merged := *source
		merged.Forms = m.Forms
		return m.IsLive() && !m.IsPlural() && !validate.FitsGoFormat(&merged) && validate.Check(&catfile.File{}, &merged) == nil
	}
	if !validate.FitsGoFormat(source) || !slices.ContainsFunc(translations, isRefused) {
		return source
	}
	flagged := *source
	flagged.Flags = append(slices.Clip(source.Flags), "no-go-format")
	return &flagged
}

// addedPlural returns the English plural that translations give a source that has
// none, or "". Where they disagree it is the source's own text.
func addedPlural(source *catfile.Message, translations []*catfile.Message) (added string) {
	if source.Plural != "" || source.Named {
		return ""
	}
	for _, m := range translations {
		switch {
		case m.Plural == "" || !canCount(source, m.Plural):
		case added != "" && added != m.Plural:
			return source.ID
		default:
			added = m.Plural
		}
	}
	return added
}

// withPlurals returns f with the given English plurals. A translation that has
// one form keeps it for every count.
func withPlurals(f *catfile.File, plurals map[catfile.Key]string) *catfile.File {
	result := *f
	result.Messages = slices.Clone(f.Messages)
	for i, m := range f.Messages {
		if added := plurals[m.Key]; added != "" && !m.Obsolete && !m.Named {
			changed := *m
			changed.Plural, changed.Notes = added, append(without(m.Notes, addedPluralNote), addedPluralNote)
			result.Messages[i] = &changed
		}
	}
	return &result
}

// Unshare returns a template without what Share has added: as the source has it.
func Unshare(template *catfile.File) *catfile.File {
	bare := *template
	bare.Messages = nil
	for _, m := range template.Messages {
		switch {
		case slices.Contains(m.Notes, overrideNote), slices.Contains(m.Notes, foreignNote):
		case slices.Contains(m.Notes, addedPluralNote):
			source := *m
			source.Plural, source.Forms, source.Slots = "", nil, false
			source.Notes = without(m.Notes, addedPluralNote)
			bare.Messages = append(bare.Messages, &source)
		default:
			bare.Messages = append(bare.Messages, m)
		}
	}
	return &bare
}

func without(notes []string, note string) []string {
	return slices.DeleteFunc(slices.Clone(notes), func(other string) bool { return other == note })
}
