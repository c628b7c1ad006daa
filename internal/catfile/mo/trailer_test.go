package mo

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/po"
)

const withFacts = `
#. %[1]s: kind (string), a fixed text, translated under the context "kind"
#. %[3]v: err (error), a wrapped error
msgid "bad %s in %v: %v"
msgstr "%s in %v ist schlecht: %v"

#. Plain text: % has no special meaning here.
msgid "100%sure"
msgstr "ganz sicher"

msgid "no facts"
msgstr "nichts"
`

func TestArgumentsSurviveCompiling(t *testing.T) {
	data := Encode(read(t, po.Decode, []byte(withFacts)))
	f := read(t, Decode, data)
	require.Len(t, f.Messages, 3)
	assert.True(t, f.Messages[0].Plain)
	assert.Equal(t, []catfile.Arg{{Type: "string", Constant: true, Words: "kind"}, {}, {Type: "error", Wrapped: true}}, f.Messages[1].Args)
	assert.Equal(t, &catfile.Message{Key: catfile.Key{ID: "no facts"}, Forms: []catfile.Form{{Text: "nichts"}}}, f.Messages[2])

	assert.Equal(t, live(f), live(read(t, po.Decode, run(t, data, "msgunfmt"))), "gettext sees only the messages")
}

func TestADamagedTrailerCostsOnlyItself(t *testing.T) {
	data := Encode(read(t, po.Decode, []byte(withFacts)))
	size := len(data) - len(trailerMagic) - 4
	for name, damage := range map[string]func(data []byte) []byte{
		"cut off":       func(data []byte) []byte { return data[:len(data)-1] },
		"a huge size":   func(data []byte) []byte { data[size+3] = 0xff; return data },
		"a record less": func(data []byte) []byte { data[size-1] = 'x'; return data },
	} {
		f, problems := Decode("de.mo", language.German, damage(append([]byte(nil), data...)))
		require.Empty(t, problems, name)
		require.Len(t, f.Messages, 3, name)
		assert.Empty(t, f.Messages[1].Args, name)
	}
}
