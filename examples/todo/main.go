// Todo keeps a list of tasks in a JSON file. It is an ordinary cobra program
// whose errors come from fmt.Errorf. Only main knows of errlingo, and yet its
// help, its errors, cobra's and the standard library's are all translated.
package main

import (
	"embed"
	"os"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/cmdline"
	"github.com/errlingo/errlingo/printer"
)

//go:generate go tool gotext-extract -lang de,ja -usage .

//go:embed locales
var files embed.FS

func main() {
	p := printer.New(printer.Catalog(catalog.New(files)), printer.LanguageFlag("lang"))
	root := newCommand()
	root.PersistentFlags().String("lang", "", "the language of messages, such as de") // the printer reads it
	if err := cmdline.Cobra(p, root).Execute(); err != nil {
		p.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}
