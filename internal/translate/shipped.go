package translate

import (
	"strings"
	"sync"

	"github.com/errlingo/errlingo/internal/po"
	"github.com/errlingo/errlingo/internal/store"
	"github.com/errlingo/errlingo/locales"
)

// shipped returns the catalog of package locales.
var shipped = sync.OnceValue(func() *store.Catalog {
	return store.New(&store.Files{FS: locales.FS(), Decoder: func(name string) store.Decoder {
		if strings.HasSuffix(name, ".po") {
			return po.DecodeLive
		}
		return nil
	}})
})
