package chain

import (
	"fmt"
	"strings"

	"golang.org/x/xerrors"
)

// maxIndent keeps the margin of a very deep tree from outgrowing its text.
const maxIndent = 32

// An item is one error in the layout of %+v: its message, then its detail
// on indented lines. The layout is that of xerrors.
type item struct {
	w          *Writer
	indent     int
	needsColon bool // a message was written, and nothing after it yet
	needsBreak bool
	// startsBranch sets the errors that follow apart from the next branch.
	startsBranch bool
	// detailOnly is set for an error whose message stands within another's.
	detailOnly bool
	inline     []error // the errors that stand within this one's message
}

// detail writes err as %+v does.
func (w *Writer) detail(err error) { (&item{w: w}).chain(err) }

// chain writes err and the errors that follow it, an item each.
func (it *item) chain(err error) {
	w := it.w
	defer func(depth int) { w.depth = depth }(w.depth)
	for err != nil && w.enter() {
		if err = it.one(err); err != nil && !it.detailOnly {
			if it.startsBranch {
				it.indent, it.startsBranch = it.indent+1, false
			}
			it.startNext(it.indent)
		}
	}
}

func (it *item) startNext(indent int) {
	if it.needsColon {
		it.w.Text(":")
	}
	it.needsColon, it.needsBreak = false, false
	it.newline(indent, "  - ")
}

func (it *item) newline(indent int, margin string) {
	it.w.Text("\n" + strings.Repeat("    ", min(indent, maxIndent)) + margin)
}

// one writes err and returns the error that follows it.
func (it *item) one(err error) (next error) {
	w := it.w
	named := false
	it.add(false, func() {
		w.inline = nil
		err, named = w.unwrapNotes(err)
	})
	if named {
		return nil
	}
	p := &errorPrinter{w: w, item: it}
	if e := AsDeferred(err); e != nil {
		it.add(false, func() {
			wording := w.wordingOf(&e.Message)
			wording.Parts, next = splitTail(wording.Parts, e.Args, w.translator != nil)
			w.parts(&e.Message, wording)
		})
		e.Frame.Format(p)
	} else if branches := Branches(err); branches != nil {
		list, isList := err.(*List)
		it.heading(len(branches))
		if isList {
			list.Frame.Format(p)
		}
		it.branches(branches, isList)
	} else if method := w.detailFormatterOf(err); method != nil {
		depth := w.depth
		if panicked := Guard(func() { next = method(p) }); panicked != nil {
			w.depth = depth
			it.add(false, func() { w.afterPanic(err, 'v', panicked) })
		}
	} else if _, formats := err.(fmt.Formatter); !formats && !it.detailOnly && it.indent == 0 {
		w.bareError(err, 'v') // xerrors does not indent the lines of a plain error
	} else if !it.detailOnly {
		it.add(false, func() { w.foreignDetail(err) })
	}
	it.inlineDetail()
	return next
}

// wordingOf returns the translation of m, or else its English.
func (w *Writer) wordingOf(m *Message) Wording {
	if w.translator != nil {
		if wording, ok := w.translator.Translate(m); ok {
			w.translations++
			return wording
		}
	}
	return Wording{Parts: m.Source().Parts}
}

// detailFormatterOf is formatterOf, but keeps xerrors' own errors for their frames.
func (w *Writer) detailFormatterOf(err error) func(xerrors.Printer) error {
	method := w.formatterOf(err)
	if f, ok := err.(xerrors.Formatter); ok && method == nil {
		return f.FormatError
	}
	return method
}

// foreignDetail writes err translated, or else with the detail that it has of its own.
func (w *Writer) foreignDetail(err error) {
	w.inline = nil
	start, translations := len(w.buf), w.translations
	w.bareError(err, 'v')
	if _, formats := err.(fmt.Formatter); formats && w.translations == translations {
		w.buf = fmt.Appendf(w.buf[:start], "%+v", err)
	}
}

func (it *item) heading(branches int) {
	m := Heading(branches)
	it.add(false, func() { it.w.parts(m, it.w.wordingOf(m)) })
}

// branches writes each error below a heading. In mid-sentence, where there is
// no heading, a Join has shown all its messages and a List only the first.
func (it *item) branches(errs []error, isList bool) {
	for i, err := range errs {
		if it.w.stopped {
			return
		}
		if it.detailOnly && (i == 0 || !isList) {
			it.chain(err)
			continue
		}
		it.startNext(it.indent + 1)
		branch := item{w: it.w, indent: it.indent + 1, startsBranch: true}
		branch.chain(err)
		it.needsBreak = true
	}
}

// collect notes an error that stands within the message of it, which may be
// nil, and reports whether its text is wanted.
func (it *item) collect(err error) bool {
	if it == nil {
		return true
	}
	it.inline = append(it.inline, err)
	return !it.detailOnly
}

// inlineDetail writes the detail of the errors that stood in mid-sentence.
func (it *item) inlineDetail() {
	inline, detailOnly := it.inline, it.detailOnly
	it.inline, it.detailOnly = nil, true
	for _, err := range inline {
		it.chain(err)
	}
	it.detailOnly = detailOnly
}

// add lays out what write writes, as part of the message or of the detail.
func (it *item) add(isDetail bool, write func()) {
	w := it.w
	start := len(w.buf)
	if !isDetail {
		w.inline = it
	}
	write()
	text := string(w.buf[start:])
	w.buf, w.inline = w.buf[:start], nil
	if text == "" || it.detailOnly && !isDetail {
		return
	}
	if isDetail && it.needsColon {
		it.needsBreak, text = true, strings.TrimPrefix(text, "\n")
	}
	for text != "" {
		if it.needsBreak {
			if isDetail && it.needsColon {
				w.Text(":")
				it.needsColon = false
			}
			it.newline(it.indent, "    ")
		}
		var line string
		line, text, it.needsBreak = strings.Cut(text, "\n")
		w.Text(line)
	}
	it.needsColon = it.needsColon || !isDetail
}
