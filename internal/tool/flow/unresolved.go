package flow

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/known"
	"github.com/errlingo/errlingo/internal/tool/scope"
)

// unresolvedCalls holds the calls with a constant string whose function is
// unknown on every platform so far. A call that some platform knows is nil.
type unresolvedCalls map[token.Pos]*unresolvedCall

type unresolvedCall struct {
	Site
	function      string
	isLikeMessage bool
}

// noteResolution records whether a call that may hold a message could be understood.
func (s *scanner) noteResolution(c *ast.CallExpr, stack []ast.Node) {
	isText := func(arg ast.Expr) bool {
		literal, ok := arg.(*ast.BasicLit)
		_, isConstant := s.constantString(arg)
		return isConstant || ok && literal.Kind == token.STRING
	}
	if !slices.ContainsFunc(c.Args, isText) {
		return
	}
	if t := s.info.TypeOf(c.Fun); t != nil && t != types.Typ[types.Invalid] || qualifier(c.Fun) == "C" {
		s.unresolved[c.Lparen] = nil
		return
	}
	if _, seen := s.unresolved[c.Lparen]; seen {
		return
	}
	if at, ok := s.site(c, stack); ok {
		name := calleeIdent(c.Fun)
		isLikeMessage := name != nil && known.MayTakeMessage(qualifier(c.Fun), name.Name)
		s.unresolved[c.Lparen] = &unresolvedCall{at, s.written(c.Fun), isLikeMessage}
	}
}

// report makes faults of what may hide a message from u, and warnings of the
// other missing imports.
func (calls unresolvedCalls) report(u *unit, missing []*catfile.Problem) {
	hidesText := false
	for _, c := range calls {
		if c == nil {
			continue
		}
		if hidesText = true; c.isLikeMessage && missing == nil {
			u.faults = append(u.faults, c.Problem(errfmt.Errorf("%s is undefined, so its message cannot be extracted", c.function)))
		}
	}
	if hidesText && u.Role != scope.Helper {
		u.faults = append(u.faults, missing...)
	} else {
		u.warnings = append(u.warnings, missing...)
	}
}
