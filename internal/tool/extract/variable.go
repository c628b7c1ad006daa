package extract

import (
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"

	"github.com/errlingo/errlingo/internal/tool/extract/text"
)

// A variable is a declared variable and what is written to it.
type variable struct {
	function ast.Node    // that declares it; nil at package level
	initial  *text.Value // before any write
	writes   []write     // in the order of the source
	escapes  bool        // it may change in ways that are not among writes
}

// A write is a statement that changes a variable.
type write struct {
	node    ast.Node
	expr    ast.Expr           // the value assigned, if it has an expression of its own
	compute func() *text.Value // else the value, if it is known
	appends bool
}

func (s *scanner) variable(object types.Object) *variable {
	v, ok := object.(*types.Var)
	if !ok || v.IsField() {
		return &variable{}
	}
	if s.variables[v] == nil {
		s.variables[v] = &variable{initial: text.Unknown()}
	}
	return s.variables[v]
}

// index records functions and the writes to variables.
func (s *scanner) index(node ast.Node, stack []ast.Node) {
	switch node := node.(type) {
	case *ast.FuncDecl:
		if f, ok := s.info.Defs[node.Name].(*types.Func); ok && node.Body != nil {
			s.functions[f] = node
			s.indexParams(node, node.Type)
		}
	case *ast.FuncLit:
		s.indexParams(node, node.Type)
	case *ast.ValueSpec:
		for i, name := range node.Names {
			w := write{node: node, expr: assigned(node.Values, i, len(node.Names))}
			if object := s.info.Defs[name]; len(node.Values) == 0 && object != nil {
				w.compute = func() *text.Value { return zeroValue(object.Type()) }
			}
			s.indexWrite(name, w, stack)
		}
	case *ast.AssignStmt:
		for i, target := range node.Lhs {
			w := write{node: node, expr: assigned(node.Rhs, i, len(node.Lhs)), appends: node.Tok == token.ADD_ASSIGN}
			if lookup, ok := node.Rhs[0].(*ast.IndexExpr); ok && i == 0 {
				w.expr = lookup
			}
			s.indexWrite(target, w, stack)
		}
	case *ast.RangeStmt:
		s.escape(node.Key)
		s.escape(node.Value)
	case *ast.UnaryExpr:
		if node.Op == token.AND && !isBuilder(s.info.TypeOf(node.X)) {
			s.escape(node.X)
		}
	case *ast.Ident:
		if v, ok := s.info.Uses[node].(*types.Var); ok && isBuilder(v.Type()) {
			s.indexBuilder(node, stack)
		}
	}
}

func (s *scanner) indexParams(function ast.Node, signature *ast.FuncType) {
	key, index := s.declarationKey(function), 0
	for _, field := range signature.Params.List {
		for i, name := range field.Names {
			v := s.variable(s.info.Defs[name])
			v.function = function
			v.initial = text.Parameter(text.Param{Func: key, Index: index + i, IsMessage: isMessageName(name.Name)})
			if object := s.info.Defs[name]; object != nil && isString(object.Type()) {
				v.initial = v.initial.As(s.describe(object))
			}
		}
		index += max(len(field.Names), 1)
	}
	if signature.Results == nil {
		return
	}
	for _, field := range signature.Results.List {
		for _, name := range field.Names {
			v := s.variable(s.info.Defs[name])
			v.function, v.initial = function, zeroValue(s.info.TypeOf(field.Type))
		}
	}
}

func (s *scanner) describe(object types.Object) (o text.Operand) {
	o.Expr, o.Type = object.Name(), typeName(object.Type())
	return o
}

func zeroValue(t types.Type) *text.Value {
	switch {
	case isString(t) || isBuilder(t):
		return text.Literal("")
	case isList(t):
		return text.List()
	}
	return text.Unknown()
}

func (s *scanner) indexWrite(target ast.Expr, w write, stack []ast.Node) {
	name, ok := ast.Unparen(target).(*ast.Ident)
	if !ok {
		return
	}
	v, function := s.variable(s.info.ObjectOf(name)), enclosingFunction(stack)
	if s.info.Defs[name] != nil {
		v.function = function
	}
	v.escapes = v.escapes || v.function != function
	v.writes = append(v.writes, w)
}

func (s *scanner) escape(e ast.Expr) {
	if name, ok := ast.Unparen(e).(*ast.Ident); ok {
		s.variable(s.info.ObjectOf(name)).escapes = true
	}
}

func isBuilder(t types.Type) bool { return isNamed(t, "strings.Builder", "bytes.Buffer") }

// indexBuilder records what the use of a strings.Builder adds to it.
func (s *scanner) indexBuilder(name *ast.Ident, stack []ast.Node) {
	if selector, ok := stack[len(stack)-1].(*ast.SelectorExpr); ok {
		switch selector.Sel.Name {
		case "String", "Len", "Grow":
			return
		}
	}
	statement := enclosingStatement(name, stack)
	if len(statement) == 0 {
		return
	}
	w := write{node: statement[0], appends: true}
	if alone, ok := w.node.(*ast.ExprStmt); ok {
		if c, ok := alone.X.(*ast.CallExpr); ok {
			w.compute = func() *text.Value { return s.writtenBy(c, name) }
		}
	}
	s.indexWrite(name, w, stack)
}

// writtenBy returns the text that c adds to a builder.
func (s *scanner) writtenBy(c *ast.CallExpr, builder *ast.Ident) *text.Value {
	f, ok := s.object(c.Fun).(*types.Func)
	if !ok || len(c.Args) == 0 || builder.Pos() > c.Args[0].End() {
		return text.Unknown()
	}
	switch f.Name() {
	case "WriteString":
		return s.value(c.Args[len(c.Args)-1])
	case "WriteByte", "WriteRune":
		if value := s.info.Types[c.Args[0]].Value; value != nil && value.Kind() == constant.Int {
			r, _ := constant.Int64Val(value)
			return text.Literal(string(rune(r)))
		}
	case "Fprintf":
		if args := s.arguments(c, f.Signature()); len(args) == 3 && s.key(f) == "fmt.Fprintf" {
			return text.Sprintf(args[1], args[2])
		}
	}
	return text.Unknown()
}

// onlyValue returns the expression of a variable that is written once, or nil.
func (s *scanner) onlyValue(object *types.Var) ast.Expr {
	if v := s.variables[object]; v != nil && !v.escapes && len(v.writes) == 1 {
		return v.writes[0].expr
	}
	return nil
}

// variableAt returns the value that a variable has at pos.
func (s *scanner) variableAt(object *types.Var, pos token.Pos) *text.Value {
	v, t := s.variables[object], object.Type()
	switch {
	case v == nil || v.escapes:
	case len(v.writes) == 0:
		return v.initial
	case !isString(t) && !isList(t) && !isBuilder(t):
	case v.function == nil:
		// Other packages and the linker may set it, so it is no constant.
		if e := s.onlyValue(object); e != nil && isString(t) {
			return s.value(e).IfProse()
		}
	default:
		return (&flow{scanner: s, variable: v, declared: object.Pos(), use: pos}).valueAtUse()
	}
	return text.Unknown()
}

// valueOf returns what w assigns or appends.
func (s *scanner) valueOf(w write) *text.Value {
	switch {
	case w.expr != nil && isBuilder(s.info.TypeOf(w.expr)):
		return text.Literal("")
	case w.expr != nil:
		return s.value(w.expr)
	case w.compute != nil:
		return w.compute()
	}
	return text.Unknown()
}
