package plurals

import (
	"slices"
	"strings"
	"testing"

	"github.com/nicksnyder/go-i18n/v2/i18n"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/plural"
)

// everyLanguage returns each code of two or three letters, and some with regions.
func everyLanguage() []language.Tag {
	const letters = "abcdefghijklmnopqrstuvwxyz"
	// Not pt-AO: go-i18n gives it Portugal's rule, and CLDR does not.
	codes := strings.Fields("pt-PT pt-BR kok-Latn sr-Latn zh-Hant es-419 en-XA ar-XB")
	for _, a := range letters {
		for _, b := range letters {
			codes = append(codes, string(a)+string(b))
			for _, c := range letters {
				codes = append(codes, string(a)+string(b)+string(c))
			}
		}
	}
	var tags []language.Tag
	seen := map[language.Tag]bool{language.Und: true}
	for _, code := range codes {
		if tag, err := language.Parse(code); err == nil && !seen[tag] {
			tags, seen[tag] = append(tags, tag), true
		}
	}
	return tags
}

func TestTableAgreesWithGoI18n(t *testing.T) {
	counts := []int{21e3, 4e4, 5e4, 8e4, 1e5, 12e4, 2e5, 1e6, 1e6 + 1, 1e6 + 2, 11e5, 2e6, 1e9}
	for n := range 1201 {
		counts = append(counts, n)
	}
	message := &i18n.Message{ID: "m", Zero: "zero", One: "one", Two: "two", Few: "few", Many: "many", Other: "other"}
	bundle := i18n.NewBundle(language.English)
	decimals := strings.Fields("0.0 0.1 0.5 1.0 1.00 1.5 2.0 2.2 3.0 5.11 10.0 11.0 12.3 21.0 21.1 0.01 0.10 100.21 1000000.0")
	changedSince := []string{"gl", "tg", "vi"} // go-i18n may have a later CLDR
	compared := 0
	for _, lang := range everyLanguage() {
		if slices.Contains(changedSince, lang.String()) {
			continue
		}
		if bundle.AddMessages(lang) != nil { // CLDR has no rule
			assert.Equal(t, "nplurals=2; plural=(n != 1);", plural.For(lang).String(), lang)
			continue
		}
		compared++
		own := i18n.NewBundle(lang)
		require.NoError(t, own.AddMessages(lang, message))
		localizer := i18n.NewLocalizer(own)
		for _, n := range counts {
			want := localizer.MustLocalize(&i18n.LocalizeConfig{MessageID: "m", PluralCount: n})
			if got := plural.CategoryOf(lang, uint64(n)).String(); got != want {
				t.Fatalf("%v: %d is %s, want %s", lang, n, got, want)
			}
		}
		for _, text := range decimals {
			want := localizer.MustLocalize(&i18n.LocalizeConfig{MessageID: "m", PluralCount: text})
			n, _ := plural.ParseNumber(text)
			require.Equal(t, want, n.Category(lang).String(), "%v: %s", lang, text)
		}
	}
	assert.Greater(t, compared, 210)
}
