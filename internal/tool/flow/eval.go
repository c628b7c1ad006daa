package flow

import (
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"slices"

	"github.com/errlingo/errlingo/internal/tool/flow/text"
)

// value returns what is known of e. A slice or map of strings is known as the
// choice of its elements.
func (s *scanner) value(e ast.Expr) *text.Value {
	return s.once(e, func() *text.Value {
		v, t := s.evaluate(ast.Unparen(e)), s.info.TypeOf(e)
		if isList(t) {
			return v
		}
		o := v.Operand
		o.Expr, o.Type, o.Class = s.written(e), typeName(t), classOf(t)
		o.Wrapped = isError(t) && !isStrings(t) && o.Place != translatedText || o.Wrapped && (isString(t) || isStrings(t) || isAny(t))
		return v.As(o)
	})
}

// operand returns the value of an argument. If it has a method that prints
// it, then that counts, and not its content.
func (s *scanner) operand(e ast.Expr) *text.Value {
	v, t := s.value(e), s.info.TypeOf(e)
	o := text.Operand{Expr: v.Expr, Type: v.Type, Class: v.Class}
	if _, isBasic := t.(*types.Basic); isBasic || s.isStream(t) || v.Place == translatedText || v.Wrapped && !isString(t) && !isStrings(t) {
		return v
	}
	if isError(t) {
		o.Wrapped = true
		return text.Unknown().As(o)
	}
	if method := findMethod(t, "String", false); method != nil && !isBuilder(t) && !isNamed(t, "fmt.Stringer") {
		return s.stringResult(method, t).As(o)
	}
	return v
}

// once computes the value of node once. What depends on itself is unknown.
func (s *scanner) once(node ast.Node, compute func() *text.Value) *text.Value {
	if s.values[node] == nil {
		s.values[node] = text.Unknown()
		s.values[node] = compute()
	}
	return s.values[node]
}

func (s *scanner) valuesOf(exprs []ast.Expr) []*text.Value {
	values := make([]*text.Value, len(exprs))
	for i, e := range exprs {
		values[i] = s.operand(e)
	}
	return values
}

// written returns e as the source has it.
func (s *scanner) written(e ast.Expr) string {
	source := s.sourceOf(e.Pos())
	return shorten(string(source.Source[source.lines.Offset(e.Pos()):source.lines.Offset(e.End())]))
}

func (s *scanner) constantString(e ast.Expr) (string, bool) {
	if value := s.info.Types[e].Value; value != nil && value.Kind() == constant.String {
		return constant.StringVal(value), true
	}
	return "", false
}

// evaluate returns what e may be, by its syntax: "no " + kind is the literal
// "no " joined to the value of kind. An expression with no case here is unknown.
func (s *scanner) evaluate(e ast.Expr) *text.Value {
	if content, ok := s.constantString(e); ok {
		// The names of the system are constants that differ on each.
		if names := s.constantsIn(e); !slices.Contains(names, "runtime.GOOS") && !slices.Contains(names, "runtime.GOARCH") {
			return text.Literal(content).As(text.Operand{Names: names})
		}
	}
	t := s.info.TypeOf(e)
	if s.isStream(t) {
		if v := s.evaluateStream(e); v != nil {
			return v
		}
	}
	if key := s.contentKey(t); key != "" && isStrings(t) {
		return text.In(key)
	}
	switch e := e.(type) {
	case *ast.Ident, *ast.SelectorExpr:
		if v, ok := s.object(e).(*types.Var); ok {
			return s.variableAt(v, e.Pos())
		}
	case *ast.BinaryExpr:
		if whole := capitalized(e); whole != nil && s.prints {
			return s.value(whole)
		}
		if e.Op == token.ADD && isString(t) {
			return text.Concat(s.value(e.X), s.value(e.Y))
		}
	case *ast.CompositeLit:
		if isList(t) {
			return text.List(s.valuesOf(e.Elts)...)
		}
		if isStrings(t) {
			return s.elements(e)
		}
	case *ast.IndexExpr:
		return s.element(e)
	case *ast.SliceExpr:
		if isStrings(t) {
			return s.value(e.X)
		}
		return s.stringerNames(e)
	case *ast.TypeAssertExpr:
		if isAny(s.info.TypeOf(e.X)) {
			return s.value(e.X)
		}
	case *ast.CallExpr:
		return s.evaluateCall(e)
	}
	return text.Unknown()
}

// constantsIn returns the keys of the named constants in e.
func (s *scanner) constantsIn(e ast.Expr) (keys []string) {
	for node := range ast.Preorder(e) {
		if name, ok := node.(*ast.Ident); ok {
			if c, ok := s.info.Uses[name].(*types.Const); ok {
				keys = append(keys, s.key(c))
			}
		}
	}
	return keys
}

// elements returns the choice of the strings in a slice, an array or a map.
func (s *scanner) elements(table *ast.CompositeLit) *text.Value {
	if len(table.Elts) == 0 {
		return text.Literal("")
	}
	var elements []*text.Value
	for _, element := range table.Elts {
		if pair, ok := element.(*ast.KeyValueExpr); ok {
			element = pair.Value
		}
		elements = append(elements, s.value(element))
	}
	return text.Choice(elements...)
}

// element returns one of the strings in a table.
func (s *scanner) element(e *ast.IndexExpr) *text.Value {
	if !isStrings(s.info.TypeOf(e.X)) {
		return text.Unknown()
	}
	if i, isConstant := s.constantInt(e.Index); isConstant && i >= 0 {
		return s.value(e.X).At(i).IfProse()
	}
	return s.value(e.X).IfProse()
}

// stringerNames returns the values of names[index[i]:index[i+1]], which is how
// the stringer command writes a String method.
func (s *scanner) stringerNames(e *ast.SliceExpr) *text.Value {
	all, isConstant := s.constantString(e.X)
	low, isIndexed := e.Low.(*ast.IndexExpr)
	if !isConstant || !isIndexed {
		return text.Unknown()
	}
	index, _ := s.object(low.X).(*types.Var)
	table, ok := s.onlyValue(index).(*ast.CompositeLit)
	if !ok {
		return text.Unknown()
	}
	var names []*text.Value
	start := 0
	for _, element := range table.Elts {
		end, ok := s.constantInt(element)
		if !ok || end < start || end > len(all) {
			return text.Unknown()
		}
		names = append(names, text.Literal(all[start:end]))
		start = end
	}
	return text.Choice(names...)
}

func (s *scanner) constantInt(e ast.Expr) (int, bool) {
	value := s.info.Types[e].Value
	if value == nil || value.Kind() != constant.Int {
		return 0, false
	}
	n, isExact := constant.Int64Val(value)
	return int(n), isExact
}

// capitalized returns s, if e is like strings.ToUpper(s[:1]) + s[1:]. The run
// time finds a message with its first letter in either case.
func capitalized(e *ast.BinaryExpr) ast.Expr {
	rest, ok := e.Y.(*ast.SliceExpr)
	if !ok || e.Op != token.ADD || rest.Low == nil || rest.High != nil {
		return nil
	}
	for node := range ast.Preorder(e.X) {
		if name, ok := node.(*ast.Ident); ok && (name.Name == "ToUpper" || name.Name == "ToTitle") {
			return rest.X
		}
	}
	return nil
}
