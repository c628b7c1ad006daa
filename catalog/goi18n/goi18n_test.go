package goi18n_test

import (
	"errors"
	"io/fs"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/BurntSushi/toml"
	"github.com/nicksnyder/go-i18n/v2/i18n"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/catalog/goi18n"
	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/printer"
)

func sprint(c *catalog.Catalog, err error) (text, problems string) {
	p := printer.New(printer.Catalog(c), printer.Language(language.German),
		printer.OnProblem(func(problem error) { problems += problem.Error() + "\n" }))
	return p.Sprint(err), problems
}

func one(name, content string) *catalog.Catalog {
	return goi18n.New(fstest.MapFS{name: {Data: []byte(content)}})
}

const german = `
"too big" = "zu groß"
"expected '{'" = "'{' erwartet"
"%s holds %d files" = "{{.Count}} Dateien in %s"
"%s or %q" = "{{ .Arg2 }} oder {{.Arg1}}"
"use {{.Name}} in %s" = "{{.Name}} in %s verwenden"
"bad %s" = "böse {{.Name}}"
user.unknown = "{{.User}} unbekannt"
indexed = '{{index . "User"}}'
unparsed = "{{.User"
["%d cat"]
one = "eine Katze"
other = "{{.PluralCount}} Katzen"
["%d dogs"]
other = "%d Hunde"
few = "nie"
[cats]
one = "eine Katze für <<.User>>"
other = "<<.Count>> Katzen für <<.User>>"
leftDelim = "<<"
rightDelim = ">>"
[dogs]
other = "{{.PluralCount}} Hunde"
`

func named(err error, name string, attrs ...any) error {
	notes := []errfmt.Note{errfmt.Name(name)}
	for i := 0; i < len(attrs); i += 2 {
		notes = append(notes, errfmt.Attr(attrs[i].(string), attrs[i+1]))
	}
	return errfmt.With(err, notes...)
}

func TestFilesAndBundleAgree(t *testing.T) {
	bundle := i18n.NewBundle(language.English)
	bundle.RegisterUnmarshalFunc("toml", toml.Unmarshal)
	bundle.MustParseMessageFileBytes([]byte(german), "active.de.toml")
	bundle.MustAddMessages(language.English, &i18n.Message{ID: "english", Other: "default language"})
	source := errfmt.New("source")
	for _, test := range []struct {
		err           error
		want, problem string
	}{
		{err: errfmt.New("too big"), want: "zu groß"},
		{err: errors.New("too big"), want: "zu groß"},
		{err: errfmt.New("expected '{'"), want: "'{' erwartet"},
		{err: errfmt.Errorf("%s holds %d files", "{{.Count}}", 2), want: "2 Dateien in {{.Count}}"},
		{err: errfmt.Errorf("%s or %q", "a", "b"), want: `"b" oder a`},
		{err: errfmt.Errorf("use {{.Name}} in %s", "a"), want: "{{.Name}} in a verwenden"},
		{err: errfmt.Errorf("bad %s", "a"), want: "bad a"},
		{err: errfmt.Pluralf("%d cat", "%d cats", 1), want: "eine Katze"},
		{err: errfmt.Pluralf("%d cat", "%d cats", 1200), want: "1.200 Katzen"},
		{err: errfmt.Errorf("%d dogs", 1), want: "1 Hunde"},
		{err: errfmt.New("english"), want: "english"},
		{err: named(source, "english"), want: "source"},
		{err: named(source, "user.unknown", "User", "{{.X}} %s"), want: "{{.X}} %s unbekannt"},
		{err: named(errfmt.Errorf("who: %w", errfmt.New("too big")), "user.unknown", "User", "u"), want: "u unbekannt: zu groß"},
		{err: named(source, "user.unknown"), want: "source", problem: `"User"`},
		{err: errfmt.With(errfmt.Errorf("x: %w", named(source, "user.unknown")), errfmt.Attr("User", "u")), want: "x: u unbekannt"},
		{err: named(source, "user.unknown", "User", nil), want: "source", problem: `"User"`},
		{err: named(source, "indexed"), want: "source", problem: "<no value>"},
		{err: named(source, "unparsed"), want: "source", problem: "unclosed action"},
		{err: named(errfmt.Errorf("%d", errfmt.Count(1)), "cats", "User", "u"), want: "eine Katze für u"},
		{err: named(source, "cats", "User", "u", "Count", uint8(1)), want: "eine Katze für u"},
		{err: named(source, "cats", "User", "u", "PluralCount", 1.5), want: "1.5 Katzen für u"},
		{err: named(source, "dogs", "Count", 1), want: "1 Hunde"},
	} {
		for _, c := range []*catalog.Catalog{one("active.de.toml", german), goi18n.FromBundle(bundle)} {
			got, problems := sprint(c, test.err)
			assert.Equal(t, test.want, got)
			assert.Contains(t, problems, test.problem)
		}
	}
	text, err := i18n.NewLocalizer(bundle, "de").Localize(&i18n.LocalizeConfig{MessageID: "user.unknown", TemplateData: map[string]any{"User": "u"}})
	require.NoError(t, err)
	assert.Equal(t, "u unbekannt", text, "the bundle still works")
}

func TestNilBundle(t *testing.T) {
	got, problems := sprint(goi18n.FromBundle(nil), fs.ErrNotExist)
	assert.NotEmpty(t, got)
	assert.Contains(t, problems, "no bundle")
}

func TestFilesAsSaved(t *testing.T) {
	for ext, clean := range map[string]string{
		".toml": "# note\n[a.b]\nother = \"zu groß\"\n",
		".json": "{\n\"a\": {\"b\": \"zu groß\"}\n}",
		".yaml": "a:\n  b: zu groß\n",
		".yml":  "- id: a.b\n  translation: zu groß",
	} {
		utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(clean)
		latin1, _ := charmap.ISO8859_1.NewEncoder().String(clean)
		for stem, content := range map[string]string{
			"de": "\ufeff" + clean, "Active.DE_de": strings.ReplaceAll(clean, "\n", "\r\n"), "i18n/de-de": utf16, "de/app": latin1,
		} {
			got, problems := sprint(one(stem+ext, content), named(errfmt.New("x"), "a.b"))
			assert.Equal(t, "zu groß", got, stem+ext)
			assert.Empty(t, problems)
		}
	}
}

func TestWhatIsNotPrinted(t *testing.T) {
	for name, content := range map[string]string{
		"translate.de.toml": `"too big" = "zu groß"`,
		"active.de.toml":    "['too big']\nother = ''\ndescription = \"errlingo: Go format\\nstate: fuzzy\\nunused other: zu groß\"",
	} {
		got, _ := sprint(one(name, content), named(errfmt.New("too big"), "too big"))
		assert.Equal(t, "too big", got)
	}
}

func TestTemplatesAreBounded(t *testing.T) {
	run := func(template string) (text, problems string) {
		return sprint(one("de.toml", "big = '"+template+"'"), named(errfmt.New("source"), "big", "List", []string{"a", "b"}))
	}
	for _, template := range []string{
		`{{range 1000000000000}}{{end}}`,
		`{{range 1000000000000}}{{continue}}{{end}}`,
		`{{if false}}{{else}}{{with 1}}{{range 9999}}{{range 9999}}{{end}}{{end}}{{end}}{{end}}`,
		`{{range 9999}}` + strings.Repeat("x", 200) + `{{end}}`,
		`{{define "f"}}{{if .}}{{template "f" slice . 1}}{{template "f" slice . 1}}{{end}}{{end}}{{template "f" printf "%60d" 1}}`,
		`{{$x := "x"}}{{range 60}}{{$x = print $x $x}}{{end}}`,
		`{{$x := "x"}}{{range 60}}{{$x = printf "%s%s" $x $x}}{{end}}`,
	} {
		text, problems := run(template)
		assert.Equal(t, "source", text, template)
		assert.Contains(t, problems, "over the limit of 10000 steps or 1 MiB", template)
	}
	text, problems := run(`{{range $i, $s := .List}}{{if $i}}, {{end}}{{printf "%q" $s}}{{end}}`)
	assert.Equal(t, `"a", "b"`, text)
	assert.Empty(t, problems)
}
