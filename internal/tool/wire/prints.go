package wire

import (
	"go/ast"
	"go/types"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/tool/gosyntax"
)

var errGenerated = errfmt.New("this file is generated, so it is left as it is; have its generator print through the printer")

// wirePrint edits c if it writes a message to standard error, or an error to standard output.
func (w *wiring) wirePrint(c *call) {
	receiver, isMethod := c.receiver()
	switch {
	case w.printsHelp(c):
	case isFmtPrint(c):
		w.wireFmt(newPrint(c))
	case w.owns(c.pkg()):
	case c.is("io", "WriteString"), strings.HasPrefix(c.name(), "Fprint") && c.pkg() != printerPath:
		if len(c.Args) > 1 && isInterfaceParam(c, 0) && slices.ContainsFunc(c.argsFrom(1), mayBeMessage) {
			w.translateWriter(c.arg(0), stderr)
		}
	case isMethod && c.name() == "Write" && len(c.Args) == 1 && !isRelay(c.function()):
		w.translateWriter(receiver, stderr)
	case isMethod && c.is("os", "WriteString") && w.streamsOf(receiver) == stderr && mayBeMessage(c.arg(0)):
		w.wireWriteString(c, receiver)
	case c.is("", "print", "println") && (c.precedesFailure() || slices.ContainsFunc(c.argsFrom(0), showsError)):
		w.wireBuiltin(c)
	}
}

var helpName = regexp.MustCompile(`(?i)(usage|help)(text|func|message)?$`)

// printsHelp reports whether c stands in a function such as printUsage or
// flag.Usage, and has no complaint that the function was called with.
func (w *wiring) printsHelp(c *call) bool {
	isInHelp := false
	for i, node := range c.around {
		switch node := node.(type) {
		case *ast.FuncDecl:
			isInHelp = isInHelp || helpName.MatchString(node.Name.Name)
		case *ast.FuncLit:
			assignment, ok := c.around[i-1].(*ast.AssignStmt)
			isInHelp = isInHelp || ok && helpName.MatchString(c.file.Text(assignment.Lhs[0]))
		}
	}
	isComplaint := func(p place) bool {
		v, ok := p.object().(*types.Var)
		return showsError(p) || ok && gosyntax.KindOf(v, p.file.Syntax) == gosyntax.ParamVar && p.isString()
	}
	return isInHelp && !slices.ContainsFunc(c.argsFrom(0), func(arg place) bool { return w.comesFrom(arg, isComplaint, map[place]bool{}) })
}

func isInterfaceParam(c *call, i int) bool {
	params := c.signature().Params()
	return i < params.Len() && types.IsInterface(params.At(i).Type())
}

// isRelay reports whether a function passes on bytes that are not its own, as
// an io.Writer and a slog.Handler do.
func isRelay(decl *ast.FuncDecl) bool {
	return decl != nil && decl.Recv != nil && (decl.Name.Name == "Write" || decl.Name.Name == "Handle")
}

// mayBeMessage reports whether an operand can hold words. "%d\n" and a number cannot.
func mayBeMessage(p place) bool {
	if _, isConstant := p.constantText(); isConstant {
		return p.hasWords()
	}
	_, isBasic := p.typ().(*types.Basic)
	return !isBasic || p.isString()
}

// showsError reports whether an operand is err, err.Error(), or a sum with that.
func showsError(p place) bool {
	return slices.ContainsFunc(p.terms(), func(term place) bool {
		_, isText := term.textOfError()
		return isText || term.isError() && !isTranslated(term)
	})
}

// isTranslated reports whether the printer has made the value at p.
func isTranslated(p place) bool {
	c := p.asCall()
	return c != nil && c.pkg() == printerPath
}

// wireWriteString turns os.Stderr.WriteString(s), which an io.Writer lacks, into Fprint.
func (w *wiring) wireWriteString(c *call, writer place) {
	if w.claim(c.place()) {
		w.wrap(writer)
		c.file.Replace(c.Pos(), c.Lparen+1, c.file.Import("fmt", "fmt")+".Fprint("+writer.take()+", ")
	}
}

// wireBuiltin turns println into Fprintln, which prints strings alike.
func (w *wiring) wireBuiltin(c *call) {
	if len(c.Args) == 0 || slices.ContainsFunc(c.argsFrom(0), func(arg place) bool { return !arg.isString() }) {
		w.note(c.place(), errfmt.Errorf("the built-in %s cannot be translated; write fmt.F%[1]s(%s.Stderr(), ...)", c.name(), w.home.name))
	} else if w.claim(c.place()) {
		c.file.Replace(c.Pos(), c.Lparen+1, c.file.Import("fmt", "fmt")+".F"+c.name()+"("+w.home.ref(c.file, "Stderr(), "))
	}
}

// A fmtPrint is a call of one of fmt's Print and Fprint functions.
type fmtPrint struct {
	*call
	hasWriter bool
	suffix    string  // "", "f" or "ln"
	operands  []place // with the format
}

func isFmtPrint(c *call) bool {
	return c.is("fmt", "Print", "Printf", "Println", "Fprint", "Fprintf", "Fprintln")
}

func newPrint(c *call) fmtPrint {
	if suffix, ok := strings.CutPrefix(c.name(), "Fprint"); ok {
		return fmtPrint{c, true, suffix, c.argsFrom(1)}
	}
	return fmtPrint{c, false, strings.TrimPrefix(c.name(), "Print"), c.argsFrom(0)}
}

func (w *wiring) streamsOfPrint(p fmtPrint) streams {
	if p.hasWriter {
		return w.streamsOf(p.arg(0))
	}
	return stdout
}

func (w *wiring) wireFmt(p fmtPrint) {
	if !slices.ContainsFunc(p.operands, mayBeMessage) {
		return
	}
	switch s := w.streamsOfPrint(p); {
	case s == 0 && p.suitsPrinter():
		w.note(p.place(), errfmt.Errorf("cannot tell where %s leads; if it is for the user, write %s.Printer.%s", p.arg(0).text(), w.home.name, p.name()))
	case s&(stderr|stdout) == 0, s&translated != 0 && s&stderr == 0:
	case s&elsewhere == 0 && p.suitsPrinter() && (s != stderr || !w.hasLooseWording(p)):
		w.usePrinter(p)
	case s&stderr != 0:
		w.translateWriter(p.arg(0), stderr)
	case s != stdout:
	case w.isComplaint(p):
		w.wrapStdout(p)
	default:
		w.translateOperands(p.call)
		if slices.ContainsFunc(p.operands, func(operand place) bool { return operand.isError() && showsError(operand) && !w.done[operand] }) {
			w.note(p.place(), errfmt.Errorf("this may show more of an error than its text; if it is for the user, write %s.Printer.Fprintf(os.Stdout, ...)", w.home.name))
		}
	}
}

var complaintHeading = regexp.MustCompile(`(?i)^\W*(error|fatal|warning|failed|cannot|can't|could not|couldn't|unable to)[]!: ]`)

// isComplaint reports whether a print on standard output is a message about a
// failure: by its first word, the name of its function, or the exit that follows.
// Before an exit the words must be the program's own, which in
// fmt.Print(diff); os.Exit(1) they are not.
func (w *wiring) isComplaint(p fmtPrint) bool {
	if len(p.operands) == 0 {
		return false
	}
	first, _ := p.operands[0].terms()[0].constantText()
	isWorded := slices.ContainsFunc(p.operands, func(operand place) bool { return w.comesFrom(operand, place.hasWords, map[place]bool{}) })
	return complaintHeading.MatchString(first) || isComplainer(p.function()) || isWorded && p.precedesFailure()
}

// suitsPrinter reports whether p prints an error that the printer can be handed as a value.
func (p fmtPrint) suitsPrinter() bool {
	if p.Ellipsis.IsValid() {
		return false
	}
	if p.suffix != "f" {
		return slices.ContainsFunc(p.operands, showsError) && p.hasKnownSpacing()
	}
	return len(errorsOfFormat(p.operands)) > 0
}

// hasKnownSpacing is false for Print(err, n), which adds a space unless one of
// them turns out to be a string.
func (p fmtPrint) hasKnownSpacing() bool {
	for i := 1; p.suffix == "" && i < len(p.operands); i++ {
		if !p.operands[i-1].isString() && !p.operands[i].isString() {
			return false
		}
	}
	return true
}

// errorsOfFormat returns the operands err and err.Error() whose verbs print
// their text, if the format is a constant that takes its operands in order.
func errorsOfFormat(operands []place) (errs []place) {
	format, _ := operands[0].constantText()
	verbs := slices.DeleteFunc(verb.FindAllString(format, -1), func(v string) bool { return v == "%%" })
	if len(verbs) != len(operands)-1 || strings.ContainsAny(strings.Join(verbs, ""), "[*") {
		return nil
	}
	for i, operand := range operands[1:] {
		if (verbs[i] == "%v" || verbs[i] == "%s") && showsError(operand) && len(operand.terms()) == 1 {
			errs = append(errs, operand)
		}
	}
	return errs
}

// hasLooseWording reports whether the words of p are in a string that is no
// constant, which the printer would take for a value:
//
//	func fail(doing string, err error) { fmt.Fprintf(os.Stderr, "%s: %v\n", doing, err) }
func (w *wiring) hasLooseWording(p fmtPrint) bool {
	for _, operand := range p.operands {
		if slices.ContainsFunc(operand.terms(), place.hasWords) {
			return false
		}
	}
	return slices.ContainsFunc(p.operands, func(operand place) bool {
		return !showsError(operand) && w.comesFrom(operand, place.hasWords, map[place]bool{})
	})
}

// usePrinter turns p into a call of the printer's method.
func (w *wiring) usePrinter(p fmtPrint) {
	if !w.claim(p.place()) {
		return
	}
	suffix := p.suffix
	switch {
	case suffix == "f":
		dropErrorCalls(errorsOfFormat(p.operands))
	case len(p.operands) == 1 && len(p.operands[0].terms()) == 1:
		dropErrorCalls(p.operands)
	default:
		suffix = "f" // the printer translates a format, and no other string
		p.joinOperands()
	}
	p.file.Forget(p.Fun)
	callee := w.home.ref(p.file, "Printer.Fprint"+suffix) + "("
	if !p.hasWriter {
		callee += p.file.Import("os", "os") + ".Stdout, "
	}
	p.file.Replace(p.Pos(), p.Lparen+1, callee)
}

// dropErrorCalls turns each err.Error() among operands into err.
func dropErrorCalls(operands []place) {
	for _, operand := range operands {
		if err, ok := operand.textOfError(); ok {
			operand.file.Replace(operand.expr.Pos(), operand.expr.End(), err.take())
		}
	}
}

// joinOperands turns the operands of Print or Println into those of Printf:
// ("cannot load "+name+":", err.Error()) gives ("cannot load %s: %v\n", name, err).
func (p fmtPrint) joinOperands() {
	var format strings.Builder
	var args string
	for i, operand := range p.operands {
		if i > 0 && p.suffix == "ln" {
			format.WriteString(" ")
		}
		for _, term := range operand.terms() {
			text, _ := term.constantText()
			err, isText := term.textOfError()
			switch _, isLiteral := term.expr.(*ast.BasicLit); {
			case isLiteral && term.isString():
				format.WriteString(strings.ReplaceAll(text, "%", "%%"))
			case isText:
				format.WriteString("%v")
				args += ", " + err.take()
			case term.isString():
				format.WriteString("%s")
				args += ", " + term.take()
			default:
				format.WriteString("%v")
				args += ", " + term.take()
			}
		}
	}
	if p.suffix == "ln" {
		format.WriteString("\n")
	}
	first := len(p.Args) - len(p.operands)
	p.file.Replace(p.Args[first].Pos(), p.Args[len(p.Args)-1].End(), strconv.Quote(format.String())+args)
}

// wrapStdout translates a complaint on standard output, as in fmt.Println("no input"); os.Exit(1).
func (w *wiring) wrapStdout(p fmtPrint) {
	if p.hasWriter {
		w.wrap(p.arg(0))
		return
	}
	if !w.claim(p.place()) {
		return
	}
	writer := w.home.ref(p.file, "Printer.Writer") + "(" + p.file.Import("os", "os") + ".Stdout), "
	p.file.Forget(p.Fun)
	p.file.Replace(p.Pos(), p.Lparen+1, p.file.Import("fmt", "fmt")+".Fprint"+p.suffix+"("+writer)
}
