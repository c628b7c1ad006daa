// Package catalog finds the translations of messages.
//
// A [Catalog] is made of gettext PO and MO files with [New], of those that are
// installed on the machine with [Domain], or of other sources with the
// subpackages gotext, goi18n and xtext.
// Hand it to [github.com/errlingo/errlingo/printer.Catalog].
//
// # Names of files
//
// A file may lie at any depth, and its name or its folder gives its language:
// de.po, pt_BR.po, zh-Hans.po and de_DE/LC_MESSAGES/app.mo all work. Failing
// that, its Language header does. Other files are ignored.
//
// # Faults
//
// A malformed entry costs only itself, and a file that cannot be read only its
// own messages. [github.com/errlingo/errlingo/printer.OnProblem] hears of both.
package catalog

import (
	"io/fs"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/translate/tables"
)

// A Catalog is a set of translations into any number of languages. It reads a
// language when a message is first printed in it, and keeps it from then on,
// so make it once and share it. It is safe for concurrent use.
type Catalog struct{ handle }

type handle = tables.Handle

// Languages returns the languages that c has translations for. It lists the
// files of c, and reads only those whose names do not tell their language.
func (c *Catalog) Languages() []language.Tag { return tables.Of(&c.handle).Languages() }

// New returns the catalog of the PO and MO files in fsys. It reads nothing yet.
//
// An MO file beside its PO file is ignored, since it may be out of date. One
// that stands alone has lost the comments that say which arguments are errors,
// so they are taken from the template, if fsys has one.
func New(fsys fs.FS) *Catalog { return tables.New[Catalog](tables.Gettext(fsys)) }

// Domain returns the catalog of the files that are installed for a gettext
// domain, which is usually the program's name:
//
//	<folder>/<language>/LC_MESSAGES/<name>.mo
//	<folder>/<language>/LC_MESSAGES/<name>.po
//
// Put it before the program's embedded files, and a packager can add a language
// or correct one without building the program anew.
//
// The folder is $TEXTDOMAINDIR if that is set. Otherwise these are searched,
// and of several files the first that has a message wins:
//
//	$XDG_DATA_HOME/locale, by default ~/.local/share/locale
//	<prefix>/share/locale, for a program in <prefix>/bin
//	locale in each of $XDG_DATA_DIRS
//	/usr/local/share/locale and /usr/share/locale
//
// As with [New], a PO file hides the MO file beside it. Domain reads nothing
// yet, and never opens another domain's files. To find none is no fault.
func Domain(name string) *Catalog { return tables.New[Catalog](tables.Domain(name)) }
