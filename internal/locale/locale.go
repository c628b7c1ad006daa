// Package locale turns the names of locales into language tags, finds the
// user's languages, and decides which catalog may serve which user.
package locale

import (
	"strings"

	"golang.org/x/text/language"
)

// maxName is longer than any real name, and bounds the work spent on junk.
const maxName = 100

// Parse returns the language of a POSIX locale name or BCP 47 tag, in any letter
// case. It reports false for C, POSIX and whatever else names no language.
func Parse(name string) (language.Tag, bool) {
	if len(name) > maxName {
		return language.Und, false
	}
	name, modifier, _ := strings.Cut(strings.TrimSpace(name), "@")
	name, _, _ = strings.Cut(name, ".")
	base, rest := name, ""
	if i := strings.IndexAny(name, "_-"); i >= 0 {
		base, rest = name[:i], name[i+1:]
	}
	if len(base) < 2 || len(base) > 3 {
		return language.Und, false
	}
	switch chinese := strings.EqualFold(base, "zh"); {
	case chinese && strings.EqualFold(rest, "CHS"):
		return language.SimplifiedChinese, true
	case chinese && strings.EqualFold(rest, "CHT"):
		return language.TraditionalChinese, true
	case !chinese && startsWithExtlang(rest):
		return language.Und, false // "my-app" would parse as the language "app"
	}
	tag, err := language.Parse(name)
	if code, _, _ := tag.Raw(); err != nil || code == (language.Base{}) {
		return language.Und, false
	}
	return withModifier(tag, modifier), true
}

func startsWithExtlang(s string) bool {
	return len(s) >= 3 && s[0] > '9' && strings.IndexAny(s+"-", "_-") == 3
}

// withModifier applies what follows the @ of a POSIX name. Those that say
// nothing of the language, such as "euro", change nothing.
func withModifier(tag language.Tag, modifier string) language.Tag {
	modifier, _, _ = strings.Cut(strings.ToLower(modifier), ".")
	switch modifier {
	case "":
		return tag
	case "latin", "iqtelif", "ijekavianlatin":
		modifier = "Latn"
	case "cyrillic":
		modifier = "Cyrl"
	case "devanagari":
		modifier = "Deva"
	case "arabic":
		modifier = "Arab"
	}
	modified := tag
	if script, err := language.ParseScript(modifier); err == nil {
		modified, _ = language.Compose(tag, script)
	} else if variant, err := language.ParseVariant(modifier); err == nil {
		modified, _ = language.Compose(tag, variant)
	}
	return modified
}

// IsSource reports whether tag is the language that programs are written in:
// English, other than its pseudo-locale.
func IsSource(tag language.Tag) bool {
	base, script, _ := tag.Raw()
	return base.String() == "en" && !isPseudo(tag) && (script == language.Script{} || script.String() == "Latn")
}

// IsRightToLeft reports whether tag's script, stated or likely, runs from right to left.
func IsRightToLeft(tag language.Tag) bool {
	script, _ := tag.Script()
	switch script.String() {
	case "Adlm", "Arab", "Aran", "Hebr", "Mand", "Mend", "Nkoo", "Rohg", "Samr", "Syrc", "Thaa", "Yezi":
		return true
	case "Zzzz": // x/text knows no script for these
		base, _, _ := tag.Raw()
		return isListed("apc arb ars ckb pes prs", base.String())
	}
	return false
}

func isPseudo(tag language.Tag) bool {
	base, _, region := tag.Raw()
	code := base.String()
	return code == "en" && region.String() == "XA" || code == "ar" && region.String() == "XB"
}

// isListed reports whether word is in a list separated by spaces.
func isListed(list, word string) bool {
	for w := range strings.FieldsSeq(list) {
		if w == word {
			return true
		}
	}
	return false
}
