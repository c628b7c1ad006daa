package flow

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/tool/flow/text"
	"github.com/errlingo/errlingo/internal/tool/gosyntax"
	"github.com/errlingo/errlingo/internal/tool/load"
)

// A scanner adds one view of a package to its unit.
type scanner struct {
	unit       *unit
	sinks      *sinks
	program    *load.Program
	info       *types.Info
	sources    []*source
	unresolved unresolvedCalls

	variables map[*types.Var]*variable
	functions map[*types.Func]*ast.FuncDecl
	values    map[ast.Node]*text.Value // of expressions, and of the results of functions

	methodNames map[types.Type][]string
	interfaces  map[string]bool // the methods of the imported interfaces
	prints      bool            // its prints and its writers are recorded
	keepsSyntax bool
}

func newScanner(u *unit, sinks *sinks, program *load.Program, view *load.View, sources map[*load.File]*source, unresolved unresolvedCalls) *scanner {
	s := &scanner{
		unit: u, sinks: sinks, program: program, info: view.Info, unresolved: unresolved,
		variables: map[*types.Var]*variable{},
		functions: map[*types.Func]*ast.FuncDecl{},
		values:    map[ast.Node]*text.Value{},

		methodNames: map[types.Type][]string{},
		prints:      sinks.prints && (u.Module == "" || u.Package.IsMain()),
	}
	s.keepsSyntax = s.prints && sinks.keepsSyntax
	for _, f := range view.Files {
		s.sources = append(s.sources, sources[f])
	}
	return s
}

func (s *scanner) scan() {
	for _, visit := range []func(ast.Node, []ast.Node){s.index, s.visit} {
		for _, source := range s.sources {
			gosyntax.PreorderStack(source.Syntax, func(node ast.Node, stack []ast.Node) bool {
				visit(node, stack)
				return true
			})
		}
	}
}

func (s *scanner) visit(node ast.Node, stack []ast.Node) {
	s.visitHelp(node, stack)
	switch node := node.(type) {
	case *ast.CallExpr:
		s.visitCall(node, stack)
	case *ast.FuncDecl:
		s.visitMethod(node)
		s.noteUnseenCallers(node)
	case *ast.ReturnStmt:
		s.visitReturn(node, stack)
	case *ast.CompositeLit:
		s.visitLiteral(node, stack)
	case *ast.TypeSpec:
		s.visitType(node, stack)
	case *ast.StructType:
		s.visitStructType(node, stack)
	case *ast.ValueSpec:
		s.visitSpec(node, stack)
	case *ast.AssignStmt:
		s.visitAssignment(node, stack)
	case *ast.UnaryExpr:
		s.visitAddress(node)
	case *ast.Ident:
		s.visitName(node, stack)
		if s.prints {
			s.noteLoggerUse(node, stack)
		}
	case *ast.BasicLit:
		s.storeAsContent(node, stack, node)
	}
}

// assigned returns the i'th of n values, or nil if it has no expression of its own.
func assigned(values []ast.Expr, i, n int) ast.Expr {
	if len(values) != n {
		return nil
	}
	return values[i]
}

func (s *scanner) sourceOf(pos token.Pos) *source {
	i, found := slices.BinarySearchFunc(s.sources, pos, func(source *source, pos token.Pos) int {
		if source.Syntax.FileStart <= pos && pos <= source.Syntax.FileEnd {
			return 0
		}
		return int(source.Syntax.FileStart - pos)
	})
	if !found {
		return nil
	}
	return s.sources[i]
}

// site returns the place of node, unless a directive says to ignore it.
func (s *scanner) site(node ast.Node, stack []ast.Node) (Site, bool) {
	source, pos := s.sourceOf(node.Pos()), node.Pos()
	if c, ok := node.(*ast.CallExpr); ok {
		pos = c.Lparen
	}
	at := Site{s.unit, source.name, source.line(pos), source.lines.Offset(pos), source.notesOn(node, stack), nil}
	if c, ok := node.(*ast.CallExpr); ok && s.prints {
		at.Surroundings = s.surroundings(c, stack)
	}
	return at, !source.isIgnored(node, stack)
}

func (s *scanner) record(callee string, node ast.Node, stack []ast.Node, args ...*text.Value) {
	if at, ok := s.site(node, stack); ok {
		s.unit.calls = append(s.unit.calls, &call{at, callee, args})
	}
}

func (s *scanner) visitCall(c *ast.CallExpr, stack []ast.Node) {
	s.noteResolution(c, stack)
	s.warnOfConjunction(c, stack)
	if s.info.Types[c.Fun].IsType() {
		s.storeAsContent(c, stack, c.Args...)
		return
	}
	if s.prints {
		s.visitPrint(c, stack)
	}
	if builtin, ok := s.object(c.Fun).(*types.Builtin); ok {
		s.visitBuiltin(builtin.Name(), c, stack)
		return
	}
	if k := s.keyword(c); k != nil {
		s.record(k.callee(), c, stack, s.keywordArgs(k, c)...)
		return
	}
	sig := signatureOf(s.info.TypeOf(c.Fun))
	if sig == nil {
		return
	}
	s.passFunctions(c, sig)
	if !takesText(sig) && !anyOf(sig.Params(), s.isStream) {
		return
	}
	if callee := s.functionKey(c.Fun); callee != "" && s.mayTakeMessage(callee, c.Fun) {
		args := s.arguments(c, sig)
		if strings.HasPrefix(callee, contextMethod) {
			args = append(args, s.receiver(c))
		}
		s.record(callee, c, stack, args...)
	}
}

// receiver returns the value that c calls a method on.
func (s *scanner) receiver(c *ast.CallExpr) *text.Value {
	selector, ok := ast.Unparen(c.Fun).(*ast.SelectorExpr)
	switch selection := s.selection(c.Fun); {
	case !ok || selection == nil || len(selection.Index()) > 1: // the method is an embedded field's
		return text.Unknown()
	case selection.Kind() == types.MethodExpr && len(c.Args) > 0:
		return s.value(c.Args[0])
	}
	return s.value(selector.X)
}

// mayTakeMessage rules out the standard library's functions, but for itself.
func (s *scanner) mayTakeMessage(callee string, function ast.Expr) bool {
	f, ok := s.object(function).(*types.Func)
	return !ok || s.sinks.templates[callee] != nil || s.unit.Package.Module == nil || f.Pkg() == nil || !s.isStandard(f.Pkg())
}

func (s *scanner) isStandard(pkg *types.Package) bool {
	return load.IsStandard(pkg.Path()) && s.program.Lookup(pkg.Path()).Module == nil
}

// arguments returns the values of c by parameter. A method's receiver is not among them.
func (s *scanner) arguments(c *ast.CallExpr, sig *types.Signature) []*text.Value {
	args := s.valuesOf(c.Args)
	if len(c.Args) == 1 && sig.Params().Len() > 1 && !sig.Variadic() { // f(g()), where g has several results
		args = nil
		for i := range sig.Params().Len() {
			args = append(args, s.nth(c.Args, i, sig.Params().Len()))
		}
	}
	if last := sig.Params().Len() - 1; sig.Variadic() && !c.Ellipsis.IsValid() && len(args) >= last {
		rest := text.List(args[last:]...)
		if isStrings(sig.Params().At(last).Type()) {
			rest = text.Variadic(args[last:]...)
		}
		args = append(args[:last:last], rest)
	}
	if selection := s.selection(c.Fun); selection != nil && selection.Kind() == types.MethodExpr && len(args) > 0 {
		return args[1:]
	}
	return args
}

func (s *scanner) keyword(c *ast.CallExpr) *Keyword {
	if callee := s.object(c.Fun); callee != nil {
		for i, k := range s.sinks.keywords {
			if k.name == callee.Name() && k.matches(callee, s.writtenQualifiers(c.Fun), len(c.Args)) && s.isText(c.Args[k.id-1]) {
				return &s.sinks.keywords[i]
			}
		}
	}
	return nil
}

// writtenQualifiers returns the names of what stands before the dot of a callee.
// A package's variable, as in tr.Default.Get, has its package's name or path before its own.
func (s *scanner) writtenQualifiers(callee ast.Expr) []string {
	selector, ok := ast.Unparen(callee).(*ast.SelectorExpr)
	if !ok {
		return nil
	}
	if v, ok := s.object(selector.X).(*types.Var); ok && isPackageLevel(v) {
		return []string{v.Name(), v.Pkg().Name() + "." + v.Name(), v.Pkg().Path() + "." + v.Name()}
	}
	return []string{types.ExprString(selector.X)}
}

func (s *scanner) isText(e ast.Expr) bool {
	t := s.info.TypeOf(e)
	return t == nil || isString(t) || types.IsInterface(t)
}

// keywordArgs returns the ID, the plural, the context and the list of a call of k.
func (s *scanner) keywordArgs(k *Keyword, c *ast.CallExpr) []*text.Value {
	var args []*text.Value
	for _, number := range []int{k.id, k.plural, k.context} {
		if number == 0 {
			args = append(args, text.Literal(""))
		} else {
			args = append(args, s.value(c.Args[number-1]))
		}
	}
	if sig := signatureOf(s.info.TypeOf(c.Fun)); sig != nil && takesList(sig) {
		if all := s.arguments(c, sig); len(all) > 0 {
			return append(args, all[len(all)-1])
		}
	}
	return append(args, text.Unknown())
}

func (s *scanner) isErrorMethod(decl *ast.FuncDecl) bool {
	f, ok := s.info.Defs[decl.Name].(*types.Func)
	return ok && decl.Recv != nil && f.Name() == "Error" && isGetter(f.Signature(), types.IsString)
}

func enclosingFunction(stack []ast.Node) ast.Node {
	for _, node := range slices.Backward(stack) {
		switch node.(type) {
		case *ast.FuncDecl, *ast.FuncLit:
			return node
		}
	}
	return nil
}
