package rewrite

import (
	"bytes"
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"github.com/errlingo/errlingo/internal/tool/load"
)

// fixImports removes the imports that only the moved calls used, and adds
// spec, unless that is empty.
func (f *file) fixImports(spec string) {
	for _, decl := range f.Syntax.Decls {
		decl, ok := decl.(*ast.GenDecl)
		if !ok || decl.Tok != token.IMPORT {
			continue
		}
		var kept, unused []*ast.ImportSpec
		for _, s := range decl.Specs {
			if s := s.(*ast.ImportSpec); f.isUnused(s) {
				unused = append(unused, s)
			} else {
				kept = append(kept, s)
			}
		}
		if !slices.ContainsFunc(slices.Concat(kept, unused), isMovedFrom) {
			continue
		}
		f.fixDecl(decl, kept, unused, spec)
		spec = ""
	}
}

func isMovedFrom(spec *ast.ImportSpec) bool {
	path := load.ImportPath(spec)
	return (path == "fmt" || path == "errors") && load.ImportName(spec) != "_"
}

func (f *file) fixDecl(decl *ast.GenDecl, kept, unused []*ast.ImportSpec, spec string) {
	switch {
	case spec != "" && kept == nil:
		f.replace(unused[0].Pos(), unused[0].End(), spec)
		unused = unused[1:]
	case kept == nil && !f.hasComments(decl):
		f.remove(decl)
		return
	case kept == nil && !decl.Lparen.IsValid():
		f.replace(decl.Pos(), decl.End(), "")
		return
	case spec != "":
		f.addImport(decl, kept[len(kept)-1], spec)
	}
	for _, s := range unused {
		f.remove(s)
	}
}

// addImport adds spec after last, in a new group if last is of the standard library.
func (f *file) addImport(decl *ast.GenDecl, last *ast.ImportSpec, spec string) {
	end, separator := last.End(), "\n\t"
	if last.Comment != nil {
		end = last.Comment.End()
	}
	if load.IsStandard(load.ImportPath(last)) {
		separator = "\n\n\t"
	}
	if !decl.Lparen.IsValid() {
		f.replace(last.Pos(), last.Pos(), "(\n\t")
		spec += "\n)"
	}
	f.replace(end, end, separator+spec)
}

func (f *file) hasComments(node ast.Node) bool {
	return slices.ContainsFunc(f.Syntax.Comments, func(c *ast.CommentGroup) bool {
		return node.Pos() < c.Pos() && c.Pos() < node.End()
	})
}

// remove deletes node with its semicolon, and its line if nothing else is on it.
func (f *file) remove(node ast.Node) {
	const blanks = " \t\r"
	start, end := f.lines.Offset(node.Pos()), f.lines.Offset(node.End())
	before, after := bytes.TrimRight(f.Source[:start], blanks), bytes.TrimLeft(f.Source[end:], blanks)
	if rest, ok := bytes.CutPrefix(after, []byte(";")); ok {
		after = bytes.TrimLeft(rest, blanks)
		end = len(f.Source) - len(rest)
	}
	if bytes.HasSuffix(before, lf) && bytes.HasPrefix(after, lf) {
		start, end = len(before), len(f.Source)-len(after)+len(lf)
	}
	f.edits = append(f.edits, edit{start: start, end: end})
}

// isUnused reports whether spec imports fmt or errors for moved calls alone.
func (f *file) isUnused(spec *ast.ImportSpec) bool {
	if !isMovedFrom(spec) {
		return false
	}
	name, used := load.ImportName(spec), false
	var visit func(ast.Node) bool
	visit = func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.ImportSpec:
			return false
		case *ast.SelectorExpr:
			// Go by the name too: the checker may skip code that has type errors.
			if x, ok := node.X.(*ast.Ident); ok && x.Name == name && !f.moved[x] {
				_, isImport := f.info.Uses[x].(*types.PkgName)
				used = used || isImport || f.info.Uses[x] == nil
			}
			ast.Inspect(node.X, visit)
			return false
		case *ast.Ident:
			if object := f.info.Uses[node]; name == "." && object != nil && object.Pkg() != nil && !f.moved[node] {
				used = used || object.Pkg().Path() == load.ImportPath(spec)
			}
		}
		return !used
	}
	ast.Inspect(f.Syntax, visit)
	return !used
}
