package wire

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strconv"
	"strings"

	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/tool/flow"
	"github.com/errlingo/errlingo/internal/tool/known"
	"github.com/errlingo/errlingo/internal/tool/prints"
)

// editArguments chooses the edit by how the call takes its text. With P for the printer:
//
//	a format   log.Fatalf("no %s", name)       log.Fatal(P.Sprintf("no %s", name))
//	a list     log.Fatal(args...)              log.Fatal(P.Text(fmt.Sprint(args...)))
//	operands   log.Println("skipping", name)   log.Println(P.Sprintf("skipping %s", name))
//	values     die("no input", err)            die(P.Sprintf("no input"), P.Localize(err))
func (e *printEdit) editArguments() {
	c, out := e.call, e.print.Output
	first := 0
	if len(c.Args) > 0 && c.Args[0] == out.Writer {
		first = 1
	}
	takesPairs := e.writes && out.Logger != nil && out.Logger.TakesPairs
	switch format := flow.FormatIndex(c.name(), c.signature()); {
	case format >= 0 && format < len(c.Args):
		e.editFormat(c, format)
	case c.Ellipsis.IsValid():
		e.editList()
	case e.writes && c.signature().Variadic() && !takesPairs && !e.isHelp:
		e.editOperands(first)
	default:
		for i := first; i < len(c.Args); i++ {
			if !takesPairs || i == 0 || c.arg(i).isError() {
				e.translateArgument(c, i)
			}
		}
	}
}

// editFormat has the printer format the arguments of c from the ith on. That is
// the print itself, or a call among its arguments such as fmt.Sprintf.
func (e *printEdit) editFormat(c *call, i int) {
	format, operands := c.arg(i), c.argsFrom(i+1)
	isPassedIn := e.graph.IsPassedIn(format.expr)
	isWorded := format.hasWords() || isPassedIn || slices.ContainsFunc(format.terms(), expression.hasWords)
	_, isConstant := format.constantText()
	switch {
	case !isConstant && len(operands) == 0 && !c.isDeferred(): // Fprintf(w, text) means Fprint
		e.translate(format)
		return
	case !format.isPlainString(), !e.graph.IsConstantFormat(format.expr), !e.canReformat(c, i):
		e.giveUp(format)
		return
	case !isWorded && !c.Ellipsis.IsValid() && (e.isHelp || !slices.ContainsFunc(operands, e.mayBeError)):
		e.translateOperandsOf(c, i, e.translate)
		return
	case !e.isOnlyShown(format):
		e.giveUp(format)
		return
	case !isWorded:
		e.translateOperandsOf(c, i, e.translate)
	default:
		e.translateOperandsOf(c, i, e.translateInSentence)
	}
	if e.claim(c.expression()) {
		e.later(c, func() { e.reformat(c, i) })
	}
}

// translateOperandsOf translates the strings that the format at i shows as they are.
func (e *printEdit) translateOperandsOf(c *call, i int, translate func(expression)) {
	constant, _ := c.arg(i).constantText()
	format, _ := printf.Parse(constant)
	for _, part := range format.Parts {
		at := i + 1 + part.Arg
		isShown := part.Arg != printf.None && at < len(c.Args) && (part.Verb == 's' || part.Verb == 'v')
		if isShown && c.arg(at).isPlainString() && !isName(c, at) && !c.isDeferred() {
			translate(c.arg(at))
		}
	}
}

// canReformat is false if c may look for a line break at the end of its format, as
// color.Red does, and that break cannot stay there.
func (e *printEdit) canReformat(c *call, i int) bool {
	constant, isConstant := c.arg(i).constantText()
	_, isLiteral := c.arg(i).expr.(*ast.BasicLit)
	switch {
	case c.pkg() == "fmt", e.plainSibling(c) != "", isLiteral:
		return true
	case isConstant:
		return !strings.HasSuffix(constant, "\n")
	}
	endsLine := false
	e.print.Walk(func(p *prints.Print) { endsLine = endsLine || p.EndsLine() })
	return c != e.call || !e.writes || !endsLine
}

// plainSibling returns the function that prints a text as c prints a format: Fatal for Fatalf.
// Only the libraries that we know are sure to have one that does the same.
func (e *printEdit) plainSibling(c *call) string {
	name, isFormatter := strings.CutSuffix(c.name(), "f")
	if _, isSelected := c.Fun.(*ast.SelectorExpr); !isFormatter || !isSelected || c.pkg() != "fmt" && known.LoggersIn(c.pkg()) == nil {
		return ""
	}
	receiver, isMethod := c.receiver()
	if isMethod && receiver.hasMethod(name) || !isMethod && c.callee.Pkg().Scope().Lookup(name) != nil {
		return name
	}
	return ""
}

// reformat makes the edit that editFormat has decided on.
func (e *printEdit) reformat(c *call, i int) {
	f := c.file
	switch sibling := e.plainSibling(c); {
	case c == e.call && e.suitsFprintf():
		f.Forget(c.Fun)
		f.Replace(c.Fun.Pos(), c.Fun.End(), e.home.use(f, fprintf))
	case c.is("fmt", "Sprintf") && !e.isHelp:
		f.Forget(c.Fun)
		f.Replace(c.Fun.Pos(), c.Fun.End(), e.printer(f)+".Sprintf")
	case sibling != "":
		name := c.Fun.(*ast.SelectorExpr).Sel
		f.Replace(name.Pos(), name.End(), sibling)
		e.formatFrom(c, i, "")
	default:
		outer := "%s"
		constant, _ := c.arg(i).constantText()
		if line, ok := strings.CutSuffix(constant, "\n"); ok {
			outer += "\n"
			f.Replace(c.Args[i].Pos(), c.Args[i].End(), strconv.Quote(line))
		}
		e.formatFrom(c, i, strconv.Quote(outer)+", ")
	}
}

// formatFrom puts a call that formats around the arguments of c from the ith on, and before after it.
func (e *printEdit) formatFrom(c *call, i int, before string) {
	f, start, end := c.file, c.Args[i].Pos(), c.endOfArguments()
	arguments := f.Take(start, end)
	switch constant, isConstant := c.arg(i).constantText(); {
	case !e.isHelp:
		arguments = e.printer(f) + ".Sprintf(" + arguments + ")"
	case isConstant && !strings.Contains(constant, "%"):
		arguments = e.helpText(f, arguments)
	default:
		arguments = e.helpText(f, f.Import("fmt", "fmt")+".Sprintf("+arguments+")")
	}
	f.Replace(start, end, before+arguments)
}

func (c *call) endOfArguments() token.Pos {
	if c.Ellipsis.IsValid() {
		return c.Ellipsis + token.Pos(len("..."))
	}
	return c.Args[len(c.Args)-1].End()
}

// editList translates the finished text of a print whose operands its callers give.
func (e *printEdit) editList() {
	c, f := e.call, e.call.file
	list := c.arg(len(c.Args) - 1)
	name, isLine := strings.CutSuffix(c.name(), "ln")
	selector, isSelected := c.Fun.(*ast.SelectorExpr)
	// Only these print Sprintln's text, with its line break, as their Println prints the list.
	keepsLine := c.pkg() == "fmt" || e.print.Output.Logger != nil && e.print.Output.Logger.Getter != ""
	isOnlyList := c.signature().Params().Len() == 1 || e.print.Output.Writer != nil
	if !e.writes || e.isHelp || !isOnlyList || !e.print.IsOnlyMessages() || isLine && !(keepsLine && isSelected) {
		e.giveUp(list)
		return
	}
	if !e.claim(list) {
		return
	}
	e.later(c, func() {
		join := ".Sprint("
		if isLine {
			join = ".Sprintln("
			f.Replace(selector.Sel.Pos(), selector.Sel.End(), name)
		}
		start, end := list.expr.Pos(), c.endOfArguments()
		f.Replace(start, end, e.printer(f)+".Text("+f.Import("fmt", "fmt")+join+f.Take(start, end)+"))")
	})
}

// editOperands edits a call that joins its arguments as Print or Println does.
func (e *printEdit) editOperands(first int) {
	c := e.call
	operands, isLine := c.argsFrom(first), strings.HasSuffix(c.name(), "ln")
	isSpacingKnown := isLine || !hasNeighbours(operands, func(x expression) bool { return !x.isString() })
	var terms []expression
	for i, operand := range operands {
		if i > 0 && isLine {
			terms = append(terms, expression{}) // a space
		}
		terms = append(terms, operand.plainTerms()...)
	}
	switch {
	case len(operands) > 1 && isSpacingKnown && e.join(terms):
	case !isSpacingKnown && slices.ContainsFunc(operands, e.mayBeError):
		for i, operand := range operands {
			if operand.isPlainString() {
				e.translateArgument(c, first+i)
			}
		}
		whole := span{c.Args[first], c.Args[len(c.Args)-1]}
		if e.claim(c.expression()) {
			e.later(whole, func() {
				c.file.Replace(whole.Pos(), whole.End(), e.printer(c.file)+".Sprint("+c.file.Take(whole.Pos(), whole.End())+")")
			})
		}
	default:
		for i, operand := range operands {
			if operand.isString() || operand.isError() {
				e.translateArgument(c, first+i)
			} else if isLine || len(operands) == 1 { // elsewhere, a string is spaced otherwise than what it stands for
				e.translateAny(operand)
			}
		}
	}
}

// hasNeighbours reports whether two items in a row pass a test.
func hasNeighbours(items []expression, test func(expression) bool) bool {
	for i := 1; i < len(items); i++ {
		if test(items[i-1]) && test(items[i]) {
			return true
		}
	}
	return false
}

// join makes one format of terms that are printed in a row, so that a translator
// gets the whole sentence. "cannot load " + name + ":", err gives "cannot load %s: %v".
// A term with no expression is a space. It reports false if they have no words,
// or if a comment or a parenthesis between them would be lost.
func (e *printEdit) join(terms []expression) bool {
	first, last := terms[0], terms[len(terms)-1]
	isWording := func(x expression) bool { return x.isLiteral() && x.hasWords() }
	if !slices.ContainsFunc(terms, isWording) || !hasOnlyOperatorsBetween(terms) {
		return false
	}
	var format strings.Builder
	var values []expression
	for _, term := range terms {
		switch {
		case term.expr == nil:
			format.WriteString(" ")
		case term.isLiteral():
			constant, _ := term.constantText()
			format.WriteString(strings.ReplaceAll(constant, "%", "%%"))
		case term.isPlainString():
			format.WriteString("%s")
			values = append(values, term)
			e.translateInSentence(term)
		default:
			format.WriteString("%v")
			values = append(values, term)
		}
	}
	f, whole := first.file, span{first.expr, last.expr}
	if e.claim(first) {
		e.later(whole, func() {
			arguments := strconv.Quote(format.String())
			for _, value := range values {
				arguments += ", " + value.take()
			}
			f.Replace(whole.Pos(), whole.End(), e.printer(f)+".Sprintf("+arguments+")")
		})
	}
	return true
}

func hasOnlyOperatorsBetween(terms []expression) bool {
	terms = slices.DeleteFunc(slices.Clone(terms), func(x expression) bool { return x.expr == nil })
	for i := 1; i < len(terms); i++ {
		if strings.Trim(terms[i].file.Between(terms[i-1].expr, terms[i].expr), "+, \t\r\n") != "" {
			return false
		}
	}
	return true
}

// mayBeError reports whether x is an error, or an any that may hold one.
func (e *printEdit) mayBeError(x expression) bool {
	return x.isError() && !x.isFromPrinter() || types.IsInterface(x.typ()) && e.graph.ContentOfExpr(x.expr).HasErrors
}
