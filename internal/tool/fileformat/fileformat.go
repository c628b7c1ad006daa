// Package fileformat is the tool's one view of the file formats. The commands
// never look at a file format's name: they ask its [Format] what it can hold.
//
// To add a file format:
//
//  1. Give it a package under internal/catfile, with a [catfile.Decoder] and an
//     Encode function. Package gotextjson is one to follow.
//  2. Describe it in a Format in this file, and put that in the list all. Then
//     the commands know it. Name it in their help for -format.
//  3. Give it a package under catalog, so that programs can print from it.
package fileformat

import (
	"slices"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/goi18n"
	"github.com/errlingo/errlingo/internal/catfile/gotextjson"
	"github.com/errlingo/errlingo/internal/catfile/mo"
	"github.com/errlingo/errlingo/internal/catfile/po"
	"github.com/errlingo/errlingo/internal/tool/anycharset"
)

// A Format is a way to store messages. There is one of each, so pointers can be compared.
type Format struct {
	Name string // as -format takes it
	// Decode keeps all that is in a file, and reads any charset.
	Decode catfile.Decoder
	// Encode writes a file that Decode read or that package adapt made ready.
	// For go-i18n, the extension of the file's Path picks TOML, JSON or YAML.
	Encode func(*catfile.File) ([]byte, error)
	// Align readies a decoded file, or the old template, for a merge with the
	// messages of template. Entries that another tool wrote get the key of the
	// message that they stand for, or are marked Named if there is none. It
	// is never nil.
	Align func(f, template *catfile.File)
	// TemplatePath is where a new template goes. MO has none.
	TemplatePath string
	// Path is where a new file goes, relative to the folder and with slashes.
	Path func(lang language.Tag) string

	// HasSlots says that plural forms are numbered, and picked by the file's own
	// rule. Otherwise they are named after CLDR's categories.
	HasSlots bool
	// HasExactCounts says that a named form can be for =N or <N.
	HasExactCounts bool
	// HasNames says that a message can be found by an application's own ID.
	HasNames bool
	// IsGettext says that gettext's tools work on the files, by their own rules:
	// msgfmt checks them, and msgmerge makes each entry follow the template.
	IsGettext bool
	// IsCompiled says that the files are made from others. Nobody edits them, and
	// they hold only what is printed.
	IsCompiled bool
	// EnglishIsTemplate says that the template is the English file, and is named so.
	EnglishIsTemplate bool
	// OmitsUntranslated says that the file format's own tool leaves out the
	// messages that have no translation.
	OmitsUntranslated bool

	// owns reports whether a base name, in lower case, has one of the extensions.
	owns func(base string) bool
	// isTemplate does so for the name of a template. It is nil if none has its own.
	isTemplate func(base string) bool
	// extension is what ends the name of a file, if that has several dots.
	extension string
}

// all is the file formats. The first is the default.
var all = []*Format{&poFormat, &moFormat, &gotextFormat, &i18nFormat}

var poFormat = Format{
	Name:         "po",
	Decode:       anycharset.DecodePO,
	Encode:       func(f *catfile.File) ([]byte, error) { return po.Encode(f), nil },
	Align:        alignByFlag,
	TemplatePath: "messages.pot",
	Path:         func(lang language.Tag) string { return lang.String() + ".po" },
	HasSlots:     true,
	IsGettext:    true,
	owns:         endsIn(".po", ".pot"),
	isTemplate:   endsIn(".pot"),
}

var moFormat = Format{
	Name:       "mo",
	Decode:     anycharset.DecodeMO,
	Encode:     func(f *catfile.File) ([]byte, error) { return mo.Encode(f), nil },
	Align:      alignByFlag,
	Path:       func(lang language.Tag) string { return lang.String() + ".mo" },
	HasSlots:   true,
	IsGettext:  true,
	IsCompiled: true,
	owns:       endsIn(".mo", ".gmo"),
}

var gotextFormat = Format{
	Name:   "gotext",
	Decode: gotextjson.Decode,
	Encode: gotextjson.Encode,
	Align: func(f, template *catfile.File) {
		gotextjson.Align(f, template)
		alignByFlag(f, template)
	},
	TemplatePath:   gotextjson.TemplateName,
	Path:           func(lang language.Tag) string { return lang.String() + "/messages" + gotextjson.Suffix },
	HasExactCounts: true,
	owns:           endsIn(gotextjson.Suffix),
	isTemplate:     func(base string) bool { return base == gotextjson.TemplateName },
	extension:      gotextjson.Suffix,
}

var i18nFormat = Format{
	Name:              "go-i18n",
	Decode:            goi18n.Decode,
	Encode:            goi18n.Encode,
	Align:             goi18n.Align,
	TemplatePath:      "active.en.toml",
	Path:              func(lang language.Tag) string { return "active." + lang.String() + ".toml" },
	HasNames:          true,
	EnglishIsTemplate: true,
	OmitsUntranslated: true,
	owns:              goi18n.IsFile,
}

// ApplicationFlag marks a Named message in a file format without HasNames.
const ApplicationFlag = "application-id"

// alignByFlag keeps a merge away from the messages that came from an application's
// go-i18n files, such as Greeting, which no extraction will find.
func alignByFlag(f, _ *catfile.File) {
	for _, m := range f.Messages {
		m.Named = m.Named || slices.Contains(m.Flags, ApplicationFlag)
	}
}

// Default returns the file format of a new folder.
func Default() *Format { return all[0] }

// Names returns the name of each file format.
func Names() []string { return namesOf(all) }

// EditedNames returns the names of the file formats that are not compiled.
func EditedNames() []string {
	return namesOf(slices.DeleteFunc(slices.Clone(all), func(f *Format) bool { return f.IsCompiled }))
}

func namesOf(formats []*Format) (names []string) {
	for _, f := range formats {
		names = append(names, f.Name)
	}
	return names
}

// ByName returns the file format that has the name.
func ByName(name string) (*Format, bool) {
	for _, f := range all {
		if f.Name == name {
			return f, true
		}
	}
	return nil, false
}

// CanRewrite reports whether file can be encoded in f with no conversion.
func (f *Format) CanRewrite(file *catfile.File) bool {
	return file.Native != nil && file.Native.FileFormat() == f.Name
}
