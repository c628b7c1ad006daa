package numerals

import "golang.org/x/text/language"

const latin = "latn"

// systemOf returns the set of digits that CLDR 48 gives lang. The tables of
// x/text are those of CLDR 32, where Arabic with no region had its own.
func systemOf(lang language.Tag) string {
	if asked := lang.TypeForKey("nu"); asked != "" {
		return asked
	}
	for _, name := range names(lang) {
		if system := usualSystem(name); system != "" {
			return system
		}
	}
	return latin
}

// usualSystem knows the locales whose digits are not Latin, and those that go back
// to them. Node.js tells a locale's with
//
//	new Intl.NumberFormat("ar-EG").resolvedOptions().numberingSystem
func usualSystem(locale string) string {
	switch locale {
	case "ar-BH", "ar-DJ", "ar-EG", "ar-ER", "ar-IL", "ar-IQ", "ar-JO", "ar-KM", "ar-KW", "ar-LB", "ar-MR", "ar-OM",
		"ar-PS", "ar-QA", "ar-SA", "ar-SD", "ar-SO", "ar-SS", "ar-SY", "ar-TD", "ar-YE", "ars", "ckb", "sd":
		return "arab"
	case "fa", "ks", "lrc", "mzn", "pa-Arab", "pa-PK", "ps", "ur-IN", "uz-AF", "uz-Arab":
		return "arabext"
	case "bgc", "bho", "mr", "ne", "raj", "sa":
		return "deva"
	case "as", "bn", "mni":
		return "beng"
	case "ff-Adlm":
		return "adlm"
	case "ccp":
		return "cakm"
	case "my":
		return "mymr"
	case "nqo":
		return "nkoo"
	case "sat":
		return "olck"
	case "dz":
		return "tibt"
	case "ks-Deva", "sd-Deva", "sd-IN":
		return latin
	}
	return ""
}

// zeroOf returns the first of a system's ten digits, which Unicode has in a row.
func zeroOf(system string) rune {
	for _, row := range &zeros {
		if row.system == system {
			return row.zero
		}
	}
	return '0'
}
