package update

import (
	"io/fs"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/catalog/goi18n"
	"github.com/errlingo/errlingo/catalog/gotext"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/fileformat"
	"github.com/errlingo/errlingo/internal/tool/merge"
	"github.com/errlingo/errlingo/printer"
)

// A swedishFolder is the locale files of a program with one message.
type swedishFolder struct {
	*testing.T
	dir    string
	format *fileformat.Format
}

func (d swedishFolder) update() ShippedOutcome {
	src := &source{Run: merge.Run{
		Messages:  []*catfile.Message{{Key: catfile.Key{ID: "own"}}},
		Covers:    func(string) bool { return true },
		IsShipped: isShipped,
	}}
	swedish := []Language{{language.Swedish, "sv"}}
	result, err := write(d.Context(), Options{Dir: d.dir, Format: d.format}, func(t *target) error { return t.merge(src, swedish) })
	require.NoError(d, err)
	return result.Languages[0].Shipped
}

func (d swedishFolder) read(path string) *catfile.File {
	data, err := os.ReadFile(path)
	require.NoError(d, err)
	f, problems := d.format.Decode(path, language.Swedish, data)
	require.Empty(d, problems)
	return f
}

// translate gives the file at path a translation of id, in a new entry if need be.
func (d swedishFolder) translate(path, id, text string) {
	f := d.read(path)
	var entry *catfile.Message
	for _, m := range f.Messages {
		if m.ID == id {
			entry = m
		}
	}
	if entry == nil {
		entry = &catfile.Message{Key: catfile.Key{ID: id}}
		f.Messages = append(f.Messages, entry)
	}
	entry.Forms = []catfile.Form{{Text: text}}
	data, err := d.format.Encode(f)
	require.NoError(d, err)
	require.NoError(d, os.WriteFile(path, data, 0o666))
}

func TestAnUnshippedLanguageGetsTheShippedMessages(t *testing.T) {
	for _, c := range []struct {
		format, path string
		newCatalog   func(fs.FS) *catalog.Catalog
	}{
		{"po", "errlingo-shipped.sv.po", func(fsys fs.FS) *catalog.Catalog { return catalog.New(fsys) }},
		{"gotext", "sv/errlingo-shipped.gotext.json", gotext.New},
		{"go-i18n", "errlingo-shipped.sv.toml", goi18n.New},
	} {
		t.Run(c.format, func(t *testing.T) {
			format, _ := fileformat.ByName(c.format)
			d := swedishFolder{t, t.TempDir(), format}
			path, ownPath := filepath.Join(d.dir, c.path), filepath.Join(d.dir, format.Path(language.Swedish))
			all := shipped().Messages
			require.Equal(t, ShippedOutcome{path, len(all)}, d.update())

			entries := d.read(path).Messages
			require.Len(t, entries, len(all))
			for i, m := range entries {
				assert.Equal(t, all[i].Key, m.Key, "the template has the commonest first")
				assert.Equal(t, all[i].Notes, m.Notes)
			}
			assert.NotEmpty(t, entries[0].Notes)
			assert.Len(t, d.read(ownPath).Messages, 1)

			d.translate(path, "file does not exist", "filen finns inte")
			d.translate(path, "permission denied", "åtkomst nekas")
			d.translate(ownPath, "permission denied", "nej")
			require.Equal(t, ShippedOutcome{path, len(all) - 2}, d.update())
			p := printer.New(printer.Catalog(c.newCatalog(os.DirFS(d.dir))), printer.Language(language.Swedish))
			assert.Equal(t, "filen finns inte", p.Sprint(fs.ErrNotExist))
			assert.Equal(t, "nej", p.Sprint(fs.ErrPermission), "the program's own file goes first")
		})
	}
}
