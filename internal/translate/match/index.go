// Package match finds the format and the values that an error's text was made
// from, so that an error which has kept only its text can be translated.
package match

import (
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/printf"
)

// MaxText is the length beyond which a text is left alone.
const MaxText = 64 << 10

// An Index is a set of formats. Each is filed under a piece of its literal
// text, so that a search costs about the same however many there are.
type Index struct {
	exact   map[string]bool // the texts of messages that have no values
	leading tree            // filed under their first words, and so sought only at the start of a text
	inner   tree            // filed under what follows a space
	unkeyed []*pattern      // they start with a verb, and have nothing after a space
}

// NewIndex indexes the source texts of messages.
func NewIndex(messages []*catfile.Message) *Index {
	x := &Index{exact: map[string]bool{}}
	var patterns []*pattern
	for _, m := range messages {
		patterns = x.appendPatterns(patterns, m)
	}
	uses := map[string]int{}
	for _, p := range patterns {
		for i := range len(p.captures) + 1 {
			uses[keyOf(p.after(i-1), i == 0)]++
		}
	}
	for _, p := range patterns {
		best, isFirst := p.after(-1), true
		const fewUses = 4
		if best == "" || uses[best] > fewUses {
			for i := range p.captures {
				if key := keyOf(p.after(i), false); key != "" && (best == "" || uses[key] < uses[best]) {
					best, isFirst = key, false
				}
			}
		}
		switch {
		case best == "":
			x.unkeyed = append(x.unkeyed, p)
		case isFirst:
			x.leading.add(best, p)
		default:
			x.inner.add(best, p)
		}
	}
	return x
}

func (x *Index) appendPatterns(patterns []*pattern, m *catfile.Message) []*pattern {
	if m.Plain || !strings.Contains(m.ID, "%") {
		if x.exact[m.ID] = true; m.Plain || m.Plural == "" {
			return patterns
		}
	}
	one, err := printf.Parse(m.ID)
	other := one
	if err == nil && m.Plural != "" {
		other, err = printf.Parse(m.Plural)
	}
	if err != nil || len(m.Args) == 0 && one.IsProse() {
		x.exact[m.ID] = true
		return patterns
	}
	// A form that leaves out the count gives no number to pick a translation by.
	if p := newPattern(m, one, false); p != nil && one.NumArgs >= other.NumArgs {
		patterns = append(patterns, p)
	}
	if m.Plural != "" && m.Plural != m.ID {
		if p := newPattern(m, other, true); p != nil {
			patterns = append(patterns, p)
		}
	}
	return patterns
}

// keyOf returns literal if it starts the text, and otherwise what follows its first space.
func keyOf(literal string, startsText bool) string {
	if !startsText {
		_, literal, _ = strings.Cut(literal, " ")
	}
	return literal
}

// A tree is a radix tree of keys, by their first byte.
type tree [256]*node

type node struct {
	label    string
	firsts   string // the first byte of each child's label
	children []*node
	patterns []*pattern
}

func (t *tree) add(key string, p *pattern) {
	for place := &t[key[0]]; ; {
		if *place == nil {
			*place = &node{label: key}
		}
		n, shared := *place, 0
		for shared < min(len(key), len(n.label)) && key[shared] == n.label[shared] {
			shared++
		}
		if shared < len(n.label) {
			*place = &node{label: n.label[:shared], firsts: n.label[shared : shared+1], children: []*node{n}}
			n.label, n = n.label[shared:], *place
		}
		if key = key[shared:]; key == "" {
			n.patterns = append(n.patterns, p)
			return
		}
		i := strings.IndexByte(n.firsts, key[0])
		if i < 0 {
			i, n.firsts, n.children = len(n.firsts), n.firsts+key[:1], append(n.children, nil)
		}
		place = &n.children[i]
	}
}

// appendCandidates appends the patterns at and below n whose key starts s.
func (n *node) appendCandidates(found []*pattern, s string) []*pattern {
	for n != nil && len(s) >= len(n.label) {
		// Most labels that fail do so in their last byte, which is quicker to compare.
		if last := len(n.label) - 1; s[last] != n.label[last] || last > 1 && s[:last] != n.label[:last] {
			break
		}
		for _, p := range n.patterns {
			if len(found) < maxCandidates && !slices.Contains(found, p) {
				found = append(found, p)
			}
		}
		parent := n
		s, n = s[len(n.label):], nil
		for i := 0; s != "" && i < len(parent.firsts); i++ {
			if parent.firsts[i] == s[0] {
				n = parent.children[i]
				break
			}
		}
	}
	return found
}

// maxCandidates is the number of formats at which a text counts as ambiguous.
const maxCandidates = 500
