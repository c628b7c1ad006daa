package chain

import (
	"fmt"

	"golang.org/x/xerrors"
)

// Opaque is an error that prints as Err and hides it from Unwrap.
type Opaque struct{ Err error }

func (e *Opaque) Error() string                       { return Sprint(nil, e) }
func (e *Opaque) Format(s fmt.State, verb rune)       { Format(e, s, verb) }
func (e *Opaque) FormatError(p xerrors.Printer) error { return formatAs(e, p) }

// Noted is an error with notes.
type Noted struct {
	Err   error
	Notes []Note
}

func (e *Noted) Error() string                       { return Sprint(nil, e) }
func (e *Noted) Format(s fmt.State, verb rune)       { Format(e, s, verb) }
func (e *Noted) FormatError(p xerrors.Printer) error { return formatAs(e, p) }
func (e *Noted) Unwrap() error                       { return e.Err }

func formatAs(wrapper error, p xerrors.Printer) error {
	err := Bare(wrapper)
	if f, ok := err.(xerrors.Formatter); ok {
		return f.FormatError(p)
	}
	p.Print(err)
	return nil
}

// IsOwn reports whether err is of one of this package's types.
func IsOwn(err error) bool {
	switch err.(type) {
	case *Deferred, Wrap, WrapAll, *List, *Noted, *Opaque:
		return true
	}
	return false
}

// IsWrapper reports whether err adds nothing to the text of another error.
func IsWrapper(err error) bool {
	switch err.(type) {
	case *Noted, *Opaque:
		return true
	}
	return false
}

// Bare returns err without the wrappers that add nothing to its text.
func Bare(err error) error {
	for {
		switch e := err.(type) {
		case *Noted:
			err = e.Err
		case *Opaque:
			err = e.Err
		default:
			return err
		}
	}
}
