package chain

import (
	"fmt"
	"slices"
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
	rootDepth  int  // that of the error under %+v; 0 in a branch
	needsColon bool // a message was written, and nothing after it yet
	needsBreak bool
	// startsBranch sets the errors that follow apart from the next branch.
	startsBranch bool
	// detailOnly is set for an error whose message stands within another's.
	detailOnly bool
	inline     []error // the errors that stand within this one's message
}

// detail writes err as %+v does.
func (w *Writer) detail(err error) {
	inline := w.inline
	w.inline = nil
	(&item{w: w, rootDepth: w.depth + 1}).chain(err)
	w.inline = inline
}

// chain writes err and the errors that follow it, an item each.
func (it *item) chain(err error) {
	w := it.w
	defer func(depth, noted int) { w.depth, w.noted = depth, w.noted[:noted] }(w.depth, len(w.noted))
	for err != nil {
		if !w.enter() {
			return
		}
		it.needsBreak = it.needsBreak || it.detailOnly
		err = it.one(err)
		if err != nil && !it.detailOnly {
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
	it.w.Text("\n")
	for range min(indent, maxIndent) {
		it.w.Text("    ")
	}
	it.w.Text(margin)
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
		it.add(false, func() { next = w.head(&e.Message) })
		e.Frame.Format(p)
	} else if branches := knownBranches(err); len(branches) == 1 {
		it.chain(branches[0])
	} else if branches != nil {
		list, isList := err.(*List)
		it.add(false, func() { w.Message(Heading(len(branches))) })
		if isList {
			list.Frame.Format(p)
		}
		it.branches(branches, isList)
	} else if method := w.detailFormatterOf(err); method != nil {
		next = it.formatter(err, method, p)
	} else {
		it.foreign(err)
	}
	it.inlineDetail()
	return next
}

func (it *item) formatter(err error, method func(xerrors.Printer) error, p *errorPrinter) (next error) {
	w, depth := it.w, it.w.depth
	panicked := Guard(func() { next = method(p) })
	if panicked != nil {
		w.depth = depth
		it.add(false, func() {
			w.inline = nil
			w.afterPanic(err, 'v', panicked)
		})
	}
	return next
}

// foreign writes an error that has kept only its text. The items of a list stand
// within that text, so their detail follows it.
func (it *item) foreign(err error) {
	w := it.w
	_, formats := err.(fmt.Formatter)
	switch {
	case it.detailOnly:
	case !formats && it.indent == 0:
		w.bareError(err, 'v') // xerrors does not indent the lines of a plain error
	default:
		it.add(false, func() { w.foreignDetail(err) })
	}
	if formats || w.depth == it.rootDepth {
		return // by itself, or with a layout of its own, it prints as with fmt
	}
	if errs := items(err); len(errs) > 0 {
		text := Text(err)
		isHidden := func(item error) bool { return !Shows(text, Text(item)) }
		it.inline = append(it.inline, slices.DeleteFunc(errs, isHidden)...)
	}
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
	start, changes := len(w.Buf), w.Changes
	w.bareError(err, 'v')
	if _, formats := err.(fmt.Formatter); formats && w.Changes == changes {
		w.Buf = fmt.Appendf(w.Buf[:start], "%+v", err)
	}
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

// collect notes an error that stands within the item's message.
func (it *item) collect(err error) { it.inline = append(it.inline, err) }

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
	start := len(w.Buf)
	if !isDetail {
		w.inline = it
	}
	write()
	text := string(w.Buf[start:])
	w.Buf, w.inline = w.Buf[:start], nil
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
		w.Buf = append(w.Buf, line...) // it has been escaped
	}
	it.needsColon = it.needsColon || !isDetail
}
