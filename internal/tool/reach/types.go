package reach

import (
	"go/constant"
	"go/types"
	"slices"
)

func isGlobal(object types.Object) bool {
	return object.Pkg() != nil && object.Parent() == object.Pkg().Scope()
}

// isPlainConstant reports whether object is a constant that holds no text.
// System packages have tens of thousands, which need no decl.
func isPlainConstant(object types.Object) bool {
	c, ok := object.(*types.Const)
	return ok && c.Val().Kind() != constant.String
}

// typeNameOf returns the name of the type that t is or points to, or nil.
func typeNameOf(t types.Type) *types.TypeName {
	if pointer, ok := types.Unalias(t).(*types.Pointer); ok {
		t = pointer.Elem()
	}
	if named, ok := types.Unalias(t).(*types.Named); ok {
		return named.Obj()
	}
	return nil
}

func funcSymbol(f *types.Func) symbol {
	name := f.Name()
	if receiver := f.Signature().Recv(); receiver != nil {
		if owner := typeNameOf(receiver.Type()); owner != nil {
			name = owner.Name() + "." + name
		}
	}
	return symbol{f.Pkg().Path(), name}
}

func shapeOf(f *types.Func) shape {
	return shape{f.Name(), f.Signature().Params().Len(), f.Signature().Results().Len()}
}

// methodsOf returns the methods with a body that a pointer to t has.
func methodsOf(t types.Type) (methods []method) {
	for selection := range types.NewMethodSet(types.NewPointer(t)).Methods() {
		f := selection.Obj().(*types.Func)
		if f.Pkg() != nil && !types.IsInterface(f.Signature().Recv().Type()) {
			methods = append(methods, method{shapeOf(f), funcSymbol(f)})
		}
	}
	return methods
}

var errorInterface = types.Universe.Lookup("error").Type().Underlying().(*types.Interface)

func isError(t types.Type) bool { return types.Implements(t, errorInterface) }

func returnsError(sig *types.Signature) bool {
	return slices.ContainsFunc(slices.Collect(sig.Results().Variables()), func(v *types.Var) bool { return isError(v.Type()) })
}

// carriers remembers which named types can hand an error to another package.
type carriers map[*types.Named]bool

// inCall reports whether an error can leave a function: in a result, by way of
// its receiver as with bufio.Scanner's Scan and Err, or through a parameter as
// with a callback.
func (c carriers) inCall(sig *types.Signature) bool {
	return sig.Recv() != nil && c.has(sig.Recv().Type()) || c.inAny(sig.Results()) || c.inAny(sig.Params())
}

func (c carriers) inAny(tuple *types.Tuple) bool {
	for v := range tuple.Variables() {
		if c.has(v.Type()) {
			return true
		}
	}
	return false
}

func (c carriers) has(t types.Type) bool {
	switch t := types.Unalias(t).(type) {
	case *types.Basic:
		return t.Kind() == types.Invalid // its package could not be imported
	case *types.Named:
		return c.hasNamed(t)
	case *types.Signature:
		return c.inAny(t.Results()) || c.inAny(t.Params())
	case *types.Struct:
		return slices.ContainsFunc(slices.Collect(t.Fields()), func(field *types.Var) bool { return c.has(field.Type()) })
	case interface{ Elem() types.Type }:
		return c.has(t.Elem())
	}
	return true // an interface may hold anything
}

func (c carriers) hasNamed(t *types.Named) bool {
	t = t.Origin()
	if answer, isKnown := c[t]; isKnown {
		return answer
	}
	c[t] = false // a type may contain itself
	answer := isError(types.NewPointer(t)) || c.has(t.Underlying())
	for m := range t.Methods() {
		answer = answer || c.inAny(m.Signature().Results())
	}
	c[t] = answer
	return answer
}
