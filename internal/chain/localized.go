package chain

import (
	"fmt"
	"io"
	"sync/atomic"
)

// A Chooser gives the Translator for a printer whose language may change.
type Chooser interface{ Current() Translator }

// Localized is an error whose text is the translation of Err.
type Localized struct {
	Err     error
	Chooser Chooser                     // nil for English
	last    atomic.Pointer[translation] // kept, since a wrapper asks for it several times
}

type translation struct {
	by   Translator
	text string
}

func (e *Localized) translator() Translator {
	if e.Chooser == nil {
		return nil
	}
	return e.Chooser.Current()
}

func (e *Localized) Error() string {
	t, last := e.translator(), e.last.Load()
	if last == nil || last.by != t {
		last = &translation{t, Sprint(t, e.Err)}
		e.last.Store(last)
	}
	return last.text
}

func (e *Localized) Unwrap() error { return e.Err }

// Format prints what a printer's Sprintf does for Err under the same directive.
// So with no translation, that is what fmt prints.
func (e *Localized) Format(s fmt.State, verb rune) {
	directive := fmt.FormatString(s, verb)
	m, ok := CaptureNow(directive, []any{e.Err})
	if !ok {
		fmt.Fprintf(s, directive, e.Err)
		return
	}
	w := newWriter(e.translator())
	w.parts(m.Source().Parts, m.Args)
	io.WriteString(s, w.finish())
}

// English returns the error that err is the translation of, or else err.
func English(err error) error {
	for e, ok := err.(*Localized); ok; e, ok = err.(*Localized) {
		err = e.Err
	}
	return err
}
