package failures_test

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"

	pkgerrors "github.com/pkg/errors"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/internal/peers/failures"
	"github.com/errlingo/errlingo/internal/peers/failures/own"
	"github.com/errlingo/errlingo/printer"
)

// The pseudo-locale has no unaccented letter, so any that is no value is English.
var english = regexp.MustCompile(`[A-Za-z]{2,}`)

// pseudoPrinter extracts with the given arguments, and returns a printer for the pseudo-translation.
func pseudoPrinter(t *testing.T, args ...string) *printer.Printer {
	dir := t.TempDir()
	for _, args := range [][]string{append([]string{"-dir", dir}, args...), {"pseudo", "-dir", dir}} {
		out, err := exec.Command("go", append([]string{"tool", "gotext-extract"}, args...)...).CombinedOutput()
		require.NoError(t, err, "%s", out)
	}
	return printer.New(printer.Catalog(catalog.New(os.DirFS(dir))), printer.Language(language.MustParse("en-XA")))
}

var digits = regexp.MustCompile(`\b\d+\b`)

// englishLeft returns the words of f that p does not translate. It fails the test if a value has changed.
func englishLeft(t *testing.T, p *printer.Printer, f failures.Failure) []string {
	t.Helper()
	require.Error(t, f.Err)
	source, got := f.Err.Error(), p.Sprint(f.Err)
	left := got
	for _, value := range f.Values {
		assert.Equal(t, strings.Contains(source, value), strings.Contains(got, value), "%q was changed in %s", value, got)
		left = strings.ReplaceAll(left, value, "")
	}
	assert.Subset(t, digits.FindAllString(got, -1), digits.FindAllString(source, -1), "a number was changed in %s", got)
	return english.FindAllString(left, -1)
}

func TestRealFailures(t *testing.T) {
	for _, deps := range []string{"all", "auto"} {
		t.Run(deps, func(t *testing.T) {
			p := pseudoPrinter(t, "-deps", deps, ".")
			t.Chdir(t.TempDir())
			assertAreWhole(t, p, failures.All())
			for _, f := range failures.Indirect() {
				assert.Empty(t, englishLeft(t, p, f), "in %s", p.Sprint(f.Err))
			}
		})
	}
}

func assertAreWhole(t *testing.T, p *printer.Printer, all []failures.Failure) {
	texts := map[string]bool{}
	for _, f := range all {
		assert.Empty(t, englishLeft(t, p, f), "in %s", p.Sprint(f.Err))
		require.False(t, texts[f.Err.Error()], "twice: %s", f.Err)
		texts[f.Err.Error()] = true
	}
	assert.GreaterOrEqual(t, len(all), 50)
}

func TestOtherLibrariesConstructorsNeedNoFlag(t *testing.T) {
	p := pseudoPrinter(t, "./own")
	const name = "the disk is full" // which is a message too
	for _, err := range slices.Concat(own.Named(name), own.Plain()) {
		f := failures.Failure{Err: err, Values: []string{strconv.Quote(name), "NotFound"}}
		assert.Empty(t, englishLeft(t, p, f), "in %s", p.Sprint(err))
	}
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
