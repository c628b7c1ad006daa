package load

import (
	"go/ast"
	"go/parser"
	"go/token"
	"runtime"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"
)

// A stub is a file without what no importer can see: function bodies,
// unexported fields and the elements of tables. With whole files and
// IgnoreFuncBodies alone, extracting restic takes nearly three times the time and memory.
type stub struct {
	name    *ast.Ident
	imports []*ast.ImportSpec
	decls   []*stubDecl
}

// A stubDecl is a declaration and the names that tie it to others.
type stubDecl struct {
	ast.Decl
	defines []string // for a method, its receiver's type
	uses    []string
}

// stubsOn returns the stubs of the files that pkg has on a platform.
func (p *Program) stubsOn(pkg *Package, platform int) []*stub {
	names := pkg.filesOn(platform)
	stubs := make([]*stub, len(names))
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i, name := range names {
		group.Go(func() error {
			stubs[i] = p.stubOf(pkg, name)
			return nil
		})
	}
	_ = group.Wait()
	return slices.DeleteFunc(stubs, func(s *stub) bool { return s == nil })
}

// stubOf returns the stub of a file. Only those of the standard library are
// kept, which every platform needs. The others would be a quarter of the heap.
func (p *Program) stubOf(pkg *Package, name string) *stub {
	if pkg.Module != nil {
		return parseStub(p.Fset, name)
	}
	parse, _ := pkg.stubs.LoadOrStore(name, sync.OnceValue(func() *stub { return parseStub(p.Fset, name) }))
	return parse.(func() *stub)()
}

// parseStub makes what it can of a file, or returns nil.
func parseStub(fset *token.FileSet, name string) *stub {
	file, _ := parser.ParseFile(fset, name, nil, parser.SkipObjectResolution)
	if file == nil || !file.Package.IsValid() {
		return nil
	}
	s := &stub{name: file.Name, imports: file.Imports}
	for _, decl := range file.Decls {
		switch decl := decl.(type) {
		case *ast.FuncDecl:
			s.addFunc(decl)
		case *ast.GenDecl:
			s.addSpecs(decl)
		}
	}
	return s
}

func (s *stub) addFunc(decl *ast.FuncDecl) {
	decl.Body = nil
	switch {
	case decl.Recv == nil:
		s.add(decl, decl.Name)
	case decl.Recv.NumFields() == 1 && (decl.Name.IsExported() || decl.Type.Params.NumFields() == 0):
		// An unexported method without parameters may seal an interface.
		for node := range ast.Preorder(decl.Recv.List[0].Type) {
			if receiver, ok := node.(*ast.Ident); ok {
				s.add(decl, receiver)
				return
			}
		}
	}
}

func (s *stub) addSpecs(decl *ast.GenDecl) {
	var constants []*ast.Ident
	for _, spec := range decl.Specs {
		alone := &ast.GenDecl{TokPos: decl.TokPos, Tok: decl.Tok, Specs: []ast.Spec{spec}}
		switch spec := spec.(type) {
		case *ast.TypeSpec:
			s.add(alone, spec.Name)
		case *ast.ValueSpec:
			if decl.Tok == token.CONST {
				constants = append(constants, spec.Names...)
				continue
			}
			if spec.Type != nil {
				spec.Values = nil
			}
			s.add(alone, spec.Names...)
		}
	}
	if constants != nil {
		s.add(decl, constants...) // iota holds the group together
	}
}

func (s *stub) add(decl ast.Decl, names ...*ast.Ident) {
	d := &stubDecl{Decl: decl}
	for _, name := range names {
		d.defines = append(d.defines, name.Name)
	}
	isExported := slices.ContainsFunc(names, (*ast.Ident).IsExported)
	var visit func(ast.Node) bool
	visit = func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.Ident:
			d.uses = append(d.uses, node.Name)
		case *ast.SelectorExpr:
			ast.Inspect(node.X, visit)
			return false
		case *ast.Field:
			ast.Inspect(node.Type, visit)
			return false
		case *ast.StructType:
			node.Fields.List = slices.DeleteFunc(node.Fields.List, isHidden)
		case *ast.FuncLit:
			node.Body = &ast.BlockStmt{Lbrace: node.Body.Lbrace, Rbrace: node.Body.Rbrace}
		case *ast.CompositeLit:
			if !isExported || !takesLengthFromElements(node) {
				node.Elts = nil
			}
		}
		return true
	}
	ast.Inspect(decl, visit)
	s.decls = append(s.decls, d)
}

// takesLengthFromElements reports whether literal is as in [...]int{1, 2}.
func takesLengthFromElements(literal *ast.CompositeLit) bool {
	array, ok := literal.Type.(*ast.ArrayType)
	if !ok {
		return false
	}
	_, isOpen := array.Len.(*ast.Ellipsis)
	return isOpen
}

func isHidden(field *ast.Field) bool {
	return len(field.Names) > 0 && !slices.ContainsFunc(field.Names, (*ast.Ident).IsExported)
}

// exportedDecls returns the declarations that the exported names of a package need.
func exportedDecls(stubs []*stub) map[*stubDecl]bool {
	byName := map[string][]*stubDecl{}
	var pending []string
	for _, s := range stubs {
		for _, d := range s.decls {
			for _, name := range d.defines {
				byName[name] = append(byName[name], d)
				if token.IsExported(name) {
					pending = append(pending, name)
				}
			}
		}
	}
	needed := map[*stubDecl]bool{}
	for len(pending) > 0 {
		name := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		for _, d := range byName[name] {
			if !needed[d] {
				needed[d] = true
				pending = append(pending, d.uses...)
			}
		}
		delete(byName, name)
	}
	return needed
}

// file returns the needed declarations of s, with the imports that they use.
func (s *stub) file(needed map[*stubDecl]bool, nameOf func(*ast.ImportSpec) string) *ast.File {
	file := &ast.File{Package: s.name.Pos(), Name: s.name}
	used := map[string]bool{".": true}
	for _, d := range s.decls {
		if !needed[d] {
			continue
		}
		file.Decls = append(file.Decls, d.Decl)
		for _, name := range d.uses {
			used[name] = true
		}
	}
	for _, spec := range s.imports {
		if name := nameOf(spec); name != "_" && used[name] {
			file.Decls = append(file.Decls, &ast.GenDecl{Tok: token.IMPORT, Specs: []ast.Spec{spec}})
			file.Imports = append(file.Imports, spec)
		}
	}
	return file
}
