package chain

import "golang.org/x/xerrors"

// A Translator writes to a Writer in a user's language. All that only
// translation needs is behind it, so that errfmt alone links none of that.
type Translator interface {
	// WriteMessage writes m, or reports false to have it written in English.
	// With withoutTail it leaves out a final colon and error, and returns that
	// error. Without, it returns what Writer.LastPart does.
	WriteMessage(w *Writer, m *Message, withoutTail bool) (tail error, ok bool)
	// WriteOperand writes an operand of Print if it depends on the locale.
	WriteOperand(w *Writer, operand any) bool
	// WriteList writes a list if it is to stand in the text as a heading.
	WriteList(w *Writer, list error, branches int) bool
	// WriteNamed writes err by its name, if there is a message for that.
	WriteNamed(w *Writer, name string, err error) bool
	// WriteForeign writes an error that has kept only its text.
	WriteForeign(w *Writer, err error, verb rune)
	// Columns returns the width of a text on a terminal.
	Columns(text string) int
	// Formatter returns the FormatError method to print err with, or nil.
	Formatter(err error) func(xerrors.Printer) error
}

// An Outline makes a Translator write for a report. It escapes the line
// breaks in values and, after SplitLists, writes each list as a heading
// and leaves it in Lists for the report to draw.
type Outline struct {
	Lists []error
	// Escape, unless it is nil, is applied to all but the wording of formats.
	Escape func(string) string

	// A function, so that only a program with reports links the reading of foreign lists.
	writeForeign func(w *Writer, err error, verb rune)
}

// SplitLists has o take lists apart.
func (o *Outline) SplitLists() { o.writeForeign = (*Writer).foreignOrList }

// SplitsLists reports whether o, which may be nil, takes lists apart.
func (o *Outline) SplitsLists() bool { return o != nil && o.writeForeign != nil }

// escapePlain is for a text that may have been built from values, as that of
// errfmt.New("no file " + name) is.
func (o *Outline) escapePlain(m *Message) *Message {
	escaped := *m
	escaped.Text = string(o.escape([]byte(m.Text), 0))
	return &escaped
}

func (o *Outline) escape(b []byte, start int) []byte {
	if o.Escape == nil {
		return b
	}
	return append(b[:start], o.Escape(string(b[start:]))...)
}

// Sprint returns the text of err in the outline o, which may be nil.
func (o *Outline) Sprint(t Translator, err error) string {
	w := newWriter(t)
	w.Outline = o
	w.Error(err)
	return w.finish()
}

// SprintMessage returns the text of m in the outline o, which may be nil.
func SprintMessage(t Translator, o *Outline, m *Message) string {
	w := newWriter(t)
	w.Outline = o
	w.Message(m)
	return w.finish()
}
