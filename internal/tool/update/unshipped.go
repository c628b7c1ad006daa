package update

import (
	"io/fs"
	"path/filepath"
	"slices"
	"sync"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/locale"
	"github.com/errlingo/errlingo/internal/tool/localedir"
	"github.com/errlingo/errlingo/internal/tool/merge"
	"github.com/errlingo/errlingo/locales"
)

var shippedPreface = []string{
	"These are not the program's own messages, but errlingo's words and the errors of",
	"Go's standard library, which errlingo does not have in this language yet. The",
	"commonest come first, so stop where you like. Send the file to errlingo as it is,",
	"and every program that uses errlingo will have your translations.",
}

// mergeShipped plans the file in which a language that errlingo does not ship
// translates the shipped messages, and with -split the carried libraries' too.
// Its own messages are in own.
//
// They have a file to themselves since, in the language's own, they would survive
// msgmerge only if the template had them all, and from there would reach the
// translators of every other language.
func (t *target) mergeShipped(src *source, own *revision) (ShippedOutcome, error) {
	l := own.destination
	if l.shippedFile == nil && t.isServed(l.Tag) {
		return ShippedOutcome{}, nil
	}
	template := src.carried()
	if l.shippedFile != nil {
		if err := t.align([]*localedir.File{l.shippedFile}, template); err != nil {
			return ShippedOutcome{}, err
		}
	}
	ownName := t.newName(l.Language)
	if own.old != nil {
		ownName = own.old.Name
	}
	old := contentOrNew(l.shippedFile, filepath.Join(t.Dir, t.format.ShippedPath(ownName, l.Tag)), l.Tag)
	old.Preface = shippedPreface
	run := merge.Run{
		Covers:    func(string) bool { return true },
		IsShipped: func(string) bool { return false }, // what the template lacks is no longer shipped
		Prune:     src.Prune,
	}
	merged, summary := run.Language(notElsewhere(template, old, l.files), old, t.format.HasSlots)
	return ShippedOutcome{Path: merged.Path, Untranslated: summary.Untranslated}, t.plan(l.shippedFile, merged)
}

// isServed reports whether users of lang get the shipped messages with no file of
// their own: in English, from errlingo, or as sv-FI does from the folder's sv.
func (t *target) isServed(lang language.Tag) bool {
	if locale.IsSource(lang) || len(locale.Rank(lang, shippedLanguages())) > 0 {
		return true
	}
	for parent := lang.Parent(); !parent.IsRoot(); parent = parent.Parent() {
		if slices.Contains(t.tags, parent) {
			return true
		}
	}
	return false
}

var shippedLanguages = sync.OnceValue(func() (tags []language.Tag) {
	files, _ := fs.Glob(locales.FS(), "*.po") // the pattern is sound
	for _, name := range files {
		tag, _ := locale.OfFile(name)
		tags = append(tags, tag)
	}
	return tags
})
