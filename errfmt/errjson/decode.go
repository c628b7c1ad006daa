package errjson

import (
	"errors"
	"fmt"
	"slices"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/printf"
)

// A decoder keeps its first failure, and gives placeholders from then on.
type decoder struct {
	sentinels map[string]error
	printed   int
	err       error
}

func (d *decoder) fail(err error) error {
	if d.err == nil {
		d.err = err
	}
	return d.err
}

func errMalformed(kind string) error { return errfmt.Errorf("errjson: malformed %q", kind) }

func (d *decoder) error(n *node, depth int) error {
	switch {
	case d.err != nil:
		return d.err
	case n == nil:
		return d.fail(errMalformed("error"))
	case depth > maxDepth:
		return d.fail(errfmt.Errorf("errjson: the errors are nested deeper than the limit of %d", maxDepth))
	}
	errs := make([]error, len(n.Errors))
	for i, branch := range n.Errors {
		errs[i] = d.error(branch, depth+1)
	}
	switch {
	case n.Kind == messageNode && n.Message != nil:
		return chain.New(chain.Frame{}, d.message(n.Message, depth))
	case n.Kind == listNode && len(errs) > 1:
		return &chain.List{Errors: errs}
	case n.Kind == joinNode && len(errs) > 0:
		return errors.Join(errs...)
	case n.Kind == opaqueNode:
		return &chain.Opaque{Err: d.error(n.Error, depth+1)}
	case n.Kind == notesNode:
		return &chain.Noted{Err: d.error(n.Error, depth+1), Notes: d.notes(n.Notes, depth)}
	case n.Kind == foreignNode:
		return &chain.Remote{Text: string(n.Text), Package: n.Package, Type: n.Type, Causes: errs, IsList: n.IsList}
	case n.Kind == printedNode:
		return d.replay(n, errs, depth)
	}
	return d.fail(errMalformed(n.Kind))
}

func (d *decoder) message(encoded *message, depth int) chain.Message {
	if encoded == nil {
		return chain.Message{}
	}
	m := chain.Message{Text: string(encoded.Format), Plain: encoded.Plain, Plural: string(encoded.Plural), IsPlural: encoded.IsPlural}
	m.Context = chain.Context(encoded.Context)
	for _, arg := range encoded.Args {
		m.Args = append(m.Args, d.argument(arg, depth))
	}
	// Matching directives to arguments takes time with the product of their numbers.
	const maxArgs = 256
	if len(m.Args) > maxArgs || !m.Valid() {
		d.fail(errMalformed(messageNode))
		return chain.Message{}
	}
	d.printed += printedSize(&m)
	if d.printed > maxPrinted {
		d.fail(errfmt.Errorf("errjson: the error's text is over the limit of %d MiB", maxPrinted>>20))
	}
	if d.err != nil {
		return chain.Message{}
	}
	return m
}

// printedSize returns about how long the values of m are when printed.
func printedSize(m *chain.Message) (size int) {
	for _, p := range m.Source().Parts {
		if p.Arg == printf.None || size > maxPrinted {
			continue
		}
		if frozen, ok := m.Args[p.Arg].(*printf.Frozen); ok {
			size += len(frozen.Texts)
		}
		value, text, _ := p.Value(m.Args)
		s, _ := value.(string)
		size += 100 + len(text) + len(s) + max(p.Width, 0) + max(p.Precision, 0)
		for _, star := range []struct{ size, arg int }{{p.Width, p.WidthArg}, {p.Precision, p.PrecisionArg}} {
			if star.size == printf.Star {
				n, _ := printf.Integer(m.Args[star.arg])
				size += int(max(n, -n))
			}
		}
	}
	return size
}

func (d *decoder) notes(encoded []*note, depth int) (notes []chain.Note) {
	for _, n := range encoded {
		// A kind that a later release adds is passed over.
		if n == nil || n.Kind == "" || !slices.Contains(noteKinds, n.Kind) {
			continue
		}
		note := chain.Note{
			Kind: chain.NoteKind(slices.Index(noteKinds, n.Kind)), Key: string(n.Key), File: n.File, Warning: n.Warning,
			Number: n.Number, Line: n.Line, Column: n.Column, Text: d.message(n.Message, depth), Value: d.value(n.Value, depth),
		}
		for _, arg := range n.Args {
			note.Args = append(note.Args, d.value(arg, depth))
		}
		if note.Kind == chain.SentinelNote {
			note.Cause = d.sentinels[note.Key]
		}
		notes = append(notes, note)
	}
	return notes
}

func (d *decoder) replay(n *node, wrapped []error, depth int) error {
	e := &replayed{text: string(n.Text), wrapped: wrapped}
	for _, m := range n.Printed {
		e.messages = append(e.messages, chain.New(chain.Frame{}, d.message(m, depth)))
	}
	if n.Error != nil {
		e.next = d.error(n.Error, depth+1)
		if n.WrapsNext {
			e.wrapped = []error{e.next}
		}
	}
	return e
}

// replayed prints what a FormatError method of another process printed.
type replayed struct {
	text              string
	messages, wrapped []error
	next              error
}

func (e *replayed) Error() string                 { return e.text }
func (e *replayed) MarshalText() ([]byte, error)  { return []byte(e.text), nil }
func (e *replayed) Unwrap() []error               { return e.wrapped }
func (e *replayed) Format(s fmt.State, verb rune) { errfmt.FormatError(e, s, verb) }
func (e *replayed) FormatError(p errfmt.Printer) error {
	for _, m := range e.messages {
		p.Print(m)
	}
	return e.next
}
