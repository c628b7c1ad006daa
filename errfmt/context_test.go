package errfmt_test

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"testing"
	"testing/fstest"

	"github.com/nicksnyder/go-i18n/v2/i18n"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/catalog/goi18n"
	"github.com/errlingo/errlingo/catalog/gotext"
	"github.com/errlingo/errlingo/catalog/xtext"
	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/errfmt/errjson"
	"github.com/errlingo/errlingo/internal/tool/convert"
	"github.com/errlingo/errlingo/printer"
)

const book, page errfmt.Context = "book", "page"

const frenchInContexts = `msgid ""
msgstr "Plural-Forms: nplurals=2; plural=(n > 1);\n"

msgid "not found"
msgstr "introuvable"

msgctxt "book"
msgid "not found"
msgstr "non trouvé"

msgctxt "page"
msgid "not found"
msgstr "non trouvée"

msgctxt "page"
msgid "%s is torn: %w"
msgstr "%s est déchirée : %w"

#. %[1]d: n (int)
msgctxt "page"
msgid "%d is lost"
msgid_plural "%d are lost"
msgstr[0] "%d est perdue"
msgstr[1] "%d sont perdues"
`

var inContexts = []struct {
	err    error
	french string
}{
	{errfmt.New("not found"), "introuvable"},
	{errfmt.Context("").New("not found"), "introuvable"},
	{book.New("not found"), "non trouvé"},
	{page.Errorf("not found"), "non trouvée"},
	{errfmt.Context("shelf").New("not found"), "not found"},
	{page.Errorf("%s is torn: %w", "A4", book.New("not found")), "A4 est déchirée : non trouvé"},
	{errfmt.Errorf("%s is torn: %w", "A4", book.New("not found")), "A4 is torn: non trouvé"},
	{fmt.Errorf("A4: %w", page.New("not found")), "A4: non trouvée"},
	{page.Pluralf("%d is lost", "%d are lost", 1), "1 est perdue"},
	{page.Pluralf("%d is lost", "%d are lost", 3), "3 sont perdues"},
	{book.Pluralf("%d is lost", "%d are lost", 3), "3 are lost"},
}

func frenchPrinter(c *catalog.Catalog) *printer.Printer {
	return printer.New(printer.Catalog(c), printer.Language(language.French))
}

func catalogOf(po string) *catalog.Catalog {
	return catalog.New(fstest.MapFS{"fr.po": {Data: []byte(po)}})
}

// convertedTo returns a folder with frenchInContexts in the file format of name.
func convertedTo(t *testing.T, name string) fs.FS {
	from, to := filepath.Join(t.TempDir(), "fr.po"), filepath.Join(t.TempDir(), name)
	require.NoError(t, os.WriteFile(from, []byte(frenchInContexts), 0o666))
	_, _, err := convert.Run(convert.Options{From: from, To: to, Format: convert.FormatOf(to)})
	require.NoError(t, err)
	return os.DirFS(filepath.Dir(to))
}

func TestContextsInEveryKindOfCatalog(t *testing.T) {
	bundle := i18n.NewBundle(language.English)
	_, err := bundle.LoadMessageFileFS(convertedTo(t, "fr.json"), "fr.json")
	require.NoError(t, err)
	const undescribed = `{
		"not found": "introuvable", "book|not found": "non trouvé", "page|not found": "non trouvée",
		"page|%s is torn: %w": "%s est déchirée : %w",
		"page|%d is lost": {"one": "%d est perdue", "other": "{{.Count}} sont perdues"}}`

	for name, c := range map[string]*catalog.Catalog{
		"PO":                      catalogOf(frenchInContexts),
		"MO":                      catalog.New(convertedTo(t, "fr.mo")),
		"gotext":                  gotext.New(convertedTo(t, "fr.gotext.json")),
		"go-i18n JSON":            goi18n.New(convertedTo(t, "fr.json")),
		"go-i18n TOML":            goi18n.New(convertedTo(t, "fr.toml")),
		"go-i18n YAML":            goi18n.New(convertedTo(t, "fr.yaml")),
		"go-i18n, no description": goi18n.New(fstest.MapFS{"fr.json": {Data: []byte(undescribed)}}),
		"go-i18n bundle":          goi18n.FromBundle(bundle),
		"x/text":                  xtext.New(xtext.Export(catalogOf(frenchInContexts))),
	} {
		for _, message := range inContexts {
			assert.Equal(t, message.french, frenchPrinter(c).Sprint(message.err), name)
		}
	}
}

func TestAContextIsSentAsJSON(t *testing.T) {
	for _, message := range inContexts {
		data, err := errjson.Codec{}.Marshal(message.err)
		require.NoError(t, err)
		decoded, err := errjson.Codec{}.Unmarshal(data)
		require.NoError(t, err)
		assert.Equal(t, message.french, frenchPrinter(catalogOf(frenchInContexts)).Sprint(decoded))
	}
}

func TestAContextChangesNothingInEnglish(t *testing.T) {
	err := book.Errorf("cannot lend %q: %w", "Emma", fs.ErrNotExist)
	assert.EqualError(t, err, `cannot lend "Emma": file does not exist`)
	assert.ErrorIs(t, err, fs.ErrNotExist)
	assert.EqualError(t, book.New("100% lent"), "100% lent")
	for _, err := range []error{err, book.New("lent"), book.Pluralf("%d copy", "%d copies", 2)} {
		assert.Contains(t, fmt.Sprintf("%+v", err), "context_test.go:")
	}
}

func TestConstantsAreFilledInWithinTheContext(t *testing.T) {
	p := frenchPrinter(catalogOf(`#. %[1]s: state (string), a fixed text
msgctxt "page"
msgid "it is %s"
msgstr "elle est %s"

msgid "it is lost"
msgstr "il est perdu"

msgctxt "page"
msgid "it is lost"
msgstr "elle est perdue"
`))
	assert.Equal(t, "elle est perdue", p.Sprint(page.Errorf("it is %s", "lost")))
}

func TestAMissingTranslationInAContextIsReported(t *testing.T) {
	for _, c := range []*catalog.Catalog{catalogOf(frenchInContexts), gotext.New(convertedTo(t, "fr.gotext.json"))} {
		var problems []error
		note := printer.OnProblem(func(problem error) { problems = append(problems, problem) })
		p := printer.New(printer.Catalog(c), printer.Language(language.French), note)
		assert.Equal(t, "not found", p.Sprint(errfmt.Context("shelf").New("not found")))
		require.Len(t, problems, 1)
		assert.ErrorIs(t, problems[0], printer.ErrUntranslated)
	}
}
