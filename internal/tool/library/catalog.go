package library

import (
	"embed"
	"io/fs"
	"maps"
	"os"
	"path"
	"strings"
	"sync"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/locale"
	"github.com/errlingo/errlingo/internal/plural"
	"github.com/errlingo/errlingo/internal/tool/anycharset"
)

//go:embed catalogs
var catalogFiles embed.FS

// A catalog is a PO file that translations are taken from.
type catalog struct {
	language language.Tag
	origin   string // ends the sentence that filledFrom begins
	content  func() content
	released func() content // of errlingo's catalogs only; see withReleased
	// find returns the entry of content that translates a message, or nil.
	find func(content, *catfile.Message) *catfile.Message
}

// A content is the translations of a catalog that are meant to be printed.
type content struct {
	rule    *plural.Rule
	entries map[catfile.Key]*catfile.Message
}

func byKey(c content, m *catfile.Message) *catfile.Message { return c.entries[m.Key] }

func byRecipe(c content, m *catfile.Message) *catfile.Message {
	return template().recipeFor(m).translate(c)
}

// embedded returns errlingo's own catalogs.
var embedded = sync.OnceValue(func() (catalogs []*catalog) {
	names, _ := fs.Glob(catalogFiles, "catalogs/*.po") // the pattern is sound
	for _, name := range names {
		lang, _ := locale.OfFile(name)
		current := sync.OnceValue(func() content { return contentOf(read(catalogFiles, name)) })
		catalogs = append(catalogs, &catalog{
			language: lang,
			origin:   "errlingo's catalog of libraries (" + lang.String() + "), which is model-translated.",
			content:  current,
			released: sync.OnceValue(func() content { return withReleased(current(), path.Base(name)) }),
			find:     byRecipe,
		})
	}
	return catalogs
})

// withReleased returns c with the texts that have been corrected since a release
// filled them into programs' files. It left no checksums, so only these tell its
// texts from a person's.
func withReleased(c content, name string) content {
	c.entries = maps.Clone(c.entries)
	maps.Copy(c.entries, contentOf(read(catalogFiles, "catalogs/released/"+name)).entries)
	return c
}

// readModule returns the PO files of the module in dir. The user cannot mend a
// dependency, so whatever cannot be read is passed over.
func readModule(module, dir string) (catalogs []*catalog) {
	fsys := os.DirFS(dir)
	_ = fs.WalkDir(fsys, ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil, name == ".":
		case entry.IsDir() && !isPartOfModule(fsys, name):
			return fs.SkipDir
		case entry.Type().IsRegular() && strings.EqualFold(path.Ext(name), ".po"):
			f := read(fsys, name)
			catalogs = append(catalogs, &catalog{
				language: f.Language,
				origin:   module + "/" + name,
				content:  sync.OnceValue(func() content { return contentOf(f) }),
				find:     byKey,
			})
		}
		return nil
	})
	return catalogs
}

// isPartOfModule reports whether a folder holds the module's own work, rather
// than a test's input or another module.
func isPartOfModule(fsys fs.FS, dir string) bool {
	name := path.Base(dir)
	if name == "testdata" || name == "vendor" || name[0] == '.' || name[0] == '_' {
		return false
	}
	_, err := fs.Stat(fsys, dir+"/go.mod")
	return err != nil
}

// read returns what can be read of a PO file, which may be nothing.
func read(fsys fs.FS, name string) *catfile.File {
	info, err := fs.Stat(fsys, name)
	if err != nil || catfile.CheckSize(info.Size()) != nil {
		return &catfile.File{}
	}
	data, err := fs.ReadFile(fsys, name)
	if err != nil {
		return &catfile.File{}
	}
	lang, _ := locale.OfFile(name)
	f, _ := anycharset.DecodePO(name, lang, data)
	if f == nil {
		return &catfile.File{}
	}
	return f
}

func contentOf(f *catfile.File) content {
	c := content{rule: f.Rule, entries: map[catfile.Key]*catfile.Message{}}
	for _, m := range f.Messages {
		if m.IsLive() && m.Fault == nil {
			c.entries[m.Key] = m
		}
	}
	return c
}
