package po

import (
	"bytes"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/charset"
	"github.com/errlingo/errlingo/internal/catfile/po/header"
	"github.com/errlingo/errlingo/internal/catfile/validate"
)

// Encode returns f as a PO file in UTF-8. Each message must have Slots or at
// most one form. Of a file that Decode read, it rewrites only the lines whose
// meaning has changed.
func Encode(f *catfile.File) []byte {
	src, ok := f.Native.(*source)
	if !ok {
		src = &source{}
	}
	h, slots := header.For(f)
	w := writer{source: src, slots: slots, written: map[*entry]bool{}}
	w.header(h, f.Preface)
	for _, m := range f.Messages {
		w.message(m)
	}
	for _, e := range src.strays {
		if !w.written[e] {
			w.raw(e.before)
		}
	}
	w.raw(src.tail)
	return repairComments(w.Bytes())
}

// repairComments makes the comments valid UTF-8. A damaged entry keeps its
// bytes, so that it stays unused until someone looks at it.
func repairComments(text []byte) (repaired []byte) {
	if utf8.Valid(text) {
		return text
	}
	for line := range bytes.Lines(text) {
		if before, comment, ok := bytes.Cut(line, []byte("#")); ok && utf8.Valid(before) && !bytes.HasPrefix(comment, []byte("~")) &&
			(bytes.Count(before, []byte(`"`))-bytes.Count(before, []byte(`\"`)))%2 == 0 {
			line = charset.Repair(line)
		}
		repaired = append(repaired, line...)
	}
	return repaired
}

type writer struct {
	bytes.Buffer
	source  *source
	slots   int
	written map[*entry]bool
	last    *entry // nil after an entry that is new
}

// raw writes text from the source, at the start of a line.
func (w *writer) raw(text string) {
	if text != "" {
		w.finishLine()
		w.WriteString(text)
	}
}

// finishLine ends what was the last line of a file with no final newline.
func (w *writer) finishLine() {
	if w.Len() > 0 && !bytes.HasSuffix(w.Bytes(), []byte("\n")) {
		w.endLine()
	}
}

func (w *writer) lines(lines ...string) {
	for _, line := range lines {
		w.finishLine()
		w.WriteString(line)
		w.endLine()
	}
}

func (w *writer) endLine() {
	if w.source.crlf {
		w.WriteByte('\r')
	}
	w.WriteByte('\n')
}

// separate writes what goes before an entry; e is nil if that is new.
func (w *writer) separate(e *entry) {
	switch {
	case e != nil && e.before != "" && !w.written[e]:
		w.raw(e.before)
	case w.Len() > 0 && (e == nil || w.last == nil):
		w.lines("")
	}
	w.written[e], w.last = true, e
}

func (w *writer) header(h header.Header, preface []string) {
	e := w.source.head
	w.separate(e)
	if e == nil {
		w.lines(marked("#", preface)...)
	} else {
		w.raw(e.comments)
		if h == w.source.Header {
			w.raw(e.body)
			return
		}
	}
	w.lines(`msgid ""`)
	w.lines(valueLines("", "msgstr", string(h))...)
}

func (w *writer) message(m *catfile.Message) {
	e, _ := m.Native.(*entry)
	if e == nil || e.source != w.source {
		if m.Key != (catfile.Key{}) { // the empty message is the header
			w.newMessage(m, e)
		}
		return
	}
	w.separate(e)
	keepsBody := e.body != "" && sameBody(m, &e.was)
	if !keepsBody {
		m = conform(m, w.slots)
	}
	w.comments(m, e)
	if keepsBody {
		w.raw(e.body)
	} else {
		w.lines(bodyLines(m, e.hasContext)...)
	}
}

// newMessage writes a message that was not read from this file; e is its entry in another, or nil.
func (w *writer) newMessage(m *catfile.Message, e *entry) {
	if e == nil {
		e = &entry{}
	}
	m = conform(m, w.slots)
	w.separate(nil)
	for kind := range commentKinds {
		w.lines(commentLines(kind, m, e.previousContext)...)
	}
	w.lines(bodyLines(m, e.hasContext)...)
}

func sameBody(a, b *catfile.Message) bool {
	if a.Key != b.Key || a.Plural != b.Plural || a.Obsolete != b.Obsolete {
		return false
	}
	if !a.HasTranslation() && !b.HasTranslation() {
		return true
	}
	return a.Slots == b.Slots && slices.EqualFunc(a.Forms, b.Forms, func(x, y catfile.Form) bool { return x.Text == y.Text })
}

// comments writes anew each kind of comment that has changed, and the others as they were.
func (w *writer) comments(m *catfile.Message, e *entry) {
	var fresh [commentKinds][]string
	var changed [commentKinds]bool
	for kind := range commentKinds {
		fresh[kind] = commentLines(kind, m, e.previousContext)
		changed[kind] = !slices.Equal(fresh[kind], commentLines(kind, &e.was, e.previousContext))
	}
	changed[flagComment] = changed[flagComment] || e.hasGoFormat && !m.Obsolete && !validate.FitsGoFormat(m)
	changed[extractedComment] = changed[extractedComment] || slices.ContainsFunc(fresh[extractedComment], e.lacksDirective)
	if !slices.Contains(changed[:], true) {
		w.raw(e.comments)
		return
	}
	for kind := range commentKinds {
		if changed[kind] {
			w.lines(fresh[kind]...)
			continue
		}
		for line := range strings.Lines(e.comments) {
			if kindOfLine(line) == kind {
				w.raw(line)
			}
		}
	}
}

// lacksDirective reports whether line describes an argument under a directive that
// e spells otherwise, as %[2]f for %.1[2]f. Translators copy it from there.
func (e *entry) lacksDirective(line string) bool {
	directive, _, _ := strings.Cut(strings.TrimPrefix(line, "#. "), ": ")
	_, isDirective := argumentOf(directive)
	return isDirective && !strings.Contains(e.comments, directive)
}

// kindOfLine counts a blank line among the translator's comments.
func kindOfLine(line string) commentKind {
	s := scanner{text: line}
	s.skip()
	if !s.at('#') {
		return translatorComment
	}
	kind, _ := splitComment(s.comment())
	return kind
}
