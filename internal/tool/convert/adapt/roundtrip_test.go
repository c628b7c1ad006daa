package adapt_test

import (
	"cmp"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/nicksnyder/go-i18n/v2/i18n"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"
	"pgregory.net/rapid"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/locale"
	"github.com/errlingo/errlingo/internal/plural"
	"github.com/errlingo/errlingo/internal/testkit/corpus"
	"github.com/errlingo/errlingo/internal/testkit/seeded"
	"github.com/errlingo/errlingo/internal/tool/convert/adapt"
	"github.com/errlingo/errlingo/internal/tool/fileformat"
)

// convertAlong converts the file named path[0] to each of the other names in turn.
func convertAlong(t require.TestingT, data []byte, path ...string) []byte {
	for i, name := range path[:len(path)-1] {
		from, isTemplate := fileformat.OfFile(name)
		var lang language.Tag
		if !isTemplate {
			lang, _ = locale.OfFile(name)
		}
		f, problems := from.Decode(name, lang, data)
		require.Empty(t, problems, "%s", data)
		to, _ := fileformat.OfFile(path[i+1])
		f, _ = adapt.To(to, f)
		f.Path = path[i+1]
		var err error
		data, err = to.Encode(f)
		require.NoError(t, err)
	}
	return data
}

// asGoI18nReads returns the messages of a JSON file by their IDs.
func asGoI18nReads(t require.TestingT, data []byte) map[string]*i18n.Message {
	file, err := i18n.ParseMessageFileBytes(data, "x.en.json", nil)
	require.NoError(t, err, "%s", data)
	messages := map[string]*i18n.Message{}
	for _, m := range file.Messages {
		messages[m.ID] = m
	}
	return messages
}

func wordings(m *i18n.Message) map[string]string {
	return map[string]string{"zero": m.Zero, "one": m.One, "two": m.Two, "few": m.Few, "many": m.Many, "other": m.Other}
}

func goI18nText(pieces ...string) *rapid.Generator[string] {
	space := rapid.SampledFrom([]string{"", "", " ", "\n", "\n\n", "\t", " \n", "\r\n"})
	return rapid.Custom(func(t *rapid.T) string {
		return space.Draw(t, "lead") + rapid.SampledFrom(pieces).Draw(t, "words") + space.Draw(t, "trail")
	}).Filter(func(text string) bool { return text != "" })
}

// goI18nEntry is an application's message, or a translation of a format.
func goI18nEntry(t *rapid.T) map[string]string {
	entry := map[string]string{"id": rapid.SampledFrom([]string{"Greeting", "a.b", "Cats", "100%", "%d files", "%d lines\n"}).Draw(t, "id")}
	text := goI18nText("%d a", "b %d", "%d")
	if !strings.Contains(entry["id"], "%d") {
		text = goI18nText("Hello", "{{.Name}}", "<<.N>> {x}", "50% \"off\"", "%s", "")
		entry["description"] = rapid.SampledFrom([]string{"", "On the first page", "two\n lines"}).Draw(t, "description")
		if rapid.Bool().Draw(t, "has delimiters") {
			entry["leftDelim"], entry["rightDelim"] = "<<", ">>"
		}
	}
	entry["other"] = text.Draw(t, "other")
	for _, category := range rapid.SliceOfN(rapid.SampledFrom(plural.Order[:]), 0, 4).Draw(t, "categories") {
		entry[category.String()] = text.Draw(t, "form")
	}
	return entry
}

func TestGoI18nThereAndBackLosesNothing(t *testing.T) {
	seeded.Check(t, 150, func(t *rapid.T) {
		lang := rapid.SampledFrom([]string{"en", "de", "ru", "ja", "fr", "cs"}).Draw(t, "language")
		ways := [][]string{{lang + ".po"}, {lang + "/messages.gotext.json"}, {lang + ".po", lang + "/messages.gotext.json"}, {lang + ".yaml"}}
		if lang == "en" {
			ways = append(ways, []string{"messages.pot"}, []string{"extracted.gotext.json"})
		}
		path := append([]string{lang + ".json"}, rapid.SampledFrom(ways).Draw(t, "way")...)
		entries := rapid.SliceOfNDistinct(rapid.Custom(goI18nEntry), 1, 3, func(e map[string]string) string { return e["id"] }).Draw(t, "entries")
		original, err := json.Marshal(entries)
		require.NoError(t, err)

		requireSameMessages(t, original, convertAlong(t, original, append(path, lang+".json")...))
	})
}

func TestCorpusOfGoI18nThereAndBack(t *testing.T) {
	for _, path := range corpus.Files(t, ".json", ".toml", ".yaml") {
		name := filepath.Base(path)
		lang, isNamed := locale.OfFile(name)
		if !isNamed || !fileformat.OfExtension(name).HasNames {
			continue
		}
		data, err := os.ReadFile(path)
		require.NoError(t, err)
		asJSON := lang.String() + ".json"
		for _, way := range []string{".po", ".gotext.json"} {
			requireSameMessages(t, convertAlong(t, data, name, asJSON), convertAlong(t, data, name, lang.String()+way, asJSON))
		}
	}
}

// requireSameMessages compares two JSON files of go-i18n.
func requireSameMessages(t require.TestingT, original, back []byte) {
	wanted, got := asGoI18nReads(t, original), asGoI18nReads(t, back)
	delete(got, "errlingo") // it remembers the PO file's plural rule, and has no text
	require.Len(t, got, len(wanted), "%s", back)
	for id, want := range wanted {
		require.Contains(t, got, id, "%s", back)
		for category, text := range wordings(got[id]) {
			// go-i18n prints "other" for a category that is missing.
			before, after := cmp.Or(wordings(want)[category], want.Other), cmp.Or(text, got[id].Other)
			require.Equal(t, before, after, "%s of %q in\n%s", category, id, back)
		}
		if !strings.Contains(id, "%d") {
			require.Equal(t, []string{want.Description, want.LeftDelim, want.RightDelim}, []string{got[id].Description, got[id].LeftDelim, got[id].RightDelim})
		}
	}
}

func TestAnEditGoesBeforeTheSavedLineBreaks(t *testing.T) {
	po := string(convertAlong(t, []byte(`{"Greeting": "Hallo\n"}`), "de.json", "de.po"))
	require.Contains(t, po, `msgstr "Hallo"`+"\n")
	edited := strings.Replace(po, `msgstr "Hallo"`, `msgstr "Moin"`, 1)
	assert.Equal(t, "Moin", asGoI18nReads(t, convertAlong(t, []byte(edited), "de.po", "de.json"))["Greeting"].Other)
}

func TestAFuzzyTextOfAnApplicationIsKept(t *testing.T) {
	const po = "#, fuzzy, application-id\nmsgid \"Greeting\"\nmsgstr \"Hallo\"\n"
	assert.Contains(t, string(convertAlong(t, []byte(po), "de.po", "de.toml", "de.po")), po)
}

func TestAnUnusableRuleIsGuessed(t *testing.T) {
	for _, c := range []struct {
		lang  string
		slots []string
		want  map[string]string
	}{
		{"de", []string{"a", "b"}, map[string]string{"one": "a", "other": "b"}},
		{"ru", []string{"a", "b", "c"}, map[string]string{"one": "a", "few": "b", "many": "c", "other": "c"}},
		{"ru", []string{"a", "b", "c", "d"}, map[string]string{"one": "a", "few": "b", "many": "c", "other": "d"}},
		{"de", []string{"a", "b", "c"}, map[string]string{"one": "a", "other": "b"}}, // no rule has three
		{"de", []string{"", ""}, map[string]string{}},
	} {
		format := fileformat.Default()
		text := poFile("nplurals=INTEGER; plural=EXPRESSION;", c.slots...)
		f, _ := format.Decode("x.po", language.MustParse(c.lang), []byte(text))
		require.Nil(t, f.Rule)

		converted, said := through(t, f, "go-i18n")
		m := converted.Messages[0]
		assert.Equal(t, c.want, byCase(m), c.slots)
		if m.HasTranslation() {
			require.NotEmpty(t, said, c.slots)
			assert.Contains(t, said[0], "the Plural-Forms header cannot be used")
		} else {
			assert.Empty(t, said)
		}
		for _, slot := range c.slots {
			assert.Contains(t, fmt.Sprint(texts(m), savedTexts(m)), slot)
		}
	}
}

func savedTexts(m *catfile.Message) (all []string) {
	for _, comment := range m.Comments {
		_, text, _ := strings.Cut(comment, ": ")
		all = append(all, text)
	}
	return all
}
