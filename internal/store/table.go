package store

import (
	"sync"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/match"
	"github.com/errlingo/errlingo/internal/model"
)

// A Table is one language of a Catalog. Call Load before its other methods.
type Table struct {
	Language language.Tag
	source   Source

	load      sync.Once
	content   Content
	problems  []error
	entries   []Entry
	byID      map[string]*Entry
	inContext map[model.Key]*Entry

	index   sync.Once
	matcher *match.Index
}

// Load reads t if that has not been done, and returns the problems met.
func (t *Table) Load() []error {
	t.load.Do(func() {
		t.content, t.problems = t.source.Open(t.Language)
		size := 0
		for _, file := range t.content.Files {
			size += len(file.Messages)
		}
		t.entries = make([]Entry, size)
		t.byID, t.inContext = make(map[string]*Entry, size), map[model.Key]*Entry{}

		// Backwards, so that each entry goes before those with its key.
		for f := len(t.content.Files) - 1; f >= 0; f-- {
			file := t.content.Files[f]
			for m := len(file.Messages) - 1; m >= 0; m-- {
				size--
				t.entries[size].File, t.entries[size].Message = file, file.Messages[m]
				t.add(&t.entries[size])
			}
		}
	})
	return t.problems
}

func (t *Table) add(e *Entry) {
	switch m := e.Message; {
	case !m.IsLive():
	case m.Context == "":
		e.Next, t.byID[m.ID] = t.byID[m.ID], e
	default:
		e.Next, t.inContext[m.Key] = t.inContext[m.Key], e
	}
}

// Entry returns the first live entry with the key, or nil.
func (t *Table) Entry(context, id string) *Entry {
	if context == "" {
		return t.byID[id]
	}
	return t.inContext[model.Key{Context: context, ID: id}]
}

// Content returns what t was made of.
func (t *Table) Content() *Content { return &t.content }

// Matcher returns the index of t's formats. Untranslated ones are in it too,
// so that their text is not taken for that of a more general format.
func (t *Table) Matcher() *match.Index {
	t.index.Do(func() {
		messages := make([]*model.Message, 0, len(t.entries))
		for i := range t.entries {
			if m := t.entries[i].Message; !m.Obsolete && m.Context == "" {
				messages = append(messages, m)
			}
		}
		t.matcher = match.NewIndex(messages)
	})
	return t.matcher
}
