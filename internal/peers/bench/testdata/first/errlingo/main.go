// This program prints one error, as a CLI does. With an argument it also prints the nanoseconds that took.
package main

import (
	"embed"
	"fmt"
	"os"
	"time"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/printer"
)

//go:embed de.po
var files embed.FS

func main() {
	_, err := os.Open("missing.toml")
	err = fmt.Errorf("cannot load profile %q: %w", "work", err)
	start := time.Now()
	text := printer.New(printer.Catalog(catalog.New(files))).Sprint(err)
	took := time.Since(start)
	fmt.Println(text)
	if len(os.Args) > 1 {
		fmt.Println(took.Nanoseconds())
	}
}
