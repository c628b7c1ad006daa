package locale

import (
	"cmp"
	"os"
	"runtime"
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/language"
)

// An Environment is the variables that choose a user's languages.
type Environment struct{ language, all, messages, ctype, lang string }

// ReadEnvironment returns the variables as they are now. It parses nothing.
func ReadEnvironment() Environment { return environmentOf(os.Getenv) }

func environmentOf(getenv func(string) string) Environment {
	return Environment{getenv("LANGUAGE"), getenv("LC_ALL"), getenv("LC_MESSAGES"), getenv("LC_CTYPE"), getenv("LANG")}
}

// Preferred returns the user's languages, best first, by GNU gettext's rules.
// It returns none for a user who wants the source text, or can read no other.
// Where e says nothing, it asks the system for its display languages.
func (e Environment) Preferred() []language.Tag {
	return e.preferred(runtime.GOOS, cachedDisplayLanguages)
}

func (e Environment) preferred(system string, display func() []string) []language.Tag {
	lang := e.lang
	if system == "darwin" && lang == "C.UTF-8" {
		lang = "" // a login shell sets this by itself, so it is not the user's choice
	}
	name := cmp.Or(e.all, e.messages, lang)
	switch {
	case name == "C", name == "POSIX", !e.showsUTF8():
		return nil
	case name == "" && e.language == "":
		return parseAll(display())
	}
	return parseAll(append(strings.Split(e.language, ":"), name))
}

// ShowsUTF8 reports whether text beyond ASCII can be written for the user. It
// is false in a locale with another character set, such as ru_RU.KOI8-R.
func ShowsUTF8() bool { return ReadEnvironment().showsUTF8() }

func (e Environment) showsUTF8() bool {
	name := cmp.Or(e.all, e.ctype, e.lang)
	_, charset, isStated := strings.Cut(name, ".")
	if !isStated {
		// People write LANG=de_DE in a UTF-8 terminal, but @euro is always ISO 8859-15.
		return !strings.HasSuffix(name, "@euro")
	}
	charset, _, _ = strings.Cut(charset, "@")
	const windowsUTF8 = "65001"
	return strings.EqualFold(charset, "UTF-8") || strings.EqualFold(charset, "UTF8") || charset == windowsUTF8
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
