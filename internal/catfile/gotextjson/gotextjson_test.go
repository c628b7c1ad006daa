package gotextjson

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
)

func decode(t *testing.T, text string) *catfile.File {
	t.Helper()
	f, problems := Decode("de.gotext.json", language.German, []byte(text))
	require.Empty(t, problems, text)
	return f
}

func encode(t *testing.T, f *catfile.File) string {
	t.Helper()
	data, err := Encode(f)
	require.NoError(t, err)
	return string(data)
}

func encodeOne(t *testing.T, m *catfile.Message) string {
	return encode(t, &catfile.File{Language: language.German, Messages: []*catfile.Message{m}})
}

const byGotext = `{"language": "de", "tool": {"x": 1}, "messages": [
	{"id": ["msgCopy", "copy {Src} to {Dst}"], "message": "copy {Src} to {Dst}", "fuzzy": true, "reviewer": "bot",
	 "translation": {"msg": "${verb} {Dst} aus {Src}", "var": {"verb": "erzeuge"}},
	 "placeholders": [
		{"id": "Src", "string": "%[1]s", "type": "string", "argNum": 1, "expr": "src", "example": "a.txt"},
		{"id": "Dst", "string": "%[2]q", "type": "string", "argNum": 2, "expr": "dst"}]},
	{"id": "Quit", "message": "Quit", "translation": "Beenden {Oops}"}]}`

func TestFormatIsRebuilt(t *testing.T) {
	for want, directives := range map[string][2]string{
		"%s 5%% %.2f":       {"%[1]s", "%.2[2]f"},
		"%T 5%% %[1]q":      {"%[1]T", "%[1]q"},
		"%[2]d 5%% %[1]s":   {"%[2]d", "%[1]s"},
		"%*d 5%% %-8s":      {"%*[2]d", "%-8[3]s"},
		"%[2]*[1]d 5%% %+v": {"%[2]*[1]d", "%+[2]v"},
	} {
		f := decode(t, `{"messages": [{"id": "{A} 5% {}", "placeholders": [
			{"id": "A", "string": "`+directives[0]+`"}, {"id": "", "string": "`+directives[1]+`"}]}]}`)
		assert.Equal(t, want, f.Messages[0].ID)
	}
}

func TestMergeKeepsWhatGotextWrote(t *testing.T) {
	f := decode(t, byGotext)
	source := &catfile.Message{Key: catfile.Key{ID: "copy %[1]s to %[2]q\n"}}
	Align(f, &catfile.File{Messages: []*catfile.Message{source}})
	require.Equal(t, source.Key, f.Messages[0].Key)
	assert.True(t, f.Messages[1].Named)
	assert.ErrorContains(t, f.Messages[1].Fault, "{Oops}")

	f.Messages[0].Args = []catfile.Arg{{Expr: "from", Type: "string"}, {Expr: "to", Type: "string"}}
	text := encode(t, f)
	for _, want := range []string{`"tool"`, `"msgCopy"`, `"reviewer"`, `"fuzzy": true`, `"a.txt"`, "${verb} {Dst} aus {Src}", "Beenden {Oops}"} {
		assert.Contains(t, text, want)
	}
	again := decode(t, text)
	assert.Equal(t, source.Key, again.Messages[0].Key)
	assert.Equal(t, []catfile.Form{{Text: "erzeuge %[2]q aus %[1]s\n"}}, again.Messages[0].Forms)
	assert.Equal(t, text, encode(t, again))
}

func TestIDsAreThoseOfGotext(t *testing.T) {
	text := encodeOne(t, &catfile.Message{Key: catfile.Key{ID: " %s %s %d%% %v %v\n"}, Args: []catfile.Arg{
		{Expr: "a.name"}, {Expr: "b.GetName()"}, {Expr: "n", Type: "net.Port, an integer"}, {Expr: "e", Type: "error"}}})
	assert.Contains(t, text, `"id": "{Name} {Name_1} {Port}% {Error} {Arg_5}"`)
}

func TestTypedBraceIsEscaped(t *testing.T) {
	text := encodeOne(t, &catfile.Message{Key: catfile.Key{ID: "expected '{'"}})
	f := decode(t, strings.Replace(text, `"translation": ""`, `"translation": "'{' erwartet"`, 1))
	require.NoError(t, f.Messages[0].Fault)
	assert.Contains(t, encode(t, f), `"translation": "'{LeftBrace}' erwartet"`)
}

func TestEditsWin(t *testing.T) {
	m := &catfile.Message{Key: catfile.Key{ID: "%s %d"}, Forms: []catfile.Form{{Text: "%2$d alt %1$s"}}}
	text := strings.Replace(encodeOne(t, m), "} alt {", "} neu {", 1)
	assert.Equal(t, "%[2]d neu %[1]s", decode(t, text).Messages[0].Forms[0].Text)

	m.Fuzzy, m.Previous = true, "%s, %d"
	text = strings.Replace(encodeOne(t, m), `"translation": ""`, `"translation": "{Arg_1} neu {Arg_2}"`, 1)
	m = decode(t, text).Messages[0]
	assert.True(t, m.IsLive())
	assert.Equal(t, "%s neu %d", m.Forms[0].Text)
}

func TestMalformedEntryIsKept(t *testing.T) {
	f, problems := Decode("de.gotext.json", language.German, []byte("{\"messages\": [\n{\"id\": 7, \"translation\": \"sieben\"},\n{\"id\": \"a\"}]}"))
	require.Len(t, problems, 1)
	assert.ErrorContains(t, problems[0], `de.gotext.json:2: "id" has a value of the wrong type`)
	assert.Len(t, f.Messages, 1)
	assert.Contains(t, encode(t, f), "sieben")
}

func FuzzDecode(f *testing.F) {
	f.Add(byGotext)
	f.Add(`{"messages": [{"key": "%d {", "plural": "%d", "id": "a", "placeholders": [{"id": "N", "string": "%[1]d"}], "suggestion":
		{"select": {"feature": "plural", "arg": "N", "cases": {"<2": {"msg": "{N} {", "format": "%d"}}, "moreCases": {"many": "5%"}}}}], "obsolete": []}`)
	f.Fuzz(func(t *testing.T, text string) {
		file, problems := Decode("de.gotext.json", language.German, []byte(text))
		if len(problems) > 0 {
			return
		}
		for _, m := range file.Messages {
			m.Positions = append(m.Positions, "main.go:1")
		}
		written := encode(t, file)
		again := decode(t, written)
		require.Len(t, again.Messages, len(file.Messages))
		require.Equal(t, written, encode(t, again))
		for _, m := range file.Messages {
			m.Native = nil
		}
		decode(t, encode(t, file))
	})
}

func TestSingleFormWithoutTheCount(t *testing.T) {
	const translation = "%s内のファイル"
	text := encodeOne(t, &catfile.Message{Key: catfile.Key{ID: "a file in %s"}, Plural: "%d files in %s", Forms: []catfile.Form{{Text: translation}}})
	assert.Contains(t, text, "{Arg_2}内のファイル")
	for _, plural := range []string{"", "%d files in %s"} {
		f := decode(t, text)
		f.Messages[0].Plural = plural
		text = encode(t, f)
		assert.Equal(t, []catfile.Form{{Text: translation}}, decode(t, text).Messages[0].Forms, text)
	}
}
