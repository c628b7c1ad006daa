package extract

import (
	"slices"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/tool/extract/text"
)

// emit adds the messages that are known at s.
func (r *resolver) emit(s *step) {
	switch {
	case s.foreign:
		r.emitForeign(s)
	case s.id.IsMarked():
		r.emitMarked(s)
	default:
		r.emitConstants(s)
	}
}

// emitConstants adds a message that the run time finds by its very format.
func (r *resolver) emitConstants(s *step) {
	ids, knowsID := s.id.Constants()
	plurals, knowsPlural := s.plural.Constants()
	contexts, knowsContext := s.context.Constants()
	if len(ids) == len(plurals) && len(contexts) == 1 {
		// Forms that are chosen together belong together.
		for i, id := range ids {
			r.emitExact(s, id, plurals[i], contexts[0])
		}
	} else if len(plurals) > 0 {
		for _, context := range contexts {
			for _, id := range ids {
				r.emitExact(s, id, plurals[0], context)
			}
		}
	}
	if !(knowsID && knowsPlural && knowsContext) && !r.isPassedOn(s) {
		r.found.warn(s.site, notConstant())
	}
}

func notConstant() error {
	return errfmt.New("the message is not a constant, so it cannot be extracted; make it one, or add //errlingo:ignore")
}

// isPassedOn reports whether s is within a wrapper, whose callers give the message.
func (r *resolver) isPassedOn(s *step) bool {
	if len(s.open) == 0 {
		return false
	}
	return s.plain || s.keyword != nil || len(s.args.TextParams()) > 0 || len(r.callsOf(s.open[0].Func)) > 0
}

func (r *resolver) emitExact(s *step, id, plural, context string) {
	if s.unit.role == helper || s.namedOnly && s.unit.role != named {
		return
	}
	f := text.NewFormat(id, s.args)
	parsed, err := printf.Parse(id)
	switch {
	case s.plain, s.keyword != nil && (err != nil || hasStrayPercent(parsed)):
		f = text.PlainFormat(id)
	case err != nil:
		r.found.warn(s.site, err)
		return
	}
	f.Context = context
	if plural != "" {
		if other := text.NewFormat(plural, s.args); len(other.Args) > len(f.Args) {
			f.Args = other.Args
		}
	}
	if args, areKnown := s.args.Elements(); areKnown && plural != "" && s.keyword == nil {
		if err := checkPluralf(id, plural, args); err != nil {
			r.found.warn(s.site, err)
		}
	}
	switch {
	case s.keyword != nil && id != "":
		r.found.add(s, use{Format: f, plural: plural})
	case s.namedOnly && f.HasLetters():
		r.found.add(s, use{Format: f})
	case f.HasLetters(), text.NewFormat(plural, s.args).HasLetters():
		r.found.add(s, r.explainExact(s, f, plural))
	}
}

// hasStrayPercent reports whether a text is as in "100% full".
func hasStrayPercent(f printf.Format) bool {
	return slices.ContainsFunc(f.Parts, func(p printf.Part) bool { return p.Arg != printf.None && p.Flags == printf.Space })
}

// emitMarked gives the arguments of s to the message of the keyword that is its format.
func (r *resolver) emitMarked(s *step) {
	if s.plain || s.unit.role == helper {
		return
	}
	for _, f := range text.Sprintf(s.id, s.args).ConstantFormats() {
		r.found.add(s, use{Format: f})
	}
}

// emitForeign adds a message that the run time finds by matching its text.
func (r *resolver) emitForeign(s *step) {
	if s.stream != nil && (s.isInHelp || !r.contentOf(s, s.stream).isStderr) {
		return
	}
	var known map[string]bool // what the call in the wrapper gave by itself
	if s.inner != nil {
		known = formatIDs(s.inner.id)
	}
	if s.stream == nil && r.hasUnknownFormat(s) && (s.inner == nil || !r.hasUnknownFormat(s.inner)) {
		r.found.warn(s.site, notConstant())
	}
	for _, f := range r.formatsAt(s) {
		r.emitText(piece{s, f}, manner{isEcho: known[f.ID], isPrinted: s.stream != nil})
	}
	for _, place := range s.id.FormatPlaces() {
		r.emitStoredFormats(s, place)
	}
}

func (r *resolver) hasUnknownFormat(s *step) bool {
	isEmpty := func(place string) bool { return r.contentFrom(origin{callee: place}).pieces == nil }
	return s.id.HasUnknownFormat() || slices.ContainsFunc(s.id.FormatPlaces(), isEmpty)
}

// emitStoredFormats adds the messages of s whose format is read from a place:
//
//	func (e Lazy) Error() string { return fmt.Sprintf(e.format, e.args...) }
func (r *resolver) emitStoredFormats(s *step, place string) {
	for _, stored := range r.contentOf(s, text.In(place)).pieces {
		filled := *stored.step
		filled.id = s.id.With(place, stored.Value())
		for _, f := range r.formatsAt(&filled) {
			r.emitText(piece{&filled, f}, manner{isPrinted: s.stream != nil})
		}
	}
}

// emitMessageFields adds what is stored in the fields such as msg of errors
// whose Error methods could not be followed to them.
func (r *resolver) emitMessageFields() {
	for _, c := range r.calls[messageField] {
		s := &step{site: c.site, template: template{foreign: true, id: c.args[0]}}
		for _, stored := range r.contentOf(s, s.id).pieces {
			if !r.emitted[stored.emission(true)] {
				r.emitAlone(stored, manner{})
			}
		}
	}
}

// formatsAt returns the formats of a foreign message.
func (r *resolver) formatsAt(s *step) []text.Format {
	return r.shipped.withoutGeneral(finishedFormats(s.id), s)
}

func formatIDs(v *text.Value) map[string]bool {
	ids := map[string]bool{}
	for _, f := range finishedFormats(v) {
		ids[f.ID] = true
	}
	return ids
}

// finishedFormats returns the formats of v that wait for no caller's format.
func finishedFormats(v *text.Value) []text.Format {
	if len(v.FormatParams()) > 0 {
		return v.ConstantFormats()
	}
	return v.Formats()
}
