package errjson

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/chain"
)

type encoder struct {
	Codec
	sentinelNames []string
	positions     map[*chain.Note][]*chain.Note // for each source, those that point into it
	size          int                           // a lower bound on that of the result
}

// A place is where an error stands in its tree, which decides how much of it is sent.
type place struct {
	depth       int
	verb        rune // that prints it, or chain.ByErrorMethod
	input       chain.Input
	hidden      bool // programs cannot reach it
	noSentinels bool // errors.Is cannot reach it
	inNote      bool // it is a value in a note, so that no report shows its own notes
}

// below returns the place of an error that the one at p wraps and prints by its Error method.
func (p place) below() place {
	p.depth++
	p.verb = chain.ByErrorMethod
	return p
}

// inside returns the place of an error that is printed in place of the one at p.
func (p place) inside() place {
	p.depth++
	return p
}

func (p place) hide() place {
	p.hidden, p.noSentinels = true, true
	return p
}

// within returns p as it holds for the errors that err wraps.
func (p place) within(err error) place {
	if len(chain.Branches(err)) > 1 {
		p.input = chain.Input{}
	}
	switch err.(type) {
	case interface{ Unwrap() error }, interface{ Unwrap() []error }:
	default:
		p.noSentinels = true // as in a slice of errors
	}
	return p
}

// textOf returns what is printed for err at p. Under a verb a Format method
// has the word, and may leave out what Error says.
func (p place) textOf(err error) string {
	if _, formats := err.(fmt.Formatter); formats && p.verb != chain.ByErrorMethod {
		return fmt.Sprintf("%"+string(p.verb), err)
	}
	return chain.Text(err)
}

func newEncoder(c Codec) *encoder {
	return &encoder{Codec: c, sentinelNames: slices.Sorted(maps.Keys(c.Sentinels)), positions: map[*chain.Note][]*chain.Note{}}
}

func (e *encoder) document(err error) (*document, bool) {
	root := e.error(err, place{})
	if e.size > maxSize {
		return nil, false
	}
	return &document{Version: version, Message: chain.Text(chain.English(err)), Error: root}, true
}

// nodeSize is the least that a node adds to the result.
const nodeSize = len(`{"kind":""}`)

// error encodes err, within a node for its sentinels and frames if it has any.
func (e *encoder) error(err error, at place) *node {
	e.size += nodeSize
	if e.size > maxSize {
		return nil
	}
	err = chain.English(err)
	notes := e.impliedNotes(err, at)
	if len(notes) == 0 {
		return e.bare(err, at)
	}
	return &node{Kind: notesNode, Notes: notes, Error: e.bare(err, at.inside())}
}

func (e *encoder) impliedNotes(err error, at place) (notes []*note) {
	for _, name := range e.sentinelNames {
		if !at.noSentinels && isItself(err, e.Sentinels[name]) {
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
		return &node{Kind: foreignNode, Text: e.text(at.textOf(err))}
	}
	if deferred := chain.AsDeferred(err); deferred != nil {
		return &node{Kind: messageNode, Message: e.message(&deferred.Message, at)}
	}
	switch err := err.(type) {
	case *chain.List:
		return &node{Kind: listNode, Errors: e.errors(err.Errors, at.within(err))}
	case *chain.Opaque:
		return &node{Kind: opaqueNode, Error: e.error(err.Err, at.inside().hide())}
	case *chain.Noted:
		// The positions below have to be known before a source is cut.
		n := &node{Kind: notesNode, Error: e.error(err.Err, e.underNotes(err.Notes, at))}
		n.Notes = e.notes(err.Notes, at)
		return n
	case errfmt.Formatter:
		if n := e.printed(err, at); n != nil {
			return n
		}
	}
	if chain.IsJoin(err) {
		return &node{Kind: joinNode, Errors: e.errors(chain.Unwrap(err), at.within(err))}
	}
	return e.foreign(err, at)
}

func (e *encoder) foreign(err error, at place) *node {
	n := &node{Kind: foreignNode, Text: e.text(at.textOf(err)), IsList: chain.HasListType(err)}
	n.Errors = e.causes(err, string(n.Text), at)
	// A receiver knows some of the standard library's errors by type. Other
	// names would only tell it how the sender is built.
	if pkg, name := chain.TypeName(err); isStandard(pkg) {
		n.Package, n.Type = pkg, name
	}
	return n
}

// isStandard tells the standard library's import paths as the go command does.
func isStandard(pkg string) bool {
	root, _, _ := strings.Cut(pkg, "/")
	return !strings.Contains(root, ".") && pkg != "main"
}

func (e *encoder) errors(errs []error, at place) (nodes []*node) {
	for _, err := range errs {
		if err != nil && e.size <= maxSize {
			nodes = append(nodes, e.error(err, at.below()))
		}
	}
	return nodes
}

// causes encodes what wrapper wraps, given the text that is shown for it.
func (e *encoder) causes(wrapper error, shown string, at place) (nodes []*node) {
	at = at.within(wrapper).below()
	for _, err := range chain.Unwrap(wrapper) {
		if err == nil || e.size > maxSize {
			continue
		}
		own := chain.Text(err)
		if own == "" || chain.Shows(shown, own) {
			nodes = append(nodes, e.error(err, at))
			continue
		}
		e.size += len(own) + nodeSize
		if at.depth+2 < maxDepth {
			nodes = append(nodes, e.silent(err, shown, at))
		}
	}
	return nodes
}

// silent encodes a cause whose text is no part of its wrapper's. It may have
// been redacted, and keeps only its notes and sentinels.
func (e *encoder) silent(err error, shown string, at place) *node {
	var notes []chain.Note
	if noted, ok := err.(*chain.Noted); ok {
		notes = noted.Notes
	}
	inner := &node{Kind: foreignNode, IsList: chain.HasListType(err), Errors: e.causes(err, shown, e.underNotes(notes, at))}
	return &node{Kind: notesNode, Notes: append(e.impliedNotes(err, at), e.notes(notes, at)...), Error: inner}
}

func (e *encoder) text(s string) text {
	e.size += len(s)
	return text(s)
}

// underNotes returns the place of the error that has these notes, and records
// the position and the source that they bring together.
func (e *encoder) underNotes(notes []chain.Note, at place) place {
	input, excerpt, paired := at.input.Below(notes)
	if paired {
		e.positions[excerpt.Source] = append(e.positions[excerpt.Source], excerpt.At)
	}
	at.input = input
	return at.inside()
}

func (e *encoder) notes(notes []chain.Note, at place) (encoded []*note) {
	if at.inNote {
		return nil
	}
	for i := range notes {
		n := &notes[i]
		out := &note{Kind: noteKinds[n.Kind], Key: text(n.Key), Warning: n.Warning, Number: n.Number, Line: n.Line, Column: n.Column}
		switch isForPrograms := n.Kind == chain.NameNote || n.Kind == chain.AttrNote; {
		case out.Kind == "", n.Kind == chain.FrameNote, n.Kind == chain.SentinelNote, isForPrograms && at.hidden:
			continue
		case n.Kind == chain.AttrNote:
			out.Value = attribute(n.Value)
		case n.Kind == chain.SourceNote:
			out.Key = text(excerpts(n.Key, e.positions[n]))
		case n.Kind == chain.CallNote:
			for _, arg := range n.Args {
				out.Args = append(out.Args, callArgument(arg))
			}
		case n.Text.Text != "" || n.Text.Plain:
			out.Message = e.message(&n.Text, place{depth: at.depth, inNote: true}.hide())
		}
		e.size += len(out.Key)
		encoded = append(encoded, out)
	}
	return encoded
}
