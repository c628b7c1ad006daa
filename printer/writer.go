package printer

import (
	"cmp"
	"io"
	"os"
	"sync"

	"github.com/errlingo/errlingo/internal/termtext"
	"github.com/errlingo/errlingo/internal/translate"
)

// Writer returns a writer that translates the messages in what is written to
// it, and passes the text on to w. It is for code that prints errors itself:
//
//	log.SetOutput(p.Writer(os.Stderr))
//	flag.CommandLine.SetOutput(p.Writer(os.Stderr))
//
// It finds a message by matching, also after a date, a level or the program's
// name, and between colour codes. All other bytes pass unchanged, and so does a
// line that is made for a machine, such as JSON or logfmt. In English it changes
// nothing, and reads no catalog.
//
// It holds nothing back, so a message and its line break must come in one write.
// A piece of a line is left alone, unless it is a write of its own that ends in
// known words, as "Error: " does.
//
// It is safe for concurrent use. What a Printer writes to it is not translated again.
func (p *Printer) Writer(w io.Writer) io.Writer {
	w = termtext.Untranslated(w)
	_, isFile := w.(*os.File)
	if !isFile { // a file has its own lock, and a report must see that it is a terminal
		w = &lockedWriter{out: w}
	}
	return &writer{printer: p, out: w}
}

type writer struct {
	printer *Printer
	out     io.Writer
	stream  translate.Stream
}

func (w *writer) Write(b []byte) (int, error) {
	translated := b
	if t := w.printer.translator(); !t.IsEnglish() {
		translated = []byte(w.stream.Translate(t, string(b)))
	}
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

// Untranslated returns the writer for text that is translated already.
func (w *writer) Untranslated() io.Writer {
	w.stream.Forget() // that text may end the line
	return w.out
}

type lockedWriter struct {
	mu  sync.Mutex
	out io.Writer
}

func (w *lockedWriter) Write(b []byte) (int, error) {
	w.mu.Lock()
	defer w.mu.Unlock()
	return w.out.Write(b)
}
