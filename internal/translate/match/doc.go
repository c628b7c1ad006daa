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
// # Between two readings
//
// All that decides is this, in order (weigh.go, split.go, decide.go):
//
//  1. A reading in which a value does not look like one is dropped; see Values.
//     So is one that the error itself speaks against: "%s does not exist" of a file
//     named "file" is not fs.ErrNotExist.
//  2. The one that explains more bytes wins. Wording counts, and so do the text of
//     a cause and a constant of the source. A value counts for nothing.
//  3. One with no prose among its values beats one with prose. If the winner has
//     prose there, the text is likely a message that we do not know, and stays.
//  4. One with a translation beats one without.
//  5. If two are still level and have different values, that part stays English.
//  6. Otherwise they print the same values, and the plainer is taken: the shorter
//     chain, then the one that starts with its cause, then the one that fewer texts
//     would have fitted, as "port %d" before "port %s".
//
// If the winner has no translation, a loser stands in for it, unless that would put
// the winner's English into its sentence. "no field named %s" does for "no field named title".
//
// One format may cut a text in several ways. Steps 2 and 3 choose among these too,
// and then the cut that a cause or a known message follows (colon.go). Cuts that are
// still level are kept as rivals, and a translation is used only if it comes out the
// same for each of them (doubt.go).
//
// # Values
//
// A format could explain any text by taking the rest for a value, so a value
// must look like one. Between quotes or after a colon it may be anything. In
// the format's own sentence it is no prose: "%s required" does not read
// "a port is required". At either end of that sentence it also has no line break,
// ": " or "; ". See [capture.mayHold] and [pattern.isProse].
//
// A format needs three letters of its own, or four if it takes any text into its
// sentence. One with fewer, such as "%s: %w", counts only around a known message.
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
