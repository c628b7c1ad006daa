// Program prints with x/text alone, from a catalog that gotext generates.
package main

import (
	"fmt"

	"golang.org/x/text/language"
	"golang.org/x/text/message"
)

func main() {
	p := message.NewPrinter(language.French)
	src, dst, share := "a.txt", "b.txt", 50
	p.Printf("copy %s to %s at %d percent\n", src, dst, share)
	for n := 1; n <= 2; n++ {
		p.Printf("%d files", n)
		fmt.Print("|")
	}
	p.Printf("cannot stop")
	fmt.Print("|")
}
