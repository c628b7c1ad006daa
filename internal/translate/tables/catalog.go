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

// A sparseSource lists languages that it may lack, since asking for each is slow.
type sparseSource interface {
	has(lang language.Tag) bool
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
	tables  []*Table                  // of the listed languages, each nil until it serves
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
			c.tables = make([]*Table, len(c.listed))
		}
	})
	return c.listed
}

func (c *Catalog) lacks(lang language.Tag) bool {
	sparse, ok := c.source.(sparseSource)
	return ok && !sparse.has(lang)
}

// Languages returns the languages of c.
func (c *Catalog) Languages() []language.Tag {
	return slices.DeleteFunc(slices.Clone(c.list()), c.lacks)
}

// Problems returns those that were met in finding the languages of c.
func (c *Catalog) Problems() []error {
	c.list()
	return c.problems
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
	listed := c.list()
	ranks := slices.DeleteFunc(locale.Rank(pref, listed), func(i int) bool { return c.lacks(listed[i]) })

	c.mu.Lock()
	defer c.mu.Unlock()
	for _, i := range ranks {
		if c.tables[i] == nil {
			c.tables[i] = &Table{Language: listed[i], source: c.source}
		}
		serving = append(serving, c.tables[i])
	}
	if len(c.serving) == 0 || len(c.serving) >= maxRemembered {
		c.serving = map[language.Tag][]*Table{}
	}
	c.serving[pref] = serving
	return serving
}
