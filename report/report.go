// Package report is the translated form of an error and its notes, and draws
// it as text.
//
// A printer's Describe method makes a [Message]; its Report method also draws
// and writes it. Use this package to change a report before it is drawn, or to
// draw it in a way of your own.
package report

import "strconv"

// A Message is an error as it is told to a user. All its texts are translated.
// They may hold control characters, which a renderer must escape. Directional
// marks in Text and in notes are a translation's: a value's are escaped already.
type Message struct {
	Warning bool   // the severity; otherwise it is an error
	Label   string // "error" or "warning"
	Name    string // from errfmt.Name
	Kind    string // as in "config error"; only "config" before "2 errors"
	Text    string // the error's text, or its headline

	// IsSummary is set if Text only counts the branches, as "2 errors" does.
	IsSummary bool

	// Separator is the colon and space that follow a label in this language.
	Separator string

	Position *Position
	Notes    []Note
	Branches []*Message // the errors of a list
}

// A Note is one line below a message's text.
type Note struct {
	Role  Role
	Label string // may be empty
	Text  string
}

// A Role says what a [Note] is for.
type Role string

// The roles, in the order in which a message has them. Details stand in the
// order in which the program gave them.
const (
	Original Role = "original" // the English of the message's text
	Call     Role = "call"     // the call that failed
	Argument Role = "argument" // why an argument is wrong
	Detail   Role = "detail"   // a labelled value, a remark, or a plain or blank line
	Hint     Role = "hint"     // what to try
	Frame    Role = "frame"    // a place in the program
)

// A Position is a place in the user's input.
type Position struct {
	File         string // empty if unknown
	Line, Column int    // from 1, the column in bytes; 0 if unknown
	Source       string // the text of the line; empty if unknown
}

// String returns as much of file:line:column as is known, in ASCII digits.
func (p *Position) String() string {
	if p.Line <= 0 {
		return p.File
	}
	s := strconv.Itoa(p.Line)
	if p.File != "" {
		s = p.File + ":" + s
	}
	if p.Column > 0 {
		s += ":" + strconv.Itoa(p.Column)
	}
	return s
}
