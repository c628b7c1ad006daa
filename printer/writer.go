package printer

import (
	"cmp"
	"io"
	"os"
	"sync"

	"github.com/errlingo/errlingo/internal/translate"
)

// Writer returns a writer that translates the messages in what is written to
// it, and passes the text on to w. It is for code that prints errors itself:
//
//	log.SetOutput(p.Writer(os.Stderr))
//	flag.CommandLine.SetOutput(p.Writer(os.Stderr))
//
// It finds a message by matching, also after a date or the program's name, and
// between colour codes. All other bytes pass unchanged. In English it changes
// nothing, and reads no catalog.
//
// It holds nothing back, so a message must come in one write. It is safe for
// concurrent use. What a Printer writes to it is not translated again.
func (p *Printer) Writer(w io.Writer) io.Writer {
	w = untranslated(w)
	// Code that asks its output for a terminal then behaves as it always did.
	if _, isFile := w.(*os.File); isFile && p.translator.LanguagesGiven && p.translator.IsEnglish() {
		return w
	}
	return &writer{translator: &p.translator, out: w}
}

type writer struct {
	translator *translate.Translator
	mu         sync.Mutex
	out        io.Writer
}

func (w *writer) Write(b []byte) (int, error) {
	translated := b
	if !w.translator.IsEnglish() {
		translated = []byte(w.translator.Written(string(b)))
	}
	w.mu.Lock()
	defer w.mu.Unlock()
	n, err := w.out.Write(translated)
	if n == len(translated) {
		return len(b), err
	}
	return unchangedLen(b, translated[:n]), cmp.Or(err, io.ErrShortWrite)
}

// unchangedLen returns how much of b is sure to have been written.
func unchangedLen(b, written []byte) (n int) {
	for n < len(b)-1 && n < len(written) && b[n] == written[n] {
		n++
	}
	return n
}

// Untranslated returns the writer that w passes its text on to. Package report
// asks for it too.
func (w *writer) Untranslated() io.Writer { return w.out }

// untranslated returns the writer for text that is translated already.
func untranslated(w io.Writer) io.Writer {
	if translating, ok := w.(*writer); ok {
		return translating.out
	}
	return w
}
