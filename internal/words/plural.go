package words

import "strings"

// Singular returns the English singular of a noun, of an ending such as "s" or
// "ies", or of a word that agrees with the noun. It returns other words as they are.
func Singular(word string) string {
	switch word {
	case "are":
		return "is"
	case "were":
		return "was"
	case "have":
		return "has"
	case "es":
		return ""
	case "is", "was", "has":
		return word
	}
	for _, ending := range [...]struct{ plural, singular string }{
		{"ies", "y"}, {"lves", "lf"}, {"sses", "ss"}, {"xes", "x"}, {"tches", "tch"}, {"nches", "nch"}, {"shes", "sh"}, {"ss", "ss"}, {"s", ""},
	} {
		if stem, ok := strings.CutSuffix(word, ending.plural); ok {
			return stem + ending.singular
		}
	}
	return word
}
