package main

import (
	"embed"
	"fmt"
	"os"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/printer"
)

var files embed.FS

func main() {
	p := printer.New(printer.Catalog(catalog.New(files)))
	fmt.Println(p.Sprint(errfmt.Errorf("hello, %s: %w", "world", os.ErrInvalid)))
}
