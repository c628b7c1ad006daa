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
// A type's FormatError and Error may disagree, and a text with no translation
// must be Error's. Whether there is one is known only afterwards. So the run is
// written by FormatError, and its untranslated end is then replaced:
//
//	error   FormatError prints   Error gives       written
//	outer   "sync failed"        ...               "Abgleich gescheitert: "
//	inner   "upload to %s"       "upload failed"   "upload to a", replaced by "upload failed"
func (w *Writer) formatters(err error, method func(xerrors.Printer) error, verb rune) {
	depth, cuts, isNested := w.depth, w.cuts, w.formatting
	w.formatting = true
	defer func() { w.depth, w.formatting = depth, isNested }()

	end := w.formatterRun(err, method, verb)
	isCutShort := w.cuts > cuts // at a limit, which Error may not have
	if w.translator == nil || end.err == nil || isCutShort {
		return
	}
	// A run that stands within another's message is replaced again with each of
	// those around it, which unbounded would take quadratic time.
	const maxRewritten = 1 << 20
	if isNested && w.rewritten > maxRewritten {
		return
	}
	w.depth, w.formatting = depth-1, false // as before err was entered
	w.replaceByOwnText(end)
}

// An untranslatedEnd is the first error of a run from which on nothing is translated.
type untranslatedEnd struct {
	err   error // nil if the last error is translated
	verb  rune
	start int // of its text, which ends the Writer's
}

// formatterRun writes each error of the run by its FormatError method.
func (w *Writer) formatterRun(err error, method func(xerrors.Printer) error, verb rune) (end untranslatedEnd) {
	for {
		start, changes := len(w.Buf), w.Changes
		next, mayAskError := w.oneFormatter(err, method, verb)
		switch isTranslated := w.Changes > changes; {
		case isTranslated:
			end = untranslatedEnd{}
		case end.err == nil && mayAskError:
			end = untranslatedEnd{err, verb, start}
		}
		if next == nil {
			return end
		}
		// A wrapper that prints nothing gets a separator only in English, as xerrors gives it one.
		if len(w.Buf) > start || w.translator == nil {
			w.Separator()
		}
		if !w.enter() {
			return end
		}
		err, method, verb = next, w.formatterOf(next), 'v'
	}
}

// replaceByOwnText writes the end of a run anew, as it prints without a translator.
func (w *Writer) replaceByOwnText(end untranslatedEnd) {
	translator, steps := w.translator, w.steps
	w.Buf, w.translator = w.Buf[:end.start], nil
	w.error(end.err, end.verb)
	w.translator = translator
	w.rewritten += len(w.Buf) - end.start + w.steps - steps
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
