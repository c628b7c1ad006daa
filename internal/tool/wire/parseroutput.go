package wire

import (
	"go/ast"
	"go/types"
	"slices"

	"golang.org/x/tools/go/types/typeutil"

	"github.com/errlingo/errlingo/internal/tool/gosyntax"
	"github.com/errlingo/errlingo/internal/tool/known"
)

// needsFile returns a use of a flag library's writer, the field or method name,
// that may need it to be an *os.File. That is any use but writing to it, as in
// w.(*os.File), or giving it to a child process or to another library.
func (w *wiring) needsFile(pkg, name string) (expression, bool) {
	isOutput := func(object types.Object) bool { return pathOf(object) == pkg && object.Name() == name }
	return w.otherUse(isOutput, map[types.Object]bool{})
}

// otherUse returns a use of the objects that is no write, also by way of variables.
func (w *wiring) otherUse(isWanted func(types.Object) bool, seen map[types.Object]bool) (found expression, ok bool) {
	for _, f := range w.files {
		gosyntax.PreorderStack(f.Syntax, func(node ast.Node, stack []ast.Node) bool {
			name, isName := node.(*ast.Ident)
			if ok || !isName || f.Info.Uses[name] == nil || !isWanted(f.Info.Uses[name]) {
				return !ok
			}
			use, parent := wholeUse(name, stack)
			next, isHarmless := w.nextHolder(f, use, parent)
			if next != nil && !seen[next] {
				seen[next] = true
				_, ok = w.otherUse(func(object types.Object) bool { return object == next }, seen)
			}
			found, ok = expression{f, use}, ok || !isHarmless
			return !ok
		})
	}
	return found, ok
}

// wholeUse returns the expression that name is the last of, as in x.name or x.name(), and what that is in.
func wholeUse(name *ast.Ident, stack []ast.Node) (use ast.Expr, parent ast.Node) {
	use = name
	for _, node := range slices.Backward(stack) {
		selector, isSelector := node.(*ast.SelectorExpr)
		c, isCall := node.(*ast.CallExpr)
		if !(isSelector && selector.Sel == use || isCall && c.Fun == use) {
			return use, node
		}
		use = node.(ast.Expr)
	}
	return use, nil
}

// onlyWriting lists the packages that do nothing with a writer but write to it.
var onlyWriting = []string{"bufio", "encoding/json", "fmt", "io", "log", "text/tabwriter", "text/template", printerPath}

// nextHolder reports whether a use of a writer is harmless by itself. If it puts
// the writer into a variable of the same package, it returns that too.
func (w *wiring) nextHolder(f *file, use ast.Expr, parent ast.Node) (next types.Object, isHarmless bool) {
	switch parent := parent.(type) {
	case *ast.SelectorExpr, *ast.BinaryExpr: // w.Write, w == nil
		return nil, true
	case *ast.AssignStmt:
		i := slices.Index(parent.Rhs, use)
		if i < 0 {
			return nil, true
		}
		next = expression{f, parent.Lhs[i]}.object()
	case *ast.CallExpr:
		callee, isFunction := typeutil.Callee(f.Info, parent).(*types.Func)
		if !isFunction {
			return nil, false
		}
		if path := pathOf(callee); slices.Contains(onlyWriting, path) || known.ParserOf(path) != nil || path == w.home.path {
			return nil, true
		}
		if i := slices.Index(parent.Args, use); i < callee.Signature().Params().Len() {
			next = callee.Signature().Params().At(i)
		}
	}
	if next == nil || pathOf(next) != f.pkg.Path {
		return nil, false
	}
	return next, true
}
