package flow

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
	if isPackageLevel(object) {
		return object.Pkg().Path() + "." + object.Name()
	}
	return s.positionKey(object.Pos()) + " " + object.Name()
}

func isPackageLevel(object types.Object) bool {
	return object.Pkg() != nil && object.Parent() == object.Pkg().Scope()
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
		key = s.methodKey(object.(*types.Func), selection.Recv())
	}
	if sig != nil && s.sinks.templates[key] == nil {
		s.noteCallee(object.Pkg(), s.mayMakeError(object, sig))
	}
	return key
}

// methodKey identifies a method of receiver. That of an interface stands for
// the methods of all the types that have the interface's methods.
func (s *scanner) methodKey(f *types.Func, receiver types.Type) string {
	sig := f.Signature()
	if sig.Recv() == nil || !types.IsInterface(sig.Recv().Type()) || !handlesText(sig) {
		return s.key(f)
	}
	// An interface that embeds another is often met by a struct that does too.
	m := s.describeMethod(f, sig.Recv().Type())
	if len(m.siblings) == 1 {
		m = s.describeMethod(f, receiver)
	}
	if len(m.siblings) == 1 && !takesList(sig) && !(s.isOwn(f) && sig.Params().Len() > 0) {
		return s.key(f) // too many types have one method by chance, as fmt.Stringer's
	}
	m.key = m.signature + " of " + strings.Join(m.siblings, " ")
	s.unit.dispatches[m.key] = m
	return m.key
}

// addAlias records that name holds value, if that is a function that takes or gives text.
func (s *scanner) addAlias(name string, value ast.Expr) {
	if !handlesText(signatureOf(s.info.TypeOf(value))) {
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
		if param := sig.Params().At(i); param.Pos().IsValid() && handlesText(signatureOf(param.Type())) {
			s.addAlias(s.key(param), arg)
		}
	}
}

// visitMethod records a method that may be called through an interface.
func (s *scanner) visitMethod(decl *ast.FuncDecl) {
	f, ok := s.info.Defs[decl.Name].(*types.Func)
	if !ok || f.Signature().Recv() == nil || !handlesText(f.Signature()) {
		return
	}
	if named := namedType(f.Signature().Recv().Type()); named != nil {
		m := s.describeMethod(f, named)
		m.key = s.key(f)
		s.unit.methods = append(s.unit.methods, m)
	}
}

func (s *scanner) describeMethod(f *types.Func, receiver types.Type) method {
	if s.methodNames[receiver] == nil {
		withAll := receiver
		if !types.IsInterface(receiver) && namedType(receiver) != nil {
			withAll = types.NewPointer(namedType(receiver))
		}
		for sibling := range types.NewMethodSet(withAll).Methods() {
			s.methodNames[receiver] = append(s.methodNames[receiver], sibling.Obj().Name())
		}
	}
	sig := f.Signature()
	signature := f.Name() + " " + strconv.Itoa(sig.Params().Len()) + " " + strconv.Itoa(sig.Results().Len())
	return method{signature: signature, siblings: s.methodNames[receiver]}
}
