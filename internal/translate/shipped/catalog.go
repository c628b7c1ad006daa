package shipped

import (
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/translate/tables"
)

// Catalog has the shipped languages. Making it reads nothing.
var Catalog = tables.Of(tables.New[tables.Handle](source{}))

type source struct{}

func (source) Languages() ([]language.Tag, []error) { return languages(), nil }

func (source) Open(lang language.Tag) (tables.Content, []error) {
	file, err := open(lang)
	if err != nil {
		return tables.Content{}, []error{err}
	}
	return tables.Content{Files: []*catfile.File{file}}, nil
}
