package plural

import (
	"slices"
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
	decimals := strings.Fields("0.0 0.1 0.5 1.0 1.00 1.5 2.0 2.2 3.0 5.11 10.0 11.0 12.3 21.0 21.1 0.01 0.10 100.21 1000000.0")
	changedSince := []string{"gl", "tg", "vi"} // go-i18n may have a later CLDR
	compared := 0
	for _, lang := range everyLanguage() {
		if slices.Contains(changedSince, lang.String()) {
			continue
		}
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
		for _, text := range decimals {
			want := localizer.MustLocalize(&i18n.LocalizeConfig{MessageID: "m", PluralCount: text})
			n, _ := ParseNumber(text)
			require.Equal(t, want, n.Category(lang).String(), "%v: %s", lang, text)
		}
	}
	assert.Greater(t, compared, 210)
}

func TestEverySlotIsReached(t *testing.T) {
	for i := range families {
		f := &families[i]
		rule, err := Parse(f.parsed().String())
		require.NoError(t, err, f.languages)
		for slot, samples := range rule.Samples() {
			assert.NotEmpty(t, samples, "%s: slot %d", f.languages, slot)
		}
		if f.variant() != "" {
			_, err := Parse(f.variant())
			assert.NoError(t, err, f.languages)
		}
	}
	assert.Equal(t, []Category{One, Many, Other}, Categories(language.French))
	assert.Equal(t, []Category{One, Few, Many}, Categories(language.Russian))
	assert.Equal(t, []Category{One, Other}, Categories(language.Und))
	assert.Equal(t, "nplurals=1; plural=0;", For(language.Vietnamese).String())
}

func TestInfer(t *testing.T) {
	assert.Same(t, For(language.French), Infer(language.French, 3))
	assert.Equal(t, "nplurals=2; plural=(n > 1);", Infer(language.French, 2).String())
	assert.Equal(t, "nplurals=2; plural=(n != 1);", Infer(language.EuropeanPortuguese, 2).String())
	assert.Equal(t, [][]uint64{{1}, {2, 3, 4}, nil, {0, 5, 6, 7}}, Infer(language.Czech, 4).Samples())
	assert.Nil(t, Infer(language.Russian, 2))
	assert.Nil(t, Infer(language.German, 3))
}

func TestChoosingAFormDoesNotAllocate(t *testing.T) {
	assert.Zero(t, testing.AllocsPerRun(10, func() { CategoryOf(language.Russian, 22) }))
}

func TestParseNumber(t *testing.T) {
	for text, want := range map[string]string{
		"1": "1", " -1.50 ": "1.50", "0.05": "0.05", "2e+06": "2000000", "1.5e-03": "0.0015", "001.0": "1.0",
		"9000000000000000000000021": "1000000000000000021", "NaN": "", "+Inf": "", "": "", "1.x": "", "0x1p-2": "",
	} {
		n, ok := ParseNumber(text)
		if assert.Equal(t, want != "", ok, text) && ok {
			assert.Equal(t, want, n.String())
		}
	}
}

func TestSlotsOfDecimals(t *testing.T) {
	for _, c := range []struct {
		lang   string
		slots  int
		number string
		want   int
	}{
		{"de", 2, "1", 0}, {"de", 2, "1.0", 1}, {"de", 2, "1.5", 1}, {"ja", 1, "1.5", 0},
		{"fr", 2, "1.5", 0}, {"fr", 2, "2.5", 1}, {"fr", 3, "2.5", 2}, {"hr", 3, "0.1", 0},
		{"ru", 3, "21", 0}, {"ru", 3, "21.5", 1}, {"ru", 4, "21.5", 3}, {"cs", 3, "1.5", 1}, {"cs", 4, "1.5", 2},
		{"lt", 4, "1.5", 2}, {"ar", 6, "1.5", 5}, {"ar", 6, "2.0", 2},
	} {
		lang := language.MustParse(c.lang)
		n, _ := ParseNumber(c.number)
		slot, ok := Infer(lang, c.slots).SlotOf(lang, n)
		assert.True(t, ok)
		assert.Equal(t, c.want, slot, "%+v", c)
	}
}
