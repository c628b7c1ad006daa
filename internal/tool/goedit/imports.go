package goedit

import (
	"bytes"
	"go/ast"
	"go/token"
	"go/types"
	"path"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/tool/load"
)

// Forget records that the edits remove a name of another package, such as
// fmt.Errorf. The import goes with its last use.
func (f *File) Forget(name ast.Expr) {
	name = ast.Unparen(name)
	if selector, ok := name.(*ast.SelectorExpr); ok {
		name = selector.X
	}
	if ident, ok := name.(*ast.Ident); ok {
		f.forgotten[ident] = true
	}
}

// fixImports removes the imports that are no longer used, and adds the new ones.
func (f *File) fixImports() {
	var decls []*ast.GenDecl
	for _, decl := range f.Syntax.Decls {
		if decl, ok := decl.(*ast.GenDecl); ok && decl.Tok == token.IMPORT && len(decl.Specs) > 0 {
			decls = append(decls, decl)
		}
	}
	added := slices.DeleteFunc(slices.Clone(f.imports), func(i imported) bool { return i.spec == "" })
	slices.SortFunc(added, func(a, b imported) int { return strings.Compare(a.path, b.path) })
	host := f.hostOfImports(decls)
	if host == nil && len(added) > 0 {
		f.Insert(f.EndOfLine(f.Syntax.Name.End()), "\n\nimport "+specList(added))
	}
	for _, decl := range decls {
		if decl == host {
			f.fixDecl(decl, added)
		} else {
			f.fixDecl(decl, nil)
		}
	}
}

// hostOfImports returns the declaration that new imports join: the first that
// the edits take a use from, or else the last that is not cgo's.
func (f *File) hostOfImports(decls []*ast.GenDecl) (host *ast.GenDecl) {
	for _, decl := range decls {
		specs := specsOf(decl)
		if slices.ContainsFunc(specs, f.losesUse) {
			return decl
		}
		if load.ImportPath(specs[0]) != "C" {
			host = decl
		}
	}
	return host
}

func specsOf(decl *ast.GenDecl) (specs []*ast.ImportSpec) {
	for _, spec := range decl.Specs {
		specs = append(specs, spec.(*ast.ImportSpec))
	}
	return specs
}

// losesUse reports whether the edits remove a use of spec.
func (f *File) losesUse(spec *ast.ImportSpec) bool {
	for ident := range f.forgotten {
		object := f.Info.Uses[ident]
		isDotImported := f.nameOf(spec) == "." && object != nil && object.Pkg() != nil && object.Pkg().Path() == load.ImportPath(spec)
		if isDotImported || ident.Name == f.nameOf(spec) {
			return true
		}
	}
	return false
}

func (f *File) fixDecl(decl *ast.GenDecl, added []imported) {
	var kept, unused []*ast.ImportSpec
	for _, spec := range specsOf(decl) {
		if f.isUnused(spec) {
			unused = append(unused, spec)
		} else {
			kept = append(kept, spec)
		}
	}
	switch {
	case len(added) > 0 && kept == nil && decl.Lparen.IsValid():
		f.Replace(unused[0].Pos(), unused[0].End(), specLines(added))
		unused = unused[1:]
	case len(added) > 0 && kept == nil:
		f.Replace(unused[0].Pos(), unused[0].End(), specList(added))
		return
	case kept == nil && !f.hasComments(decl):
		f.remove(decl)
		return
	case kept == nil && !decl.Lparen.IsValid():
		f.Replace(decl.Pos(), decl.End(), "")
		return
	case len(added) > 0:
		f.addImports(decl, kept, added)
	}
	for _, spec := range unused {
		f.remove(spec)
	}
}

// addImports puts the standard library's packages with their like, and the
// others with their nearest kin, or in a new group if they are the first of their kind.
func (f *File) addImports(decl *ast.GenDecl, kept []*ast.ImportSpec, added []imported) {
	first, last := kept[0], kept[len(kept)-1]
	standard, others := splitStandard(added)
	if !decl.Lparen.IsValid() {
		f.Insert(first.Pos(), "(\n\t")
	}
	switch {
	case standard == nil:
	case load.IsStandard(load.ImportPath(first)):
		f.Insert(endOf(first), "\n\t"+specLines(standard))
	default:
		f.Insert(first.Pos(), specLines(standard)+"\n\n\t")
	}
	switch kin := nearestKin(kept, others); {
	case others == nil:
	case kin != nil:
		f.Insert(endOf(kin), "\n\t"+specLines(others))
	case load.IsStandard(load.ImportPath(last)):
		f.Insert(endOf(last), "\n\n\t"+specLines(others))
	default:
		f.Insert(endOf(last), "\n\t"+specLines(others))
	}
	if !decl.Lparen.IsValid() {
		f.Insert(endOf(last), "\n)")
	}
}

// nearestKin returns the last of specs whose path starts most like that of the
// first added import, or nil if none starts like it.
func nearestKin(specs []*ast.ImportSpec, added []imported) *ast.ImportSpec {
	if added == nil {
		return nil
	}
	for dir := path.Dir(added[0].path); dir != "."; dir = path.Dir(dir) {
		for _, spec := range slices.Backward(specs) {
			if strings.HasPrefix(load.ImportPath(spec)+"/", dir+"/") {
				return spec
			}
		}
	}
	return nil
}

func endOf(spec *ast.ImportSpec) token.Pos {
	if spec.Comment != nil {
		return spec.Comment.End()
	}
	return spec.End()
}

// splitStandard tells the standard library from a module named "app", whose
// packages' paths have no dot either, by the slash: the edits need only "os" and the like.
func splitStandard(imports []imported) (standard, others []imported) {
	for _, i := range imports {
		if strings.Contains(i.path, "/") {
			others = append(others, i)
		} else {
			standard = append(standard, i)
		}
	}
	return standard, others
}

// specLines returns imports as they stand between parentheses.
func specLines(imports []imported) string {
	standard, others := splitStandard(imports)
	var groups []string
	for _, group := range [][]imported{standard, others} {
		var specs []string
		for _, i := range group {
			specs = append(specs, i.spec)
		}
		if specs != nil {
			groups = append(groups, strings.Join(specs, "\n\t"))
		}
	}
	return strings.Join(groups, "\n\n\t")
}

// specList returns imports as they follow the word "import".
func specList(imports []imported) string {
	if len(imports) == 1 {
		return imports[0].spec
	}
	return "(\n\t" + specLines(imports) + "\n)"
}

func (f *File) hasComments(node ast.Node) bool {
	return slices.ContainsFunc(f.Syntax.Comments, func(c *ast.CommentGroup) bool {
		return node.Pos() < c.Pos() && c.Pos() < node.End()
	})
}

// remove deletes node with its semicolon, and its line if nothing else is on it.
func (f *File) remove(node ast.Node) {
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

// isUnused reports whether the edits remove the last use of spec.
func (f *File) isUnused(spec *ast.ImportSpec) bool {
	isNeeded := slices.ContainsFunc(f.imports, func(i imported) bool { return i.path == load.ImportPath(spec) && i.spec == "" })
	if isNeeded || !f.losesUse(spec) {
		return false
	}
	name, used := f.nameOf(spec), false
	var visit func(ast.Node) bool
	visit = func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.ImportSpec:
			return false
		case *ast.SelectorExpr:
			// Go by the name too: the checker may skip code that has type errors.
			if x, ok := node.X.(*ast.Ident); ok && x.Name == name && !f.forgotten[x] {
				_, isImport := f.Info.Uses[x].(*types.PkgName)
				used = used || isImport || f.Info.Uses[x] == nil
			}
			ast.Inspect(node.X, visit)
			return false
		case *ast.Ident:
			if object := f.Info.Uses[node]; name == "." && object != nil && object.Pkg() != nil && !f.forgotten[node] {
				used = used || object.Pkg().Path() == load.ImportPath(spec)
			}
		}
		return !used
	}
	ast.Inspect(f.Syntax, visit)
	return !used
}
