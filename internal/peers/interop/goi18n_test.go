package interop

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/BurntSushi/toml"
	"github.com/nicksnyder/go-i18n/v2/i18n"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.yaml.in/yaml/v3"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/catalog/goi18n"
	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	goi18nfile "github.com/errlingo/errlingo/internal/catfile/goi18n"
	"github.com/errlingo/errlingo/internal/locale"
	"github.com/errlingo/errlingo/internal/testkit/corpus"
	"github.com/errlingo/errlingo/printer"
)

func TestCorpusPrintsAsInGoI18n(t *testing.T) {
	field := regexp.MustCompile(`\{\{ *\.(\w+)`)
	for _, path := range corpus.Files(t, ".json", ".toml", ".yaml") {
		if !goi18nfile.IsFile(filepath.ToSlash(path)) {
			continue
		}
		name, _ := filepath.Rel(corpus.Dir(t), path)
		t.Run(name, func(t *testing.T) {
			data, err := os.ReadFile(path)
			require.NoError(t, err)
			lang, _ := locale.OfFile(filepath.Base(path))
			bundle := i18n.NewBundle(lang)
			bundle.RegisterUnmarshalFunc("toml", toml.Unmarshal)
			bundle.RegisterUnmarshalFunc("yaml", yaml.Unmarshal)
			file, err := bundle.ParseMessageFileBytes(data, path)
			require.NoError(t, err)
			require.NotEmpty(t, file.Messages)
			theirs := i18n.NewLocalizer(bundle, lang.String())
			for _, c := range []*catalog.Catalog{goi18n.New(fstest.MapFS{filepath.Base(path): {Data: data}}), goi18n.FromBundle(bundle)} {
				ours := printer.New(printer.Catalog(c), printer.Language(lang))
				for _, m := range file.Messages {
					for _, n := range counts {
						info := map[string]any{}
						for _, match := range field.FindAllStringSubmatch(m.Zero+m.One+m.Two+m.Few+m.Many+m.Other, -1) {
							info[match[1]] = "<" + match[1] + ">"
						}
						info["PluralCount"] = n
						notes := []errfmt.Note{errfmt.Name(m.ID)}
						for key, value := range info {
							notes = append(notes, errfmt.Attr(key, value))
						}
						want, _ := theirs.Localize(&i18n.LocalizeConfig{MessageID: m.ID, TemplateData: info, PluralCount: n})
						if want == "" {
							want = "source"
						}
						got := ours.Sprint(errfmt.With(errfmt.New("source"), notes...))
						assert.Equal(t, want, got, "%s with %d", m.ID, n)
						assert.NotContains(t, got, "%!")
					}
				}
			}
			t.Logf("%d messages", len(file.Messages))
		})
	}
}

func TestMergeAcceptsWhatWeWrite(t *testing.T) {
	tool := filepath.Join(t.TempDir(), "goi18n.exe")
	run(t, "go", "build", "-o", tool, "github.com/nicksnyder/go-i18n/v2/goi18n")
	forEachProject(t, "go-i18n", func(t *testing.T, dir string) {
		paths, err := filepath.Glob(filepath.Join(dir, "*"))
		require.NoError(t, err)
		for _, syntax := range []string{"toml", "json", "yaml"} {
			out := t.TempDir()
			run(t, tool, append([]string{"merge", "-outdir", out, "-format", syntax}, paths...)...)
			for _, path := range paths {
				before, after := decodeI18n(t, path), decodeI18n(t, filepath.Join(out, strings.TrimSuffix(filepath.Base(path), "toml")+syntax))
				assert.Equal(t, before.Settings, after.Settings)
				assert.Equal(t, liveForms(before), liveForms(after))
			}
		}
	})
}

func decodeI18n(t *testing.T, path string) *catfile.File {
	data, err := os.ReadFile(path)
	require.NoError(t, err)
	lang, _ := locale.OfFile(filepath.Base(path))
	f, problems := goi18nfile.Decode(path, lang, data)
	require.Empty(t, problems)
	return f
}

// liveForms returns the catch-all form of each translation. "goi18n merge"
// drops the categories that a language does not have.
func liveForms(f *catfile.File) map[catfile.Key]string {
	forms := map[catfile.Key]string{}
	for _, m := range f.Messages {
		if m.IsLive() {
			forms[m.Key] = m.Forms[len(m.Forms)-1].Text
		}
	}
	return forms
}
