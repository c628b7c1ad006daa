package merge

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/errlingo/errlingo/internal/catfile"
)

// followsSource reports whether the entries of a file are in the order of the
// source, and so should go on following it. An application's own may stand on top.
func (r Run) followsSource(old []*catfile.Message) bool {
	if r.Locations != Full {
		return false // code that moves must change no file
	}
	for len(old) > 0 && old[0].Named {
		old = old[1:]
	}
	isUnplaced := func(m *catfile.Message) bool { return len(m.Positions) == 0 }
	return !r.IsFirst && !slices.ContainsFunc(old, isUnplaced) && slices.IsSortedFunc(old, r.compareMessages)
}

// inOldOrder returns messages, which are in the order of the source, with each
// entry of old where it was. A new one goes after the message that it follows in
// the source: if old is c, a and the source is a, b, c, the result is c, a, b.
func inOldOrder(messages, old []*catfile.Message) []*catfile.Message {
	type identity struct {
		catfile.Key
		named bool
	}
	oldPlaces := map[identity]int{}
	for i, m := range old {
		oldPlaces[identity{m.Key, m.Named}] = i
	}
	// Old entries get even ranks, which leaves room for the new ones between them.
	ranks := map[*catfile.Message]int{}
	for _, m := range messages {
		i, isOld := oldPlaces[identity{m.Key, m.Named}]
		if isOld && (m.Obsolete || !old[i].Obsolete) { // one that comes back counts as new
			ranks[m] = 2 * i
		}
	}
	next := firstRank(messages, ranks)
	for _, m := range messages {
		switch rank, isOld := ranks[m]; {
		case !isOld:
			ranks[m] = next
		case isNeighbour(m):
			next = rank + 1
		}
	}
	return slices.SortedStableFunc(slices.Values(messages), func(a, b *catfile.Message) int { return ranks[a] - ranks[b] })
}

func isNeighbour(m *catfile.Message) bool { return !m.Named && !m.Obsolete }

// firstRank returns the rank of the new messages that follow no old one: before
// their first neighbour, or else after the application's own entries.
func firstRank(messages []*catfile.Message, ranks map[*catfile.Message]int) int {
	afterNamed := -1
	for _, m := range messages {
		switch rank, isOld := ranks[m]; {
		case isOld && isNeighbour(m):
			return rank - 1
		case isOld && !m.Obsolete:
			afterNamed = max(afterNamed, rank+1)
		}
	}
	return afterNamed
}

// compareMessages puts the program's own errors first, then its help, and then
// the messages of each module, each in the order of the source.
func (r Run) compareMessages(a, b *catfile.Message) int {
	if len(a.Positions) == 0 || len(b.Positions) == 0 {
		return len(a.Positions) - len(b.Positions) // an application's own entries stay on top
	}
	return cmp.Or(
		cmp.Compare(r.Distances[a.Module], r.Distances[b.Module]),
		cmp.Compare(a.Module, b.Module),
		cmp.Compare(section(a), section(b)),
		comparePositions(a.Positions[0], b.Positions[0]),
		cmp.Compare(a.ID, b.ID),
		cmp.Compare(a.Context, b.Context))
}

func section(m *catfile.Message) int {
	if m.IsHelp() {
		return 1
	}
	return 0
}

func comparePositions(a, b string) int {
	fileA, lineA := SplitPosition(a)
	fileB, lineB := SplitPosition(b)
	return cmp.Or(cmp.Compare(fileA, fileB), lineA-lineB)
}

// SplitPosition returns the file of a position, and its line or 0.
func SplitPosition(position string) (file string, line int) {
	if i := strings.LastIndexByte(position, ':'); i >= 0 {
		if line, err := strconv.Atoi(position[i+1:]); err == nil {
			return position[:i], line
		}
	}
	return position, 0
}
