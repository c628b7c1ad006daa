package printer_test

import (
	"fmt"
	"io"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/printer"
)

func TestLanguageFromEnvironment(t *testing.T) {
	for _, c := range []struct{ env, catalogs, want string }{
		{"LANG=es_ES LC_MESSAGES=en_US", "es", "source"},
		{"LANGUAGE=sv:de LANG=sv_SE.UTF-8", "de", "de"},
		{"LANGUAGE=sv:de LANG=sv_SE.UTF-8 LC_ALL=C", "de", "source"},
		{"LANGUAGE=en:de LANG=de_DE", "de", "source"},
		{"LC_ALL=C.UTF-8", "de", "source"},
		{"LANGUAGE=de LANG=C.UTF-8", "de", "de"},
		{"LANG=de_DE.ISO-8859-1", "de", "source"},
		{"LANG=!junk", "de", "source"},
		{"LANG=ko_KR.UTF-8", "ko", "ko"},
		{"LANG=zh_HK", "zh-CN zh-TW", "zh-TW"},
		{"LANG=nb_NO", "da no", "no"},
		{"LANG=sr_RS.UTF-8@latin", "sr sr-Latn", "sr-Latn"},
		{"LANG=uk_UA", "ru", "source"},
		{"LANG=de_AT", "de_DE", "de_DE"},
		{"LANG=en_GB", "en_GB de", "en_GB"},
	} {
		for _, name := range []string{"LANGUAGE", "LC_ALL", "LC_CTYPE", "LC_MESSAGES", "LANG"} {
			t.Setenv(name, "")
		}
		for setting := range strings.FieldsSeq(c.env) {
			name, value, _ := strings.Cut(setting, "=")
			t.Setenv(name, value)
		}
		files := fstest.MapFS{}
		for lang := range strings.FieldsSeq(c.catalogs) {
			files[lang+".po"] = poFile("source => " + lang)
		}
		var problems []string
		assert.Equal(t, c.want, printer.New(printer.Catalog(catalog.New(files)), collect(&problems)).Sprint(errfmt.New("source")), c.env)
		assert.Empty(t, problems, c.env)
	}
}

func TestEachMessageFallsBack(t *testing.T) {
	program := catalog.New(fstest.MapFS{
		"pt_BR.po": poFile("a => BR", "b => broken %s"),
		"pt.po":    poFile("a => PT", "b => PT"),
		"es.po":    poFile("c => ES", "d => ES"),
	})
	library := catalog.New(fstest.MapFS{"pt.po": poFile("a => LIB", "c => LIB")})
	p := printer.New(printer.Catalog(program, nil), printer.Catalog(library), printer.Language(language.BrazilianPortuguese, language.Spanish))
	assert.Equal(t, "BR PT LIB ES e", p.Sprint(errfmt.New("a"), errfmt.New("b"), errfmt.New("c"), errfmt.New("d"), errfmt.New("e")))
}

func TestEnglishThatRepeatsTheSourceIsNoTranslation(t *testing.T) {
	p := printer.New(speaking("en", "%.1f MB => %[1].1f MB", "%.1f GB => %.1f gigabytes"))
	assert.Equal(t, "1234.5 MB 1,234.5 gigabytes", p.Sprint(errfmt.Errorf("%.1f MB", 1234.5), errfmt.Errorf("%.1f GB", 1234.5)))
}

func TestAProgramSpeaksOnlyItsLanguages(t *testing.T) {
	french, german := printer.Language(language.French), printer.Catalog(catalog.New(fstest.MapFS{"de.po": poFile("x => X")}))
	assert.NotEqual(t, "EOF", printer.New(french).Sprint(io.EOF))
	assert.Equal(t, "EOF", printer.New(french, german).Sprint(io.EOF))
	assert.Equal(t, printer.New(printer.Language(language.German)).Sprint(io.EOF),
		printer.New(printer.Language(language.French, language.German), german).Sprint(io.EOF))

	t.Setenv("LC_ALL", "de_DE")
	assert.Equal(t, "EOF", printer.New(printer.Language()).Sprint(io.EOF))
}

func ExamplePrinter_Language() {
	c := catalog.New(fstest.MapFS{"de.po": {}, "fr.po": {}})
	p := printer.New(printer.Catalog(c), printer.Language(language.Japanese, language.MustParse("de-CH")))
	fmt.Println(c.Languages(), p.Language())
	// Output: [de fr] de
}
