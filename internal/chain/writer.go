package chain

import (
	"fmt"
	"reflect"
	"slices"
	"sync"

	"golang.org/x/xerrors"
)

// Limits that make printing end on cycles and on trees that share branches.
const (
	maxDepth  = 10_000
	maxSteps  = 2_000_000
	maxOutput = 32 << 20
)

// CutMark stands where a limit has cut the output.
const CutMark = "[...]"

// A Writer prints errors on one line. Its exported parts are for its Translator.
type Writer struct {
	Buf []byte
	// Changes counts what made the text differ from the English of Error.
	Changes int
	// Searched is the cost of the enclosing errors whose text is being matched.
	Searched int
	Outline  *Outline

	translator   Translator // nil for English
	depth, steps int
	cuts         int      // how many times a limit was met
	rewritten    int      // the bytes and steps that formatters has spent on writing text again
	stopped      bool     // the limit on steps or output was met
	formatting   bool     // a FormatError method is on the stack
	inline       *item    // under %+v, the item whose message is being written
	noted        []*Noted // with a translator, those around the error being written
}

var writers = sync.Pool{New: func() any { return new(Writer) }}

func newWriter(t Translator) *Writer {
	w := writers.Get().(*Writer)
	w.translator = t
	return w
}

// finish returns the text and gives up w.
func (w *Writer) finish() string {
	text := string(w.Buf)
	if cap(w.Buf) <= 1<<20 {
		*w = Writer{Buf: w.Buf[:0]}
		writers.Put(w)
	}
	return text
}

// Sprint returns the text of err. Where t is nil or has no translation, it is err.Error().
func Sprint(t Translator, err error) string {
	w := newWriter(t)
	w.Error(err)
	return w.finish()
}

// SprintArgs is fmt.Sprint, or with line fmt.Sprintln, with errors translated.
func SprintArgs(t Translator, args []any, line bool) string {
	w := newWriter(t)
	w.args(args, line)
	return w.finish()
}

// InError reports whether w is within an error's text, and not only a message's.
func (w *Writer) InError() bool { return w.depth > 0 }

// Text writes s, which is a value or the text of a foreign error.
func (w *Writer) Text(s string) {
	start := len(w.Buf)
	w.Buf = append(w.Buf, s...)
	w.escapeFrom(start)
}

// escapeFrom has the outline escape what was written from start on.
func (w *Writer) escapeFrom(start int) {
	if w.Outline != nil {
		w.Buf = w.Outline.escape(w.Buf, start)
	}
}

// ByErrorMethod stands in for a verb where an error's text is that of its
// Error method. Under a real verb, fmt prefers a Format method.
const ByErrorMethod rune = 0

// Error writes err.
func (w *Writer) Error(err error) { w.error(err, ByErrorMethod) }

func (w *Writer) error(err error, verb rune) {
	inline, enclosing, depth := w.inline, len(w.noted), w.depth
	if inline != nil {
		inline.collect(err)
		if inline.detailOnly {
			return
		}
	}
	if !w.enter() {
		return
	}
	w.inline = nil
	if e := AsDeferred(err); e != nil {
		w.deferred(e)
	} else {
		w.notedError(err, verb)
	}
	w.depth, w.inline, w.noted = depth, inline, w.noted[:enclosing]
}

// deferred writes e and the causes that end it, in a loop and so with no deep stack.
func (w *Writer) deferred(e *Deferred) {
	for {
		e = w.message(&e.Message)
		if e == nil {
			return
		}
		if !w.enter() {
			return
		}
	}
}

// notedError writes err, which may have notes.
func (w *Writer) notedError(err error, verb rune) {
	bare, done := w.unwrapNotes(err)
	if done {
		return
	}
	if verb == 's' && IsOwn(err) {
		verb = 'v' // as the Format method of the notes passes it on
	}
	w.bareError(bare, verb)
}

// enter goes one level down, or writes the mark and reports false.
func (w *Writer) enter() bool {
	w.steps++
	if w.depth <= maxDepth && !w.exhausted() {
		w.depth++
		return true
	}
	if !w.stopped {
		w.Text(CutMark)
	}
	w.cuts, w.stopped = w.cuts+1, w.exhausted()
	return false
}

func (w *Writer) exhausted() bool { return w.stopped || w.steps > maxSteps || len(w.Buf) > maxOutput }

// unwrapNotes is Bare, unless it meets a name that has a message and writes that.
func (w *Writer) unwrapNotes(err error) (bare error, done bool) {
	for head := err; ; {
		switch e := err.(type) {
		case *Noted:
			if done := w.named(e, head); done {
				return nil, true
			}
			err = e.Err
		case *Opaque:
			err, head = e.Err, e.Err
		default:
			return err, false
		}
	}
}

// named writes head by the name that e gives it, if there is a message for that.
func (w *Writer) named(e *Noted, head error) (done bool) {
	if w.translator == nil {
		return false
	}
	w.noted = append(w.noted, e)
	name := e.Name()
	if name == "" {
		return false
	}
	return w.translator.WriteNamed(w, name, head)
}

// Info returns the attributes of err, which is being written, and any others
// that the errors around it have.
func (w *Writer) Info(err error) map[string]any {
	info := Info(err)
	for _, noted := range slices.Backward(w.noted) {
		noted.addAttrs(info)
	}
	return info
}

func (w *Writer) bareError(err error, verb rune) {
	if e := AsDeferred(err); e != nil {
		w.Message(&e.Message)
	} else if branches := knownBranches(err); branches != nil {
		w.list(err, branches)
	} else if w.translator == nil {
		w.OwnText(err, verb)
	} else if method := w.translator.Formatter(err); method != nil {
		w.formatters(err, method, verb)
	} else if w.Outline.SplitsLists() {
		w.Outline.writeForeign(w, err, verb)
	} else {
		w.translator.WriteForeign(w, err, verb)
	}
}

// OwnText writes err as fmt prints it: in English, panics included.
func (w *Writer) OwnText(err error, verb rune) {
	start := len(w.Buf)
	w.ownText(err, verb)
	w.escapeFrom(start)
}

func (w *Writer) ownText(err error, verb rune) {
	start := len(w.Buf)
	// Such an Error is mostly fmt.Sprint, whose new Writer would not see a cycle.
	if _, ok := err.(xerrors.Formatter); ok && w.formatting && verb == ByErrorMethod {
		verb = 'v'
	}
	if f, ok := err.(fmt.Formatter); ok && verb != ByErrorMethod {
		translator := w.translator
		w.translator = nil // Format may come back to w
		panicked := Guard(func() { f.Format((*state)(w), verb) })
		w.translator = translator
		if panicked == nil {
			return
		}
	} else if text, ok := errorText(err); ok {
		w.Buf = append(w.Buf, text...)
		return
	}
	// Let fmt meet the panic, and tell of it in its own way.
	w.Buf = w.Buf[:start]
	directive := "%v"
	if verb == 's' {
		directive = "%s"
	}
	Guard(func() { w.Buf = fmt.Appendf(w.Buf, directive, err) })
}

func errorText(err error) (text string, ok bool) {
	defer func() { _ = recover() }()
	return err.Error(), true
}

// Text returns err.Error(), or what fmt prints if that panics.
func Text(err error) string {
	// A Join's own Error does not end if it shares its branches.
	if !IsJoin(err) {
		if text, ok := errorText(err); ok {
			return text
		}
	}
	return Sprint(nil, err)
}

func (w *Writer) args(args []any, line bool) {
	for i, arg := range args {
		if i > 0 && (line || SpaceBefore(args, i)) {
			w.Text(" ")
		}
		if err, ok := arg.(error); ok {
			w.error(err, 'v')
		} else {
			w.operand(arg)
		}
	}
	if line {
		w.Text("\n")
	}
}

func (w *Writer) operand(arg any) {
	if w.translator != nil {
		if done := w.translator.WriteOperand(w, arg); done {
			return
		}
	}
	start := len(w.Buf)
	w.Buf = fmt.Appendf(w.Buf, "%v", arg)
	w.escapeFrom(start)
}

// SpaceBefore reports whether fmt.Print puts a space before args[i].
func SpaceBefore(args []any, i int) bool {
	return i > 0 && !isString(args[i-1]) && !isString(args[i])
}

func isString(arg any) bool { return reflect.ValueOf(arg).Kind() == reflect.String }
