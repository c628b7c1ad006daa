package flow

import (
	"go/token"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestParseKeyword(t *testing.T) {
	for spec, want := range map[string]Keyword{
		"G":                         {name: "G", id: 1},
		"i18n.G:2":                  {qualifier: "i18n", name: "G", id: 2},
		"NG:1,2":                    {name: "NG", id: 1, plural: 2},
		"PG:1c,2":                   {name: "PG", context: 1, id: 2},
		"NPG:2,3,1c,4t":             {name: "NPG", context: 1, id: 2, plural: 3, total: 4},
		`G:1,"a name, or: a title"`: {name: "G", id: 1, Note: "a name, or: a title"},
		"(*x.org/po.Locale).Get":    {qualifier: "x.org/po.Locale", name: "Get", id: 1},
	} {
		got, err := ParseKeyword(spec)
		require.NoError(t, err)
		want.spec = spec
		assert.Equal(t, want, got)
	}
	for _, spec := range []string{"", ".G", "i18n.", "a b", "G,NG", "G:", "G:0", "G:-1", "G:x", "G:1c", "G:1,1", "G:1,2,3", "G:1c,2c,3", "G:2,1t", `G:1,"open`} {
		_, err := ParseKeyword(spec)
		assert.Error(t, err, spec)
	}
}

func FuzzParseKeyword(f *testing.F) {
	f.Add(`x.org/po.Locale.Get:1c,2,3,4t,"note"`)
	f.Fuzz(func(t *testing.T, spec string) {
		if k, err := ParseKeyword(spec); err == nil {
			assert.True(t, token.IsIdentifier(k.name))
			assert.Positive(t, k.id)
		}
	})
}
