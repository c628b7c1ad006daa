package errfmt

import (
	"fmt"
	"runtime"

	"golang.org/x/xerrors"

	"github.com/errlingo/errlingo/internal/chain"
)

// A Printer is what a FormatError method prints to. It is the interface of
// golang.org/x/xerrors, and has these methods:
//
//	// Printf prints a message. Its format is translated.
//	Printf(format string, args ...any)
//
//	// Print prints values. Errors among them are translated, and strings are not.
//	Print(args ...any)
//
//	// Detail reports whether %+v is being printed. Whatever is printed
//	// after the call appears only then.
//	Detail() bool
type Printer = xerrors.Printer

// A Formatter is an error that prints itself to a [Printer]. Its FormatError
// method prints the error's own message and returns the next error in the
// chain, if any:
//
//	Error() string
//	FormatError(p Printer) (next error)
type Formatter = xerrors.Formatter

// FormatError implements [fmt.Formatter] for f:
//
//	func (e *MyError) Format(s fmt.State, verb rune) { errfmt.FormatError(e, s, verb) }
//	func (e *MyError) Error() string                 { return fmt.Sprint(e) }
func FormatError(f Formatter, s fmt.State, verb rune) { chain.Format(f, s, verb) }

// A Frame is a place in the program. The zero Frame prints nothing.
type Frame struct{ frame chain.Frame }

// Caller returns the frame that is skip calls above its caller's: Caller(0)
// is the place of the call itself.
func Caller(skip int) Frame {
	var f Frame
	runtime.Callers(skip+2, f.frame[:])
	return f
}

// Format prints the function, file and line as detail. Call it last in a
// FormatError method.
func (f Frame) Format(p Printer) { f.frame.Format(p) }
