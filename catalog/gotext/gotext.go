// Package gotext reads translations from the JSON files of x/text's gotext
// command, such as locales/de/messages.gotext.json.
//
// Named placeholders, plural selects with =N and <N cases, and variables all
// work. A translation marked "fuzzy" is printed, as x/text prints it.
package gotext

import (
	"cmp"
	"io/fs"
	"path"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/gotextjson"
	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/translate/tables"
)

// New returns the catalog of the *.gotext.json files in fsys, at any depth. It
// reads nothing yet. A translation in out.gotext.json is used where the
// language's other files have none.
func New(fsys fs.FS) *catalog.Catalog {
	return tables.New[catalog.Catalog](source{&tables.Files{FS: fsys, Decoder: decoder, Compare: byPrecedence}})
}

type source struct{ *tables.Files }

func (s source) Open(lang language.Tag) (tables.Content, []error) {
	content, problems := s.Files.Open(lang)
	if find := gotextjson.Finder(content.Files, printerOf); find != nil {
		content.Find = tables.Unlisted(find)
	}
	return content, problems
}

func decoder(name string) tables.Decoder {
	if !strings.HasSuffix(name, gotextjson.Suffix) || path.Base(name) == gotextjson.TemplateName {
		return nil
	}
	return tables.OfBytes(decode)
}

func decode(name string, lang language.Tag, data []byte) (*catfile.File, []*catfile.Problem) {
	f, problems := gotextjson.Decode(name, lang, data)
	if f == nil {
		return nil, problems
	}
	slices.Reverse(f.Messages) // of two entries for one message, gotext takes the later
	return f, append(problems, f.DropFaulty()...)
}

// byPrecedence puts a language's own files before gotext's output, and both
// before its translation of the shipped messages.
func byPrecedence(a, b string) int {
	rank := func(name string) int {
		switch {
		case catfile.HoldsShipped(name):
			return 2
		case path.Base(name) == gotextjson.OutputName:
			return 1
		}
		return 0
	}
	return cmp.Compare(rank(a), rank(b))
}

func printerOf(file *catfile.File, m *catfile.Message) gotextjson.Printer {
	entry := &tables.Entry{File: file, Message: m}
	return func(args []any) ([]printf.Part, bool) {
		source := chain.Message{Text: m.ID, Args: args, Plain: m.Plain}
		if !source.Valid() {
			return nil, false
		}
		wording, err := entry.Wording(&source)
		return wording, err == nil
	}
}
