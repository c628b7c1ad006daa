package catalog

import (
	"golang.org/x/text/language"
	textcatalog "golang.org/x/text/message/catalog"

	"github.com/errlingo/errlingo/internal/store"
	"github.com/errlingo/errlingo/internal/xtext"
)

// FromText returns a Catalog that looks messages up in one of x/text, such as
// message.DefaultCatalog. Since x/text cannot list its messages, errors that
// are already text are found in it only if they have no values.
func FromText(c textcatalog.Catalog) *Catalog { return (*Catalog)(store.New(xtext.Source{Catalog: c})) }

// Text returns the translations of c as a catalog for x/text's printer, so
// that one set of files does for a program's other text too:
//
//	message.NewPrinter(tag, message.Catalog(c.Text(tag)))
//
// It reads the given languages at once, or all if none is given. Faulty
// translations are left out.
func (c *Catalog) Text(languages ...language.Tag) textcatalog.Catalog {
	return xtext.Build((*store.Catalog)(c), languages)
}
