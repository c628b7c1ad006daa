package chain

import (
	"fmt"
	"reflect"
	"slices"
	"sync"

	"github.com/errlingo/errlingo/internal/format"
)

// Limits that make printing end on cycles and on trees that share branches.
const (
	MaxDepth  = 10_000
	maxSteps  = 2_000_000
	maxOutput = 32 << 20
)

// CutMark stands where a limit has cut the output.
const CutMark = "[...]"

// A Writer prints errors on one line.
type Writer struct {
	buf          []byte
	translator   Translator // nil for English
	depth, steps int
	translations int      // how many messages were translated
	cuts         int      // how many times a limit was met
	stopped      bool     // the limit on steps or output was met
	inline       *item    // if not nil, collects the errors of the next message
	outline      *outline // nil unless w prints for a report
	searched     int      // the weight of the enclosing errors whose text is searched
}

var writers = sync.Pool{New: func() any { return new(Writer) }}

func newWriter(t Translator) *Writer {
	w := writers.Get().(*Writer)
	w.translator = t
	return w
}

// finish returns the text and gives up w.
func (w *Writer) finish() string {
	text := string(w.buf)
	if cap(w.buf) <= 64<<10 {
		*w = Writer{buf: w.buf[:0]}
		writers.Put(w)
	}
	return text
}

// Sprint returns the text of err. Where t is nil or has no translation, it is err.Error().
func Sprint(t Translator, err error) string {
	w := newWriter(t)
	w.error(err, byErrorMethod)
	return w.finish()
}

// SprintMessage returns the text of m.
func SprintMessage(t Translator, m *Message) string {
	w := newWriter(t)
	wording, ok := Wording{}, false
	if t != nil {
		wording, ok = t.Translate(m)
	}
	if !ok {
		wording = Wording{Parts: m.Source().Parts}
	}
	if !ok && t != nil && slices.ContainsFunc(m.Args, format.IsLocaleDependent) {
		wording.Numbers, wording.OnlyMarked = t.Numbers(), true
	}
	w.parts(m, wording)
	return w.finish()
}

// SprintArgs is fmt.Sprint, or with line fmt.Sprintln, with errors translated.
func SprintArgs(t Translator, args []any, line bool) string {
	w := newWriter(t)
	w.args(args, line)
	return w.finish()
}

// Text writes s as it is.
func (w *Writer) Text(s string) { w.buf = append(w.buf, s...) }

// Error writes err.
func (w *Writer) Error(err error) { w.error(err, byErrorMethod) }

// Translated writes s, which is a translation.
func (w *Writer) Translated(s string) {
	w.translations++
	w.Text(s)
}

// byErrorMethod stands in for a verb where an error's text is that of its
// Error method. Under a real verb, fmt prefers a Format method.
const byErrorMethod rune = 0

func (w *Writer) error(err error, verb rune) {
	if !w.enter() {
		return
	}
	if err, done := w.unwrapNotes(err); !done {
		w.bareError(err, verb)
	}
	w.depth--
}

// enter goes one level down, or writes the mark and reports false.
func (w *Writer) enter() bool {
	w.steps++
	if w.depth <= MaxDepth && !w.exhausted() {
		w.depth++
		return true
	}
	if !w.stopped {
		w.Text(CutMark)
	}
	w.cuts, w.stopped = w.cuts+1, w.exhausted()
	return false
}

func (w *Writer) exhausted() bool { return w.stopped || w.steps > maxSteps || len(w.buf) > maxOutput }

// unwrapNotes is Bare, unless it meets a name that has a message and writes that.
func (w *Writer) unwrapNotes(err error) (bare error, done bool) {
	for {
		switch e := err.(type) {
		case *Noted:
			if w.translator != nil && w.translator.WriteNamed(w, e) {
				return nil, true
			}
			err = e.Err
		case *Opaque:
			err = e.Err
		default:
			return err, false
		}
	}
}

func (w *Writer) bareError(err error, verb rune) {
	if e := AsDeferred(err); e != nil {
		w.Message(&e.Message)
	} else if branches := Branches(err); branches != nil {
		w.list(err, branches)
	} else if w.translator == nil {
		w.ownText(err, verb)
	} else if w.formatterOf(err) != nil {
		w.formatters(err, verb)
	} else {
		w.foreign(err, verb)
	}
}

func (w *Writer) list(err error, branches []error) {
	if w.splitList(err, len(branches)) {
		return
	}
	if list, ok := err.(*List); ok {
		w.Message(list.summary())
		return
	}
	for i, branch := range branches {
		if i > 0 {
			if w.stopped {
				return
			}
			w.Text("\n")
		}
		w.error(branch, byErrorMethod)
	}
}

func (w *Writer) foreign(err error, verb rune) {
	text, ok := "", false
	if _, formats := err.(fmt.Formatter); !formats || verb == byErrorMethod {
		text, ok = errorText(err)
	}
	if !ok {
		start := len(w.buf)
		w.ownText(err, verb)
		text, w.buf = string(w.buf[start:]), w.buf[:start]
	}
	weight := searchWeight(err, text)
	if w.searched += weight; w.searched > maxSearched {
		w.Text(text)
	} else {
		w.translator.WriteForeign(w, err, text)
	}
	w.searched -= weight
}

// Most wrappers build their text anew from that of their cause, so asking each
// level of a deep chain for its text would take cubic time.
const maxSearched = 400

func searchWeight(err error, text string) int {
	if pkg, _ := TypeName(err); pkg == "fmt" && !IsOwn(UnwrapOne(err)) {
		return 0 // fmt stores the text
	}
	return 1 + len(text)/1024
}

// ownText writes err as fmt prints it, panics included.
func (w *Writer) ownText(err error, verb rune) {
	start := len(w.buf)
	if f, ok := err.(fmt.Formatter); ok && verb != byErrorMethod {
		if Guard(func() { f.Format((*state)(w), verb) }) == nil {
			return
		}
	} else if text, ok := errorText(err); ok {
		w.Text(text)
		return
	}
	w.buf = w.buf[:start]
	if verb == byErrorMethod {
		verb = 'v'
	}
	if Guard(func() { w.buf = fmt.Appendf(w.buf, "%"+string(verb), err) }) != nil {
		w.buf = fmt.Appendf(w.buf, "%%!%c(PANIC=%T)", verb, err)
	}
}

func errorText(err error) (text string, ok bool) {
	defer func() { _ = recover() }()
	return err.Error(), true
}

// Text returns err.Error(), or what fmt prints if that panics.
func Text(err error) string {
	if text, ok := errorText(err); ok {
		return text
	}
	return Sprint(nil, err)
}

func (w *Writer) args(args []any, line bool) {
	inline := w.takeInline()
	for i, arg := range args {
		if line && i > 0 || SpaceBefore(args, i) {
			w.Text(" ")
		}
		if err, ok := arg.(error); ok {
			if inline.collect(err) {
				w.error(err, w.operandVerb())
			}
		} else if w.translator != nil && format.IsLocaleDependent(arg) {
			w.buf = w.translator.Numbers().Append(w.buf, format.Part{Spec: format.Bare('v')}, arg, nil)
		} else {
			w.buf = fmt.Append(w.buf, arg)
		}
	}
	if line {
		w.Text("\n")
	}
}

// SpaceBefore reports whether fmt.Print puts a space before args[i].
func SpaceBefore(args []any, i int) bool {
	isString := func(arg any) bool { return reflect.ValueOf(arg).Kind() == reflect.String }
	return i > 0 && !isString(args[i-1]) && !isString(args[i])
}

// operandVerb makes a printer's Sprint give exactly Error, while the Print
// calls within an error act as fmt does.
func (w *Writer) operandVerb() rune {
	if w.depth == 0 {
		return byErrorMethod
	}
	return 'v'
}

func (w *Writer) takeInline() *item {
	inline := w.inline
	w.inline = nil
	return inline
}
