package main

import (
	"embed"
	"os"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/printer"
)

var files embed.FS

func main() {
	p := printer.New(printer.Catalog(catalog.New(files)))
	p.Report(os.Stdout, errfmt.Errorf("hello, %s: %w", "world", os.ErrInvalid))
}
