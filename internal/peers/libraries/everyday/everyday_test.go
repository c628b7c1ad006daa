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

// knownMisses are the Latin words that are left: an example to type, a type with
// no name, and the Japanese for an identifier.
var knownMisses = map[language.Tag][]string{
	language.Russian:  {"https", "struct", "int"},
	language.Japanese: {"https", "struct", "int", "ID"},
}

func TestNoEnglishIsLeft(t *testing.T) {
	dir := t.TempDir()
	out, err := exec.Command("go", "tool", "gotext-extract", "-dir", dir, "-deps", "auto", "-lang", "ru,ja", ".").CombinedOutput()
	require.NoError(t, err, "%s", out)

	t.Chdir(t.TempDir())
	workDir, err := os.Getwd()
	require.NoError(t, err)
	failures := everyday.All()
	for _, lang := range []language.Tag{language.Russian, language.Japanese} {
		p := printer.New(printer.Catalog(catalog.New(os.DirFS(dir))), printer.Language(lang))
		var left []string
		for i, f := range failures {
			require.Error(t, f.Err, "failure %d", i)
			got := p.Sprint(f.Err)
			rest := notation.ReplaceAllString(strings.ReplaceAll(got, workDir, ""), "")
			for _, value := range f.Values {
				assert.Equal(t, strings.Contains(f.Err.Error(), value), strings.Contains(got, value), "%q in %q", value, got)
				rest = strings.ReplaceAll(rest, value, "")
			}
			english := latinWord.FindAllString(rest, -1)
			left = append(left, english...)
			t.Logf("%q\n%q %q", f.Err, got, english)
		}
		assert.Equal(t, knownMisses[lang], left, lang)
	}
}
