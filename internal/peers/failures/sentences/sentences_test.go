package sentences_test

import (
	"fmt"
	"io"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/internal/peers/failures/sentences"
	_ "github.com/errlingo/errlingo/libraries/archive"
	_ "github.com/errlingo/errlingo/libraries/template"
	_ "github.com/errlingo/errlingo/libraries/toml"
	_ "github.com/errlingo/errlingo/libraries/xml"
	_ "github.com/errlingo/errlingo/libraries/yaml"
	"github.com/errlingo/errlingo/printer"
)

var (
	// value matches what is quoted, a path or an address, a flag, and the names that the failures use.
	value = regexp.MustCompile("\"[^\"]*\"|`[^`]*`|" + `[\w.:$]*[./][\w./-]+|\B-\w+|\b(photos|notes|current|tcp|Get|Post)\b`)
	// notation matches the names of formats and protocols, and what one types in them.
	notation  = regexp.MustCompile(`\b[A-Z]{3,}\b|&amp;`)
	latinWord = regexp.MustCompile(`[A-Za-z]{2,}`)
)

// With -v this prints each sentence, for a reader to judge.
func TestEverydayFailuresAreWhole(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("the failures are those of Linux")
	}
	dir, err := filepath.Abs("testdata")
	require.NoError(t, err)
	own := catalog.New(os.DirFS(dir))
	t.Chdir(t.TempDir())
	failures := sentences.All()
	require.Len(t, failures, 40)

	for i, f := range failures {
		t.Logf("%d key %s | %q", i+1, f.Cause, f.Err)
		for _, lang := range []language.Tag{language.German, language.Japanese, language.Russian} {
			p := printer.New(printer.Catalog(own), printer.Language(lang))
			got := p.Sprint(f.Err)
			t.Logf("%d %s %q", i+1, lang, got)
			assert.Equal(t, got, p.Sprint(fmt.Errorf("%v", f.Err)), "as mere text")
			if lang != language.German { // in another script, English shows
				rest := notation.ReplaceAllString(value.ReplaceAllString(got, ""), "")
				assert.Empty(t, latinWord.FindAllString(rest, -1), got)
			}
		}
	}
}

// The package for text/template has an "unexpected EOF" too.
func TestALibrarysCopyOfAShippedMessageChangesNothing(t *testing.T) {
	err := &url.Error{Op: "Get", URL: "http://a", Err: io.ErrUnexpectedEOF}
	assert.Contains(t, printer.New(printer.Language(language.German)).Sprint(err), "bevor die Antwort vollständig war")
}
