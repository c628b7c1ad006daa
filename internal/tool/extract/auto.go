package extract

import (
	"cmp"
	"maps"
	"os"
	"path"
	"runtime/debug"
	"slices"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/reach"
	"github.com/errlingo/errlingo/internal/tool/scope"
)

// shortTemplate is the number of dependencies' messages up to which -deps auto
// adds those that are far away.
const shortTemplate = 600

// longTemplate is the number of dependencies' messages from which -deps all
// gets the advice to use auto.
const longTemplate = 2000

// adviseAuto warns if -deps all has given more messages than anybody will translate.
func adviseAuto(s *scope.Scope, messages []*catfile.Message) {
	count := 0
	for _, m := range messages {
		if m.Module != "" {
			count++
		}
	}
	if count >= longTemplate {
		s.Warnings = append(s.Warnings, &catfile.Problem{Path: "-deps all", Err: errfmt.Pluralf(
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

// keepLikely leaves in found what -deps auto takes, and returns how far each
// module is from the program. Without auto it does nothing.
func keepLikely(s *scope.Scope, found *collector) map[string]int {
	if s.Search == nil {
		return nil
	}
	found.uses = likely(s, found.uses)
	nearest := map[string]int{}
	for _, u := range found.uses {
		distance, _ := distanceOf(s, u)
		if other, isKnown := nearest[u.Unit.Module]; !isKnown || distance < other {
			nearest[u.Unit.Module] = distance
		}
	}
	return nearest
}

// distanceOf returns how far u is from the program, or false if it is not reached.
func distanceOf(s *scope.Scope, u use) (int, bool) {
	switch {
	case u.Unit.Module == "":
		return 0, true
	case s.Whole[u.Unit.Package]:
		return 1, true
	}
	distance, isReached := s.Search.Distance(u.Unit.Package, path.Base(u.File), u.Offset)
	return max(distance, 1), isReached
}

// likely returns the uses that the search has reached. The far ones are the
// least likely and the most numerous. They are taken a package at a time while
// the template stays short, the smallest first: net/mail, which a library
// reads the user's address with, comes before crypto/tls.
func likely(s *scope.Scope, uses []use) (kept []use) {
	far := map[string][]use{}
	taken := map[catfile.Key]bool{}
	for _, u := range uses {
		switch distance, isReached := distanceOf(s, u); {
		case !isReached:
		case distance == reach.Far:
			far[u.Unit.Package.Path] = append(far[u.Unit.Package.Path], u)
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
