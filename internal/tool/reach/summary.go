package reach

import (
	"go/ast"
	"go/token"
	"go/types"
	"path/filepath"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/tool/gosyntax"
	"github.com/errlingo/errlingo/internal/tool/load"
)

// A symbol names a declaration in the same way on every platform. The name of
// a method is as in "Decoder.Decode".
type symbol struct{ path, name string }

// initName stands for all that runs when a package is imported.
const initName = "init"

// A summary is what remains of a package once its syntax is gone.
type summary struct {
	isMain bool
	prints bool               // it mentions os.Stderr or os.Exit
	decls  map[string][]*decl // by name; platforms may each have their own
	files  map[string][]*decl // by base name, outer ones first; not the generated files
}

// A decl is a declaration, or a call of panic within one.
type decl struct {
	start, end int // offsets in its file

	refs       []ref
	dispatches []shape  // the methods of interfaces that it calls
	methods    []method // those of a type, with the promoted ones
	panics     []*decl
	recovers   bool

	isReached bool
	distance  int
}

// A ref is a mention of another declaration.
type ref struct {
	symbol
	// isMute says that no error comes back this way: the function has no means
	// to pass one on, or its results are dropped.
	isMute bool
}

// A shape is what a method must share with an interface's to be called for it.
type shape struct {
	name            string
	params, results int
}

type method struct {
	shape
	symbol symbol
}

// A summarizer adds one view of a package to its summary.
type summarizer struct {
	*summary
	info *types.Info

	file        *token.File
	isGenerated bool
	carriers    carriers
}

func (s *summary) add(fset *token.FileSet, view *load.View) {
	z := &summarizer{summary: s, info: view.Info, carriers: carriers{}}
	for _, f := range view.Files {
		z.file, z.isGenerated = fset.File(f.Syntax.FileStart), ast.IsGenerated(f.Syntax)
		s.isMain = f.Syntax.Name.Name == "main"
		for _, declaration := range f.Syntax.Decls {
			switch declaration := declaration.(type) {
			case *ast.FuncDecl:
				z.addFunc(declaration)
			case *ast.GenDecl:
				for _, spec := range declaration.Specs {
					z.addSpec(spec)
				}
			}
		}
	}
}

// newDecl returns the decl that covers node, and records it under some names.
func (z *summarizer) newDecl(node ast.Node, names ...string) *decl {
	d := &decl{start: z.file.Offset(node.Pos()), end: z.file.Offset(node.End())}
	for _, name := range names {
		z.decls[name] = append(z.decls[name], d)
	}
	if !z.isGenerated {
		base := filepath.Base(z.file.Name())
		z.files[base] = append(z.files[base], d)
	}
	return d
}

func (z *summarizer) addFunc(declaration *ast.FuncDecl) {
	f, ok := z.info.Defs[declaration.Name].(*types.Func)
	if !ok {
		return
	}
	d := z.newDecl(declaration, funcSymbol(f).name)
	if receiver := f.Signature().Recv(); receiver != nil {
		z.mentionType(d, receiver.Type())
	}
	// A result may be returned as its zero value, which the body need not name.
	for result := range f.Signature().Results().Variables() {
		if _, isPointer := result.Type().(*types.Pointer); !isPointer {
			z.mentionType(d, result.Type())
		}
	}
	if declaration.Body != nil {
		z.walk(d, declaration.Body)
	}
}

func (z *summarizer) addSpec(spec ast.Spec) {
	switch spec := spec.(type) {
	case *ast.ImportSpec:
		// import _ "image/png"
		if name := z.info.PkgNameOf(spec); name != nil && name.Name() == "_" {
			z.newDecl(spec, initName).mention(ref{symbol: symbol{name.Imported().Path(), initName}})
		}
	case *ast.TypeSpec:
		d := z.newDecl(spec, spec.Name.Name)
		z.walk(d, spec.Type)
		if object := z.info.Defs[spec.Name]; object != nil {
			d.methods = methodsOf(object.Type())
		}
	case *ast.ValueSpec:
		z.addValues(spec)
	}
}

func (z *summarizer) addValues(spec *ast.ValueSpec) {
	var names []string
	for _, name := range spec.Names {
		if !isPlainConstant(z.info.Defs[name]) {
			names = append(names, name.Name)
		}
	}
	if names == nil {
		return
	}
	// "var _ = register(x)" runs, but "var _ io.Reader = x" only asserts.
	if slices.Contains(names, "_") && spec.Type == nil {
		names = append(names, initName)
	}
	z.walk(z.newDecl(spec, names...), spec)
}

// walk records in d what the code under root mentions.
func (z *summarizer) walk(d *decl, root ast.Node) {
	gosyntax.PreorderStack(root, func(node ast.Node, stack []ast.Node) bool {
		switch node := node.(type) {
		case *ast.FuncType, *ast.InterfaceType:
			return false // to name a type here makes no value of it
		case *ast.Ident:
			z.visitName(d, node, stack)
		case *ast.CallExpr:
			if node != root && z.isBuiltin(node.Fun, "panic") {
				inner := z.newDecl(node)
				d.panics = append(d.panics, inner)
				z.walk(inner, node)
				return false
			}
			if z.isBuiltin(node.Fun, "recover") && keepsValue(stack) {
				d.recovers = true
			}
		}
		return true
	})
	slices.SortStableFunc(d.refs, func(a, b ref) int { return strings.Compare(a.name, b.name) })
	d.refs = slices.Clone(slices.Compact(d.refs))
}

func (z *summarizer) visitName(d *decl, name *ast.Ident, stack []ast.Node) {
	object := z.info.Uses[name]
	if object == nil || object.Pkg() == nil {
		return
	}
	if object.Pkg().Path() == "os" && (object.Name() == "Stderr" || object.Name() == "Exit") {
		z.prints = true
	}
	expr, stack := qualified(name, stack)
	switch object := object.(type) {
	case *types.Func:
		sig := object.Signature()
		if sig.Recv() != nil && types.IsInterface(sig.Recv().Type()) {
			d.dispatches = append(d.dispatches, shapeOf(object))
			return
		}
		isMute := !z.carriers.inCall(sig) || returnsError(sig) && isDropped(expr, stack)
		d.mention(ref{funcSymbol(object), isMute})
	case *types.TypeName:
		if isGlobal(object) && !isOnlyTested(expr, stack) {
			z.mentionGlobal(d, object)
		}
	case *types.Const:
		z.mentionType(d, object.Type())
		if isGlobal(object) && !isPlainConstant(object) {
			z.mentionGlobal(d, object)
		}
	case *types.Var:
		if isGlobal(object) {
			z.mentionGlobal(d, object)
		}
	}
}

func (d *decl) mention(r ref) { d.refs = append(d.refs, r) }

func (z *summarizer) mentionGlobal(d *decl, object types.Object) {
	d.mention(ref{symbol{object.Pkg().Path(), object.Name()}, !z.carriers.has(object.Type())})
}

func (z *summarizer) mentionType(d *decl, t types.Type) {
	if name := typeNameOf(t); name != nil && isGlobal(name) {
		z.mentionGlobal(d, name)
	}
}

func (z *summarizer) isBuiltin(function ast.Expr, name string) bool {
	ident, _ := ast.Unparen(function).(*ast.Ident)
	builtin, ok := z.info.Uses[ident].(*types.Builtin)
	return ok && builtin.Name() == name
}

// qualified returns the x.f or *x.T that ends in name, and the nodes around that.
func qualified(name *ast.Ident, stack []ast.Node) (ast.Node, []ast.Node) {
	var expr ast.Node = name
	for len(stack) > 0 {
		parent := stack[len(stack)-1]
		selector, _ := parent.(*ast.SelectorExpr)
		_, isPointer := parent.(*ast.StarExpr)
		if !isPointer && (selector == nil || selector.Sel != expr) {
			break
		}
		expr, stack = parent, stack[:len(stack)-1]
	}
	return expr, stack
}

// isDropped reports whether function is called as in "f()", "defer f()" or "_ = f()".
func isDropped(function ast.Node, stack []ast.Node) bool {
	if len(stack) < 2 {
		return false
	}
	call, ok := stack[len(stack)-1].(*ast.CallExpr)
	return ok && call.Fun == function && dropsValues(stack[len(stack)-2])
}

func dropsValues(statement ast.Node) bool {
	switch statement := statement.(type) {
	case *ast.ExprStmt, *ast.DeferStmt, *ast.GoStmt:
		return true
	case *ast.AssignStmt:
		return !slices.ContainsFunc(statement.Lhs, func(target ast.Expr) bool {
			name, ok := target.(*ast.Ident)
			return !ok || name.Name != "_"
		})
	}
	return false
}

// keepsValue tells "r := recover()" from "recover()" and "recover() != nil".
func keepsValue(stack []ast.Node) bool {
	if len(stack) == 0 {
		return false
	}
	parent := stack[len(stack)-1]
	_, isCompared := parent.(*ast.BinaryExpr)
	return !isCompared && !dropsValues(parent)
}

// isOnlyTested reports whether a type stands as in x.(T) or "case T", which
// finds a value that other code has made.
func isOnlyTested(t ast.Node, stack []ast.Node) bool {
	if len(stack) == 0 {
		return false
	}
	switch parent := stack[len(stack)-1].(type) {
	case *ast.TypeAssertExpr:
		return parent.Type == t
	case *ast.CaseClause:
		return true
	}
	return false
}
