package adapt_test

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/locale"
	"github.com/errlingo/errlingo/internal/testkit/corpus"
	"github.com/errlingo/errlingo/internal/tool/convert/adapt"
	"github.com/errlingo/errlingo/internal/tool/fileformat"
)

func decode(t *testing.T, name, text string) *catfile.File {
	t.Helper()
	format, _ := fileformat.OfFile(name)
	lang, _ := locale.OfFile(filepath.ToSlash(name))
	f, problems := format.Decode(name, lang, []byte(text))
	require.Empty(t, problems, text)
	return f
}

// through converts f, writes it and reads it again.
func through(t *testing.T, f *catfile.File, formatName string) (*catfile.File, []string) {
	t.Helper()
	format, _ := fileformat.ByName(formatName)
	converted, problems := adapt.To(format, f)
	converted.Path = format.Path(f.Language)
	data, err := format.Encode(converted)
	require.NoError(t, err)
	var said []string
	for _, p := range problems {
		said = append(said, p.Err.Error())
	}
	return decode(t, converted.Path, string(data)), said
}

func texts(m *catfile.Message) (all []string) {
	for _, form := range m.Forms {
		all = append(all, form.Text)
	}
	return all
}

type work struct {
	Texts, Comments []string
	Plural          string
	Fuzzy, Obsolete bool
}

func workIn(f *catfile.File, onlyLive bool) map[catfile.Key]work {
	all := map[catfile.Key]work{}
	for _, m := range f.Messages {
		switch {
		case onlyLive && m.IsLive():
			all[m.Key] = work{Texts: texts(m), Plural: m.Plural}
		case !onlyLive && m.HasTranslation():
			all[m.Key] = work{texts(m), m.Comments, m.Plural, m.Fuzzy, m.Obsolete}
		}
	}
	return all
}

func TestCorpusThereAndBack(t *testing.T) {
	for _, path := range corpus.Files(t, ".po") {
		data, err := os.ReadFile(path)
		require.NoError(t, err)
		name, _ := filepath.Rel(corpus.Dir(t), path)
		original := decode(t, name, string(data))
		require.NotEmpty(t, workIn(original, true))
		for _, format := range []string{"mo", "gotext", "go-i18n"} {
			there, _ := through(t, original, format)
			back, _ := through(t, there, "po")
			want, got := workIn(original, format == "mo"), workIn(back, format == "mo")
			assert.Len(t, got, len(want))
			for key := range want {
				assert.Equal(t, want[key], got[key], "%s through %s: %q", name, format, key)
			}
		}
	}
}

func TestCorpusToPO(t *testing.T) {
	for _, path := range corpus.Files(t, ".json", ".toml", ".yaml") {
		name, _ := filepath.Rel(corpus.Dir(t), path)
		if format, isTemplate := fileformat.OfFile(name); format == nil || isTemplate {
			continue
		}
		data, err := os.ReadFile(path)
		require.NoError(t, err)
		original := decode(t, name, string(data))
		converted, said := through(t, original, "po")
		t.Log(name, said)
		got := workIn(converted, false)
		for _, m := range original.Messages {
			for _, text := range texts(m) {
				kept := slices.Contains(got[m.Key].Texts, text) || len(got[m.Key].Comments) > len(m.Comments)
				assert.True(t, kept, "%s: %q", name, text)
			}
		}
	}
}

func poFile(rule string, forms ...string) string {
	text := "msgid \"\"\nmsgstr \"Plural-Forms: " + rule + "\\n\"\n\nmsgid \"%d file\"\nmsgid_plural \"%d files\"\n"
	for i, form := range forms {
		text += "msgstr[" + string(rune('0'+i)) + "] \"" + form + "\"\n"
	}
	return text
}

func byCase(m *catfile.Message) map[string]string {
	cases := map[string]string{}
	for _, form := range m.Forms {
		switch {
		case len(form.When) == 0:
			cases["other"] = form.Text
		case form.When[0].Test == catfile.Equal:
			cases["="+string(rune('0'+form.When[0].N))] = form.Text
		default:
			cases[form.When[0].Category.String()] = form.Text
		}
	}
	return cases
}

func TestSlotsToCategoriesAndBack(t *testing.T) {
	const slavic = "n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2"
	type cases = map[string]string
	for _, test := range []struct {
		lang, rule   string
		slots        []string
		gotext, i18n cases
		i18nDiffers  bool
	}{
		{lang: "de", rule: "nplurals=2; plural=n != 1;", slots: []string{"a", "b"}, gotext: cases{"one": "a", "other": "b"}},
		{lang: "de", rule: "nplurals=2; plural=n == 1;", slots: []string{"a", "b"}, gotext: cases{"one": "b", "other": "a"}},
		{lang: "ru", rule: "nplurals=3; plural=" + slavic + ";", slots: []string{"a", "b", "c"},
			gotext: cases{"one": "a", "few": "b", "many": "c", "other": "c"}},
		{lang: "ru", rule: "nplurals=4; plural=" + slavic + ";", slots: []string{"a", "b", "c", "d"},
			gotext: cases{"one": "a", "few": "b", "many": "c", "other": "d"}},
		{lang: "cs", rule: "nplurals=4; plural=n==1 ? 0 : n>=2 && n<=4 ? 1 : 3;", slots: []string{"a", "b", "c", "d"},
			gotext: cases{"one": "a", "few": "b", "many": "c", "other": "d"}},
		{lang: "sk", rule: "nplurals=4; plural=n==1 ? 0 : n>=2 && n<=4 ? 1 : 3;", slots: []string{"a", "b", "", "d"},
			gotext: cases{"one": "a", "few": "b", "other": "d"}},
		{lang: "fr", rule: "nplurals=2; plural=n > 1;", slots: []string{"a", "b"},
			gotext: cases{"one": "a", "other": "b"}, i18n: cases{"one": "a", "many": "b", "other": "b"}},
		{lang: "fr", rule: "nplurals=3; plural=n<2 ? 0 : n%1000000==0 ? 1 : 2;", slots: []string{"a", "b", "c"},
			gotext: cases{"one": "a", "many": "b", "other": "c"}},
		{lang: "fr", rule: "nplurals=2; plural=n != 1;", slots: []string{"a", "b"}, i18nDiffers: true,
			gotext: cases{"=0": "b", "one": "a", "other": "b"}, i18n: cases{"one": "a", "many": "b", "other": "b"}},
		{lang: "ja", rule: "nplurals=2; plural=n != 1;", slots: []string{"a", "b"}, i18nDiffers: true,
			gotext: cases{"=1": "a", "other": "b"}, i18n: cases{"one": "a", "other": "b"}},
		{lang: "de", rule: "nplurals=3; plural=n==0 ? 2 : n != 1;", slots: []string{"a", "b", "c"}, i18nDiffers: true,
			gotext: cases{"=0": "c", "one": "a", "other": "b"}, i18n: cases{"zero": "c", "one": "a", "other": "b"}},
	} {
		original := decode(t, test.lang+".po", poFile(test.rule, test.slots...))
		if test.i18n == nil {
			test.i18n = test.gotext
		}
		for format, want := range map[string]cases{"gotext": test.gotext, "go-i18n": test.i18n} {
			t.Run(test.lang+" "+format, func(t *testing.T) {
				there, said := through(t, original, format)
				assert.Equal(t, want, byCase(there.Messages[0]))
				assert.Equal(t, format == "go-i18n" && test.i18nDiffers, len(said) > 0, said)
				back, _ := through(t, there, "po")
				assert.Equal(t, test.slots, texts(back.Messages[0]))
				assert.Equal(t, original.Rule.String(), back.Rule.String())
			})
		}
	}
}

func gotextFile(cases string) string {
	return `{"messages": [{"id": "{N} files", "placeholders": [{"id": "N", "string": "%[1]d", "argNum": 1}],
		"translation": {"select": {"feature": "plural", "arg": "N", "cases": {` + cases + `}}}}]}`
}

func TestExactCountsGetSlots(t *testing.T) {
	original := decode(t, "de/messages.gotext.json", gotextFile(`"=7": "sieben", "<3": "wenige", "other": "viele"`))
	f, said := through(t, original, "po")
	assert.Empty(t, said)
	for n, want := range map[uint64]string{0: "wenige", 1: "wenige", 2: "wenige", 3: "viele", 7: "sieben", 8: "viele"} {
		slot, _ := f.Rule.Slot(n)
		assert.Equal(t, want, f.Messages[0].Forms[slot].Text, n)
	}
}

func TestWhatCannotBeHeldIsSaid(t *testing.T) {
	exact := decode(t, "de/messages.gotext.json", gotextFile(`"=0": "keine", "=1": "eine", "other": "viele"`))
	f, said := through(t, exact, "go-i18n")
	assert.Equal(t, map[string]string{"one": "eine", "other": "viele"}, byCase(f.Messages[0]))
	assert.Equal(t, []string{`Plural form that this format cannot hold: "keine"`}, f.Messages[0].Comments)
	require.Len(t, said, 2)
	assert.Contains(t, said[0], "for the count 0")

	_, said = through(t, decode(t, "de/messages.gotext.json", gotextFile(`"<500": "einige", "other": "viele"`)), "po")
	require.Len(t, said, 1)
	assert.Contains(t, said[0], "picks another plural form")

	f, said = through(t, decode(t, "de.po", "#, fuzzy\nmsgid \"a\"\nmsgstr \"b\"\n"), "mo")
	assert.Empty(t, f.Messages)
	assert.Equal(t, []string{"MO cannot hold 1 fuzzy or obsolete translation; keep this file"}, said)

	f, said = through(t, decode(t, "de/messages.gotext.json", `{"messages": [{"id": "a", "translation": "{B}"}]}`), "po")
	assert.Equal(t, work{Texts: []string{"{B}"}, Fuzzy: true}, workIn(f, false)[catfile.Key{ID: "a"}])
	assert.Len(t, said, 1)
}

func TestFractionFormGetsASlot(t *testing.T) {
	f, said := through(t, decode(t, "cs/messages.gotext.json", gotextFile(`"one": "a", "few": "b", "many": "c", "other": "d"`)), "po")
	assert.Empty(t, said)
	assert.Equal(t, []string{"a", "b", "c", "d"}, texts(f.Messages[0]))
}

func TestApplicationIDsStayNamed(t *testing.T) {
	there, said := through(t, decode(t, "de.toml", `greeting = "Hallo {{.Name}}"`), "po")
	assert.Len(t, said, 1)
	back, _ := through(t, there, "go-i18n")
	assert.True(t, back.Messages[0].Named)
	assert.Equal(t, []string{"Hallo {{.Name}}"}, texts(back.Messages[0]))
	assert.Equal(t, language.German, back.Language)
}

func TestInputIsNotChanged(t *testing.T) {
	text := poFile("nplurals=2; plural=n != 1;", "a", "b", "c")
	f := decode(t, "de.po", text)
	through(t, f, "gotext")
	assert.Equal(t, decode(t, "de.po", text).Messages, f.Messages)
}
