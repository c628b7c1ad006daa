package translate

import (
	"strings"

	"github.com/errlingo/errlingo/internal/catfile/po"
	"github.com/errlingo/errlingo/internal/translate/tables"
	"github.com/errlingo/errlingo/locales"
)

// shipped is the catalog of package locales. Making it reads nothing.
var shipped = tables.Of(tables.New[tables.Handle](&tables.Files{FS: locales.FS(), Decoder: func(name string) tables.Decoder {
	if strings.HasSuffix(name, ".po") {
		return po.DecodeLive
	}
	return nil
}}))
