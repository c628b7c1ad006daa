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
	pkg, name := TypeName(err)
	return pkg == "golang.org/x/xerrors" && name != "noWrapper" // which is its Opaque
}

var separator = Message{Text: ": ", Plain: true, Context: OwnWords}

// formatters writes a run of errors that each return the next from FormatError.
// The method is that of the first.
func (w *Writer) formatters(err error, method func(xerrors.Printer) error, verb rune) {
	depth, cuts, formatting := w.depth, w.cuts, w.formatting
	w.formatting = true
	defer func() { w.depth, w.formatting = depth, formatting }()

	// The end of the run that has no translation, which may be all of it.
	var plain struct {
		err   error
		start int
		verb  rune
	}
	for err != nil {
		start, changes := len(w.Buf), w.Changes
		next, ok := w.oneFormatter(err, method, verb)
		if w.Changes > changes {
			plain.err = nil
		} else if plain.err == nil && ok {
			plain.err, plain.start, plain.verb = err, start, verb
		}
		if err, verb = next, 'v'; err != nil {
			if len(w.Buf) > start || w.translator == nil {
				w.Separator()
			}
			if !w.enter() {
				break
			}
			method = w.formatterOf(err)
		}
	}

	// FormatError and Error may disagree, and untranslated text is Error's. Deep
	// down it is left as it is, or nested runs would take quadratic time.
	const maxCorrectedDepth = 8
	if w.translator != nil && plain.err != nil && w.cuts == cuts && depth <= maxCorrectedDepth {
		translator := w.translator
		w.Buf, w.translator, w.depth, w.formatting = w.Buf[:plain.start], nil, depth-1, false
		w.error(plain.err, plain.verb)
		w.translator = translator
	}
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
	if panicked := Guard(func() { next = method(&errorPrinter{w: w}) }); panicked != nil {
		w.Buf, w.depth, w.Changes = w.Buf[:start], depth, changes
		w.afterPanic(err, verb, panicked)
		return nil, false
	}
	return next, true
}

func (w *Writer) afterPanic(err error, verb rune, panicked any) {
	if v := reflect.ValueOf(err); w.translator != nil {
		w.OwnText(err, verb)
	} else if v.Kind() == reflect.Pointer && v.IsNil() {
		w.Text("<nil>")
	} else {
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

func (p *errorPrinter) Print(args ...any) { p.print(func() { p.w.args(args, false, 'v') }) }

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
