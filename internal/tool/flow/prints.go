package flow

import (
	"go/ast"
	"go/types"
	"regexp"

	"github.com/errlingo/errlingo/internal/tool/flow/text"
)

// stderr is the place of standard error.
const stderr = "os.Stderr"

var (
	// stderrName matches os.Stderr itself, and what libraries call the writer
	// that stands for it: ErrOrStderr, ErrWriter, ErrOut.
	stderrName = regexp.MustCompile(`(?i)stderr$|^err(or)?(writer|out|output|stream)$`)
	// stderrFunction matches the other functions that return it. What goes to a
	// printer's Writer is meant to be translated, wherever it ends.
	stderrFunction = regexp.MustCompile(`^log\.(Default|Writer)$|flag\.FlagSet\)\.Output$|/printer\.Printer\)\.Writer$`)
	// logFunction matches those of package log that print and do not panic.
	logFunction = regexp.MustCompile(`^(Print|Fatal)(f|ln)?$`)
	// errPrinter matches the methods of flag libraries that print on standard error.
	errPrinter = regexp.MustCompile(`\)\.PrintErr(f|ln)?$|/kong\.Kong\)\.(Error|Fatal)f$`)

	helpName = regexp.MustCompile(`(?i)(usage|help)(text|func|message)?$`)
)

// isStream reports whether values of type t are followed, to see if they are standard error.
func (s *scanner) isStream(t types.Type) bool {
	return s.prints && !isBuilder(t) && (isWriter(t) || isNamed(t, "log.Logger"))
}

// evaluateStream returns where a writer or a logger writes, or nil if that is
// found as for any other value.
func (s *scanner) evaluateStream(e ast.Expr) *text.Value {
	c, isCall := e.(*ast.CallExpr)
	if isCall {
		e = c.Fun
	}
	if object := s.object(e); object != nil && object.Pkg() != nil {
		if stderrName.MatchString(object.Name()) || stderrFunction.MatchString(s.key(object)) {
			return text.In(stderr)
		}
	}
	if !isCall {
		return nil
	}
	// A writer that is made of another writes to it, as log.New(w, "", 0) does.
	streams := []*text.Value{s.resultAt(c, 0)}
	for _, arg := range c.Args {
		if s.isStream(s.info.TypeOf(arg)) {
			streams = append(streams, s.value(arg))
		}
	}
	return text.Choice(streams...)
}

// visitPrint records what c prints, and where.
func (s *scanner) visitPrint(c *ast.CallExpr, stack []ast.Node) {
	f, ok := s.object(c.Fun).(*types.Func)
	if !ok || f.Pkg() == nil || s.sinks.templates[s.key(f)] != nil {
		return
	}
	if writer, written := s.output(c); writer != nil {
		if s.isStream(s.info.TypeOf(writer)) {
			s.record(printed, c, stack, written, s.value(writer))
		}
		return
	}
	if v := s.printedByCheck(c, f); v != nil {
		s.record(printed, c, stack, v, text.In(stderr))
		return
	}
	isLog := f.Pkg().Path() == "log" && logFunction.MatchString(f.Name())
	if !takesList(f.Signature()) || !isLog && !errPrinter.MatchString(s.key(f)) {
		return
	}
	stream := text.In(stderr)
	if selector, ok := ast.Unparen(c.Fun).(*ast.SelectorExpr); ok && s.isStream(s.info.TypeOf(selector.X)) {
		stream = s.value(selector.X)
	}
	s.record(printed, c, stack, printedBy(f.Name(), s.arguments(c, f.Signature())), stream)
}

// printedByCheck returns the text that cobra's CheckErr or kong's FatalIfErrorf
// prints, or nil if f is neither.
func (s *scanner) printedByCheck(c *ast.CallExpr, f *types.Func) *text.Value {
	switch {
	case f.Name() == "CheckErr" && f.Pkg().Name() == "cobra" && len(c.Args) == 1:
		return text.Printed("%v", s.operand(c.Args[0]))
	case f.Name() == "FatalIfErrorf" && f.Pkg().Name() == "kong" && len(c.Args) > 1 && !c.Ellipsis.IsValid():
		args := s.valuesOf(c.Args)
		return text.Concat(text.Sprintf(args[1], text.List(args[2:]...)), text.Printed(": %v", args[0]))
	}
	return nil
}

// isInHelp reports whether stack is within a function such as printUsage, or
// within one that is given to a field or function such as Usage or SetHelpFunc.
func isInHelp(stack []ast.Node) bool {
	for i, node := range stack {
		var name *ast.Ident
		switch node := node.(type) {
		case *ast.FuncDecl:
			name = node.Name
		case *ast.FuncLit:
			name = receiverOf(stack[i-1])
		}
		if name != nil && helpName.MatchString(name.Name) {
			return true
		}
	}
	return false
}

// receiverOf returns the name of what node gives its value to, or nil.
func receiverOf(node ast.Node) *ast.Ident {
	switch node := node.(type) {
	case *ast.AssignStmt:
		return calleeIdent(node.Lhs[0])
	case *ast.ValueSpec:
		return node.Names[0]
	case *ast.KeyValueExpr:
		return calleeIdent(node.Key)
	case *ast.CallExpr:
		return calleeIdent(node.Fun)
	}
	return nil
}
