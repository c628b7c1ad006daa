package convert_test

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"
	"pgregory.net/rapid"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/catalog/goi18n"
	"github.com/errlingo/errlingo/catalog/gotext"
	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/testkit/seeded"
	"github.com/errlingo/errlingo/internal/tool/check"
	"github.com/errlingo/errlingo/internal/tool/convert"
	"github.com/errlingo/errlingo/internal/tool/fileformat"
	"github.com/errlingo/errlingo/internal/tool/localedir"
	"github.com/errlingo/errlingo/printer"
)

// Some of these are taken for languages only if the file says so, and some are words too.
var languages = []string{"de", "pt-AO", "sr-Latn", "zh-Hant-HK", "es-419", "ca-valencia", "pam", "ady", "pnb", "pam-US", "fil", "so", "nan"}

var catalogs = map[string]func(fs.FS) *catalog.Catalog{"po": catalog.New, "mo": catalog.New, "gotext": gotext.New, "go-i18n": goi18n.New}

func TestWhatIsWrittenIsRead(t *testing.T) {
	root := t.TempDir()
	seeded.Check(t, 100, func(t *rapid.T) {
		lang := language.MustParse(rapid.SampledFrom(languages).Draw(t, "language"))
		context := rapid.SampledFrom([]string{"", "book", "a|b", "two\nlines"}).Draw(t, "context")
		translation := rapid.SampledFrom([]string{"Z %s [y/N]", "other:\u00a0\"%s\" [y/N]", "\u00a0'%s' （y/N）"}).Draw(t, "translation")
		dir, err := os.MkdirTemp(root, "")
		require.NoError(t, err)
		from := filepath.Join(dir, lang.String()+".po")
		text := fmt.Sprintf("msgid \"\"\nmsgstr \"Language: %s\\n\"\n\nmsgctxt %q\nmsgid \"drop %%s? [y/N]\"\nmsgstr \"%s\"\n", lang, context, strings.ReplaceAll(translation, `"`, `\"`))
		require.NoError(t, os.WriteFile(from, []byte(text), 0o666))

		for step := range 2 {
			folder := filepath.Join(dir, fmt.Sprint(step))
			o := convert.Options{From: from, To: folder}
			if extension := rapid.SampledFrom([]string{"", "", ".yaml", ".json", ".mo"}).Draw(t, "extension"); extension != "" {
				o.To = filepath.Join(folder, rapid.SampledFrom([]string{lang.String(), "messages"}).Draw(t, "name")+extension)
				o.Format = convert.FormatOf(o.To)
			} else {
				o.Format, _ = fileformat.ByName(rapid.SampledFrom(fileformat.Names()).Draw(t, "format"))
			}
			_, _, err = convert.Run(o)
			require.NoError(t, err)

			folders, err := localedir.OpenAll(o.To)
			require.NoError(t, err)
			require.Empty(t, append(check.Files(folders[0]), check.Warnings(folders[0])...))
			require.Equal(t, lang, folders[0].Files[0].Language())
			p := printer.New(printer.Catalog(catalogs[o.Format.Name](os.DirFS(folder))), printer.Language(lang))
			require.Equal(t, fmt.Sprintf(translation, "a"), p.Sprint(errfmt.Context(context).Errorf("drop %s? [y/N]", "a")))
			from = folder
		}
	})
}
