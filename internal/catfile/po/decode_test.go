package po

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
)

const germanHeader = `msgid ""
msgstr ""
"Language: de\n"
"Content-Type: text/plain; charset=UTF-8\n"
"Plural-Forms: nplurals=2; "
"plural=(n != 1);\n"
`

const sample = "# Title\n" + germanHeader + `
#  Geprüft
#. Shown at start.
#. %[1]q: f(a, b) (func() (int, error))
#. %[2]w: err (error), a wrapped error
#. From module example.com/x.
#: a.go:1 b.go:2
#: c.go:3
#, no-wrap, go-format
msgid   "open %q: %w"
msgstr  "%q lässt sich "
        "nicht öffnen: %w"

#, fuzzy
#| msgid "%d old "
#| "file"
#| msgid_plural "%d old files"
msgid "%d file"
msgid_plural "%d files"
msgstr[0] "eine Datei"
msgstr[1] "%d Dateien"

#. Plain text: % has no special meaning here.
msgctxt "disk"
msgid "100% full\t\"\\\a\b\f\v\r\033\x41"
msgstr "„voll“ für 5 €"

msgid "new"
msgstr ""

#~| msgid "went"
#~ msgid "gone"
#~ msgstr ""
#~ "weg"

# The end
`

func forms(texts ...string) []catfile.Form {
	var all []catfile.Form
	for _, text := range texts {
		all = append(all, catfile.Form{Text: text})
	}
	return all
}

func sampleMessages() []catfile.Message {
	return []catfile.Message{
		{
			Key: catfile.Key{ID: "open %q: %w"}, Forms: forms("%q lässt sich nicht öffnen: %w"),
			Args:   []catfile.Arg{{Expr: "f(a, b)", Type: "func() (int, error)"}, {Expr: "err", Type: "error", Wrapped: true}},
			Module: "example.com/x", Notes: []string{"Shown at start."}, Positions: []string{"a.go:1", "b.go:2", "c.go:3"},
			Comments: []string{" Geprüft"}, Flags: []string{"no-wrap"},
		},
		{
			Key: catfile.Key{ID: "%d file"}, Plural: "%d files", Forms: forms("eine Datei", "%d Dateien"), Slots: true,
			Fuzzy: true, Previous: "%d old file", PreviousPlural: "%d old files",
		},
		{Key: catfile.Key{Context: "disk", ID: "100% full\t\"\\\a\b\f\v\r\033A"}, Forms: forms("„voll“ für 5 €"), Plain: true},
		{Key: catfile.Key{ID: "new"}, Forms: forms("")},
		{Key: catfile.Key{ID: "gone"}, Forms: forms("weg"), Obsolete: true, Previous: "went"},
	}
}

// meaning returns the messages of f without what depends on its layout.
func meaning(f *catfile.File) []catfile.Message {
	var all []catfile.Message
	for _, m := range f.Messages {
		c := *m
		c.Line, c.Native = 0, nil
		all = append(all, c)
	}
	return all
}

func mustDecode(t require.TestingT, text string) *catfile.File {
	f, problems := Decode("x.po", language.Und, []byte(text))
	require.Empty(t, problems, text)
	return f
}

func encoded(t *testing.T, enc encoding.Encoding, text string) string {
	text, err := enc.NewEncoder().String(text)
	require.NoError(t, err)
	return text
}

func TestDecode(t *testing.T) {
	f := mustDecode(t, sample)
	assert.Equal(t, sampleMessages(), meaning(f))
	assert.Equal(t, language.German, f.Language)
	assert.Equal(t, "nplurals=2; plural=(n != 1);", f.Rule.String())
	assert.Equal(t, 17, f.Messages[0].Line)

	f, _ = Decode("x.po", language.Dutch, []byte(sample))
	assert.Equal(t, language.Dutch, f.Language)
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	declaring := func(name string) string { return strings.Replace(sample, "UTF-8", name, 1) }
	crlf := strings.ReplaceAll(sample, "\n", "\r\n")
	for name, text := range map[string]string{
		"BOM":                  "\ufeff" + sample,
		"CRLF":                 crlf,
		"CR":                   strings.ReplaceAll(sample, "\n", "\r"),
		"no final newline":     strings.TrimSuffix(sample, "\n\n# The end\n"),
		"no blank lines":       strings.ReplaceAll(sample, "\n\n", "\n"),
		"trailing spaces":      strings.ReplaceAll(sample, "\"\n", "\" \t\n"),
		"UTF-16LE":             encoded(t, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), crlf),
		"UTF-16BE":             encoded(t, unicode.UTF16(unicode.BigEndian, unicode.UseBOM), declaring("KOI8-R")),
		"UTF-16LE, no BOM":     encoded(t, unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), sample),
		"UTF-16BE, no BOM":     encoded(t, unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), sample),
		"UTF-32":               encoded(t, utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), sample),
		"Latin-1":              encoded(t, charmap.Windows1252, declaring("iso-8859-1")),
		"Latin-1 called UTF-8": encoded(t, charmap.Windows1252, sample),
		"Latin-1, undeclared":  encoded(t, charmap.Windows1252, declaring("CHARSET")),
		"UTF-8 called Latin-1": declaring("ISO-8859-1"),
		"UTF-8 called EUC-JP":  declaring("EUC-JP"),
		"CHARSET":              declaring("CHARSET"),
		"fuzzy header":         "#, fuzzy\n" + sample,
		"no header":            strings.TrimPrefix(sample, "# Title\n"+germanHeader),
		"domain":               "domain \"messages\"\n" + sample,
		"one line":             strings.Replace(sample, "\"new\"\nmsgstr", `"n" "ew" msgstr`, 1),
		"continued line":       strings.Replace(sample, `"new"`, "\"n\\\new\"", 1),
		"escaped Latin-1":      strings.NewReplacer("ä", `\344`, "ö", `\366`).Replace(declaring("ISO-8859-1")),
	} {
		t.Run(name, func(t *testing.T) {
			f := mustDecode(t, text)
			assert.Equal(t, sampleMessages(), meaning(f))
			assert.Equal(t, 2, f.Rule.Slots())
			written := Encode(f)
			assert.Contains(t, string(written), "charset=UTF-8")
			assert.Equal(t, sampleMessages(), meaning(mustDecode(t, string(written))))
			gettext(t, written, "msgcat", "-")
		})
	}
}

func TestUnreadableFiles(t *testing.T) {
	entry := func(text string) string { return "\nmsgid \"a\"\nmsgstr \"" + text + "\"\n" }
	for _, c := range []struct{ lang, text, want string }{
		{"ru", encoded(t, charmap.KOI8R, strings.Replace(germanHeader, "UTF-8", "koi8-r", 1)+entry("нет")), "KOI8-R is not read at run time; run gotext-extract"},
		{"und", encoded(t, charmap.Windows1251, entry("нет файла")), "save it as UTF-8"},
		{"und", encoded(t, japanese.ShiftJIS, entry("ありません")), "save it as UTF-8"},
		{"pl", encoded(t, charmap.Windows1250, entry("błąd")), "save it as UTF-8"},
		{"de", "\xde\x12\x04\x95\x00\x00\x00\x00", "not text"},
		{"de", `{"a": "b"}`, "unexpected"},
		{"de", strings.Repeat("\n", catfile.MaxFileSize+1), "64 MiB"},
	} {
		f, problems := Decode("x.po", language.Make(c.lang), []byte(c.text))
		assert.Nil(t, f)
		require.Len(t, problems, 1)
		assert.ErrorContains(t, problems[0], c.want)
	}
}

func TestAMalformedEntryCostsOnlyItself(t *testing.T) {
	const first, last = "msgid \"first\"\nmsgstr \"äöü\"\n\n", "#, fuzzy\nmsgid \"last\"\nmsgstr \"z\"\n"
	for _, c := range []struct {
		entry string
		line  int
		want  string
	}{
		{`msgid "a"|msgstr "b`, 2, "no closing quote"},
		{`msgid "a|msgstr "b"`, 1, "no closing quote"},
		{`msgid "a"|msgstr "say "b" now"`, 2, `write \" for a quote`},
		{`msgid "a"|msgstr "b"|c"`, 3, "unexpected"},
		{`msgid "a"|msgstr „b“`, 2, "between two"},
		{`msgid "a"|msgstr "C:\dir"`, 2, `\d does not start`},
		{`msgid "a"|msgstr "\x100"`, 2, `\x does not start`},
		{`msgctxt "\q"|msgid "a"|msgstr "b"`, 1, `\q does not start`},
		{`#: a.go:1|msgid "a"`, 2, "no msgstr"},
		{`msgid "a"|msgtsr "b"`, 2, "unexpected"},
		{`msgid "a"|msgstr "b"|msgstr "c"`, 3, "second msgstr"},
		{`msgid "a"|msgstr[0] "b"`, 2, "need a msgid_plural"},
		{`msgid "a"|msgid_plural "b"|msgstr "c"`, 3, "msgstr[0] is expected"},
		{`msgid "a"|msgid_plural "b"|msgstr[0] "c"|msgstr[2] "d"`, 4, "msgstr[1] is expected"},
		{`#~ msgid "a"|msgstr "b"`, 2, "marked obsolete"},
		{`# c|msgstr "b"`, 2, "no msgid"},
		{`msgid ""|msgstr "Language: fr\n"`, 1, "already has a header"},
		{"msgid \"a\"|msgstr \"\xe4\"", 1, "not valid in the file's charset"},
		{`msgid "a"|<<<<<<< HEAD|msgstr "b"|=======|msgstr "c"|>>>>>>> x`, 2, "merge conflict"},
		{`msgid "a"|msgstr "b"|<<<<<<< HEAD|"b"|=======|"c"|>>>>>>> x`, 3, "merge conflict"},
		{`<<<<<<< HEAD|#, fuzzy|=======|#: a.go:2|>>>>>>> x|msgid "a"|msgstr "b"`, 1, "merge conflict"},
		{`<<<<<<< HEAD|msgid "a"|msgstr "b"||=======|msgid "a"|msgstr "c"||>>>>>>> x`, 1, "merge conflict"},
		{`<<<<<<< HEAD|msgid "a"|msgstr "b"`, 1, "merge conflict"},
	} {
		for _, gap := range []string{"\n\n", "\n"} {
			text := germanHeader + first + strings.ReplaceAll(c.entry, "|", "\n") + gap + last
			f, problems := Decode("x.po", language.Und, []byte(text))
			require.Len(t, problems, 1, text)
			assert.ErrorContains(t, problems[0], fmt.Sprintf("x.po:%d: ", 9+c.line), c.entry)
			assert.ErrorContains(t, problems[0], c.want)
			require.Equal(t, []catfile.Message{
				{Key: catfile.Key{ID: "first"}, Forms: forms("äöü")},
				{Key: catfile.Key{ID: "last"}, Forms: forms("z"), Fuzzy: true},
			}, meaning(f), text)
			assert.Equal(t, strings.Count(text, "\n")-1, f.Messages[1].Line)
			assert.Equal(t, text, string(Encode(f)))

			f.Messages = nil
			assert.Contains(t, string(Encode(f)), strings.ReplaceAll(c.entry, "|", "\n"))
		}
	}
}

func TestPluralRule(t *testing.T) {
	const placeholder = `Plural-Forms: nplurals=INTEGER; plural=EXPRESSION;\n`
	for _, c := range []struct {
		path, lang, header string
		slots              int
		rule, problem      string
	}{
		{"ru.po", "ru", "", 0, "nplurals=3", ""},
		{"ru.po", "ru", "", 3, "nplurals=3", ""},
		{"ru.po", "ru", "", 2, "", "ru.po:1: the header has no Plural-Forms"},
		{"fr.po", "fr", "", 2, "(n > 1)", ""},
		{"fr.po", "fr", `plural-forms: nplurals=2;\n plural=n>7;\nX-A: b\n`, 2, "plural=n>7;", ""},
		{"fr.po", "fr", `Plural-Forms: nplurals=2; plural=n>7\n#-#-#-#-#  b.po  #-#-#-#-#\n`, 2, "plural=n>7;", ""},
		{"de.po", "de", placeholder, 0, "", "de.po:2: cannot use the Plural-Forms header"},
		{"x.pot", "und", placeholder, 0, "", ""},
		{"x.po", "und", placeholder, 2, "", "INTEGER"},
	} {
		text := "msgid \"\"\nmsgstr \"" + c.header + "\"\n"
		for i := range c.slots {
			if i == 0 {
				text += "msgid \"a\"\nmsgid_plural \"b\"\n"
			}
			text += fmt.Sprintf("msgstr[%d] \"c\"\n", i)
		}
		f, problems := Decode(c.path, language.Make(c.lang), []byte(text))
		if c.rule == "" {
			assert.Nil(t, f.Rule, text)
		} else {
			assert.Contains(t, f.Rule.String(), c.rule)
		}
		if c.problem == "" {
			assert.Empty(t, problems, text)
		} else if assert.Len(t, problems, 1, text) {
			assert.ErrorContains(t, problems[0], c.problem)
		}
	}
}

func FuzzDecode(f *testing.F) {
	f.Add([]byte(sample))
	f.Add([]byte("msgid\"a\"msgstr\"b\"#c\r\n<<<<<<<\n\n>>>>>>>\n#~ msgid \"\\1\"\n#~ msgstr \"\""))
	f.Fuzz(func(t *testing.T, data []byte) {
		file, problems := Decode("de.po", language.German, data)
		if file == nil || len(problems) > 0 {
			return
		}
		requireSameEntries(t, file)

		file.Native = nil // so that each entry is written anew
		file.Messages = slices.DeleteFunc(file.Messages, func(m *catfile.Message) bool { return m.Key == catfile.Key{} })
		requireSameEntries(t, file)
	})
}

func requireSameEntries(t *testing.T, f *catfile.File) {
	again := mustDecode(t, string(Encode(f)))
	require.Len(t, again.Messages, len(f.Messages))
	for i, m := range f.Messages {
		require.Equal(t, m.Key, again.Messages[i].Key)
		require.Equal(t, m.Obsolete, again.Messages[i].Obsolete)
		require.Equal(t, m.HasTranslation(), again.Messages[i].HasTranslation())
	}
}

func TestANoteOfAnArgumentMayHaveNoBreakSpaces(t *testing.T) {
	note := strings.ReplaceAll("%[1]v: err (error), a wrapped error", " ", "\u00a0")
	file, problems := Decode("de.po", language.German, []byte("#. "+note+"\nmsgid \"x: %v\"\nmsgstr \"\"\n"))
	require.Empty(t, problems)
	assert.Equal(t, []catfile.Arg{{Expr: "err", Type: "error", Wrapped: true}}, file.Messages[0].Args)
}
