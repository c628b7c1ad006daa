package flow

import (
	"go/ast"
	"go/types"
	"strings"

	"github.com/errlingo/errlingo/internal/tool/flow/text"
	"github.com/errlingo/errlingo/internal/tool/known"
)

// styled returns the text that c gives if it only adds colour to its
// arguments, as style.Render("no such file") and red("Error:") do, or else nil.
// Any function of another module may, if it takes nothing but text.
func (s *scanner) styled(c *ast.CallExpr) *text.Value {
	sig := signatureOf(s.info.TypeOf(c.Fun))
	if !s.prints || sig == nil || !isString(s.info.TypeOf(c)) || len(c.Args) == 0 || !hasAllArgs(c, sig) || s.isOwnOrStandard(c.Fun) {
		return nil
	}
	var v *text.Value
	switch params := sig.Params(); {
	case takesList(sig) && (params.Len() == 1 || params.Len() == 2 && isString(params.At(0).Type())):
		v = printedBy("Sprint", s.arguments(c, sig))
	case params.Len() == 1 && len(c.Args) == 1 && isString(s.info.TypeOf(c.Args[0])):
		v = s.value(c.Args[0])
	case s.isStyle(c): // a box with a heading and a content
		var lines []*text.Value
		for _, arg := range c.Args {
			if isString(s.info.TypeOf(arg)) {
				lines = append(lines, s.value(arg), text.Literal("\n"))
			}
		}
		v = text.Concat(lines[:max(len(lines)-1, 0)]...)
	default:
		return nil
	}
	if label, ok := s.constantString(c.Args[0]); ok && len(c.Args) == 1 && strings.HasSuffix(strings.TrimSpace(label), ":") {
		return text.Label(label)
	}
	if s.isStyle(c) {
		return v
	}
	return text.Choice(v, s.resultAt(c, 0)).IfProse()
}

// isStyle reports whether c is sure to do no more than colour its arguments.
func (s *scanner) isStyle(c *ast.CallExpr) bool {
	origin := s.originOf(c.Fun)
	return origin != nil && origin.Pkg() != nil && known.IsStyle(origin.Pkg().Path()) && isString(s.info.TypeOf(c))
}

// originOf returns the function that callee names. For a variable that is set
// once, that is the one which gave its value: SprintFunc in red := c.SprintFunc().
func (s *scanner) originOf(callee ast.Expr) types.Object {
	v, isVariable := s.object(callee).(*types.Var)
	if !isVariable {
		return s.object(callee)
	}
	value := s.onlyValue(v)
	if c, ok := value.(*ast.CallExpr); ok {
		value = c.Fun
	}
	if value == nil {
		return nil
	}
	return s.object(value)
}

// isOwnOrStandard reports whether e names a function of this module or of the standard library.
func (s *scanner) isOwnOrStandard(e ast.Expr) bool {
	f, ok := s.object(e).(*types.Func)
	if !ok || f.Pkg() == nil {
		return ok
	}
	pkg := s.program.Lookup(f.Pkg().Path())
	return pkg == nil || pkg.Module == nil || pkg.IsMain()
}
