package extract

import (
	"slices"

	"github.com/errlingo/errlingo/internal/tool/extract/text"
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

func (p piece) emission(isFilled bool) emission {
	return emission{p.file, p.offset, p.ID + text.List(p.Args...).Fingerprint(), isFilled}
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
func treat(f text.Format, arg int, c *content) treatment {
	slot, sentences := f.Slot(arg), len(c.sentences())
	switch {
	case f.IsBare():
		return asMessage
	case !f.HasLetters():
		return treatInWordless(f, arg, c)
	case c.isConstant() && (sentences == 0 || slot != text.SetOff && !c.isMessage):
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
func holdsMessages(c *content, slot text.Slot) bool {
	sentences := len(c.sentences())
	switch {
	case sentences == 0 && !c.hasErrors:
		return false
	case !c.hasValues, c.isMessage, c.hasErrors && !c.isShared:
		return true
	}
	return slot == text.SetOff && (c.hasErrors || sentences > maxFilledSetOff)
}

// treatInWordless decides on an argument of a format that is no message itself.
// The run time reads "%s:%d: %s" as a position and a text, but knows nothing of
// "%s (%s)", and cannot tell the label of "%s: %s" from prose.
func treatInWordless(f text.Format, arg int, c *content) treatment {
	hasFreeLabel := len(f.Args) == 2 && arg == 1 && f.Args[0].Class == text.String && !f.Args[0].Wrapped && f.Text() == ": "
	switch {
	case f.IsList() && !hasFreeLabel && f.Slot(arg) == text.SetOff && holdsMessages(c, text.SetOff):
		return asMessage
	case !c.hasValues, c.isMessage, len(c.sentences()) <= maxFilledSetOff, f.Slot(arg) == text.SetOff:
		return asFilling
	}
	return asValue
}

// emitText adds a foreign format, and the messages that may stand in its arguments.
func (r *resolver) emitText(p piece, how manner) {
	if !how.isPrinted {
		r.emitLine(p, how)
		return
	}
	if isHelp(p.Format) {
		return
	}
	for _, f := range r.withColors(p) {
		for _, line := range f.Lines() {
			r.emitLine(piece{p.step, line}, how)
		}
	}
}

// emitLine gives each argument of p the treatment that [treat] picks, and then
// adds p itself, unless it is shipped, unwanted, or has no words and frames no
// error. So "bad key: %s" of "it is too long" or another error's text adds that
// sentence, and the format with its argument marked as wrapped.
func (r *resolver) emitLine(p piece, how manner) {
	u := newUse(p.Format)
	u.isEcho = how.isEcho
	isShipped := r.shipped.has(p.Format, p.step)
	isWanted, isFrame := p.isWanted(), false // an argument may make either true
	for i, arg := range p.Args {
		if p.IsGeneral || r.leavesToCallers(p.step, arg) {
			u.constants[i] = &content{} // the filled-in formats have the say
			continue
		}
		if arg.Class == text.Number || p.Slot(i) == text.Sealed {
			continue
		}
		c := r.contentOf(p.step, arg)
		if !how.isFilled {
			u.contents[i] = c
		}
		if c.hasErrors && holdsMessages(c, p.Slot(i)) && p.IsFrame(i) {
			u.Args[i], isFrame = arg.AsWrapped(), true
		}
		switch treat(p.Format, i, c) {
		case asConstant:
			u.constants[i] = c
		case asMessage:
			u.Args[i] = arg.AsWrapped()
			r.emitPieces(c, how)
			// What a library prints around the program's own message is needed with it.
			isWanted = isWanted || p.unit.module != "" && slices.ContainsFunc(c.sentences(), piece.isWanted)
		case asFilling:
			if !how.isFilled && (!isShipped || p.unit.role == named) {
				r.emitFilled(p, i, c, how)
			}
		}
	}
	if isWanted && !isShipped && (p.HasLetters() || isFrame) {
		r.found.add(p.step, u)
	}
}

func (p piece) isWanted() bool { return p.unit.role != helper }

// emitPieces adds the pieces of c as messages of their own. Among values, a
// single word is taken for a name.
func (r *resolver) emitPieces(c *content, how manner) {
	for _, p := range c.pieces {
		isWord := p.NumWords() > 0 && !c.hasValues && !how.isPrinted || p.IsEnglish() && c.isMessage
		if p.IsSentence() || !p.HasLetters() || isWord {
			r.emitAlone(p, how)
		}
	}
}

// emitAlone adds a piece once. The depth ends a function that describes a tree
// by calling itself, as in "list of " + describe(t.Elem).
func (r *resolver) emitAlone(p piece, how manner) {
	if key := p.emission(false); !r.emitted[key] && how.depth < maxNesting {
		r.emitted[key] = true
		r.emitText(p, manner{isPrinted: how.isPrinted, depth: how.depth + 1})
	}
}

// emitFilled adds p once for each sentence that may stand in one of its arguments.
func (r *resolver) emitFilled(p piece, arg int, c *content, how manner) {
	if !p.IsInOrder() {
		return
	}
	fillings := c.sentences()
	if c.isConstant() && len(c.pieces) <= maxSentences && areEnglish(c.constants()) && !isNameOfName(p.Args[arg].Expr) {
		fillings = c.pieces
	}
	for _, filling := range fillings {
		r.emitted[filling.emission(true)] = true
		at := filling.step
		if !filling.isWanted() {
			continue
		}
		r.emitText(piece{at, p.Fill(arg, filling.Format)}, manner{isPrinted: how.isPrinted, isFilled: true, depth: how.depth + 1})
	}
}

// explainExact returns the use of a message that the run time finds by its
// very format, with what is known of its arguments.
func (r *resolver) explainExact(s *step, f text.Format, plural string) use {
	u := newUse(f)
	u.plural = plural
	for i, arg := range f.Args {
		slot := max(f.Slot(i), text.NewFormat(plural, s.args).Slot(i))
		if arg.Class == text.Number || slot == text.Sealed {
			continue
		}
		c := r.contentOf(s, arg)
		u.contents[i] = c
		switch {
		case c.isConstant():
			u.constants[i] = c
		case holdsMessages(c, slot):
			u.Args[i] = arg.AsWrapped()
			r.emitPieces(c, manner{})
		}
	}
	return u
}
