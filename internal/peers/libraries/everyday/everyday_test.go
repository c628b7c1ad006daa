package everyday_test

import (
	"os"
	"os/exec"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/internal/peers/libraries/everyday"
	"github.com/errlingo/errlingo/printer"
)

var (
	// notation matches the names of formats, and what one types in them.
	notation  = regexp.MustCompile(`\b(YAML|TOML|JSON|XML|ZIP|Base64|IP|URL|tar|gzip|zlib|bzip2|true|false|db8)\b|U\+\w+|&amp;`)
	latinWord = regexp.MustCompile(`[A-Za-z]{2,}`)
)

func TestNineInTenHaveNoEnglishLeft(t *testing.T) {
	dir := t.TempDir()
	out, err := exec.Command("go", "tool", "gotext-extract", "-dir", dir, "-deps", "auto", "-lang", "ru,ja", ".").CombinedOutput()
	require.NoError(t, err, "%s", out)

	t.Chdir(t.TempDir())
	workDir, err := os.Getwd()
	require.NoError(t, err)
	failures := everyday.All()
	for _, lang := range []language.Tag{language.Russian, language.Japanese} {
		p := printer.New(printer.Catalog(catalog.New(os.DirFS(dir))), printer.Language(lang))
		whole := 0
		for i, f := range failures {
			require.Error(t, f.Err, "failure %d", i)
			got := p.Sprint(f.Err)
			rest := notation.ReplaceAllString(strings.ReplaceAll(got, workDir, ""), "")
			for _, value := range f.Values {
				assert.Equal(t, strings.Contains(f.Err.Error(), value), strings.Contains(got, value), "%q in %q", value, got)
				rest = strings.ReplaceAll(rest, value, "")
			}
			english := latinWord.FindAllString(rest, -1)
			if english == nil {
				whole++
			}
			t.Logf("%q\n%q %q", f.Err, got, english)
		}
		t.Logf("%v: %d of %d have no English left", lang, whole, len(failures))
		assert.GreaterOrEqual(t, 10*whole, 9*len(failures))
	}
}
