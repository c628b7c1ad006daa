package locale

import (
	"slices"
	"strings"

	"golang.org/x/text/language"
)

// OfFlag returns the language that a command line gives to a flag with one of
// the names, or Und. As in package flag, one dash is as good as two, the last
// flag counts, and "--" ends the flags. An operand does not, since most other
// parsers go on after a subcommand.
func OfFlag(args, names []string) language.Tag {
	value := ""
	for i := 0; i < len(args) && args[i] != "--"; i++ {
		flag, isFlag := strings.CutPrefix(args[i], "-")
		name, attached, hasValue := strings.Cut(strings.TrimPrefix(flag, "-"), "=")
		switch {
		case !isFlag || name == "" || !slices.Contains(names, name):
		case hasValue:
			value = attached
		case i+1 < len(args):
			i++
			value = args[i]
		}
	}
	if isC(value) {
		return language.English
	}
	tag, _ := Parse(value)
	return tag
}
