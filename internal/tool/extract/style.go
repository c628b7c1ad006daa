package extract

import (
	"go/ast"
	"go/types"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/tool/extract/text"
)

// styled returns the text that c gives if it only adds colour to its
// arguments, as style.Render("no such file") and red("Error:") do, or else nil.
// Any function of another module may, if it takes nothing but text.
func (s *scanner) styled(c *ast.CallExpr) *text.Value {
	sig := signatureOf(s.info.TypeOf(c.Fun))
	if !s.prints || sig == nil || !isString(s.info.TypeOf(c)) || len(c.Args) == 0 || !hasAllArgs(c, sig) || s.isOwnOrStandard(c.Fun) {
		return nil
	}
	var v *text.Value
	switch params := sig.Params(); {
	case takesList(sig) && (params.Len() == 1 || params.Len() == 2 && isString(params.At(0).Type())):
		v = printedBy("Sprint", s.arguments(c, sig))
	case params.Len() == 1 && len(c.Args) == 1 && isString(s.info.TypeOf(c.Args[0])):
		v = s.value(c.Args[0])
	default:
		return nil
	}
	if label, ok := s.constantString(c.Args[0]); ok && len(c.Args) == 1 && strings.HasSuffix(strings.TrimSpace(label), ":") {
		return text.Label(label)
	}
	return text.Choice(v, s.resultAt(c, 0)).IfProse()
}

// isOwnOrStandard reports whether e names a function of this module or of the standard library.
func (s *scanner) isOwnOrStandard(e ast.Expr) bool {
	f, ok := s.object(e).(*types.Func)
	if !ok || f.Pkg() == nil {
		return ok
	}
	pkg := s.program.Lookup(f.Pkg().Path())
	return pkg == nil || pkg.Module == nil || pkg.IsMain()
}

// withColors returns the ways that p is printed, once the arguments that are
// colour codes are part of its text: "%sDone:%s saved" of green and reset.
func (r *resolver) withColors(p piece) []text.Format {
	if !p.IsInOrder() {
		return []text.Format{p.Format}
	}
	on, off := p.Format, p.Format
	for arg, v := range slices.Backward(p.Args) {
		if v.Class == text.String && r.contentOf(p.step, v).isColor() {
			on, off = on.Fill(arg, text.PlainFormat(text.Color)), off.Fill(arg, text.PlainFormat(""))
		}
	}
	if len(on.Args) == len(p.Args) {
		return []text.Format{p.Format}
	}
	on.IsGeneral, off.IsGeneral = p.IsGeneral, p.IsGeneral
	return []text.Format{on, off}
}

// isColor reports whether the constants of c are colour codes, or empty where colour is off.
func (c *content) isColor() bool { return text.IsColor(strings.Join(c.constants(), "")) }
