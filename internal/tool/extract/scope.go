package extract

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
	"github.com/errlingo/errlingo/internal/tool/load"
	"github.com/errlingo/errlingo/internal/tool/reach"
)

// A role is why a package is scanned.
type role uint8

const (
	helper     role = iota // only for its wrappers
	dependency             // Config.Deps names it
	named                  // Config.Patterns names it
)

// A scope is the packages of a run.
type scope struct {
	program  *load.Program
	root     string
	roles    map[*load.Package]role
	modules  map[string]bool // the folders of the modules of the named packages
	warnings []*catfile.Problem

	// With -deps auto, search finds the dependencies to scan, and all but the
	// packages in whole give only the messages that it reaches.
	search *reach.Search
	whole  map[*load.Package]bool

	coverage func() coverage
}

func newScope(program *load.Program, c Config) (*scope, error) {
	s := &scope{program: program, root: c.Root, roles: map[*load.Package]role{}, modules: map[string]bool{}}
	s.coverage = sync.OnceValue(s.measure)
	for _, pkg := range program.Named {
		s.roles[pkg] = named
		if pkg.IsMain() {
			s.modules[pkg.Module.Dir] = true
		}
	}
	patterns := slices.DeleteFunc(slices.Clone(c.Deps), func(pattern string) bool { return pattern == Auto })
	imported, err := s.imported(patterns)
	if err != nil {
		return nil, err
	}
	for _, pkg := range imported {
		if pkg.IsMain() && !isRunTime(pkg) {
			s.roles[pkg] = helper
		}
	}
	for _, pattern := range patterns {
		s.addDependencies(pattern, imported)
	}
	if slices.Contains(c.Deps, Auto) && !slices.Contains(c.Deps, "all") {
		s.startSearch()
	}
	return s, nil
}

// imported returns the packages below the named ones, as far down as deps can match.
func (s *scope) imported(deps []string) (all []*load.Package, err error) {
	wantsStandard := slices.ContainsFunc(deps, func(pattern string) bool {
		before, _, _ := strings.Cut(pattern, "...")
		return load.IsStandard(before)
	})
	seen := map[*load.Package]bool{}
	for level := slices.Clone(s.program.Named); len(level) > 0; {
		if level, err = s.program.Imports(level...); err != nil {
			return nil, err
		}
		level = slices.DeleteFunc(level, func(pkg *load.Package) bool {
			isWanted := pkg.IsMain() || len(deps) > 0 && (pkg.Module != nil || wantsStandard)
			isNew := !seen[pkg] && s.roles[pkg] != named
			seen[pkg] = true
			return !isWanted || !isNew
		})
		all = append(all, level...)
	}
	return all, nil
}

func (s *scope) addDependencies(pattern string, imported []*load.Package) {
	matches, found := load.Match(pattern), pattern == "all"
	for _, pkg := range slices.Concat(imported, s.program.Named) {
		if pattern != "all" && pattern != moduleOf(pkg) && !matches(pkg.Path) {
			continue
		}
		if found = true; !isRunTime(pkg) {
			s.roles[pkg] = max(s.roles[pkg], dependency)
		}
	}
	if !found {
		s.warnings = append(s.warnings, &catfile.Problem{Path: pattern, Err: errfmt.New("no imported package matches this pattern")})
	}
}

// isRunTime reports whether pkg is part of errlingo, whose words are shipped.
func isRunTime(pkg *load.Package) bool {
	return moduleOf(pkg) == errlingoPath && !strings.HasPrefix(pkg.Path, errlingoPath+"/examples/")
}

func moduleOf(pkg *load.Package) string {
	if pkg.Module == nil {
		return "std"
	}
	return pkg.Module.Path
}

// isOwn reports whether pkg is part of the program rather than a dependency.
func (s *scope) isOwn(pkg *load.Package) bool {
	if pkg.Module != nil {
		return s.modules[pkg.Module.Dir]
	}
	return s.roles[pkg] == named && (filepath.IsLocal(s.relative(pkg.Dir)) || pkg.Path == load.NamedFiles)
}

// relative returns the name of a file from the root, with slashes.
func (s *scope) relative(name string) string {
	if rel, err := filepath.Rel(s.root, name); err == nil {
		name = rel
	}
	return filepath.ToSlash(name)
}

// fileName returns the name that a file of pkg has in positions.
func (s *scope) fileName(pkg *load.Package, name string) string {
	if s.isOwn(pkg) {
		return s.relative(name)
	}
	return pkg.Path + "/" + filepath.Base(name)
}

// tidy gives problems the names of positions, and sorts them without repeats.
func (s *scope) tidy(problems []*catfile.Problem) []*catfile.Problem {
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

func (s *scope) measure() coverage {
	c := coverage{places: map[string]bool{}, files: map[string]bool{}}
	for pkg, role := range s.roles {
		for _, name := range pkg.FileNames() {
			if name = s.fileName(pkg, name); pkg.Path == load.NamedFiles {
				c.files[name] = true
			} else if role != helper {
				c.places[path.Dir(name)] = true
			}
		}
	}
	c.isWhole = !slices.ContainsFunc(load.PackageDirs(s.root), func(dir string) bool {
		return !c.places[s.relative(dir)] && s.program.Builds(dir)
	})
	return c
}

func (s *scope) covers(position string) bool {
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
	return hasLine || c.isWhole || s.program.Lookup(path.Dir(name)) != nil
}
