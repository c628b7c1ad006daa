package goedit

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"path/filepath"
	"strconv"

	"github.com/errlingo/errlingo/internal/tool/load"
)

// An imported package is one that the edits refer to.
type imported struct {
	path, name string
	spec       string // to add to the file; empty if it is there
}

// Import returns the name by which the edits can refer to a package anywhere in
// the file. That is its own name, unless something else has it.
func (f *File) Import(path, ownName string) string {
	for _, i := range f.imports {
		if i.path == path {
			return i.name
		}
	}
	i := f.chooseName(path, ownName)
	f.imports = append(f.imports, i)
	return i.name
}

func (f *File) chooseName(path, ownName string) imported {
	declared := f.declaredNames()
	for _, spec := range f.Syntax.Imports {
		name := f.nameOf(spec)
		if load.ImportPath(spec) == path && name != "_" && name != "." && !declared[name] {
			return imported{path: path, name: name}
		}
		declared[name] = true
	}
	name := ownName
	for n := 2; declared[name] || f.taken[name]; n++ {
		name = ownName + strconv.Itoa(n)
	}
	spec := strconv.Quote(path)
	if name != ownName {
		spec = name + " " + spec
	}
	return imported{path, name, spec}
}

// nameOf returns the name that spec gives to its package.
func (f *File) nameOf(spec *ast.ImportSpec) string {
	if pkg := f.Info.PkgNameOf(spec); pkg != nil {
		return pkg.Name()
	}
	return load.ImportName(spec)
}

// declaredNames returns the names that would hide an import somewhere in the file.
func (f *File) declaredNames() map[string]bool {
	declared := map[string]bool{}
	for node := range ast.Preorder(f.Syntax) {
		name, ok := node.(*ast.Ident)
		if !ok || name == f.Syntax.Name {
			continue
		}
		object, isDeclared := f.Info.Defs[name] // with no object in "switch x := y.(type)"
		v, isVar := object.(*types.Var)
		_, isFunc := object.(*types.Func) // a method hides nothing, and taken has the others
		_, isImport := object.(*types.PkgName)
		if isDeclared && !isFunc && !isImport && !(isVar && v.IsField()) {
			declared[name.Name] = true
		}
	}
	return declared
}

// PackageNames returns what any file in dir declares. An import must not
// clash with these, even if they are only in a test or behind a build tag.
func PackageNames(dir string) map[string]bool {
	names := map[string]bool{}
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		if filepath.Ext(entry.Name()) != ".go" {
			continue
		}
		file, _ := parser.ParseFile(token.NewFileSet(), filepath.Join(dir, entry.Name()), nil, parser.SkipObjectResolution)
		if file == nil {
			continue
		}
		ast.Inspect(file, func(node ast.Node) bool {
			switch node := node.(type) {
			case *ast.File, *ast.GenDecl:
				return true
			case *ast.FuncDecl:
				names[node.Name.Name] = names[node.Name.Name] || node.Recv == nil
			case *ast.TypeSpec:
				names[node.Name.Name] = true
			case *ast.ValueSpec:
				for _, name := range node.Names {
					names[name.Name] = true
				}
			}
			return false
		})
	}
	return names
}
