package flow

import (
	"cmp"
	"go/ast"
	"go/token"
	"slices"

	"github.com/errlingo/errlingo/internal/tool/flow/text"
)

// A localFlow follows one local variable through its function, up to one use.
// A nil value stands for code that is not reached.
type localFlow struct {
	*scanner
	variable      *variable
	declared, use token.Pos
	empty         *text.Value // the string or list with nothing in it
	isWhole       bool        // the values are all of the variable, not only what a loop or a callee appends
	found         *text.Value
	exits         []*text.Value // the values at the return statements so far
}

// maxWrites bounds the work for each use of a variable.
const maxWrites = 200

func (f *localFlow) valueAtUse() *text.Value {
	f.isWhole = true
	f.runFunction(f.variable.initial)
	return cmp.Or(f.found, text.Unknown())
}

// appendedByFunction returns what the function appends to its parameter.
func (f *localFlow) appendedByFunction() *text.Value {
	last := f.runFunction(f.empty)
	return cmp.Or(either(append(f.exits, last)...), text.Unknown())
}

func (f *localFlow) runFunction(initial *text.Value) *text.Value {
	var body *ast.BlockStmt
	switch function := f.variable.function.(type) {
	case *ast.FuncDecl:
		body = function.Body
	case *ast.FuncLit:
		body = function.Body
	}
	if body == nil || len(f.variable.writes) > maxWrites {
		return nil
	}
	return f.run(body, initial)
}

func holds(node ast.Node, pos token.Pos) bool { return node.Pos() <= pos && pos < node.End() }

// writesIn returns the writes within node.
func (f *localFlow) writesIn(node ast.Node) []write {
	at := func(pos token.Pos) int {
		i, _ := slices.BinarySearchFunc(f.variable.writes, pos, func(w write, pos token.Pos) int {
			return cmp.Compare(w.node.Pos(), pos)
		})
		return i
	}
	first := at(node.Pos())
	return f.variable.writes[first:max(first, at(node.End()))]
}

// run returns the value after node, given the value before it.
func (f *localFlow) run(node ast.Node, value *text.Value) *text.Value {
	if node == nil || value == nil || f.found != nil {
		return value
	}
	hasUse := holds(node, f.use)
	if _, returns := node.(*ast.ReturnStmt); returns && !hasUse {
		f.exits = append(f.exits, f.runSimple(node, value))
		return nil
	}
	if block, ok := node.(*ast.BlockStmt); ok {
		return f.runAll(block.List, value)
	}
	if !hasUse && len(f.writesIn(node)) == 0 {
		return value
	}
	if !hasUse && f.onlyAppends(node) && !f.testsEmptiness(node) {
		return f.runAppending(node, value)
	}
	return f.runCompound(node, value)
}

func (f *localFlow) onlyAppends(node ast.Node) bool {
	return !slices.ContainsFunc(f.writesIn(node), func(w write) bool { return !w.appends })
}

// testsEmptiness reports whether what node appends depends on the value before it.
func (f *localFlow) testsEmptiness(node ast.Node) bool {
	for inner := range ast.Preorder(node) {
		if branch, ok := inner.(*ast.IfStmt); ok && f.isWhole {
			if _, ok := f.emptinessTest(branch.Cond, f.variable); ok {
				return true
			}
		}
	}
	return false
}

// runAppending keeps what a statement appends apart from the value before it,
// which would otherwise be copied into each branch.
func (f *localFlow) runAppending(node ast.Node, value *text.Value) *text.Value {
	earlier := len(f.exits)
	appended := f.runCompound(node, f.empty)
	for i, exit := range f.exits[earlier:] {
		f.exits[earlier+i] = text.Concat(value, exit)
	}
	if appended == nil {
		return nil
	}
	return text.Concat(value, appended)
}

func (f *localFlow) runCompound(node ast.Node, value *text.Value) *text.Value {
	switch node := node.(type) {
	case *ast.LabeledStmt:
		return f.run(node.Stmt, value)
	case *ast.IfStmt:
		return f.runIf(node, f.run(node.Cond, f.run(node.Init, value)))
	case *ast.SwitchStmt:
		return f.runClauses(node.Body, f.run(node.Tag, f.run(node.Init, value)))
	case *ast.TypeSwitchStmt:
		return f.runClauses(node.Body, f.run(node.Assign, f.run(node.Init, value)))
	case *ast.SelectStmt:
		return f.runClauses(node.Body, value)
	case *ast.ForStmt:
		return f.runLoop(node, node.Body, value)
	case *ast.RangeStmt:
		return f.runLoop(node, node.Body, value)
	}
	return f.runSimple(node, value)
}

// runIf runs each branch with the values that can get there. So a separator
// stands between two texts, and never alone:
//
//	if s != "" {
//		s += " and "
//	}
//	s += "all tags"
func (f *localFlow) runIf(node *ast.IfStmt, value *text.Value) *text.Value {
	inBody, inElse := value, value
	if holdsIfEmpty, ok := f.emptinessTest(node.Cond, f.variable); ok && f.isWhole && value != nil {
		if inElse, inBody = value.SplitByEmptiness(); holdsIfEmpty {
			inBody, inElse = inElse, inBody
		}
		if holds(node, f.use) { // a branch that no value gets to still has its messages
			inBody, inElse = cmp.Or(inBody, value), cmp.Or(inElse, value)
		}
	}
	return either(f.run(node.Body, inBody), f.run(node.Else, inElse))
}

func (f *localFlow) runAll(statements []ast.Stmt, value *text.Value) *text.Value {
	// Nothing before the declaration matters.
	first, _ := slices.BinarySearchFunc(statements, f.declared, func(s ast.Stmt, pos token.Pos) int {
		return cmp.Compare(s.End(), pos)
	})
	for _, statement := range statements[first:] {
		if value = f.run(statement, value); value == nil || f.found != nil {
			break
		}
	}
	return value
}

func (f *localFlow) runSimple(node ast.Node, value *text.Value) *text.Value {
	if holds(node, f.use) {
		if f.found = value; f.isUsedLater(node) {
			f.found = text.Unknown()
		}
		return value
	}
	for _, w := range f.writesIn(node) {
		if w.appends {
			value = text.Concat(value, f.valueOf(w))
		} else {
			value = f.valueOf(w)
		}
	}
	return value
}

// isUsedLater reports whether the use is in a closure that may see later writes.
func (f *localFlow) isUsedLater(node ast.Node) bool {
	if writes := f.variable.writes; writes[len(writes)-1].node.Pos() < node.End() {
		return false
	}
	for inner := range ast.Preorder(node) {
		if _, isClosure := inner.(*ast.FuncLit); isClosure && holds(inner, f.use) {
			return true
		}
	}
	return false
}

func (f *localFlow) runClauses(body *ast.BlockStmt, value *text.Value) *text.Value {
	var results []*text.Value
	unmatched := value
	for _, clause := range body.List {
		switch clause := clause.(type) {
		case *ast.CaseClause:
			if clause.List == nil {
				unmatched = nil
			}
			results = append(results, f.runAll(clause.Body, value))
		case *ast.CommClause:
			results = append(results, f.runAll(clause.Body, f.run(clause.Comm, value)))
		}
	}
	return either(append(results, unmatched)...)
}

// runLoop runs the body of a loop once, to learn what it appends or assigns.
func (f *localFlow) runLoop(loop ast.Node, body *ast.BlockStmt, value *text.Value) *text.Value {
	if len(f.writesIn(loop)) > 0 && !holds(body, f.declared) {
		round := &localFlow{scanner: f.scanner, variable: f.variable, declared: f.declared, empty: f.empty}
		switch {
		case holds(loop, f.use), len(f.writesIn(loop)) > len(f.writesIn(body)):
			value = text.Unknown()
		case f.onlyAppends(loop):
			value = text.Concat(value, text.Repeated(cmp.Or(round.run(body, f.empty), f.empty)))
		default:
			value = either(value, round.run(body, text.Unknown()))
		}
	}
	if holds(body, f.use) {
		f.run(body, value)
	} else if holds(loop, f.use) {
		f.found = value
	}
	return value
}

// either returns the choice of the values that are reached.
func either(values ...*text.Value) *text.Value {
	if values = slices.DeleteFunc(values, func(v *text.Value) bool { return v == nil }); len(values) == 0 {
		return nil
	}
	return text.Choice(values...)
}
