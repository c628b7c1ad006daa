// Package text describes how a program builds a string, and works out the
// formats that the string may have.
//
// A [Value] is a tree. Its leaves are constants, parameters and values of which
// little is known; its nodes are the ways to put text together. For
//
//	s := "cannot open " + name
//	if locked {
//		s += ": in use"
//	}
//
// s is Concat("cannot open ", name, Choice(": in use", "")). [Value.Bind] puts a
// caller's arguments in place of parameters. [Value.Formats] makes each choice in
// turn, and gives "cannot open %s: in use" and "cannot open %s".
package text

import (
	"slices"
	"strconv"
	"strings"
)

// maxSize bounds a Value, so that code that doubles a string in each of many
// steps cannot take exponential time.
const maxSize = 4000

// A Value is what is known of an expression. It does not change once it is made.
type Value struct {
	Operand
	kind   kind
	inline inlining
	size   int32 // of the tree under parts
	text   string
	param  *Param
	parts  []*Value
}

// An Operand describes a value that a verb prints.
type Operand struct {
	Expr, Type string // as a catfile.Arg has them
	Class      Class
	Wrapped    bool     // it is an error or an error's text
	Place      string   // identifies the field, variable or result that the value is read from
	Names      []string // identify the named constants that the value is made of
}

// A Class tells apart the types that matter to a text.
type Class uint8

// The classes.
const (
	Other Class = iota
	String
	Number // of a type that has no method to print it
)

// A Param is a parameter of a function.
type Param struct {
	Func      string // identifies the function
	Index     int
	IsMessage bool // its name says that it holds a message
	element   int  // which of its strings is meant, from 1, if it is variadic; or 0 for any
}

type kind uint8

const (
	unknown kind = iota
	literal
	param
	concat   // of strings, or of lists
	choice   // one of the parts; text is inOrder if Variadic made it
	sprintf  // parts are a format and a list
	sprint   // the part is a list that is not known yet; text ends the line, if it is one
	list     // of arguments
	marked   // the result of a keyword: parts are its ID and context
	repeated // the part, any number of times
	replaced // the first part, with the second wherever it has text
	trimmed  // the part, without white space at its ends
	result   // of a function; parts are its arguments
)

// An inlining says when a value's text becomes part of the format around it.
type inlining uint8

const (
	byPlace inlining = iota // in a concatenation, and under a verb if it is prose
	ifProse
	always
	never
)

// Unknown returns a value of which nothing is known.
func Unknown() *Value { return &Value{} }

// In returns the value that is read from a place.
func In(place string) *Value { return &Value{Operand: Operand{Place: place}} }

// Literal returns a constant string.
func Literal(text string) *Value { return &Value{kind: literal, text: text} }

// Parameter returns the value that a caller gives for p.
func Parameter(p Param) *Value { return &Value{kind: param, param: &p} }

// Concat returns strings, or lists, joined.
func Concat(parts ...*Value) *Value { return compose(concat, "", parts...) }

// List returns a list of arguments.
func List(elements ...*Value) *Value { return compose(list, "", elements...) }

// Sprintf returns a format applied to a list.
func Sprintf(format, args *Value) *Value { return compose(sprintf, "", format, args) }

// Printed returns v as a directive such as "%d" prints it.
func Printed(directive string, v *Value) *Value { return Sprintf(Literal(directive), List(v)) }

// Sprint returns a list as fmt.Sprint prints it.
func Sprint(args *Value) *Value { return compose(sprint, "", args) }

// Sprintln returns a list as fmt.Sprintln prints it.
func Sprintln(args *Value) *Value { return compose(sprint, "\n", args) }

// Marked returns the result of a function that translates a message.
func Marked(id, context *Value) *Value { return compose(marked, "", id, context) }

// Repeated returns what a loop makes that appends v each time round.
func Repeated(v *Value) *Value {
	if v.isEmpty() {
		return v
	}
	return compose(repeated, "", v)
}

// Replaced returns v with replacement wherever it has old.
func Replaced(v *Value, old string, replacement *Value) *Value {
	return compose(replaced, old, v, replacement)
}

// Trimmed returns v without white space at its ends.
func Trimmed(v *Value) *Value { return compose(trimmed, "", v) }

// Result returns what a call gives of a function whose source is not at hand.
// The Index of which counts the function's results.
func Result(which Param, args ...*Value) *Value {
	v := compose(result, "", args...)
	v.param = &which
	return v
}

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
	return compose(choice, "", distinct...)
}

func compose(k kind, text string, parts ...*Value) *Value {
	if k == sprint {
		if lists := parts[0].lists(); len(lists) == 1 && lists[0].isComplete {
			return spaced(lists[0].elements, text)
		}
	}
	v := &Value{kind: k, text: text, parts: parts}
	for _, part := range parts {
		v.size += 1 + part.size
	}
	if v.size > maxSize {
		return Unknown()
	}
	return v
}

// spaced joins elements as Sprint does, or as Sprintln does if there is an end.
func spaced(elements []*Value, end string) *Value {
	var parts []*Value
	for i, element := range elements {
		if i > 0 && (end != "" || element.Class != String && elements[i-1].Class != String) {
			parts = append(parts, Literal(" "))
		}
		if element.Class != String {
			element = Printed("%v", element)
		}
		parts = append(parts, element)
	}
	return Concat(append(parts, Literal(end))...)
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

// IsUnknown reports whether v says nothing of its text, nor of where that is from.
func (v *Value) IsUnknown() bool { return v.kind == unknown && v.Place == "" && !v.Wrapped }

// Param returns the parameter that v is.
func (v *Value) Param() (p Param, ok bool) {
	if v.kind != param {
		return p, false
	}
	return *v.param, true
}

// Call returns what Result was given, if it made v.
func (v *Value) Call() (which Param, args []*Value, ok bool) {
	if v.kind != result {
		return which, nil, false
	}
	return *v.param, v.parts, true
}

// Item returns what v has many of, or nil if Repeated did not make it.
func (v *Value) Item() *Value {
	if v.kind != repeated {
		return nil
	}
	return v.parts[0]
}

// IsLeaf reports whether v is a parameter or a value that is not made here.
func (v *Value) IsLeaf() bool {
	return v.kind == unknown || v.kind == param || v.kind == result || v.kind == marked || v.kind == sprint
}

// Options returns the values that v is a choice of.
func (v *Value) Options() (options []*Value) {
	if v.kind != choice {
		return []*Value{v}
	}
	for _, part := range v.parts {
		options = append(options, part.Options()...)
	}
	return options
}

// walk calls visit for v and for the values whose text may be spelled out in its formats.
func (v *Value) walk(visit func(*Value)) {
	if v.inline == never {
		return
	}
	visit(v)
	if v.kind == result {
		return
	}
	for _, part := range v.parts {
		part.walk(visit)
	}
}

// ConstantNames returns the Names of all that v is made of.
func (v *Value) ConstantNames() (names []string) {
	v.walk(func(v *Value) { names = append(names, v.Names...) })
	return names
}

// HasUnknownFormat reports whether v uses a format of which nothing is known.
func (v *Value) HasUnknownFormat() (found bool) {
	v.walk(func(v *Value) {
		found = found || v.kind == sprintf && (v.parts[0].IsUnknown() || v.parts[0].kind == result)
	})
	return found
}

// Fingerprint returns a string that two values share if they read alike.
func (v *Value) Fingerprint() string {
	var b strings.Builder
	v.walk(func(v *Value) {
		b.WriteByte(byte(v.kind))
		b.WriteString(strconv.Itoa(len(v.parts)) + strconv.Quote(v.text) + strconv.FormatBool(v.Wrapped) + v.Place)
		if v.param != nil {
			b.WriteString(v.param.Func + strconv.Itoa(v.param.Index))
		}
	})
	return b.String()
}

// AsWrapped returns v, described as an error or a message.
func (v *Value) AsWrapped() *Value {
	o := v.Operand
	o.Wrapped = true
	return v.As(o)
}
