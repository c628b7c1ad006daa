// Package prints says what each of a program's prints is for: a complaint, help,
// a prompt, a result, or text for a machine. The extractor and init both go by
// its answer, so what init sends to the printer is in the template.
//
// A print is classed where its wording is written. With
//
//	func say(w io.Writer, text string) { fmt.Fprintln(w, text) }
//
//	say(os.Stderr, "no input")
//	say(os.Stdout, "3 files")
//	say(os.Stderr, childOutput)
//
// the one [Print] has three Callers: a complaint, a result, and data. The rules
// are in class.go. They read the source's names and the order of its statements,
// which go/ssa does not keep.
package prints

import (
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/tool/flow"
	"github.com/errlingo/errlingo/internal/tool/flow/text"
)

// A Print is a call that prints, or a call of a function that passes its wording on to one.
type Print struct {
	*flow.Step
	Output  *flow.Output // of the call that prints in the end
	Streams flow.Streams
	// Callers give the wording, if the function around this call takes it as a parameter.
	Callers []*Print
	// Class is that of the text as far as it is known here. If there are Callers, theirs count.
	Class Class

	hasData bool // a line of it may be anything
}

// Find returns the calls that print, in the order of the source.
func Find(g *flow.Graph) (all []*Print) {
	byStep := map[*flow.Step]*Print{}
	type position struct {
		file   string
		offset int
		inner  *Print
	}
	seen := map[position]bool{} // a file for several systems is scanned for each
	g.TracePrints(func(s *flow.Step) {
		inner := byStep[s.Inner]
		at := position{s.File, s.Offset, inner}
		if s.Surroundings == nil || seen[at] || s.Inner != nil && inner == nil {
			return
		}
		p := &Print{Step: s, Output: s.Surroundings.Output, Streams: g.StreamsOf(s.Stream)}
		if inner == nil {
			all = append(all, p)
		} else {
			p.Output, inner.Callers = inner.Output, append(inner.Callers, p)
		}
		p.classify(g)
		seen[at], byStep[s] = true, p
	})
	return withoutFollowed(all)
}

// withoutFollowed drops each call that was only taken for a print, if another print leads back to it.
func withoutFollowed(all []*Print) []*Print {
	type position struct {
		file   string
		offset int
	}
	followed := map[position]bool{}
	for _, p := range all {
		for _, caller := range p.Callers {
			caller.Walk(func(p *Print) { followed[position{p.File, p.Offset}] = true })
		}
	}
	return slices.DeleteFunc(all, func(p *Print) bool { return p.Output.IsOwn && followed[position{p.File, p.Offset}] })
}

// Walk visits p, its callers, and theirs.
func (p *Print) Walk(visit func(*Print)) {
	visit(p)
	for _, caller := range p.Callers {
		caller.Walk(visit)
	}
}

// Has reports whether some text that passes through p is of one of the classes.
func (p *Print) Has(classes ...Class) bool {
	if p.Callers == nil {
		return slices.Contains(classes, p.Class)
	}
	return slices.ContainsFunc(p.Callers, func(caller *Print) bool { return caller.Has(classes...) })
}

// IsOnlyMessages reports whether each line that passes through p is the
// program's own wording or an error. Only then may its finished text be matched.
func (p *Print) IsOnlyMessages() bool {
	if p.hasData || p.Callers == nil && (p.Class == Result || p.Class == ForMachine) {
		return false
	}
	return !slices.ContainsFunc(p.Callers, func(caller *Print) bool { return !caller.IsOnlyMessages() })
}

// EndsLine reports whether the text of p may end in a line break.
func (p *Print) EndsLine() bool {
	return slices.ContainsFunc(flow.FinishedFormats(p.Text), func(f text.Format) bool { return strings.HasSuffix(f.ID, "\n") })
}
