package extract

import (
	"cmp"
	"go/ast"
	"iter"
	"maps"
	"os"
	"path"
	"runtime/debug"
	"slices"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/load"
	"github.com/errlingo/errlingo/internal/tool/reach"
)

// shortTemplate is the number of dependencies' messages up to which -deps auto
// adds those that are far away.
const shortTemplate = 600

// longTemplate is the number of dependencies' messages from which -deps all
// gets the advice to use auto.
const longTemplate = 2000

// adviseAuto warns if -deps all has given more messages than anybody will translate.
func (s *scope) adviseAuto(messages []*catfile.Message) {
	count := 0
	for _, m := range messages {
		if m.Module != "" {
			count++
		}
	}
	if count >= longTemplate {
		s.warnings = append(s.warnings, &catfile.Problem{Path: "-deps all", Err: errfmt.Pluralf(
			"%d message is from dependencies; -deps auto takes only those that a user is likely to meet",
			"%d messages are from dependencies; -deps auto takes only those that a user is likely to meet", count)})
	}
}

// collectSooner trades a third more time for a quarter less memory, until undo
// is called. The heap of a large run is types and summaries that stay to its end.
func collectSooner() (undo func()) {
	if os.Getenv("GOGC") != "" {
		return func() {}
	}
	before := debug.SetGCPercent(50)
	return func() { debug.SetGCPercent(before) }
}

// startSearch turns on -deps auto. The packages that s has by now are taken
// whole, as they would be by -deps all.
func (s *scope) startSearch() {
	s.whole = map[*load.Package]bool{}
	for pkg, role := range s.roles {
		s.roles[pkg], s.whole[pkg] = max(role, dependency), true
	}
	s.program.IsNarrow = func(pkg *load.Package) bool { return !s.whole[pkg] }
	isProgram := func(pkg *load.Package) bool { return pkg.IsMain() || s.roles[pkg] == named }
	// What these two give a user is shipped, and the rest are megabytes of panics and tables.
	isExcluded := func(pkg *load.Package) bool { return isRunTime(pkg) || pkg.Path == "runtime" || pkg.Path == "syscall" }
	s.search = reach.New(s.program, s.program.Named, isProgram, isExcluded)
}

// views returns the views of pkg to scan, and shows each to the search.
// See load.Program.Views.
func (s *scope) views(pkg *load.Package, files []*load.File, wanted func(*load.File) bool) iter.Seq[*load.View] {
	return func(yield func(*load.View) bool) {
		for view := range s.program.Views(pkg, files, wanted) {
			if s.search != nil {
				s.search.Add(pkg, view)
				if !s.whole[pkg] {
					view.Files = slices.DeleteFunc(view.Files, func(f *load.File) bool { return ast.IsGenerated(f.Syntax) })
				}
			}
			if !yield(view) {
				return
			}
		}
	}
}

// next adds the packages to scan after a batch of units, and returns them.
func (s *scope) next(units []*unit) []*load.Package {
	added := s.addHelpers(units)
	if s.search == nil {
		return added
	}
	for len(added) == 0 {
		needed := s.search.Advance()
		if len(needed) == 0 {
			break
		}
		// A package that has a role was scanned, and had no sound file to show.
		added = slices.DeleteFunc(needed, func(pkg *load.Package) bool { return s.roles[pkg] != helper })
	}
	// A helper is a dependency too, since the search may come to it later.
	for _, pkg := range added {
		s.roles[pkg] = dependency
	}
	return added
}

// keepLikely leaves in found what -deps auto takes, and returns how far each
// module is from the program. Without auto it does nothing.
func (s *scope) keepLikely(found *collector) map[string]int {
	if s.search == nil {
		return nil
	}
	found.uses = s.likely(found.uses)
	nearest := map[string]int{}
	for _, u := range found.uses {
		distance, _ := s.distance(u)
		if other, isKnown := nearest[u.unit.module]; !isKnown || distance < other {
			nearest[u.unit.module] = distance
		}
	}
	return nearest
}

// distance returns how far u is from the program, or false if it is not reached.
func (s *scope) distance(u use) (int, bool) {
	switch {
	case u.unit.module == "":
		return 0, true
	case s.whole[u.unit.pkg]:
		return 1, true
	}
	distance, isReached := s.search.Distance(u.unit.pkg, path.Base(u.file), u.offset)
	return max(distance, 1), isReached
}

// likely returns the uses that the search has reached. The far ones are the
// least likely and the most numerous. They are taken a package at a time while
// the template stays short, the smallest first: net/mail, which a library
// reads the user's address with, comes before crypto/tls.
func (s *scope) likely(uses []use) (kept []use) {
	far := map[string][]use{}
	taken := map[catfile.Key]bool{}
	for _, u := range uses {
		switch distance, isReached := s.distance(u); {
		case !isReached:
		case distance == reach.Far:
			far[u.unit.pkg.Path] = append(far[u.unit.pkg.Path], u)
		default:
			kept = append(kept, u)
			if distance > 0 {
				taken[u.Key] = true
			}
		}
	}
	paths := slices.Sorted(maps.Keys(far))
	slices.SortStableFunc(paths, func(a, b string) int { return cmp.Compare(len(far[a]), len(far[b])) })
	for _, path := range paths {
		for _, u := range far[path] {
			taken[u.Key] = true
		}
		if len(taken) > shortTemplate {
			break
		}
		kept = append(kept, far[path]...)
	}
	return kept
}
