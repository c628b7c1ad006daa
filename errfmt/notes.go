package errfmt

import (
	"fmt"

	"github.com/errlingo/errlingo/internal/chain"
)

// Hint says what to try. A report shows the hints of the whole tree, once each.
func Hint(format string, args ...any) Note { return textNote(chain.HintNote, format, args...) }

// Remark notes a cause that is no one argument's fault.
func Remark(format string, args ...any) Note { return textNote(chain.RemarkNote, format, args...) }

// Headline replaces the error's own text at the top of a report.
func Headline(format string, args ...any) Note { return textNote(chain.HeadlineNote, format, args...) }

// Line adds a line with no label to a report. Line("") adds a blank one.
func Line(format string, args ...any) Note { return textNote(chain.LineNote, format, args...) }

// Labeled adds a line such as "Expected: 1 to 65535" to a report. The label is
// translated too.
func Labeled(label, format string, args ...any) Note {
	n := textNote(chain.LabeledNote, format, args...)
	n.note.Key = label
	return n
}

// BadArg says why an argument is wrong. It is given by its number in the
// [Call], counted from 1, or by its name, such as "--port".
func BadArg[A int | string](arg A, format string, args ...any) Note {
	n := textNote(chain.BadArgNote, format, args...)
	switch arg := any(arg).(type) {
	case int:
		n.note.Number = arg
	case string:
		n.note.Key = arg
	}
	return n
}

func textNote(kind chain.NoteKind, format string, args ...any) Note {
	text, ok := chain.Capture(format, args)
	if !ok {
		// The format is faulty. This call also tells vet to check our callers.
		text = chain.Plain(fmt.Sprintf(format, args...))
	}
	return Note{chain.Note{Kind: kind, Text: text}}
}

// Kind names the part of the program that failed. With Kind("config"), a
// report speaks of a "config error". The text is translated.
func Kind(text string) Note {
	return Note{chain.Note{Kind: chain.ComponentNote, Text: chain.Plain(text)}}
}

// AsWarning makes a report call the error a warning.
func AsWarning() Note { return Note{chain.Note{Kind: chain.SeverityNote, Warning: true}} }

// AsError overrides an [AsWarning] further down.
func AsError() Note { return Note{chain.Note{Kind: chain.SeverityNote}} }

// At points to a place in the user's input. Line and column count from 1, the
// column in bytes. An empty file or a zero line or column is unknown.
func At(file string, line, column int) Note {
	return Note{chain.Note{Kind: chain.PositionNote, Key: file, Line: line, Column: column}}
}

// Source gives the whole input that [At] points into, so that a report can
// show the line with a caret.
func Source(input string) Note { return Note{chain.Note{Kind: chain.SourceNote, Key: input}} }
