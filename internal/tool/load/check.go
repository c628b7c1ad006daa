package load

import (
	"bytes"
	"errors"
	"go/ast"
	"go/parser"
	"go/scanner"
	"go/token"
	"go/types"
	"iter"
	"os"
	"slices"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
)

// A File is a parsed source file.
type File struct {
	Name   string // absolute
	Source []byte
	Syntax *ast.File

	buildsOn []bool
}

// A View is a package as one platform sees it. It may have type errors.
type View struct {
	Files []*File // those whose functions were checked
	Info  *types.Info
}

// Parse parses the files that pkg has on any system. It returns those that
// are sound, and a problem for each of the others.
func (p *Program) Parse(pkg *Package) (files []*File, problems []*catfile.Problem) {
	isNarrow := p.IsNarrow != nil && p.IsNarrow(pkg)
	for _, h := range pkg.headers() {
		if isNarrow && !slices.Contains(h.buildsOn[:commonPlatforms], true) {
			continue
		}
		file, problem := p.parseFile(h)
		if problem != nil {
			problems = append(problems, problem)
			continue
		}
		files = append(files, file)
	}
	return files, problems
}

func (p *Program) parseFile(h *header) (*File, *catfile.Problem) {
	source, err := os.ReadFile(h.name)
	if err != nil {
		return nil, &catfile.Problem{Path: h.name, Err: err}
	}
	syntax, err := parser.ParseFile(p.Fset, h.name, source, parser.ParseComments|parser.SkipObjectResolution)
	var list scanner.ErrorList
	if errors.As(err, &list) {
		line := 1 + bytes.Count(source[:min(list[0].Pos.Offset, len(source))], []byte("\n"))
		return nil, &catfile.Problem{Path: h.name, Line: line, Err: errfmt.Errorf("syntax error: %s", list[0].Msg)}
	}
	return &File{Name: h.name, Source: source, Syntax: syntax, buildsOn: h.buildsOn}, nil
}

// Views type-checks the files of pkg on as few platforms as cover them all.
// The first view has all its files; so have the others, if wanted is nil.
// Otherwise they have only the files that are new and wanted.
func (p *Program) Views(pkg *Package, files []*File, wanted func(*File) bool) iter.Seq[*View] {
	return func(yield func(*View) bool) {
		rest := slices.Clone(files)
		for platform := range platforms {
			buildsHere := func(f *File) bool { return f.buildsOn[platform] }
			if !slices.ContainsFunc(rest, buildsHere) {
				continue
			}
			isFirst := len(rest) == len(files)
			view := &View{}
			var syntax []*ast.File
			for _, f := range files {
				switch {
				case !buildsHere(f):
				case isFirst || wanted == nil || slices.Contains(rest, f):
					view.Files, syntax = append(view.Files, f), append(syntax, f.Syntax)
				default:
					syntax = append(syntax, withoutBodies(f.Syntax))
				}
			}
			p.check(view, pkg, syntax, platform)
			if !yield(view) {
				return
			}
			rest = slices.DeleteFunc(rest, func(f *File) bool { return buildsHere(f) || wanted != nil && !wanted(f) })
		}
	}
}

func (p *Program) check(view *View, pkg *Package, syntax []*ast.File, platform int) {
	view.Info = &types.Info{
		Types:      map[ast.Expr]types.TypeAndValue{},
		Defs:       map[*ast.Ident]types.Object{},
		Uses:       map[*ast.Ident]types.Object{},
		Implicits:  map[ast.Node]types.Object{},
		Selections: map[*ast.SelectorExpr]*types.Selection{},
	}
	_, _ = typesConfig(platform, p.importer(pkg, platform)).Check(pkg.Path, p.Fset, syntax, view.Info)
}

func withoutBodies(file *ast.File) *ast.File {
	bare := *file
	bare.Decls = slices.Clone(file.Decls)
	for i, decl := range bare.Decls {
		if f, ok := decl.(*ast.FuncDecl); ok {
			bare.Decls[i] = &ast.FuncDecl{Recv: f.Recv, Name: f.Name, Type: f.Type}
		}
	}
	return &bare
}

// MissingImports returns a problem for each import of files that cannot be found.
func (p *Program) MissingImports(pkg *Package, files []*File) (problems []*catfile.Problem) {
	for _, f := range files {
		for _, spec := range f.Syntax.Imports {
			path := ImportPath(spec)
			if path == "C" {
				continue
			}
			if _, err := p.find(pkg, path); err != nil {
				problems = append(problems, &catfile.Problem{
					Path: f.Name, Line: p.Line(spec.Pos()), Err: errfmt.Errorf("cannot import %q: %w", path, err),
				})
			}
		}
	}
	return problems
}

// Line returns the line of pos in its file, whatever //line comments say.
func (p *Program) Line(pos token.Pos) int { return p.Fset.PositionFor(pos, false).Line }
