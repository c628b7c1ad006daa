package flow

import (
	"go/ast"
	"go/types"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/tool/flow/text"
	"github.com/errlingo/errlingo/internal/tool/known"
)

// printerMethod starts the full name of each method of a printer.Printer.
const printerMethod = "(*" + known.PrinterPath + ".Printer)."

// translatedText is the place of all that a printer has returned. Nothing is
// stored there, so it counts as a value, and is not translated a second time.
const translatedText = "the results of a printer"

// An Output is a call that prints.
type Output struct {
	Writer ast.Expr      // that the call is given, or nil
	Logger *known.Logger // that the call belongs to, or nil
	// IsOwn says that the call leads into the program's own logger, where the text
	// cannot be followed. It is taken for a print since it stands in a function such as Errorf.
	IsOwn bool
	// MayBeResult says that the stream does not tell a message from a result.
	MayBeResult bool

	text, stream *text.Value
}

// visitPrint records what c prints, and where.
func (s *scanner) visitPrint(c *ast.CallExpr, stack []ast.Node) {
	out := s.outputOf(c)
	if out == nil {
		out = s.ownOutput(c, stack)
	}
	if out == nil {
		return
	}
	if at, ok := s.site(c, stack); ok {
		s.unit.calls = append(s.unit.calls, &call{Site: at, callee: printed, args: []*text.Value{out.text, out.stream}})
		at.Surroundings.Output = out
		if !s.keepsSyntax {
			out.Writer = nil
		}
	}
}

// outputOf describes c if it is a library's call that prints, and otherwise returns nil.
func (s *scanner) outputOf(c *ast.CallExpr) *Output {
	callee, sig := s.object(c.Fun), signatureOf(s.info.TypeOf(c.Fun))
	if callee == nil || len(c.Args) == 0 {
		return nil
	}
	if _, isBuiltin := callee.(*types.Builtin); isBuiltin && strings.HasPrefix(callee.Name(), "print") {
		return &Output{text: printedBy(callee.Name(), []*text.Value{text.List(s.valuesOf(c.Args)...)}), stream: valueOf(Stderr), MayBeResult: true}
	}
	if sig == nil || callee.Pkg() == nil || !hasAllArgs(c, sig) {
		return nil
	}
	if writer, written := s.output(c); writer != nil && !(s.isOwn(callee) && takesList(sig)) {
		if !s.isStream(s.info.TypeOf(writer)) || callee.Pkg().Path() == known.PrinterPath {
			return nil
		}
		return &Output{Writer: writer, text: written, stream: s.value(writer)}
	}
	switch key, args := s.key(callee), s.arguments(c, sig); {
	case key == "fmt.Print", key == "fmt.Printf", key == "fmt.Println":
		return &Output{text: printedBy(callee.Name(), args), stream: valueOf(Stdout)}
	case key == printerMethod+"Text":
		return &Output{text: args[0], stream: valueOf(Stderr | Translated)}
	case s.isFprintValue(c, sig):
		return &Output{Writer: c.Args[0], text: printedBy("Fprint", args[1:]), stream: args[0]}
	}
	if l := known.LoggerOf(callee.Pkg().Path(), callee.Name()); l != nil && !s.isOwn(callee) {
		return &Output{Logger: l, MayBeResult: l.MayPrintResults(callee.Name()), text: s.logged(c, l, sig), stream: s.loggerStream(c, l)}
	}
	return nil
}

// isFprintValue reports whether a variable holds a library's function like
// fmt.Fprintf, such as color.New(color.FgRed).FprintfFunc() returns.
func (s *scanner) isFprintValue(c *ast.CallExpr, sig *types.Signature) bool {
	_, isVariable := s.object(c.Fun).(*types.Var)
	if !isVariable || !takesList(sig) || !isNamed(sig.Params().At(0).Type(), "io.Writer") {
		return false
	}
	origin := s.originOf(c.Fun)
	return origin != nil && !s.isOwn(origin)
}

// logged returns the text that a logger's call prints.
func (s *scanner) logged(c *ast.CallExpr, l *known.Logger, sig *types.Signature) *text.Value {
	name := calleeIdent(c.Fun).Name
	if takesList(sig) && isError(sig.Params().At(0).Type()) { // FatalIfError(err, "cannot load %s", name)
		args := s.valuesOf(c.Args)
		if len(args) == 1 || c.Ellipsis.IsValid() {
			return text.Printed("%v\n", args[0])
		}
		return text.Concat(text.Sprintf(args[1], text.List(args[2:]...)), text.Printed(": %v\n", args[0]))
	}
	if takesList(sig) && !(l.TakesPairs && !strings.HasSuffix(name, "f")) {
		return printedBy(name, s.arguments(c, sig))
	}
	// The message, and each error beside it, is a line to translate by itself.
	parts := []*text.Value{text.Sprintln(text.List(s.operand(c.Args[0])))}
	for _, arg := range c.Args[1:] {
		if v := s.operand(arg); v.Wrapped {
			parts = append(parts, text.Printed("%v\n", v))
		}
	}
	return text.Concat(parts...)
}

// loggerStream returns where a call of l writes.
func (s *scanner) loggerStream(c *ast.CallExpr, l *known.Logger) *text.Value {
	selection := s.selection(c.Fun)
	switch {
	case l.IsParser:
		return valueOf(Stderr | Translated)
	case l == known.StandardLog && selection == nil:
		return standardLog()
	case l == known.StandardLog && len(selection.Index()) == 1:
		return s.value(ast.Unparen(c.Fun).(*ast.SelectorExpr).X)
	case l.Getter != "": // cobra's, or a log.Logger that is embedded
		return valueOf(Stderr | Elsewhere)
	case l.Console != "":
		return text.In(loggerPlace(l))
	}
	return text.Choice(valueOf(Stderr), text.In(loggerPlace(l)))
}

// ownOutput describes c if it passes on the text of a function such as Errorf
// to another of the program's, and otherwise returns nil:
//
//	func (l *Logger) Errorf(format string, a ...any) { l.queue(levelError, fmt.Sprintf(format, a...)) }
//
// An own logger often takes its text through a loop or a channel, so no print
// leads back here. Only init looks for these, and it checks where the text goes.
func (s *scanner) ownOutput(c *ast.CallExpr, stack []ast.Node) *Output {
	decl, isDeclared := enclosingFunction(stack).(*ast.FuncDecl)
	_, isStatement := stack[len(stack)-1].(*ast.ExprStmt)
	if !s.keepsSyntax || !isDeclared || !isStatement || decl.Type.Results != nil || !known.NamesAlarm(decl.Name.Name) {
		return nil
	}
	callee, sig := s.object(c.Fun), signatureOf(s.info.TypeOf(c.Fun))
	if callee == nil || !s.isOwn(callee) || !takesText(sig) || !hasAllArgs(c, sig) {
		return nil
	}
	args := s.arguments(c, sig)
	written := args[len(args)-1]
	switch last := len(args) - 1; {
	case FormatIndex(callee.Name(), sig) >= 0:
		written = text.Sprintf(args[last-1], written)
	case takesList(sig):
		written = text.Sprintln(written)
	default:
		i := slices.IndexFunc(args, func(v *text.Value) bool { return v.Class == text.String && v.Names == nil })
		written = args[max(i, 0)]
	}
	return &Output{IsOwn: true, MayBeResult: true, text: written, stream: valueOf(Stdout)}
}

// FormatIndex returns which parameter of a function is a format, by its
// signature and its names, or -1.
func FormatIndex(function string, sig *types.Signature) int {
	at := sig.Params().Len() - 2
	if at < 0 || !takesList(sig) || !isString(sig.Params().At(at).Type()) {
		return -1
	}
	if strings.HasSuffix(function, "f") || strings.HasSuffix(function, "fln") || sig.Params().At(at).Name() == "format" {
		return at
	}
	return -1
}

// isTranslated reports whether c gives text that a printer has translated.
func (s *scanner) isTranslated(c *ast.CallExpr) bool {
	f, ok := s.object(c.Fun).(*types.Func)
	if !ok {
		return false
	}
	if f.Name() == "Error" && len(c.Args) == 0 { // p.Localize(err).Error()
		inner, ok := ast.Unparen(c.Fun).(*ast.SelectorExpr).X.(*ast.CallExpr)
		return ok && s.isTranslated(inner)
	}
	return f.Pkg() != nil && f.Pkg().Path() == known.PrinterPath && slices.Contains([]string{"Localize", "Sprint", "Sprintf", "Text"}, f.Name())
}

// TracePrints visits each call that prints, and then the calls of the functions
// that pass their parameters on to it.
func (g *Graph) TracePrints(visit func(*Step)) {
	t := template{IsForeign: true, Text: parameter(0), Stream: parameter(1)}
	for _, c := range g.calls[printed] {
		g.follow(&Step{Site: c.Site, template: t.bind("", c.args), callee: printed, traced: map[string]map[string]bool{}}, visit)
	}
}
