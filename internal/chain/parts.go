package chain

import (
	"slices"
	"strings"

	"golang.org/x/xerrors"

	"github.com/errlingo/errlingo/internal/printf"
)

// Message writes m, translated if it can be.
func (w *Writer) Message(m *Message) {
	if last := w.message(m); last != nil {
		w.Error(last)
	}
}

// message is Message, but may leave a final cause for its caller to write. A
// long chain so takes a loop, and no deep stack.
func (w *Writer) message(m *Message) (last *Deferred) {
	if m.Plain && w.Outline != nil {
		m = w.Outline.escapePlain(m)
	}
	if w.translator != nil {
		if last, ok := w.translator.WriteMessage(w, m, false); ok {
			return AsDeferred(last)
		}
	}
	switch {
	case m.Plain:
		w.Text(m.Text)
	case m.Plural != "":
		w.parts(m.Source().Parts, m.Args)
	default:
		for s := printf.Scan(m.Text); s.Next(); {
			if s.AtEnd() {
				return AsDeferred(w.LastPart(&s.Part, m.Args))
			}
			w.Part(&s.Part, m.Args)
		}
	}
	return nil
}

// head writes m without a final error after a colon, and returns that error.
func (w *Writer) head(m *Message) (tail error) {
	if w.translator != nil {
		if tail, ok := w.translator.WriteMessage(w, m, true); ok {
			return tail
		}
	}
	parts, tail := SplitTail(m.Source().Parts, m.Args, ": ")
	w.parts(parts, m.Args)
	return tail
}

func (w *Writer) parts(parts []printf.Part, args []any) {
	for i := range parts {
		w.Part(&parts[i], args)
	}
}

// LastPart is Part, but returns a Wrap that p prints as it is, unwritten.
func (w *Writer) LastPart(p *printf.Part, args []any) error {
	if p.Arg != printf.None && p.LeavesAsIs() {
		if last, ok := args[p.Arg].(Wrap); ok {
			w.Buf = append(w.Buf, p.Text...)
			return last
		}
	}
	w.Part(p, args)
	return nil
}

// Part writes the text of p, and its value as fmt would.
func (w *Writer) Part(p *printf.Part, args []any) {
	w.Buf = append(w.Buf, p.Text...)
	if p.Arg == printf.None {
		return
	}
	value, text, fixed := p.Value(args)
	switch err, isError := value.(error); {
	case fixed:
		w.Text(text)
	case !isError:
		w.value(p, value, args)
	case !p.LeavesAsIs():
		w.errorWithFlags(p, err, args)
	case p.Verb == 's':
		w.error(err, 's')
	default:
		w.error(err, 'v')
	}
}

func (w *Writer) value(p *printf.Part, value any, args []any) {
	start := len(w.Buf)
	w.Buf = p.Append(w.Buf, value, args)
	w.escapeFrom(start)
}

func (w *Writer) errorWithFlags(p *printf.Part, err error, args []any) {
	start, changes, cuts := len(w.Buf), w.Changes, w.cuts
	if outline := w.Outline; outline != nil && p.Precision != printf.None {
		// Branches would show what "%.0w" is there to hide.
		w.Outline = &Outline{Escape: outline.Escape}
		defer func() { w.Outline = outline }()
	}
	if _, walks := err.(xerrors.Formatter); walks || w.translator != nil {
		if p.Verb == 'v' && p.Flags&printf.Plus != 0 {
			w.detail(err)
		} else {
			w.error(err, 'v')
		}
		if w.exhausted() {
			return // quoting at each level would double the text
		}
		// Only an error's own Format knows how it takes flags, so it has the
		// last word where nothing was translated or cut.
		if w.Changes > changes || w.cuts > cuts || IsOwn(err) {
			text := string(w.Buf[start:])
			w.Buf = p.Append(w.Buf[:start], text, args)
			if w.Changes > changes && p.Width != printf.None {
				w.padByColumns(start, p, text, args)
			}
			return
		}
	}
	w.Buf = w.Buf[:start]
	w.value(p, err, args)
}

// padByColumns corrects the blanks around the translation that p has printed from
// start on. Package fmt counts characters, and a Japanese one takes two columns.
func (w *Writer) padByColumns(start int, p *printf.Part, text string, args []any) {
	width, padsRight := int64(p.Width), p.Flags&printf.Minus != 0
	if p.Width == printf.Star {
		width, _ = printf.Integer(args[p.WidthArg])
	}
	if width < 0 {
		width, padsRight = -width, true
	}
	unpadded := *p
	unpadded.Width = printf.None
	text = string(unpadded.Append(nil, text, args))
	blanks := strings.Repeat(" ", max(int(width)-w.translator.Columns(text), 0))
	if padsRight {
		w.Buf = append(w.Buf[:start], text+blanks...)
	} else {
		w.Buf = append(w.Buf[:start], blanks+text...)
	}
}

// Next returns the error that ends err's text after a colon, or nil.
func Next(err error) (next error) {
	if e := AsDeferred(err); e != nil {
		_, next = SplitTail(e.Source().Parts, e.Args, ": ")
	} else if cause := UnwrapOne(err); cause != nil && strings.HasSuffix(Text(err), ": "+Text(cause)) {
		next = cause
	}
	return next
}

// SplitTail splits a message that ends in one of the colons and an error.
func SplitTail(parts []printf.Part, args []any, colons ...string) (head []printf.Part, tail error) {
	n := len(parts) - 1
	if n < 0 || parts[n].Arg == printf.None || !parts[n].LeavesAsIs() {
		return parts, nil
	}
	value, _, fixed := parts[n].Value(args)
	if tail, ok := value.(error); ok && !fixed {
		for _, colon := range colons {
			if text, ok := strings.CutSuffix(parts[n].Text, colon); ok {
				head = slices.Clone(parts)
				head[n].Text, head[n].Arg = text, printf.None
				return head, tail
			}
		}
	}
	return parts, nil
}
