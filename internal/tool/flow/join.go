package flow

import (
	"go/ast"
	"go/types"
	"regexp"
	"strings"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/tool/flow/text"
	"github.com/errlingo/errlingo/internal/tool/gosyntax"
	"github.com/errlingo/errlingo/internal/tool/scope"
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

var conjunction = regexp.MustCompile(`^,? (and|or|nor) $`)

// warnOfConjunction warns of strings.Join(names, " and ") in a message, where the word would stay English.
func (s *scanner) warnOfConjunction(c *ast.CallExpr, stack []ast.Node) {
	callee := s.object(c.Fun)
	if callee == nil || s.key(callee) != "strings.Join" || len(c.Args) != 2 || s.unit.Role != scope.Named {
		return
	}
	between, _ := s.constantString(c.Args[1])
	outer, isArgument := stack[len(stack)-1].(*ast.CallExpr)
	if !conjunction.MatchString(between) || !isArgument || !s.takesMessage(outer) {
		return
	}
	if at, ok := s.site(c, stack); ok {
		err := errfmt.Errorf("%q stays English between these items; join them with a comma, and put the word into the format", strings.TrimSpace(between))
		s.unit.warnings = append(s.unit.warnings, at.Problem(err))
	}
}

// takesMessage reports whether c makes an error, or gives a printer a format.
func (s *scanner) takesMessage(c *ast.CallExpr) bool {
	callee := s.object(c.Fun)
	return callee != nil && (s.sinks.templates[s.key(callee)] != nil || isError(s.info.TypeOf(c)))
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
