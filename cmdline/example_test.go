package cmdline_test

import (
	"flag"
	"fmt"
	"os"
	"testing/fstest"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/cmdline"
	"github.com/errlingo/errlingo/printer"
)

// A program embeds its files, and "gotext-extract -usage" writes their entries.
var german = printer.New(printer.Language(language.German), printer.Catalog(catalog.New(fstest.MapFS{"de.po": {Data: []byte(`
msgctxt "errlingo help"
msgid "the number of rows"
msgstr "die Zahl der Reihen"

msgctxt "errlingo help"
msgid "Sorts the books in ${file}."
msgstr "Sortiert die Bücher in ${file}."
`)}})))

func ExampleFlags() {
	flags := flag.NewFlagSet("shelf", flag.ContinueOnError)
	flags.SetOutput(os.Stdout)
	flags.Int("rows", 3, "the number of rows")

	cmdline.Flags(german, flags, &flags.Usage)
	_ = flags.Parse([]string{"-nope"})
	// Output:
	// unbekannte Option: -nope
	// Aufruf von shelf:
	//   -rows Ganzzahl
	//     	die Zahl der Reihen (Standard: 3)
}

func ExampleText() {
	fmt.Print(cmdline.Text(german, "Usage:\n  shelf sort\n\nSorts the books in shelf.json.\n"))
	// Output:
	// Aufruf:
	//   shelf sort
	//
	// Sortiert die Bücher in shelf.json.
}
