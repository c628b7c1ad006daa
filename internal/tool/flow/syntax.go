package flow

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"github.com/errlingo/errlingo/internal/tool/load"
)

// With Options.KeepsSyntax, the program's own files stay in memory, and the
// Graph answers questions about any of their expressions.

// A File is one of the program's own, with the types of the first system that builds it.
type File struct {
	*load.File
	Package *load.Package
	Info    *types.Info

	scanner *scanner
}

// keep adds the files that s has scanned to those of its unit, unless they are there.
func (s *scanner) keep() {
	for _, source := range s.sources {
		if !slices.ContainsFunc(s.unit.files, func(f *File) bool { return f.File == source.File }) {
			s.unit.files = append(s.unit.files, &File{source.File, s.unit.Package, s.info, s})
		}
	}
}

// scannerAt returns the scanner of the kept file that has pos.
func (g *Graph) scannerAt(pos token.Pos) *scanner {
	i := slices.IndexFunc(g.Files, func(f *File) bool { return f.Syntax.FileStart <= pos && pos <= f.Syntax.FileEnd })
	return g.Files[i].scanner
}

// ContentOfExpr returns what e may be when it is printed.
func (g *Graph) ContentOfExpr(e ast.Expr) *Content {
	s := g.scannerAt(e.Pos())
	return g.ContentOf(&Step{Site: Site{Unit: s.unit}}, s.operand(e))
}

// StreamsOfExpr returns all that the writer e may lead to.
func (g *Graph) StreamsOfExpr(e ast.Expr) Streams { return g.StreamsOf(g.scannerAt(e.Pos()).value(e)) }

// IsPassedIn reports whether the text of e is made of a parameter, so that a caller gives it.
func (g *Graph) IsPassedIn(e ast.Expr) bool {
	v := g.scannerAt(e.Pos()).operand(e)
	return len(v.TextParams())+len(v.FormatParams())+len(v.WordingParams()) > 0
}

// IsConstantFormat reports whether e is made of constants and of a format that
// callers give, as "warning: " + format is, so that it can be looked up as it is.
func (g *Graph) IsConstantFormat(e ast.Expr) bool {
	v := g.scannerAt(e.Pos()).value(e)
	if params := v.TextParams(); len(params) > 0 {
		v = v.WithoutParam(params[len(params)-1])
	}
	_, isComplete := v.Constants()
	return isComplete
}

// AssignedTo returns the expressions that give a local variable its text, or nil
// if name is no such variable, or gets text in another way too.
func (g *Graph) AssignedTo(name *ast.Ident) (values []ast.Expr) {
	s := g.scannerAt(name.Pos())
	object, _ := s.object(name).(*types.Var)
	v := s.variables[object]
	if v == nil || v.escapes || v.function == nil {
		return nil
	}
	for _, w := range v.writes {
		if w.expr != nil {
			values = append(values, w.expr)
		}
	}
	return values
}

// IsStyle reports whether c does no more than colour its arguments.
func (g *Graph) IsStyle(c *ast.CallExpr) bool { return g.scannerAt(c.Pos()).isStyle(c) }
