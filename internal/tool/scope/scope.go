// Package scope says which packages a run reads, and why: those that the user
// named, the dependencies that are asked for, and the libraries that may only
// wrap the messages of these. It works on import paths alone, with no need of
// syntax or of go/ssa.
package scope

import (
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/known"
	"github.com/errlingo/errlingo/internal/tool/load"
	"github.com/errlingo/errlingo/internal/tool/reach"
)

// A Role is why a package is scanned.
type Role uint8

const (
	Helper     Role = iota // only for its wrappers
	dependency             // -deps names it
	Named                  // the patterns name it
)

// A Scope is the packages of a run.
type Scope struct {
	Program  *load.Program
	root     string
	Roles    map[*load.Package]Role
	modules  map[string]bool // the folders of the modules of the named packages
	Warnings []*catfile.Problem

	// With -deps auto, search finds the dependencies to scan, and all but the
	// packages in whole give only the messages that it reaches.
	Search *reach.Search
	Whole  map[*load.Package]bool

	coverage func() coverage
}

// New returns the named packages of program, and those below them that deps
// names: patterns, module paths, "std", "all" or Auto. Positions are relative to root.
func New(program *load.Program, root string, deps []string) (*Scope, error) {
	s := &Scope{Program: program, root: root, Roles: map[*load.Package]Role{}, modules: map[string]bool{}}
	s.coverage = sync.OnceValue(s.measure)
	for _, pkg := range program.Named {
		s.Roles[pkg] = Named
		if pkg.IsMain() {
			s.modules[pkg.Module.Dir] = true
		}
	}
	patterns := slices.DeleteFunc(slices.Clone(deps), func(pattern string) bool { return pattern == Auto })
	imported, err := s.imported(patterns)
	if err != nil {
		return nil, err
	}
	for _, pkg := range imported {
		if pkg.IsMain() && !isRunTime(pkg) {
			s.Roles[pkg] = Helper
		}
	}
	for _, pattern := range patterns {
		s.addDependencies(pattern, imported)
	}
	if slices.Contains(deps, Auto) && !slices.Contains(deps, "all") {
		s.startSearch()
	}
	return s, nil
}

// imported returns the packages below the named ones, as far down as deps can match.
func (s *Scope) imported(deps []string) (all []*load.Package, err error) {
	wantsStandard := slices.ContainsFunc(deps, func(pattern string) bool {
		before, _, _ := strings.Cut(pattern, "...")
		return load.IsStandard(before)
	})
	seen := map[*load.Package]bool{}
	for level := slices.Clone(s.Program.Named); len(level) > 0; {
		if level, err = s.Program.Imports(level...); err != nil {
			return nil, err
		}
		level = slices.DeleteFunc(level, func(pkg *load.Package) bool {
			isWanted := pkg.IsMain() || len(deps) > 0 && (pkg.Module != nil || wantsStandard)
			isNew := !seen[pkg] && s.Roles[pkg] != Named
			seen[pkg] = true
			return !isWanted || !isNew
		})
		all = append(all, level...)
	}
	return all, nil
}

func (s *Scope) addDependencies(pattern string, imported []*load.Package) {
	matches, found := load.Match(pattern), pattern == "all"
	for _, pkg := range slices.Concat(imported, s.Program.Named) {
		if pattern != "all" && pattern != ModuleOf(pkg) && !matches(pkg.Path) {
			continue
		}
		if found = true; !isRunTime(pkg) {
			s.Roles[pkg] = max(s.Roles[pkg], dependency)
		}
	}
	if !found {
		s.Warnings = append(s.Warnings, &catfile.Problem{Path: pattern, Err: errfmt.New("no imported package matches this pattern")})
	}
}

// isRunTime reports whether pkg is part of errlingo, whose words are shipped.
func isRunTime(pkg *load.Package) bool {
	return ModuleOf(pkg) == known.ErrlingoPath && !strings.HasPrefix(pkg.Path, known.ErrlingoPath+"/examples/")
}

func ModuleOf(pkg *load.Package) string {
	if pkg.Module == nil {
		return "std"
	}
	return pkg.Module.Path
}

// IsOwn reports whether pkg is part of the program rather than a dependency.
func (s *Scope) IsOwn(pkg *load.Package) bool {
	if pkg.Module != nil {
		return s.modules[pkg.Module.Dir]
	}
	return s.Roles[pkg] == Named && (filepath.IsLocal(s.relative(pkg.Dir)) || pkg.Path == load.NamedFiles)
}

// relative returns the name of a file from the root, with slashes.
func (s *Scope) relative(name string) string {
	if rel, err := filepath.Rel(s.root, name); err == nil {
		name = rel
	}
	return filepath.ToSlash(name)
}

// FileName returns the name that a file of pkg has in positions.
func (s *Scope) FileName(pkg *load.Package, name string) string {
	if s.IsOwn(pkg) {
		return s.relative(name)
	}
	return pkg.Path + "/" + filepath.Base(name)
}

// Tidy gives problems the names of positions, and sorts them without repeats.
func (s *Scope) Tidy(problems []*catfile.Problem) []*catfile.Problem {
	for _, p := range problems {
		if filepath.IsAbs(p.Path) {
			p.Path = s.relative(p.Path)
		}
	}
	compare := func(a, b *catfile.Problem) int {
		return cmp.Or(cmp.Compare(a.Path, b.Path), cmp.Compare(a.Line, b.Line), cmp.Compare(a.Error(), b.Error()))
	}
	slices.SortFunc(problems, compare)
	return slices.CompactFunc(problems, func(a, b *catfile.Problem) bool { return compare(a, b) == 0 })
}

// A coverage is what a run extracted.
type coverage struct {
	places  map[string]bool // the folders and import paths, as positions have them
	files   map[string]bool // those that were named one by one
	isWhole bool            // no package under the root was left out
}

func (s *Scope) measure() coverage {
	c := coverage{places: map[string]bool{}, files: map[string]bool{}}
	for pkg, role := range s.Roles {
		for _, name := range pkg.FileNames() {
			if name = s.FileName(pkg, name); pkg.Path == load.NamedFiles {
				c.files[name] = true
			} else if role != Helper {
				c.places[path.Dir(name)] = true
			}
		}
	}
	c.isWhole = !slices.ContainsFunc(load.PackageDirs(s.root), func(dir string) bool {
		return !c.places[s.relative(dir)] && s.Program.Builds(dir)
	})
	return c
}

func (s *Scope) Covers(position string) bool {
	name, hasLine := position, false
	if i := strings.LastIndex(position, ".go:"); i >= 0 {
		name, hasLine = position[:i+len(".go")], true
	}
	c := s.coverage()
	if c.places[path.Dir(name)] || c.files[name] {
		return true
	}
	if _, err := os.Stat(filepath.Join(s.root, filepath.FromSlash(name))); !errors.Is(err, fs.ErrNotExist) {
		return false
	}
	// Only a dependency's position has no line. It is gone if this run imports
	// it and leaves it out, or if no package is left that could import it.
	return hasLine || c.isWhole || s.Program.Lookup(path.Dir(name)) != nil
}

// Auto is the item of deps that stands for the dependencies' messages
// that a user of the program is likely to meet. See package reach.
const Auto = "auto"
