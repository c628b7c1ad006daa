package flow

import (
	"go/ast"
	"go/types"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/flow/text"
	"github.com/errlingo/errlingo/internal/tool/known"
)

// namedType returns the named type that t is or points to, or nil.
func namedType(t types.Type) *types.Named {
	if pointer, ok := types.Unalias(t).(*types.Pointer); ok {
		t = pointer.Elem()
	}
	named, _ := types.Unalias(t).(*types.Named)
	return named
}

// isNamed reports whether t is, or points to, one of the types with the given full names.
func isNamed(t types.Type, names ...string) bool {
	named := namedType(t)
	return named != nil && named.Obj().Pkg() != nil && slices.Contains(names, named.Obj().Pkg().Path()+"."+named.Obj().Name())
}

func underlying(t types.Type) types.Type {
	if t == nil {
		return nil
	}
	return t.Underlying()
}

func isBasic(t types.Type, class types.BasicInfo) bool {
	basic, ok := underlying(t).(*types.Basic)
	return ok && basic.Info()&class != 0
}

func isString(t types.Type) bool { return isBasic(t, types.IsString) }

// isAny reports whether t is the empty interface.
func isAny(t types.Type) bool {
	all, ok := underlying(t).(*types.Interface)
	return ok && all.Empty()
}

// isList reports whether t is []any.
func isList(t types.Type) bool {
	slice, ok := underlying(t).(*types.Slice)
	return ok && isAny(slice.Elem())
}

func isBytes(t types.Type) bool {
	slice, ok := underlying(t).(*types.Slice)
	return ok && types.Identical(slice.Elem(), types.Typ[types.Byte])
}

// isStrings reports whether t is a slice, an array or a map of strings.
func isStrings(t types.Type) bool {
	switch t := underlying(t).(type) {
	case *types.Slice:
		return isString(t.Elem())
	case *types.Array:
		return isString(t.Elem())
	case *types.Map:
		return isString(t.Elem())
	}
	return false
}

// holdsText reports whether a value of type t may be or contain a message.
func holdsText(t types.Type) bool { return isString(t) || isStrings(t) || isAny(t) }

func classOf(t types.Type) text.Class {
	switch {
	case isString(t):
		return text.String
	case isBasic(t, types.IsNumeric|types.IsBoolean) && methodOf(t, "String", false) == nil && !isError(t):
		return text.Number
	}
	return text.Other
}

func signatureOf(t types.Type) *types.Signature {
	sig, _ := underlying(t).(*types.Signature)
	return sig
}

// findMethod returns a method of t, or nil.
func findMethod(t types.Type, name string, addressable bool) *types.Func {
	if _, isBasic := t.(*types.Basic); t == nil || isBasic {
		return nil
	}
	object, _, _ := types.LookupFieldOrMethod(t, addressable, nil, name)
	f, _ := object.(*types.Func)
	return f
}

// methodOf returns the signature of a method of t, or nil.
func methodOf(t types.Type, name string, addressable bool) *types.Signature {
	if f := findMethod(t, name, addressable); f != nil {
		return f.Signature()
	}
	return nil
}

// isGetter reports whether sig has no parameter and one result, of the given class.
func isGetter(sig *types.Signature, class types.BasicInfo) bool {
	return sig != nil && sig.Params().Len() == 0 && sig.Results().Len() == 1 && isBasic(sig.Results().At(0).Type(), class)
}

func isError(t types.Type) bool { return isGetter(methodOf(t, "Error", false), types.IsString) }

// hasErrorMethod reports whether t or a pointer to it is an error.
func hasErrorMethod(t types.Type) bool { return isGetter(methodOf(t, "Error", true), types.IsString) }

// isPrinter reports whether t has the methods of an errors.Printer.
func isPrinter(t types.Type) bool {
	print, printf := methodOf(t, "Print", true), methodOf(t, "Printf", true)
	return print != nil && takesList(print) && printf != nil && takesList(printf) && printf.Params().Len() == 2 &&
		isGetter(methodOf(t, "Detail", true), types.IsBoolean)
}

// takesList reports whether sig ends in ...any.
func takesList(sig *types.Signature) bool {
	return sig.Variadic() && isList(sig.Params().At(sig.Params().Len()-1).Type())
}

// anyOf reports whether one of the variables has a type that passes test.
func anyOf(variables *types.Tuple, test func(types.Type) bool) bool {
	for v := range variables.Variables() {
		if test(v.Type()) {
			return true
		}
	}
	return false
}

// takesText reports whether a function could be given a message.
func takesText(sig *types.Signature) bool {
	return sig != nil && (takesList(sig) || anyOf(sig.Params(), holdsText))
}

// handlesText reports whether a function could be given a message or a writer, or return one.
func handlesText(sig *types.Signature) bool {
	return takesText(sig) || sig != nil && (anyOf(sig.Results(), isString) || anyOf(sig.Params(), isWriter) || anyOf(sig.Results(), isWriter))
}

// CountType is how a catfile.Arg spells errfmt.Count.
const CountType = "errfmt.Count"

// typeName returns t as a catfile.Arg has it.
func typeName(t types.Type) string {
	if t == nil || t == types.Typ[types.Invalid] {
		return ""
	}
	t = types.Default(t)
	_, isDefined := types.Unalias(t).(*types.Named)
	if isDefined && isNamed(t, known.ErrfmtPath+".Count") {
		return CountType
	}
	name := types.TypeString(t, (*types.Package).Name)
	if _, isPredeclared := t.(*types.Basic); !isPredeclared && isBasic(t, types.IsInteger) &&
		methodOf(t, "String", false) == nil && !isError(t) {
		return shorten(name) + catfile.IntegerSuffix
	}
	return shorten(name)
}

// shorten returns code on one line of limited length.
func shorten(code string) string {
	const limit = 60
	runes := []rune(strings.Join(strings.Fields(code[:min(len(code), 20*limit)]), " "))
	if len(runes) > limit {
		return string(runes[:limit-1]) + "…"
	}
	return string(runes)
}

// calleeIdent returns the last name in an expression such as pkg.F[T], or nil.
func calleeIdent(e ast.Expr) *ast.Ident {
	switch e := ast.Unparen(e).(type) {
	case *ast.Ident:
		return e
	case *ast.SelectorExpr:
		return e.Sel
	case *ast.IndexExpr:
		return calleeIdent(e.X)
	case *ast.IndexListExpr:
		return calleeIdent(e.X)
	}
	return nil
}

// qualifier returns the x of x.f, or "".
func qualifier(e ast.Expr) string {
	if selector, ok := ast.Unparen(e).(*ast.SelectorExpr); ok {
		if x, ok := selector.X.(*ast.Ident); ok {
			return x.Name
		}
	}
	return ""
}
