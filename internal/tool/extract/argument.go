package extract

import (
	"slices"

	"github.com/errlingo/errlingo/internal/tool/flow"
	"github.com/errlingo/errlingo/internal/tool/flow/text"
	"github.com/errlingo/errlingo/internal/tool/known"
	"github.com/errlingo/errlingo/internal/tool/scope"
)

// The most sentences that are spelled out in a format whose argument may also be a value.
const (
	maxFilledSetOff     = 16
	maxFilledInSentence = 4
)

// A manner says how a foreign format came to be emitted.
type manner struct {
	isEcho    bool // see use
	isPrinted bool // it is written to standard error, and matched line by line
	isFilled  bool // an argument of it is spelled out already
	depth     int  // the messages that it stands within
}

// An emission is a piece that has been emitted, by itself or within another format.
type emission struct {
	file        string
	offset      int
	fingerprint string
	isFilled    bool
}

func emissionOf(p flow.Piece, isFilled bool) emission {
	return emission{p.File, p.Offset, p.ID + text.List(p.Args...).Fingerprint(), isFilled}
}

// A treatment is what is done about the English in an argument.
type treatment uint8

const (
	asValue    treatment = iota // nothing
	asMessage                   // it is marked as wrapped, and its pieces are messages
	asFilling                   // each of its sentences is spelled out in the format
	asConstant                  // see fillConstants
)

// treat decides on an argument of a foreign format, which has the content c.
func treat(f text.Format, arg int, c *flow.Content) treatment {
	slot, sentences := f.Slot(arg), len(c.Sentences())
	switch {
	case f.IsBare():
		return asMessage
	case !f.HasLetters():
		return treatInWordless(f, arg, c)
	case c.IsConstant() && (sentences == 0 || slot != text.SetOff && !c.IsMessage):
		return asConstant
	case holdsMessages(c, slot):
		return asMessage
	case slot == text.SetOff && sentences > maxFilledInSentence && f.NumWords() == 1: // "template: %s:%d: %s"
		return asMessage
	case sentences <= maxFilledInSentence, slot == text.SetOff:
		return asFilling
	}
	return asValue
}

// holdsMessages reports whether an argument may be read as a message of its own.
// If it may also be a value, then the value "permission denied" would be
// translated, so more than a few sentences have to speak for it.
func holdsMessages(c *flow.Content, slot text.Slot) bool {
	sentences := len(c.Sentences())
	switch {
	case sentences == 0 && !c.HasErrors:
		return false
	case !c.HasValues, c.IsMessage, c.HasErrors && !c.IsShared:
		return true
	}
	return slot == text.SetOff && (c.HasErrors || sentences > maxFilledSetOff)
}

// treatInWordless decides on an argument of a format that is no message itself.
// The run time reads "%s:%d: %s" as a position and a text, but knows nothing of
// "%s (%s)", and cannot tell the label of "%s: %s" from prose.
func treatInWordless(f text.Format, arg int, c *flow.Content) treatment {
	hasFreeLabel := len(f.Args) == 2 && arg == 1 && f.Args[0].Class == text.String && !f.Args[0].Wrapped && f.Text() == ": "
	switch {
	case f.IsList() && !hasFreeLabel && f.Slot(arg) == text.SetOff && holdsMessages(c, text.SetOff):
		return asMessage
	case !c.HasValues, c.IsMessage, len(c.Sentences()) <= maxFilledSetOff, f.Slot(arg) == text.SetOff:
		return asFilling
	}
	return asValue
}

// emitText adds a foreign format, and the messages that may stand in its arguments.
func (e *emitter) emitText(p flow.Piece, how manner) {
	if !how.isPrinted {
		e.emitLine(p, how)
		return
	}
	if isHelp(p.Format) {
		return
	}
	for _, f := range e.withColors(p) {
		for _, line := range f.Lines() {
			e.emitLine(flow.Piece{Step: p.Step, Format: line}, how)
		}
	}
}

// emitLine gives each argument of p the treatment that [treat] picks, and then
// adds p itself, unless it is shipped, unwanted, or has no words and frames no
// error. So "bad key: %s" of "it is too long" or another error's text adds that
// sentence, and the format with its argument marked as wrapped.
func (e *emitter) emitLine(p flow.Piece, how manner) {
	u := newUse(p.Format)
	u.isEcho = how.isEcho
	isShipped := e.shipped.has(p.Format, p.Step)
	isNeeded, isFrame := isWanted(p), false // an argument may make either true
	for i, arg := range p.Args {
		if p.IsGeneral || e.LeavesToCallers(p.Step, arg) {
			u.constants[i] = &flow.Content{} // the filled-in formats have the say
			continue
		}
		if arg.Class == text.Number || p.Slot(i) == text.Sealed {
			continue
		}
		c := e.ContentOf(p.Step, arg)
		if !how.isFilled {
			u.contents[i] = c
		}
		if c.HasErrors && holdsMessages(c, p.Slot(i)) && p.IsFrame(i) {
			u.Args[i], isFrame = arg.AsWrapped(), true
		}
		switch treat(p.Format, i, c) {
		case asConstant:
			u.constants[i] = c
		case asMessage:
			u.Args[i] = arg.AsWrapped()
			e.emitPieces(c, how)
			// What a library prints around the program's own message is needed with it.
			isNeeded = isNeeded || p.Unit.Module != "" && slices.ContainsFunc(c.Sentences(), isWanted)
		case asFilling:
			if !how.isFilled && (!isShipped || p.Unit.Role == scope.Named) {
				e.emitFilled(p, i, c, how)
			}
		}
	}
	if isNeeded && !isShipped && (p.HasLetters() || isFrame) {
		e.found.add(p.Step, u)
	}
}

func isWanted(p flow.Piece) bool { return p.Unit.Role != scope.Helper }

// emitPieces adds the pieces of c as messages of their own. Among values, a
// single word is taken for a name.
func (e *emitter) emitPieces(c *flow.Content, how manner) {
	for _, p := range c.Pieces {
		isWord := p.NumWords() > 0 && !c.HasValues && !how.isPrinted || p.IsEnglish() && c.IsMessage
		if p.IsSentence() || !p.HasLetters() || isWord {
			e.emitAlone(p, how)
		}
	}
}

// emitAlone adds a piece once. The depth ends a function that describes a tree
// by calling itself, as in "list of " + describe(t.Elem).
func (e *emitter) emitAlone(p flow.Piece, how manner) {
	if key := emissionOf(p, false); !e.emitted[key] && how.depth < flow.MaxNesting {
		e.emitted[key] = true
		e.emitText(p, manner{isPrinted: how.isPrinted, depth: how.depth + 1})
	}
}

// emitFilled adds p once for each sentence that may stand in one of its arguments.
func (e *emitter) emitFilled(p flow.Piece, arg int, c *flow.Content, how manner) {
	if !p.IsInOrder() {
		return
	}
	fillings := c.Sentences()
	if c.IsConstant() && len(c.Pieces) <= maxSentences && areEnglish(c.Constants()) && !known.HoldsName(p.Args[arg].Expr) {
		fillings = c.Pieces
	}
	for _, filling := range fillings {
		e.emitted[emissionOf(filling, true)] = true
		at := filling.Step
		if !isWanted(filling) {
			continue
		}
		e.emitText(flow.Piece{Step: at, Format: p.Fill(arg, filling.Format)}, manner{isPrinted: how.isPrinted, isFilled: true, depth: how.depth + 1})
	}
}

// explainExact returns the use of a message that the run time finds by its
// very format, with what is known of its arguments.
func (e *emitter) explainExact(s *flow.Step, f text.Format, plural string) use {
	u := newUse(f)
	u.plural = plural
	for i, arg := range f.Args {
		slot := max(f.Slot(i), text.NewFormat(plural, s.Operands).Slot(i))
		if arg.Class == text.Number || slot == text.Sealed {
			continue
		}
		c := e.ContentOf(s, arg)
		u.contents[i] = c
		switch {
		case c.IsConstant():
			u.constants[i] = c
		case holdsMessages(c, slot):
			u.Args[i] = arg.AsWrapped()
			e.emitPieces(c, manner{})
		}
	}
	return u
}
