package chain

import (
	"bytes"
	"strings"
)

// An outline is the state of a Writer that prints for a report.
type outline struct {
	lists     []error
	keepLists bool
}

// Outline returns the text of err for a report. Line breaks and tabs in its
// values are escaped. With splitLists, each List or Join stands in the text as
// a heading, and is returned for the report to draw below.
func Outline(t Translator, err error, splitLists bool) (text string, lists []error) {
	w, o := newWriter(t), &outline{keepLists: !splitLists}
	w.outline = o
	w.error(err, byErrorMethod)
	return w.finish(), o.lists
}

// OutlineMessage is Outline for the message of a note.
func OutlineMessage(t Translator, m *Message) string {
	w := newWriter(t)
	w.outline = &outline{keepLists: true}
	w.Message(m)
	return w.finish()
}

// IsOutline reports whether w prints for a report, and so needs to meet the
// causes of a foreign error even if there is nothing to translate.
func (w *Writer) IsOutline() bool { return w.outline != nil }

// splitList writes the heading for a list that the report will draw, if it will.
func (w *Writer) splitList(list error, branches int) bool {
	if w.outline == nil || w.outline.keepLists {
		return false
	}
	w.outline.lists = append(w.outline.lists, list)
	w.Message(Heading(branches))
	w.translations++ // the text is no longer that of Error
	return true
}

// escapeValue keeps the value that was written from start on to one line.
func (w *Writer) escapeValue(start int) {
	if !bytes.ContainsAny(w.buf[start:], "\n\t") {
		return
	}
	value := strings.ReplaceAll(strings.ReplaceAll(string(w.buf[start:]), "\n", `\n`), "\t", `\t`)
	w.buf = append(w.buf[:start], value...)
	w.translations++
}
