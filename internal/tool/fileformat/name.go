package fileformat

import (
	"cmp"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/locale"
)

// OfFile returns the file format of a file, whose path is best given relative to
// the folder of locales. It returns nil for other files, for backups, and for
// go-i18n's translate.*.
func OfFile(name string) (f *Format, isTemplate bool) {
	name = filepath.ToSlash(name)
	f = OfExtension(name)
	switch {
	case f == nil:
		return nil, false
	case !f.EnglishIsTemplate:
		return f, f.isTemplate != nil && f.isTemplate(strings.ToLower(path.Base(name)))
	}
	// Only the language in its name tells de.json from package.json.
	lang, ok := locale.OfFile(name)
	if !ok {
		return nil, false
	}
	return f, lang == language.English
}

// OfExtension returns the file format that a file is in if it is a locale file, or nil.
func OfExtension(name string) *Format {
	base := strings.ToLower(filepath.Base(name))
	for _, f := range all {
		if f.owns(base) && !strings.HasPrefix(base, ".") {
			return f
		}
	}
	return nil
}

func endsIn(suffixes ...string) func(string) bool {
	return func(base string) bool {
		return slices.ContainsFunc(suffixes, func(suffix string) bool { return strings.HasSuffix(base, suffix) })
	}
}

// ShippedPath returns where a language's translation of the shipped messages
// goes: beside its own file, whose slash-separated path is given. For sv.po
// that is errlingo-shipped.sv.po, and for sv/app.po it is sv/errlingo-shipped.po.
func (f *Format) ShippedPath(own string, lang language.Tag) string {
	stem := path.Join(path.Dir(own), catfile.ShippedStem)
	extension := cmp.Or(f.extension, path.Ext(own))
	if named, _ := locale.OfFile(stem + extension); named == lang {
		return stem + extension
	}
	return stem + "." + lang.String() + extension
}
