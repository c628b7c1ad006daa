// Package libraries links the translations of a program's dependencies.
//
// Each package below this one has errlingo's translations of one library, in
// the languages of package locales. Importing it makes every printer use them:
//
//	import _ "github.com/errlingo/errlingo/libraries/yaml"
//
// They come after the printer's own catalogs, and add no language to those that
// it speaks. All are model-translated.
//
// A program seldom names these packages itself. With -split, gotext-extract
// generates a file that imports those that the program needs, and that calls
// [Register] for its other dependencies.
package libraries

import (
	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/internal/translate/linked"
	"github.com/errlingo/errlingo/internal/translate/tables"
)

// Register has every printer use c after its own catalogs, and before errlingo's
// translations. It adds no language to those that a printer speaks. Call it from
// an init function, since a printer that has printed keeps the catalogs it had.
func Register(c *catalog.Catalog) {
	if c != nil {
		linked.Add(tables.Of(c))
	}
}
