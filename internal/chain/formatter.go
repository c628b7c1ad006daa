package chain

import (
	"fmt"
	"reflect"

	"golang.org/x/xerrors"
)

// formatterOf returns the FormatError method to print err with, or nil.
func (w *Writer) formatterOf(err error) func(xerrors.Printer) error {
	if IsOwn(err) {
		return nil
	}
	if w.translator != nil {
		return w.translator.Formatter(err)
	}
	if f, ok := err.(xerrors.Formatter); ok {
		return f.FormatError
	}
	return nil
}

// IsFormattedByXerrors reports whether err is from xerrors.New or
// xerrors.Errorf. Their FormatError prints a text that has lost its format.
func IsFormattedByXerrors(err error) bool {
	pkg, _ := TypeName(err)
	isOpaque := reflect.TypeOf(err) == reflect.TypeOf(xerrors.Opaque(nil))
	return pkg == reflect.TypeFor[xerrors.Frame]().PkgPath() && !isOpaque
}

var separator = Message{Text: ": ", Plain: true, Context: OwnWords}

// formatters writes a run of errors that each return the next from FormatError.
// The method is that of the first.
//
// FormatError and Error may disagree, as "upload to %s" does with "upload
// failed", and text without a translation is Error's. So the end of the run in
// which nothing was translated, which may be all of it, is written again.
func (w *Writer) formatters(err error, method func(xerrors.Printer) error, verb rune) {
	depth, cuts, nested := w.depth, w.cuts, w.formatting
	w.formatting = true
	defer func() { w.depth, w.formatting = depth, nested }()

	untranslated := w.formatterRun(err, method, verb)
	if w.translator == nil || untranslated.err == nil || w.cuts > cuts {
		return
	}
	// A run that stands within another's message is written again with each of
	// those around it, which unbounded would take quadratic time.
	const maxRewritten = 1 << 20
	if nested && w.rewritten > maxRewritten {
		return
	}
	w.depth, w.formatting = depth-1, false
	w.rewriteInEnglish(untranslated)
}

// A written is an error whose text ends the Writer's.
type written struct {
	err   error
	verb  rune
	start int
}

// formatterRun writes the run, and returns its end that has no translation.
func (w *Writer) formatterRun(err error, method func(xerrors.Printer) error, verb rune) (untranslated written) {
	for {
		this, changes := written{err, verb, len(w.Buf)}, w.Changes
		next, ok := w.oneFormatter(err, method, verb)
		if w.Changes > changes {
			untranslated = written{}
		} else if untranslated.err == nil && ok {
			untranslated = this
		}
		if next == nil {
			return untranslated
		}
		if len(w.Buf) > this.start || w.translator == nil {
			w.Separator()
		}
		if !w.enter() {
			return untranslated
		}
		err, method, verb = next, w.formatterOf(next), 'v'
	}
}

func (w *Writer) rewriteInEnglish(last written) {
	translator, steps := w.translator, w.steps
	w.Buf, w.translator = w.Buf[:last.start], nil
	w.error(last.err, last.verb)
	w.translator = translator
	w.rewritten += len(w.Buf) - last.start + w.steps - steps
}

// oneFormatter writes err without the error that it returns, and reports
// whether Error may be asked for its text.
func (w *Writer) oneFormatter(err error, method func(xerrors.Printer) error, verb rune) (next error, ok bool) {
	if method == nil {
		w.depth-- // err is on the level that was entered for it
		w.error(err, verb)
		w.depth++
		return nil, true
	}
	start, depth, changes := len(w.Buf), w.depth, w.Changes
	panicked := Guard(func() { next = method(&errorPrinter{w: w}) })
	if panicked != nil {
		w.Buf, w.depth, w.Changes = w.Buf[:start], depth, changes
		w.afterPanic(err, verb, panicked)
		return nil, false
	}
	return next, true
}

func (w *Writer) afterPanic(err error, verb rune, panicked any) {
	switch v := reflect.ValueOf(err); {
	case w.translator != nil:
		w.OwnText(err, verb)
	case v.Kind() == reflect.Pointer && v.IsNil():
		w.Text("<nil>")
	default:
		w.Buf = fmt.Appendf(w.Buf, "%%!v(PANIC=FormatError method: %v)", panicked)
	}
}

// Separator writes what stands between an error and the next. By itself it
// does not make a text count as translated.
func (w *Writer) Separator() {
	changes := w.Changes
	w.Message(&separator)
	w.Changes = changes
}

// errorPrinter is what a FormatError method prints to.
type errorPrinter struct {
	w        *Writer
	item     *item // nil on one line
	inDetail bool
}

func (p *errorPrinter) Print(args ...any) { p.print(func() { p.w.args(args, false) }) }

func (p *errorPrinter) Printf(text string, args ...any) {
	if p.inDetail && p.item == nil {
		return
	}
	if m, ok := CaptureNow(text, args); ok {
		p.message(&m)
	} else {
		p.Print(fmt.Sprintf(text, args...)) //errlingo:ignore
	}
}

func (p *errorPrinter) message(m *Message) { p.print(func() { p.w.Message(m) }) }

func (p *errorPrinter) print(write func()) {
	if p.item != nil {
		p.item.add(p.inDetail, write)
	} else if !p.inDetail {
		write()
	}
}

func (p *errorPrinter) Detail() bool {
	p.inDetail = true
	return p.item != nil
}
