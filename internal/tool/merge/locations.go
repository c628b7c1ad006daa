package merge

import (
	"slices"

	"github.com/errlingo/errlingo/internal/catfile"
)

// Locations says how much of a message's positions a file holds, as gettext's
// --add-location does.
type Locations int

// The choices.
const (
	Full  Locations = iota // main.go:31
	File                   // main.go
	Never                  // nothing
)

var locationsNames = []string{Full: "full", File: "file", Never: "never"}

func (l Locations) String() string { return locationsNames[l] }

// ParseLocations is the inverse of String. For any other name it returns Full and false.
func ParseLocations(name string) (Locations, bool) {
	i := slices.Index(locationsNames, name)
	return Locations(max(i, 0)), i >= 0
}

// shorten returns m with as much of its positions as l keeps.
func (l Locations) shorten(m *catfile.Message) *catfile.Message {
	if l == Full || m.Named {
		return m
	}
	short := *m
	short.Positions = nil
	for _, position := range m.Positions {
		if file, _ := SplitPosition(position); l == File && !slices.Contains(short.Positions, file) {
			short.Positions = append(short.Positions, file)
		}
	}
	return &short
}
