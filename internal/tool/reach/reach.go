package reach

import (
	"go/token"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/errlingo/errlingo/internal/tool/load"
)

// Far is the distance at which the search ends. Errors seldom come back from there.
const Far = 3

// largeProgram is the number of libraries from which the search ends before Far.
const largeProgram = 50

// A Search spreads out from a program's own code. It asks for each package
// when it first needs it.
type Search struct {
	program    *load.Program
	isOwn      func(*load.Package) bool
	isExcluded func(*load.Package) bool

	mu        sync.Mutex // guards summaries in Add
	summaries map[*load.Package]*summary

	distance   int                    // that the search has come to
	limit      int                    // the distance at which it ends
	steps      map[int][]step         // those still to take, by distance
	dispatched map[shape]bool         // called through an interface
	candidates map[shape][]step       // the methods of reached types that wait for such a call
	recovering map[string]bool        // for each library reached, whether it recovers a panic's value
	panics     map[string][]placement // those that wait for their library to do so
}

// A step leads to the declarations of a name.
type step struct {
	pkg  *load.Package
	name string
	// ifItPrints limits the step to a package that reports errors by itself.
	ifItPrints bool
}

// A placement is a decl and its package.
type placement struct {
	*decl
	pkg *load.Package
}

// roots is the name of the step to all that others can use in a starting package.
const roots = ""

// New returns a search from some packages of program. A package that isOwn is
// at distance 0, and one that isExcluded is never entered.
func New(program *load.Program, from []*load.Package, isOwn, isExcluded func(*load.Package) bool) *Search {
	s := &Search{
		program: program, isOwn: isOwn, isExcluded: isExcluded, limit: Far,
		summaries:  map[*load.Package]*summary{},
		steps:      map[int][]step{},
		dispatched: map[shape]bool{},
		candidates: map[shape][]step{},
		recovering: map[string]bool{},
		panics:     map[string][]placement{},
	}
	// Printing an error calls these.
	for _, printing := range []shape{{"Error", 0, 1}, {"String", 0, 1}, {"Format", 2, 0}, {"FormatError", 1, 1}} {
		s.dispatched[printing] = true
	}
	for _, pkg := range entrances(from) {
		s.steps[0] = append(s.steps[0], step{pkg: pkg, name: roots})
	}
	return s
}

// entrances returns those of pkgs that a user runs or imports. A package that a
// command imports is entered by way of that command. Beside a command, one that
// needs package testing is taken to be for tests, and may start whole servers.
func entrances(pkgs []*load.Package) []*load.Package {
	if !slices.ContainsFunc(pkgs, (*load.Package).IsCommand) {
		return pkgs
	}
	inCommand := map[string]bool{}
	for _, pkg := range pkgs {
		if pkg.IsCommand() {
			for path := range pkg.Dependencies() {
				inCommand[path] = true
			}
		}
	}
	return slices.DeleteFunc(slices.Clone(pkgs), func(pkg *load.Package) bool {
		return !pkg.IsCommand() && (inCommand[pkg.Path] || pkg.DependsOn("testing"))
	})
}

// Add gives the search a view of a package. It is safe for concurrent use,
// if each package has one goroutine.
func (s *Search) Add(pkg *load.Package, view *load.View) {
	s.summaryOf(pkg).add(s.program.Fset, view)
}

func (s *Search) summaryOf(pkg *load.Package) *summary {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.summaries[pkg] == nil {
		s.summaries[pkg] = &summary{decls: map[string][]*decl{}, files: map[string][]*decl{}}
	}
	return s.summaries[pkg]
}

// Advance goes as far as the packages that were added allow. It returns those
// to Add before the next call, or none when the search is complete.
func (s *Search) Advance() []*load.Package {
	for ; s.distance <= s.limit; s.distance++ {
		var blocked []step
		needed := map[*load.Package]bool{}
		for len(s.steps[s.distance]) > 0 {
			steps := s.steps[s.distance]
			s.steps[s.distance] = nil
			for _, next := range steps {
				if s.summaries[next.pkg] == nil {
					blocked, needed[next.pkg] = append(blocked, next), true
				} else {
					s.take(next)
				}
			}
		}
		if blocked != nil {
			s.steps[s.distance] = blocked
			for pkg := range needed {
				s.summaryOf(pkg) // one without a sound file gets no view, and is not asked for again
			}
			return slices.Collect(maps.Keys(needed))
		}
		if len(s.recovering) >= largeProgram {
			s.limit = Far - 1
		}
	}
	return nil
}

// Distance returns how far the code at an offset of a file is from the
// program's own. The file is given by its base name. The result is false if no
// error comes back from there.
func (s *Search) Distance(pkg *load.Package, file string, offset int) (int, bool) {
	for _, d := range slices.Backward(s.summaryOf(pkg).files[file]) {
		if d.start <= offset && offset < d.end {
			return d.distance, d.isReached
		}
	}
	return 0, false
}

func (s *Search) take(next step) {
	summary := s.summaries[next.pkg]
	if next.ifItPrints && !summary.prints {
		return
	}
	names := []string{next.name}
	if next.name == roots {
		names = summary.roots()
	}
	for _, name := range append(names, initName) {
		for _, d := range summary.decls[name] {
			s.visit(placement{d, next.pkg})
		}
	}
}

// roots returns the names by which a package is entered from outside.
func (s *summary) roots() []string {
	if s.isMain {
		return []string{"main"}
	}
	return slices.DeleteFunc(slices.Collect(maps.Keys(s.decls)), func(name string) bool { return !token.IsExported(name) })
}

func (s *Search) visit(at placement) {
	if at.isReached {
		return
	}
	at.isReached, at.distance = true, s.distance
	for _, r := range at.refs {
		s.follow(at.pkg, r)
	}
	for _, called := range at.dispatches {
		s.dispatched[called] = true
		s.steps[s.distance] = append(s.steps[s.distance], s.candidates[called]...)
		delete(s.candidates, called)
	}
	for _, m := range at.methods {
		s.offer(at.pkg, m)
	}
	library := libraryOf(at.pkg)
	s.recovering[library] = s.recovering[library] || at.recovers
	for _, d := range at.panics {
		s.panics[library] = append(s.panics[library], placement{d, at.pkg})
	}
	if s.recovering[library] {
		recovered := s.panics[library]
		delete(s.panics, library)
		for _, p := range recovered {
			s.visit(p)
		}
	}
}

// follow plans the step to what the package from mentions.
func (s *Search) follow(from *load.Package, r ref) {
	to := s.find(from, r.path)
	if to == nil {
		return
	}
	next, cost := step{pkg: to, name: r.name}, s.cost(from, to)
	if r.isMute && cost > 0 {
		if !s.isOwn(from) {
			return
		}
		next.ifItPrints = true // as flag.Parse does
	}
	if distance := s.distance + cost; distance <= s.limit {
		s.steps[distance] = append(s.steps[distance], next)
	}
}

// offer plans the step to a method of a type that has been reached.
func (s *Search) offer(from *load.Package, m method) {
	to := s.find(from, m.symbol.path)
	if to == nil {
		return
	}
	// kong and text/template call the program's methods by reflection.
	if s.dispatched[m.shape] || s.isOwn(to) {
		s.follow(from, ref{symbol: m.symbol})
	} else {
		s.candidates[m.shape] = append(s.candidates[m.shape], step{pkg: to, name: m.symbol.name})
	}
}

// find returns the package with a path, or nil if it may not be entered.
func (s *Search) find(from *load.Package, path string) *load.Package {
	if path == from.Path {
		return from
	}
	if pkg := s.program.Lookup(path); pkg != nil && pkg.Missing == nil && !s.isExcluded(pkg) {
		return pkg
	}
	return nil
}

func (s *Search) cost(from, to *load.Package) int {
	switch {
	case s.isOwn(to), libraryOf(from) == libraryOf(to):
		return 0
	case to.Module == nil && strings.HasPrefix(to.Path, from.Path+"/"): // regexp and regexp/syntax
		return 0
	case to.Module == nil && s.distance > 0 && !readsFiles(to):
		// Its everyday errors are shipped, and behind them lie hundreds that only
		// a broken peer provokes: net/http calls crypto/tls, which calls crypto/x509.
		return 2
	}
	return 1
}

// readsFiles reports whether a package of the standard library reads a file
// format. A spreadsheet library hands on "zip: not a valid zip file" every day.
func readsFiles(pkg *load.Package) bool {
	group, _, _ := strings.Cut(pkg.Path, "/")
	return slices.Contains([]string{"archive", "compress", "encoding", "go", "text"}, group)
}

// libraryOf returns the module of pkg. In the standard library, each package
// is a library of its own.
func libraryOf(pkg *load.Package) string {
	if pkg.Module != nil {
		return pkg.Module.Path
	}
	return pkg.Path
}
