package flow

import (
	"go/ast"
	"go/constant"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/tool/known"
)

// Surroundings are what the code around a call says about its purpose. They are
// recorded for the program's own calls, if prints are looked for.
type Surroundings struct {
	Call   *ast.CallExpr // nil unless the syntax is kept
	Output *Output       // nil unless the call prints by itself

	// Callee has the names that lead to the function: log, Error and Msg in log.Error().Msg(s).
	Callee []string
	// Functions has the names of those around the call. A function literal is named
	// for what it is given to, as in flag.Usage = func() {...}.
	Functions []string
	// Conditions has the names in the conditions that the call depends on.
	Conditions []string

	PrecedesFailure bool // the program goes straight on to exit with a status other than 0
	PrecedesInput   bool // the function goes on to read an answer
	FollowsError    bool // an earlier statement of the same branch prints an error
}

func (s *scanner) surroundings(c *ast.CallExpr, stack []ast.Node) *Surroundings {
	around := &Surroundings{Callee: namesOfCallee(c.Fun)}
	if s.keepsSyntax {
		around.Call = c
	}
	for i, node := range stack {
		switch node := node.(type) {
		case *ast.FuncDecl:
			around.Functions = append(around.Functions, node.Name.Name)
		case *ast.FuncLit:
			if name := receiverOf(stack[i-1]); name != nil {
				around.Functions = append(around.Functions, name.Name)
			}
		case *ast.IfStmt:
			if holds(node.Body, c.Pos()) {
				around.Conditions = append(around.Conditions, namesOfCallee(node.Cond)...)
			}
		}
	}
	before, after, isBranch := neighbours(stack)
	around.PrecedesFailure = s.startsWithFailure(after, isBranch)
	around.PrecedesInput = slices.ContainsFunc(after[:min(len(after), 4)], readsInput)
	around.FollowsError = isBranch && slices.ContainsFunc(before, s.printsError)
	return around
}

// namesOfCallee returns the names in a chain such as a.b().c, without those of any arguments.
func namesOfCallee(e ast.Expr) []string {
	switch e := ast.Unparen(e).(type) {
	case *ast.Ident:
		return []string{e.Name}
	case *ast.StarExpr:
		return namesOfCallee(e.X)
	case *ast.CallExpr:
		return namesOfCallee(e.Fun)
	case *ast.SelectorExpr:
		return append(namesOfCallee(e.X), e.Sel.Name)
	}
	return nil
}

// receiverOf returns the name of what node gives its value to, or nil.
func receiverOf(node ast.Node) *ast.Ident {
	switch node := node.(type) {
	case *ast.AssignStmt:
		return calleeIdent(node.Lhs[0])
	case *ast.ValueSpec:
		return node.Names[0]
	case *ast.KeyValueExpr:
		return calleeIdent(node.Key)
	case *ast.CallExpr:
		return calleeIdent(node.Fun)
	}
	return nil
}

// neighbours returns the statements before and after the innermost one of stack,
// and whether they are a branch of an if or a switch.
func neighbours(stack []ast.Node) (before, after []ast.Stmt, isBranch bool) {
	for i := len(stack) - 2; i > 0; i-- {
		var list []ast.Stmt
		switch block := stack[i].(type) {
		case *ast.BlockStmt:
			list = block.List
			_, isBranch = stack[i-1].(*ast.IfStmt)
		case *ast.CaseClause:
			list, isBranch = block.Body, true
		case *ast.CommClause:
			list, isBranch = block.Body, true
		}
		if at := slices.IndexFunc(list, func(stmt ast.Stmt) bool { return stmt == stack[i+1] }); at >= 0 {
			return list[:at], list[at+1:], isBranch
		}
	}
	return nil, nil, false
}

// startsWithFailure reports whether statements exit with a status other than 0.
// In a branch, calls may come first, as in: fmt.Println("no input"); usage(); os.Exit(2).
func (s *scanner) startsWithFailure(statements []ast.Stmt, isBranch bool) bool {
	for _, stmt := range statements {
		if status, ok := s.exitStatus(stmt); ok {
			return status != 0
		}
		if _, isCall := stmt.(*ast.ExprStmt); !isCall || !isBranch {
			break
		}
	}
	return false
}

// exitStatus returns the constant in os.Exit(1), or in the "return 1" of a command's func run() int.
func (s *scanner) exitStatus(stmt ast.Stmt) (status int, ok bool) {
	if c := callOf(stmt); c != nil && s.object(c.Fun) != nil && s.key(s.object(c.Fun)) == "os.Exit" && len(c.Args) == 1 {
		return s.constantInt(c.Args[0])
	}
	if r, ok := stmt.(*ast.ReturnStmt); ok && len(r.Results) == 1 && s.unit.isCommand {
		if value := s.info.Types[r.Results[0]].Value; value != nil && value.Kind() == constant.Int {
			return constant.Sign(value), true
		}
	}
	return 0, false
}

func callOf(stmt ast.Stmt) *ast.CallExpr {
	if e, ok := stmt.(*ast.ExprStmt); ok {
		c, _ := e.X.(*ast.CallExpr)
		return c
	}
	return nil
}

func readsInput(stmt ast.Stmt) bool {
	for node := range ast.Preorder(stmt) {
		if c, ok := node.(*ast.CallExpr); ok && calleeIdent(c.Fun) != nil && known.NamesInput(calleeIdent(c.Fun).Name) {
			return true
		}
	}
	return false
}

// printsError reports whether stmt is like fmt.Println(err).
func (s *scanner) printsError(stmt ast.Stmt) bool {
	c := callOf(stmt)
	if c == nil || calleeIdent(c.Fun) == nil || !strings.Contains(strings.ToLower(calleeIdent(c.Fun).Name), "print") {
		return false
	}
	for node := range ast.Preorder(c) {
		if e, ok := node.(ast.Expr); ok && e != c && isError(s.info.TypeOf(e)) {
			return true
		}
	}
	return false
}
