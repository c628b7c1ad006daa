package flow

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strconv"

	"github.com/errlingo/errlingo/internal/tool/flow/text"
	"github.com/errlingo/errlingo/internal/tool/known"
	"github.com/errlingo/errlingo/internal/tool/scope"
)

// A doubt says what a place or a function's parameters may get besides what is recorded.
type doubt uint8

const (
	// getsValues: the source stores something there of which nothing is known.
	getsValues doubt = 1 << iota
	// isOpen: reflection, the linker or code that is not scanned may set it.
	isOpen
	// isExported: it is open unless the packages of a whole program are scanned.
	isExported
	// isDecoded: it is an exported field, which a decoder may fill from the user's file.
	isDecoded
)

// store records that a place gets a value.
func (s *scanner) store(place string, v *text.Value, node ast.Node, stack []ast.Node) {
	if !v.IsUnknown() {
		s.record(place, node, stack, v)
	} else if v.Class != text.Number {
		s.unit.doubts[place] |= getsValues
	}
}

// assign records that a variable or field gets a value. Its expression e is nil if it has none of its own.
func (s *scanner) assign(target types.Object, e ast.Expr, value func() *text.Value, node ast.Node, stack []ast.Node) {
	v, ok := target.(*types.Var)
	switch {
	case !ok:
	case s.isPlace(v):
		s.store(s.key(v), value(), node, stack)
	case e != nil && signatureOf(v.Type()) != nil:
		s.addAlias(s.key(v), e)
	}
}

func (s *scanner) visitAssignment(a *ast.AssignStmt, stack []ast.Node) {
	for i, target := range a.Lhs {
		name := calleeIdent(target)
		if name == nil {
			continue
		}
		value := func() *text.Value {
			if a.Tok == token.ADD_ASSIGN {
				return text.Concat(s.value(target), s.value(a.Rhs[0]))
			}
			return s.nth(a.Rhs, i, len(a.Lhs))
		}
		s.assign(s.info.ObjectOf(name), assigned(a.Rhs, i, len(a.Lhs)), value, a, stack)
	}
}

func (s *scanner) visitSpec(spec *ast.ValueSpec, stack []ast.Node) {
	for i, name := range spec.Names {
		e := assigned(spec.Values, i, len(spec.Names))
		switch object := s.info.Defs[name].(type) {
		case *types.Var:
			s.assign(object, e, func() *text.Value { return s.declared(spec, i) }, spec, stack)
			if isPackageLevel(object) && isString(object.Type()) {
				s.unit.doubts[s.key(object)] |= isOpen
			}
		case *types.Const:
			if notes := s.sourceOf(spec.Pos()).notesOn(spec, stack); notes != nil {
				s.unit.notes[s.key(object)] = notes
			}
			if key := s.contentKey(object.Type()); e != nil && spec.Type != nil && key != "" {
				s.store(key, s.value(e), spec, stack)
			}
		}
	}
}

func (s *scanner) visitLiteral(literal *ast.CompositeLit, stack []ast.Node) {
	t := s.info.TypeOf(literal)
	if pointer, ok := underlying(t).(*types.Pointer); ok {
		t = pointer.Elem()
	}
	if key := s.contentKey(t); key != "" {
		s.store(key, s.elements(literal), literal, stack)
	}
	fields, ok := underlying(t).(*types.Struct)
	if !ok {
		return
	}
	if defined := namedType(t); defined != nil && len(literal.Elts) > 0 && anyField(fields, isString) && hasErrorMethod(t) {
		s.noteCallee(defined.Obj().Pkg(), s.unit.Role == scope.Named)
	}
	stack = append(slices.Clip(stack), literal)
	for i, element := range literal.Elts {
		if pair, ok := element.(*ast.KeyValueExpr); ok {
			s.assign(s.object(pair.Key), pair.Value, func() *text.Value { return s.operand(pair.Value) }, pair, stack)
		} else if i < fields.NumFields() {
			s.assign(fields.Field(i), element, func() *text.Value { return s.operand(element) }, element, stack)
		}
	}
}

func anyField(fields *types.Struct, test func(types.Type) bool) bool {
	return slices.ContainsFunc(slices.Collect(fields.Fields()), func(v *types.Var) bool { return test(v.Type()) })
}

// visitType records the fields of an error that are named for its message.
func (s *scanner) visitType(spec *ast.TypeSpec, stack []ast.Node) {
	t := s.info.TypeOf(spec.Name)
	fields, ok := underlying(t).(*types.Struct)
	if !ok || !hasErrorMethod(t) {
		return
	}
	for field := range fields.Fields() {
		if isString(field.Type()) && known.NamesMessage(field.Name()) {
			s.record(messageField, spec, stack, text.In(s.key(field)))
		}
	}
}

// visitStructType records that a decoder may fill the exported fields of a struct.
func (s *scanner) visitStructType(node *ast.StructType, stack []ast.Node) {
	spec, isNamed := stack[len(stack)-1].(*ast.TypeSpec)
	for _, field := range node.Fields.List {
		for _, name := range field.Names {
			v, ok := s.info.Defs[name].(*types.Var)
			if !ok || !v.Exported() || !holdsText(v.Type()) {
				continue
			}
			switch isError := isNamed && hasErrorMethod(s.info.TypeOf(spec.Name)); {
			case !isError:
				s.unit.doubts[s.key(v)] |= isOpen | isDecoded
			case field.Tag != nil:
				s.unit.doubts[s.key(v)] |= isOpen
			default:
				s.unit.doubts[s.key(v)] |= s.exportedDoubt()
			}
		}
	}
}

// visitAddress records that anything may be stored through a pointer to a place.
func (s *scanner) visitAddress(e *ast.UnaryExpr) {
	if v, ok := s.object(e.X).(*types.Var); ok && e.Op == token.AND && s.isPlace(v) {
		s.unit.doubts[s.key(v)] |= getsValues
	}
}

// visitName records a function that is used as a value, whose calls may not all be seen.
func (s *scanner) visitName(name *ast.Ident, stack []ast.Node) {
	f, ok := s.info.Uses[name].(*types.Func)
	if !ok || !takesText(f.Signature()) && !anyOf(f.Signature().Params(), s.isStream) {
		return
	}
	for _, node := range slices.Backward(stack) {
		switch node := node.(type) {
		case *ast.SelectorExpr, *ast.ParenExpr, *ast.IndexExpr, *ast.IndexListExpr:
			continue
		case *ast.CallExpr:
			if calleeIdent(node.Fun) == name {
				return
			}
		}
		break
	}
	s.unit.doubts[s.key(f)] |= isOpen
}

// noteUnseenCallers records an exported function, which code that is not scanned may call.
func (s *scanner) noteUnseenCallers(decl *ast.FuncDecl) {
	f, ok := s.info.Defs[decl.Name].(*types.Func)
	if !ok || !f.Exported() || !takesText(f.Signature()) {
		return
	}
	s.unit.doubts[s.key(f)] |= s.exportedDoubt()
	if decl.Recv != nil && s.isInterfaceMethod(f) { // as flag.Value's Set is
		s.unit.doubts[s.key(f)] |= isOpen
	}
}

// exportedDoubt returns the doubt about an exported name. Calls of the standard library are not recorded.
func (s *scanner) exportedDoubt() doubt {
	if s.unit.Package.Module == nil {
		return isOpen
	}
	return isExported
}

// isInterfaceMethod reports whether an imported interface has a method that is named as f is.
func (s *scanner) isInterfaceMethod(f *types.Func) bool {
	if s.interfaces == nil {
		s.interfaces = map[string]bool{}
		for _, pkg := range f.Pkg().Imports() {
			for _, name := range pkg.Scope().Names() {
				if t, ok := pkg.Scope().Lookup(name).Type().Underlying().(*types.Interface); ok {
					for method := range t.Methods() {
						s.interfaces[method.Name()] = true
					}
				}
			}
		}
	}
	return s.interfaces[f.Name()]
}

// visitReturn records the text or the function that r returns.
func (s *scanner) visitReturn(r *ast.ReturnStmt, stack []ast.Node) {
	function := enclosingFunction(stack)
	sig := s.signature(function)
	if sig == nil {
		return
	}
	if decl, ok := function.(*ast.FuncDecl); ok && s.isErrorMethod(decl) {
		s.record(errorMethod, r, stack, s.returned(r, sig, 0))
		return
	}
	for i := range sig.Results().Len() {
		if t := sig.Results().At(i).Type(); s.isReturned(t) {
			s.store(resultKey(s.declarationKey(function), i), s.returned(r, sig, i), r, stack)
		} else if signatureOf(t) != nil && len(r.Results) == 1 {
			s.addAlias(resultOf(s.declarationKey(function)), r.Results[0])
		}
	}
}

// resultKey identifies the place that is the i'th result of a function.
func resultKey(function string, i int) string { return function + " result " + strconv.Itoa(i) }

func (s *scanner) visitBuiltin(name string, c *ast.CallExpr, stack []ast.Node) {
	switch {
	case name == "panic" && len(c.Args) == 1 && isString(s.info.TypeOf(c.Args[0])):
		s.store(s.panicKey(), s.operand(c.Args[0]), c, stack)
	case name == "append" && len(c.Args) > 1:
		s.storeAsContent(c, stack, c.Args[1:]...)
	}
}

// panicKey identifies the place that panic stores in and recover reads. Each
// module has one, and so has each package of the standard library.
func (s *scanner) panicKey() string {
	if s.unit.Package.Module == nil {
		return "panics in " + s.unit.Package.Path
	}
	return "panics in " + s.unit.Package.Module.Path
}

// storeAsContent records the contents of e, if it is an error made of strings.
func (s *scanner) storeAsContent(e ast.Expr, stack []ast.Node, contents ...ast.Expr) {
	if key := s.contentKey(s.info.TypeOf(e)); key != "" {
		for _, content := range contents {
			s.store(key, s.value(content), e, stack)
		}
	}
}

// contentKey identifies t if it is a string, or a slice of strings, with an
// Error method. Such a type is treated as a struct of one field.
func (s *scanner) contentKey(t types.Type) string {
	if named, ok := types.Unalias(t).(*types.Named); ok && (isString(t) || isStrings(t)) && hasErrorMethod(t) {
		return "content of " + s.key(named.Obj())
	}
	return ""
}
