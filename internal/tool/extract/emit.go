package extract

import (
	"slices"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/tool/flow"
	"github.com/errlingo/errlingo/internal/tool/flow/text"
	"github.com/errlingo/errlingo/internal/tool/prints"
	"github.com/errlingo/errlingo/internal/tool/scope"
)

// An emitter makes the uses of messages out of the steps of a graph.
type emitter struct {
	*flow.Graph
	shipped shipped
	found   *collector
	emitted map[emission]bool
}

// emit adds the messages that are known at s.
func (e *emitter) emit(s *flow.Step) {
	switch {
	case s.Inner.IsForPrinter() && prints.IsDebugging(s):
	case s.IsForeign:
		e.emitForeign(s)
	case s.Text.IsMarked():
		e.emitMarked(s)
	default:
		e.emitConstants(s)
	}
}

// emitPrint adds the lines of p, if they may reach Printer.Writer or Printer.Text.
// A program that was wired by hand may give all of standard error to the first.
func (e *emitter) emitPrint(p *prints.Print) {
	isTranslated := p.Streams.Has(flow.Translated)
	isOnStderr := p.Streams.Has(flow.Stderr) && (p.Output.Logger == nil || p.Output.Logger.Getter != "")
	switch p.Class {
	case prints.Complaint, prints.Prompt:
		if isTranslated || isOnStderr {
			e.emitForeign(p.Step)
		}
	case prints.Result, prints.Data:
		if isTranslated {
			e.emitForeign(p.Step)
		}
	}
}

// emitConstants adds a message that the run time finds by its very format.
func (e *emitter) emitConstants(s *flow.Step) {
	ids, knowsID := s.Text.Constants()
	plurals, knowsPlural := s.Plural.Constants()
	contexts, knowsContext := e.contextsAt(s)
	if len(ids) == len(plurals) && len(contexts) == 1 {
		// Forms that are chosen together belong together.
		for i, id := range ids {
			e.emitExact(s, id, plurals[i], contexts[0])
		}
	} else if len(plurals) > 0 {
		for _, context := range contexts {
			for _, id := range ids {
				e.emitExact(s, id, plurals[0], context)
			}
		}
	}
	if !(knowsID && knowsPlural && knowsContext) && !e.isPassedOn(s) {
		e.found.warn(s.Site, notConstant())
	}
}

// contextsAt returns the contexts that the message at s may have, and whether
// those are all. A context may be kept in a variable or a field:
//
//	var book = errfmt.Context("book")
func (e *emitter) contextsAt(s *flow.Step) (contexts []string, areAll bool) {
	contexts, areAll = s.MessageContext.Constants()
	if areAll || len(s.MessageContext.TextParams()) > 0 {
		return contexts, areAll
	}
	c := e.ContentOf(s, s.MessageContext)
	return c.Constants(), !c.HasValues
}

func notConstant() error {
	return errfmt.New("the message is not a constant, so it cannot be extracted; make it one, or add //errlingo:ignore")
}

// isPassedOn reports whether s is within a wrapper, whose callers give the message.
func (e *emitter) isPassedOn(s *flow.Step) bool {
	if len(s.Open) == 0 {
		return false
	}
	return s.IsPlain || s.Keyword != nil || len(s.Operands.TextParams()) > 0 || e.HasCallers(s)
}

func (e *emitter) emitExact(s *flow.Step, id, plural, context string) {
	if s.Unit.Role == scope.Helper || s.NamedOnly && s.Unit.Role != scope.Named {
		return
	}
	f := text.NewFormat(id, s.Operands)
	parsed, err := printf.Parse(id)
	switch {
	case s.IsPlain, s.Keyword != nil && (err != nil || hasStrayPercent(parsed)):
		f = text.PlainFormat(id)
	case err != nil:
		e.found.warn(s.Site, err)
		return
	}
	f.Context = context
	if plural != "" {
		if other := text.NewFormat(plural, s.Operands); len(other.Args) > len(f.Args) {
			f.Args = other.Args
		}
	}
	if args, areKnown := s.Operands.Elements(); areKnown && plural != "" && s.Keyword == nil {
		if err := checkPluralf(id, plural, args); err != nil {
			e.found.warn(s.Site, err)
		}
	}
	switch {
	case s.Keyword != nil && id != "":
		e.found.add(s, use{Format: f, plural: plural})
	case s.NamedOnly && f.HasLetters():
		e.found.add(s, use{Format: f})
	case f.HasLetters(), text.NewFormat(plural, s.Operands).HasLetters():
		e.found.add(s, e.explainExact(s, f, plural))
	}
}

// explainExact returns the use of a message that the run time finds by its very
// format, with what is known of its arguments. No sentence is written into such
// a format, since the run time would not look for the copy.
func (e *emitter) explainExact(s *flow.Step, f text.Format, plural string) use {
	u := newUse(f)
	u.plural = plural
	if plural != "" && len(text.NewFormat(plural, s.Operands).Args) == len(f.Args) {
		f.ID = plural // the singular may leave out the count
	}
	for _, a := range e.argumentsOf(s, f) {
		u.contents[a.index] = a.Content
		switch {
		case a.IsConstant():
			u.constants[a.index] = a.Content
		case s.IsForPrinter() && !a.IsOnlyMessages(): // the printer would translate a string that is marked
		case a.holdsMessages(a.slot):
			u.Args[a.index] = f.Args[a.index].AsWrapped()
			e.emitPieces(a.Content, manner{})
		}
	}
	return u
}

// hasStrayPercent reports whether a text is as in "100% full".
func hasStrayPercent(f printf.Format) bool {
	return slices.ContainsFunc(f.Parts, func(p printf.Part) bool { return p.Arg != printf.None && p.Flags == printf.Space })
}

// emitMarked gives the arguments of s to the message of the keyword that is its format.
func (e *emitter) emitMarked(s *flow.Step) {
	if s.IsPlain || s.Unit.Role == scope.Helper {
		return
	}
	for _, f := range text.Sprintf(s.Text, s.Operands).ConstantFormats() {
		e.found.add(s, use{Format: f})
	}
}

// emitForeign adds a message that the run time finds by matching its text.
func (e *emitter) emitForeign(s *flow.Step) {
	var known map[string]bool // what the call in the wrapper gave by itself
	if s.Inner != nil {
		known = formatIDs(s.Inner.Text)
	}
	if s.Stream == nil && e.hasUnknownFormat(s) && (s.Inner == nil || !e.hasUnknownFormat(s.Inner)) {
		e.found.warn(s.Site, notConstant())
	}
	for _, f := range e.formatsAt(s) {
		e.emitText(flow.Piece{Step: s, Format: f}, manner{isEcho: known[f.ID], isPrinted: s.Stream != nil})
	}
	for _, place := range s.Text.FormatPlaces() {
		e.emitStoredFormats(s, place)
	}
}

func (e *emitter) hasUnknownFormat(s *flow.Step) bool {
	isEmpty := func(place string) bool { return e.ContentOf(s, text.In(place)).Pieces == nil }
	return s.Text.HasUnknownFormat() || slices.ContainsFunc(s.Text.FormatPlaces(), isEmpty)
}

// emitStoredFormats adds the messages of s whose format is read from a place:
//
//	func (e Lazy) Error() string { return fmt.Sprintf(e.format, e.args...) }
func (e *emitter) emitStoredFormats(s *flow.Step, place string) {
	for _, stored := range e.ContentOf(s, text.In(place)).Pieces {
		filled := *stored.Step
		filled.Text = s.Text.With(place, stored.Value())
		for _, f := range e.formatsAt(&filled) {
			e.emitText(flow.Piece{Step: &filled, Format: f}, manner{isPrinted: s.Stream != nil})
		}
	}
}

// emitMessageFields adds what is stored in the fields such as msg of errors
// whose Error methods could not be followed to them.
func (e *emitter) emitMessageFields() {
	for _, s := range e.MessageFields() {
		for _, stored := range e.ContentOf(s, s.Text).Pieces {
			if !e.emitted[emissionOf(stored, true)] {
				e.emitAlone(stored, manner{})
			}
		}
	}
}

// formatsAt returns the formats of a foreign message.
func (e *emitter) formatsAt(s *flow.Step) []text.Format {
	return e.shipped.withoutGeneral(flow.FinishedFormats(s.Text), s)
}

func formatIDs(v *text.Value) map[string]bool {
	ids := map[string]bool{}
	for _, f := range flow.FinishedFormats(v) {
		ids[f.ID] = true
	}
	return ids
}
