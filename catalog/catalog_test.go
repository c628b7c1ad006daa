package catalog_test

import (
	"errors"
	"fmt"
	"io/fs"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/printer"
)

func file(text string) *fstest.MapFile { return &fstest.MapFile{Data: []byte(text)} }

func german(fsys fs.FS, errs ...any) (text, problems string) {
	p := printer.New(printer.Catalog(catalog.New(fsys)), printer.Language(language.German), printer.OnProblem(func(err error) {
		if !errors.Is(err, printer.ErrUntranslated) {
			problems += err.Error() + "\n"
		}
	}))
	return p.Sprint(errs...), problems
}

const entry = "msgid \"x\"\nmsgstr \"X\"\n"

func TestFilesAreFoundByNameOrHeader(t *testing.T) {
	for _, name := range []string{"de.po", "locales/DE.PO", "a/b/de_DE/LC_MESSAGES/app.po", "app.de.po", "de/messages.po", "german.po"} {
		text, problems := german(fstest.MapFS{
			name: file("msgid \"\"\nmsgstr \"Language: de\\n\"\n\n" + entry), "README.md": file("?"), "de.po~": file("?"), ".#de.po": file("?"), "messages.pot": file("?"),
		}, errfmt.New("x"))
		assert.Equal(t, "X", text, name)
		assert.Empty(t, problems, name)
	}
}

func TestUnusedEntries(t *testing.T) {
	text, problems := german(fstest.MapFS{"de.po": file(`
#, fuzzy
msgid "a"
msgstr "A"

#~ msgid "b"
#~ msgstr "B"

msgctxt "menu"
msgid "c"
msgstr "C"

msgid "d"
msgstr "unterminated

` + entry)}, errfmt.New("a"), errfmt.New("b"), errfmt.New("c"), errfmt.New("d"), errfmt.New("x"))
	assert.Equal(t, "a b c d X", text)
	assert.Regexp(t, `^de.po:14: [^\n]*\n$`, problems)
}

func TestManyContextsDoNotHideAnEntry(t *testing.T) {
	po := entry
	for i := range 40 {
		po += fmt.Sprintf("\nmsgctxt \"menu %d\"\nmsgid \"x\"\nmsgstr \"other\"\n", i)
	}
	text, _ := german(fstest.MapFS{"de.po": file(po)}, errfmt.New("x"))
	assert.Equal(t, "X", text)
}

func TestProblemsNameTheCauseAndTheFix(t *testing.T) {
	for want, fsys := range map[string]fs.FS{
		"use gotext.New":     fstest.MapFS{"de/messages.gotext.json": file("{}")},
		"use goi18n.New":     fstest.MapFS{"active.de.toml": file("")},
		"name it after":      fstest.MapFS{"messages.po": file(entry)},
		"limit of 64 MiB":    fstest.MapFS{"de.po": {Data: make([]byte, 64<<20+1)}},
		"has no file system": nil,
		"de.mo: ":            fstest.MapFS{"de.mo": file(entry)},
	} {
		text, problems := german(fsys, errfmt.New("x"))
		assert.Equal(t, "x", text)
		assert.Contains(t, problems, want)
	}
}

func ExampleNew() {
	// A program would use an embed.FS.
	files := fstest.MapFS{"locales/de.po": {Data: []byte(`
msgid "no profile named %q"
msgstr "kein Profil namens %q"
`)}}
	p := printer.New(printer.Catalog(catalog.New(files)), printer.Language(language.German))
	fmt.Println(p.Sprint(errfmt.Errorf("no profile named %q", "work")))
	// Output: kein Profil namens "work"
}
