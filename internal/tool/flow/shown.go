package flow

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/tool/gosyntax"
	"github.com/errlingo/errlingo/internal/words"
)

// ShownOn follows a text forwards, and returns the streams that it is printed on.
// They include Elsewhere if it gets anywhere else: into JSON, an error, a
// function's result or a comparison. Only a text that does not may be translated
// before it reaches its print. In
//
//	func report(message string) {
//		if asJSON {
//			json.NewEncoder(os.Stderr).Encode(message)
//		}
//		fmt.Fprintln(os.Stderr, message)
//	}
//
// the argument of report(...) is on Stderr and Elsewhere. It needs Options.KeepsSyntax.
func (g *Graph) ShownOn(e ast.Expr) Streams {
	if g.mentions == nil {
		g.indexMentions()
	}
	t := &trail{Graph: g, seen: map[string]bool{}, entered: map[ast.Node]bool{}}
	t.follow(e)
	return t.streams
}

// indexMentions notes each node's parent, and where each variable and function is named.
func (g *Graph) indexMentions() {
	g.mentions, g.parents, g.declarations = map[string][]*ast.Ident{}, map[ast.Node]ast.Node{}, map[string]ast.Node{}
	for _, f := range g.Files {
		gosyntax.PreorderStack(f.Syntax, func(node ast.Node, stack []ast.Node) bool {
			if len(stack) > 0 {
				g.parents[node] = stack[len(stack)-1]
			}
			switch node := node.(type) {
			case *ast.FuncDecl, *ast.FuncLit:
				g.declarations[f.scanner.declarationKey(node)] = node
			case *ast.Ident:
				if v, ok := f.Info.Uses[node].(*types.Var); ok {
					key := f.scanner.key(v.Origin())
					g.mentions[key] = append(g.mentions[key], node)
				}
			}
			return true
		})
	}
}

// A trail is the search for all the ends of one text.
type trail struct {
	*Graph
	streams Streams
	seen    map[string]bool   // the variables that hold the text
	entered map[ast.Node]bool // the functions that are given it
}

func (t *trail) escape() { t.streams |= Elsewhere }

// follow looks at what is done with e, which holds the text.
func (t *trail) follow(e ast.Expr) {
	s := t.scannerAt(e.Pos())
	switch parent := t.parents[e].(type) {
	case *ast.ParenExpr, *ast.StarExpr, *ast.UnaryExpr:
		t.follow(parent.(ast.Expr))
	case *ast.SliceExpr:
		if isString(s.info.TypeOf(e)) { // s[:1] would cut a letter of two bytes
			t.escape()
		}
		t.follow(parent)
	case *ast.IndexExpr:
		if parent.Index == e { // a map's key
			t.escape()
		} else if !isString(s.info.TypeOf(e)) {
			t.follow(parent)
		}
	case *ast.BinaryExpr:
		if parent.Op == token.ADD {
			t.follow(parent)
		} else if !s.isWordless(parent.X) && !s.isWordless(parent.Y) {
			t.escape()
		}
	case *ast.SelectorExpr:
		t.followSelector(s, parent, e)
	case *ast.CallExpr:
		t.followCall(s, parent, e)
	case *ast.AssignStmt:
		t.followAssignment(s, parent.Lhs, parent.Rhs, e)
	case *ast.ValueSpec:
		t.followAssignment(s, asExprs(parent.Names), parent.Values, e)
	case *ast.RangeStmt:
		if parent.X == e && parent.Value != nil {
			t.followVariable(s, parent.Value)
		}
	case *ast.KeyValueExpr:
		if parent.Value == e {
			t.followVariable(s, parent.Key)
		}
	case *ast.CompositeLit:
		if isStrings(s.info.TypeOf(parent)) || isList(s.info.TypeOf(parent)) {
			t.follow(parent)
		} else {
			t.escape()
		}
	case *ast.ReturnStmt:
		if !t.entered[t.functionAround(parent)] { // otherwise followCall goes on at the call
			t.escape()
		}
	case *ast.ExprStmt, *ast.DeferStmt, *ast.GoStmt:
	default:
		t.escape()
	}
}

// isWordless reports whether e is nil, or a constant such as "" or "\n", with
// which a translation compares as its English does.
func (s *scanner) isWordless(e ast.Expr) bool {
	constant, isString := s.constantString(e)
	return isString && !words.HasLetter(constant) || !isString && (s.info.Types[e].Value != nil || s.info.Types[e].IsNil())
}

func asExprs(names []*ast.Ident) (exprs []ast.Expr) {
	for _, name := range names {
		exprs = append(exprs, name)
	}
	return exprs
}

func (t *trail) functionAround(node ast.Node) ast.Node {
	for {
		switch node = t.parents[node]; node.(type) {
		case *ast.FuncDecl, *ast.FuncLit, nil:
			return node
		}
	}
}

// followSelector follows x.field, if the field holds the text, and buffer.String().
func (t *trail) followSelector(s *scanner, selector *ast.SelectorExpr, e ast.Expr) {
	c, isCall := t.parents[selector].(*ast.CallExpr)
	switch name := selector.Sel.Name; {
	case selector.Sel == e:
		t.follow(selector)
	case isCall && (name == "String" || name == "Error" || name == "Bytes"):
		t.follow(c)
	case !isBuilder(s.info.TypeOf(e)):
		t.escape()
	}
}

func (t *trail) followAssignment(s *scanner, targets, values []ast.Expr, e ast.Expr) {
	if i := slices.Index(values, e); i >= 0 {
		t.followVariable(s, targets[i])
	}
}

// followVariable follows each mention of the variable or field that target names.
func (t *trail) followVariable(s *scanner, target ast.Expr) {
	if address, ok := target.(*ast.UnaryExpr); ok {
		target = address.X
	}
	name := calleeIdent(target)
	if name != nil && name.Name == "_" {
		return
	}
	var v *types.Var
	if name != nil {
		v, _ = s.info.ObjectOf(name).(*types.Var)
	}
	// An encoder reads exported fields, and a caller reads results, without naming them.
	if v == nil || v.IsField() && v.Exported() || t.isNamedResult(s, v, target) {
		t.escape()
		return
	}
	if key := s.key(v.Origin()); !t.seen[key] {
		t.seen[key] = true
		for _, mention := range t.mentions[key] {
			t.follow(mention)
		}
	}
}

func (t *trail) isNamedResult(s *scanner, v *types.Var, at ast.Node) bool {
	function := t.functionAround(at)
	sig := s.signature(function)
	return sig != nil && !t.entered[function] && slices.Contains(slices.Collect(sig.Results().Variables()), v)
}

// followCall follows e, an argument of c.
func (t *trail) followCall(s *scanner, c *ast.CallExpr, e ast.Expr) {
	callee, result := s.object(c.Fun), s.info.TypeOf(c)
	makesText := isString(result) || isStrings(result) || isList(result) || isBytes(result)
	writer, _ := s.output(c)
	switch out := s.outputOf(c); {
	case writer == e:
	case slices.ContainsFunc(c.Args, s.isForMachine):
		t.escape()
	case out != nil:
		t.streams |= t.StreamsOf(out.stream)
	case writer != nil: // a buffer
		t.followVariable(s, writer)
	case s.info.Types[c.Fun].IsType(), s.isStyle(c):
		t.follow(c)
	case callee != nil && s.isOwn(callee):
		t.enter(s, c, slices.Index(c.Args, e))
		if makesText {
			t.follow(c)
		}
	case callee == nil, !s.onlyLaysOut(c, callee):
		t.escape()
	case makesText:
		t.follow(c)
	}
}

func (s *scanner) isForMachine(e ast.Expr) bool {
	return isString(s.info.TypeOf(e)) && slices.ContainsFunc(s.value(e).Formats(), isForMachine)
}

// onlyLaysOut reports whether a library's function does no more with a text than
// to measure, cut, join or colour it. strings.HasSuffix(s, "\n") does, and
// strings.Contains(s, "denied") and json.Marshal(s) do not.
func (s *scanner) onlyLaysOut(c *ast.CallExpr, callee types.Object) bool {
	switch pkg := callee.Pkg(); {
	case pkg == nil:
		return callee.Name() != "panic"
	case pkg.Path() == "fmt":
		return strings.HasPrefix(callee.Name(), "Sprint")
	case pkg.Path() == "strings", pkg.Path() == "bytes", pkg.Path() == "unicode/utf8":
		return !slices.ContainsFunc(c.Args, func(arg ast.Expr) bool { return s.info.Types[arg].Value != nil && !s.isWordless(arg) })
	}
	return !s.isStandard(callee.Pkg()) && isString(s.info.TypeOf(c))
}

// enter follows the parameter that gets the i'th argument of c, in each function that c may call.
func (t *trail) enter(s *scanner, c *ast.CallExpr, i int) {
	isKnown := false
	for _, key := range reachable(t.targets, s.functionKey(c.Fun)) {
		function := t.declarations[key]
		if function == nil {
			continue
		}
		isKnown, t.entered[function] = true, true
		if names := paramNames(function); len(names) > 0 {
			t.followVariable(t.scannerAt(function.Pos()), names[min(i, len(names)-1)])
		}
	}
	if !isKnown {
		t.escape()
	}
}

// paramNames returns those of a function's declaration or literal. They are none if it names none.
func paramNames(function ast.Node) (names []*ast.Ident) {
	var signature *ast.FuncType
	if decl, ok := function.(*ast.FuncDecl); ok {
		signature = decl.Type
	} else {
		signature = function.(*ast.FuncLit).Type
	}
	for _, field := range signature.Params.List {
		names = append(names, field.Names...)
	}
	return names
}
