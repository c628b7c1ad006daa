package chain

import (
	"fmt"
	"io"
	"runtime"
	"strings"
	"sync/atomic"

	"golang.org/x/xerrors"

	"github.com/errlingo/errlingo/internal/printf"
)

// Deferred is an error whose message is put together when it is printed.
type Deferred struct {
	Message
	Frame    Frame
	cause    int32 // in a Wrap, the index of the wrapped argument
	printing atomic.Int32
}

// Wrap and WrapAll give a Deferred the two shapes of Unwrap. Each is a single
// pointer, so making an error of it allocates nothing.
type (
	Wrap    struct{ *Deferred }
	WrapAll struct{ *Deferred }
)

func (e Wrap) Unwrap() error      { return printf.AsError(e.Args[e.cause]) }
func (e WrapAll) Unwrap() []error { return e.Wrapped() }

// AsDeferred returns the Deferred that err is, or nil.
func AsDeferred(err error) *Deferred {
	switch e := err.(type) {
	case *Deferred:
		return e
	case Wrap:
		return e.Deferred
	case WrapAll:
		return e.Deferred
	}
	return nil
}

// Errorf returns the error for a format and its arguments, or nil if the
// format does not take them.
func Errorf(frame Frame, text string, args []any) error {
	if w, ok := scanKept(text, args); ok {
		e := newDeferred(args)
		e.Text, e.Frame = text, frame
		return e.shaped(w)
	}
	if m, ok := freeze(text, args); ok {
		return New(frame, m)
	}
	return nil
}

// newDeferred copies a few arguments into the error's own allocation.
func newDeferred(args []any) *Deferred {
	var e *Deferred
	var room []any
	switch n := len(args); {
	case n == 0:
		return new(Deferred)
	case n <= 3:
		both := new(struct {
			Deferred
			args [3]any
		})
		e, room = &both.Deferred, both.args[:n]
	case n <= 7:
		both := new(struct {
			Deferred
			args [7]any
		})
		e, room = &both.Deferred, both.args[:n]
	default:
		e, room = new(Deferred), make([]any, n)
	}
	copy(room, args)
	e.Args = room
	return e
}

// New returns the error whose message is m.
func New(frame Frame, m Message) error {
	e := &Deferred{Message: m, Frame: frame}
	var w wrapping
	if len(m.Args) > 0 {
		for _, p := range m.Source().Parts {
			if p.Arg != printf.None && p.Verb == 'w' {
				w = wrapping{w.verbs + 1, p.Arg}
			}
		}
	}
	return e.shaped(w)
}

func (e *Deferred) shaped(w wrapping) error {
	switch w.verbs {
	case 0:
		return e
	case 1:
		e.cause = int32(w.arg)
		return Wrap{e}
	}
	return WrapAll{e}
}

func (e *Deferred) Error() string {
	if e.Plain {
		return e.Text
	}
	printings := e.printing.Add(1)
	defer e.printing.Add(-1)
	if isCycle(printings) {
		return CutMark
	}
	return Sprint(nil, e)
}

func (e *Deferred) Format(s fmt.State, verb rune) {
	printings := e.printing.Add(1)
	defer e.printing.Add(-1)
	if isCycle(printings) {
		io.WriteString(s, CutMark)
		return
	}
	Format(e, s, verb)
}

// isCycle reports whether an error that is being printed this many times at once
// contains itself by way of another package's Error method, where a Writer cannot
// count depth. fmt.Errorf is safe from that, since it calls Error only once.
func isCycle(printings int32) bool {
	const maxRounds = 4
	// Other goroutines may account for the number, so ask this one's stack too.
	return printings > maxRounds && Recursions(1) >= maxRounds
}

// Recursions returns how often the function that is skip calls above its
// caller stands further up in the recent part of the stack.
func Recursions(skip int) (n int) {
	var pcs [512]uintptr
	frames := runtime.CallersFrames(pcs[:runtime.Callers(skip+2, pcs[:])])
	caller, more := frames.Next()
	for more {
		var frame runtime.Frame
		frame, more = frames.Next()
		if frame.Function == caller.Function {
			n++
		}
	}
	return n
}

// FormatError serves the printers of other packages, such as xerrors.
func (e *Deferred) FormatError(p xerrors.Printer) error {
	if own, ok := p.(*errorPrinter); ok {
		own.message(&e.Message)
		e.Frame.Format(p)
		return nil
	}
	head, next := SplitTail(e.Source().Parts, e.Args, ": ")
	if text, args, ok := e.printfOf(next != nil); ok {
		p.Printf(text, args...) //errlingo:ignore
	} else {
		w := newWriter(nil)
		w.parts(head, e.Args)
		p.Print(w.finish())
	}
	e.Frame.Format(p)
	return next
}

// printfOf returns e's message as a call that any Printf understands, if there is one.
func (e *Deferred) printfOf(withoutTail bool) (text string, args []any, ok bool) {
	text, args = e.Text, e.Args
	if e.Plain || e.Plural != "" || e.Context != NoContext || strings.IndexByte(text, '[') >= 0 {
		return "", nil, false
	}
	if withoutTail {
		text, ok = strings.CutSuffix(text[:len(text)-1], ": %")
		if !ok {
			return "", nil, false
		}
		args = args[:len(args)-1]
	}
	w, ok := scanKept(text, args)
	return text, args, ok && w.verbs == 0
}
