package failures_test

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"

	pkgerrors "github.com/pkg/errors"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/internal/peers/failures"
	"github.com/errlingo/errlingo/printer"
)

// The pseudo-locale has no unaccented letter, so any that is no value is English.
var english = regexp.MustCompile(`[A-Za-z]{2,}`)

func TestNineInTenRealFailuresAreTranslated(t *testing.T) {
	dir := t.TempDir()
	for _, args := range [][]string{{"-dir", dir, "-deps", "all", "."}, {"pseudo", "-dir", dir}} {
		out, err := exec.Command("go", append([]string{"tool", "gotext-extract"}, args...)...).CombinedOutput()
		require.NoError(t, err, "%s", out)
	}
	p := printer.New(printer.Catalog(catalog.New(os.DirFS(dir))), printer.Language(language.MustParse("en-XA")))

	t.Chdir(t.TempDir())
	texts, translated := map[string]bool{}, 0
	for i, f := range failures.All() {
		require.Error(t, f.Err, "failure %d", i)
		source, got := f.Err.Error(), p.Sprint(f.Err)
		require.False(t, texts[source], "twice: %s", source)
		texts[source] = true

		left := got
		for _, value := range f.Values {
			assert.Equal(t, strings.Contains(source, value), strings.Contains(got, value), "%q was changed in %s", value, got)
			left = strings.ReplaceAll(left, value, "")
		}
		digits := regexp.MustCompile(`\b\d+\b`)
		assert.Subset(t, digits.FindAllString(got, -1), digits.FindAllString(source, -1), "a number was changed in %s", got)
		if words := english.FindAllString(left, -1); words == nil {
			translated++
		} else {
			t.Logf("English is left: %q in %q", words, source)
		}
	}
	t.Logf("%d of %d failures have no English left", translated, len(texts))
	assert.GreaterOrEqual(t, len(texts), 50)
	assert.GreaterOrEqual(t, 10*translated, 9*len(texts))
}

func TestPkgErrors(t *testing.T) {
	p := printer.New(printer.Language(language.German), printer.Catalog(catalog.New(fstest.MapFS{"de.po": {Data: []byte(`
msgid "saving %s: %w"
msgstr "Speichern von %s: %w"

msgid "syncing"
msgstr "Abgleich"

msgid "disk full"
msgstr "Platte voll"
`)}})))
	err := pkgerrors.Wrapf(pkgerrors.WithMessage(pkgerrors.WithStack(errors.New("disk full")), "syncing"), "saving %s", "syncing")
	assert.Equal(t, "top: Speichern von syncing: Abgleich: Platte voll", p.Sprint(fmt.Errorf("top: %w", err)))
}
