package wire

import (
	"go/ast"
	"go/types"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/tool/flow"
	"github.com/errlingo/errlingo/internal/tool/known"
	"github.com/errlingo/errlingo/internal/words"
)

// translateArgument translates the ith argument of c by itself.
func (e *printEdit) translateArgument(c *call, i int) {
	switch x := c.arg(i); {
	case x.isFromPrinter():
	case !x.isError():
		if !isName(c, i) {
			e.translate(x)
		}
	case e.isHelp:
	case c.takesAnyError(i) && e.isOnlyShown(x):
		e.wrap(x, "Localize")
	}
}

// isName reports whether the ith argument of c is a constant with one word, which
// has a name or stands beside another text, as in warn("git", "not found").
func isName(c *call, i int) bool {
	constant, isConstant := c.arg(i).constantText()
	others := slices.Delete(c.argsFrom(0), i, i+1)
	isBesideText := slices.ContainsFunc(others, func(x expression) bool { return x.isString() || x.isError() })
	count, _ := words.Count(constant)
	return isConstant && count == 1 && (!c.arg(i).isLiteral() || isBesideText && words.IsWord(constant))
}

// translate translates a text where it is still known to be a message. The first
// of these that fits is used, with P for the printer:
//
//	"no input"                  P.Sprintf("no input")
//	"no file " + name           P.Sprintf("no file %s", name)
//	err.Error()                 P.Localize(err).Error()
//	fmt.Sprintf("no %s", name)  P.Sprintf("no %s", name)
//	red("no input")             red(P.Sprintf("no input"))
//	text                        P.Text(text), if all that it can be are messages
//	text                        the same rules, where the local variable is assigned
//
// Any other string may be data, and stays as it is.
func (e *printEdit) translate(x expression) {
	if inner, ok := x.converted(); ok { // []byte("no input")
		x = inner
	}
	if !x.isString() || x.isFromPrinter() {
		return
	}
	content := e.graph.ContentOfExpr(x.expr)
	if !mayBeMessage(content) && !e.graph.IsPassedIn(x.expr) {
		return
	}
	constant, isConstant := x.constantText()
	err, isTextOfError := x.textOfError()
	switch c := x.asCall(); {
	case !x.isPlainString(), !e.isOnlyShown(x):
		e.giveUp(x)
	case e.isHelp:
		e.surround(x, func(text string) string { return e.helpText(x.file, text) })
	case isConstant && !strings.Contains(constant, "%"):
		e.wrap(x, "Sprintf")
	case isTextOfError:
		e.wrap(err, "Localize")
	case e.join(x.plainTerms()):
	case len(x.plainTerms()) > 1 && !content.IsOnlyMessages():
		for _, term := range x.plainTerms() {
			e.translate(term)
		}
	case c != nil && (c.is("fmt", "Sprintf") || e.graph.IsStyle(c.CallExpr)) && e.translateWithin(c):
	case content.IsOnlyMessages():
		e.wrap(x, "Text")
	case !e.translateAssigned(x):
		e.giveUp(x)
	}
}

func mayBeMessage(c *flow.Content) bool {
	return c.HasErrors || slices.ContainsFunc(c.Pieces, func(p flow.Piece) bool { return p.NumWords() > 0 })
}

// translateInSentence translates a string that a format with words has in it. The
// printer finds the messages among such strings by itself, if they are sure to be some.
func (e *printEdit) translateInSentence(x expression) {
	err, isTextOfError := x.textOfError()
	switch {
	case isTextOfError && !err.isFromPrinter() && !e.isHelp:
		e.wrap(err, "Localize")
	case e.graph.IsPassedIn(x.expr) && !e.graph.ContentOfExpr(x.expr).IsOnlyMessages():
		e.leavesToCallers = true
		e.translateWhereGiven(x)
	}
}

// translateWhereGiven translates the sentences that callers pass for x, if they do not
// count as the print's wording: the hints in Printf("hint: %s", hint), beside a path.
func (e *printEdit) translateWhereGiven(x expression) {
	if e.print.Callers != nil || e.writer != nil {
		return
	}
	atCaller := *e
	atCaller.writes = false
	for _, piece := range e.graph.ContentOfExpr(x.expr).Passed {
		if !piece.IsSentence() || piece.Surroundings == nil || e.callAt[piece.Surroundings.Call] == nil {
			continue
		}
		c := e.callAt[piece.Surroundings.Call]
		isPiece := func(other flow.Piece) bool { return other.ID == piece.ID }
		for _, arg := range c.argsFrom(0) {
			if flow.FormatIndex(c.name(), c.signature()) < 0 && slices.ContainsFunc(e.graph.ContentOfExpr(arg.expr).Pieces, isPiece) {
				atCaller.translate(arg)
			}
		}
	}
}

// translateWithin translates the arguments of a call that only formats or colours them.
func (e *printEdit) translateWithin(c *call) bool {
	if c = e.callAt[c.CallExpr]; c == nil {
		return false
	}
	if format := flow.FormatIndex(c.name(), c.signature()); format >= 0 {
		e.editFormat(c, format)
		return true
	}
	if c.Ellipsis.IsValid() {
		return false
	}
	for i := range c.Args {
		e.translateArgument(c, i)
	}
	return true
}

// translateAssigned translates the values that a local variable is given.
func (e *printEdit) translateAssigned(x expression) bool {
	name, isName := x.expr.(*ast.Ident)
	if !isName || e.writer != nil || e.graph.IsPassedIn(name) || e.done[x] { // the writer may not be there yet
		return false
	}
	e.done[x] = true // against text = trim(text)
	values := e.graph.AssignedTo(name)
	assigned := *e
	assigned.writes = false
	for _, value := range values {
		assigned.translate(x.at(value))
	}
	return values != nil
}

// translateAny translates an operand of an interface type, such as the result of recover.
func (e *printEdit) translateAny(x expression) {
	if !types.IsInterface(x.typ()) {
		return
	}
	content := e.graph.ContentOfExpr(x.expr)
	switch {
	case content.IsOnlyMessages() && content.Sentences() != nil:
		e.surround(x, func(text string) string {
			return e.printer(x.file) + ".Text(" + x.file.Import("fmt", "fmt") + ".Sprint(" + text + "))"
		})
		return
	case content.HasErrors:
		e.surround(x, func(code string) string { return e.printer(x.file) + `.Sprintf("%v", ` + code + ")" })
	}
	e.leavesToCallers = e.leavesToCallers || e.graph.IsPassedIn(x.expr)
}

// isOnlyShown reports whether x goes before the user's eyes, and nowhere else.
func (e *printEdit) isOnlyShown(x expression) bool {
	return e.writes || e.graph.ShownOn(x.expr).IsConsole()
}

// giveUp leaves a text to the callers that pass it in, or else lists it.
func (e *printEdit) giveUp(x expression) {
	switch content := e.graph.ContentOfExpr(x.expr); {
	case e.print.Callers != nil:
		e.leavesToCallers = true
	case content.HasErrors || content.Sentences() != nil:
		e.note(x, errfmt.Errorf("this may be data, or be put to another use, so it stays English; where it is a message for the user, make it with %s.Printer.Sprintf", e.home.name))
	}
}

// wrap makes x the argument of a method of the printer.
func (e *printEdit) wrap(x expression, method string) {
	e.surround(x, func(code string) string { return e.printer(x.file) + "." + method + "(" + code + ")" })
}

// surround replaces x by what is made of its code.
func (w *wiring) surround(x expression, made func(code string) string) {
	if w.claim(x) {
		w.later(x.expr, func() { x.file.Replace(x.expr.Pos(), x.expr.End(), made(x.take())) })
	}
}

// helpText returns the code that translates a text of help.
func (e *printEdit) helpText(f *file, code string) string {
	return f.Import(known.CmdlinePath, "cmdline") + ".Text(" + e.printer(f) + ", " + code + ")"
}
