// Package doctree reads and writes JSON, and holds what TOML and YAML have in
// common with it. Unlike a Go map, a tree keeps the order, the lines and the
// unknown parts of a file.
package doctree

import (
	"fmt"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/catfile"
)

// A Kind is the type of a Node.
type Kind uint8

// The kinds.
const (
	Null Kind = iota
	String
	Literal // a number, a boolean or a date
	Map
	List
)

// A Node is a value, with its key if it is in a Map. A nil Node is Null.
type Node struct {
	Key      string
	Kind     Kind
	Text     string // of a String or a Literal
	Children []*Node
	Line     int

	spelling string // of a String in its JSON file
}

// NewString returns the String text under key.
func NewString(key, text string) *Node { return &Node{Key: key, Kind: String, Text: text} }

// NewLiteral returns a number or a boolean under key.
func NewLiteral[T int | bool](key string, value T) *Node {
	return &Node{Key: key, Kind: Literal, Text: fmt.Sprint(value)}
}

// NewMap returns a Map under key.
func NewMap(key string, children ...*Node) *Node {
	return &Node{Key: key, Kind: Map, Children: children}
}

// NewList returns a List under key.
func NewList(key string, children ...*Node) *Node {
	return &Node{Key: key, Kind: List, Children: children}
}

// Is reports whether n is of the kind.
func (n *Node) Is(kind Kind) bool { return n == nil && kind == Null || n != nil && n.Kind == kind }

// Items returns the children of n.
func (n *Node) Items() []*Node {
	if n == nil {
		return nil
	}
	return n.Children
}

// Get returns the last child with the key, in any letter case as for
// encoding/json, or nil.
func (n *Node) Get(key string) *Node {
	for _, child := range slices.Backward(n.Items()) {
		if strings.EqualFold(child.Key, key) {
			return child
		}
	}
	return nil
}

// TextOf returns the text of the child with the key, or "".
func (n *Node) TextOf(key string) string {
	if child := n.Get(key); child != nil {
		return child.Text
	}
	return ""
}

// Set puts child in the place of the child with its key, or else at the end.
// One that is equal to it stays, and so keeps its spelling.
func (n *Node) Set(child *Node) {
	switch old := n.Get(child.Key); {
	case old == nil:
		n.Children = append(n.Children, child)
	case !Equal(old, child):
		n.Children[slices.Index(n.Children, old)] = child
	}
}

// Put is Set if wanted, and otherwise removes the children with child's key.
func (n *Node) Put(child *Node, wanted bool) {
	if wanted {
		n.Set(child)
	} else {
		n.Delete(child.Key)
	}
}

// PutText sets the String under key, or removes it if text is empty.
func (n *Node) PutText(key, text string) { n.Put(NewString(key, text), text != "") }

// Delete removes the children with the key.
func (n *Node) Delete(key string) {
	n.Children = slices.DeleteFunc(n.Children, func(c *Node) bool { return strings.EqualFold(c.Key, key) })
}

// CopyAs returns a copy of n under key, in which children can be set and deleted.
func (n *Node) CopyAs(key string) *Node {
	c := *n
	c.Key, c.Children = key, slices.Clone(n.Children)
	return &c
}

// Equal reports whether a and b have the same value, with children in the same order.
func Equal(a, b *Node) bool {
	return a.Kind == b.Kind && a.Text == b.Text &&
		slices.EqualFunc(a.Children, b.Children, func(a, b *Node) bool { return a.Key == b.Key && Equal(a, b) })
}

// TooDeep returns the problem of a file that is nested beyond the limit at a line.
func TooDeep(path string, line int) *catfile.Problem {
	return &catfile.Problem{Path: path, Line: line,
		Err: fmt.Errorf("the nesting is over the limit of %d levels; flatten it", catfile.MaxNesting)}
}
