package errfmt_test

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"testing/fstest"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/printer"
)

func ExampleErrorf() {
	err := errfmt.Errorf("cannot load profile %q: %w", "work", fs.ErrNotExist)
	fmt.Println(err)
	fmt.Println(errors.Is(err, fs.ErrNotExist))
	// Output:
	// cannot load profile "work": file does not exist
	// true
}

func ExamplePluralf() {
	for n := 1; n <= 2; n++ {
		fmt.Println(errfmt.Pluralf("a file is missing in %s", "%d files are missing in %s", n, "docs"))
	}
	// Output:
	// a file is missing in docs
	// 2 files are missing in docs
}

func ExampleContext() {
	const french = `
msgctxt "book"
msgid "not found"
msgstr "non trouvé"

msgctxt "page"
msgid "not found"
msgstr "non trouvée"
`
	files := fstest.MapFS{"fr.po": {Data: []byte(french)}}
	p := printer.New(printer.Catalog(catalog.New(files)), printer.Language(language.French))

	errNoBook := errfmt.Context("book").New("not found")
	errNoPage := errfmt.Context("page").New("not found")
	fmt.Println(errNoBook, "/", errNoPage)
	fmt.Println(p.Sprint(errNoBook), "/", p.Sprint(errNoPage))
	// Output:
	// not found / not found
	// non trouvé / non trouvée
}

func ExampleList() {
	fmt.Println(errfmt.List(errfmt.New("no name"), nil, errfmt.New("no port"), errfmt.New("no host")))
	// Output: no name (and 2 more errors)
}

func ExampleWith() {
	err := errfmt.With(errfmt.New("the quota is used up"), errfmt.Name("Quota"), errfmt.Attr("limit", 100))
	err = fmt.Errorf("upload: %w", err)
	fmt.Println(errfmt.FindByName(err, "Quota"))
	fmt.Println(errfmt.Info(err))
	// Output:
	// the quota is used up
	// map[limit:100]
}

func ExampleNameOf() {
	err := fmt.Errorf("upload: %w", errfmt.With(errfmt.New("the quota is used up"), errfmt.Name("Quota")))
	fmt.Printf("%q %q\n", errfmt.NameOf(err), errfmt.NameOf(fs.ErrNotExist))
	// Output: "Quota" ""
}

func ExampleExplain() {
	explain := func(f errfmt.Failure) []errfmt.Note {
		if port := f.Args[1].(int); port < 1024 {
			return []errfmt.Note{errfmt.BadArg(2, "ports below 1024 are for the administrator")}
		}
		return nil
	}
	err := errfmt.With(fs.ErrPermission, errfmt.Call("Listen", "localhost", 80), errfmt.Explain(explain))

	fmt.Println(err) // explain has not run yet
	printer.New(printer.Language(language.English)).Report(os.Stdout, err)
	// Output:
	// permission denied
	// error: permission denied
	//   called as Listen("localhost", 80)
	//   argument 2: ports below 1024 are for the administrator
}

type uploadError struct {
	host  string
	tries int
	err   error
}

func (e *uploadError) Error() string                 { return fmt.Sprint(e) }
func (e *uploadError) Unwrap() error                 { return e.err }
func (e *uploadError) Format(s fmt.State, verb rune) { errfmt.FormatError(e, s, verb) }

func (e *uploadError) FormatError(p errfmt.Printer) error {
	p.Printf("upload to %s", e.host)
	if p.Detail() {
		p.Printf("tried %d times", errfmt.Count(e.tries))
	}
	return e.err
}

func ExampleFormatError() {
	err := &uploadError{host: "backup", tries: 3, err: fs.ErrPermission}
	fmt.Printf("%v\n%+v\n", err, err)
	// Output:
	// upload to backup: permission denied
	// upload to backup:
	//     tried 3 times
	//   - permission denied
}
