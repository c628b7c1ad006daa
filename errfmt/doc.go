// Package errfmt makes errors that can be translated when they are printed.
//
// An error from this package keeps its format and its arguments. Its Error
// method gives what [fmt.Errorf] would have given, always in English, and
// [errors.Is], [errors.As] and [errors.Unwrap] treat it alike. Package
// [github.com/errlingo/errlingo/printer] prints it in the user's language.
//
// # Making errors
//
// Use [New] and [Errorf] in place of [errors.New] and [fmt.Errorf]:
//
//	return errfmt.Errorf("cannot load profile %q: %w", path, err)
//
// The whole format is the key that translators see, so write it as a constant.
// [Pluralf] picks a form by a count, [List] gathers errors, and [Opaque] hides
// one from programs but not from people. A [Context] tells apart equal texts
// that need different translations.
//
// The text is that of the moment of the call. Numbers, strings, booleans and
// errors are kept; anything else is formatted at once.
//
// # Printing detail
//
// Each error records the place where it was made. The verb %+v prints the
// chain with these frames, in the layout of golang.org/x/xerrors. An error under a
// final ": %w", ": %v" or ": %s" starts the next item. One in mid-sentence stays
// there, and its frames follow. The branches of a [List] or a Join are indented
// under a heading. Another library's list keeps its own text.
//
// # Error types of your own
//
// Give the type a FormatError method (see [Formatter]) and call [FormatError]
// from its Format method. The formats that it passes to Printf are translated.
//
// # Facts for programs
//
// [With] attaches notes to an error and leaves its text alone. [Name] and
// [Attr] are for programs, which read them with [NameOf], [FindByName] and
// [Info]. These see the items of other libraries' error lists too.
// The subpackages errjson and errslog send and log them.
//
// # Notes for people
//
// The other notes appear in a printer's reports: what to try ([Hint]), where in
// the input ([At], [Source]), which argument ([Call], [BadArg]), and more.
// [Explain] puts off working them out until a report is printed.
package errfmt
