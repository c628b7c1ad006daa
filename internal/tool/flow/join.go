package flow

import (
	"go/ast"
	"go/types"
	"strings"

	"github.com/errlingo/errlingo/internal/tool/flow/text"
	"github.com/errlingo/errlingo/internal/tool/gosyntax"
)

// evaluateJoin returns what strings.Join gives. Lines are messages of their own,
// in any order and number. Other parts make one sentence, if their order is known:
//
//	parts := []string{"unknown key " + key}
//	if hint != "" {
//		parts = append(parts, "(try "+hint+")")
//	}
//	return strings.Join(parts, " ")
func (s *scanner) evaluateJoin(parts, separator ast.Expr) *text.Value {
	between, isConstant := s.constantString(separator)
	if isConstant && !strings.ContainsAny(between, ";\n") {
		if joined := text.Joined(s.inOrder(parts), between); joined != nil {
			return joined.IfProse()
		}
	}
	return text.Repeated(text.Concat(s.value(parts), s.value(separator)))
}

// inOrder returns a slice of strings as a list, where value gives only the choice of its elements.
func (s *scanner) inOrder(e ast.Expr) *text.Value {
	switch e := ast.Unparen(e).(type) {
	case *ast.CompositeLit:
		return text.List(s.valuesOf(e.Elts)...)
	case *ast.CallExpr:
		if s.makesEmpty(e) {
			return text.List()
		}
	case *ast.Ident:
		if object, ok := s.object(e).(*types.Var); ok && s.kindOf(object) == gosyntax.LocalVar {
			return s.variableInOrder(object, e)
		}
	}
	return text.Unknown()
}

func (s *scanner) variableInOrder(object *types.Var, use *ast.Ident) *text.Value {
	v := s.variables[object]
	if v == nil || v.escapes || len(v.writes) == 0 {
		return text.Unknown()
	}
	asList := &variable{function: v.function, initial: text.Unknown()}
	for _, w := range v.writes {
		asList.writes = append(asList.writes, s.writeInOrder(w, use))
	}
	return (&localFlow{scanner: s, variable: asList, declared: object.Pos(), use: use.Pos(), empty: text.List()}).valueAtUse()
}

// writeInOrder returns w, a write to the slice name, as a write to a list.
func (s *scanner) writeInOrder(w write, name *ast.Ident) write {
	value := text.Unknown()
	appending := s.appendTo(name, w.expr)
	switch spec, isSpec := w.node.(*ast.ValueSpec); {
	case isSpec && len(spec.Values) == 0:
		value = text.List()
	case appending != nil && !appending.Ellipsis.IsValid():
		value = s.appended(appending)
	case w.expr != nil && calleeIdent(w.expr) == nil: // another variable could lead back to this one
		value = s.inOrder(w.expr)
	}
	return write{node: w.node, appends: appending != nil, compute: func() *text.Value { return value }}
}

// makesEmpty reports whether c is as make([]T, 0, n).
func (s *scanner) makesEmpty(c *ast.CallExpr) bool {
	builtin, ok := s.object(c.Fun).(*types.Builtin)
	if !ok || builtin.Name() != "make" || len(c.Args) < 2 {
		return false
	}
	length, isConstant := s.constantInt(c.Args[1])
	return isConstant && length == 0
}
