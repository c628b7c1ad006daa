package adapt_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
)

const constants = `
#. %[1]s: verb (string), a fixed text
#. %[2]s: kindOf(v) (string), a fixed text, translated under the context "kind of \"value\""
#. %[3]v: err (error), a wrapped error, a fixed text
#. %[4]s: name (string)
msgid "cannot %s a %s: %v in %s"
msgstr "%[2]s in %[4]s: %[1]s geht nicht: %[3]v"

msgctxt "kind of \"value\""
msgid "number"
msgstr "Zahl"

msgid "number"
msgstr "Nummer"
`

func TestArgumentsAndContextsSurviveEveryFileFormat(t *testing.T) {
	want := []catfile.Arg{
		{Expr: "verb", Type: "string", Constant: true},
		{Expr: "kindOf(v)", Type: "string", Constant: true, Words: `kind of "value"`},
		{Expr: "err", Type: "error", Wrapped: true, Constant: true},
		{Expr: "name", Type: "string"},
	}
	f := decode(t, "de.po", constants)
	work := workIn(f, true)
	for _, name := range []string{"po", "gotext", "go-i18n", "po", "go-i18n", "gotext", "po"} {
		var said []string
		f, said = through(t, f, name)
		assert.Empty(t, said, name)
		require.Len(t, f.Messages, 3, name)
		assert.Equal(t, language.German, f.Language, name)
		assert.Equal(t, want, f.Messages[0].Args, name)
		assert.Empty(t, f.Messages[0].Notes, name)
		assert.Equal(t, work, workIn(f, true), name)
	}
}
