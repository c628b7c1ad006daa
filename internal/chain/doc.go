// Package chain holds errfmt's error values, and the one layout that prints
// an error tree: in English, or through a Translator.
//
// # Errors
//
// A [Deferred] keeps a [Message], which is a format and its arguments, in place
// of a text. [Noted] adds notes to an error, [Opaque] hides one from programs,
// and [List] holds several. Any other error is foreign: it has only a text.
// Package reporting says how to add a kind of note.
//
// # Printing
//
// A [Writer] goes down the tree and appends to one buffer. For
//
//	errfmt.Errorf("cannot load %q: %w", "work", io.EOF)
//
// it takes these steps:
//
//  1. Writer.error finds a Deferred, and offers its Message to the Translator.
//  2. The Translator has `%q kann nicht geladen werden: %w`, and hands each part
//     of that to [Writer.Part]. With no translation, or no Translator as in
//     Error, the Writer takes the parts of the English format.
//  3. The part with %q appends "work" as fmt would.
//  4. The part with %w holds an error, and so leads back to Writer.error. This one
//     is foreign, so the Translator looks for its text among the formats.
//
// English and translations thus take one path, and cannot drift apart. An error
// with a FormatError method prints its messages to the Writer (formatter.go).
// The verb %+v lays out the same steps with their frames (detail.go), and a
// report has an [Outline] take the lists apart (foreignlist.go).
//
// # Walking
//
// [Unwrap] gives the errors below one that a program can reach, and [Shown]
// those that a reader sees. [Walk] follows either. [Branches] tells a list from
// a sentence that has several causes.
//
// Foreign methods may panic, and a tree may contain itself. So they are called
// under [Guard], and all that prints or walks has a limit.
package chain
