package extract

import (
	"maps"
	"slices"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/extract/text"
)

// maxTemplates bounds the messages that one wrapper gives each of its callers.
const maxTemplates = 256

// A resolver follows messages from the sinks out through their wrappers.
type resolver struct {
	shipped shipped
	sinks   *sinks
	found   *collector

	calls     map[string][]*call  // by callee
	aliases   map[string][]string // the other names of a function
	targets   map[string][]string // the functions that a name may stand for
	doubts    map[string]doubt
	isProgram bool // a main package is among the units

	direct, contents map[origin]*content // without and with what comes from other origins
	emitted          map[emission]bool
}

func newResolver(units []*unit, sinks *sinks, shipped shipped, found *collector) *resolver {
	r := &resolver{
		sinks: sinks, shipped: shipped, found: found,
		calls: map[string][]*call{}, aliases: map[string][]string{}, targets: map[string][]string{}, doubts: map[string]doubt{},
		direct: map[origin]*content{}, contents: map[origin]*content{}, emitted: map[emission]bool{},
	}
	methods, dispatches := map[string][]method{}, map[string]method{}
	for _, u := range units {
		for _, c := range u.calls {
			r.calls[c.callee] = append(r.calls[c.callee], c)
		}
		for _, a := range u.aliases {
			r.addAlias(a)
		}
		for key, d := range u.doubts {
			r.doubts[key] |= d
		}
		r.isProgram = r.isProgram || u.isCommand
		for _, m := range u.methods {
			methods[m.signature] = append(methods[m.signature], m)
		}
		maps.Copy(dispatches, u.dispatches)
	}
	for _, key := range slices.Sorted(maps.Keys(dispatches)) {
		for _, m := range methods[dispatches[key].signature] {
			lacks := func(name string) bool { return !slices.Contains(m.siblings, name) }
			if !slices.ContainsFunc(dispatches[key].siblings, lacks) {
				r.addAlias(alias{key, m.key})
			}
		}
	}
	return r
}

func (r *resolver) addAlias(a alias) {
	r.aliases[a.function] = append(r.aliases[a.function], a.name)
	r.targets[a.name] = append(r.targets[a.name], a.function)
}

// reachable returns first and all that edges lead to from it.
func reachable(edges map[string][]string, first string) []string {
	names := []string{first}
	if edges[first] == nil {
		return names
	}
	seen := map[string]bool{first: true}
	for i := 0; i < len(names); i++ {
		for _, name := range edges[names[i]] {
			if !seen[name] {
				seen[name] = true
				names = append(names, name)
			}
		}
	}
	return names
}

// callsOf returns the calls of a function under any of its names.
func (r *resolver) callsOf(function string) (calls []*call) {
	if r.aliases[function] == nil {
		return r.calls[function]
	}
	for _, name := range reachable(r.aliases, function) {
		calls = append(calls, r.calls[name]...)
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
		r.emitMessageFields()
	}
	for _, k := range r.sinks.keywords {
		if r.calls[k.callee()] == nil {
			err := errfmt.New("no call matches this keyword; name a function as the source calls it, such as G, i18n.G or tr.Default.Get")
			r.found.warnings = append(r.found.warnings, &catfile.Problem{Path: k.spec, Err: err})
		}
	}
}

// A step is a call, and its message with the call's arguments in place.
type step struct {
	site
	template
	open   []text.Param // the parameters that the wording still depends on
	inner  *step        // the call within the wrapper that this one calls, or nil
	callee string       // the function that is called
	traced map[string]map[string]bool
}

// trace visits the calls of callee, and the calls of the functions that pass
// their parameters on to those.
func (r *resolver) trace(callee string, t template, visit func(*step)) {
	traced := map[string]map[string]bool{}
	for _, c := range r.callsOf(callee) {
		r.follow(&step{site: c.site, template: t.bind("", c.args), callee: callee, traced: traced}, visit)
	}
}

func (r *resolver) follow(s *step, visit func(*step)) {
	s.open = s.openParams()
	visit(s)
	if len(s.open) == 0 {
		return
	}
	wrapper := s.open[0].Func
	if r.sinks.templates[wrapper] != nil || s.cameThrough(wrapper) || !s.isNewTo(wrapper) {
		return
	}
	for _, c := range r.callsOf(wrapper) {
		r.follow(&step{site: c.site, template: s.bind(wrapper, c.args), inner: s, callee: wrapper, traced: s.traced}, visit)
	}
}

func (s *step) cameThrough(function string) bool {
	return s != nil && (s.callee == function || s.inner.cameThrough(function))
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
