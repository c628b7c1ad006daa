package extract

import (
	"slices"

	"github.com/errlingo/errlingo/internal/tool/flow"
	"github.com/errlingo/errlingo/internal/tool/flow/text"
	"github.com/errlingo/errlingo/internal/tool/known"
	"github.com/errlingo/errlingo/internal/tool/scope"
	"github.com/errlingo/errlingo/internal/words"
)

// This file adds a foreign format, and carries out for each of its arguments
// what argument.go decides.

// A manner says how a foreign format came to be emitted.
type manner struct {
	isEcho    bool // see use
	isPrinted bool // it is written to standard error, and matched line by line
	isFilled  bool // an argument of it is spelled out already
	depth     int  // the messages that it stands within
}

// inner returns the manner of a message that stands in an argument.
func (how manner) inner() manner { return manner{isPrinted: how.isPrinted, depth: how.depth + 1} }

// filled returns the manner of a copy with an argument spelled out.
func (how manner) filled() manner {
	inner := how.inner()
	inner.isFilled = true
	return inner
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

// isWanted reports whether p is from a package whose messages were asked for.
func isWanted(p flow.Piece) bool { return p.Unit.Role != scope.Helper }

// emitText adds a foreign format, and the messages that may stand in its arguments.
func (e *emitter) emitText(p flow.Piece, how manner) {
	if !how.isPrinted {
		e.emitLine(p, how)
		return
	}
	for _, f := range e.withColors(p) {
		for _, line := range f.Lines() {
			if !words.IsForMachine(line.ID) {
				e.emitLine(flow.Piece{Step: p.Step, Format: line}, how)
			}
		}
	}
}

// emitLine treats each argument of p, and then adds p itself if it is worth an entry.
func (e *emitter) emitLine(p flow.Piece, how manner) {
	u := newUse(p.Format)
	u.isEcho = how.isEcho
	args := e.argumentsToTreat(p, &u)
	var toFill []argument
	isNeeded, isFrame := isWanted(p), false
	for _, a := range args {
		if !how.isFilled {
			u.contents[a.index] = a.Content
		}
		switch treat(p.Format, a, args) {
		case asConstant:
			u.constants[a.index] = a.Content
		case asFilling:
			toFill = append(toFill, a)
		case asMessage:
			if e.emitMessagesIn(p, a, how) {
				u.Args[a.index] = p.Args[a.index].AsWrapped()
			}
			isFrame = isFrame || p.IsFrame(a.index)
			// What a library prints around the program's own message is needed with it.
			isNeeded = isNeeded || p.Unit.Module != "" && slices.ContainsFunc(a.Sentences(), isWanted)
		}
	}
	isShipped := e.shipped.has(p.Format, p.Step)
	// Only one argument is spelled out in a copy, or the copies would multiply.
	if !how.isFilled && (!isShipped || p.Unit.Role == scope.Named) {
		for _, a := range toFill {
			coversAll := e.emitFilled(flow.Piece{Step: p.Step, Format: u.Format}, a, how)
			isFrame = isFrame && !coversAll // "[lexer] %s" and "[parser] %s" are frames enough
		}
	}
	// The run time knows the frames of the standard library, such as a net.OpError's.
	isFrame = isFrame && p.Unit.Package.Module != nil
	if isNeeded && !isShipped && (isFrame || isForPeople(u.Format)) {
		e.found.add(p.Step, u)
	}
}

// argumentsToTreat returns the arguments of p whose content is known here. The
// others are spelled out in further formats of this call or of its callers, so
// u gets no say in whether they are constants.
func (e *emitter) argumentsToTreat(p flow.Piece, u *use) []argument {
	for i, v := range p.Args {
		if p.IsGeneral || e.LeavesToCallers(p.Step, v) {
			u.constants[i] = &flow.Content{}
		}
	}
	if p.IsGeneral {
		return nil
	}
	return slices.DeleteFunc(e.argumentsOf(p.Step, p.Format), func(a argument) bool { return u.constants[a.index] != nil })
}

// isForPeople reports whether f has letters, and is more than a code such as
// "E_NO_MEMORY" or a record such as "code=%d id=%s". Those count only if they
// wrap a message, which the run time finds by them: "creds.Get: %v".
func isForPeople(f text.Format) bool {
	wraps := slices.ContainsFunc(f.Args, func(v *text.Value) bool { return v.Wrapped })
	return f.HasLetters() && (wraps || !f.IsCode() && !words.IsForMachine(f.ID))
}

// emitMessagesIn adds the pieces of an argument of p as messages of their own,
// and reports whether the argument as a whole may be one.
//
// A piece may bring its own separator, as ": hour out of range" does to
// "parsing time %q%s". The separator then moves into a copy of the format.
func (e *emitter) emitMessagesIn(p flow.Piece, a argument, how manner) (isMessage bool) {
	whole := *a.Content
	whole.Pieces = nil
	var separators []string
	for _, piece := range a.Pieces {
		separator, rest := piece.CutSeparator()
		if separator == "" || !rest.IsSentence() || !p.IsInOrder() || a.slot == text.SetOff {
			whole.Pieces = append(whole.Pieces, piece)
			continue
		}
		separators = append(separators, separator)
		e.emitted[emissionOf(piece, true)] = true
		e.emitAlone(flow.Piece{Step: piece.Step, Format: rest}, how)
	}
	for _, separator := range distinct(separators) {
		v := p.Args[a.index]
		message := text.Unknown().As(text.Operand{Expr: v.Expr, Type: v.Type, Class: v.Class, Wrapped: true})
		parted := p.Fill(a.index, text.NewFormat(separator+"%s", text.List(message)))
		e.emitText(flow.Piece{Step: p.Step, Format: parted}, how.filled())
	}
	e.emitPieces(&whole, how)
	return separators == nil || whole.HasErrors || whole.Sentences() != nil
}

// emitPieces adds the pieces of c as messages of their own. Among values, a
// single word is taken for a name, unless it is from a field such as msg.
func (e *emitter) emitPieces(c *flow.Content, how manner) {
	for _, p := range c.Pieces {
		isWord := p.NumWords() > 0 && !c.HasValues && !how.isPrinted || p.IsEnglish() && c.IsMessage
		// A piece with no letters may hold messages in turn: "%s (%s)".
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
		e.emitText(p, how.inner())
	}
}

// emitFilled adds a copy of p for each sentence that may stand in a, or for each
// of a few English constants. It reports whether a can be nothing else.
func (e *emitter) emitFilled(p flow.Piece, a argument, how manner) (coversAll bool) {
	if !p.IsInOrder() {
		return false
	}
	fillings := a.Sentences()
	if a.IsConstant() && len(a.Pieces) <= maxSentences && areEnglish(a.Constants()) && !known.HoldsName(p.Args[a.index].Expr) {
		// An empty tag is one that the code leaves out, with its brackets.
		fillings = slices.DeleteFunc(slices.Clone(a.Pieces), func(filling flow.Piece) bool { return filling.ID == "" })
		coversAll = true
	}
	for _, filling := range fillings {
		e.emitted[emissionOf(filling, true)] = true
		if isWanted(filling) {
			e.emitText(flow.Piece{Step: filling.Step, Format: p.Fill(a.index, filling.Format)}, how.filled())
		}
		coversAll = coversAll && isWanted(filling)
	}
	return coversAll
}
