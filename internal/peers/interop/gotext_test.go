package interop

import (
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/collate"
	"golang.org/x/text/feature/plural"
	"golang.org/x/text/language"
	"golang.org/x/text/message"
	"golang.org/x/text/message/catalog"
	"golang.org/x/text/message/pipeline"

	"github.com/errlingo/errlingo/catalog/gotext"
	"github.com/errlingo/errlingo/internal/testkit/corpus"
	"github.com/errlingo/errlingo/printer"
)

// assemble does with a Text what the generator does, which keeps its own way to itself.
func assemble(m *pipeline.Message, text pipeline.Text) (catalog.Message, error) {
	if text.Select == nil {
		msg, err := m.Substitute(text.Msg)
		return catalog.String(msg), err
	}
	names := slices.Collect(maps.Keys(text.Select.Cases))
	collate.New(language.Und, collate.Numeric).SortStrings(names)
	if i := slices.Index(names, "other"); i >= 0 {
		names = append(slices.Delete(names, i, i+1), "other")
	}
	var cases []any
	for _, name := range names {
		inner, err := assemble(m, text.Select.Cases[name])
		if err != nil {
			return nil, err
		}
		cases = append(cases, name, inner)
	}
	arg := m.Placeholder(text.Select.Arg)
	return plural.Selectf(arg.ArgNum, arg.String, cases...), nil
}

// sampleArgs returns arguments for m, with n for each integer.
func sampleArgs(m *pipeline.Message, n int) (args []any) {
	for _, p := range m.Placeholders {
		args = append(args, make([]any, max(p.ArgNum-len(args), 0))...)
		switch p.String[len(p.String)-1] {
		case 'd', 'x':
			args[p.ArgNum-1] = n
		case 'p':
			args[p.ArgNum-1] = &counts
		case 'f':
			args[p.ArgNum-1] = 2.5
		default:
			args[p.ArgNum-1] = fmt.Sprint("value", p.ArgNum)
		}
	}
	return args
}

var counts = []int{0, 1, 2, 3, 5, 11, 21, 22, 100, 101}

// compareWithXText returns how many entries print as in x/text, and how many
// are refused because x/text refuses them too or would lose a value.
func compareWithXText(t *testing.T, data []byte) (same, refused int) {
	var file pipeline.Messages
	require.NoError(t, json.Unmarshal(data, &file))
	fsys := fstest.MapFS{file.Language.String() + "/messages.gotext.json": {Data: data}}
	ours := printer.New(printer.Catalog(gotext.New(fsys)), printer.Language(file.Language), printer.LocalizeIntegers())
	index := regexp.MustCompile(`\[\d+\]`)
	for _, m := range file.Messages {
		if m.Translation.IsEmpty() {
			continue
		}
		m.Message.Msg = strings.ReplaceAll(m.Message.Msg, "%", "%%")
		key, err := m.Substitute(m.Message.Msg)
		require.NoError(t, err)
		builder := catalog.NewBuilder()
		compiled, err := assemble(&m, m.Translation)
		if err == nil {
			err = builder.Set(file.Language, key, compiled)
		}
		theirs := message.NewPrinter(file.Language, message.Catalog(builder))
		keys := []string{key}
		if bare := index.ReplaceAllString(key, ""); fmt.Sprintf(bare, sampleArgs(&m, 7)...) == fmt.Sprintf(key, sampleArgs(&m, 7)...) {
			keys = append(keys, bare)
		}
		sound := err == nil
		for _, n := range counts {
			args := sampleArgs(&m, n)
			want := theirs.Sprintf(key, args...)
			if err != nil || losesAValue(fmt.Sprintf(key, args...), want) {
				want, sound = fmt.Sprintf(key, args...), false
			}
			for _, key := range keys {
				got := ours.Sprintf(key, args...)
				assert.Equal(t, want, got, "%q with %d", key, n)
				assert.NotContains(t, got, "%!")
			}
		}
		if sound {
			same++
		} else {
			refused++
		}
	}
	return same, refused
}

func losesAValue(source, translation string) bool {
	values := regexp.MustCompile(`value\d`).FindAllString(source, -1)
	return strings.Contains(translation, "%!") ||
		slices.ContainsFunc(values, func(v string) bool { return !strings.Contains(translation, v) })
}

func TestCorpusPrintsAsInXText(t *testing.T) {
	for _, path := range corpus.Files(t, ".json") {
		if !strings.HasSuffix(path, ".gotext.json") {
			continue
		}
		name, _ := filepath.Rel(corpus.Dir(t), path)
		t.Run(name, func(t *testing.T) {
			data, err := os.ReadFile(path)
			require.NoError(t, err)
			same, refused := compareWithXText(t, data)
			t.Logf("%d the same, %d refused", same, refused)
			assert.Greater(t, same, refused)
		})
	}
}

func TestCasesAreTriedInTheOrderOfXText(t *testing.T) {
	same, _ := compareWithXText(t, []byte(`{"language": "ru", "messages": [{"id": "{N} files", "message": "{N} files",
		"placeholders": [{"id": "N", "string": "%[1]d", "argNum": 1}],
		"translation": {"select": {"feature": "plural", "arg": "N", "cases": {
			"other": "a", "one": "b", "few": "c", "=2": "d", "=21": "e", "<11": "f", "<3": "g", "=100": "h"}}}}]}`))
	assert.Equal(t, 1, same)
}

func TestGeneratorCompilesWhatWeWrite(t *testing.T) {
	forEachProject(t, "gotext", func(t *testing.T, dir string) {
		data, err := os.ReadFile(filepath.Join(dir, "extracted.gotext.json"))
		require.NoError(t, err)
		state := pipeline.State{Config: pipeline.Config{Dir: dir, SourceLanguage: language.English}}
		require.NoError(t, json.Unmarshal(data, &state.Extracted))
		require.NoError(t, state.Import())
		require.Len(t, state.Translations, 2)

		// With the placeholders of the file itself, since a translation may bring in a brace.
		file := state.Translations[slices.IndexFunc(state.Translations, func(m pipeline.Messages) bool { return m.Language != language.English })]
		state.Extracted.Messages = file.Messages
		require.NoError(t, state.Merge())
		var code strings.Builder
		require.NoError(t, state.WriteGen(&code, "main"))
		assert.Contains(t, code.String(), strings.ReplaceAll(file.Language.String(), "-", "_")+"Data")
	})
}

func TestGotextCommandUsesOurTranslations(t *testing.T) {
	root, err := filepath.Abs(filepath.Join("testdata", "program"))
	require.NoError(t, err)
	dir := writeProject(t, "gotext", decodePO(t, "fr.po", []byte(french)))
	generated := filepath.Join(t.TempDir(), "catalog.go")
	t.Chdir(root)
	run(t, "go", "run", "golang.org/x/text/cmd/gotext", "-srclang=en", "-dir="+dir, "generate", "-out="+generated, ".")

	overlay, err := json.Marshal(map[string]any{"Replace": map[string]string{filepath.Join(root, "catalog.go"): generated}})
	require.NoError(t, err)
	overlayPath := filepath.Join(t.TempDir(), "overlay.json")
	require.NoError(t, os.WriteFile(overlayPath, overlay, 0o666))
	assert.Equal(t, "b.txt vient de a.txt, à 50 %\nun fichier|2 fichiers|cannot stop|", run(t, "go", "run", "-overlay="+overlayPath, "."))
}
