package match

import (
	"slices"
	"strings"
)

// A tree files each format under its rarest literal text, in a radix tree. So
// "invalid %sThing7.%s" is under "Thing7.", and is no candidate for a text that
// only shares "invalid " with it and its 600 siblings.
type tree struct {
	starts  starts
	roots   [256]*node // by the first byte of a key
	buckets [][]int    // the numbers of the messages that share a key
}

type node struct {
	label    string
	firsts   string // the first byte of each child's label
	children []*node
	bucket   int // of the key that ends here, or noBucket
}

const noBucket = -1

func newTree(messages Messages) *tree {
	eachFormat := func(visit func(number int, format string)) {
		for number := range messages.Len() {
			id, plural := messages.English(number)
			visit(number, id)
			visit(number, plural)
		}
	}
	uses := make(map[string]int, messages.Len())
	eachFormat(func(_ int, format string) {
		for literal := range literals(format) {
			uses[literal]++
		}
	})
	t := new(tree)
	eachFormat(func(number int, format string) {
		if key := rarestLiteral(format, uses); key != "" {
			t.add(key, number)
		}
	})
	return t
}

// rarestLiteral takes, of literals that are as rare as each other, the longest.
func rarestLiteral(format string, uses map[string]int) (rarest string) {
	for literal := range literals(format) {
		isLonger := uses[literal] == uses[rarest] && len(literal) > len(rarest)
		if rarest == "" || uses[literal] < uses[rarest] || isLonger {
			rarest = literal
		}
	}
	return rarest
}

func (t *tree) add(key string, number int) {
	t.starts.add(key)
	n := insert(&t.roots[key[0]], key)
	if n.bucket == noBucket {
		n.bucket = len(t.buckets)
		t.buckets = append(t.buckets, nil)
	}
	t.buckets[n.bucket] = append(t.buckets[n.bucket], number)
}

// insert returns the node for key at or below place, and makes it if need be.
func insert(position **node, key string) *node {
	if *position == nil {
		*position = &node{label: key, bucket: noBucket}
	}
	n, shared := *position, 0
	for shared < min(len(key), len(n.label)) && key[shared] == n.label[shared] {
		shared++
	}
	if shared < len(n.label) {
		*position = &node{label: n.label[:shared], firsts: n.label[shared : shared+1], children: []*node{n}, bucket: noBucket}
		n.label = n.label[shared:]
		n = *position
	}
	rest := key[shared:]
	if rest == "" {
		return n
	}
	if strings.IndexByte(n.firsts, rest[0]) < 0 {
		n.firsts += rest[:1]
		n.children = append(n.children, nil)
	}
	return insert(&n.children[strings.IndexByte(n.firsts, rest[0])], rest)
}

// appendNumbers appends, in order, the messages whose key stands in text. No
// wording starts in the middle of a cause, so those places are passed over.
func (t *tree) appendNumbers(numbers []int, text string, causes []Cause) []int {
	var room [16]int
	buckets := room[:0]
	for i := 0; i < len(text); i++ {
		if t.starts.mayHave(text[i:]) {
			buckets = t.roots[text[i]].appendBuckets(buckets, text[i:])
		}
		if len(causes) > 0 && i == causes[0].Start {
			i = causes[0].End - 1
			causes = causes[1:]
		}
	}
	slices.Sort(buckets)
	for _, bucket := range slices.Compact(buckets) {
		numbers = append(numbers, t.buckets[bucket]...)
	}
	slices.Sort(numbers)
	return slices.Compact(numbers)
}

// appendBuckets appends the buckets at and below n whose key starts text.
func (n *node) appendBuckets(buckets []int, text string) []int {
	for n != nil && strings.HasPrefix(text, n.label) {
		if n.bucket != noBucket {
			buckets = append(buckets, n.bucket)
		}
		text = text[len(n.label):]
		n = n.child(text)
	}
	return buckets
}

func (n *node) child(text string) *node {
	for i := 0; text != "" && i < len(n.firsts); i++ {
		if n.firsts[i] == text[0] {
			return n.children[i]
		}
	}
	return nil
}
