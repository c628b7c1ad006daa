// Package extract finds the messages of a program in its source.
//
// # Three passes
//
// Each package is scanned by itself (scan.go). Of its syntax only a list of
// calls remains, each with a [text.Value] for every argument. A store to a field
// is kept as a call too, of a callee that stands for the field.
//
// The resolver (resolve.go) starts at the sinks, the functions that are known to
// take a message, such as fmt.Errorf and every Error method (sink.go). It
// follows their text back to where it is written, and emits formats (emit.go).
//
// The collector (collect.go) makes one entry of all the uses of a format, fills
// in constants (constant.go), and warns of what stays English (warn.go).
//
// # How a value is followed
//
//  1. Within a function, order counts. A local variable is what its assignments
//     and appends make of it on each path to its use (flow.go). So is a buffer
//     (builder.go), and a slice that is joined (join.go).
//  2. A parameter that gives a sink its wording makes its function a wrapper.
//     Each call of the wrapper is then a message, at the caller's line.
//  3. A field, a package's variable, a slice, a function's result and what
//     panic is given are places. Order does not count there: a place holds all
//     that is ever stored in it (store.go). Any other parameter holds all that
//     its callers pass.
//  4. A call of a function value or of an interface's method is a call of each
//     function that may be meant (callee.go).
//  5. What cannot be followed is a value: it may be the user's input. So is
//     what a decoder, the linker or code that is not scanned could set.
//
// These give the content of each argument of a format (content.go), and the
// content decides how the argument is treated (argument.go):
//
//   - If it is only errors and messages, it is marked as wrapped. Its messages
//     are entries of their own, which the run time looks for in its text.
//   - If it is only English constants, it is marked as constant. The format gets
//     an entry for each, or each gets an entry under a context if there are many.
//   - If it is sentences among values, each sentence is written into a copy of
//     the format. The argument is not marked, so a value is never translated.
//
// # Example
//
//	func (e *Fault) Error() string { return fmt.Sprintf("line %d: %s", e.line, e.text) }
//
//	func (p *parser) fail(format string, a ...any) error {
//		return &Fault{p.line, fmt.Sprintf(format, a...)}
//	}
//
//	func (p *parser) expect(noun string) error { return p.fail("a %s is missing", noun) }
//
//	p.expect("comma")
//	p.expect("name")
//
// The Error method is a sink, and gives "line %d: %s". Its second argument is
// read from the place Fault.text (rule 3). The one store there depends on the
// parameters of fail, whose one call gives "a %s is missing" (rule 2). That is
// all that the place holds, so the argument is marked as wrapped, and the text
// is an entry. Its own argument is a parameter with two constants (rule 3),
// which gives "a comma is missing" and "a name is missing".
package extract
