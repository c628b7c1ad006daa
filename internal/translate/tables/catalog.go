package tables

import (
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

	list      sync.Once
	languages []language.Tag
	tables    []*Table
	problems  []error

	mu    sync.RWMutex
	ranks map[language.Tag][]int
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

// maxRanks bounds what is remembered of the tags that requests bring.
const maxRanks = 256

// Rank is locale.Rank over the Languages. The result must not be changed.
func (c *Catalog) Rank(pref language.Tag) []int {
	c.mu.RLock()
	ranks, ok := c.ranks[pref]
	c.mu.RUnlock()
	if ok {
		return ranks
	}
	offered, _ := c.Languages()
	ranks = locale.Rank(pref, offered)
	c.mu.Lock()
	defer c.mu.Unlock()
	if len(c.ranks) == 0 || len(c.ranks) >= maxRanks {
		c.ranks = map[language.Tag][]int{}
	}
	c.ranks[pref] = ranks
	return ranks
}

// Table returns the table of the i'th of the Languages. It is not read yet.
func (c *Catalog) Table(i int) *Table { return c.tables[i] }
