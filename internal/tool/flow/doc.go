// Package flow finds out where the text of an expression comes from, and which
// streams a writer can be. It is the one analysis of a program's values: the
// extractor, init and check all ask it, so they cannot disagree.
//
// # Two passes
//
// Each package is scanned by itself (scan.go). Of its syntax only a list of
// calls remains, each with a [text.Value] for every argument. A store to a field
// is kept as a call too, of a callee that stands for the field.
//
// The [Graph] joins the calls of all packages (graph.go). It starts at the sinks,
// the functions that are known to take a message, such as fmt.Errorf and every
// Error method (sink.go), and follows their text back to where it is written.
//
// # How a value is followed
//
//  1. Within a function, order counts. A local variable is what its assignments
//     and appends make of it on each path to its use (local.go). So is a buffer
//     (builder.go), and a slice that is joined (join.go).
//  2. A parameter that gives a sink its wording makes its function a wrapper.
//     Each call of the wrapper is then a message, at the caller's line: a [Step].
//  3. A field, a package's variable, a slice, a function's result and what
//     panic is given are places. Order does not count there: a place holds all
//     that is ever stored in it (store.go). Any other parameter holds all that
//     its callers pass.
//  4. A call of a function value or of an interface's method is a call of each
//     function that may be meant (callee.go).
//  5. What cannot be followed is a value: it may be the user's input. So is
//     what a decoder, the linker or code that is not scanned could set.
//
// Together these give the [Content] of an expression (content.go).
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
// all the content of the place. Its own argument is a parameter, whose content
// is the two constants (rule 3).
//
// # Why not go/ssa
//
// A message is wanted as it is written, with its comments, its line and the
// names of its arguments, and init has to edit that very text. SSA form has lost
// these. It also needs a whole program without type errors in memory, for one
// system at a time, where this keeps a summary of each package for all systems.
package flow
