package gotext_test

import (
	"fmt"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/catalog/gotext"
	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/printer"
)

// sprint prints err in German from files, given as names and contents.
func sprint(err error, files ...string) (text, problems string) {
	fsys := fstest.MapFS{}
	for i := 0; i < len(files); i += 2 {
		fsys[files[i]] = &fstest.MapFile{Data: []byte(files[i+1])}
	}
	p := printer.New(printer.Catalog(gotext.New(fsys)), printer.Language(language.German),
		printer.OnProblem(func(problem error) { problems += problem.Error() + "\n" }))
	return p.Sprint(err), problems
}

const name = "de/messages.gotext.json"

func file(entries ...string) string {
	return "{\"language\": \"de\", \"messages\": [\n" + strings.Join(entries, ",\n") + "\n]}"
}

// entry has the placeholders A, B and so on for the directives.
func entry(message, translation string, directives ...string) string {
	var holders []string
	for i, d := range directives {
		holders = append(holders, fmt.Sprintf(`{"id": "%c", "string": %q, "argNum": %d}`, 'A'+i, d, i+1))
	}
	return fmt.Sprintf(`{"id": ["name", %q], "message": %[1]q, "fuzzy": true, "translation": %s, "placeholders": [%s]}`,
		message, translation, strings.Join(holders, ","))
}

func selectBy(arg, cases string) string {
	return `{"select": {"feature": "plural", "arg": "` + arg + `", "cases": {` + cases + `}}}`
}

func TestPrinting(t *testing.T) {
	files := entry("{A} files", selectBy("A", `"other": "{A} viele", "one": {"msg": "eine"}, "=2": "zwei", "<10": "wenige", "=12": "Dutzend"`), "%[1]d")
	variables := entry("{A} in {B}", `{"msg": "${x} in {$y}", "var": {
		"x": `+selectBy("A", `"one": "{A} Datei", "other": "{A} Dateien"`)+`,
		"y": `+selectBy("B", `"one": "{B} Ordner", "other": "{B} Ordnern"`)+`}}`, "%[1]d", "%[2]d")
	for _, test := range []struct {
		entry string
		err   error
		want  string
	}{
		{entry("{A} of {B}", `"{ B }: {A}"`, "%[1]d", "%[2]s"), errfmt.Errorf("%d of %s", 1, "x"), "x: 1"},
		{entry("{A} of {B}", `"{B}: {A}"`, "%[1]d", "%[2]s"), errfmt.Errorf("%[1]d of %[2]s", 1, "x"), "x: 1"},
		{entry("{B} of {A}", `"{A} von {B}"`, "%[1]d", "%[2]s"), errfmt.Errorf("%[2]s of %[1]d", 1, "x"), "1 von x"},
		{entry("bad {A}", `"böse {A}"`, "%[1]q"), errfmt.Errorf("  bad %q\n", "x"), "  böse \"x\"\n"},
		{entry("bad {A}", `"böse {A}"`, "%[1]q"), fmt.Errorf("bad %q", "x"), `böse "x"`},
		{entry("gone", `"weg"`), errfmt.New("gone\n"), "weg\n"},
		{entry("{A}% full", `"{A} % voll"`, "%.1[1]f"), errfmt.Errorf("%.1f%% full", 1.5), "1,5 % voll"},
		{entry("{A}% full", `"{A}%% voll"`, "%[1]d"), errfmt.Errorf("%d%% full", 1), "1% voll"},
		{entry("100% full", `"100% voll"`), errfmt.Errorf("100%% full"), "100% voll"},
		{entry("100% full", `"100%% voll"`), errfmt.New("100% full"), "100% voll"},
		{entry("expected '{'", `"'{' erwartet"`), errfmt.New("expected '{'"), "'{' erwartet"},
		{entry("expected '{' at {A}", `"'{' bei {A} erwartet"`, "%[1]d"), errfmt.Errorf("expected '{' at %d", 2), "'{' bei 2 erwartet"},
		{entry("costs ${A}", `"kostet ${A}"`, "%[1]d"), errfmt.Errorf("costs $%d", 2), "kostet $2"},
		{entry("bad %s", `"böse %s"`), errfmt.Errorf("bad %s", "{A}"), "böse {A}"},
		{files, errfmt.Errorf("%d files", 2), "wenige"},
		{files, errfmt.Errorf("%d files", 12), "Dutzend"},
		{files, errfmt.Errorf("%d files", 1200), "1.200 viele"},
		{files, errfmt.Pluralf("%d file", "%d files", 12), "Dutzend"},
		{variables, errfmt.Errorf("%d in %d", 1, 2), "1 Datei in 2 Ordnern"},
		{variables, errfmt.Errorf("%d in %d", 2, 1), "2 Dateien in 1 Ordner"},
	} {
		got, _ := sprint(test.err, name, file(test.entry))
		assert.Equal(t, test.want, got, test.entry)
	}
}

func TestBadEntryCostsOnlyItself(t *testing.T) {
	bomb := `"a": "0123456789"`
	for c := 'b'; c <= 'z'; c++ {
		bomb += fmt.Sprintf(`, "%c": "%s"`, c, strings.Repeat(fmt.Sprintf("${%c}", c-1), 9))
	}
	for translation, want := range map[string]string{
		`"böse {A} {Z}"`:                         "no placeholder {Z}",
		`"böse {A} {"`:                           "not closed",
		`"böse"`:                                 "leaves out",
		`7`:                                      "wrong type",
		selectBy("Z", `"other": "{A}"`):          "to select by",
		selectBy("A", `"several": "{A}"`):        "correct its name",
		`{"msg": "${z}", "var": {` + bomb + `}}`: "over the limit",
	} {
		content := file(entry("good", `"gut"`), entry("bad {A}", translation, "%[1]d"))
		got, problems := sprint(errfmt.Errorf("bad %d", 1), name, content)
		assert.Equal(t, "bad 1", got)
		assert.Contains(t, problems, name+":3: ")
		assert.Contains(t, problems, want)
		got, _ = sprint(errfmt.New("good"), name, content)
		assert.Equal(t, "gut", got)
	}
}

func TestOutputComesLast(t *testing.T) {
	files := []string{
		"de/out.gotext.json", file(entry("first", `"aus"`), entry("second", `"aus"`)),
		"de/ui.gotext.json", file(entry("first", `"alt"`), entry("first", `"neu"`), entry("second", `""`)),
	}
	for id, want := range map[string]string{"first": "neu", "second": "aus"} {
		got, _ := sprint(errfmt.New(id), files...)
		assert.Equal(t, want, got)
	}
}

func TestFilesAsSaved(t *testing.T) {
	clean := file(entry("too big", `"zu groß"`))
	utf16, _ := unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewEncoder().String(clean)
	latin1, _ := charmap.ISO8859_1.NewEncoder().String(clean)
	for name, content := range map[string]string{
		name: "\ufeff" + clean, "DE_de/Messages.GoText.JSON": strings.ReplaceAll(clean, "\n", "\r\n"),
		"a/b/de.gotext.json": utf16, "messages.gotext.json": latin1,
	} {
		got, problems := sprint(errfmt.New("too big"), name, content)
		assert.Equal(t, "zu groß", got, name)
		assert.Empty(t, problems)
	}
}
