package goi18n_test

import (
	"fmt"
	"testing/fstest"

	"github.com/nicksnyder/go-i18n/v2/i18n"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/catalog/goi18n"
	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/printer"
)

func ExampleNew() {
	// A program would use an embed.FS.
	files := fstest.MapFS{"locales/active.de.toml": {Data: []byte(`
		["%d tests failed"]
		one = "ein Test ist fehlgeschlagen"
		other = "%d Tests sind fehlgeschlagen"
	`)}}
	p := printer.New(printer.Catalog(goi18n.New(files)), printer.Language(language.German))

	fmt.Println(p.Sprint(errfmt.Errorf("%d tests failed", 3)))
	// Output: 3 Tests sind fehlgeschlagen
}

// An application's own message IDs are found by the error's name.
func ExampleFromBundle() {
	bundle := i18n.NewBundle(language.English)
	bundle.MustAddMessages(language.German, &i18n.Message{ID: "user.unknown", Other: "{{.User}} ist nicht bekannt"})
	p := printer.New(printer.Catalog(goi18n.FromBundle(bundle)), printer.Language(language.German))

	err := errfmt.With(errfmt.New("no such user"), errfmt.Name("user.unknown"), errfmt.Attr("User", "gopher"))
	fmt.Println(p.Sprint(err))
	// Output: gopher ist nicht bekannt
}
