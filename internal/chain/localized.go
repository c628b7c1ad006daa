package chain

import (
	"fmt"
	"sync/atomic"
)

// Localized is an error whose text is the translation of Err.
type Localized struct {
	Err        error
	Translator Translator
	text       atomic.Pointer[string] // kept, since a wrapper asks for it several times
}

func (e *Localized) Error() string {
	if e.text.Load() == nil {
		text := Sprint(e.Translator, e.Err)
		e.text.Store(&text)
	}
	return *e.text.Load()
}

func (e *Localized) Format(s fmt.State, verb rune) { formatIn(e.Translator, e.Err, s, verb) }
func (e *Localized) Unwrap() error                 { return e.Err }

// English returns the error that err is the translation of, or else err.
func English(err error) error {
	for e, ok := err.(*Localized); ok; e, ok = err.(*Localized) {
		err = e.Err
	}
	return err
}
