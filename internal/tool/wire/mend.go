package wire

import (
	"go/ast"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/tool/flow"
	"github.com/errlingo/errlingo/internal/tool/known"
	"github.com/errlingo/errlingo/internal/tool/prints"
)

// This file takes back those of an earlier release's edits that can change a
// program's data. The prints among them are then wired as if for the first time.

var (
	errOldWriter = errfmt.New("this writer also translates the program's data; init -w takes it out, and translates the messages where they are printed")
	errOldEntry  = errfmt.New("this translation may get into a file or a record for a machine; init -w takes it out")
)

func (w *wiring) mendPrints() {
	var logged, distant []*prints.Print // whose translating writer is set up elsewhere
	for _, p := range w.found {
		c := w.callOf(p)
		_, isMethod := c.receiver()
		switch logger := p.Output.Logger; {
		case logger != nil && logger.Getter == "" && p.Streams.Has(flow.Elsewhere):
			w.mendEntry(c)
		case !p.Streams.Has(flow.Translated), c.pkg() == printerPath, logger != nil && logger.Getter == "":
		case logger == known.StandardLog && !isMethod:
			logged = append(logged, p)
		case p.Output.Writer == nil || !w.isOldWriter(c.expression().at(p.Output.Writer)):
			distant = append(distant, p)
		case !p.IsOnlyMessages():
			w.unwrapped[p] = true
			w.unwrap(c.expression().at(p.Output.Writer))
		}
	}
	w.mendStandardLog(logged)
	if slices.ContainsFunc(distant, func(p *prints.Print) bool { return !p.IsOnlyMessages() }) {
		w.mendDistantWriters(distant)
	}
	if w.consoleOutputs() != nil {
		w.mendConsoleEntries()
	}
}

func (w *wiring) isOldWriter(x expression) bool {
	_, ok := w.oldWriter(x)
	return ok
}

// isInOldWriter reports whether c is the log.Writer() in Printer.Writer(log.Writer()).
func (w *wiring) isInOldWriter(c *call) bool {
	parent, ok := c.around[len(c.around)-1].(*ast.CallExpr)
	return ok && w.isOldWriter(c.expression().at(parent))
}

// unwrappedWriter returns the writer within an old translating one, or else x.
func (w *wiring) unwrappedWriter(x expression) expression {
	if inner, _ := w.oldWriter(x); inner.expr != nil {
		return inner
	}
	return x
}

// unwrap puts the program's own writer back in place of x.
func (w *wiring) unwrap(x expression) {
	if w.claim(x) {
		w.note(x, errOldWriter)
		w.later(x.expr, func() { w.restoreWriter(x) })
	}
}

// mendStandardLog takes the printer's writer from package log, unless that is safe.
func (w *wiring) mendStandardLog(logged []*prints.Print) {
	if w.logsOnlyMessages() {
		return
	}
	for _, c := range w.callsTo("log", "SetOutput") {
		inner, isOld := w.oldWriter(c.arg(0))
		if _, isMethod := c.receiver(); !isOld || isMethod {
			continue
		}
		for _, p := range logged {
			w.unwrapped[p] = true
		}
		stmt, block := c.statement()
		getter := inner.asCall()
		wasAdded := (inner.expr == nil || getter != nil && getter.is("log", "Writer")) && c.function() != nil &&
			block == ast.Node(c.function().Body) && statementsOf(block)[0] == stmt
		if !wasAdded {
			w.unwrap(c.arg(0))
		} else if w.claim(c.arg(0)) {
			w.note(c.arg(0), errOldWriter)
			w.later(c, func() { removeStatement(c.file, stmt) })
		}
	}
}

// mendDistantWriters unwraps each writer that was wrapped on its way to some
// prints, since we cannot tell which of them leads to the one that prints data.
func (w *wiring) mendDistantWriters(distant []*prints.Print) {
	kept := w.consoleOutputs()
	for _, p := range w.found {
		kept = append(kept, w.callOf(p).expression().at(p.Output.Writer))
	}
	for _, c := range w.calls {
		isGivenToLibrary := known.ParserOf(c.pkg()) != nil || slices.Contains(known.KingpinPaths, c.pkg())
		if _, isMethod := c.receiver(); isGivenToLibrary || c.is("log", "SetOutput") && !isMethod {
			kept = append(kept, c.argsFrom(0)...)
		}
	}
	for _, c := range w.calls {
		if x := c.expression(); w.isOldWriter(x) && !slices.Contains(kept, x) && !isGivenToParserField(c) {
			w.unwrap(x)
			for _, p := range distant {
				w.unwrapped[p] = true
			}
		}
	}
}

// isGivenToParserField reports whether c is for mendOutputFields to mend.
func isGivenToParserField(c *call) bool {
	var target ast.Expr
	switch parent := c.around[len(c.around)-1].(type) {
	case *ast.KeyValueExpr:
		target = parent.Key
	case *ast.AssignStmt:
		target = parent.Lhs[0]
	}
	return known.ParserOf(pathOf(expression{c.file, target}.object())) != nil
}

// mendConsoleEntries takes the translations out of the calls of a logger that has
// a console. Its other outputs get the same entries, as JSON.
func (w *wiring) mendConsoleEntries() {
	for _, c := range w.calls {
		if slices.ContainsFunc(known.LoggersIn(strings.TrimSuffix(c.pkg(), "/log")), func(l *known.Logger) bool { return l.Console != "" }) {
			w.mendEntry(c)
		}
	}
}

// mendEntry puts the English back into the arguments of a logger's call.
func (w *wiring) mendEntry(c *call) {
	for i, x := range c.argsFrom(0) {
		made, f := x.asCall(), c.file
		if made == nil || !made.is(printerPath, "Localize", "Sprint", "Sprintf") || !w.claim(x) {
			continue
		}
		w.note(x, errOldEntry)
		w.later(x.expr, func() {
			forgetNames(f, made.Fun)
			start, english := x.expr.Pos(), f.Take(made.Args[0].Pos(), made.endOfArguments())
			format, _ := c.arg(0).constantText()
			switch {
			case made.name() == "Sprint":
				english += ".Error()"
			case i == 1 && format == "%s": // Errorf("%s", Printer.Sprintf(format, a))
				start = c.Args[0].Pos()
			case len(made.Args) > 1:
				english = f.Import("fmt", "fmt") + ".Sprintf(" + english + ")"
			}
			f.Replace(start, x.expr.End(), english)
		})
	}
}
