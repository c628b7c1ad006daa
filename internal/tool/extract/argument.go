package extract

import (
	"slices"

	"github.com/errlingo/errlingo/internal/tool/flow"
	"github.com/errlingo/errlingo/internal/tool/flow/text"
)

// This file decides what is done about the English in an argument of a foreign
// format. Each decision weighs the same two risks. English that is taken for a
// value stays English. A value that is taken for a message is translated, should
// the user's file happen to be named "permission denied".

// A treatment is what is done about the English in an argument.
type treatment uint8

const (
	// asValue does nothing: "cannot open %s" of a path.
	asValue treatment = iota
	// asMessage marks the argument as wrapped, so that the run time looks for
	// messages in its text, and gives each piece an entry: "line %d: %s" of e.msg.
	asMessage
	// asFilling writes each sentence into a copy of the format, and leaves the
	// argument a value: "cannot read %s" of "standard input" or a path.
	asFilling
	// asConstant leaves the argument to fillConstants, which has to see all uses
	// of the format first: "refusing to %s a shelf" of "move" or "empty".
	asConstant
)

// The most sentences that are written into copies of one format. A translator
// has to inflect those in the format's own sentence, so there they must be few.
const (
	maxFilledSetOff     = 16
	maxFilledInSentence = 4
)

// An argument is one of a format's, with all that the source can pass there.
type argument struct {
	*flow.Content
	index     int
	slot      text.Slot
	sentences int // how many of its pieces are surely wording
}

// argumentsOf returns the arguments of f that may hold English. A number does
// not, and what stands in quotes is taken for a name.
func (e *emitter) argumentsOf(s *flow.Step, f text.Format) (args []argument) {
	for i, v := range f.Args {
		if slot := f.Slot(i); v.Class != text.Number && slot != text.Sealed {
			c := e.ContentOf(s, v)
			args = append(args, argument{c, i, slot, len(c.Sentences())})
		}
	}
	return args
}

// treat decides on a, which is one of all the arguments of f.
func treat(f text.Format, a argument, all []argument) treatment {
	switch {
	case f.IsBare(): // errors.New(e.text) has no wording but its argument's
		return asMessage
	case !f.HasLetters():
		return treatInWordless(f, a, all)
	case a.isWords():
		return asConstant
	case a.holdsMessages(a.slot):
		return asMessage
	case a.slot == text.SetOff && a.sentences > maxFilledInSentence && f.NumWords() == 1:
		// "template: %s:%d: %s" is only a label. Copies would add nothing to the sentences.
		return asMessage
	case a.sentences <= maxFilledInSentence, a.slot == text.SetOff && a.sentences <= maxFilledSetOff:
		return asFilling
	}
	return asValue
}

// treatInWordless decides on an argument of a format that has no letters, and so
// is no message itself.
func treatInWordless(f text.Format, a argument, all []argument) treatment {
	// The run time reads "%s:%d: %s" as a position and a text, with no entry. It
	// cannot tell whether the first part of "%s: %s" is a label or prose.
	followsFreeLabel := a.index == 1 && len(f.Args) == 2 && f.Text() == ": " && f.Args[0].Class == text.String && !f.Args[0].Wrapped
	switch {
	case f.IsList() && !followsFreeLabel && a.slot == text.SetOff && a.holdsMessages(text.SetOff):
		return asMessage
	case needsFrame(f, a, all):
		return asMessage
	case !a.HasValues, a.IsMessage, a.sentences <= maxFilledSetOff, a.slot == text.SetOff && !a.isData():
		return asFilling
	}
	return asValue
}

// needsFrame reports whether a wordless format such as "[%s] %s" has to be an
// entry, to tell the run time where the message a stands. A few sentences are
// written into it instead, which spares the translator an entry with no words.
// That is no way for an error, for many sentences, or for a few under each tag.
func needsFrame(f text.Format, a argument, all []argument) bool {
	if !f.IsFrame(a.index) {
		return false
	}
	hasTags := slices.ContainsFunc(all, func(other argument) bool {
		return other.index != a.index && other.IsConstant() && len(other.Pieces) > 1 && other.sentences == 0
	})
	if a.HasErrors {
		return a.holdsMessages(a.slot)
	}
	return (hasTags || a.sentences > maxFilledInSentence) && a.holdsMessages(text.SetOff)
}

// isWords reports whether a is only constants that belong to the sentence around
// them. Sentences after a colon, or from a field such as msg, stand by themselves.
func (a argument) isWords() bool {
	return a.IsConstant() && (a.sentences == 0 || a.slot != text.SetOff && !a.IsMessage)
}

// holdsMessages reports whether the text of a may be read as a message of its
// own, if it stands in the given slot.
func (a argument) holdsMessages(slot text.Slot) bool {
	switch {
	case a.sentences == 0 && !a.HasErrors:
		return false
	case !a.HasValues: // there is no value to mistake
		return true
	case a.IsMessage: // the name e.msg says that its values are messages too
		return true
	case a.HasErrors && !a.IsShared: // one caller passes err.Error(), so the parameter is meant for errors
		return true
	}
	// A lexer's token holds either the input or a message. Only a slot that is
	// made for a message, and many of them, outweigh the values.
	return slot == text.SetOff && (a.HasErrors || a.sentences > maxFilledSetOff && !a.isData())
}

// isData reports whether the sentences of a are only some of the records that a
// decoder gives: the descriptions of a program's built-in rules, beside those
// from the user's file.
func (a argument) isData() bool { return a.IsDecoded && a.HasValues && !a.IsMessage }
