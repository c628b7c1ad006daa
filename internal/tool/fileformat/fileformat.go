// Package fileformat is the tool's one view of the formats of locale files.
package fileformat

import (
	"path"
	"path/filepath"
	"strings"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/goi18n"
	"github.com/errlingo/errlingo/internal/catfile/gotextjson"
	"github.com/errlingo/errlingo/internal/catfile/mo"
	"github.com/errlingo/errlingo/internal/catfile/po"
	"github.com/errlingo/errlingo/internal/locale"
	"github.com/errlingo/errlingo/internal/tool/anycharset"
)

// A Format is a way to store messages. There is one of each, so pointers can be compared.
type Format struct {
	Name string // po, mo, gotext or go-i18n
	// Decode keeps all that is in a file, and reads any charset.
	Decode catfile.Decoder
	// Encode writes a file that Decode read or that package convert made ready.
	// For go-i18n, the extension of the file's Path picks TOML, JSON or YAML.
	Encode func(*catfile.File) ([]byte, error)
	// Align readies a decoded file, or the old template, for a merge with the
	// messages of template. Entries that another tool wrote get the key of the
	// message that they stand for, or are marked Foreign if there is none. It
	// is never nil.
	Align func(f, template *catfile.File)
	// TemplatePath is where a new template goes. MO has none.
	TemplatePath string
	// Path is where a new file goes, relative to the folder and with slashes.
	Path func(lang language.Tag) string
}

var (
	poFormat = Format{
		Name: "po", Decode: anycharset.DecodePO, Align: alignNothing, TemplatePath: "messages.pot",
		Encode: func(f *catfile.File) ([]byte, error) { return po.Encode(f), nil },
		Path:   func(lang language.Tag) string { return lang.String() + ".po" },
	}
	moFormat = Format{
		Name: "mo", Decode: anycharset.DecodeMO, Align: alignNothing,
		Encode: func(f *catfile.File) ([]byte, error) { return mo.Encode(f), nil },
		Path:   func(lang language.Tag) string { return lang.String() + ".mo" },
	}
	gotextFormat = Format{
		Name: "gotext", Decode: gotextjson.Decode, Encode: gotextjson.Encode, Align: gotextjson.Align,
		TemplatePath: gotextjson.TemplateName,
		Path:         func(lang language.Tag) string { return lang.String() + "/messages" + gotextjson.Suffix },
	}
	i18nFormat = Format{
		Name: "go-i18n", Decode: goi18n.Decode, Encode: goi18n.Encode, Align: goi18n.Align,
		TemplatePath: "active.en.toml",
		Path:         func(lang language.Tag) string { return "active." + lang.String() + ".toml" },
	}
)

func alignNothing(_, _ *catfile.File) {}

// ByName returns the format that has the name.
func ByName(name string) (*Format, bool) {
	for _, f := range []*Format{&poFormat, &moFormat, &gotextFormat, &i18nFormat} {
		if f.Name == name {
			return f, true
		}
	}
	return nil, false
}

// OfFile returns the format of a file, whose path is best given relative to
// the folder of locales. It returns nil for other files, for backups, and for
// go-i18n's translate.*.
func OfFile(name string) (f *Format, isTemplate bool) {
	name = filepath.ToSlash(name)
	base := strings.ToLower(path.Base(name))
	switch ext := path.Ext(base); {
	case strings.HasPrefix(base, "."):
	case ext == ".po", ext == ".pot":
		return &poFormat, ext == ".pot"
	case ext == ".mo", ext == ".gmo":
		return &moFormat, false
	case strings.HasSuffix(base, gotextjson.Suffix):
		return &gotextFormat, base == gotextjson.TemplateName
	case goi18n.IsFile(name):
		if lang, ok := locale.OfFile(name); ok {
			return &i18nFormat, lang == language.English
		}
	}
	return nil, false
}
