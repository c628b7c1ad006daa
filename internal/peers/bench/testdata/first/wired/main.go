// This program prints one error with the printer that init makes, which also
// looks through the machine's locale folders.
package main

import (
	"embed"
	"fmt"
	"os"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/printer"
)

//go:embed de.po
var files embed.FS

var p = printer.New(printer.Catalog(catalog.Domain("errlingo-bench"), catalog.New(files)), printer.FollowEnvironment())

func main() {
	_, err := os.Open("missing.toml")
	fmt.Println(p.Sprint(fmt.Errorf("cannot load profile %q: %w", "work", err)))
}
