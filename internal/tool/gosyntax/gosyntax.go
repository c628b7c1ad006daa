// Package gosyntax answers two questions about Go source that the standard
// library answers only from Go 1.25 on, with ast.PreorderStack and
// types.Var.Kind. It can go when go.mod asks for that release.
package gosyntax

import (
	"go/ast"
	"go/types"
)

// PreorderStack calls visit for each node under root, with the nodes around it,
// the outermost first. If visit returns false, the node's children are skipped.
func PreorderStack(root ast.Node, visit func(node ast.Node, stack []ast.Node) bool) {
	var stack []ast.Node
	ast.Inspect(root, func(node ast.Node) bool {
		switch {
		case node == nil:
			stack = stack[:len(stack)-1]
		case visit(node, stack):
			stack = append(stack, node)
			return true
		}
		return false
	})
}

// A VarKind says where a variable is declared.
type VarKind int

const (
	OtherVar   VarKind = iota // a field, a receiver or a result
	PackageVar                // outside any function
	LocalVar                  // in the body of a function
	ParamVar                  // among the parameters of a function
)

// KindOf returns the kind of v, which file declares or uses.
func KindOf(v *types.Var, file *ast.File) VarKind {
	switch {
	case v.IsField():
		return OtherVar
	case IsPackageVar(v):
		return PackageVar
	}
	holdsV := func(node ast.Node) bool { return node.Pos() <= v.Pos() && v.Pos() < node.End() }
	kind := OtherVar
	ast.Inspect(file, func(node ast.Node) bool { // the innermost node decides
		if node == nil || !holdsV(node) {
			return false
		}
		switch node := node.(type) {
		case *ast.BlockStmt:
			kind = LocalVar
		case *ast.FuncType:
			kind = OtherVar
			if holdsV(node.Params) {
				kind = ParamVar
			}
		}
		return true
	})
	return kind
}

// IsPackageVar reports whether v is declared outside any function.
func IsPackageVar(v *types.Var) bool { return v.Pkg() != nil && v.Parent() == v.Pkg().Scope() }
