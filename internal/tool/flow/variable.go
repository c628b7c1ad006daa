package flow

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"github.com/errlingo/errlingo/internal/tool/flow/text"
	"github.com/errlingo/errlingo/internal/tool/gosyntax"
	"github.com/errlingo/errlingo/internal/tool/known"
)

// A variable is a declared variable and what is written to it.
type variable struct {
	function ast.Node    // that declares it; nil at package level
	initial  *text.Value // before any write
	writes   []write     // in the order of the source
	source   ast.Expr    // the table that it ranges over, or the value that a type switch gives it
	escapes  bool        // it may change in ways that are not among writes
	appended *text.Value // by its function, if it is a parameter that is a buffer
}

// A write is a statement that changes a variable.
type write struct {
	node    ast.Node
	expr    ast.Expr           // the value assigned, if it has an expression of its own
	compute func() *text.Value // nil if the value is unknown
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
			w.compute = func() *text.Value { return s.declared(node, i) }
			s.indexWrite(name, w, stack)
		}
	case *ast.AssignStmt:
		for i, target := range node.Lhs {
			w := write{node: node, expr: assigned(node.Rhs, i, len(node.Lhs)), appends: node.Tok == token.ADD_ASSIGN}
			w.compute = func() *text.Value { return s.nth(node.Rhs, i, len(node.Lhs)) }
			if c := s.appendTo(target, w.expr); c != nil && isList(s.info.TypeOf(c)) {
				w.appends, w.compute = true, func() *text.Value { return s.appended(c) }
			}
			s.indexWrite(target, w, stack)
		}
	case *ast.RangeStmt:
		s.escape(node.Key)
		if name, ok := node.Value.(*ast.Ident); ok && node.Tok == token.DEFINE && isStrings(s.info.TypeOf(node.X)) {
			s.variable(s.info.Defs[name]).source = node.X
		} else {
			s.escape(node.Value)
		}
	case *ast.TypeSwitchStmt:
		s.indexTypeSwitch(node)
	case *ast.UnaryExpr:
		if node.Op == token.AND && !isBuilder(s.info.TypeOf(node.X)) {
			s.escape(node.X)
		}
	case *ast.Ident:
		if v, ok := s.info.Uses[node].(*types.Var); ok && s.isBuffer(v) {
			s.indexBuilder(node, stack)
		}
	}
}

// appendTo returns value if it is append(target, ...), and otherwise nil.
func (s *scanner) appendTo(target, value ast.Expr) *ast.CallExpr {
	c, ok := value.(*ast.CallExpr)
	if !ok || len(c.Args) == 0 {
		return nil
	}
	if builtin, ok := s.object(c.Fun).(*types.Builtin); !ok || builtin.Name() != "append" || s.object(c.Args[0]) != s.object(target) {
		return nil
	}
	return c
}

// indexTypeSwitch ties the variable of each clause to the value that is switched on.
func (s *scanner) indexTypeSwitch(node *ast.TypeSwitchStmt) {
	assignment, ok := node.Assign.(*ast.AssignStmt)
	if !ok {
		return
	}
	if assertion, ok := assignment.Rhs[0].(*ast.TypeAssertExpr); ok && isAny(s.info.TypeOf(assertion.X)) {
		for _, clause := range node.Body.List {
			s.variable(s.info.Implicits[clause]).source = assertion.X
		}
	}
}

func (s *scanner) indexParams(function ast.Node, signature *ast.FuncType) {
	key, index := s.declarationKey(function), 0
	for _, field := range signature.Params.List {
		for i, name := range field.Names {
			v := s.variable(s.info.Defs[name])
			v.function = function
			v.initial = text.Parameter(text.Param{Func: key, Index: index + i, IsMessage: known.MayNameMessage(name.Name)})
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

func (s *scanner) describe(object types.Object) text.Operand {
	return text.Operand{Expr: object.Name(), Type: typeName(object.Type()), Class: text.String}
}

// declared returns the value that spec gives to its i'th name.
func (s *scanner) declared(spec *ast.ValueSpec, i int) *text.Value {
	if len(spec.Values) == 0 {
		return zeroValue(s.info.TypeOf(spec.Type))
	}
	return s.nth(spec.Values, i, len(spec.Names))
}

// nth returns the i'th of the n values that exprs give.
func (s *scanner) nth(exprs []ast.Expr, i, n int) *text.Value {
	if len(exprs) == n {
		return s.operand(exprs[i])
	}
	if c, ok := ast.Unparen(exprs[0]).(*ast.CallExpr); ok {
		return s.resultAt(c, i)
	}
	if i == 0 { // v, ok := table[key]
		return s.evaluate(ast.Unparen(exprs[0]))
	}
	return text.Unknown()
}

func zeroValue(t types.Type) *text.Value {
	switch {
	case holdsText(t) || isBuilder(t) || isBytes(t):
		return text.Literal("")
	case isList(t):
		return text.List()
	}
	return text.Unknown()
}

func (s *scanner) indexWrite(target ast.Expr, w write, stack []ast.Node) {
	if element, ok := target.(*ast.IndexExpr); ok && isStrings(s.info.TypeOf(element.X)) {
		s.escape(element.X)
	}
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

// onlyValue returns the expression of a variable that is written once, or nil.
func (s *scanner) onlyValue(object *types.Var) ast.Expr {
	if v := s.variables[object]; v != nil && !v.escapes && len(v.writes) == 1 {
		return v.writes[0].expr
	}
	return nil
}

// isPlace reports whether a variable is known by all that is ever stored in it,
// since the order of its writes cannot be followed.
func (s *scanner) isPlace(object *types.Var) bool {
	t := object.Type()
	if !holdsText(t) && !s.isStream(t) {
		return false
	}
	if object.IsField() || isPackageLevel(object) {
		return true
	}
	v := s.variables[object]
	if v == nil {
		return false
	}
	return v.escapes || !isString(t) && !isAny(t) && slices.ContainsFunc(v.writes, func(w write) bool { return !w.appends })
}

// variableAt returns the value that a variable or field has at pos.
func (s *scanner) variableAt(object *types.Var, pos token.Pos) *text.Value {
	v, t := s.variables[object], object.Type()
	if e := s.onlyValue(object); e != nil && (isStrings(t) && s.kindOf(object) != gosyntax.ParamVar || isString(t) && isPackageLevel(object)) {
		// Other packages and the linker may set a package's string, so it is no constant.
		if value := s.value(e); isStrings(t) || slices.ContainsFunc(value.Formats(), text.Format.IsProse) {
			return value.IfProse()
		}
	}
	switch {
	case object.IsField() && !s.isFollowed(object) && !known.NamesMessage(object.Name()):
	case s.isPlace(object) && s.kindOf(object) == gosyntax.ParamVar:
		return text.Choice(v.initial, text.In(s.key(object)))
	case s.isPlace(object):
		return text.In(s.key(object))
	case v == nil || v.escapes:
	case len(v.writes) == 0 && v.source != nil:
		return s.value(v.source).IfProse()
	case len(v.writes) == 0, s.isStream(t):
		return v.initial
	case v.function != nil && (isString(t) || isAny(t) || isList(t) || isBuilder(t) || isBytes(t)):
		return (&localFlow{scanner: s, variable: v, declared: object.Pos(), use: pos, empty: zeroValue(t)}).valueAtUse()
	}
	return text.Unknown()
}

// valueOf returns what w assigns or appends.
func (s *scanner) valueOf(w write) *text.Value {
	switch {
	case w.expr != nil && isBuilder(s.info.TypeOf(w.expr)):
		return s.newBuilder(w.expr)
	case w.compute != nil:
		return w.compute()
	}
	return text.Unknown()
}

// kindOf returns where v is declared.
func (s *scanner) kindOf(v *types.Var) gosyntax.VarKind {
	for _, source := range s.sources {
		if kind := gosyntax.KindOf(v, source.Syntax); kind != gosyntax.OtherVar {
			return kind
		}
	}
	return gosyntax.OtherVar
}
