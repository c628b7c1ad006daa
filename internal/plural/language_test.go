package plural

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"
)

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

func TestOnlyPortugalHasItsOwnPortuguese(t *testing.T) {
	for code, zero := range map[string]Category{"pt": One, "pt-BR": One, "pt-AO": One, "pt-MZ": One, "pt-PT": Other, "pt-Latn-PT": Other} {
		assert.Equal(t, zero, CategoryOf(language.MustParse(code), 0), code)
	}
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
