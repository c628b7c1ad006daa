package library_test

import (
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/plural"
	"github.com/errlingo/errlingo/internal/testkit/moduletest"
	"github.com/errlingo/errlingo/internal/tool/library"
)

const (
	kong        = "github.com/alecthomas/kong"
	unknownFlag = "unknown flag %s"
)

func entry(module, id string) *catfile.Message {
	return &catfile.Message{Key: catfile.Key{ID: id}, Module: module}
}

func fileOf(lang string, messages ...*catfile.Message) *catfile.File {
	tag := language.MustParse(lang)
	return &catfile.File{Language: tag, Rule: plural.For(tag), Messages: messages}
}

// kongWith returns a set in which kong's module has the given files.
func kongWith(t *testing.T, files map[string]string) *library.Set {
	dir := t.TempDir()
	for name, content := range files {
		moduletest.Write(t, filepath.Join(dir, name), content)
	}
	return library.New(map[string]string{kong: dir})
}

func texts(m *catfile.Message) (all []string) {
	for _, form := range m.Forms {
		all = append(all, form.Text)
	}
	return all
}

func TestAFilledEntrySaysWhereItsTextCameFrom(t *testing.T) {
	empty := entry(kong, unknownFlag)
	empty.Comments = []string{"Filled from an earlier place", "ask Uta"}
	f := fileOf("de", empty)

	assert.Equal(t, 1, library.New(nil).Fill(f, true, nil))
	assert.Equal(t, []string{"unbekannte Option %s"}, texts(f.Messages[0]))
	assert.Equal(t, []string{"ask Uta", "Filled from errlingo's catalog of libraries (de), which is model-translated."}, f.Messages[0].Comments)
	assert.Empty(t, empty.Forms, "the old message may be shared")
}

func TestWhatIsLeftAlone(t *testing.T) {
	for name, change := range map[string]func(*catfile.Message){
		"a translation":         func(m *catfile.Message) { m.Forms = []catfile.Form{{Text: "Schalter %s?"}} },
		"a fuzzy translation":   func(m *catfile.Message) { m.Forms, m.Fuzzy = []catfile.Form{{Text: "Schalter %s?"}}, true },
		"an obsolete entry":     func(m *catfile.Message) { m.Obsolete = true },
		"the program's own":     func(m *catfile.Message) { m.Module = "" },
		"another library's":     func(m *catfile.Message) { m.Module = kong + "fu" },
		"another context":       func(m *catfile.Message) { m.Context = "menu" },
		"one the judge refuses": func(m *catfile.Message) { m.Args = make([]catfile.Arg, 2); m.Plural = "unknown flags %s and %s" },
	} {
		m := entry(kong, unknownFlag)
		change(m)
		f := fileOf("de", m)
		assert.Zero(t, library.New(nil).Fill(f, true, nil), name)
		assert.Same(t, m, f.Messages[0], name)
	}
}

func TestTheStandardLibraryIsToldApartByPackage(t *testing.T) {
	for position, want := range map[string]int{"net/netip/netip.go": 1, "net/smtp/smtp.go": 0} {
		m := entry("std", "no port")
		m.Positions = []string{position}
		assert.Equal(t, want, library.New(nil).Fill(fileOf("de", m), true, nil), position)
	}
}

func TestRegionalLanguages(t *testing.T) {
	for _, c := range []struct {
		lang, beside string
		want         []string
	}{
		{"de-AT", "fr", []string{"unbekannte Option %s"}},
		{"de-AT", "de", nil},
		{"pt", "pt-BR", []string{"opção desconhecida %s"}},
		{"zh-TW", "zh", []string{"不明的選項 %s"}},
		{"zh", "zh-TW", []string{"未知选项 %s"}},
		{"sv", "de", nil},
		{"en-XA", "de", nil},
	} {
		f := fileOf(c.lang, entry(kong, unknownFlag))
		library.New(nil).Fill(f, true, []language.Tag{f.Language, language.MustParse(c.beside)})
		assert.Equal(t, c.want, texts(f.Messages[0]), c)
	}
}

func TestADependencysOwnFiles(t *testing.T) {
	const (
		theirs = "msgid \"unknown flag %s\"\nmsgstr \"Schalter %s?\"\n"
		ours   = "unbekannte Option %s"
	)
	for name, c := range map[string]struct {
		files map[string]string
		want  string
	}{
		"come first":            {map[string]string{"locales/de.po": theirs}, "Schalter %s?"},
		"in gettext's layout":   {map[string]string{"po/de_DE/LC_MESSAGES/kong.po": theirs}, "Schalter %s?"},
		"after a broken entry":  {map[string]string{"de.po": "msgid \"a\nmsgstr\n\n" + theirs}, "Schalter %s?"},
		"in another language":   {map[string]string{"fr.po": theirs}, ours},
		"fuzzy":                 {map[string]string{"de.po": "#, fuzzy\n" + theirs}, ours},
		"refused by the judge":  {map[string]string{"de.po": "msgid \"unknown flag %s\"\nmsgstr \"Schalter?\"\n"}, ours},
		"not a PO file":         {map[string]string{"de.po": "\x00\xff"}, ours},
		"a test's":              {map[string]string{"testdata/de.po": theirs}, ours},
		"a nested module's own": {map[string]string{"sub/go.mod": "", "sub/de.po": theirs}, ours},
	} {
		f := fileOf("de", entry(kong, unknownFlag), entry("example.com/other", unknownFlag))
		assert.Equal(t, 1, kongWith(t, c.files).Fill(f, true, nil), name)
		assert.Equal(t, []string{c.want}, texts(f.Messages[0]), name)
	}
}

func TestPluralFormsAreRenumbered(t *testing.T) {
	set := kongWith(t, map[string]string{"ru.po": `msgid ""
msgstr "Plural-Forms: nplurals=3; plural=n%10==1 && n%100!=11 ? 2 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 0;\n"

msgid "%d file"
msgid_plural "%d files"
msgstr[0] "%d файлов"
msgstr[1] "%d файла"
msgstr[2] "%d файл"
`})
	m := entry(kong, "%d file")
	m.Plural = "%d files"

	f := fileOf("ru", m)
	require.Equal(t, 1, set.Fill(f, true, nil))
	assert.Equal(t, []string{"%d файл", "%d файла", "%d файлов"}, texts(f.Messages[0]))
	assert.Equal(t, []string{"Filled from " + kong + "/ru.po"}, f.Messages[0].Comments)

	f = fileOf("ru", m)
	require.Equal(t, 1, set.Fill(f, false, nil))
	assert.Equal(t, []catfile.Form{
		catfile.FormFor(plural.One, "%d файл"), catfile.FormFor(plural.Few, "%d файла"),
		catfile.FormFor(plural.Many, "%d файлов"), catfile.FormFor(plural.Other, "%d файлов"),
	}, f.Messages[0].Forms)
}
