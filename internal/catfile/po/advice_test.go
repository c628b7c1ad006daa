package po

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
)

func TestWrongQuotesAreNamed(t *testing.T) {
	straighten := strings.NewReplacer("“", `"`, "”", `"`, "„", `"`, "«", `"`, "»", `"`, "'", `"`)
	for translation, want := range map[string]string{
		`“g”`:       "curly quotes (“)",
		`„g“`:       "curly quotes („)",
		`«g»`:       "curly quotes («)",
		`"g”`:       "a curly quote (”)",
		"\"g”\r":    "a curly quote (”)",
		"\"\"\n“g”": "curly quotes (“)",
		`'g'`:       "single quotes",
	} {
		text := germanHeader + "\nmsgid \"a\"\nmsgstr " + translation + "\n"
		_, problems := Decode("de.po", language.German, []byte(text))
		require.Len(t, problems, 1, translation)
		assert.ErrorContains(t, problems[0], want)
		assert.Equal(t, strings.Count(text, "\n"), problems[0].Line, translation)
		assert.Equal(t, forms("g"), mustDecode(t, straighten.Replace(text)).Messages[0].Forms, "the advice mends it")
	}
}

func TestAnArgumentsCommentShowsItsWholeDirective(t *testing.T) {
	const before = "\n#. %[1]s: name (string)\n#. %[2]f: size (float64)\n#. %[3]v: width (int)\n#. %[4]d: n (int)\n" +
		"msgid \"%s: %.1f %*d\"\nmsgstr \"\"\n"
	want := []catfile.Arg{{Expr: "name", Type: "string"}, {Expr: "size", Type: "float64"}, {Expr: "width", Type: "int"}, {Expr: "n", Type: "int"}}
	f := mustDecode(t, germanHeader+before)
	assert.Equal(t, want, f.Messages[0].Args)

	after := string(Encode(f))
	assert.Contains(t, after, "#. %[1]s: name (string)\n#. %.1[2]f: size (float64)\n#. %[3]v: width (int)\n#. %[3]*[4]d: n (int)\n")
	assert.Equal(t, want, mustDecode(t, after).Messages[0].Args)
}
