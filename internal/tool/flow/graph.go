package flow

import (
	"context"
	"go/ast"
	"maps"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/flow/text"
	"github.com/errlingo/errlingo/internal/tool/scope"
)

// maxTemplates bounds the messages that one wrapper gives each of its callers.
const maxTemplates = 256

// A Graph is the calls and stores of all the scanned packages.
type Graph struct {
	// Faults are in the source, and may hide a message. Warnings hide none.
	Faults, Warnings []*catfile.Problem
	Notes            map[string][]string // for translators, by constant
	Files            []*File             // with Options.KeepsSyntax

	sinks *sinks

	calls     map[string][]*call  // by callee
	aliases   map[string][]string // the other names of a function
	targets   map[string][]string // the functions that a name may stand for
	doubts    map[string]doubt
	isProgram bool // a main package is among the units

	direct, contents map[origin]*Content // without and with what comes from other origins

	// These index the Files, once ShownOn needs them.
	mentions     map[string][]*ast.Ident // by variable
	parents      map[ast.Node]ast.Node
	declarations map[string]ast.Node // by function
}

// Options say which functions count as taking a message.
type Options struct {
	Keywords   []Keyword
	OnlyErrfmt bool // not other error packages, Error methods and x/text
	Prints     bool // also what the program's own code prints
	// KeepsSyntax, with Prints, keeps the program's own files, for a caller that edits them.
	KeepsSyntax bool
	// Progress is told of each package scanned, by one goroutine at a time. It may be nil.
	Progress func(done, total int)
}

// Analyze scans the packages of s, and those that may hold their wrappers.
func Analyze(ctx context.Context, s *scope.Scope, o Options) (*Graph, error) {
	sinks := newSinks(o)
	units, err := scanAll(ctx, s, sinks, o.Progress)
	if err != nil {
		return nil, err
	}
	return newGraph(units, sinks), nil
}

func newGraph(units []*unit, sinks *sinks) *Graph {
	g := &Graph{
		sinks: sinks, Notes: map[string][]string{},
		calls: map[string][]*call{}, aliases: map[string][]string{}, targets: map[string][]string{}, doubts: map[string]doubt{},
		direct: map[origin]*Content{}, contents: map[origin]*Content{},
	}
	methods, dispatches := map[string][]method{}, map[string]method{}
	for _, u := range units {
		g.Faults = append(g.Faults, u.faults...)
		g.Warnings = append(g.Warnings, u.warnings...)
		g.Files = append(g.Files, u.files...)
		maps.Copy(g.Notes, u.notes)
		for _, c := range u.calls {
			g.calls[c.callee] = append(g.calls[c.callee], c)
		}
		for _, a := range u.aliases {
			g.addAlias(a)
		}
		for key, d := range u.doubts {
			g.doubts[key] |= d
		}
		g.isProgram = g.isProgram || u.isCommand
		for _, m := range u.methods {
			methods[m.signature] = append(methods[m.signature], m)
		}
		maps.Copy(dispatches, u.dispatches)
	}
	for _, key := range slices.Sorted(maps.Keys(dispatches)) {
		for _, m := range methods[dispatches[key].signature] {
			lacks := func(name string) bool { return !slices.Contains(m.siblings, name) }
			if !slices.ContainsFunc(dispatches[key].siblings, lacks) {
				g.addAlias(alias{key, m.key})
			}
		}
	}
	return g
}

func (g *Graph) addAlias(a alias) {
	g.aliases[a.function] = append(g.aliases[a.function], a.name)
	g.targets[a.name] = append(g.targets[a.name], a.function)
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
func (g *Graph) callsOf(function string) (calls []*call) {
	if g.aliases[function] == nil {
		return g.calls[function]
	}
	for _, name := range reachable(g.aliases, function) {
		calls = append(calls, g.calls[name]...)
	}
	return calls
}

// TraceMessages visits each call that gives a message to a sink or to one of its wrappers.
func (g *Graph) TraceMessages(visit func(*Step)) {
	for _, callee := range slices.Sorted(maps.Keys(g.sinks.templates)) {
		for _, t := range g.sinks.templates[callee] {
			g.trace(callee, t, visit)
		}
	}
}

// MessageFields returns a step for each field of an error that is named for its message.
func (g *Graph) MessageFields() (steps []*Step) {
	for _, c := range g.calls[messageField] {
		steps = append(steps, &Step{Site: c.Site, template: template{IsForeign: true, Text: c.args[0]}})
	}
	return steps
}

// HasCallers reports whether the function that s is in is called, if its callers give wording to s.
func (g *Graph) HasCallers(s *Step) bool {
	return len(s.Open) > 0 && len(g.callsOf(s.Open[0].Func)) > 0
}

// MayHaveUnseenCallers reports whether code that is not seen may give wording to s.
func (g *Graph) MayHaveUnseenCallers(s *Step) bool {
	return len(s.Open) > 0 && g.hasUnseenCallers(s.Open[0].Func)
}

// hasUnseenCallers reports whether a function is used as a value, or as a method
// of a library's interface, so that its recorded calls may not be all.
func (g *Graph) hasUnseenCallers(function string) bool { return g.doubts[function]&isOpen != 0 }

// IsForPrinter reports whether the message of s is handed to a printer.Printer, perhaps by a wrapper.
func (s *Step) IsForPrinter() bool {
	return s != nil && (strings.HasPrefix(s.callee, printerMethod) || s.Inner.IsForPrinter())
}

// UnusedKeywords returns a warning for each keyword that no call matches.
func (g *Graph) UnusedKeywords() (warnings []*catfile.Problem) {
	for _, k := range g.sinks.keywords {
		if g.calls[k.callee()] == nil {
			err := errfmt.New("no call matches this keyword; name a function as the source calls it, such as G, i18n.G or tr.Default.Get")
			warnings = append(warnings, &catfile.Problem{Path: k.spec, Err: err})
		}
	}
	return warnings
}

// A Step is a call, and its message with the call's arguments in place.
type Step struct {
	Site
	template
	Open   []text.Param // the parameters that the wording still depends on
	Inner  *Step        // the call within the wrapper that this one calls, or nil
	callee string       // the function that is called
	traced map[string]map[string]bool
}

// trace visits the calls of callee, and the calls of the functions that pass
// their parameters on to those.
func (g *Graph) trace(callee string, t template, visit func(*Step)) {
	traced := map[string]map[string]bool{}
	for _, c := range g.callsOf(callee) {
		g.follow(&Step{Site: c.Site, template: t.bind("", c.args), callee: callee, traced: traced}, visit)
	}
}

func (g *Graph) follow(s *Step, visit func(*Step)) {
	s.Open = s.openParams()
	visit(s)
	if len(s.Open) == 0 {
		return
	}
	wrapper := s.Open[0].Func
	if g.sinks.templates[wrapper] != nil || s.cameThrough(wrapper) || !s.isNewTo(wrapper) {
		return
	}
	for _, c := range g.callsOf(wrapper) {
		g.follow(&Step{Site: c.Site, template: s.bind(wrapper, c.args), Inner: s, callee: wrapper, traced: s.traced}, visit)
	}
}

func (s *Step) cameThrough(function string) bool {
	return s != nil && (s.callee == function || s.Inner.cameThrough(function))
}

// isNewTo reports whether the callers of wrapper have yet to get the message of s.
func (s *Step) isNewTo(wrapper string) bool {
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
