package main

import (
	"fmt"
	"os"

	"github.com/errlingo/errlingo/errfmt"
)

func main() { fmt.Println(errfmt.Errorf("hello, %s: %w", "world", os.ErrInvalid)) }
