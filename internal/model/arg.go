package model

import (
	"strings"

	"github.com/errlingo/errlingo/internal/format"
)

// IntegerSuffix ends the Type of an argument that is an integer of a named type.
const IntegerSuffix = ", an integer"

// Kind returns the kinds of value that an argument of a's Type may be.
func (a Arg) Kind() format.Kind {
	switch a.Type {
	case "string":
		return format.String
	case "error":
		return format.Error
	case "bool":
		return format.Bool
	case "float32", "float64":
		return format.Float
	case "errfmt.Count", "byte", "rune", "uintptr", "int", "int8", "int16", "int32", "int64",
		"uint", "uint8", "uint16", "uint32", "uint64":
		return format.Int
	case "", "any", "interface{}":
		return format.Any
	}
	if strings.HasSuffix(a.Type, IntegerSuffix) {
		return format.Int
	}
	return format.Any &^ format.Int
}
