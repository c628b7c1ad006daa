package check_test

import (
	"encoding/json"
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
	"github.com/errlingo/errlingo/catalog/goi18n"
	"github.com/errlingo/errlingo/catalog/gotext"
	"github.com/errlingo/errlingo/catalog/xtext"
	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/plural"
	"github.com/errlingo/errlingo/internal/testkit/seeded"
	"github.com/errlingo/errlingo/internal/tool/check"
	"github.com/errlingo/errlingo/internal/tool/convert/adapt"
	"github.com/errlingo/errlingo/internal/tool/fileformat"
	"github.com/errlingo/errlingo/printer"
)

// A fileKind is the extension of a locale file, and the catalog that reads it.
type fileKind struct {
	extension string
	open      func(fs.FS) *catalog.Catalog
}

var fileKinds = []fileKind{
	{".po", catalog.New}, {".mo", catalog.New}, {".gotext.json", gotext.New},
	{".json", goi18n.New}, {".toml", goi18n.New}, {".yaml", goi18n.New},
}

// of returns PO files as files of the kind k.
func (k fileKind) of(t require.TestingT, files fstest.MapFS) fstest.MapFS {
	if k.extension == ".po" {
		return files
	}
	converted := fstest.MapFS{}
	for _, f := range open(t, files).Files {
		name := strings.TrimSuffix(f.Name, ".po") + k.extension
		format := fileformat.OfExtension(name)
		content, _ := adapt.To(format, f.Content())
		content.Path = name
		data, err := format.Encode(content)
		require.NoError(t, err)
		converted[name] = &fstest.MapFile{Data: data}
	}
	return converted
}

func printerOf(c *catalog.Catalog, lang language.Tag) *printer.Printer {
	return printer.New(printer.Catalog(c), printer.Language(lang))
}

func oneFile(name, text string) fstest.MapFS { return fstest.MapFS{name: {Data: []byte(text)}} }

func TestCheckAndTheRunTimeAgreeInEveryFileFormat(t *testing.T) {
	verdicts := map[bool]int{}
	seeded.Check(t, 600, func(t *rapid.T) {
		e, kind := drawEntry(t), rapid.SampledFrom(fileKinds).Draw(t, "kind")
		files := kind.of(t, e.files())
		t.Logf("%s", files[e.lang.String()+kind.extension].Data)
		d := open(t, files)
		require.Empty(t, d.Files[0].Problems())
		if messages := d.Files[0].Content().Messages; len(messages) == 0 || !messages[0].IsLive() {
			return
		}
		p, isAlwaysPrinted := printerOf(kind.open(files), e.lang), true
		for _, samples := range plural.For(e.lang).Samples() {
			own, _ := e.errorsOf(e.argsFor(int(samples[0])))
			isAlwaysPrinted = isAlwaysPrinted && p.Sprint(own) != own.Error()
		}
		faults := check.Files(d)
		require.Equal(t, faults == nil, isAlwaysPrinted, "%v", faults)
		verdicts[isAlwaysPrinted]++
	})
	assert.Greater(t, 6*min(verdicts[true], verdicts[false]), verdicts[true]+verdicts[false], "each verdict is common")
}

// Such files come from other tools, and map the English to its translation.
func TestCheckAndTheRunTimeAgreeOnUndescribedEntries(t *testing.T) {
	ends := rapid.SampledFrom([]string{"", "", "\n", " ", " (y/n)"})
	seeded.Check(t, 150, func(t *rapid.T) {
		english := rapid.SampledFrom([]string{"no tape", "Tape", "\nno tape"}).Draw(t, "English") + ends.Draw(t, "its end")
		german := rapid.SampledFrom([]string{"kein Band", "\nkein Band", "kein %s", " "}).Draw(t, "German") + ends.Draw(t, "its end")
		data, err := json.Marshal(map[string]string{english: german, "Rewinding {{.name}}\n": "{{.name}} spult"})
		require.NoError(t, err)
		files := oneFile("de.json", string(data))
		isPrinted := printerOf(goi18n.New(files), language.German).Sprint(errfmt.New(english)) != english
		require.Equal(t, isPrinted, check.Files(open(t, files)) == nil)
	})
}

func TestAnApplicationsOwnIDsAreNotTakenForEnglish(t *testing.T) {
	files := oneFile("de.json", `{"Greeting": "Hallo %s\n", "cli.confirm": "Weiter? [j/N]"}`)
	assert.Empty(t, check.Files(open(t, files)))
}

func TestTheKeysOfAPromptAndAConflictInEveryFileFormat(t *testing.T) {
	const prompt = "Really delete %s? [y/N] "
	for translation, fault := range map[string]string{
		"%s löschen? [y/N] ": "",
		"%s löschen? [j/N] ": "changes the keys [y/N]",
		"%s löschen? ":       "changes the keys [y/N]",
		"#-#-#-#-#  a.po  #-#-#-#-#\n%[1]s weg? [y/N] \n#-#-#-#-#  b.po  #-#-#-#-#\n%[1]s löschen? [y/N] ": "msgcat",
	} {
		for _, kind := range fileKinds {
			files := kind.of(t, oneFile("de.po", fmt.Sprintf("msgid %q\nmsgstr %q\n", prompt, translation)))
			faults, printed := check.Files(open(t, files)), printerOf(kind.open(files), language.German).Sprintf(prompt, "a")
			if fault == "" {
				assert.Empty(t, faults)
				assert.Equal(t, "a löschen? [y/N] ", printed)
			} else if assert.Len(t, faults, 1, kind.extension) {
				assert.ErrorContains(t, faults[0], fault)
				assert.Equal(t, "Really delete a? [y/N] ", printed)
			}
		}
	}
}

func poOf(pairs ...string) *fstest.MapFile {
	var text []byte
	for i := 0; i < len(pairs); i += 2 {
		text = fmt.Appendf(text, "msgid %q\nmsgstr %q\n\n", pairs[i], pairs[i+1])
	}
	return &fstest.MapFile{Data: text}
}

func TestCopiesOfTheEnglishAreNoTranslations(t *testing.T) {
	for _, kind := range fileKinds {
		files := kind.of(t, fstest.MapFS{
			"pt.po":    poOf("no tape %s", "sem fita %s", "jammed", "encravada", "bad mouse", "rato mau"),
			"pt_BR.po": poOf("no tape %s", "no tape %s", "jammed", "jammed", "bad mouse", "mouse ruim"),
		})
		d := open(t, files)
		assert.Empty(t, check.Files(d))
		require.Len(t, check.Warnings(d), 1, kind.extension)
		assert.ErrorContains(t, check.Warnings(d)[0], "2 translations are copies of the English")
		assert.Equal(t, check.Counts{Translated: 1, Untranslated: 2}, check.Tallies(d)[1].Counts)

		c := kind.open(files)
		for _, c := range []*catalog.Catalog{c, xtext.New(xtext.Export(c, language.BrazilianPortuguese))} {
			p := printerOf(c, language.BrazilianPortuguese)
			assert.Equal(t, "sem fita A", p.Sprint(errfmt.Errorf("no tape %s", "A")))
			assert.Equal(t, "encravada", p.Sprint(errors.New("jammed")))
			assert.Equal(t, "mouse ruim", p.Sprint(errors.New("bad mouse")))
		}
	}
}

func TestATextMayBeTheSameInTwoLanguages(t *testing.T) {
	files := fstest.MapFS{
		"pt.po": poOf("mouse %s", "rato %s", "Bad Gateway", "porta errada"),
		"pt_BR.po": poOf("mouse %s", "mouse %s", "Bad Gateway", "Bad Gateway", "%s: %w", "%s: %w",
			"no tape", "sem fita", "no ink", "sem tinta"),
		"en_GB.po": poOf("no tape", "no tape", "no ink", "no ink"),
	}
	d := open(t, files)
	assert.Empty(t, check.Warnings(d))
	for _, tally := range check.Tallies(d) {
		assert.Zero(t, tally.Untranslated, tally.Language)
	}
	p := printerOf(catalog.New(files), language.BrazilianPortuguese)
	assert.Equal(t, "mouse 2", p.Sprint(errfmt.Errorf("mouse %s", "2")))
	assert.Equal(t, "Bad Gateway", p.Sprint(errfmt.New("Bad Gateway")))
}

func TestAFaultOfAWholeFileGetsOneMessage(t *testing.T) {
	each := func(entry string) (text string) {
		for i := range 6 {
			text += strings.ReplaceAll(entry, "N", fmt.Sprint(i)) + "\n\n"
		}
		return text
	}
	keyed := &fstest.MapFile{Data: []byte(each("msgid \"err.openN\"\nmsgstr \"kein %s\""))}
	const badRule = "msgid \"\"\nmsgstr \"Plural-Forms: nplurals=INTEGER; plural=EXPRESSION;\\n\"\n\n"
	for want, files := range map[string]fstest.MapFS{
		`keys such as "err.open0"`:  {"de.po": keyed, "fr.po": keyed},
		"Plural-Forms header":       oneFile("de.po", badRule+each("msgid \"%d tape N\"\nmsgid_plural \"%d tapes N\"\nmsgstr[0] \"%d a\"\nmsgstr[1] \"%d b\"")),
		"signs (6 times in this":    oneFile("de.po", each("msgid \"no tape N\"\nmsgstr “kein Band”")),
		"repeats 6 of its messages": oneFile("de.po", strings.Repeat(each("msgid \"no tape N\"\nmsgstr \"kein Band\""), 2)),
	} {
		if faults := check.Files(open(t, files)); assert.Len(t, faults, 1, want) {
			assert.ErrorContains(t, faults[0], want)
		}
	}
	separate := oneFile("de.po", each("msgid \"no tape N in %s\"\nmsgstr \"kein Band\""))
	assert.Len(t, check.Files(open(t, separate)), 6)
}

// In each file, _ stands for the odd space, which is in the third line.
func TestAnOddSpaceIsNamed(t *testing.T) {
	for _, c := range []struct{ name, text string }{
		{"de.po", "\nmsgid \"no tape\"\nmsgstr_\"kein Band\"\n"},
		{"de.po", "\n\nmsgid _\"no tape\"\nmsgstr \"kein Band\"\n"},
		{"de.po", "\nmsgid \"no tape\"\n_msgstr \"kein Band\"\n"},
		{"de.po", "\nmsgid \"no tape\"\nmsgstr \"kein Band\"_\n"},
		{"de.po", "msgid \"no tape\"\nmsgid_plural \"no tapes\"\nmsgstr[0]_\"kein Band\"\n"},
		{"de.yaml", "\nno tape:\n  other:_\"kein Band\"\n"},
		{"de.yaml", "\nno tape:\n  other:_kein Band\n"},
		{"de.yaml", "\nno tape:\n  other:_\"Fehler: kein Band\"\n"},
		{"de.yaml", "\nno tape:\n  other: _\"kein Band\"\n"},
		{"de.yaml", "\nno tape:\n  other_: kein Band\n"},
		{"de.yaml", "\nno tape:\n__other: kein Band\n"},
		{"de.yaml", "\nno tape:\n  other: \"kein Band\"_\n"},
		{"de.yaml", "no tape:\n  description: \"x\"\n  other:_\"kein Band\"\nno ink: leer\n"},
		{"de.yaml", "\n\nno tape:_kein Band\n"},
		{"de.yaml", "\nno ink: leer\nno tape:_kein Band\n"},
		{"de.toml", "\n[\"no tape\"]\nother =_\"kein Band\"\n"},
		{"de.toml", "\n[\"no tape\"]\nother_= \"kein Band\"\n"},
		{"de.json", "\n{\"no tape\":\n{\"other\":_\"kein Band\"}}\n"},
		{"de.gotext.json", "{\"messages\": [\n{\"id\": \"no tape\",\n_\"translation\": \"kein Band\"}]}\n"},
	} {
		for space, want := range map[string]string{"\u00a0": "no-break space (U+00A0)", "\u3000": "U+3000", "\u200b": "U+200B"} {
			files := oneFile(c.name, strings.NewReplacer("msgid_plural", "msgid_plural", "_", space).Replace(c.text))
			if faults := check.Files(open(t, files)); assert.Len(t, faults, 1, c.text) {
				assert.ErrorContains(t, faults[0], want, c.text)
				assert.Equal(t, 3, faults[0].Line, c.text)
			}
			for _, kind := range fileKinds {
				assert.Equal(t, "no tape", printerOf(kind.open(files), language.German).Sprint(errfmt.New("no tape")), c.text)
			}
		}
	}
}

func TestYAMLWithoutQuotes(t *testing.T) {
	for text, want := range map[string]string{
		"no tape:\n  other:\"kein Band\"\n":               "no tape",
		"no tape:\n  other：kein Band\n":                   "no tape",
		"no tape:\n  other: «\u00a0bande\u00a0»\u00a0?\n": "«\u00a0bande\u00a0»\u00a0?",
		"no tape: id:7\n":                                 "id:7",
		"no tape: |-\n  other:\u00a0x\n":                  "other:\u00a0x",
	} {
		files := oneFile("de.yaml", text)
		assert.Equal(t, want, printerOf(goi18n.New(files), language.German).Sprint(errfmt.New("no tape")))
		assert.Equal(t, want == "no tape", check.Files(open(t, files)) != nil, text)
	}
}

func TestVersion1OfGoI18nMayHaveOtherFields(t *testing.T) {
	files := oneFile("de.all.json", `[
		{"id": "no tape", "translation": "kein Band", "modified": false},
		{"id": "%d tape", "translation": {"one": "ein Band", "other": "%d Bänder"}, "context": "shelf"},
		{"id": "no ink", "othre": "leer"}]`)
	p := printerOf(goi18n.New(files), language.German)
	assert.Equal(t, "kein Band", p.Sprint(errfmt.New("no tape")))
	assert.Equal(t, "2 Bänder", p.Sprint(errfmt.Pluralf("%d tape", "%d tapes", 2)))
	faults := check.Files(open(t, files))
	require.Len(t, faults, 1)
	assert.ErrorContains(t, faults[0], `"no ink" mixes the fields of a message with "othre"`)
}
