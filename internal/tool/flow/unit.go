package flow

import (
	"context"
	"maps"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/flow/text"
	"github.com/errlingo/errlingo/internal/tool/known"
	"github.com/errlingo/errlingo/internal/tool/load"
	"github.com/errlingo/errlingo/internal/tool/scope"
)

// A unit is what remains of a package once it has been scanned.
type unit struct {
	Package *load.Package
	Role    scope.Role
	Module  string // empty for the program's own

	files      []*File // if the syntax is kept
	calls      []*call
	aliases    []alias
	methods    []method            // that it declares
	dispatches map[string]method   // of interfaces, that it calls
	doubts     map[string]doubt    // by place or function
	isCommand  bool                // it is a main package
	notes      map[string][]string // by constant
	// callees holds the paths of the packages that it gives strings to, and
	// whether it looks as if it had one of them make an error.
	callees map[string]bool

	faults, warnings []*catfile.Problem
}

// A Site is a place in the source.
type Site struct {
	Unit         *unit
	File         string // as in a position
	line, Offset int
	Notes        []string
	Surroundings *Surroundings // nil unless this is one of the program's own calls, and prints are looked for
}

func (s Site) Problem(err error) *catfile.Problem {
	return &catfile.Problem{Path: s.File, Line: s.line, Err: err}
}

// A call gives values to a function, or stores one in a place.
type call struct {
	Site
	callee string
	args   []*text.Value // a variadic parameter has one list
}

// An alias says that a call of name may be a call of function.
type alias struct{ name, function string }

// A method is one that takes or gives text.
type method struct {
	key       string
	signature string   // its name and the number of its parameters
	siblings  []string // the names of all its type's methods
}

// scanAll scans the packages of s, and then those that may hold their wrappers.
func scanAll(ctx context.Context, s *scope.Scope, sinks *sinks, progress func(done, total int)) ([]*unit, error) {
	var units []*unit
	var mu sync.Mutex
	for batch := slices.Collect(maps.Keys(s.Roles)); len(batch) > 0; {
		var group errgroup.Group
		group.SetLimit(runtime.GOMAXPROCS(0))
		first := len(units)
		for _, pkg := range batch {
			group.Go(func() error {
				if err := ctx.Err(); err != nil {
					return err
				}
				u := scanPackage(s, pkg, sinks)
				mu.Lock()
				defer mu.Unlock()
				if units = append(units, u); progress != nil {
					progress(len(units), len(s.Roles))
				}
				return nil
			})
		}
		if err := group.Wait(); err != nil {
			return nil, err
		}
		batch = s.Next(calleesOf(units[first:]))
	}
	slices.SortFunc(units, func(a, b *unit) int { return strings.Compare(a.Package.Path, b.Package.Path) })
	return units, ctx.Err()
}

func scanPackage(s *scope.Scope, pkg *load.Package, sinks *sinks) *unit {
	u := &unit{
		Package: pkg, Role: s.Roles[pkg],
		notes: map[string][]string{}, callees: map[string]bool{}, dispatches: map[string]method{}, doubts: map[string]doubt{},
	}
	if !s.IsOwn(pkg) {
		u.Module = scope.ModuleOf(pkg)
	}
	files, problems := s.Program.Parse(pkg)
	isUsers := u.Role == scope.Named || pkg.IsMain()
	if isUsers && problems != nil {
		u.faults = problems
		return u
	}
	u.warnings = problems
	wanted := mayHoldErrors
	if isUsers {
		wanted = nil
	}
	sources := map[*load.File]*source{}
	for _, f := range files {
		u.isCommand = f.Syntax.Name.Name == "main"
		sources[f] = newSource(s.Program.Fset, f, s.FileName(pkg, f.Name))
	}
	unresolved := unresolvedCalls{}
	for view := range s.Views(pkg, files, wanted) {
		scanner := newScanner(u, sinks, s.Program, view, sources, unresolved)
		scanner.scan()
		if scanner.keepsSyntax {
			scanner.keep()
		}
	}
	if isUsers {
		unresolved.report(u, s.Program.MissingImports(pkg, files))
	}
	return u
}

// mayHoldErrors reports whether a dependency's file is worth checking its
// package on one more platform. Most such files are tables and system calls.
func mayHoldErrors(f *load.File) bool { return known.MayMakeErrors(f.Source) }

// Position returns where s is. A dependency's has no line, which would change
// with each of its versions.
func (s Site) Position() string {
	if s.Unit.Module != "" {
		return s.File
	}
	return s.File + ":" + strconv.Itoa(s.line)
}
