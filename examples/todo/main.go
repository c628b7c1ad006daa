// Todo keeps a list of tasks in a JSON file. It is an ordinary cobra program
// whose errors come from fmt.Errorf. Only main knows of errlingo, and yet its
// errors, cobra's and the standard library's are all translated.
package main

import (
	"embed"
	"os"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/printer"
)

//go:generate go tool gotext-extract -lang de,ja .

//go:embed locales
var files embed.FS

func main() {
	if err := newCommand().Execute(); err != nil {
		printer.New(printer.Catalog(catalog.New(files))).Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}
