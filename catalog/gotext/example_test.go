package gotext_test

import (
	"fmt"
	"testing/fstest"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/catalog/gotext"
	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/printer"
)

func ExampleNew() {
	// A program would use an embed.FS.
	files := fstest.MapFS{"locales/de/messages.gotext.json": {Data: []byte(`{
		"language": "de",
		"messages": [{
			"id": "{N} tests failed",
			"message": "{N} tests failed",
			"translation": {"select": {"feature": "plural", "arg": "N", "cases": {
				"one": "ein Test ist fehlgeschlagen",
				"other": "{N} Tests sind fehlgeschlagen"
			}}},
			"placeholders": [{"id": "N", "string": "%[1]d", "type": "int", "argNum": 1}]
		}]
	}`)}}
	p := printer.New(printer.Catalog(gotext.New(files)), printer.Language(language.German))

	fmt.Println(p.Sprint(errfmt.Errorf("%d tests failed", 1)))
	fmt.Println(p.Sprint(errfmt.Errorf("%d tests failed", 3)))
	// Output:
	// ein Test ist fehlgeschlagen
	// 3 Tests sind fehlgeschlagen
}
