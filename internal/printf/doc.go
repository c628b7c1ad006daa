// Package printf reads printf formats, decides whether a translation fits its
// source, and prints values by a format's directives.
//
// A format is a row of parts, each a literal text and the directive after it.
// [Parse] gives them all, and a [Scanner] one at a time with no allocation:
//
//	"%d files in %-8s!"
//
//	{Text: "",           Verb: 'd', Arg: 0, Origin: 0}
//	{Text: " files in ", Verb: 's', Arg: 1, Origin: 1, Flags: Minus, Width: 8}
//	{Text: "!",          Arg: None}
//
// An error's text is that of the moment when it was made, though it is printed
// later. So [Format.Capture] keeps the values that cannot change, and prints the
// others at once. If the second argument above is a Stringer, it becomes a
// [Frozen] that holds "docs    " under the Origin 1.
//
// [Translate] parses a translation, such as "in %-8[2]s: %[1]d Dateien", and gives
// each directive the Origin of the one that it stands for. Source and translation
// are then printed alike: [Part.Value] finds a part's value or its frozen text,
// and [Part.Append] prints a value as fmt would.
//
// Where fmt would complain with "%!", this package refuses the format or the
// arguments, and the caller leaves the whole call to fmt.
package printf
