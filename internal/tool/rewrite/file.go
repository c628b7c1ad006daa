package rewrite

import (
	"go/ast"
	"go/types"
	"slices"

	"github.com/errlingo/errlingo/internal/tool/goedit"
	"github.com/errlingo/errlingo/internal/tool/gosyntax"
)

type file struct{ *goedit.File }

// rewriteFile returns the new content of source, or nil if it stays as it is.
func rewriteFile(source *goedit.File) []byte {
	f := file{source}
	for node := range ast.Preorder(f.Syntax) {
		if call, ok := node.(*ast.CallExpr); ok && f.canMove(call) {
			f.move(ast.Unparen(call.Fun))
		}
	}
	if !f.IsEdited() {
		return nil
	}
	return f.Finish()
}

func (f file) canMove(call *ast.CallExpr) bool {
	name, _ := ast.Unparen(call.Fun).(*ast.Ident)
	if selector, ok := ast.Unparen(call.Fun).(*ast.SelectorExpr); ok {
		name = selector.Sel
	}
	function, ok := f.Info.Uses[name].(*types.Func)
	if !ok || len(call.Args) == 0 {
		return false
	}
	isConstant := f.Info.Types[call.Args[0]].Value != nil
	switch function.FullName() {
	case "errors.New":
		return isConstant
	case "fmt.Errorf":
		return isConstant || call.Ellipsis.IsValid() && f.isPassedOn(call.Args[0])
	}
	return false
}

// isPassedOn reports whether a format is a parameter, with constant text at most.
func (f file) isPassedOn(format ast.Expr) bool {
	switch format := ast.Unparen(format).(type) {
	case *ast.BinaryExpr:
		return f.isPassedOn(format.X) && f.isPassedOn(format.Y)
	case *ast.Ident:
		if v, ok := f.Info.Uses[format].(*types.Var); ok {
			return gosyntax.KindOf(v, f.Syntax) == gosyntax.ParamVar && !f.isAssigned(v)
		}
	}
	return f.Info.Types[format].Value != nil
}

func (f file) isAssigned(v *types.Var) bool {
	for node := range ast.Preorder(f.Syntax) {
		if assignment, ok := node.(*ast.AssignStmt); ok && slices.ContainsFunc(assignment.Lhs, func(target ast.Expr) bool {
			name, ok := target.(*ast.Ident)
			return ok && f.Info.Uses[name] == v
		}) {
			return true
		}
	}
	return false
}

func (f file) move(callee ast.Expr) {
	name := f.Import(errfmtPath, "errfmt")
	f.Forget(callee)
	switch callee := callee.(type) {
	case *ast.SelectorExpr:
		f.Replace(callee.X.Pos(), callee.X.End(), name)
	case *ast.Ident: // from a dot import
		f.Insert(callee.Pos(), name+".")
	}
}
