package scope

import (
	"go/ast"
	"iter"
	"slices"

	"github.com/errlingo/errlingo/internal/tool/known"
	"github.com/errlingo/errlingo/internal/tool/load"
	"github.com/errlingo/errlingo/internal/tool/reach"
)

// startSearch turns on -deps auto. The packages that s has by now are taken
// whole, as they would be by -deps all.
func (s *Scope) startSearch() {
	s.Whole = map[*load.Package]bool{}
	for pkg, role := range s.Roles {
		s.Roles[pkg], s.Whole[pkg] = max(role, dependency), true
	}
	s.Program.IsNarrow = func(pkg *load.Package) bool { return !s.Whole[pkg] }
	isProgram := func(pkg *load.Package) bool { return pkg.IsMain() || s.Roles[pkg] == Named }
	// What these two give a user is shipped, and the rest are megabytes of panics and tables.
	isExcluded := func(pkg *load.Package) bool { return isRunTime(pkg) || pkg.Path == "runtime" || pkg.Path == "syscall" }
	s.Search = reach.New(s.Program, s.Program.Named, isProgram, isExcluded)
}

// Views returns the views of pkg to scan, and shows each to the search.
// See load.Program.Views.
func (s *Scope) Views(pkg *load.Package, files []*load.File, wanted func(*load.File) bool) iter.Seq[*load.View] {
	return func(yield func(*load.View) bool) {
		for view := range s.Program.Views(pkg, files, wanted) {
			if s.Search != nil {
				s.Search.Add(pkg, view)
				if !s.Whole[pkg] {
					view.Files = slices.DeleteFunc(view.Files, func(f *load.File) bool { return ast.IsGenerated(f.Syntax) })
				}
			}
			if !yield(view) {
				return
			}
		}
	}
}

// Next adds the packages to scan after a batch, and returns them. The batch gave
// text to the callees, which are true if they may make errors of it.
func (s *Scope) Next(callees map[string]bool) []*load.Package {
	added := s.addHelpers(callees)
	if s.Search == nil {
		return added
	}
	for len(added) == 0 {
		needed := s.Search.Advance()
		if len(needed) == 0 {
			break
		}
		// A package that has a role was scanned, and had no sound file to show.
		added = slices.DeleteFunc(needed, func(pkg *load.Package) bool { return s.Roles[pkg] != Helper })
	}
	// A helper is a dependency too, since the search may come to it later.
	for _, pkg := range added {
		s.Roles[pkg] = dependency
	}
	return added
}

// addHelpers adds the callees that may be wrappers, and returns them.
func (s *Scope) addHelpers(callees map[string]bool) (added []*load.Package) {
	for path, mayMakeError := range callees {
		pkg := s.Program.Lookup(path)
		if _, known := s.Roles[pkg]; known || pkg == nil || pkg.Module == nil || isRunTime(pkg) {
			continue
		}
		if mayMakeError || pkg.DependsOn(known.XerrorsPath) {
			s.Roles[pkg] = Helper
			added = append(added, pkg)
		}
	}
	return added
}
