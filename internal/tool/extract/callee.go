package extract

import (
	"go/ast"
	"go/token"
	"go/types"
	"strconv"
	"strings"
)

// key identifies an object in the same way on every platform and in every
// package that uses it.
func (s *scanner) key(object types.Object) string {
	if f, ok := object.(*types.Func); ok {
		return f.Origin().FullName()
	}
	if object.Pkg() != nil && object.Parent() == object.Pkg().Scope() {
		return object.Pkg().Path() + "." + object.Name()
	}
	return s.positionKey(object.Pos()) + " " + object.Name()
}

func (s *scanner) positionKey(pos token.Pos) string {
	position := s.program.Fset.PositionFor(pos, false)
	return position.Filename + "#" + strconv.Itoa(position.Offset)
}

// declarationKey identifies a function declaration or literal.
func (s *scanner) declarationKey(function ast.Node) string {
	if decl, ok := function.(*ast.FuncDecl); ok && s.info.Defs[decl.Name] != nil {
		return s.key(s.info.Defs[decl.Name])
	}
	return s.positionKey(function.Pos())
}

// resultOf identifies the function that a function returns.
func resultOf(key string) string { return key + "()" }

// object returns what e names, or nil.
func (s *scanner) object(e ast.Expr) types.Object {
	if name := calleeIdent(e); name != nil {
		return s.info.Uses[name]
	}
	return nil
}

func (s *scanner) selection(e ast.Expr) *types.Selection {
	selector, _ := ast.Unparen(e).(*ast.SelectorExpr)
	return s.info.Selections[selector]
}

// functionKey identifies the function that e stands for, or returns "".
func (s *scanner) functionKey(e ast.Expr) string {
	switch e := ast.Unparen(e).(type) {
	case *ast.FuncLit:
		return s.declarationKey(e)
	case *ast.CallExpr:
		if s.info.Types[e.Fun].IsType() && len(e.Args) == 1 {
			return s.functionKey(e.Args[0])
		}
		if maker := s.functionKey(e.Fun); maker != "" {
			return resultOf(maker)
		}
	}
	object := s.object(e)
	if object == nil || object.Pkg() == nil {
		return ""
	}
	key, sig := s.key(object), signatureOf(object.Type())
	if selection := s.selection(e); selection != nil && selection.Kind() != types.FieldVal {
		if object.Name() == "Printf" && isPrinter(selection.Recv()) {
			return printerPrintf
		}
		if receiver := sig.Recv(); receiver != nil && types.IsInterface(receiver.Type()) && takesList(sig) {
			m := describeMethod(object.(*types.Func), selection.Recv())
			m.key = m.signature + " of " + strings.Join(m.siblings, " ")
			s.unit.dispatches = append(s.unit.dispatches, m)
			return m.key
		}
	}
	if path := object.Pkg().Path(); sig != nil && s.sinks.templates[key] == nil {
		s.unit.callees[path] = s.unit.callees[path] || isLikeErrorf(sig)
	}
	return key
}

// addAlias records that name holds value, if that is a function that takes text.
func (s *scanner) addAlias(name string, value ast.Expr) {
	if !takesText(signatureOf(s.info.TypeOf(value))) {
		return
	}
	if selection := s.selection(value); selection != nil && selection.Kind() == types.MethodExpr {
		return // its parameters are not the method's
	}
	if function := s.functionKey(value); function != "" {
		s.unit.aliases = append(s.unit.aliases, alias{name, function})
	}
}

// passFunctions records the functions that c gives to its callee's parameters.
func (s *scanner) passFunctions(c *ast.CallExpr, sig *types.Signature) {
	for i, arg := range c.Args[:min(len(c.Args), sig.Params().Len())] {
		if param := sig.Params().At(i); param.Pos().IsValid() && takesText(signatureOf(param.Type())) {
			s.addAlias(s.key(param), arg)
		}
	}
}

// visitMethod records a method that may be called through an interface.
func (s *scanner) visitMethod(decl *ast.FuncDecl) {
	f, ok := s.info.Defs[decl.Name].(*types.Func)
	if !ok || f.Signature().Recv() == nil || !takesList(f.Signature()) {
		return
	}
	if named := namedType(f.Signature().Recv().Type()); named != nil {
		m := describeMethod(f, types.NewPointer(named))
		m.key = s.key(f)
		s.unit.methods = append(s.unit.methods, m)
	}
}

func describeMethod(f *types.Func, receiver types.Type) method {
	sig := f.Signature()
	m := method{signature: f.Name() + " " + strconv.Itoa(sig.Params().Len()) + " " + strconv.Itoa(sig.Results().Len())}
	for sibling := range types.NewMethodSet(receiver).Methods() {
		m.siblings = append(m.siblings, sibling.Obj().Name())
	}
	return m
}
