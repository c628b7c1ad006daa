package wire

import (
	"go/ast"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/tool/flow"
	"github.com/errlingo/errlingo/internal/tool/known"
	"github.com/errlingo/errlingo/internal/tool/prints"
)

// wirePrint edits p if it is for the user. It edits as near to the write as it
// can, so that a program's own logger gets one edit and not one at each call.
// Where results or data pass through the same function, it goes on to the callers:
//
//	func warn(text string) { fmt.Fprintln(os.Stderr, text) }
//
// gets locales.Printer.Text(text) if every caller gives it a message. If one gives
// it a child's output, warn stays as it is, and warn("no input") is edited.
func (w *wiring) wirePrint(p *prints.Print) {
	if !p.Has(prints.Complaint, prints.Prompt, prints.Help) || p.Streams.Has(flow.Translated) && !w.unwrapped[p] {
		return
	}
	if p.Has(prints.Result, prints.ForMachine) || !w.editPrint(p) {
		for _, caller := range p.Callers {
			w.unwrapped[caller] = w.unwrapped[p]
			w.wirePrint(caller)
		}
	}
}

// A printEdit is the work on the arguments of one print.
type printEdit struct {
	*wiring
	print *prints.Print
	call  *call

	// writes says that the call itself writes its arguments. Otherwise they go
	// through more of the program's code, which may do anything with them.
	writes bool
	isHelp bool
	// writer gives the print's writer, if the running program has to ask where that goes.
	writer func() string

	leavesToCallers bool // some of what they pass in is not translated here
}

// editPrint edits the call p, and reports whether that serves its callers too.
func (w *wiring) editPrint(p *prints.Print) bool {
	c := w.callOf(p)
	if c == nil {
		return false
	}
	e := &printEdit{wiring: w, print: p, call: c, writes: p.Inner == nil && !p.Output.IsOwn, isHelp: !p.Has(prints.Complaint, prints.Prompt)}
	switch {
	case !e.choosePrinter():
		e.noteUnknownStream()
		return false
	case c.isDeferred() && !e.suitsFprintf(): // a text that is made at once would miss later changes to its values
		w.note(c.expression(), errfmt.New("this print runs later, and stays English; put it into a function literal, and run init again"))
		return false
	}
	before := len(w.edits)
	e.editArguments()
	if len(w.edits) > before {
		w.unwired = append(w.unwired, c.expression())
	}
	return !e.leavesToCallers
}

// choosePrinter reports whether the print is sure to be read by the user, or the
// running program can tell.
func (e *printEdit) choosePrinter() bool {
	streams := e.print.Streams &^ (flow.Wrapped | flow.Translated)
	if streams == flow.Stderr || streams == flow.Stdout || e.isHelp && (streams.IsConsole() || e.writesToParser()) {
		return true
	}
	if e.writes && streams.Has(flow.Stderr) {
		e.writer = e.writerOfCall()
	}
	return e.writer != nil
}

// writesToParser reports whether the call writes to a flag library's output, as help does.
func (e *printEdit) writesToParser() bool {
	if !e.writes || e.print.Output.Writer == nil {
		return false
	}
	getter := e.call.expression().at(e.print.Output.Writer).asCall()
	return getter != nil && known.ParserOf(getter.pkg()) != nil
}

// writerOfCall returns how to get at the writer once more, or nil.
func (e *printEdit) writerOfCall() func() string {
	c, out := e.call, e.print.Output
	if out.Writer != nil {
		writer := e.unwrappedWriter(c.expression().at(out.Writer))
		if !canRepeat(writer) && !e.suitsFprintf() {
			return nil
		}
		return writer.text
	}
	selector, ok := ast.Unparen(c.Fun).(*ast.SelectorExpr)
	if !ok || out.Logger == nil || out.Logger.Getter == "" || !canRepeat(c.expression().at(selector.X)) {
		return nil
	}
	return func() string { return c.file.Text(selector.X) + "." + out.Logger.Getter + "()" }
}

// canRepeat reports whether x may be evaluated twice: it is a name, a field, or
// a library's getter such as cmd.ErrOrStderr().
func canRepeat(x expression) bool {
	switch expr := x.expr.(type) {
	case *ast.Ident:
		return true
	case *ast.SelectorExpr:
		return canRepeat(x.at(expr.X))
	case *ast.CallExpr:
		c := x.asCall()
		return c != nil && len(c.Args) == 0 && known.WriterOf(c.pkg(), c.name()) != known.OtherWriter && canRepeat(x.at(expr.Fun))
	}
	return false
}

// printer returns the code for the printer that translates this print, in the file f.
func (e *printEdit) printer(f *file) string {
	if e.writer == nil {
		return e.home.ref(f, "Printer")
	}
	return e.home.ref(f, "Printer.For(") + e.writer() + ")"
}

// suitsFprintf reports whether the home's Fprintf can stand in for the call.
func (e *printEdit) suitsFprintf() bool {
	streams := e.print.Streams
	return e.call.is("fmt", "Fprintf") && e.call.isStatement() && !e.isHelp && streams.Has(flow.Stderr) && !streams.Has(flow.Wrapped)
}

func (e *printEdit) noteUnknownStream() {
	at, logger := e.call.expression(), e.print.Output.Logger
	switch {
	case logger != nil:
		e.noteOnce(at, errfmt.Errorf("%s may write to a file or for a machine, so its entries stay English; where one is for the user, make it with %s.Printer.Sprintf",
			logger.Path, e.home.name))
	case e.print.Callers == nil:
		e.note(at, errfmt.Errorf("this may be written to a file or among the results, so it stays English; if it is for the user, make it with %s.Printer.Sprintf", e.home.name))
	}
}
