package libraries_test

import (
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/internal/peers/libraries"
	"github.com/errlingo/errlingo/printer"
)

var (
	// name matches what this package calls its flags, keys and values.
	name = regexp.MustCompile(`(?i)\b(\d*zork\w*|zorkzor|tempo|tempa|piano|ratio|pausa|lento|presto|nome|luogo|modo|forte|dolce|` +
		`pairs|sizes|tags|solo|duo|trio|carta|numero|coro|aria|opera|canta|cante|firma|libraries)\b`)
	// notation matches what is written alike in every language: the names of
	// formats, character codes, and what one types in a document or a template.
	notation = regexp.MustCompile(`\b(YAML|TOML|JSON|XML|UTF|ZIP|LZW|Base32|Base64|AES|PKCS|GIF|JPEG|PNG|DEBUG|INFO|WARN|ERROR|text/plain|ID|IP|IPv6|SQL|NULL|tar|gzip|zlib|bzip2|true|false|yes|no|STRING|ffff|db8)\b|` +
		`U\+\w+|0x\w+|\\\w+|&\w+;|\{\{.*?\}\}|\b(index|len|eq)\b|\.yaml`)
	latinWord = regexp.MustCompile(`[A-Za-z]{2,}`)
)

func TestRealErrorsAreTranslatedWithNothingTyped(t *testing.T) {
	dir := t.TempDir()
	for _, args := range [][]string{{"-dir", dir, "-deps", "auto", "-lang", "ru,ja", "."}, {"check", dir}} {
		out, err := exec.Command("go", append([]string{"tool", "gotext-extract"}, args...)...).CombinedOutput()
		require.NoError(t, err, "%s", out)
	}
	filled := catalog.New(os.DirFS(dir))

	t.Chdir(t.TempDir())
	t.Setenv("ZORK", "")
	workDir, err := os.Getwd()
	require.NoError(t, err)
	failures := libraries.All()
	for _, lang := range []language.Tag{language.Russian, language.Japanese} {
		p := printer.New(printer.Catalog(filled), printer.Language(lang))
		for _, f := range failures {
			require.Error(t, f.Err, "%s: %q", f.Library, f.Input)
			english, got := f.Err.Error(), p.Sprint(f.Err)
			t.Logf("%s\n%s", english, got)

			rest := strings.NewReplacer(workDir, "", strings.ReplaceAll(workDir, `\`, `\\`), "").Replace(got)
			rest = name.ReplaceAllString(notation.ReplaceAllString(rest, ""), "")
			assert.Empty(t, latinWord.FindAllString(rest, -1), "%s: English is left in %q", f.Library, got)
			assert.Subset(t, name.FindAllString(got, -1), name.FindAllString(english, -1), "%s: %q loses a value of %q", f.Library, got, english)
			assert.Equal(t, got, p.Sprint(fmt.Errorf("%v", f.Err)), "%s: flattened", f.Library)
		}
	}
}
