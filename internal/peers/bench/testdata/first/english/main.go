// This program prints one error with fmt.
package main

import (
	"fmt"
	"os"
)

func main() {
	_, err := os.Open("missing.toml")
	fmt.Println(fmt.Errorf("cannot load profile %q: %w", "work", err))
}
