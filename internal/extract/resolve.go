package extract

import (
	"maps"
	"slices"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/extract/text"
	"github.com/errlingo/errlingo/internal/format"
)

// maxTemplates bounds the messages that one wrapper gives each of its callers.
const maxTemplates = 256

// A resolver follows messages from the sinks out through their wrappers.
type resolver struct {
	sinks   *sinks
	found   *collector
	calls   map[string][]*call  // by callee
	aliases map[string][]string // the other names of a function
}

func newResolver(units []*unit, sinks *sinks, found *collector) *resolver {
	r := &resolver{sinks: sinks, found: found, calls: map[string][]*call{}, aliases: map[string][]string{}}
	methods, dispatches := map[string][]method{}, map[string]method{}
	for _, u := range units {
		for _, c := range u.calls {
			r.calls[c.callee] = append(r.calls[c.callee], c)
		}
		for _, a := range u.aliases {
			r.aliases[a.function] = append(r.aliases[a.function], a.name)
		}
		for _, m := range u.methods {
			methods[m.signature] = append(methods[m.signature], m)
		}
		for _, m := range u.dispatches {
			dispatches[m.key] = m
		}
	}
	for _, key := range slices.Sorted(maps.Keys(dispatches)) {
		for _, m := range methods[dispatches[key].signature] {
			lacks := func(name string) bool { return !slices.Contains(m.siblings, name) }
			if !slices.ContainsFunc(dispatches[key].siblings, lacks) {
				r.aliases[m.key] = append(r.aliases[m.key], key)
			}
		}
	}
	return r
}

// callsOf returns the calls of a function under any of its names.
func (r *resolver) callsOf(function string) (calls []*call) {
	names, seen := []string{function}, map[string]bool{function: true}
	for i := 0; i < len(names); i++ {
		calls = append(calls, r.calls[names[i]]...)
		for _, name := range r.aliases[names[i]] {
			if !seen[name] {
				names, seen[name] = append(names, name), true
			}
		}
	}
	return calls
}

func (r *resolver) resolve() {
	for _, callee := range slices.Sorted(maps.Keys(r.sinks.templates)) {
		for _, t := range r.sinks.templates[callee] {
			r.trace(callee, t, r.emit)
		}
	}
	if r.sinks.templates[errorMethod] != nil {
		r.resolveFields()
	}
}

// A step is a call, and its message with the call's arguments in place.
type step struct {
	site
	template
	open   []text.Param // the parameters that the wording still depends on
	inner  *step        // the call within the wrapper that this one calls, or nil
	owner  string       // the function whose parameters inner depends on
	traced map[string]map[string]bool
}

// trace visits the calls of callee, and the calls of the functions that pass
// their parameters on to those. Visit reports whether to go on to the callers.
func (r *resolver) trace(callee string, t template, visit func(*step) bool) {
	traced := map[string]map[string]bool{}
	for _, c := range r.callsOf(callee) {
		r.follow(&step{site: c.site, template: t.bind("", c.args), traced: traced}, visit)
	}
}

func (r *resolver) follow(s *step, visit func(*step) bool) {
	if s.open = s.openParams(); !visit(s) || len(s.open) == 0 {
		return
	}
	wrapper := s.open[0].Func
	if r.sinks.templates[wrapper] != nil || s.cameThrough(wrapper) || !s.isNewTo(wrapper) {
		return
	}
	for _, c := range r.callsOf(wrapper) {
		r.follow(&step{site: c.site, template: s.bind(wrapper, c.args), inner: s, owner: wrapper, traced: s.traced}, visit)
	}
}

func (s *step) cameThrough(function string) bool {
	return s != nil && (s.owner == function || s.inner.cameThrough(function))
}

// isNewTo reports whether the callers of wrapper have yet to get the message of s.
func (s *step) isNewTo(wrapper string) bool {
	if s.traced[wrapper] == nil {
		s.traced[wrapper] = map[string]bool{}
	}
	seen, fingerprint := s.traced[wrapper], s.fingerprint()
	if seen[fingerprint] || len(seen) == maxTemplates {
		return false
	}
	seen[fingerprint] = true
	return true
}

func (r *resolver) emit(s *step) bool {
	if s.foreign {
		r.emitForeign(s)
		return true
	}
	if s.id.IsMarked() {
		r.emitMarked(s)
		return true
	}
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
	if knowsID && knowsPlural && knowsContext || r.isPassedOn(s) {
		return true
	}
	r.found.warn(s.site, notConstant())
	return len(s.open) > 0 && !addsValueToText(s)
}

func notConstant() error {
	return errfmt.New("the message is not a constant, so it cannot be extracted; make it one, or add //errlingo:ignore")
}

// isPassedOn reports whether s is within a wrapper, whose callers give the message.
func (r *resolver) isPassedOn(s *step) bool {
	if len(s.open) == 0 || addsValueToText(s) {
		return false
	}
	return s.plain || s.keyword != nil || len(s.args.TextParams()) > 0 || len(r.callsOf(s.open[0].Func)) > 0
}

// addsValueToText reports whether s is as in New("cannot open " + path).
func addsValueToText(s *step) bool {
	if s.open[0].IsMessage || len(s.args.TextParams()) > 0 {
		return false
	}
	return slices.ContainsFunc(s.id.Formats(), text.Format.HasLetters)
}

func (r *resolver) emitExact(s *step, id, plural, context string) {
	if s.namedOnly && s.unit.role != named {
		return
	}
	f := text.NewFormat(id, s.args)
	parsed, err := format.Parse(id)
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
func hasStrayPercent(f format.Format) bool {
	return slices.ContainsFunc(f.Parts, func(p format.Part) bool { return p.Arg != format.None && p.Flags == format.Space })
}

// emitMarked gives the arguments of s to the message of the keyword that is its format.
func (r *resolver) emitMarked(s *step) {
	for _, f := range text.Sprintf(s.id, s.args).ConstantFormats() {
		if !s.plain {
			r.found.add(s, f, "")
		}
	}
}

func (r *resolver) emitForeign(s *step) {
	if len(s.id.FormatParams()) > 0 {
		for _, f := range s.id.ConstantFormats() {
			if f.HasLetters() {
				r.found.add(s, f, "")
			}
		}
		return
	}
	var known map[string]bool
	if s.inner != nil && len(s.inner.id.FormatParams()) == 0 {
		known = formatIDs(s.inner.id)
	}
	if s.id.HasUnknownFormat() && (s.inner == nil || !s.inner.id.HasUnknownFormat()) {
		r.found.warn(s.site, notConstant())
	}
	r.emitFormats(s, known)
}

// emitFormats adds the formats of a foreign message, but for those that are known.
func (r *resolver) emitFormats(s *step, known map[string]bool) {
	for _, f := range s.id.Formats() {
		if !known[f.ID] && f.HasLetters() {
			r.found.add(s, f, "")
		}
	}
}

func formatIDs(v *text.Value) map[string]bool {
	ids := map[string]bool{}
	for _, f := range v.Formats() {
		ids[f.ID] = true
	}
	return ids
}
