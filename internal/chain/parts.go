package chain

import (
	"slices"
	"strings"

	"golang.org/x/xerrors"

	"github.com/errlingo/errlingo/internal/format"
)

// Message writes m, translated if it can be.
func (w *Writer) Message(m *Message) {
	if w.translator != nil {
		if wording, ok := w.translator.Translate(m); ok {
			w.Wording(m, wording)
			return
		}
	}
	switch {
	case m.Plain:
		w.Text(m.Text)
	case m.Plural != "":
		w.parts(m, Wording{Parts: m.Source().Parts})
	default:
		w.english(m)
	}
}

// Wording writes m in a translation that the caller has found.
func (w *Writer) Wording(m *Message, wording Wording) {
	w.translations++
	w.parts(m, wording)
}

// english is parts without the cost of parsing into a slice.
func (w *Writer) english(m *Message) {
	var wording Wording
	for s := format.Scan(m.Text); s.Next(); {
		w.part(&s.Part, m.Args, &wording, nil)
	}
}

func (w *Writer) parts(m *Message, wording Wording) {
	inline := w.takeInline()
	for i := range wording.Parts {
		w.part(&wording.Parts[i], m.Args, &wording, inline)
	}
}

func (w *Writer) part(p *format.Part, args []any, wording *Wording, inline *item) {
	w.Text(p.Text)
	if p.Arg == format.None {
		return
	}
	value, text, fixed := p.Value(args)
	if err, ok := value.(error); ok && !fixed {
		if inline.collect(err) {
			w.isolatedError(p, err, args, wording.Isolate)
		}
		return
	}
	if wording.Isolate {
		w.Text(startIsolate)
	}
	start := len(w.buf)
	switch {
	case wording.Numbers != nil && wording.followsLocale(p, value, fixed):
		w.buf = wording.Numbers.Append(w.buf, *p, value, args)
	case fixed:
		w.Text(text)
	default:
		w.buf = p.Append(w.buf, value, args)
	}
	if w.outline != nil && !wording.Matched {
		w.escapeValue(start)
	}
	if wording.Isolate {
		w.Text(endIsolate)
	}
}

const startIsolate, endIsolate = "\u2068", "\u2069"

// isolatedError sets a cause off only if it stays English, since a translated
// one runs in the direction of the sentence and isolates its own values.
func (w *Writer) isolatedError(p *format.Part, err error, args []any, isolate bool) {
	start, translations := len(w.buf), w.translations
	w.errorValue(p, err, args)
	if isolate && w.translations == translations {
		w.buf = append(slices.Insert(w.buf, start, []byte(startIsolate)...), endIsolate...)
	}
}

func (wording *Wording) followsLocale(p *format.Part, value any, fixed bool) bool {
	kind := format.KindOf(value)
	if wording.OnlyMarked && kind != format.Other {
		return false
	}
	switch kind {
	case format.Int:
		isDecimal := p.Verb == 'd' || p.Verb == 'v' && p.Flags&format.Sharp == 0
		return isDecimal && (p.Arg == wording.Count || wording.AllIntegers || format.IsCount(value))
	case format.Float:
		return p.Suits() == format.Float || p.Verb == 'v' && p.Flags&format.Sharp == 0
	case format.Other:
		return fixed && p.Verb != 'T' && format.IsLocaleDependent(value)
	}
	return false
}

// errorValue writes an error that is an argument.
func (w *Writer) errorValue(p *format.Part, err error, args []any) {
	verb := p.Verb
	if verb != 's' {
		verb = 'v'
	}
	if p.IsBare() && p.Verb != 'q' {
		w.error(err, verb)
		return
	}
	start, translations, cuts := len(w.buf), w.translations, w.cuts
	var value any = err
	if _, walks := err.(xerrors.Formatter); walks || w.translator != nil {
		if p.Verb == 'v' && p.Flags&format.Plus != 0 {
			w.detail(err)
		} else {
			w.error(err, verb)
		}
		if w.exhausted() {
			return // quoting at each level would double the text
		}
		// Only an error's own Format knows how it takes flags, so it has the
		// last word where nothing was translated or cut.
		if w.translations > translations || w.cuts > cuts || AsDeferred(err) != nil {
			value = string(w.buf[start:])
		}
	}
	w.buf = p.Append(w.buf[:start], value, args)
}

// Next returns the error that ends err's text after a colon, or nil.
func Next(err error) (next error) {
	if e := AsDeferred(err); e != nil {
		_, next = splitTail(e.Source().Parts, e.Args, false)
	} else if cause := UnwrapOne(err); cause != nil && strings.HasSuffix(Text(err), ": "+Text(cause)) {
		next = cause
	}
	return next
}

// splitTail splits a message that ends in a colon and an error.
func splitTail(parts []format.Part, args []any, translated bool) (head []format.Part, next error) {
	if len(parts) == 0 {
		return parts, nil
	}
	last := parts[len(parts)-1]
	if last.Arg == format.None || !last.IsBare() || last.Verb == 'q' {
		return parts, nil
	}
	value, _, fixed := last.Value(args)
	next, _ = value.(error)
	text, ok := strings.CutSuffix(last.Text, ": ")
	if translated && ok {
		text = strings.TrimRight(text, "\u00a0\u202f") // French
	} else if translated {
		text, ok = strings.CutSuffix(last.Text, "：")
	}
	if !ok || fixed || next == nil {
		return parts, nil
	}
	return append(slices.Clone(parts[:len(parts)-1]), format.Part{Text: text, Arg: format.None}), next
}
