// Package catalogtest checks a program's locale files from a Go test, so that a
// faulty translation fails the build and never reaches a user.
package catalogtest

import (
	"io/fs"
	"testing"

	"github.com/errlingo/errlingo/internal/tool/check"
	"github.com/errlingo/errlingo/internal/tool/localedir"
)

// Check reports an error for each fault in the locale files of fsys, in any
// format and at any depth: a syntax error, a duplicate, a translation that
// would go unused, a missing plural form, or a language that lags behind its
// template. Finding no locale file is an error too. Warnings are only logged.
//
//	func TestLocales(t *testing.T) { catalogtest.Check(t, files) }
//
// It is the check of "gotext-extract check -no-source". Only the command can
// compare the files with the source code.
func Check(t testing.TB, fsys fs.FS) {
	t.Helper()
	folders, err := localedir.Read(fsys, ".")
	if err != nil {
		t.Errorf("%v", err)
	}
	for _, d := range folders {
		for _, finding := range check.Files(d) {
			t.Errorf("%v", finding.Problem)
		}
		for _, finding := range check.Warnings(d) {
			t.Logf("%s: warning: %v", finding.Position(), finding.Err)
		}
	}
}
