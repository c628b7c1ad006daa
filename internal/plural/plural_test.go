package plural

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestExpressions(t *testing.T) {
	const none = -1
	for _, c := range []struct {
		expression string
		n          uint64
		want       int
	}{
		{"1+2*3", 0, 7}, {"(1+2)*3", 0, 9}, {"9-3-2", 0, 4}, {"40/4/2", 0, 5}, {"n%10%3", 17, 1},
		{"1<2==1", 0, 1}, {"3>2>1", 0, 0}, {"1||0&&0", 0, 1}, {"n&&7", 5, 1}, {"n||0", 5, 1},
		{"!n+1", 0, 2}, {"!!n", 9, 1}, {"n!=1", 1, 0}, {"n<=1", 1, 1}, {"n>=2", 1, 0}, {"010", 0, 10},
		{"n?n>1?3:2:1", 1, 2}, {"n==0?1:n==1?2:3", 5, 3}, {"n-1>5", 0, 1}, {"n%10", 1<<64 - 1, 5},
		{"1/n", 0, none}, {"1%n", 0, none}, {"n&&1/n", 0, 0}, {"!n||1/n", 0, 1}, {"n?1/n:4", 0, 4},
		{"n", 20, none}, {"n-1", 0, none},
	} {
		rule, err := Parse("nplurals=20; plural=" + c.expression)
		require.NoError(t, err, c.expression)
		slot, ok := rule.Slot(c.n)
		if !ok {
			slot = none
		}
		assert.Equal(t, c.want, slot, "%s at %d", c.expression, c.n)
	}
}

func TestSpellingsOfAHeader(t *testing.T) {
	for _, header := range []string{
		"nplurals=2; plural=n != 1;", "nplurals=2;plural=n != 1", " nplurals = 2 ;\tplural = n\n != 1 ;;\n",
		"plural=n != 1; nplurals=2", "NPlurals=2; Plural=n != 1;",
	} {
		rule, err := Parse(header)
		require.NoError(t, err, header)
		assert.Equal(t, "nplurals=2; plural=n != 1;", rule.String())
	}
}

func TestBadHeaders(t *testing.T) {
	const start = "nplurals=2; plural="
	nest := func(depth int) string { return start + strings.Repeat("(", depth) + "n" + strings.Repeat(")", depth) }
	for header, want := range map[string]string{
		"": "missing", "nplurals=2": "missing", "nplurals=INTEGER; plural=EXPRESSION;": `"INTEGER"`,
		"nplurals=0; plural=0": "from 1 to 100", "nplurals=999999999; plural=0": "from 1 to 100",
		start + "(n": "too soon", start + "n?1": "too soon", start + "n=1": `"=1"`, start + "n 1": `"1"`,
		start + "-1": `"-1"`, start + "n|1": `"|1"`, start + "99999999999999999999": "syntax error",
		start + strings.Repeat("n+", 512) + "n": "1 KiB", nest(101): "limit of 100",
		start + strings.Repeat("!", 101) + "n": "limit of 100", start + strings.Repeat("n?0:", 101) + "1": "limit of 100",
	} {
		_, err := Parse(header)
		assert.ErrorContains(t, err, want, header)
	}
	_, err := Parse(nest(100))
	assert.NoError(t, err)
}

func TestSamples(t *testing.T) {
	rule, err := Parse("nplurals=4; plural=n==1 ? 0 : n>0 && n%1000000==0 ? 1 : 3")
	require.NoError(t, err)
	assert.Equal(t, [][]uint64{{1}, {1e6, 2e6, 3e6, 1e9}, nil, {0, 2, 3, 4}}, rule.Samples())
}

func TestCategoryNames(t *testing.T) {
	for name, want := range map[string]Category{"zero": Zero, "one": One, "two": Two, "few": Few, "many": Many, "other": Other} {
		got, ok := ParseCategory(name)
		assert.True(t, ok)
		assert.Equal(t, want, got)
		assert.Equal(t, name, want.String())
	}
	_, ok := ParseCategory("several")
	assert.False(t, ok)
}

func FuzzParse(f *testing.F) {
	for i := range families {
		f.Add(families[i].parsed().String(), uint64(i))
	}
	f.Fuzz(func(t *testing.T, header string, n uint64) {
		rule, err := Parse(header)
		if err != nil {
			return
		}
		again, err := Parse(rule.String())
		require.NoError(t, err)
		require.Equal(t, rule, again)
		slot, _ := rule.Slot(n)
		require.Less(t, slot, rule.Slots())
	})
}
