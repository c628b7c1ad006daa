package xtext_test

import (
	"errors"
	"fmt"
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
	"github.com/errlingo/errlingo/catalog/xtext"
	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/printer"
)

func TestNew(t *testing.T) {
	b := textcatalog.NewBuilder()
	require.NoError(t, errors.Join(
		b.SetString(language.German, "load %s: %w", "%s laden: %w"),
		b.SetString(language.German, "port %d", "Port"),
		b.SetString(language.German, "disk full", "voll"),
		b.Set(language.German, "%d rows", plural.Selectf(1, "%d", "one", "eine Zeile", "other", "%[1]d Zeilen")),
	))
	p := printer.New(printer.Catalog(xtext.New(b)), printer.Language(language.MustParse("de-LU")))
	assert.Equal(t, "x laden: voll", p.Sprint(errfmt.Errorf("load %s: %w", "x", errors.New("disk full"))))
	assert.Equal(t, "eine Zeile 1.500 Zeilen port 80", p.Sprint(errfmt.Errorf("%d rows", 1), errfmt.Errorf("%d rows", 1500), errfmt.Errorf("port %d", 80)))
}

func TestExport(t *testing.T) {
	c := catalog.New(fstest.MapFS{"ru_RU.po": {Data: []byte(`
msgid "%d file in %s"
msgid_plural "%d files in %s"
msgstr[0] "%d файл в %s"
msgstr[1] "%2$s: %1$d файла"
msgstr[2] "много в %s"

msgid "set ${HOME} to 100%%"
msgstr "${HOME} на 100%%"

msgid "broken %s"
msgstr "сломано"
`)}})
	p := message.NewPrinter(language.Russian, message.Catalog(xtext.Export(c, language.Russian)))
	var got []string
	for _, n := range []int{1, 2, 5, 1021} {
		got = append(got, p.Sprintf("%d files in %s", n, "x"))
	}
	assert.Equal(t, "1 файл в x|x: 2 файла|много в x|1\u00a0021 файл в x", strings.Join(got, "|"))
	assert.Equal(t, "${HOME} на 100%", p.Sprintf("set ${HOME} to 100%%"))
	assert.Equal(t, "broken x", p.Sprintf("broken %s", "x"))
}

func TestExportCountsAnyNumber(t *testing.T) {
	type hours float64
	c := catalog.New(fstest.MapFS{"ru.po": {Data: []byte(`
msgid "%d file"
msgid_plural "%d files"
msgstr[0] "%d файл"
msgstr[1] "%d файла"
msgstr[2] "%d файлов"

msgid "%g hour"
msgid_plural "%g hours"
msgstr[0] "%g час"
msgstr[1] "%g часа"
msgstr[2] "%g часов"

msgid "got %v"
msgstr "есть %s"
`)}})
	p := message.NewPrinter(language.Russian, message.Catalog(xtext.Export(c)))
	assert.Equal(t, "1 файл", p.Sprintf("%d files", errfmt.Count(1)))
	assert.Equal(t, "3 файла", p.Sprintf("%d files", errfmt.Count(3)))
	assert.Equal(t, "21 файл", p.Sprintf("%d files", uint8(21)))
	assert.Equal(t, "1,5 часа", p.Sprintf("%g hours", hours(1.5)))
	assert.Equal(t, "5 часов", p.Sprintf("%g hours", 5.0))
	assert.Equal(t, "есть 7", p.Sprintf("got %v", 7))
}

func ExampleExport() {
	c := catalog.New(fstest.MapFS{"de.po": {Data: []byte(`
msgid "Hello, %s!"
msgstr "Hallo, %s!"
`)}})
	message.NewPrinter(language.German, message.Catalog(xtext.Export(c, language.German))).Printf("Hello, %s!", "Welt")
	// Output: Hallo, Welt!
}

func ExampleNew() {
	existing := textcatalog.NewBuilder()
	existing.SetString(language.German, "no profile named %q", "kein Profil namens %q")

	p := printer.New(printer.Catalog(xtext.New(existing)), printer.Language(language.German))
	fmt.Println(p.Sprint(errfmt.Errorf("no profile named %q", "work")))
	// Output: kein Profil namens "work"
}
