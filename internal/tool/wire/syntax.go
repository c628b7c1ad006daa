package wire

import (
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/types/typeutil"

	"github.com/errlingo/errlingo/internal/tool/flow/text"
	"github.com/errlingo/errlingo/internal/tool/known"
)

// An expression is an ast.Expr with its file.
type expression struct {
	file *file
	expr ast.Expr
}

// at returns another expression in the same file.
func (p expression) at(expr ast.Expr) expression { return expression{p.file, ast.Unparen(expr)} }

func (p expression) text() string { return p.file.Text(p.expr) }

// take returns the text with its edits, for a caller that replaces it.
func (p expression) take() string { return p.file.Take(p.expr.Pos(), p.expr.End()) }

// typ returns the expression's type, which is invalid if the checker found none.
func (p expression) typ() types.Type {
	if t := p.file.Info.TypeOf(p.expr); t != nil {
		return t
	}
	return types.Typ[types.Invalid]
}

// object returns what the expression names, as in x or pkg.X, or nil.
func (p expression) object() types.Object {
	switch expr := p.expr.(type) {
	case *ast.Ident:
		return p.file.Info.ObjectOf(expr)
	case *ast.SelectorExpr:
		return p.file.Info.ObjectOf(expr.Sel)
	}
	return nil
}

// names reports whether the expression is the variable pkg.name.
func (p expression) names(pkg, name string) bool {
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
func (p expression) constantText() (string, bool) {
	value := p.file.Info.Types[p.expr].Value
	if value == nil || value.Kind() != constant.String {
		return "", false
	}
	return constant.StringVal(value), true
}

// hasWords reports whether the expression is a constant with words beside its verbs.
func (p expression) hasWords() bool {
	constant, _ := p.constantText()
	return text.NewFormat(constant, text.Unknown()).NumWords() > 0 || text.PlainFormat(constant).NumWords() > 0 && !strings.Contains(constant, "%")
}

// isPlainString reports whether another string can stand in for the expression.
func (p expression) isPlainString() bool {
	_, isBasic := types.Unalias(p.typ()).(*types.Basic)
	return isBasic && p.isString()
}

func (p expression) isString() bool {
	basic, ok := p.typ().Underlying().(*types.Basic)
	return ok && basic.Info()&types.IsString != 0
}

var errorType = types.Universe.Lookup("error").Type()

func (p expression) isError() bool {
	t := p.typ()
	return t != types.Typ[types.Invalid] && !p.file.Info.Types[p.expr].IsNil() && types.AssignableTo(t, errorType)
}

// textOfError returns err, if the expression is err.Error().
func (p expression) textOfError() (expression, bool) {
	c := p.asCall()
	if c == nil || c.name() != "Error" || len(c.Args) > 0 {
		return expression{}, false
	}
	err, ok := c.receiver()
	return err, ok && err.isError()
}

// terms returns the parts of a sum of strings, as in "x: " + err.Error(), or else
// the expression itself. A constant is one part.
func (p expression) terms() []expression {
	sum, ok := p.expr.(*ast.BinaryExpr)
	if _, isConstant := p.constantText(); !ok || isConstant || sum.Op != token.ADD || !p.isString() {
		return []expression{p}
	}
	return append(p.at(sum.X).terms(), p.at(sum.Y).terms()...)
}

func (p expression) hasMethod(name string) bool {
	method, _, _ := types.LookupFieldOrMethod(p.typ(), true, nil, name)
	_, ok := method.(*types.Func)
	return ok
}

// A call is a call of a function, a method, or a variable that holds one.
type call struct {
	*ast.CallExpr
	file   *file
	callee types.Object
	around []ast.Node // from the file inwards; nil unless it is among wiring.calls
}

// asCall returns the expression as a call, or nil.
func (p expression) asCall() *call {
	expr, ok := p.expr.(*ast.CallExpr)
	if !ok {
		return nil
	}
	if callee := typeutil.Callee(p.file.Info, expr); callee != nil {
		return &call{CallExpr: expr, file: p.file, callee: callee}
	}
	return nil
}

func (c *call) expression() expression { return expression{c.file, c.CallExpr} }
func (c *call) name() string           { return c.callee.Name() }
func (c *call) pkg() string            { return pathOf(c.callee) }
func (c *call) arg(i int) expression   { return c.expression().at(c.Args[i]) }

// argsFrom returns the arguments from the ith on.
func (c *call) argsFrom(i int) (args []expression) {
	for ; i < len(c.Args); i++ {
		args = append(args, c.arg(i))
	}
	return args
}

// signature returns the callee's type, which is empty for a built-in function.
func (c *call) signature() *types.Signature {
	if signature, ok := c.callee.Type().Underlying().(*types.Signature); ok {
		return signature
	}
	return types.NewSignatureType(nil, nil, nil, nil, nil, false)
}

// is reports whether c calls one of the functions or methods of a package.
func (c *call) is(pkg string, names ...string) bool {
	return c.pkg() == pkg && slices.Contains(names, c.name())
}

// receiver returns x, if c calls the method x.M.
func (c *call) receiver() (expression, bool) {
	selector, ok := ast.Unparen(c.Fun).(*ast.SelectorExpr)
	if !ok || c.signature().Recv() == nil {
		return expression{}, false
	}
	return c.expression().at(selector.X), true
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

// isStatement reports whether nothing uses the results of c.
func (c *call) isStatement() bool {
	_, ok := c.around[len(c.around)-1].(*ast.ExprStmt)
	return ok || c.isDeferred()
}

// isDeferred reports whether c runs later than its arguments are evaluated.
func (c *call) isDeferred() bool {
	switch c.around[len(c.around)-1].(type) {
	case *ast.DeferStmt, *ast.GoStmt:
		return true
	}
	return false
}

// takesAnyError reports whether any error may be the ith argument of c.
func (c *call) takesAnyError(i int) bool {
	params := c.signature().Params()
	if params.Len() == 0 {
		return false
	}
	t := params.At(min(i, params.Len()-1)).Type()
	if list, ok := t.(*types.Slice); ok && c.signature().Variadic() {
		t = list.Elem()
	}
	return types.AssignableTo(errorType, t)
}

// A span is the source from one node to another.
type span struct{ first, last ast.Node }

func (s span) Pos() token.Pos { return s.first.Pos() }
func (s span) End() token.Pos { return s.last.End() }

// isLiteral reports whether the expression is a string in quotes.
func (p expression) isLiteral() bool {
	literal, ok := p.expr.(*ast.BasicLit)
	return ok && literal.Kind == token.STRING
}

// plainTerms is terms for a sum of plain strings. A sum of another type may have
// a String method, so it is one part.
func (p expression) plainTerms() []expression {
	if !p.isPlainString() {
		return []expression{p}
	}
	return p.terms()
}

// converted returns x, if the expression is []byte(x).
func (p expression) converted() (expression, bool) {
	c, ok := p.expr.(*ast.CallExpr)
	if !ok || len(c.Args) != 1 || !p.file.Info.Types[c.Fun].IsType() || p.typ().String() != "[]byte" {
		return expression{}, false
	}
	return p.at(c.Args[0]), true
}

// isFromPrinter reports whether a printer has made the value, or the error whose text it is.
func (p expression) isFromPrinter() bool {
	if err, ok := p.textOfError(); ok {
		return err.isFromPrinter()
	}
	c := p.asCall()
	return c != nil && (c.pkg() == printerPath || c.pkg() == known.CmdlinePath && c.name() == "Text")
}
