package chain

import (
	"errors"
	"fmt"
	"io"
	"reflect"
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

// Types that the standard library does not export.
var (
	newType  = reflect.TypeOf(io.EOF)
	joinType = reflect.TypeOf(errors.Join(io.EOF, io.EOF))
)

// IsJoin reports whether err is from errors.Join.
func IsJoin(err error) bool { return reflect.TypeOf(err) == joinType }

// knownBranches returns the errors of a List or a Join, whose texts we can write ourselves.
func knownBranches(err error) []error {
	if list, ok := err.(*List); ok {
		return list.Errors
	}
	if IsJoin(err) {
		return Unwrap(err)
	}
	return nil
}

// list writes a List or a Join.
func (w *Writer) list(err error, branches []error) {
	if len(branches) > 1 && w.translator != nil {
		if done := w.translator.WriteList(w, err, len(branches)); done {
			return
		}
	}
	if list, ok := err.(*List); ok {
		w.Message(list.summary())
		return
	}
	for i := 0; i < len(branches) && !w.stopped; i++ {
		if i > 0 {
			w.Text("\n")
		}
		w.Error(branches[i])
	}
}
