package wire

import (
	"go/ast"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/tool/known"
)

// This file takes back what earlier releases of init wrote for flag libraries.
// They gave the library a translating writer, through which the program's own
// data went too.

var errOldOutput = errfmt.New("this writer also translates the program's data; init -w replaces it by a call of package cmdline")

// mendOutput takes the printer's writer out of a call that sets a library's output.
func (w *wiring) mendOutput(c *call) {
	switch {
	case c.is("flag", "SetOutput"), c.is(known.PflagPath, "SetOutput"), c.is(known.CobraPath, "SetErr", "SetOutput"):
		stmt, block := c.statement()
		w.mendWriter(c.arg(0), stmt, block)
	case c.is(known.KongPath, "Writers") && len(c.Args) == 2:
		w.mendWriter(c.arg(1), nil, nil)
	}
}

// mendOutputFields is mendOutput for the fields and variables of kong and urfave/cli.
func (w *wiring) mendOutputFields(f *file) {
	mend := func(target, value ast.Expr, stmt ast.Stmt, block ast.Node) {
		if path := pathOf(expression{f, target}.object()); path == known.KongPath || known.IsUrfave(path) {
			w.mendWriter(expression{f, value}, stmt, block)
		}
	}
	for node := range ast.Preorder(f.Syntax) {
		if pair, ok := node.(*ast.KeyValueExpr); ok {
			mend(pair.Key, pair.Value, nil, nil)
		}
		for _, stmt := range statementsOf(node) {
			if assignment, ok := stmt.(*ast.AssignStmt); ok && len(assignment.Rhs) == 1 {
				mend(assignment.Lhs[0], assignment.Rhs[0], stmt, node)
			}
		}
	}
}

// oldWriter returns the writer that the expression at p translates for. It has
// no expression for locales.Stderr().
func (w *wiring) oldWriter(p expression) (inner expression, ok bool) {
	switch c := p.asCall(); {
	case c == nil:
	case c.is(w.home.path, "Stderr"):
		return expression{}, true
	case c.is(w.home.path, "UsageErrors"), c.is(printerPath, "Writer"):
		return c.arg(0), true
	}
	return expression{}, false
}

// mendWriter puts back the program's own writer at p, which is set by stmt if
// that is not nil. A statement that was added as a whole goes as a whole.
func (w *wiring) mendWriter(p expression, stmt ast.Stmt, block ast.Node) {
	inner, isOld := w.oldWriter(p)
	if !isOld || w.isInOldKongOption(p) || !w.claim(p) {
		return
	}
	w.note(p, errOldOutput)
	if list := statementsOf(block); stmt != nil && w.wasAdded(p, inner, list[slices.Index(list, stmt):]) {
		removeStatement(p.file, stmt)
	} else {
		w.restoreWriter(p)
	}
}

// restoreWriter puts the program's own writer in place of the old translating one at p.
func (w *wiring) restoreWriter(p expression) {
	f := p.file
	forgetNames(f, p.asCall().Fun)
	if inner, _ := w.oldWriter(p); inner.expr != nil {
		f.Replace(p.expr.Pos(), p.expr.End(), inner.take())
	} else {
		f.Replace(p.expr.Pos(), p.expr.End(), f.Import("os", "os")+".Stderr")
	}
}

func removeStatement(f *file, stmt ast.Stmt) {
	forgetNames(f, stmt)
	f.Replace(stmt.Pos(), f.EndOfLine(stmt.End())+1, "")
}

// wasAdded reports whether the first of some statements gives a library no other
// writer than it has anyway, just before its parser is run.
func (w *wiring) wasAdded(p, inner expression, statements []ast.Stmt) bool {
	const mostAdded = 3 // for urfave/cli v2
	stmt := statements[0]
	getter := inner.asCall()
	isDefault := inner.expr == nil || getter != nil && known.ParserOf(getter.pkg()) != nil ||
		p.asCall().name() == "UsageErrors" && inner.names("os", "Stdout")
	setsBoth := slices.ContainsFunc(w.callsTo(known.CobraPath, "SetOutput"), func(c *call) bool { return c.arg(0) == p })
	isAlone := p.file.EndOfLine(stmt.End()) == stmt.End()
	return isDefault && !setsBoth && isAlone && slices.ContainsFunc(w.calls, func(c *call) bool {
		running, _ := c.statement()
		isRun := strings.HasPrefix(c.name(), "Parse") || strings.HasPrefix(c.name(), "Execute") || strings.HasPrefix(c.name(), "Run")
		return isRun && slices.Contains(statements[1:min(len(statements), mostAdded+1)], running)
	})
}

// forgetNames lets the imports go that only node has used.
func forgetNames(f *file, node ast.Node) {
	for inner := range ast.Preorder(node) {
		if selector, ok := inner.(*ast.SelectorExpr); ok {
			f.Forget(selector)
		}
	}
}

// oldKongOption returns the kong.Writers(os.Stdout, locales.Stderr()) among the arguments of c, or nil.
func (w *wiring) oldKongOption(c *call) *call {
	for _, option := range w.callsTo(known.KongPath, "Writers") {
		inner, isOld := w.oldWriter(option.arg(len(option.Args) - 1))
		if isOld && inner.expr == nil && option.arg(0).names("os", "Stdout") && slices.Contains(option.around, ast.Node(c.CallExpr)) {
			return option
		}
	}
	return nil
}

func (w *wiring) isInOldKongOption(p expression) bool {
	return slices.ContainsFunc(w.callsTo(known.KongPath, "Parse", "New", "Must"), func(c *call) bool {
		old := w.oldKongOption(c)
		return old != nil && old.arg(1) == p
	})
}

// replacesOldKongOption puts option in the place of the old one of c, if it has one.
func (w *wiring) replacesOldKongOption(c *call, option string) bool {
	old := w.oldKongOption(c)
	if old != nil {
		w.note(old.expression(), errOldOutput)
		forgetNames(c.file, old.CallExpr)
		c.file.Replace(old.Pos(), old.End(), option)
	}
	return old != nil
}
