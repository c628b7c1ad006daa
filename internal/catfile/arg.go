package catfile

import (
	"strings"

	"github.com/errlingo/errlingo/internal/printf"
)

// IntegerSuffix ends the Type of an argument that is an integer of a named type.
const IntegerSuffix = ", an integer"

// Kind returns the kinds of value that an argument of a's Type may be.
func (a Arg) Kind() printf.Kind {
	switch a.Type {
	case "string":
		return printf.String
	case "error":
		return printf.Error
	case "bool":
		return printf.Bool
	case "float32", "float64":
		return printf.Float
	case "errfmt.Count", "byte", "rune", "uintptr", "int", "int8", "int16", "int32", "int64",
		"uint", "uint8", "uint16", "uint32", "uint64":
		return printf.Int
	case "", "any", "interface{}":
		return printf.Any
	}
	if strings.HasSuffix(a.Type, IntegerSuffix) {
		return printf.Int
	}
	return printf.Any &^ printf.Int
}
