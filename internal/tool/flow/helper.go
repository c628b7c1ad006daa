package flow

import (
	"go/types"
	"slices"

	"github.com/errlingo/errlingo/internal/tool/known"
)

// noteCallee records that the unit gives text to pkg, and whether that may make an error of it.
func (s *scanner) noteCallee(pkg *types.Package, mayMakeError bool) {
	if pkg != nil {
		s.unit.callees[pkg.Path()] = s.unit.callees[pkg.Path()] || mayMakeError
	}
}

// mayMakeError reports whether a function of another package is worth a look
// at its source, as one that may make an error of its caller's wording.
func (s *scanner) mayMakeError(callee types.Object, sig *types.Signature) bool {
	if sig.Results().Len() != 1 || !takesText(sig) {
		return false
	}
	params, result := slices.Collect(sig.Params().Variables()), sig.Results().At(0).Type()
	takesMessage := slices.ContainsFunc(params, func(v *types.Var) bool { return holdsText(v.Type()) && known.MayNameMessage(v.Name()) })
	takesFormat := takesList(sig) && len(params) >= 2 && isString(params[len(params)-2].Type())
	if !isError(result) {
		// A gRPC status is made by one package for another, and becomes an error by its Err method.
		return takesMessage && methodOf(result, "Err", false) != nil
	}
	wraps := anyOf(sig.Params(), isError) // Prefix(err error, prefix string) error
	isConstructor := !types.Identical(result, errorType) || known.NamesConstructor(callee.Name())
	return takesFormat || takesMessage || wraps || isConstructor
}

var errorType = types.Universe.Lookup("error").Type()

// calleesOf returns what noteCallee has recorded in all of units.
func calleesOf(units []*unit) map[string]bool {
	callees := map[string]bool{}
	for _, u := range units {
		for path, mayMakeError := range u.callees {
			callees[path] = callees[path] || mayMakeError
		}
	}
	return callees
}
