package plural

import (
	"strings"
	"testing"

	"github.com/nicksnyder/go-i18n/v2/i18n"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"
)

// everyLanguage returns each code of two or three letters, and some with regions.
func everyLanguage() []language.Tag {
	const letters = "abcdefghijklmnopqrstuvwxyz"
	codes := strings.Fields("pt-PT pt-BR pt-AO kok-Latn sr-Latn zh-Hant es-419 en-XA ar-XB")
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
	compared := 0
	for _, lang := range everyLanguage() {
		if bundle.AddMessages(lang) != nil { // CLDR has no rule
			assert.Equal(t, "nplurals=2; plural=(n != 1);", For(lang).String(), lang)
			continue
		}
		compared++
		own := i18n.NewBundle(lang)
		require.NoError(t, own.AddMessages(lang, message))
		localizer := i18n.NewLocalizer(own)
		for _, n := range counts {
			want := localizer.MustLocalize(&i18n.LocalizeConfig{MessageID: "m", PluralCount: n})
			if got := CategoryOf(lang, uint64(n)).String(); got != want {
				t.Fatalf("%v: %d is %s, want %s", lang, n, got, want)
			}
		}
	}
	assert.Greater(t, compared, 220)
}

func TestEverySlotIsReached(t *testing.T) {
	for i := range families {
		f := &families[i]
		rule, err := Parse(f.parsed().String())
		require.NoError(t, err, f.languages)
		for slot, samples := range rule.Samples() {
			assert.NotEmpty(t, samples, "%s: slot %d", f.languages, slot)
		}
		if f.variant != "" {
			_, err := Parse(f.variant)
			assert.NoError(t, err, f.languages)
		}
	}
	assert.Equal(t, []Category{One, Many, Other}, Categories(language.French))
	assert.Equal(t, []Category{One, Few, Many}, Categories(language.Russian))
	assert.Equal(t, []Category{One, Other}, Categories(language.Und))
}

func TestInfer(t *testing.T) {
	assert.Same(t, For(language.French), Infer(language.French, 3))
	assert.Equal(t, aboveOne, Infer(language.French, 2).String())
	assert.Equal(t, notOne, Infer(language.EuropeanPortuguese, 2).String())
	assert.Equal(t, [][]uint64{{1}, {2, 3, 4}, nil, {0, 5, 6, 7}}, Infer(language.Czech, 4).Samples())
	assert.Nil(t, Infer(language.Russian, 2))
	assert.Nil(t, Infer(language.German, 3))
}

func TestChoosingAFormDoesNotAllocate(t *testing.T) {
	assert.Zero(t, testing.AllocsPerRun(10, func() { CategoryOf(language.Russian, 22) }))
}
