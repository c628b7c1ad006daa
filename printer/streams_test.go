package printer_test

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/printer"
)

func TestForTranslatesOnlyForStandardError(t *testing.T) {
	stdout, stderr := os.Stdout, os.Stderr
	defer func() { os.Stdout, os.Stderr = stdout, stderr }()
	os.Stdout, os.Stderr = new(os.File), new(os.File) // go test -json makes them one

	p := printer.New(speaking("de", "disk full => voll"))
	for w, want := range map[io.Writer]string{
		os.Stderr: "voll", p.Writer(os.Stderr): "voll", os.Stdout: "disk full", new(bytes.Buffer): "disk full", nil: "disk full",
	} {
		assert.Equal(t, want, p.For(w).Sprint(errors.New("disk full")), "%T", w)
	}
	os.Stderr = os.Stdout
	assert.Equal(t, "disk full", p.For(os.Stdout).Sprint(errors.New("disk full")))
}

func TestText(t *testing.T) {
	p := printer.New(speaking("de", "cannot open %s => %s ist zu"))
	for text, want := range map[string]string{
		"": "", "cannot open a": "a ist zu", "cannot open a\n": "a ist zu\n", `{"error":"cannot open a"}`: `{"error":"cannot open a"}`,
	} {
		assert.Equal(t, want, p.Text(text))
	}
}

func TestAStringIsTranslatedOnlyIfItIsMarkedAsAnErrorsText(t *testing.T) {
	const entries = `
#. %[2]s: err.Error() (string), a wrapped error
msgid "cannot save %s: %s"
msgstr "%s nicht gespeichert: %s"

#. %[1]s: err.Error() (string), a wrapped error
msgid "untranslated: %s"
msgstr ""

#. %[1]T: err.Error() (string), a wrapped error
msgid "a %T"
msgstr "ein %T"

msgid "disk full"
msgstr "voll"
`
	p := printer.New(printer.Catalog(catalog.New(fstest.MapFS{"de.po": {Data: []byte(entries)}})), printer.Language(language.German))
	assert.Equal(t, "disk full nicht gespeichert: voll", p.Sprintf("cannot save %s: %s", "disk full", "disk full"))
	assert.Equal(t, "untranslated: voll", p.Sprintf("untranslated: %s", "disk full"))
	assert.Equal(t, "ein string", p.Sprintf("a %T", "disk full"))
	assert.Equal(t, "a nicht gespeichert: disk full", p.Sprint(errfmt.Errorf("cannot save %s: %s", "a", "disk full")), "an error keeps its values")
}

func ExamplePrinter_For() {
	p := printer.New(printer.Language(language.German))
	report := func(w io.Writer) string { return p.For(w).Sprint(os.ErrPermission) }
	fmt.Println(report(os.Stderr))
	fmt.Println(report(new(bytes.Buffer)))
	// Output:
	// Zugriff verweigert
	// permission denied
}

func ExamplePrinter_Text() {
	p := printer.New(printer.Language(language.German))
	fmt.Println(p.Text("mytool: " + os.ErrPermission.Error()))
	// Output: mytool: Zugriff verweigert
}

func TestALoggersTagComesTranslated(t *testing.T) {
	p := printer.New(printer.Language(language.German))
	assert.Equal(t, "[FEHLER] ", p.Sprintf("[ERROR] "))
	assert.Equal(t, "ERROR", p.Sprintf("ERROR"))
}
