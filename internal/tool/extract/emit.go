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
	if s.namedOnly && s.unit.role != named {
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
	if f.Context = context; plural != "" {
		if other := text.NewFormat(plural, s.args); len(other.Args) > len(f.Args) {
			f.Args = other.Args
		}
	}
	if f.HasLetters() || text.NewFormat(plural, s.args).HasLetters() {
		r.found.add(s, f, plural)
	}
}

// hasStrayPercent reports whether a text is as in "100% full".
func hasStrayPercent(f printf.Format) bool {
	return slices.ContainsFunc(f.Parts, func(p printf.Part) bool { return p.Arg != printf.None && p.Flags == printf.Space })
}

// emitMarked gives the arguments of s to the message of the keyword that is its format.
func (r *resolver) emitMarked(s *step) {
	if s.plain {
		return
	}
	for _, f := range text.Sprintf(s.id, s.args).ConstantFormats() {
		r.found.add(s, f, "")
	}
}

func (r *resolver) emitForeign(s *step) {
	var known map[string]bool // what the call in the wrapper gave by itself
	if s.inner != nil {
		known = formatIDs(s.inner.id)
	}
	if s.id.HasUnknownFormat() && (s.inner == nil || !s.inner.id.HasUnknownFormat()) {
		r.found.warn(s.site, notConstant())
	}
	r.emitFormats(s, known)
	if s.callee != errorMethod {
		r.notePrinter(s.id, false)
	}
}

// emitFormats adds the formats of a foreign message, but for those that are known.
func (r *resolver) emitFormats(s *step, known map[string]bool) {
	for _, f := range r.shipped.without(finishedFormats(s.id), s) {
		if !known[f.ID] && f.HasLetters() {
			r.found.add(s, f, "")
		}
	}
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
