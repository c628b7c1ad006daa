package printer_test

import (
	"errors"
	"fmt"
	"os"
	"strconv"
	"testing/fstest"

	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/printer"
)

// A program would use an embed.FS, filled by gotext-extract and its translators.
var files = fstest.MapFS{"locales/de.po": {Data: []byte(`
msgid "cannot load profile %q: %w"
msgstr "Profil %q kann nicht geladen werden: %w"

msgid "%q is not a number"
msgstr "%q ist keine Zahl"

msgid "create it with %s"
msgstr "mit %s anlegen"
`)}}

func Example() {
	err := errfmt.Errorf("cannot load profile %q: %w", "work", os.ErrPermission)

	p := printer.New(printer.Catalog(catalog.New(files)), printer.Language(language.German))
	fmt.Println(p.Sprint(err))
	fmt.Println(err)
	// Output:
	// Profil "work" kann nicht geladen werden: Zugriff verweigert
	// cannot load profile "work": permission denied
}

// The format of an error from fmt.Errorf is found again from its text.
func Example_fmtErrorf() {
	err := fmt.Errorf("cannot load profile %q: %w", "permission denied", os.ErrPermission)

	p := printer.New(printer.Catalog(catalog.New(files)), printer.Language(language.German))
	fmt.Println(p.Sprint(err))
	// Output: Profil "permission denied" kann nicht geladen werden: Zugriff verweigert
}

func ExampleLanguage() {
	languages, _, _ := language.ParseAcceptLanguage("sv, de-CH;q=0.8, en;q=0.5")
	fmt.Println(printer.New(printer.Language(languages...)).Sprint(os.ErrPermission))
	// Output: Zugriff verweigert
}

func ExampleFormatter() {
	p := printer.New(printer.Catalog(catalog.New(files)), printer.Language(language.German),
		printer.Formatter(func(err *strconv.NumError, p errfmt.Printer) error {
			p.Printf("%q is not a number", err.Num)
			return nil
		}))
	_, err := strconv.Atoi("80a")
	fmt.Println(p.Sprint(err))
	// Output: "80a" ist keine Zahl
}

func ExamplePrinter_Report() {
	err := errfmt.With(errfmt.Errorf("cannot load profile %q: %w", "work", os.ErrNotExist),
		errfmt.Name("NoProfile"), errfmt.At("app.conf", 1, 11), errfmt.Source("profile = work"), errfmt.Hint("create it with %s", "app init"))

	printer.New(printer.Catalog(catalog.New(files)), printer.Language(language.German)).Report(os.Stdout, err)
	// Output:
	// Fehler[NoProfile]: Profil "work" kann nicht geladen werden: Datei existiert nicht
	//   --> app.conf:1:11
	//    1 | profile = work
	//      |           ^
	//   Tipp: mit app init anlegen
}

func ExamplePrinter_Describe() {
	err := errfmt.With(os.ErrNotExist, errfmt.Hint("create it with %s", "app init"))

	m := printer.New(printer.Catalog(catalog.New(files)), printer.Language(language.German)).Describe(err)
	fmt.Println("#", m.Text)
	for _, note := range m.Notes {
		fmt.Printf("* **%s** %s\n", note.Label, note.Text)
	}
	// Output:
	// # Datei existiert nicht
	// * **Tipp** mit app init anlegen
}

func ExamplePrinter_Main() {
	run := func() error {
		return errfmt.Errorf("cannot load profile %q: %w", "work", os.ErrPermission)
	}
	var p *printer.Printer
	p = printer.New(printer.Catalog(catalog.New(files)), printer.Language(language.German),
		// Without this option, Main reports on standard error and exits with status 1.
		printer.OnFailure(func(err error) { p.Report(os.Stdout, err) }))
	p.Main(run)
	// Output: Fehler: Profil "work" kann nicht geladen werden: Zugriff verweigert
}

func ExamplePrinter_Localize() {
	p := printer.New(printer.Catalog(catalog.New(files)), printer.Language(language.German))
	err := p.Localize(errfmt.Errorf("cannot load profile %q: %w", "work", os.ErrPermission))

	fmt.Println(err) // as a library would print it
	fmt.Println(errors.Is(err, os.ErrPermission))
	// Output:
	// Profil "work" kann nicht geladen werden: Zugriff verweigert
	// true
}

func ExampleOnProblem() {
	p := printer.New(printer.Catalog(catalog.New(files)), printer.Language(language.German),
		printer.OnProblem(func(problem error) {
			fmt.Println(errors.Is(problem, printer.ErrUntranslated), problem)
		}))
	fmt.Println(p.Sprint(errfmt.Errorf("cannot save profile %q: %w", "work", os.ErrPermission)))
	// Output:
	// true de: no translation of "cannot save profile %q: %w"
	// cannot save profile "work": Zugriff verweigert
}

func ExampleExplainName() {
	p := printer.New(printer.Catalog(catalog.New(files)), printer.Language(language.German),
		printer.ExplainName("NoProfile", func(errfmt.Failure) []errfmt.Note {
			return []errfmt.Note{errfmt.Hint("create it with %s", "app init")}
		}))
	p.Report(os.Stdout, errfmt.With(os.ErrNotExist, errfmt.Name("NoProfile")))
	// Output:
	// Fehler[NoProfile]: Datei existiert nicht
	//   Tipp: mit app init anlegen
}

func ExampleSetDefault() {
	printer.SetDefault(printer.New(printer.Catalog(catalog.New(files))))
	defer printer.SetDefault(nil)

	message.NewPrinter(language.German).Printf("%v\n", errfmt.Errorf("%q is not a number", "80a"))
	// Output: "80a" ist keine Zahl
}
