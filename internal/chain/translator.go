package chain

import (
	"golang.org/x/xerrors"

	"github.com/errlingo/errlingo/internal/format"
)

// A Translator gives a Writer the words of a language.
type Translator interface {
	// Translate returns the wording of m, if it has one that fits m's arguments.
	Translate(m *Message) (Wording, bool)
	// Numbers serves x/text's values outside a translation.
	Numbers() Numbers
	// Formatter returns the FormatError method that a user registered for err, or nil.
	Formatter(err error) func(xerrors.Printer) error
	// WriteNamed writes err by its name, if there is a message for that.
	WriteNamed(w *Writer, err *Noted) bool
	// WriteForeign writes an error that has kept only its text.
	WriteForeign(w *Writer, err error, text string)
}

// A Wording is a form of a message, ready to print.
type Wording struct {
	Parts       []format.Part
	Numbers     Numbers // if not nil, it prints floats, counts and x/text's values
	Count       int     // with Numbers, the index of a plural's count, or format.None
	AllIntegers bool    // all integers follow the locale
	OnlyMarked  bool    // only x/text's values do
	Matched     bool    // the values were cut out of a text, and may be lines of it
	Isolate     bool    // values are set off from right-to-left text
}

// Numbers prints values as a locale writes them.
type Numbers interface {
	// Append is like p.Append.
	Append(b []byte, p format.Part, value any, args []any) []byte
}
