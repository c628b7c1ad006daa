// This program parses a PO file, and prints one message and the nanoseconds that took.
package main

import (
	_ "embed"
	"fmt"
	"os"
	"time"

	"github.com/leonelquinteros/gotext"
)

//go:embed de.po
var file []byte

func main() {
	_, err := os.Open("missing.toml")
	start := time.Now()
	po := gotext.NewPo()
	po.Parse(file)
	text := po.Get("cannot load profile %q: %s", "work", err)
	took := time.Since(start)
	fmt.Println(text)
	fmt.Println(took.Nanoseconds())
}
