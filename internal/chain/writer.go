package chain

import (
	"fmt"
	"reflect"
	"sync"

	"golang.org/x/xerrors"

	"github.com/errlingo/errlingo/internal/format"
)

// Limits that make printing end on cycles and on trees that share branches.
const (
	MaxDepth  = 10_000
	maxSteps  = 2_000_000
	maxOutput = 32 << 20
	cutMark   = "[...]"
)

// A Translator gives a Writer the words of a language.
type Translator interface {
	// Translate returns the wording of m, if it has one that fits m's arguments.
	Translate(m *Message) (Wording, bool)
	// AppendNumber appends a value that follows the locale.
	AppendNumber(b []byte, p *format.Part, value any, args []any) []byte
	// Formatter returns the FormatError method that a user registered for err, or nil.
	Formatter(err error) func(xerrors.Printer) error
	// WriteNamed writes err by its name, if there is a message for that.
	WriteNamed(w *Writer, err *Noted) bool
	// WriteForeign writes an error that has kept only its text.
	WriteForeign(w *Writer, err error, text string)
}

// A Wording is a form of a message, ready to print.
type Wording struct {
	Parts       []format.Part
	Translated  bool // floats, counts and x/text's numbers follow the locale
	Count       int  // with Translated, the index of a plural's count, or format.None
	AllIntegers bool // all integers follow the locale
	Isolate     bool // values are set off from right-to-left text
}

// A Writer prints errors on one line.
type Writer struct {
	buf          []byte
	translator   Translator // nil for English
	depth, steps int
	translations int   // how many messages were translated
	cuts         int   // how many times a limit was met
	stopped      bool  // the limit on steps or output was met
	inline       *item // if not nil, collects the errors of the next message

	// Scratch is the Translator's, to reuse its memory along with the Writer's.
	Scratch interface{ Reset() }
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
		if w.Scratch != nil {
			w.Scratch.Reset()
		}
		*w = Writer{buf: w.buf[:0], Scratch: w.Scratch}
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
	w.Message(m)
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

// OrText calls write, and puts text in the place of what it wrote unless some
// of that was translated.
func (w *Writer) OrText(text string, write func()) {
	start, translations := len(w.buf), w.translations
	write()
	if w.translations == translations {
		w.buf = append(w.buf[:start], text...)
	}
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
		w.Text(cutMark)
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
	} else if list, ok := err.(*List); ok {
		w.Message(list.summary())
	} else if branches := Branches(err); branches != nil {
		w.joined(branches)
	} else if w.translator == nil {
		w.ownText(err, verb)
	} else if w.formatterOf(err) != nil {
		w.formatters(err, verb)
	} else {
		w.foreign(err, verb)
	}
}

func (w *Writer) joined(branches []error) {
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
	w.translator.WriteForeign(w, err, text)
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
	afterString := false
	for i, arg := range args {
		isString := arg != nil && reflect.TypeOf(arg).Kind() == reflect.String
		if i > 0 && (line || !isString && !afterString) {
			w.Text(" ")
		}
		afterString = isString
		if err, ok := arg.(error); ok {
			if inline.collect(err) {
				w.error(err, w.operandVerb())
			}
		} else if w.translator != nil && format.IsLocaleDependent(arg) {
			w.buf = w.translator.AppendNumber(w.buf, &format.Part{Spec: format.Bare('v')}, arg, nil)
		} else {
			w.buf = fmt.Append(w.buf, arg)
		}
	}
	if line {
		w.Text("\n")
	}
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
