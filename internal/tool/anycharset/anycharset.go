// Package anycharset reads PO and MO files in legacy charsets. Its tables are
// large, so only the tool links it.
package anycharset

import (
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/charset"
	"github.com/errlingo/errlingo/internal/catfile/mo"
	"github.com/errlingo/errlingo/internal/catfile/po"
)

// DecodePO is po.Decode for every charset that x/text has.
func DecodePO(path string, lang language.Tag, data []byte) (*catfile.File, []*catfile.Problem) {
	return po.DecodeWith(find, path, lang, data)
}

// DecodeMO is mo.Decode for every charset that x/text has.
func DecodeMO(path string, lang language.Tag, data []byte) (*catfile.File, []*catfile.Problem) {
	return mo.DecodeWith(find, path, lang, data)
}

func find(name string) (charset.Converter, error) {
	enc := lookUp(name)
	if enc == nil {
		return nil, errfmt.Errorf("the charset %s is unknown; correct the Content-Type header, or run msgconv --to-code=UTF-8 to get UTF-8", name)
	}
	return func(text string) string {
		converted, err := enc.NewDecoder().String(text)
		if err != nil {
			return charset.Invalid
		}
		return strings.ReplaceAll(converted, "\ufffd", charset.Invalid)
	}, nil
}

func lookUp(name string) encoding.Encoding {
	name = registeredName(name)
	if enc, _ := ianaindex.IANA.Encoding(name); enc != nil {
		return enc
	}
	if enc, _ := htmlindex.Get(name); enc != encoding.Replacement {
		return enc
	}
	return nil
}

// registeredName translates the spellings of gettext and iconv that the indexes lack.
func registeredName(name string) string {
	switch name {
	case "CP874":
		return "windows-874"
	case "CP932":
		return "Shift_JIS"
	case "EUCJP":
		return "EUC-JP"
	case "CP949", "EUCKR", "UHC":
		return "EUC-KR"
	case "CP950":
		return "Big5"
	case "EUC-CN":
		return "GBK"
	}
	return strings.Replace(name, "ISO8859-", "ISO-8859-", 1)
}
