// Package smallsort sorts with the code that x/text links anyway. Each use of
// slices.SortStableFunc would add a copy of that algorithm to a user's program.
package smallsort

import "sort"

// Stable sorts s by less, and keeps the order of equal elements.
func Stable[E any](s []E, less func(a, b E) bool) {
	sort.Stable(&sorter{len(s), func(i, j int) bool { return less(s[i], s[j]) }, func(i, j int) { s[i], s[j] = s[j], s[i] }})
}

type sorter struct {
	n    int
	less func(i, j int) bool
	swap func(i, j int)
}

func (s *sorter) Len() int           { return s.n }
func (s *sorter) Less(i, j int) bool { return s.less(i, j) }
func (s *sorter) Swap(i, j int)      { s.swap(i, j) }
