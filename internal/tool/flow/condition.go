package flow

import (
	"go/ast"
	"go/token"
	"go/types"
)

// This file reads the few conditions that say which texts go together. Any other
// condition is taken to go either way.

// emptinessTest reports whether cond asks if the string or buffer v is empty, as
// s != "" and b.Len() > 0 do, and whether cond then holds for an empty one.
func (s *scanner) emptinessTest(cond ast.Expr, v *variable) (holdsIfEmpty, ok bool) {
	test, ok := ast.Unparen(cond).(*ast.BinaryExpr)
	if !ok || test.Op != token.EQL && test.Op != token.NEQ && test.Op != token.GTR {
		return false, false
	}
	tested := test.X
	if n, isNumber := s.constantInt(test.Y); isNumber && n == 0 {
		tested = measured(tested)
	} else if other, isString := s.constantString(test.Y); !isString || other != "" {
		return false, false
	}
	object, ok := s.object(tested).(*types.Var)
	isText := ok && (isString(object.Type()) || isBuilder(object.Type()))
	return test.Op == token.EQL, isText && s.variables[object] == v
}

// measured returns the x of len(x) or x.Len(), or nil.
func measured(e ast.Expr) ast.Expr {
	c, ok := e.(*ast.CallExpr)
	if !ok {
		return nil
	}
	if name, ok := c.Fun.(*ast.Ident); ok && name.Name == "len" && len(c.Args) == 1 {
		return c.Args[0]
	}
	if method, ok := c.Fun.(*ast.SelectorExpr); ok && method.Sel.Name == "Len" {
		return method.X
	}
	return nil
}
