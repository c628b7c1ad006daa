package check

import (
	"maps"
	"slices"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/validate"
	"github.com/errlingo/errlingo/internal/tool/localedir"
)

// A Tally counts the messages of a language.
type Tally struct {
	Language language.Tag `json:"language"`
	Path     string       `json:"file"` // the language's first file
	Counts                // the program's own messages and its dependencies'

	// Own and Dependencies divide Counts. They are zero if no message is a dependency's.
	Own          Counts `json:"own,omitzero"`
	Dependencies Counts `json:"dependencies,omitzero"`
	// DependenciesPath is the file of Dependencies, if the program keeps them
	// apart. Then Counts are its own alone.
	DependenciesPath string `json:"dependenciesFile,omitzero"`
	// Shipped is no part of Counts. It counts errlingo's own messages, in a
	// language that errlingo does not ship.
	Shipped     Counts `json:"shipped,omitzero"`
	ShippedPath string `json:"shippedFile,omitzero"`
}

// Counts are the numbers of messages in each state.
type Counts struct {
	Translated   int `json:"translated"`
	Fuzzy        int `json:"fuzzy"`
	Untranslated int `json:"untranslated"`
	Broken       int `json:"broken"` // translated in a way that goes unused
	// Machine is how many of the above a machine wrote, and nobody has checked.
	Machine int `json:"machine,omitzero"`
}

// Total returns the number of messages.
func (c Counts) Total() int { return c.Translated + c.Fuzzy + c.Untranslated + c.Broken }

// Percent returns the share of the messages that print translated.
func (c Counts) Percent() float64 {
	if c.Total() == 0 {
		return 100
	}
	return float64(100*c.Translated) / float64(c.Total())
}

func (c *Counts) add(e entry) {
	switch {
	case e.message == nil || !e.message.HasTranslation() || e.isPadding:
		c.Untranslated++
		return
	case e.message.Fuzzy:
		c.Fuzzy++
	case faults(e.file, e.message) != nil:
		c.Broken++
	default:
		c.Translated++
	}
	if e.message.IsMachineTranslated() {
		c.Machine++
	}
}

func (c Counts) plus(d Counts) Counts {
	return Counts{c.Translated + d.Translated, c.Fuzzy + d.Fuzzy, c.Untranslated + d.Untranslated, c.Broken + d.Broken, c.Machine + d.Machine}
}

// Tallies counts each language of d.
func Tallies(d *localedir.Folder) (tallies []Tally) {
	for _, l := range d.Languages(nil) {
		tallies = append(tallies, tally(d, l))
	}
	return tallies
}

// Shortfalls returns a fault for each language that has less than a percentage
// translated: of all its messages, or of the program's own alone.
func Shortfalls(d *localedir.Folder, least float64, ownOnly bool) (findings []Finding) {
	for _, l := range translatedLanguages(d) {
		t := tally(d, l)
		counts := t.Counts
		if ownOnly && t.Dependencies.Total() > 0 {
			counts = t.Own
		}
		if counts.Percent() < least {
			err := errfmt.Errorf("coverage is %d of %d, below %v%%; translate more messages", counts.Translated, counts.Total(), least)
			findings = append(findings, Finding{&catfile.Problem{Path: t.Path, Line: 1, Err: err}, Coverage})
		}
	}
	return findings
}

func tally(d *localedir.Folder, l *localedir.Language) Tally {
	t := Tally{Language: l.Tag, Path: l.Files[0].Path}
	files := ownFiles(l)
	entries := entriesOf(files)
	for key, source := range sourcesOf(d, l, entries) {
		if source.Module == "" {
			t.Own.add(entries[key])
		} else {
			t.Dependencies.add(entries[key])
		}
	}
	t.Counts = t.Own.plus(t.Dependencies)
	if t.Dependencies.Total() == 0 {
		t.Own = Counts{}
	}
	for _, f := range l.Files {
		if !slices.Contains(files, f) {
			t.ShippedPath = f.Path
			for _, e := range entriesOf([]*localedir.File{f}) {
				t.Shipped.add(e)
			}
		}
	}
	return t
}

// sourcesOf returns the messages that a language is to translate: those of the
// template or, if there is none, its own entries, or else the other languages'.
func sourcesOf(d *localedir.Folder, l *localedir.Language, entries map[catfile.Key]entry) map[catfile.Key]*catfile.Message {
	if template := d.Template(l.Format); template != nil {
		sources := byKey(template.Content())
		maps.DeleteFunc(sources, func(_ catfile.Key, m *catfile.Message) bool { return m.Obsolete })
		return sources
	}
	if len(entries) == 0 {
		var files []*localedir.File
		for _, other := range d.Languages(l.Format) {
			files = append(files, ownFiles(other)...)
		}
		entries = entriesOf(files)
	}
	sources := map[catfile.Key]*catfile.Message{}
	for key, e := range entries {
		sources[key] = e.message
	}
	return sources
}

// ownFiles leaves out a language's file of the shipped messages, unless that is all it has.
func ownFiles(l *localedir.Language) []*localedir.File {
	files := slices.DeleteFunc(slices.Clone(l.Files), (*localedir.File).HoldsShipped)
	if len(files) == 0 {
		return l.Files
	}
	return files
}

type entry struct {
	file      *catfile.File
	message   *catfile.Message
	isPadding bool
}

func (e entry) isLive() bool { return e.message.IsLive() && !e.isPadding }

func (e entry) problem(err error) *catfile.Problem {
	return &catfile.Problem{Path: e.file.Path, Line: e.message.Line, Err: err}
}

// entriesOf returns the entry that counts for each message: the first live one, if any.
func entriesOf(files []*localedir.File) map[catfile.Key]entry {
	entries := map[catfile.Key]entry{}
	for _, f := range files {
		isPadded := validate.IsPadded(f.Language(), f.Content().Messages)
		for _, m := range f.Content().Messages {
			e := entry{f.Content(), m, isPadded && validate.IsCopy(m)}
			earlier, ok := entries[m.Key]
			if !m.Obsolete && (!ok || !earlier.isLive() && e.isLive()) {
				entries[m.Key] = e
			}
		}
	}
	return entries
}
