package chain

import (
	"fmt"
	"reflect"
	"sync/atomic"

	"golang.org/x/xerrors"
)

// List is two or more errors.
type List struct {
	Errors []error
	Frame  Frame
}

func (e *List) Error() string                 { return Sprint(nil, e) }
func (e *List) Format(s fmt.State, verb rune) { Format(e, s, verb) }
func (e *List) Unwrap() []error               { return e.Errors }

func (e *List) summary() *Message {
	return ownPlural("%v (and %d more error)", "%v (and %d more errors)", e.Errors[0], len(e.Errors)-1)
}

// Heading returns the message that stands above n branches.
func Heading(n int) *Message { return ownPlural("%d error", "%d errors", n) }

// ownPlural makes one of our own messages, whose count comes last.
func ownPlural(one, other string, args ...any) *Message {
	return &Message{Text: one, Plural: other, Args: args, IsPlural: args[len(args)-1] != 1, Context: OwnWords}
}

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

// Branches returns the errors of a List or an errors.Join, and nil for any other error.
func Branches(err error) []error {
	switch e := err.(type) {
	case *List:
		return e.Errors
	case interface{ Unwrap() []error }:
		if pkg, name := TypeName(err); pkg == "errors" && name == "joinError" {
			return e.Unwrap()
		}
	}
	return nil
}

// TypeName returns the package and the name of err's type, or of what it
// points to. A type can so be known that is neither exported nor linked.
func TypeName(err error) (pkg, name string) {
	if e, ok := err.(*Remote); ok {
		return e.Package, e.Type
	}
	t := reflect.TypeOf(err)
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	return t.PkgPath(), t.Name()
}

// Remote stands for an error of another process that had kept only its text.
type Remote struct {
	Text, Package, Type string
	Causes              []error
}

func (e *Remote) Error() string   { return e.Text }
func (e *Remote) Unwrap() []error { return e.Causes }

// Localized is an error whose text is the translation of Err.
type Localized struct {
	Err        error
	Translator Translator
	text       atomic.Pointer[string] // kept, since a wrapper asks for it several times
}

func (e *Localized) Error() string {
	if e.text.Load() == nil {
		e.text.Store(new(Sprint(e.Translator, e.Err)))
	}
	return *e.text.Load()
}

func (e *Localized) Format(s fmt.State, verb rune) { FormatIn(e.Translator, e.Err, s, verb) }
func (e *Localized) Unwrap() error                 { return e.Err }

// English returns the error that err is the translation of, or else err.
func English(err error) error {
	for e, ok := err.(*Localized); ok; e, ok = err.(*Localized) {
		err = e.Err
	}
	return err
}
