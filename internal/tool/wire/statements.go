package wire

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strconv"
	"strings"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/tool/gosyntax"
)

func isFunction(decl *ast.FuncDecl, name string) bool {
	return decl != nil && decl.Recv == nil && decl.Body != nil && decl.Name.Name == name
}

// insertFirst adds a statement at the start of a function's body.
func insertFirst(f *file, body *ast.BlockStmt, stmt string) {
	if f.Line(body.Lbrace) == f.Line(body.Rbrace) {
		stmt += "\n"
	}
	f.Insert(f.EndOfLine(body.Lbrace+1), "\n\t"+stmt)
}

// prepare puts statements before the one that has the call c, which runs the
// parser or command at subject. In them, $ stands for the subject. One that has
// no name gets one: newRoot().Execute() becomes cmd := newRoot(), ..., cmd.Execute().
func (w *wiring) prepare(c *call, subject expression, name string, statements func() []string) {
	stmt, _ := c.statement()
	canRefer := stmt != nil && isNamed(subject, stmt)
	if !canRefer && (stmt == nil || !runsFirst(c, subject, stmt)) {
		w.note(c.expression(), errfmt.Errorf("cannot add a statement here; put this call in a statement of its own, and run init again"))
		return
	}
	if !w.claim(c.expression().at(c.Fun)) { // the call's result may get an edit of its own
		return
	}
	f := c.file
	newLine := "\n" + f.Indent(stmt.Pos())
	added := strings.Join(statements(), newLine) + newLine
	if canRefer {
		if subject.expr != nil {
			added = strings.ReplaceAll(added, "$", subject.text())
		}
		f.Insert(stmt.Pos(), added)
		return
	}
	name = freeName(c, name)
	whole := withParentheses(c, subject)
	value := subject.take()
	f.Replace(whole.Pos(), whole.End(), name)
	f.Insert(stmt.Pos(), name+" := "+value+newLine+strings.ReplaceAll(added, "$", name))
}

// isNamed reports whether subject is a variable or field that is declared before stmt.
func isNamed(subject expression, stmt ast.Stmt) bool {
	switch expr := subject.expr.(type) {
	case nil: // the library's own
		return true
	case *ast.SelectorExpr:
		return isNamed(subject.at(expr.X), stmt)
	case *ast.Ident:
		v, ok := subject.object().(*types.Var)
		return !ok || gosyntax.IsPackageVar(v) || v.Pos() < stmt.Pos()
	}
	return false
}

// runsFirst reports whether subject is evaluated once whenever stmt is, and
// before any other call, so that it can move out of it.
func runsFirst(c *call, subject expression, stmt ast.Stmt) bool {
	for _, node := range c.around[slices.Index(c.around, ast.Node(stmt)):] {
		switch node := node.(type) {
		case *ast.ForStmt, *ast.LabeledStmt, *ast.CaseClause, *ast.CommClause:
			return false
		case *ast.IfStmt:
			if node != stmt || node.Init != nil && node.Init.End() < subject.expr.Pos() {
				return false
			}
		case *ast.BinaryExpr:
			if node.Op == token.LAND || node.Op == token.LOR {
				return false
			}
		}
	}
	for node := range ast.Preorder(stmt) {
		if earlier, ok := node.(*ast.CallExpr); ok && earlier.End() <= subject.expr.Pos() {
			return false
		}
	}
	return true
}

// withParentheses returns the subject of c as it is written, as in (&App{}).
func withParentheses(c *call, subject expression) ast.Expr {
	if selector, ok := c.Fun.(*ast.SelectorExpr); ok && ast.Unparen(selector.X) == subject.expr {
		return selector.X
	}
	return subject.expr
}

// freeName returns name, with a number if the declaration around c uses it.
func freeName(c *call, name string) string {
	used := map[string]bool{}
	for node := range ast.Preorder(c.around[1]) {
		if ident, ok := node.(*ast.Ident); ok {
			used[ident.Name] = true
		}
	}
	free := name
	for n := 2; used[free] || c.file.given[free]; n++ {
		free = name + strconv.Itoa(n)
	}
	c.file.given[free] = true
	return free
}
