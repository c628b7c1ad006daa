package flow

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"github.com/errlingo/errlingo/internal/tool/flow/text"
	"github.com/errlingo/errlingo/internal/tool/known"
)

// A writer is followed as a text is, through places, parameters and results.
// The trail ends at a place that stands for a stream, or at an unknown value,
// which is taken for a file.

// Streams is the set of all that a writer may lead to.
type Streams uint8

// The streams, and two marks of what lies on the way to them.
const (
	Stderr Streams = 1 << iota
	Stdout
	Elsewhere // a file, a buffer, a connection, or what cannot be followed

	Wrapped    // by another writer, so that it is not os.Stderr when compared with it
	Translated // by Printer.Writer
)

// Has reports whether s has any of others.
func (s Streams) Has(others Streams) bool { return s&others != 0 }

// IsConsole reports whether all that is written goes before the user's eyes.
func (s Streams) IsConsole() bool { return s.Has(Stderr|Stdout) && !s.Has(Elsewhere) }

// streamPlaces are the places that stand for streams.
var streamPlaces = map[string]Streams{
	"standard error": Stderr, "standard output": Stdout, "another stream": Elsewhere,
	"a wrapped stream": Wrapped, "a translated stream": Translated, "no stream": 0,
}

// valueOf returns a writer that leads to streams.
func valueOf(streams Streams) *text.Value {
	options := []*text.Value{text.In("no stream")}
	for place, one := range streamPlaces {
		if streams.Has(one) {
			options = append(options, text.In(place))
		}
	}
	slices.SortFunc(options, func(a, b *text.Value) int { return int(streamPlaces[a.Place]) - int(streamPlaces[b.Place]) })
	return text.Choice(options...)
}

var knownStreams = map[known.Writer]Streams{
	known.Stderr: Stderr, known.AroundStderr: Stderr | Wrapped, known.MaybeStderr: Stderr | Elsewhere, known.Stdout: Stdout, known.Nowhere: 0,
}

// loggerPlace identifies the place that holds all the writers which a logger is given.
func loggerPlace(l *known.Logger) string { return "the outputs of " + l.Path }

// anyLog is the place of the writers that some *log.Logger is given after it is made.
const anyLog = "the outputs of a log.Logger"

// isStream reports whether values of type t are followed, to see where they write.
func (s *scanner) isStream(t types.Type) bool {
	return s.prints && !isBuilder(t) && (isWriter(t) || isNamed(t, "log.Logger"))
}

// evaluateStream returns where a writer or a logger writes, or nil if that is
// found as for any other value.
func (s *scanner) evaluateStream(e ast.Expr) *text.Value {
	switch e := e.(type) {
	case *ast.UnaryExpr:
		if e.Op == token.AND {
			return s.value(e.X)
		}
	case *ast.TypeAssertExpr:
		return s.value(e.X)
	case *ast.CompositeLit:
		return s.around(e.Elts, Wrapped)
	case *ast.CallExpr:
		return s.evaluateStreamCall(e)
	}
	return s.libraryStream(s.object(e))
}

func (s *scanner) evaluateStreamCall(c *ast.CallExpr) *text.Value {
	callee := s.object(c.Fun)
	if s.info.Types[c.Fun].IsType() {
		return s.around(c.Args, 0)
	}
	if callee == nil || s.isOwn(callee) {
		return s.resultAt(c, 0)
	}
	switch s.key(callee) {
	case printerMethod + "Writer":
		return text.Choice(valueOf(Translated), s.value(c.Args[0]))
	case "log.Default", "log.Writer":
		return standardLog()
	case "log.New":
		return text.Choice(s.value(c.Args[0]), text.In(anyLog))
	case "(*log.Logger).Writer":
		return s.value(c.Fun.(*ast.SelectorExpr).X)
	}
	if v := s.libraryStream(callee); v != nil {
		return v
	}
	return s.around(c.Args, Wrapped)
}

func standardLog() *text.Value {
	return text.Choice(valueOf(Stderr), text.In(loggerPlace(known.StandardLog)))
}

// libraryStream returns the stream that another module's name stands for, or nil.
func (s *scanner) libraryStream(object types.Object) *text.Value {
	if object == nil || object.Pkg() == nil || s.isOwn(object) {
		return nil
	}
	if streams, ok := knownStreams[known.WriterOf(object.Pkg().Path(), object.Name())]; ok {
		return valueOf(streams)
	}
	return nil
}

// around returns where a writer leads that is made of parts, as bufio.NewWriter(w)
// and &prefixer{out: w} are: to the writers among them.
func (s *scanner) around(parts []ast.Expr, mark Streams) *text.Value {
	var inner []*text.Value
	for _, part := range parts {
		if pair, ok := part.(*ast.KeyValueExpr); ok {
			part = pair.Value
		}
		if t := s.info.TypeOf(part); s.isStream(t) || isBuilder(t) {
			inner = append(inner, s.value(part))
		}
	}
	if inner == nil {
		return valueOf(Elsewhere)
	}
	return text.Choice(append(inner, valueOf(mark))...)
}

// isOwn reports whether the program declares object, and no library.
func (s *scanner) isOwn(object types.Object) bool {
	if object.Pkg() == nil {
		return false
	}
	pkg := s.program.Lookup(object.Pkg().Path())
	return pkg == s.unit.Package || pkg != nil && pkg.IsMain()
}

// noteLoggerUse records what a mention of a name says about where a logger writes.
func (s *scanner) noteLoggerUse(name *ast.Ident, stack []ast.Node) {
	object := s.info.Uses[name]
	if object == nil || object.Pkg() == nil || s.isOwn(object) {
		return
	}
	if object.Pkg().Path() == "log/slog" && object.Name() == "SetDefault" { // it takes over package log
		s.store(loggerPlace(known.StandardLog), valueOf(Elsewhere), name, stack)
	}
	for _, l := range known.LoggersIn(object.Pkg().Path()) {
		place := loggerPlace(l)
		if f, ok := object.(*types.Func); ok && l == known.StandardLog && f.Signature().Recv() != nil {
			place = anyLog
		}
		if slices.Contains(l.Records, object.Name()) {
			s.store(place, valueOf(Elsewhere), name, stack)
		}
		if given := GivenTo(name, stack); given != nil && slices.Contains(l.Outputs, object.Name()) && isWriter(s.info.TypeOf(given)) {
			s.store(place, s.value(given), name, stack)
		}
	}
}

// GivenTo returns the value that a function or a field is given where name
// mentions it: w in x.SetOutput(w), x.Out = w and T{Out: w}. Otherwise it is nil.
func GivenTo(name *ast.Ident, stack []ast.Node) ast.Expr {
	var mention ast.Node = name
	parent := stack[len(stack)-1]
	if selector, ok := parent.(*ast.SelectorExpr); ok && selector.Sel == name {
		mention, parent = selector, stack[len(stack)-2]
	}
	switch parent := parent.(type) {
	case *ast.CallExpr:
		if parent.Fun == mention && len(parent.Args) > 0 {
			return parent.Args[0]
		}
	case *ast.KeyValueExpr:
		if parent.Key == mention {
			return parent.Value
		}
	case *ast.AssignStmt:
		if i := slices.Index(parent.Lhs, mention.(ast.Expr)); i >= 0 {
			return assigned(parent.Rhs, i, len(parent.Lhs))
		}
	}
	return nil
}

// StreamsOf returns all that the writer v may lead to.
func (g *Graph) StreamsOf(v *text.Value) Streams { return g.streamsOf(v, map[origin]bool{}) }

func (g *Graph) streamsOf(writer *text.Value, seen map[origin]bool) (streams Streams) {
	for _, v := range writer.Options() {
		param, isParam := v.Param()
		which, _, isResult := v.Call()
		switch one, isStream := streamPlaces[v.Place]; {
		case isStream:
			streams |= one
		case v.Place != "":
			streams |= g.streamsFrom(origin{callee: v.Place}, seen)
		case isParam:
			streams |= g.streamsFrom(origin{param.Func, param.Index, true}, seen)
		case isResult:
			streams |= g.streamsReturned(v, which, seen)
		default:
			streams |= Elsewhere
		}
	}
	return streams
}

// streamsFrom returns the streams that are stored in a place, or passed to a parameter.
func (g *Graph) streamsFrom(o origin, seen map[origin]bool) (streams Streams) {
	if seen[o] {
		return 0
	}
	seen[o] = true
	if g.doubts[o.callee]&getsValues != 0 || o.isParam && (g.hasUnseenCallers(o.callee) || g.callsOf(o.callee) == nil) {
		streams = Elsewhere
	}
	for _, c := range g.callsOf(o.callee) {
		if o.index < len(c.args) {
			streams |= g.streamsOf(c.args[o.index], seen)
		}
	}
	return streams
}

// streamsReturned returns the streams of a call's result. Its own arguments stand
// for the parameters, so that colored(os.Stdout) is not mixed up with colored(os.Stderr).
func (g *Graph) streamsReturned(result *text.Value, which text.Param, seen map[origin]bool) (streams Streams) {
	_, args, _ := result.Call()
	isKnown := false
	for _, function := range reachable(g.targets, which.Func) {
		o := origin{callee: resultKey(function, which.Index)}
		isKnown = isKnown || g.calls[o.callee] != nil
		if g.doubts[o.callee]&getsValues != 0 {
			streams |= Elsewhere
		}
		if seen[o] {
			continue
		}
		seen[o] = true
		for _, ret := range g.calls[o.callee] {
			streams |= g.streamsOf(ret.args[0].Bind(function, args), seen)
		}
		delete(seen, o)
	}
	if !isKnown {
		return Elsewhere
	}
	return streams
}
