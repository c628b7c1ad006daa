package fileformat_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"
	"pgregory.net/rapid"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/locale"
	"github.com/errlingo/errlingo/internal/plural"
	"github.com/errlingo/errlingo/internal/testkit/corpus"
	"github.com/errlingo/errlingo/internal/testkit/seeded"
	"github.com/errlingo/errlingo/internal/tool/fileformat"
)

func TestOfFile(t *testing.T) {
	for path, want := range map[string]string{
		"de.po": "po", "DE.PO": "po", "messages.pot": "po template", "de/LC_MESSAGES/app.mo": "mo",
		"de/messages.gotext.json": "gotext", "extracted.gotext.json": "gotext template", "de/out.gotext.json": "gotext",
		"active.de.toml": "go-i18n", "zh-tw.yaml": "go-i18n", "fr/app.yml": "go-i18n", "active.en.json": "go-i18n template",
		"translate.de.toml": "", "package.json": "", "README.md": "", "de.po~": "", "de.po.bak": "", ".#de.po": "",
	} {
		got := ""
		if f, isTemplate := fileformat.OfFile(path); isTemplate {
			got = f.Name + " template"
		} else if f != nil {
			got = f.Name
		}
		assert.Equal(t, want, got, path)
	}
}

func TestNewFilesAreRecognized(t *testing.T) {
	for _, name := range []string{"po", "mo", "gotext", "go-i18n"} {
		f, ok := fileformat.ByName(name)
		require.True(t, ok)
		got, isTemplate := fileformat.OfFile(f.Path(language.BrazilianPortuguese))
		assert.Same(t, f, got)
		assert.False(t, isTemplate)
		lang, _ := locale.OfFile(f.Path(language.BrazilianPortuguese))
		assert.Equal(t, language.BrazilianPortuguese, lang)
		_, isTemplate = fileformat.OfFile(f.TemplatePath)
		assert.Equal(t, name != "mo", isTemplate)
	}
	_, ok := fileformat.ByName("xliff")
	assert.False(t, ok)
}

func TestCorpusIsWrittenAsItWasRead(t *testing.T) {
	for _, path := range corpus.Files(t, ".json", ".toml", ".yaml") {
		name, _ := filepath.Rel(corpus.Dir(t), path)
		format, _ := fileformat.OfFile(strings.Replace(name, "out.", "messages.", 1))
		require.NotNil(t, format, name)
		data, err := os.ReadFile(path)
		require.NoError(t, err)
		lang, _ := locale.OfFile(filepath.ToSlash(name))
		f, problems := format.Decode(name, lang, data)
		require.Empty(t, problems, name)
		require.NotEmpty(t, f.Messages, name)
		written, err := format.Encode(f)
		require.NoError(t, err)
		assert.Equal(t, strings.TrimSpace(string(data)), strings.TrimSpace(string(written)), name)
	}
}

var fragments = []string{
	"a", "file", " ", "\n", "\t", "\r", "{", "}", "{Path}", "${x}", "{{.Name}}", "%%", "%", "%s", "%d", "%[1]s", "%2$d", "%5.2f",
	`"`, `"""`, "'", `\`, "#", ": ", ".", "é", "語", "\u2028", "\x00", "other", "translation", "id", "note: x", "- ", "|",
}

func text(least int) *rapid.Generator[string] {
	return rapid.Map(rapid.SliceOfN(rapid.SampledFrom(fragments), least, 4), func(s []string) string { return strings.Join(s, "") })
}

func lines(t *rapid.T) []string {
	line := text(1).Filter(func(s string) bool { return !strings.Contains(s, "\n") })
	return append([]string(nil), rapid.SliceOfN(line, 0, 2).Draw(t, "lines")...)
}

func message(t *rapid.T) *catfile.Message {
	m := &catfile.Message{
		Key:   catfile.Key{ID: text(1).Draw(t, "id"), Context: rapid.SampledFrom([]string{"", "", "menu"}).Draw(t, "context")},
		Fuzzy: rapid.Bool().Draw(t, "fuzzy"), Obsolete: rapid.IntRange(0, 3).Draw(t, "obsolete") == 0,
		Module: text(0).Draw(t, "module"), Notes: lines(t), Comments: lines(t), Positions: lines(t), Flags: lines(t),
	}
	if m.Fuzzy {
		m.Previous, m.PreviousPlural = text(0).Draw(t, "previous"), text(0).Draw(t, "previous plural")
	}
	var categories []plural.Category
	switch rapid.IntRange(0, 3).Draw(t, "kind") {
	case 0:
		m.Plain = true
	case 1:
		m.ID, m.Plural = "%d file in %v "+strings.ReplaceAll(m.ID, "%", ""), "%d files in %v"
		m.Args = []catfile.Arg{{Expr: "len(a | b)", Type: "Size, an integer"}, {Expr: "err.Error()", Type: "string", Wrapped: true}}
		categories = []plural.Category{plural.One, plural.Many}
	}
	// A live go-i18n translation with an action is read as a format, which other tests cover.
	wording := text(1).Filter(func(s string) bool { return !strings.Contains(s, "{{") || m.Fuzzy })
	if rapid.Bool().Draw(t, "translated") {
		for _, category := range categories {
			m.Forms = append(m.Forms, catfile.Form{Text: wording.Draw(t, "form"), When: []catfile.Condition{{Arg: catfile.TheCount, Category: category}}})
		}
		m.Forms = append(m.Forms, catfile.Form{Text: wording.Draw(t, "other")})
	}
	return m
}

func TestDecodeKeepsWhatWasEncoded(t *testing.T) {
	for _, name := range []string{"fr/messages.gotext.json", "active.fr.toml", "active.fr.json", "active.fr.yaml"} {
		format, _ := fileformat.OfFile(name)
		seeded.Check(t, 300, func(t *rapid.T) {
			messages := rapid.SliceOfNDistinct(rapid.Custom(message), 0, 5, func(m *catfile.Message) catfile.Key { return m.Key }).Draw(t, "messages")
			data, err := format.Encode(&catfile.File{Path: name, Language: language.French, Messages: messages})
			require.NoError(t, err)
			f, problems := format.Decode(name, language.French, data)
			require.Empty(t, problems, "%s", data)
			again, err := format.Encode(f)
			require.NoError(t, err)
			require.Equal(t, string(data), string(again))
			got := map[catfile.Key]*catfile.Message{}
			for _, m := range f.Messages {
				m.Line, m.Native = 0, nil
				got[m.Key] = m
			}
			require.Len(t, f.Messages, len(messages))
			for _, m := range messages {
				require.Equal(t, m, got[m.Key], "%s", data)
			}
		})
	}
}

func TestTemplateKeepsSettings(t *testing.T) {
	settings := map[string]string{"Deps": "a,b", "Keywords": "G:1 NG:1,2"}
	for _, name := range []string{"extracted.gotext.json", "active.en.toml", "active.en.json", "en.yaml"} {
		for _, messages := range [][]*catfile.Message{nil, {{Key: catfile.Key{ID: "%d cat"}, Plural: "%d cats"}}} {
			format, _ := fileformat.OfFile(name)
			data, err := format.Encode(&catfile.File{Path: name, Settings: settings, Messages: messages})
			require.NoError(t, err)
			f, problems := format.Decode(name, language.Und, data)
			require.Empty(t, problems)
			assert.Equal(t, settings, f.Settings, name)
			assert.Equal(t, language.Und, f.Language, name)
			require.Len(t, f.Messages, len(messages), name)
			for _, m := range f.Messages {
				assert.Equal(t, "%d cats", m.Plural)
				assert.Empty(t, m.Forms)
			}
			again, err := format.Encode(f)
			require.NoError(t, err)
			assert.Equal(t, string(data), string(again))
		}
	}
}
