package locale

import (
	"cmp"
	"os"
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/language"
)

// Preferred returns the user's languages, best first, by GNU gettext's rules.
// It returns none for a user who wants the source text.
func Preferred() []language.Tag { return preferred(os.Getenv, cachedDisplayLanguages) }

func preferred(getenv func(string) string, display func() []string) []language.Tag {
	name := cmp.Or(getenv("LC_ALL"), getenv("LC_MESSAGES"), getenv("LANG"))
	list := getenv("LANGUAGE")
	switch {
	case isC(name):
		return nil
	case name == "" && list == "":
		return parseAll(display())
	}
	return parseAll(append(strings.Split(list, ":"), name))
}

// parseAll skips junk and repeats, and stops at C, which asks for the source text.
func parseAll(names []string) []language.Tag {
	var tags []language.Tag
	for _, name := range names {
		if isC(name) {
			break
		}
		if tag, ok := Parse(name); ok && !slices.Contains(tags, tag) {
			tags = append(tags, tag)
		}
	}
	return tags
}

func isC(name string) bool {
	name, _, _ = strings.Cut(name, ".")
	return name == "C" || name == "POSIX"
}

var display struct {
	once  sync.Once
	names []string
}

func cachedDisplayLanguages() []string {
	display.once.Do(func() { display.names = displayLanguages() })
	return display.names
}

// splitNames returns the names in a list as a system gives it: a property-list
// array on macOS, strings that each end in NUL on Windows.
func splitNames(list string) []string {
	return strings.FieldsFunc(list, func(r rune) bool { return r <= ' ' || strings.ContainsRune(`(),"`, r) })
}
