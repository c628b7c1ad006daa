package check

import (
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/localedir"
)

// A Tally counts the messages of a language by their state.
type Tally struct {
	Language     language.Tag `json:"language"`
	Path         string       `json:"file"` // the language's first file
	Translated   int          `json:"translated"`
	Fuzzy        int          `json:"fuzzy"`
	Untranslated int          `json:"untranslated"`
	Broken       int          `json:"broken"` // translated in a way that goes unused
}

func (t Tally) total() int { return t.Translated + t.Fuzzy + t.Untranslated + t.Broken }

// Percent returns the share of the messages that print translated.
func (t Tally) Percent() float64 {
	if t.total() == 0 {
		return 100
	}
	return float64(100*t.Translated) / float64(t.total())
}

// Tallies counts each language of d. The messages are those of the template
// or, if there is none, those in the language's files, or else in the others'.
func Tallies(d *localedir.Folder) (tallies []Tally) {
	for _, l := range d.Languages(nil) {
		tallies = append(tallies, tally(d, l))
	}
	return tallies
}

func tally(d *localedir.Folder, l *localedir.Language) Tally {
	entries := entriesOf(l)
	if template := d.Template(l.Format); template != nil {
		wanted := map[catfile.Key]entry{}
		for _, source := range template.Content().Messages {
			if !source.Obsolete {
				wanted[source.Key] = entries[source.Key]
			}
		}
		entries = wanted
	} else if len(entries) == 0 {
		for _, other := range d.Languages(l.Format) {
			for key := range entriesOf(other) {
				entries[key] = entry{}
			}
		}
	}
	t := Tally{Language: l.Tag, Path: l.Files[0].Path}
	for _, e := range entries {
		switch {
		case e.message == nil || !e.message.HasTranslation():
			t.Untranslated++
		case e.message.Fuzzy:
			t.Fuzzy++
		case faults(e.file, e.message) != nil:
			t.Broken++
		default:
			t.Translated++
		}
	}
	return t
}

type entry struct {
	file    *catfile.File
	message *catfile.Message
}

// entriesOf returns the entry that counts for each message: the first live one, if any.
func entriesOf(l *localedir.Language) map[catfile.Key]entry {
	entries := map[catfile.Key]entry{}
	for _, f := range l.Files {
		for _, m := range f.Content().Messages {
			if e, ok := entries[m.Key]; !m.Obsolete && (!ok || !e.message.IsLive() && m.IsLive()) {
				entries[m.Key] = entry{f.Content(), m}
			}
		}
	}
	return entries
}
