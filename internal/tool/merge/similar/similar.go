// Package similar finds, among many texts, the one most like a given text.
// A search costs about the same however many texts there are.
package similar

import (
	"cmp"
	"slices"
	"strings"
)

const (
	threshold     = 0.6 // the least score of a match
	maxVisits     = 300 // index entries that one search looks at
	maxCandidates = 12  // texts that one search scores
)

// An Index holds texts. It is not safe for concurrent use.
type Index struct {
	pairs    [][]uint64       // by text
	postings map[string][]int // the texts that have a feature
	votes    []int            // by text; zero between searches
}

// NewIndex returns the index of texts.
func NewIndex(texts []string) *Index {
	x := &Index{postings: map[string][]int{}, votes: make([]int, len(texts))}
	for i, text := range texts {
		text = normalize(text)
		x.pairs = append(x.pairs, pairs(text))
		for _, feature := range features(text) {
			x.postings[feature] = append(x.postings[feature], i)
		}
	}
	return x
}

// Nearest returns the index of the text most like text, the earliest of equals,
// or false if none is much like it.
func (x *Index) Nearest(text string) (int, bool) {
	text = normalize(text)
	own := pairs(text)
	best, bestScore := 0, 0.0
	for _, i := range x.candidates(text) {
		if s := score(own, x.pairs[i]); s > bestScore {
			best, bestScore = i, s
		}
	}
	return best, bestScore >= threshold
}

// candidates returns the texts that share the most of text's rarest features.
func (x *Index) candidates(text string) []int {
	var lists [][]int
	for _, feature := range features(text) {
		if list := x.postings[feature]; list != nil {
			lists = append(lists, list)
		}
	}
	slices.SortStableFunc(lists, func(a, b []int) int { return len(a) - len(b) })

	var found []int
	budget := maxVisits
	for _, list := range lists {
		if len(list) > budget && found != nil {
			break // a part of it would favour the earliest texts
		}
		for _, i := range list[:min(len(list), budget)] {
			x.votes[i]++
			if x.votes[i] == 1 {
				found = append(found, i)
			}
			budget--
		}
	}
	slices.SortFunc(found, func(i, j int) int { return cmp.Or(x.votes[j]-x.votes[i], i-j) })
	for _, i := range found {
		x.votes[i] = 0
	}
	return found[:min(len(found), maxCandidates)]
}

func normalize(text string) string {
	return " " + strings.Join(strings.Fields(strings.ToLower(text)), " ") + " "
}

// features returns the words of text and its runs of three bytes, once each.
func features(text string) []string {
	all := strings.Fields(text)
	for i := 0; i+3 <= len(text); i++ {
		all = append(all, text[i:i+3])
	}
	slices.Sort(all)
	return slices.Compact(all)
}

// pairs returns the pairs of adjacent characters in text, sorted.
func pairs(text string) []uint64 {
	all := make([]uint64, 0, len(text))
	var pair uint64
	for i, r := range text {
		pair = pair<<32 | uint64(r)
		if i > 0 {
			all = append(all, pair)
		}
	}
	slices.Sort(all)
	return all
}

// score is Dice's coefficient: the share of pairs that a and b have in common.
func score(a, b []uint64) float64 {
	total, shared := len(a)+len(b), 0
	for len(a) > 0 && len(b) > 0 {
		switch {
		case a[0] < b[0]:
			a = a[1:]
		case a[0] > b[0]:
			b = b[1:]
		default:
			a, b, shared = a[1:], b[1:], shared+2
		}
	}
	return float64(shared) / float64(total)
}
