package catfile

import (
	"path"
	"strings"
)

// ShippedStem begins the name of the file in which a program's translator
// translates errlingo's shipped messages, for a language that errlingo lacks.
const ShippedStem = "errlingo-shipped"

// HoldsShipped reports whether a slash-separated path names such a file. Its
// messages give way to those in the other files of its language.
func HoldsShipped(name string) bool { return strings.HasPrefix(path.Base(name), ShippedStem+".") }
