// Package text describes how a program builds a string, and works out the
// formats that the string may have.
package text

import (
	"slices"
	"strconv"
	"strings"

	"github.com/errlingo/errlingo/internal/catfile"
)

// maxSize bounds a Value, so that code that doubles a string in each of many
// steps cannot take exponential time.
const maxSize = 4000

// A Value is what is known of an expression. It does not change once it is made.
type Value struct {
	Operand
	kind   kind
	text   string
	param  Param
	parts  []*Value
	size   int // of the tree under parts
	inline inlining
}

// An Operand describes a value that a verb prints.
type Operand struct {
	catfile.Arg
	Field string   // identifies the struct field or the string type that the value is read from
	Names []string // identify the named constants that the value is made of
}

// A Param is a parameter of a function.
type Param struct {
	Func      string // identifies the function
	Index     int
	IsMessage bool // its name says that it holds a message
}

type kind uint8

const (
	unknown kind = iota
	literal
	param
	concat  // of strings, or of lists
	choice  // one of the parts
	sprintf // parts are a format and a list
	list    // of arguments
	marked  // the result of a keyword: parts are its ID and context
)

// An inlining says when a value's text becomes part of the format around it.
type inlining uint8

const (
	byPlace inlining = iota // in a concatenation, and under a verb if it is prose
	ifProse
	always
)

// Unknown returns a value of which nothing is known.
func Unknown() *Value { return &Value{} }

// Literal returns a constant string.
func Literal(text string) *Value { return &Value{kind: literal, text: text} }

// Parameter returns the value that a caller gives for p.
func Parameter(p Param) *Value { return &Value{kind: param, param: p} }

// Concat returns strings, or lists, joined.
func Concat(parts ...*Value) *Value { return compose(concat, parts) }

// List returns a list of arguments.
func List(elements ...*Value) *Value { return compose(list, elements) }

// Sprintf returns a format applied to a list.
func Sprintf(format, args *Value) *Value { return compose(sprintf, []*Value{format, args}) }

// Printed returns v as a directive such as "%d" prints it.
func Printed(directive string, v *Value) *Value { return Sprintf(Literal(directive), List(v)) }

// Marked returns the result of a function that translates a message.
func Marked(id, context *Value) *Value { return compose(marked, []*Value{id, context}) }

// Choice returns a value that is one of options.
func Choice(options ...*Value) *Value {
	var distinct []*Value
	for _, option := range options[:min(len(options), maxSize+1)] {
		if !slices.Contains(distinct, option) {
			distinct = append(distinct, option)
		}
	}
	switch len(distinct) {
	case 0:
		return Unknown()
	case 1:
		return distinct[0]
	}
	return compose(choice, distinct)
}

func compose(k kind, parts []*Value) *Value {
	v := &Value{kind: k, parts: parts}
	for _, part := range parts {
		v.size += 1 + part.size
	}
	if v.size > maxSize {
		return Unknown()
	}
	return v
}

// As returns v with another description.
func (v *Value) As(o Operand) *Value {
	described := *v
	described.Operand = o
	return &described
}

// IfProse returns v, to be taken for a value unless it holds words.
func (v *Value) IfProse() *Value { return v.inlined(ifProse) }

func (v *Value) inlined(when inlining) *Value {
	result := *v
	result.inline = when
	return &result
}

// IsMarked reports whether Marked made v.
func (v *Value) IsMarked() bool { return v.kind == marked }

// items returns the arguments in a list, as far as their places are known,
// and whether those are all.
func (v *Value) items() (elements []*Value, complete bool) {
	if v.kind != concat {
		if v.kind != list {
			return nil, false
		}
		return v.parts, true
	}
	for _, part := range v.parts {
		more, complete := part.items()
		if elements = append(elements, more...); !complete {
			return elements, false
		}
	}
	return elements, true
}

// Walk calls visit for v and all that it is made of.
func (v *Value) Walk(visit func(*Value)) {
	visit(v)
	for _, part := range v.parts {
		part.Walk(visit)
	}
}

// HasUnknownFormat reports whether v uses a format of which nothing is known.
func (v *Value) HasUnknownFormat() (found bool) {
	v.Walk(func(v *Value) {
		found = found || v.kind == sprintf && v.parts[0].kind == unknown && v.parts[0].Field == ""
	})
	return found
}

// Fingerprint returns a string that two values share if they read alike.
func (v *Value) Fingerprint() string {
	var b strings.Builder
	v.Walk(func(v *Value) {
		b.WriteByte(byte(v.kind))
		b.WriteString(strconv.Itoa(len(v.parts)) + strconv.Quote(v.text) + strconv.FormatBool(v.Wrapped))
		b.WriteString(v.param.Func + strconv.Itoa(v.param.Index))
	})
	return b.String()
}
