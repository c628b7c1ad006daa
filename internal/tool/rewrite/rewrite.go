// Package rewrite moves calls of fmt.Errorf and errors.New to errfmt.
//
// A call whose message is built at run time stays as it is: errfmt would take
// a value in it for text to translate, while the extractor can still find the
// format of the original. Generated files, tests and the packages that errfmt
// itself imports are left alone.
package rewrite

import (
	"bytes"
	"context"
	"errors"
	"go/ast"
	"path/filepath"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/goedit"
	"github.com/errlingo/errlingo/internal/tool/load"
)

const (
	errlingoPath = "github.com/errlingo/errlingo"
	errfmtPath   = errlingoPath + "/errfmt"
	xerrorsPath  = "golang.org/x/xerrors"
)

// A Change is the new content of a file.
type Change struct {
	Path     string // absolute
	Old, New []byte
}

// Run returns the changes to the packages that patterns name in dir, by path.
// It writes nothing. A fault in the source is a *catfile.Problem, or several joined.
func Run(ctx context.Context, dir string, patterns []string) ([]Change, error) {
	dir, err := filepath.Abs(dir)
	if err != nil {
		return nil, err
	}
	program, err := load.Load(ctx, dir, patterns, nil)
	if err != nil {
		return nil, err
	}
	var changes []Change
	var faults []error
	for _, pkg := range program.Named {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		more, problems := rewritePackage(ctx, program, pkg, dir)
		changes = append(changes, more...)
		for _, problem := range problems {
			if rel, err := filepath.Rel(dir, problem.Path); err == nil {
				problem.Path = rel
			}
			faults = append(faults, problem)
		}
	}
	if faults != nil {
		return nil, errors.Join(faults...)
	}
	slices.SortFunc(changes, func(a, b Change) int { return strings.Compare(a.Path, b.Path) })
	return changes, nil
}

func rewritePackage(ctx context.Context, program *load.Program, pkg *load.Package, dir string) (changes []Change, problems []*catfile.Problem) {
	if !pkg.IsMain() && pkg.Path != load.NamedFiles {
		return nil, []*catfile.Problem{{Path: pkg.Path, Err: errfmt.New("this package is not in the module that you are working on, so it cannot be rewritten")}}
	}
	if isBelowErrfmt(ctx, pkg, dir) {
		return nil, nil
	}
	files, problems := program.Parse(pkg)
	if problems != nil {
		return nil, problems
	}
	taken := goedit.PackageNames(pkg.Dir)
	done := map[*load.File]bool{}
	for view := range program.Views(pkg, files, mayHaveCalls) {
		for _, f := range view.Files {
			if done[f] || ast.IsGenerated(f.Syntax) {
				continue
			}
			done[f] = true
			if rewritten := rewriteFile(goedit.New(program.Fset, f, view.Info, taken)); rewritten != nil {
				changes = append(changes, Change{Path: f.Name, Old: f.Source, New: rewritten})
			}
		}
	}
	return changes, nil
}

func mayHaveCalls(f *load.File) bool {
	return bytes.Contains(f.Source, []byte("Errorf")) || bytes.Contains(f.Source, []byte("New"))
}

// isBelowErrfmt reports whether an import of errfmt in pkg would be a cycle.
func isBelowErrfmt(ctx context.Context, pkg *load.Package, dir string) bool {
	if pkg.Module == nil || pkg.Module.Path != errlingoPath {
		return pkg.Module != nil && pkg.Module.Path == xerrorsPath
	}
	// The packages that a program loads include all that they import.
	below, err := load.Load(ctx, dir, []string{errfmtPath}, nil)
	return err != nil || below.Lookup(pkg.Path) != nil
}
