// Package extract finds the messages of a program in its source.
//
// Package scope says which packages to read, and package flow follows each
// message back to where it is written. This package makes entries of what they
// find. The emitter turns each [flow.Step] into formats (emit.go). The collector
// makes one entry of all the uses of a format (collect.go), fills in constants
// (constant.go), and warns of what stays English (warn.go).
//
// The content of an argument decides how it is treated (argument.go):
//
//   - If it is only errors and messages, it is marked as wrapped. Its messages
//     are entries of their own, which the run time looks for in its text.
//   - If it is only English constants, it is marked as constant. The format gets
//     an entry for each, or each gets an entry under a context if there are many.
//   - If it is sentences among values, each sentence is written into a copy of
//     the format. The argument is not marked, so a value is never translated.
//
// In the example of package flow, the second argument of "line %d: %s" is marked
// as wrapped, and "a %s is missing" is an entry. Its two constants give "a comma
// is missing" and "a name is missing".
//
// Package flow also says why the analysis works on syntax, and not on go/ssa.
package extract
