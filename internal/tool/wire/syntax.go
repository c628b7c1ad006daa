package wire

import (
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"regexp"
	"slices"

	"golang.org/x/tools/go/types/typeutil"
)

// A place is an expression in a file.
type place struct {
	file *file
	expr ast.Expr
}

// at returns the place of another expression in the same file.
func (p place) at(expr ast.Expr) place { return place{p.file, ast.Unparen(expr)} }

func (p place) text() string { return p.file.Text(p.expr) }

// typ returns the expression's type, which is invalid if the checker found none.
func (p place) typ() types.Type {
	if t := p.file.Info.TypeOf(p.expr); t != nil {
		return t
	}
	return types.Typ[types.Invalid]
}

// object returns what the expression names, as in x or pkg.X, or nil.
func (p place) object() types.Object {
	switch expr := p.expr.(type) {
	case *ast.Ident:
		return p.file.Info.ObjectOf(expr)
	case *ast.SelectorExpr:
		return p.file.Info.ObjectOf(expr.Sel)
	}
	return nil
}

// names reports whether the expression is the variable pkg.name.
func (p place) names(pkg, name string) bool {
	v, ok := p.object().(*types.Var)
	return ok && !v.IsField() && v.Name() == name && pathOf(v) == pkg
}

func pathOf(object types.Object) string {
	if object == nil || object.Pkg() == nil {
		return ""
	}
	return object.Pkg().Path()
}

// constantText returns the value of a string constant.
func (p place) constantText() (string, bool) {
	value := p.file.Info.Types[p.expr].Value
	if value == nil || value.Kind() != constant.String {
		return "", false
	}
	return constant.StringVal(value), true
}

var (
	verb = regexp.MustCompile(`%[^a-zA-Z%]*[a-zA-Z%]`)
	word = regexp.MustCompile(`\pL\pL`)
)

// hasWords reports whether the expression is a constant with words beside its verbs.
func (p place) hasWords() bool {
	text, _ := p.constantText()
	return word.MatchString(verb.ReplaceAllString(text, " "))
}

func (p place) isString() bool {
	basic, ok := p.typ().Underlying().(*types.Basic)
	return ok && basic.Info()&types.IsString != 0
}

var errorType = types.Universe.Lookup("error").Type()

func (p place) isError() bool {
	t := p.typ()
	return t != types.Typ[types.Invalid] && !p.file.Info.Types[p.expr].IsNil() && types.AssignableTo(t, errorType)
}

// textOfError returns the place of err, if the expression is err.Error().
func (p place) textOfError() (place, bool) {
	c := p.asCall()
	if c == nil || c.name() != "Error" || len(c.Args) > 0 {
		return place{}, false
	}
	err, ok := c.receiver()
	return err, ok && err.isError()
}

// terms returns the parts of a sum of strings, as in "x: " + err.Error(), or else
// the expression itself. A constant is one part.
func (p place) terms() []place {
	sum, ok := p.expr.(*ast.BinaryExpr)
	if _, isConstant := p.constantText(); !ok || isConstant || sum.Op != token.ADD || !p.isString() {
		return []place{p}
	}
	return append(p.at(sum.X).terms(), p.at(sum.Y).terms()...)
}

func (p place) hasMethod(name string) bool {
	method, _, _ := types.LookupFieldOrMethod(p.typ(), true, nil, name)
	_, ok := method.(*types.Func)
	return ok
}

// A call is a call of a function or method that is known by its name.
type call struct {
	*ast.CallExpr
	file   *file
	callee types.Object // a *types.Func or *types.Builtin
	around []ast.Node   // from the file inwards; nil unless from flow.calls
}

// asCall returns the expression as a call, or nil.
func (p place) asCall() *call {
	expr, ok := p.expr.(*ast.CallExpr)
	if !ok {
		return nil
	}
	switch callee := typeutil.Callee(p.file.Info, expr).(type) {
	case *types.Func, *types.Builtin:
		return &call{CallExpr: expr, file: p.file, callee: callee}
	}
	return nil
}

func (c *call) place() place    { return place{c.file, c.CallExpr} }
func (c *call) name() string    { return c.callee.Name() }
func (c *call) pkg() string     { return pathOf(c.callee) }
func (c *call) arg(i int) place { return c.place().at(c.Args[i]) }

// argsFrom returns the arguments from the ith on.
func (c *call) argsFrom(i int) (args []place) {
	for ; i < len(c.Args); i++ {
		args = append(args, c.arg(i))
	}
	return args
}

// signature returns the callee's type, which is empty for a built-in function.
func (c *call) signature() *types.Signature {
	if function, ok := c.callee.(*types.Func); ok {
		return function.Signature()
	}
	return types.NewSignatureType(nil, nil, nil, nil, nil, false)
}

// is reports whether c calls one of the functions or methods of a package.
func (c *call) is(pkg string, names ...string) bool {
	return c.pkg() == pkg && slices.Contains(names, c.name())
}

// receiver returns x, if c calls the method x.M.
func (c *call) receiver() (place, bool) {
	selector, ok := ast.Unparen(c.Fun).(*ast.SelectorExpr)
	if !ok || c.signature().Recv() == nil {
		return place{}, false
	}
	return c.place().at(selector.X), true
}

// function returns the declaration that c stands in, or nil.
func (c *call) function() *ast.FuncDecl {
	decl, _ := c.around[1].(*ast.FuncDecl)
	return decl
}

// statement returns the innermost statement around c that is one of a list, and
// the node that has the list. They are nil outside a function.
func (c *call) statement() (stmt ast.Stmt, block ast.Node) {
	for i := len(c.around) - 1; i > 0; i-- {
		if stmt, ok := c.around[i].(ast.Stmt); ok && slices.Contains(statementsOf(c.around[i-1]), stmt) && statementsOf(stmt) == nil {
			return stmt, c.around[i-1]
		}
	}
	return nil, nil
}

func statementsOf(node ast.Node) []ast.Stmt {
	switch node := node.(type) {
	case *ast.BlockStmt:
		return node.List
	case *ast.CaseClause:
		return node.Body
	case *ast.CommClause:
		return node.Body
	}
	return nil
}

// isUnconditional reports whether c stands directly in the body of a declared function.
func (c *call) isUnconditional() bool {
	_, block := c.statement()
	return c.function() != nil && block == ast.Node(c.function().Body)
}

// precedesFailure reports whether the program goes from c straight to an exit
// with a status other than 0. Within an if or a case other calls may come
// between, as in fmt.Println("no input"); usage(); os.Exit(2).
func (c *call) precedesFailure() bool {
	stmt, block := c.statement()
	list := statementsOf(block)
	for _, next := range list[slices.Index(list, stmt)+1:] {
		if status := c.exitStatus(next); status != nil {
			return constant.Sign(status) != 0
		}
		if _, isCall := next.(*ast.ExprStmt); !isCall || c.isUnconditional() {
			break
		}
	}
	return false
}

// exitStatus returns the constant in os.Exit(1), or in the "return 1" of a main
// package's func run() int. For another statement beside c it is nil.
func (c *call) exitStatus(stmt ast.Stmt) constant.Value {
	var status ast.Expr
	switch stmt := stmt.(type) {
	case *ast.ExprStmt:
		if exit := c.place().at(stmt.X).asCall(); exit != nil && exit.is("os", "Exit") {
			status = exit.Args[0]
		}
	case *ast.ReturnStmt:
		if len(stmt.Results) == 1 && c.file.pkg.IsMain() {
			status = stmt.Results[0]
		}
	}
	if value := c.file.Info.Types[status].Value; value != nil && value.Kind() == constant.Int {
		return value
	}
	return nil
}
