// Package match finds the formats and values that a text was made from, so
// that an error which has kept only its text can be translated.
//
// # The rule
//
// Structure comes first: the errors that Unwrap or a list's accessor gives are
// found in the text, and stay whole. The rest is parsed. A text is a message,
// or a list of texts parted by line breaks or "; ", or by commas if every item is
// known. An argument of a message is a value, one of the source's constants, or,
// where the source passes an error, a text again.
//
// The reading that explains most of the text by known wording wins. Readings
// that tie and disagree about a value leave that part alone.
//
// With the formats "cannot sync: %w" and "cannot open %s", the text
//
//	cannot sync: cannot open a; cannot open b
//
// is "cannot sync: %w" of a value, which explains 13 bytes, or of a list of two
// "cannot open %s", which explains 37 and wins. With "left %s" and "%s over",
// each explains 5 bytes of "left x over" and has another value, so it stays.
//
// # Values
//
// A format could explain any text by taking the rest for a value, so a value
// must look like one. Between quotes or after a colon it may be anything. In
// the format's own sentence it is no prose: "%s required" does not read
// "a port is required". See [capture.mayHold] and [pattern.isProse].
//
// # Texts that no format reads
//
// Many wrappers add no words of their own. Where no message reads a text, it
// may still be a message in padding, after a label such as "a.txt:3: ", or
// before a quoted name or its cause. See [parser.joined].
//
// # Cost
//
// An [Index] gives the formats whose wording all stands in the text, so the
// others cost the parser nothing, however alike they are. Each part of the text
// is then read once, within a budget that depends on the text's length alone.
package match
