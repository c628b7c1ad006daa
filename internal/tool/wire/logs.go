package wire

import (
	"go/ast"
	"slices"

	"github.com/errlingo/errlingo/internal/tool/flow"
	"github.com/errlingo/errlingo/internal/tool/gosyntax"
	"github.com/errlingo/errlingo/internal/tool/known"
	"github.com/errlingo/errlingo/internal/tool/prints"
)

// maxLogEdits is how many calls of package log get an edit each. An edit at the
// call is the more exact, and one edit for all is the easier to review.
const maxLogEdits = 8

// wireLogsAtOnce gives the printer's Writer to the loggers that write nothing but
// lines for people. It returns the prints that need no edit of their own.
func (w *wiring) wireLogsAtOnce() map[*prints.Print]bool {
	atOnce := map[*prints.Print]bool{}
	for _, p := range w.found {
		atOnce[p] = p.Output.Logger != nil && p.Output.Logger.Console != ""
	}
	for _, output := range w.consoleOutputs() {
		w.wireConsole(output)
	}
	logged := slices.DeleteFunc(w.standardLogPrints(), func(p *prints.Print) bool {
		return isFunction(w.callOf(p).function(), "init") || p.Streams.Has(flow.Translated) && !w.unwrapped[p]
	})
	if len(logged) > maxLogEdits && w.logsOnlyMessages() && len(w.callsTo("log", "SetOutput")) == 0 && !w.testsMention("log.SetOutput(") {
		w.translateStandardLog()
		for _, p := range logged {
			atOnce[p] = true
		}
	}
	return atOnce
}

// standardLogPrints returns the calls of package log's own functions.
func (w *wiring) standardLogPrints() []*prints.Print {
	return slices.DeleteFunc(slices.Clone(w.found), func(p *prints.Print) bool {
		_, isMethod := w.callOf(p).receiver()
		return p.Output.Logger != known.StandardLog || isMethod
	})
}

// logsOnlyMessages reports whether the standard logger's writer gets nothing but
// messages, and nobody else is handed that writer.
func (w *wiring) logsOnlyMessages() bool {
	isSafe := func(p *prints.Print) bool { return p.IsOnlyMessages() && p.Streams&^flow.Translated == flow.Stderr }
	isShared := slices.ContainsFunc(w.callsTo("log", "Writer", "Default"), func(c *call) bool { return !w.isInOldWriter(c) })
	return !isShared && !slices.ContainsFunc(w.standardLogPrints(), func(p *prints.Print) bool { return !isSafe(p) })
}

func (w *wiring) translateStandardLog() {
	for _, f := range w.files { // each system may have a main function of its own
		for _, decl := range f.Syntax.Decls {
			if decl, ok := decl.(*ast.FuncDecl); ok && slices.Contains(w.mains, f.pkg) && isFunction(decl, "main") && w.claim(expression{f, decl.Name}) {
				w.later(decl.Name, func() { insertFirst(f, decl.Body, w.home.use(f, translateLog)+"()") })
			}
		}
	}
}

// consoleOutputs returns the writers that are given to a logger's console, as in zerolog.ConsoleWriter{Out: w}.
func (w *wiring) consoleOutputs() (outputs []expression) {
	for _, f := range w.files {
		gosyntax.PreorderStack(f.Syntax, func(node ast.Node, stack []ast.Node) bool {
			name, ok := node.(*ast.Ident)
			if !ok {
				return true
			}
			isConsole := func(l *known.Logger) bool { return l.Console == name.Name }
			if slices.ContainsFunc(known.LoggersIn(pathOf(f.Info.Uses[name])), isConsole) && flow.GivenTo(name, stack) != nil {
				outputs = append(outputs, expression{f, flow.GivenTo(name, stack)})
			}
			return true
		})
	}
	return outputs
}

// wireConsole translates what a logger writes to output, if the user reads that.
// On standard output a logger may print the program's results.
func (w *wiring) wireConsole(output expression) {
	streams := w.graph.StreamsOfExpr(output.expr) &^ flow.Wrapped
	hasOnlyMessages := !slices.ContainsFunc(w.found, func(p *prints.Print) bool {
		return p.Output.Logger != nil && p.Output.Logger.Console != "" && p.Has(prints.Result, prints.Data)
	})
	f := output.file
	switch {
	case streams.Has(flow.Translated), !streams.Has(flow.Stderr | flow.Stdout):
	case output.names("os", "Stderr"):
		w.surround(output, func(string) string {
			f.Forget(output.expr)
			return w.home.ref(f, "Stderr()")
		})
	case streams == flow.Stderr, streams == flow.Stdout && hasOnlyMessages:
		w.surround(output, func(code string) string { return w.home.ref(f, "Printer.Writer(") + code + ")" })
	default:
		w.noteConsole(output)
	}
}
