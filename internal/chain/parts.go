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
	for s := format.Scan(m.Text); s.Next(); {
		w.Text(s.Part.Text)
		if s.Part.Arg != format.None {
			w.englishValue(&s.Part, m.Args)
		}
	}
}

func (w *Writer) parts(m *Message, wording Wording) {
	inline := w.takeInline()
	for i := range wording.Parts {
		p := &wording.Parts[i]
		w.Text(p.Text)
		if p.Arg == format.None {
			continue
		}
		value, text, fixed := p.Value(m.Args)
		if err, ok := value.(error); ok && !fixed {
			if inline.collect(err) {
				w.isolatedError(p, err, m.Args, wording.Isolate)
			}
			continue
		}
		if wording.Isolate {
			w.Text(startIsolate)
		}
		switch {
		case wording.Translated && wording.followsLocale(p, value, fixed):
			w.buf = w.translator.AppendNumber(w.buf, p, value, m.Args)
		case fixed:
			w.Text(text)
		default:
			w.buf = p.Append(w.buf, value, m.Args)
		}
		if wording.Isolate {
			w.Text(endIsolate)
		}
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
	switch format.KindOf(value) {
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

func (w *Writer) englishValue(p *format.Part, args []any) {
	value, text, fixed := p.Value(args)
	if fixed {
		w.Text(text)
	} else if err, ok := value.(error); ok {
		w.errorValue(p, err, args)
	} else {
		w.buf = p.Append(w.buf, value, args)
	}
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
		if verb == 'v' && p.Flags&format.Plus != 0 {
			w.detail(err)
		} else {
			w.error(err, verb)
		}
		// Only an error's own Format knows how it takes flags, so it has the
		// last word where nothing was translated or cut.
		if w.translations > translations || w.cuts > cuts || AsDeferred(err) != nil {
			value = string(w.buf[start:])
		}
	}
	if w.exhausted() {
		return // quoting at each level would double the text
	}
	w.buf = p.Append(w.buf[:start], value, args)
}

// splitTail splits a message that ends in a colon and an error.
func splitTail(parts []format.Part, args []any) (head []format.Part, next error) {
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
	if ok {
		text = strings.TrimRight(text, "\u00a0\u202f") // French
	} else {
		text, ok = strings.CutSuffix(last.Text, "：")
	}
	if !ok || fixed || next == nil {
		return parts, nil
	}
	return append(slices.Clone(parts[:len(parts)-1]), format.Part{Text: text, Arg: format.None}), next
}
