// Package locales holds the translations that ship with errlingo: its own
// words, and the errors of the standard library, cobra and pflag. A printer
// uses them after the program's own catalogs, with no setup.
//
// The languages are ar, de, es, fr, it, ja, ko, nl, pl, pt-BR, ru, tr, uk,
// zh-Hans and zh-Hant. All are model-translated. To correct one, edit its PO
// file in this folder and run go generate.
package locales

import (
	"io/fs"

	"github.com/errlingo/errlingo/internal/translate/shipped"
)

//go:generate go test -run IsCurrent|AreCurrent -update

// FS returns the shipped files, one <language>.po each and messages.pot,
// without their notes for translators.
func FS() fs.FS { return shipped.FS{} }
