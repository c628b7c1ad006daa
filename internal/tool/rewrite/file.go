package rewrite

import (
	"bytes"
	"cmp"
	"go/ast"
	"go/format"
	"go/token"
	"go/types"
	"slices"
	"strconv"

	"github.com/errlingo/errlingo/internal/tool/load"
)

// A file is a source file and the edits to it. Editing the text, rather than
// printing a changed tree, keeps every comment and line break where it is.
type file struct {
	*load.File
	lines *token.File
	info  *types.Info
	moved map[*ast.Ident]bool // the names in the callees that move to errfmt
	edits []edit
}

// An edit replaces the bytes from start to end.
type edit struct {
	start, end int
	text       string
}

// rewriteFile returns the new content of source, or nil if it stays as it is.
func rewriteFile(fset *token.FileSet, source *load.File, info *types.Info, taken map[string]bool) []byte {
	f := &file{File: source, lines: fset.File(source.Syntax.Pos()), info: info, moved: map[*ast.Ident]bool{}}
	var callees []ast.Expr
	for node := range ast.Preorder(f.Syntax) {
		if call, ok := node.(*ast.CallExpr); ok && f.canMove(call) {
			callees = append(callees, ast.Unparen(call.Fun))
		}
	}
	if callees == nil {
		return nil
	}
	name, isImported := f.errfmtName(taken)
	for _, callee := range callees {
		f.move(callee, name)
	}
	spec := strconv.Quote(errfmtPath)
	if isImported {
		spec = ""
	} else if name != "errfmt" {
		spec = name + " " + spec
	}
	f.fixImports(spec)
	return f.formatted(f.edited())
}

func (f *file) canMove(call *ast.CallExpr) bool {
	name, _ := ast.Unparen(call.Fun).(*ast.Ident)
	if selector, ok := ast.Unparen(call.Fun).(*ast.SelectorExpr); ok {
		name = selector.Sel
	}
	function, ok := f.info.Uses[name].(*types.Func)
	if !ok || len(call.Args) == 0 {
		return false
	}
	isConstant := f.info.Types[call.Args[0]].Value != nil
	switch function.FullName() {
	case "errors.New":
		return isConstant
	case "fmt.Errorf":
		return isConstant || call.Ellipsis.IsValid() && f.isPassedOn(call.Args[0])
	}
	return false
}

// isPassedOn reports whether a format is a parameter, with constant text at most.
func (f *file) isPassedOn(format ast.Expr) bool {
	switch format := ast.Unparen(format).(type) {
	case *ast.BinaryExpr:
		return f.isPassedOn(format.X) && f.isPassedOn(format.Y)
	case *ast.Ident:
		if v, ok := f.info.Uses[format].(*types.Var); ok {
			return v.Kind() == types.ParamVar && !f.isAssigned(v)
		}
	}
	return f.info.Types[format].Value != nil
}

func (f *file) isAssigned(v *types.Var) bool {
	for node := range ast.Preorder(f.Syntax) {
		if assignment, ok := node.(*ast.AssignStmt); ok && slices.ContainsFunc(assignment.Lhs, func(target ast.Expr) bool {
			name, ok := target.(*ast.Ident)
			return ok && f.info.Uses[name] == v
		}) {
			return true
		}
	}
	return false
}

func (f *file) move(callee ast.Expr, errfmtName string) {
	switch callee := callee.(type) {
	case *ast.SelectorExpr:
		f.moved[callee.X.(*ast.Ident)] = true
		f.replace(callee.X.Pos(), callee.X.End(), errfmtName)
	case *ast.Ident: // from a dot import
		f.moved[callee] = true
		f.replace(callee.Pos(), callee.Pos(), errfmtName+".")
	}
}

// errfmtName returns a name for errfmt that nothing else in the file has, and
// whether the file imports it by that name already.
func (f *file) errfmtName(taken map[string]bool) (name string, isImported bool) {
	declared := map[string]bool{}
	for name, object := range f.info.Defs {
		v, isVar := object.(*types.Var)
		_, isFunc := object.(*types.Func) // a method hides nothing, and taken has the others
		_, isImport := object.(*types.PkgName)
		if holds(f.Syntax, name) && name != f.Syntax.Name && !isFunc && !isImport && !(isVar && v.IsField()) {
			declared[name.Name] = true
		}
	}
	for _, spec := range f.Syntax.Imports {
		name := load.ImportName(spec)
		if imported := f.info.PkgNameOf(spec); imported != nil {
			name = imported.Name()
		}
		if load.ImportPath(spec) == errfmtPath && name != "_" && name != "." && !declared[name] {
			return name, true
		}
		declared[name] = true
	}
	name = "errfmt"
	for n := 2; declared[name] || taken[name]; n++ {
		name = "errfmt" + strconv.Itoa(n)
	}
	return name, false
}

func holds(file *ast.File, node ast.Node) bool {
	return file.FileStart <= node.Pos() && node.Pos() < file.FileEnd
}

func (f *file) replace(start, end token.Pos, text string) {
	f.edits = append(f.edits, edit{f.lines.Offset(start), f.lines.Offset(end), text})
}

func (f *file) edited() (result []byte) {
	slices.SortStableFunc(f.edits, func(a, b edit) int { return cmp.Or(a.start-b.start, a.end-b.end) })
	at := 0
	for _, e := range f.edits {
		result = append(append(result, f.Source[at:max(at, e.start)]...), f.withLineEnds([]byte(e.text))...)
		at = max(at, e.end)
	}
	return append(result, f.Source[at:]...)
}

var lf, crlf = []byte("\n"), []byte("\r\n")

// withLineEnds returns text with the line ends of the file.
func (f *file) withLineEnds(text []byte) []byte {
	if first, _, _ := bytes.Cut(f.Source, lf); bytes.HasSuffix(first, []byte("\r")) {
		return bytes.ReplaceAll(text, lf, crlf)
	}
	return text
}

// formatted returns text as gofmt prints it, if the file was so before.
func (f *file) formatted(text []byte) []byte {
	before, err := format.Source(f.Source)
	if err != nil || !bytes.Equal(f.withLineEnds(before), f.Source) {
		return text
	}
	after, err := format.Source(text)
	if err != nil {
		return text
	}
	return f.withLineEnds(after)
}
