// Package console is the tool's standard output and error: safe for text from
// files, and with a line of progress on a terminal.
package console

import (
	"io"
	"os"
	"strings"
	"time"

	"golang.org/x/term"

	"github.com/errlingo/errlingo/internal/termtext"
)

// A Writer shows control characters as escapes if it leads to a terminal.
type Writer struct {
	Out        io.Writer
	IsTerminal bool

	err error
}

// New returns the Writer of a file such as os.Stdout.
func New(file *os.File) *Writer {
	return &Writer{Out: file, IsTerminal: term.IsTerminal(int(file.Fd()))}
}

// Write must be given whole characters.
func (w *Writer) Write(p []byte) (int, error) {
	text := string(p)
	if w.IsTerminal {
		lines := strings.Split(text, "\n")
		for i, line := range lines {
			lines[i] = termtext.Escape(line)
		}
		text = strings.Join(lines, "\n")
	}
	if _, err := io.WriteString(w.Out, text); err != nil {
		w.err = err
		return 0, err
	}
	return len(p), nil
}

// Err returns the error of the last write that failed.
func (w *Writer) Err() error { return w.err }

const (
	slow    = 700 * time.Millisecond // quicker work shows no progress
	refresh = 100 * time.Millisecond
)

// Progress keeps the result of status on the last line of a terminal, once the
// work has proved slow. Calling stop clears the line.
func (w *Writer) Progress(status func() string) (stop func()) {
	return w.progress(status, time.After)
}

// progress takes its timer from after, so that a test need not wait.
func (w *Writer) progress(status func() string, after func(time.Duration) <-chan time.Time) (stop func()) {
	if !w.IsTerminal {
		return func() {}
	}
	done := make(chan struct{})
	cleared := make(chan struct{})
	go func() {
		defer close(cleared)
		width := 0
		for wait := slow; ; wait = refresh {
			select {
			case <-done:
				if width > 0 {
					io.WriteString(w.Out, "\r"+strings.Repeat(" ", width)+"\r")
				}
				return
			case <-after(wait):
				line := status()
				width = max(width, termtext.Width(line))
				io.WriteString(w.Out, "\r"+termtext.Escape(line)+strings.Repeat(" ", width-termtext.Width(line)))
			}
		}
	}()
	return func() {
		close(done)
		<-cleared
	}
}
