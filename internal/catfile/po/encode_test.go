package po

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"
	"pgregory.net/rapid"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/testkit/corpus"
	"github.com/errlingo/errlingo/internal/testkit/seeded"
)

// gettext runs a GNU program on input, and returns its output and its warnings.
func gettext(t *testing.T, input []byte, program string, args ...string) (out, warnings string) {
	t.Helper()
	cmd := exec.Command(corpus.Gettext(t, program), args...)
	var stderr strings.Builder
	cmd.Stdin, cmd.Stderr = bytes.NewReader(input), &stderr
	stdout, err := cmd.Output()
	require.NoError(t, err, "%s\n%s", &stderr, input)
	return string(stdout), stderr.String()
}

func msgfmt(t *testing.T, data []byte) (warnings string) {
	t.Helper()
	_, warnings = gettext(t, data, "msgfmt", "-c", "-o", "-", "-")
	return warnings
}

func newFile(lang language.Tag, messages ...catfile.Message) *catfile.File {
	f := &catfile.File{Language: lang}
	for _, m := range messages {
		f.Messages = append(f.Messages, &m)
	}
	return f
}

func TestCorpusKeepsItsBytes(t *testing.T) {
	for _, path := range corpus.Files(t, ".po", ".pot") {
		data, err := os.ReadFile(path)
		require.NoError(t, err)
		f, problems := Decode(path, language.Und, data)
		require.Empty(t, problems)
		assert.True(t, bytes.Equal(data, Encode(f)), path)
	}
}

func TestEditsChangeOnlyTheirLines(t *testing.T) {
	for name, c := range map[string]struct {
		edit     func(f *catfile.File)
		old, new string
	}{
		"nothing": {edit: func(f *catfile.File) { copied := *f.Messages[0]; f.Messages[0] = &copied; f.Messages[3].Forms = nil }},
		"position": {
			func(f *catfile.File) { f.Messages[0].Positions[2] = "my dir/d.go:4" },
			"b.go:2\n#: c.go:3", "b.go:2 \u2068my dir/d.go\u2069:4",
		},
		"argument": {func(f *catfile.File) { f.Messages[0].Args[1].Expr = "e" }, "err (error)", "e (error)"},
		"translation": {
			func(f *catfile.File) { f.Messages[1].Forms[0].Text = "1\n2" },
			`msgstr[0] "eine Datei"`, "msgstr[0] \"\"\n\"1\\n\"\n\"2\"",
		},
		"fuzzy": {func(f *catfile.File) { f.Messages[0].Fuzzy = true }, "#, no-wrap, go-format", "#, fuzzy, go-format, no-wrap"},
		"revived": {
			func(f *catfile.File) { f.Messages[4].Obsolete = false },
			"#~| msgid \"went\"\n#~ msgid \"gone\"\n#~ msgstr \"\"\n#~ \"weg\"", "#| msgid \"went\"\nmsgid \"gone\"\nmsgstr \"weg\"",
		},
		"removed": {func(f *catfile.File) { f.Messages = slices.Delete(f.Messages, 3, 4) }, "msgid \"new\"\nmsgstr \"\"\n\n", ""},
		"added": {
			func(f *catfile.File) { f.Messages = append(f.Messages, &catfile.Message{Key: catfile.Key{ID: "x"}}) },
			"\n# The end", "\nmsgid \"x\"\nmsgstr \"\"\n\n# The end",
		},
		"setting": {
			func(f *catfile.File) { f.Settings = map[string]string{"Deps": "all"} },
			"2; \"\n\"plural=(n != 1);\\n\"", "2; plural=(n != 1);\\n\"\n\"X-Errlingo-Deps: all\\n\"",
		},
	} {
		for _, newline := range []string{"\n", "\r\n"} {
			f := mustDecode(t, strings.ReplaceAll(sample, "\n", newline))
			c.edit(f)
			want := strings.Replace(sample, c.old, c.new, 1)
			assert.Equal(t, strings.ReplaceAll(want, "\n", newline), string(Encode(f)), name)
		}
	}
}

func TestAddingAfterAnUnfinishedLine(t *testing.T) {
	text := germanHeader + "\nmsgid \"a\"\nmsgstr \"b\""
	f := mustDecode(t, text)
	assert.Equal(t, text, string(Encode(f)))
	f.Messages = append(f.Messages, &catfile.Message{Key: catfile.Key{ID: "c"}})
	assert.Equal(t, text+"\n\nmsgid \"c\"\nmsgstr \"\"\n", string(Encode(f)))
}

func TestNewFiles(t *testing.T) {
	template := newFile(language.Und, catfile.Message{Key: catfile.Key{ID: "%d file"}, Plural: "%d files"}, catfile.Message{})
	template.Settings = map[string]string{"Deps": "all", "Keywords": " a:1,\"b\"\nc", "Empty": ""}
	written := Encode(template)
	assert.NotContains(t, string(written), "Plural-Forms")
	assert.True(t, bytes.HasSuffix(written, []byte("\n\nmsgid \"%d file\"\nmsgid_plural \"%d files\"\nmsgstr[0] \"\"\nmsgstr[1] \"\"\n")))
	read := mustDecode(t, string(written))
	assert.Equal(t, template.Settings, read.Settings)

	arabic := Encode(&catfile.File{Language: language.MustParse("ar-EG"), Messages: read.Messages})
	assert.Contains(t, string(arabic), `"Language: ar_EG\n"`)
	assert.Len(t, mustDecode(t, string(arabic)).Messages[0].Forms, 6)

	read.Settings = nil
	assert.NotContains(t, string(Encode(read)), "X-Errlingo")
	msgfmt(t, written)
	assert.Empty(t, msgfmt(t, arabic))
}

func TestPluralFormsIsAddedWhenNeeded(t *testing.T) {
	for _, field := range []string{"", `"Plural-Forms: nplurals=INTEGER; plural=EXPRESSION;\n"` + "\n"} {
		text := "msgid \"\"\nmsgstr \"\"\n\"Content-Type: text/plain; charset=utf-8\\n\"\n" + field
		f, _ := Decode("ru.po", language.Russian, []byte(text))
		assert.Equal(t, text, string(Encode(f)))
		f.Messages = append(f.Messages, &catfile.Message{Key: catfile.Key{ID: "a"}, Plural: "b"})
		f = mustDecode(t, string(Encode(f)))
		assert.Equal(t, 3, f.Rule.Slots())
		assert.Len(t, f.Messages[0].Forms, 3)
	}
}

func TestWhatMsgfmtWouldRefuse(t *testing.T) {
	for _, c := range []struct {
		id, plural string
		give, want []catfile.Form
		fuzzy      bool
	}{
		{"a\n", "", forms("\nb"), forms("b\n"), false},
		{"\na", "", forms("b\n\n"), forms("\nb"), false},
		{"%d of %s: %w", "", forms("%[3]w %[2]s %[1]d"), forms("%[3]w %[2]s %[1]d"), false},
		{"%d file", "%d files", forms("eine", "%d"), forms("eine", "%d"), false},
		{"%d left", "", forms("eine", "%d"), forms("eine", "%d"), false},
		{"a", "b", forms("c"), forms("c", "c"), false},
		{"a", "b", forms("c", "d", ""), forms("c", "d"), false},
		{"a", "b", forms("c", "d", "e"), forms("c", "d", "e"), true},
		{"a\n", "b\n", forms("c\n", ""), forms("c\n", ""), true},
		{"a\n", "b", forms("c\n", "d\n"), forms("c\n", "d\n"), true},
	} {
		m := catfile.Message{Key: catfile.Key{ID: c.id}, Plural: c.plural, Forms: c.give, Slots: len(c.give) > 1, Flags: []string{"c-format"}}
		written := Encode(newFile(language.German, m))
		got := mustDecode(t, string(written)).Messages[0]
		assert.Equal(t, c.want, got.Forms)
		assert.Equal(t, c.fuzzy, got.Fuzzy)
		assert.Empty(t, msgfmt(t, written))
	}
}

func TestSurvivesMsgmergeAndMsgcat(t *testing.T) {
	messages := sampleMessages()[:4]
	messages[0].Args[0].Expr = strings.Repeat("long + ", 20) + "x"
	messages[0].Notes = []string{`Ends in \`}
	messages[0].Flags = nil
	translated := Encode(newFile(language.German, messages...))
	blank := slices.Clone(messages)
	for i := range blank {
		blank[i].Forms, blank[i].Comments, blank[i].Fuzzy = nil, nil, false
	}
	template := filepath.Join(t.TempDir(), "messages.pot")
	require.NoError(t, os.WriteFile(template, Encode(newFile(language.Und, blank...)), 0o666))

	merged, _ := gettext(t, translated, "msgmerge", "-q", "--previous", "-", template)
	sorted, _ := gettext(t, []byte(merged), "msgcat", "--sort-output", "--width=24", "-")
	assert.ElementsMatch(t, messages, meaning(mustDecode(t, sorted)))
}

func TestAnyMessageSurvives(t *testing.T) {
	text := rapid.StringOfN(rapid.RuneFrom([]rune("ab1 %d\"\\\n\t\r\x01#~|:é語😀")), 1, 12, -1)
	word := rapid.SampledFrom([]string{"", "x", "f(x)", "a * (b + c)", "Port, an integer", "func() (a, b)"})
	arg := rapid.Custom(func(t *rapid.T) catfile.Arg {
		return catfile.Arg{Expr: word.Draw(t, "expr"), Type: word.Draw(t, "type"), Wrapped: rapid.Bool().Draw(t, "wrapped")}
	})
	message := rapid.Custom(func(t *rapid.T) catfile.Message {
		m := catfile.Message{
			Key:   catfile.Key{Context: word.Draw(t, "context"), ID: "<" + text.Draw(t, "id") + ">"},
			Forms: forms("<" + text.Draw(t, "form") + ">"),
			Args:  append(rapid.SliceOfN(arg, 0, 3).Draw(t, "args"), catfile.Arg{Type: "int"}),
			Fuzzy: rapid.Bool().Draw(t, "fuzzy"), Obsolete: rapid.Bool().Draw(t, "obsolete"),
			Previous: text.Draw(t, "previous"), Comments: []string{word.Draw(t, "comment")},
			Positions: []string{"a b/c.go:1", "d.go"},
		}
		if m.Slots = rapid.Bool().Draw(t, "plural"); m.Slots {
			m.Plural, m.Forms = m.ID+"s", append(m.Forms, m.Forms[0])
		}
		return m
	})
	seeded.Check(t, 20, func(rt *rapid.T) {
		messages := rapid.SliceOfNDistinct(message, 20, 20, func(m catfile.Message) catfile.Key { return m.Key }).Draw(rt, "messages")
		written := Encode(newFile(language.German, messages...))
		f := mustDecode(t, string(written))
		require.Equal(rt, messages, meaning(f))
		require.Equal(rt, written, Encode(f))
		require.Empty(rt, msgfmt(t, written))
	})
}
