package tables

import (
	"slices"
	"sync"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/locale"
)

// A Source is where a Catalog's translations come from. Languages is called
// once, and Open once for each language that is used.
type Source interface {
	Languages() ([]language.Tag, []error)
	Open(lang language.Tag) (Content, []error)
}

// An installedSource has files that did not come with the program. It is slow
// to list all its languages, and so is asked for a few.
type installedSource interface {
	// languagesLike returns at least those that may serve pref. It may be
	// called from several goroutines.
	languagesLike(pref language.Tag) []language.Tag
}

// Content is one language of a Source. Any field may be nil.
type Content struct {
	// Files are searched in order.
	Files []*catfile.File
	Find  Finder // for messages that are in no file
	Named Namer
}

// A Catalog is the languages of a Source. It is safe for concurrent use.
type Catalog struct {
	source Source

	listOnce sync.Once
	listed   []language.Tag
	problems []error

	mu      sync.RWMutex
	tables  []*Table                  // those that have served
	serving map[language.Tag][]*Table // by preference
}

// A Handle hides a Catalog in the public type that embeds it.
type Handle struct{ hidden Catalog }

func (h *Handle) catalog() *Catalog { return &h.hidden }

// A Holder is a Handle, or a type that embeds one.
type Holder interface{ catalog() *Catalog }

// Of returns the Catalog in h.
func Of(h Holder) *Catalog { return h.catalog() }

// New returns a T that holds the Catalog of source, without calling source.
func New[T any, H interface {
	*T
	Holder
}](source Source) H {
	h := H(new(T))
	h.catalog().source = source
	return h
}

func (c *Catalog) list() []language.Tag {
	c.listOnce.Do(func() {
		if c.source != nil {
			c.listed, c.problems = c.source.Languages()
		}
	})
	return c.listed
}

// Languages returns the languages of c.
func (c *Catalog) Languages() []language.Tag { return slices.Clone(c.list()) }

// IsInstalled reports whether the files of c are the machine's, and not the program's.
func (c *Catalog) IsInstalled() bool {
	_, ok := c.source.(installedSource)
	return ok
}

// Problems returns those that were met in finding the languages of c.
func (c *Catalog) Problems() []error {
	if c.IsInstalled() {
		return nil
	}
	c.list()
	return c.problems
}

func (c *Catalog) offered(pref language.Tag) []language.Tag {
	if installed, ok := c.source.(installedSource); ok {
		return installed.languagesLike(pref)
	}
	return c.list()
}

// maxRemembered bounds what is kept of the tags that requests bring.
const maxRemembered = 256

// Serving returns the tables for a user who prefers pref, in the order of
// locale.Rank. It reads none of them. The result must not be changed.
func (c *Catalog) Serving(pref language.Tag) []*Table {
	c.mu.RLock()
	serving, ok := c.serving[pref]
	c.mu.RUnlock()
	if ok {
		return serving
	}
	offered := c.offered(pref)

	c.mu.Lock()
	defer c.mu.Unlock()
	for _, i := range locale.Rank(pref, offered) {
		serving = append(serving, c.table(offered[i]))
	}
	if len(c.serving) == 0 || len(c.serving) >= maxRemembered {
		c.serving = map[language.Tag][]*Table{}
	}
	c.serving[pref] = serving
	return serving
}

// anyTable returns a table that came with the program, if possible one for lang, or nil.
func (c *Catalog) anyTable(lang language.Tag) *Table {
	if c.IsInstalled() {
		return nil
	}
	for _, lang := range append([]language.Tag{lang}, c.list()...) {
		if serving := c.Serving(lang); len(serving) > 0 {
			return serving[0]
		}
	}
	return nil
}

// table returns the one Table of lang. The caller holds the lock.
func (c *Catalog) table(lang language.Tag) *Table {
	for _, t := range c.tables {
		if t.Language == lang {
			return t
		}
	}
	t := &Table{Language: lang, source: c.source}
	c.tables = append(c.tables, t)
	return t
}
