package errjson

import (
	"maps"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/chain"
)

type encoder struct {
	Codec
	sentinelNames []string
	lines         map[int]bool // the lines of input that positions point to
	size          int          // a lower bound on that of the result
}

// A place is where an error stands in its tree.
type place struct {
	depth  int
	hidden bool // programs cannot reach it
}

func (p place) below(hidden bool) place { return place{p.depth + 1, p.hidden || hidden} }

func newEncoder(c Codec, err error) *encoder {
	e := &encoder{Codec: c, sentinelNames: slices.Sorted(maps.Keys(c.Sentinels)), lines: map[int]bool{}}
	chain.Walk(err, chain.Shown, func(err error) bool {
		if noted, ok := err.(*chain.Noted); ok {
			for _, n := range noted.Notes {
				if n.Kind == chain.PositionNote {
					e.lines[n.Line] = true
				}
			}
		}
		return true
	})
	return e
}

func (e *encoder) document(err error) (*document, bool) {
	root := e.error(err, place{})
	if e.size > maxSize {
		return nil, false
	}
	return &document{Version: version, Message: chain.Text(chain.English(err)), Error: root}, true
}

// error encodes err, within a node for its sentinels and frames if it has any.
func (e *encoder) error(err error, at place) *node {
	if e.size += len(`{"kind":""}`); e.size > maxSize {
		return nil
	}
	err = chain.English(err)
	notes := e.impliedNotes(err, at)
	if len(notes) == 0 {
		return e.bare(err, at)
	}
	return &node{Kind: notesNode, Notes: notes, Error: e.bare(err, at.below(false))}
}

func (e *encoder) impliedNotes(err error, at place) (notes []*note) {
	for _, name := range e.sentinelNames {
		if !at.hidden && isItself(err, e.Sentinels[name]) {
			notes = append(notes, &note{Kind: noteKinds[chain.SentinelNote], Key: text(name)})
		}
	}
	if e.Frames {
		for _, f := range chain.Frames(err) {
			notes = append(notes, &note{Kind: noteKinds[chain.FrameNote], Key: text(f.Function), File: f.File, Line: f.Line})
		}
	}
	return notes
}

// isItself is errors.Is without the unwrapping.
func isItself(err, target error) (is bool) {
	chain.Guard(func() { is = err == target }) // the type may be uncomparable
	if e, ok := err.(interface{ Is(error) bool }); ok && !is {
		chain.Guard(func() { is = e.Is(target) })
	}
	return is
}

func (e *encoder) bare(err error, at place) *node {
	if at.depth >= maxDepth-1 {
		return &node{Kind: foreignNode, Text: e.text(chain.Text(err))}
	}
	if deferred := chain.AsDeferred(err); deferred != nil {
		return &node{Kind: messageNode, Message: e.message(&deferred.Message, at)}
	}
	switch err := err.(type) {
	case *chain.List:
		return &node{Kind: listNode, Errors: e.errors(err.Errors, at)}
	case *chain.Opaque:
		return &node{Kind: opaqueNode, Error: e.error(err.Err, at.below(true))}
	case *chain.Noted:
		return &node{Kind: notesNode, Notes: e.notes(err.Notes, at), Error: e.error(err.Err, at.below(false))}
	case errfmt.Formatter:
		if n := e.printed(err, at); n != nil {
			return n
		}
	}
	if chain.IsJoin(err) {
		return &node{Kind: joinNode, Errors: e.errors(chain.Unwrap(err), at)}
	}
	n := &node{Kind: foreignNode, Text: e.text(chain.Text(err))}
	n.Errors = e.causes(chain.Unwrap(err), string(n.Text), at)
	n.Package, n.Type = chain.TypeName(err)
	return n
}

func (e *encoder) errors(errs []error, at place) (nodes []*node) {
	for _, err := range errs {
		if err != nil && e.size <= maxSize {
			nodes = append(nodes, e.error(err, at.below(false)))
		}
	}
	return nodes
}

// causes encodes what an error wraps. A cause whose text is no part of the
// wrapper's may have been redacted, and keeps only its notes and sentinels.
func (e *encoder) causes(errs []error, shown string, at place) (nodes []*node) {
	for _, err := range errs {
		if err == nil || e.size > maxSize {
			continue
		}
		own := chain.Text(err)
		if strings.Contains(shown, own) {
			nodes = append(nodes, e.error(err, at.below(false)))
			continue
		}
		if e.size += len(own) + len(`{"kind":""}`); at.depth+3 >= maxDepth {
			continue
		}
		notes := e.impliedNotes(err, at)
		if noted, ok := err.(*chain.Noted); ok {
			notes = append(notes, e.notes(noted.Notes, at.below(false))...)
		}
		silent := &node{Kind: foreignNode, Errors: e.causes(chain.Unwrap(err), shown, at.below(false).below(false))}
		nodes = append(nodes, &node{Kind: notesNode, Notes: notes, Error: silent})
	}
	return nodes
}

func (e *encoder) text(s string) text {
	e.size += len(s)
	return text(s)
}

func (e *encoder) notes(notes []chain.Note, at place) (encoded []*note) {
	for i := range notes {
		n := &notes[i]
		out := &note{Kind: noteKinds[n.Kind], Key: text(n.Key), Warning: n.Warning, Number: n.Number, Line: n.Line, Column: n.Column}
		switch isForPrograms := n.Kind == chain.NameNote || n.Kind == chain.AttrNote; {
		case out.Kind == "", n.Kind == chain.FrameNote, n.Kind == chain.SentinelNote, isForPrograms && at.hidden:
			continue
		case n.Kind == chain.AttrNote:
			out.Value = attribute(n.Value)
		case n.Kind == chain.SourceNote:
			out.Key = text(e.linesInUse(n.Key))
		case n.Kind == chain.CallNote:
			for _, arg := range n.Args {
				out.Args = append(out.Args, callArgument(arg))
			}
		case n.Text.Text != "" || n.Text.Plain:
			out.Message = e.message(&n.Text, place{at.depth, true})
		}
		e.size += len(out.Key)
		encoded = append(encoded, out)
	}
	return encoded
}

// linesInUse blanks the lines of input that no report would show.
func (e *encoder) linesInUse(input string) string {
	var kept strings.Builder
	number := 0
	for line := range strings.Lines(input) {
		if number++; !e.lines[number] {
			line = "\n"
		}
		kept.WriteString(line)
	}
	return strings.TrimRight(kept.String(), "\n")
}

func (e *encoder) message(m *chain.Message, at place) *message {
	encoded := &message{Format: e.text(m.Text), Plain: m.Plain, Plural: text(m.Plural), IsPlural: m.IsPlural, Context: m.Context.String()}
	source := m.Source()
	wrapped, count := source.Wrapped(), m.Count()
	for i, arg := range m.Args {
		if i != count && !slices.Contains(wrapped, i) {
			arg = asPrinted(source, m.Args, i)
		}
		encoded.Args = append(encoded.Args, e.argument(arg, at.below(!slices.Contains(wrapped, i))))
	}
	return encoded
}
