package lookup

import (
	"errors"
	"fmt"
	"io/fs"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"
	"pgregory.net/rapid"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/po"
	"github.com/errlingo/errlingo/internal/testkit/seeded"
	"github.com/errlingo/errlingo/printer"
)

var languages = []language.Tag{language.German, language.Japanese, language.MustParse("ar-EG")}

// translations has each format with its German, Japanese and Arabic.
var translations = [][4]string{
	{"cannot start: %w", "Start fehlgeschlagen: %w", "起動できません: %w", "تعذر البدء: %w"},
	{"cannot copy %s to %q: %w", "nach „%[2]s“ lässt sich %[1]s nicht kopieren: %[3]w", "「%[2]s」へ %[1]s をコピーできません: %[3]w", "تعذر نسخ %s إلى %q: %w"},
	{"while reading line %d: %w", "beim Lesen von Zeile %d: %w", "%d 行目の読み込み中: %w", "أثناء قراءة السطر %d: %w"},
	{"the disk is full", "die Platte ist voll", "ディスクが一杯です", "القرص ممتلئ"},
	{"user %s has no role %q", "die Rolle %[2]q fehlt bei %[1]s", "ロール %[2]q はユーザー %[1]s にありません", "ليس للمستخدم %s الدور %q"},
	{"it took %.1f seconds", "es dauerte %.1f Sekunden", "%.1f 秒かかりました", "استغرق %.1f ثانية"},
	{"100%% of the quota is used", "das Kontingent ist zu 100%% belegt", "割り当てを 100%% 使用しています", "استُخدم 100%% من الحصة"},
}

const germanExtras = `
#. %[1]d: n (errfmt.Count)
msgid "%d file is locked"
msgid_plural "%d files are locked"
msgstr[0] "eine Datei ist gesperrt"
msgstr[1] "%d Dateien sind gesperrt"

#. %[1]s: kind (Kind), a fixed text, translated under the context "Kind"
#. %[2]s: name (string)
msgid "expected a %s for %s"
msgstr "für %[2]s wird dies erwartet: %[1]s"

msgctxt "Kind"
msgid "number"
msgstr "Zahl"

msgid "the disk has no room"
msgstr "die Platte ist voll"

msgid "nobody translated %q"
msgstr ""
`

func program(t require.TestingT) (files []*catfile.File, fsys fstest.MapFS) {
	fsys = fstest.MapFS{}
	for i, lang := range languages {
		var data []byte
		for _, row := range translations {
			data = fmt.Appendf(data, "msgid %q\nmsgstr %q\n\n", row[0], row[i+1])
		}
		if lang == language.German {
			data = append(data, germanExtras...)
		}
		file, problems := po.Decode(lang.String()+".po", lang, data)
		require.Empty(t, problems)
		files = append(files, file)
		fsys[file.Path] = &fstest.MapFile{Data: data}
	}
	return files, fsys
}

func TestText(t *testing.T) {
	files, _ := program(t)
	for _, c := range []struct{ text, lang, english string }{
		{"Start fehlgeschlagen: 1.234 Dateien sind gesperrt", "de", "cannot start: 1234 files are locked"},
		{"eine Datei ist gesperrt\r\ndie Platte ist voll\r\n", "de", "1 file is locked\nthe disk is full"},
		{"für Zahl wird dies erwartet: Zahl", "de", "expected a number for Zahl"},
		{`Start fehlgeschlagen: nobody translated "x"`, "de", `cannot start: nobody translated "x"`},
		{"起動できません: 謎のエラー", "ja", "cannot start: [?謎のエラー?]"},
		{"2026/01/02 10:00:00 my tool 起動できません: ディスクが一杯です", "ja", "[?2026/01/02 10:00:00 my tool?] cannot start: the disk is full"},
		{"cannot start: the disk is full", "en", "cannot start: the disk is full"},
		{"`起動できません: ディスクが一杯です`", "ja", "cannot start: the disk is full"},
		{"beim Lesen von Zeile 12.345: die Platte ist voll", "de", "while reading line 12345: the disk is full"},
		{"wer weiß das schon: die Platte ist voll", "de", "[?wer weiß das schon?]: the disk is full"},
		{"wer weiß", "en", "[?wer weiß?]"},
	} {
		r := Text(c.text, files, nil)
		assert.Equal(t, c.english, r.English)
		assert.Equal(t, c.lang, r.Language.String(), c.text)
	}
}

func TestFrenchSpacesAndEntriesWithNoForms(t *testing.T) {
	file := &catfile.File{Language: language.French, Messages: []*catfile.Message{
		{Key: catfile.Key{ID: "untranslated"}},
		{Key: catfile.Key{ID: "bad key: %s"}, Forms: []catfile.Form{{Text: "clé incorrecte\u00a0: %s"}}},
	}}
	for _, text := range []string{"clé incorrecte : a", "\u200fclé incorrecte\u202f: a"} {
		assert.Equal(t, "bad key: a", Text(text, []*catfile.File{file}, nil).English)
	}
}

func TestSourcesThatAreTranslatedAlikeAreAllNamed(t *testing.T) {
	files, _ := program(t)
	levels := Text("Start fehlgeschlagen: die Platte ist voll", files, nil).Levels
	require.Len(t, levels, 2)
	require.Len(t, levels[1].Sources, 2)
	assert.Equal(t, "the disk has no room", levels[1].Sources[1].ID)
}

func TestShippedMessagesInEveryLanguage(t *testing.T) {
	err := &fs.PathError{Op: "open", Path: "a.txt", Err: errors.New("no such file or directory")}
	for _, file := range shippedFiles() {
		var report strings.Builder
		require.NoError(t, printer.New(printer.Language(file.Language)).Report(&report, err))
		r := Text(report.String(), nil, nil)
		assert.Equal(t, "error: "+err.Error(), strings.ToLower(r.English), report.String())
		assert.Equal(t, file.Language, r.Language)
	}
}

func TestATranslatedChainGivesItsEnglish(t *testing.T) {
	files, fsys := program(t)
	for _, lang := range languages {
		p := printer.New(printer.Catalog(catalog.New(fsys)), printer.Language(lang), printer.IsolateValues())
		seeded.Check(t, 300, func(t *rapid.T) {
			levels, err := drawChain(t)
			text := plainly.Replace(p.Sprint(err))
			r := newDictionary(lang, filesFor(lang, files), filesFor(lang, shippedFiles()), text).read(text)
			require.Equal(t, err.Error(), r.English, p.Sprint(err))
			require.Len(t, r.Levels, levels)
			require.Equal(t, lang, r.Language)
		})
	}
}

func drawChain(t *rapid.T) (levels int, _ error) {
	name := func() string {
		return rapid.SampledFrom([]string{"a.txt", "/etc/my-app", "José", "7", "設定.toml", "100%"}).Draw(t, "name")
	}
	err := rapid.SampledFrom([]error{
		errfmt.New("the disk is full"),
		errfmt.Errorf("100%% of the quota is used"),
		errfmt.Errorf("user %s has no role %q", name(), name()),
		errfmt.Errorf("it took %.1f seconds", rapid.Float64Range(0, 1e5).Draw(t, "seconds")),
	}).Draw(t, "leaf")
	levels = rapid.IntRange(1, 5).Draw(t, "levels")
	for range levels - 1 {
		err = rapid.SampledFrom([]error{
			errfmt.Errorf("cannot start: %w", err),
			errfmt.Errorf("cannot copy %s to %q: %w", name(), name(), err),
			errfmt.Errorf("while reading line %d: %w", rapid.IntRange(0, 5000).Draw(t, "line"), err),
		}).Draw(t, "wrapper")
	}
	return levels, err
}
