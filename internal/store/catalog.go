// Package store holds translations at run time. It reads a language when that
// is first needed, and judges each translation before it is printed.
package store

import (
	"sync"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/model"
)

// A Source is where a Catalog's translations come from. Languages is called
// once, and Open once for each language that is used.
type Source interface {
	Languages() ([]language.Tag, []error)
	Open(lang language.Tag) (Content, []error)
}

// Content is one language of a Source. Any field may be nil.
type Content struct {
	// Files are searched in order.
	Files []*model.File

	// Find serves a source that cannot list its messages. It returns the Go
	// format that translates id for these captured arguments, of which
	// args[count] is the count unless count is format.None.
	Find func(id string, args []any, count int) (translation string, ok bool)

	// Named returns the finished text for an error with the given name and
	// attributes, "" if there is none, and an error if there is one that cannot
	// be used. The count is nil or an integer.
	Named func(name string, info func() map[string]any, count any) (string, error)
}

// A Catalog is the languages of a Source. It is safe for concurrent use.
type Catalog struct {
	source Source

	list      sync.Once
	languages []language.Tag
	tables    []*Table
	problems  []error
}

// New returns the Catalog of source, without calling it.
func New(source Source) *Catalog { return &Catalog{source: source} }

// Languages returns the languages of c, and the problems met in finding them.
func (c *Catalog) Languages() ([]language.Tag, []error) {
	c.list.Do(func() {
		if c.source == nil {
			return
		}
		c.languages, c.problems = c.source.Languages()
		for _, lang := range c.languages {
			c.tables = append(c.tables, &Table{Language: lang, source: c.source})
		}
	})
	return c.languages, c.problems
}

// Table returns the table of the i'th of the Languages. It is not read yet.
func (c *Catalog) Table(i int) *Table { return c.tables[i] }
