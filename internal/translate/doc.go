// Package translate is what a printer does. It picks the tables for a user's
// languages, and writes each message of an error in the first that has it.
//
// Package chain walks an error, and calls a [Translator] for each level. Take
//
//	errfmt.Errorf("cannot load %q: %w", name, fmt.Errorf("bad port %d", 80))
//
// The outer error has kept its format, so [Translator.WriteMessage] looks that
// up and puts the arguments into the translation. The inner one is foreign: it
// is not errfmt's, and has kept only "bad port 80". [Translator.WriteForeign]
// has package match find the format and the value again, and then goes on in the
// same way. Where no table has a message, its English is written, byte for byte.
//
// The subpackages are:
//
//	tables     the languages of a catalog, read when they are first needed
//	match      the formats that a text was made from
//	stdlib     the standard library's errors that a format alone does not serve
//	numerals   how a locale writes a number
//	shipped    how the translations that come with errlingo are stored
//	reporting  the content of a report
package translate
