package catalog_test

import (
	"errors"
	"fmt"
	"io/fs"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/feature/plural"
	"golang.org/x/text/language"
	"golang.org/x/text/message"
	textcatalog "golang.org/x/text/message/catalog"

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

func TestFromText(t *testing.T) {
	b := textcatalog.NewBuilder()
	require.NoError(t, errors.Join(
		b.SetString(language.German, "load %s: %w", "%s laden: %w"),
		b.SetString(language.German, "port %d", "Port"),
		b.SetString(language.German, "disk full", "voll"),
		b.Set(language.German, "%d rows", plural.Selectf(1, "%d", "one", "eine Zeile", "other", "%[1]d Zeilen")),
	))
	p := printer.New(printer.Catalog(catalog.FromText(b)), printer.Language(language.MustParse("de-LU")))
	assert.Equal(t, "x laden: voll", p.Sprint(errfmt.Errorf("load %s: %w", "x", errors.New("disk full"))))
	assert.Equal(t, "eine Zeile 1.500 Zeilen port 80", p.Sprint(errfmt.Errorf("%d rows", 1), errfmt.Errorf("%d rows", 1500), errfmt.Errorf("port %d", 80)))
}

func TestText(t *testing.T) {
	c := catalog.New(fstest.MapFS{"ru_RU.po": file(`
msgid "%d file in %s"
msgid_plural "%d files in %s"
msgstr[0] "%d файл в %s"
msgstr[1] "%2$s: %1$d файла"
msgstr[2] "много в %s"

msgid "set ${HOME} to 100%%"
msgstr "${HOME} на 100%%"

msgid "broken %s"
msgstr "сломано"
`)})
	p := message.NewPrinter(language.Russian, message.Catalog(c.Text(language.Russian)))
	var got []string
	for _, n := range []int{1, 2, 5, 1021} {
		got = append(got, p.Sprintf("%d files in %s", n, "x"))
	}
	assert.Equal(t, "1 файл в x|x: 2 файла|много в x|1\u00a0021 файл в x", strings.Join(got, "|"))
	assert.Equal(t, "${HOME} на 100%", p.Sprintf("set ${HOME} to 100%%"))
	assert.Equal(t, "broken x", p.Sprintf("broken %s", "x"))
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

func ExampleCatalog_Text() {
	c := catalog.New(fstest.MapFS{"de.po": {Data: []byte(`
msgid "Hello, %s!"
msgstr "Hallo, %s!"
`)}})
	message.NewPrinter(language.German, message.Catalog(c.Text(language.German))).Printf("Hello, %s!", "Welt")
	// Output: Hallo, Welt!
}
