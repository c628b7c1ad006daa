package translate

import (
	"strings"

	"github.com/errlingo/errlingo/internal/po"
	"github.com/errlingo/errlingo/internal/store"
	"github.com/errlingo/errlingo/locales"
)

// shipped is the catalog of package locales. Making it reads nothing.
var shipped = store.New(&store.Files{FS: locales.FS(), Decoder: func(name string) store.Decoder {
	if strings.HasSuffix(name, ".po") {
		return po.DecodeLive
	}
	return nil
}})
