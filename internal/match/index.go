// Package match finds the format and the values that an error's text was made
// from, so that an error which has kept only its text can be translated.
package match

import (
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/format"
	"github.com/errlingo/errlingo/internal/model"
)

// MaxText is the length beyond which a text is left alone.
const MaxText = 64 << 10

// An Index is a set of formats. Each is filed under a piece of its literal
// text, so that a search costs about the same however many there are.
type Index struct {
	exact   map[string]bool // the texts of messages that have no values
	keyed   [256]*node      // by the first byte of the key
	unkeyed []*pattern      // no literal text of theirs is sure to start a word
}

// NewIndex indexes the source texts of messages.
func NewIndex(messages []*model.Message) *Index {
	x := &Index{exact: map[string]bool{}}
	var patterns []*pattern
	for _, m := range messages {
		patterns = x.appendPatterns(patterns, m)
	}
	uses := map[string]int{}
	for _, p := range patterns {
		for i, literal := range p.literals {
			uses[keyOf(literal, i == 0)]++
		}
	}
	for _, p := range patterns {
		best := ""
		for i, literal := range p.literals {
			if key := keyOf(literal, i == 0); key != "" &&
				(best == "" || uses[key] < uses[best] || uses[key] == uses[best] && len(key) > len(best)) {
				best = key
			}
		}
		if best == "" {
			x.unkeyed = append(x.unkeyed, p)
		} else {
			x.file(best, p)
		}
	}
	return x
}

func (x *Index) appendPatterns(patterns []*pattern, m *model.Message) []*pattern {
	if m.Plain || !strings.Contains(m.ID, "%") {
		if x.exact[m.ID] = true; m.Plain || m.Plural == "" {
			return patterns
		}
	}
	one, err := format.Parse(m.ID)
	other := one
	if err == nil && m.Plural != "" {
		other, err = format.Parse(m.Plural)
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

// keyOf returns literal from the first place where a word is sure to start.
func keyOf(literal string, startsText bool) string {
	for i := range len(literal) {
		if isWordByte(literal[i]) && (i == 0 && startsText || i > 0 && !isWordByte(literal[i-1])) {
			return literal[i:]
		}
	}
	return ""
}

func isWordByte(c byte) bool {
	return 'a' <= c|0x20 && c|0x20 <= 'z' || '0' <= c && c <= '9' || c >= 0x80
}

// A node is part of a radix tree of keys.
type node struct {
	label    string
	firsts   string // the first byte of each child's label
	children []*node
	patterns []*pattern
}

func (x *Index) file(key string, p *pattern) {
	for place := &x.keyed[key[0]]; ; {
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
