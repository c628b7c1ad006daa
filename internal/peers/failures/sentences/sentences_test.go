package sentences_test

import (
	"errors"
	"fmt"
	"io"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/internal/peers/failures/sentences"
	_ "github.com/errlingo/errlingo/libraries/archive"
	_ "github.com/errlingo/errlingo/libraries/compress"
	_ "github.com/errlingo/errlingo/libraries/encoding"
	_ "github.com/errlingo/errlingo/libraries/template"
	_ "github.com/errlingo/errlingo/libraries/toml"
	_ "github.com/errlingo/errlingo/libraries/xml"
	_ "github.com/errlingo/errlingo/libraries/yaml"
	"github.com/errlingo/errlingo/printer"
)

var (
	// value matches what is quoted, a path or an address, a flag, and the names that the failures use.
	value = regexp.MustCompile("\"[^\"]*\"|`[^`]*`|" + `[\w.:$]*[./][\w./-]+|\B-\w+|\b(photos|notes|current|shelf|retries|name|title|export|json|csv|true|false|tcp|Get|Post)\b`)
	// notation matches the names of formats and protocols, and what one types in them.
	notation  = regexp.MustCompile(`\b[A-Z]{3,}\b|&amp;|Base64|gzip`)
	latinWord = regexp.MustCompile(`[A-Za-z]{2,}`)
)

// readUnseen returns the texts of forty more failures, which were chosen by a
// model that had not seen the translations.
func readUnseen(t *testing.T) (failures []sentences.Failure) {
	data, err := os.ReadFile("testdata/unseen.txt")
	require.NoError(t, err)
	for line := range strings.Lines(string(data)) {
		cause, quoted, _ := strings.Cut(strings.TrimSpace(line), " | ")
		text, err := strconv.Unquote(quoted)
		require.NoError(t, err)
		failures = append(failures, sentences.Failure{Cause: cause, Err: errors.New(text)})
	}
	return failures
}

// With -v this prints each sentence, for a reader to judge.
func TestEverydayFailuresAreWhole(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("the failures are those of Linux")
	}
	dir, err := filepath.Abs("testdata")
	require.NoError(t, err)
	own := catalog.New(os.DirFS(dir))
	unseen := readUnseen(t)
	t.Chdir(t.TempDir())
	failures := append(sentences.All(), unseen...)
	require.Len(t, failures, 80)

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
