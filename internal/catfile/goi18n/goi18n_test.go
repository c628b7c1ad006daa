package goi18n

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
)

func decode(t *testing.T, name, text string) *catfile.File {
	t.Helper()
	f, problems := Decode(name, language.German, []byte(text))
	require.Empty(t, problems, text)
	return f
}

func encode(t *testing.T, f *catfile.File) string {
	t.Helper()
	data, err := Encode(f)
	require.NoError(t, err)
	return string(data)
}

// summary has "ID=last form@line" for each message.
func summary(f *catfile.File) (all []string) {
	for _, m := range f.Messages {
		text := ""
		for _, form := range m.Forms {
			text = form.Text
		}
		all = append(all, fmt.Sprintf("%s=%s@%d", m.ID, text, m.Line))
	}
	return all
}

var shapes = []struct {
	name, text string
	want       []string
}{
	{"a.toml", "# head\n\na.b = 'x' # why\nc = { one = 'y', other = \"\"\"\nz # \"\"\"\" }\n\n[d.\"e.f\"]\nOther = '['\n# end\n",
		[]string{"a.b=x@3", `c=z # "@4`, "d.e.f=[@7"}},
	{"a.toml", "[[list]]\nid = 'a'\ntranslation = 'x'\n[[list]]\nid = 'b'\n[list.translation]\nother = 'y'\n", []string{"list.a=x@1", "list.b=y@4"}},
	{"a.json", "{\n\t\"a\": {\n\t\t\"other\": {\n\t\t\t\"b\": \"\\u003c\"\n\t\t}\n\t},\n\t\"c\": null\n}\n", []string{"a.other.b=<@4", "c=@7"}},
	{"a.json", "[\n  {\n    \"id\": \"a\",\n    \"translation\": \"x\"\n  }\n]\n", []string{"a=x@2"}},
	{"a.yaml", "---\n# why\na: &x\n  other: x # so\n\nb:\n  <<: *x\nc: |-\n  # y\n", []string{"a=x@3", "b=x@6", "c=# y@8"}},
	{"a.yaml", "- id: a\n  translation: x\n\n# why\n-\n  id: b\n  translation:\n    other: y\n", []string{"a=x@1", "b=y@6"}},
	{"a.yaml", "a:\n  one:\n  other: x\n", []string{"a=x@1"}},
	{"a.yaml", "# nothing yet\n", nil},
	{"a.toml", "", nil},
}

func TestApplicationEntriesStay(t *testing.T) {
	for _, test := range shapes {
		f := decode(t, test.name, test.text)
		assert.Equal(t, test.want, summary(f))
		assert.Equal(t, test.text, encode(t, f))
		for _, m := range f.Messages {
			assert.True(t, m.Named)
		}
		f.Messages = []*catfile.Message{{Key: catfile.Key{ID: "a"}}}
		grown := decode(t, test.name, encode(t, f))
		assert.Len(t, grown.Messages, len(test.want)+1, "even if the merge drops them")
	}
}

func TestFlowAndIndentedYAML(t *testing.T) {
	for _, text := range []string{"{a: x, b: {other: y}}", "  a: x\n  b: 'y'\n"} {
		f := decode(t, "a.yaml", text)
		f.Messages = append(f.Messages, &catfile.Message{Key: catfile.Key{ID: strings.Repeat("long ", 300)}})
		assert.Len(t, decode(t, "a.yaml", encode(t, f)).Messages, 3)
	}
}

func TestChangedEntryKeepsCommentsAndActions(t *testing.T) {
	for name, text := range map[string]string{
		"a.toml": "# above\n['%d cats']\nhash = 'sha1-0'\ndescription = 'mine'\nother = '{{.Count}} Katzen' # beside\n",
		"a.yaml": "# above\n'%d cats':\n  hash: sha1-0\n  description: mine\n  other: '{{.Count}} Katzen' # beside\n",
	} {
		f := decode(t, name, text)
		require.Equal(t, []string{"%d cats=%d Katzen@2"}, summary(f))
		f.Messages[0].Positions = []string{"main.go:3"}
		written := encode(t, f)
		for _, want := range []string{"# above\n", "# beside\n", "comment: mine", "source: main.go:3", "{{.Count}} Katzen"} {
			assert.Contains(t, written, want)
		}
		assert.NotContains(t, written, "sha1-0")
		assert.Equal(t, written, encode(t, decode(t, name, written)))
	}
}

func TestTypingATranslationEndsTheSuggestion(t *testing.T) {
	m := &catfile.Message{Key: catfile.Key{ID: "new"}, Fuzzy: true, Previous: "old", Forms: []catfile.Form{{Text: "alt"}}}
	text := encode(t, &catfile.File{Path: "a.toml", Language: language.German, Messages: []*catfile.Message{m}})
	m = decode(t, "a.toml", strings.Replace(text, `other = ""`, `other = "neu"`, 1)).Messages[0]
	assert.True(t, m.IsLive())
	assert.Equal(t, []catfile.Form{{Text: "neu"}}, m.Forms)
	assert.Empty(t, m.Previous)
}

func TestTemplateKeepsRewordedEnglish(t *testing.T) {
	f, _ := Decode("active.en.toml", language.English, []byte("'no %s' = 'There is no %s.'"))
	f.Messages[0].Forms = nil
	assert.Contains(t, encode(t, f), `other = "There is no %s."`)
}

func TestAlign(t *testing.T) {
	f := decode(t, "a.toml", "'disk full' = 'voll'\n'Hello %s' = 'Hallo %s'\ngreeting = 'hallo'\n")
	Align(f, &catfile.File{Messages: []*catfile.Message{{Key: catfile.Key{ID: "disk full"}}}})
	assert.Equal(t, []bool{false, true, true}, []bool{f.Messages[0].Named, f.Messages[1].Named, f.Messages[2].Named})
}

func TestMalformedEntryCostsOnlyItself(t *testing.T) {
	for _, test := range []struct{ name, text, want string }{
		{"a.toml", "a = 'x'\nb = \"open\nc = 'y'\n", "a.toml:2: this is not valid TOML"},
		{"a.toml", "a = 'x'\n[b\nother = 'z'\n[c]\nother = 'y'\n", "a.toml:2: this is not valid TOML"},
		{"a.toml", "a = 'x'\na = 'z'\nc = 'y'\n", `a.toml:2: the key "a" is defined twice`},
		{"a.toml", "a = 'x'\nb = 7\nc = 'y'\n", `a.toml:2: the value of "b" is not text`},
		{"a.json", "{\"a\": \"x\",\n\"b\": {\"other\": \"z\", \"note\": \"\"},\n\"c\": \"y\"}", `a.json:2: "b" mixes`},
		{"a.yaml", "a: x\nb: {translation: [z]}\nc: 'y'\n", "a.yaml:2: go-i18n cannot read"},
	} {
		f, problems := Decode(test.name, language.German, []byte(test.text))
		require.Len(t, problems, 1, test.text)
		assert.ErrorContains(t, problems[0], test.want)
		assert.Len(t, f.Messages, 2)
		if test.name != "a.json" {
			assert.Equal(t, test.text, encode(t, f))
		}
	}
}

func TestRefusals(t *testing.T) {
	bomb := "a: &a [x, x, x, x, x, x, x, x, x]\n"
	for c := 'b'; c <= 'z'; c++ {
		bomb += fmt.Sprintf("%c: &%[1]c [%s]\n", c, strings.Repeat(fmt.Sprintf("*%c, ", c-1), 9))
	}
	const deep = "over the limit of 100 levels"
	r := strings.Repeat
	for _, test := range []struct{ name, text, want string }{
		{"a.json", "{\n\"a\": \"x\"\n\"b\": 1}", "a.json:3: this is not valid JSON"},
		{"a.yaml", "a: x\nb: c: d\n", "a.yaml:2: this is not valid YAML"},
		{"a.yaml", "just text", "a single value"},
		{"a.yaml", bomb, "limit of 16 MiB"},
		{"a.yaml", "a: &a {b: *a}", deep},
		{"a.yaml", r("{a: ", 101) + "x" + r("}", 101), deep},
		{"a.yaml", r("[", 1e5), deep},
		{"a.json", r(`{"a":`, 101) + `"x"` + r("}", 101), deep},
		{"a.json", r("[", 1e5), deep},
		{"a.toml", "a = " + r("{a = ", 1e5), deep},
		{"a.toml", r("a.", 1e5) + "a = 'x'", deep},
		{"a.toml", "[" + r("a.", 60) + "a]\n" + r("a.", 60) + "a = 'x'", deep},
		{"a.toml", r(" ", catfile.MaxFileSize+1), "64 MiB"},
		{"a.toml", "a = 'x'\nb = '\xcf\xf0\xe8\xe2\xe5\xf2'", "a.toml:2: the text is not UTF-8"},
	} {
		f, problems := Decode(test.name, language.German, []byte(test.text))
		assert.Nil(t, f, test.want)
		require.Len(t, problems, 1, test.want)
		assert.ErrorContains(t, problems[0], test.want)
	}
}

func FuzzDecode(f *testing.F) {
	for _, test := range shapes {
		f.Add(test.text)
	}
	f.Add("['%d a %s']\nother = '{{.Count}} %s'\ndescription = \"errlingo: Go format\\nargument 1: n | int\\nstate: fuzzy\"")
	f.Add("'%d a': {one: x, description: \"errlingo: plain text\\nsetting A: b\"}")
	f.Fuzz(func(t *testing.T, text string) {
		for _, name := range []string{"a.toml", "a.json", "a.yaml"} {
			file, problems := Decode(name, language.German, []byte(text))
			if len(problems) > 0 {
				continue
			}
			data, err := Encode(file)
			if err != nil { // refused, which loses nothing
				continue
			}
			again := decode(t, name, string(data))
			require.Len(t, again.Messages, len(file.Messages), "%s", data)
			second := encode(t, again)
			require.Equal(t, second, encode(t, decode(t, name, second)))
		}
	})
}

func TestATOMLSyntaxErrorHasItsReason(t *testing.T) {
	for text, want := range map[string]string{
		"```\n":                     "de.toml:1: this is not valid TOML: expected '.' or '=', but got '`' instead",
		"[a]\nother = Hallo Welt\n": `de.toml:2: this is not valid TOML: expected value but found "Hallo" instead`,
	} {
		_, problems := Decode("de.toml", language.German, []byte(text))
		require.Len(t, problems, 1)
		assert.EqualError(t, problems[0], want)
	}
}

func TestOurMarkMayHaveOtherSpaces(t *testing.T) {
	file := decode(t, "active.de.json", `{"no room": {"description": " errlingo:\u00a0Go\u00a0format", "other": "voll"}}`)
	assert.False(t, file.Messages[0].Named)
}
