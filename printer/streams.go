package printer

import (
	"io"
	"os"
	"strings"
	"sync"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/termtext"
)

// english translates nothing, since it has no catalog.
var english = sync.OnceValue(func() *Printer { return New(Language(language.English)) })

// For returns p if w is standard error, and otherwise a Printer that translates
// nothing. It is for a writer that may also be a file or a test's buffer, where
// the text must be the same in every language. If the program has made os.Stderr
// and os.Stdout one, w may carry results, and nothing is translated.
func (p *Printer) For(w io.Writer) *Printer {
	if file, ok := termtext.Untranslated(w).(*os.File); ok && file == os.Stderr && file != os.Stdout {
		return p
	}
	return english()
}

// Text translates the messages in a finished text, as [Printer.Writer] does. It
// is for a string that holds nothing but messages, since it cannot tell a value
// that stands alone from a message that reads alike. "gotext-extract -prints"
// extracts what it is given.
func (p *Printer) Text(text string) string {
	// Written leaves the piece of a line alone, and here the last line is whole.
	return strings.TrimSuffix(p.translator().Written(text+"\n"), "\n")
}
