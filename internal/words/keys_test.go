package words

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestKeys(t *testing.T) {
	for text, want := range map[string]string{
		"Really delete %s? [y/N] ":                   "[y/N]",
		"Go on (y/n)?":                               "(y/n)",
		"Answer [yes/no] for each of them":           "[yes/no]",
		"Overwrite [Y/n/a]":                          "[Y/n/a]",
		"Trust it (yes/no/[fingerprint])? ":          "(yes/no/[fingerprint])",
		"Proceed ([y]/n)? ":                          "([y]/n)",
		"Stage it [y,n,q,?]? ":                       "[y,n,q,?]",
		"Sure? <Y | N>":                              "<Y | N>",
		"Continue? yes/no":                           "yes/no",
		"answer Y/n here":                            "Y/n",
		`type "yes" or 'n'`:                          `"yes" 'n'`,
		"What now? (retry/abort)":                    "(retry/abort)",
		"Format (json|text): ":                       "(json|text)",
		"Overwrite, skip or abort [o/s/a]:":          "[o/s/a]",
		"Which one? [A/B]":                           "[A/B]",
		"Replace it? [s]kip, (A)ll":                  "[s] (A)",
		"unexpected character 'n'":                   "",
		"bad sector (I/O)":                           "",
		"cannot open it (r/w) just now":              "",
		"not a yes/no question":                      "",
		"Resources (CPU/Memory):":                    "",
		"Name (first, last): ":                       "",
		"Delete the file(s)? ":                       "",
		"(re)start the (a)synchronous job":           "",
		"Delete it? (files/folders will be lost)":    "",
		"cannot read /proc/y/n, or any/none (%s/%s)": "",
		`no "name" here [] () ""`:                    "",
	} {
		assert.Equal(t, want, strings.Join(Keys(text), " "), text)
	}
}

func TestHasKeys(t *testing.T) {
	for translation, want := range map[string]bool{
		"Löschen? [y/N]": true, "削除しますか（y/N）": true, "Löschen? (y/N = ja/nein)": true, "да(y)/нет(N)": true,
		"Löschen? [j/N]": false, "Löschen? [Y/n]": false, "Löschen? [j/y/N]": false, "Löschen? [y/Nein]": false, "Löschen?": false,
	} {
		assert.Equal(t, want, HasKeys(translation, "[y/N]"), translation)
	}
}
