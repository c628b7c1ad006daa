// Package printer prints errors in the user's language.
//
//	p := printer.New(printer.Catalog(catalog.New(files)))
//	fmt.Fprintln(os.Stderr, p.Sprint(err))
//
// A [Printer] translates the whole chain: errors from package errfmt, types
// with a FormatError method, the standard library's errors, and errors that
// are already text, such as those of [fmt.Errorf]. What has no translation is
// printed as its Error method gives it. A faulty translation is not used.
//
// The values in an error of package errfmt, such as file names, are printed as
// they are. So are those of an error that is only text, where the text shows
// which part they are. Where it does not, a value that reads just like a known
// message can be taken for it: if one call of fmt.Errorf is given now an error
// and now the user's input, the input "permission denied" is translated.
//
// # Choosing the language
//
// By default the language is the user's: LC_ALL, LC_MESSAGES or LANG, after
// the list in LANGUAGE, or else the display language of Windows or macOS.
// [LanguageFlag] adds a flag such as --lang, and [Printer.SetLanguage] takes
// the language from a setting. A server passes [Language] the tags of a request.
//
// Each message falls back from pt-BR to pt, to the next preference, and to
// English. Another region of a language will do; another script will not.
// A program with catalogs speaks only their languages. One with none speaks
// those of package locales.
//
// # Printing
//
// [Printer.Sprint] and its kin print one line, and [Printer.Localize] returns
// an error that does. [Printer.Report] adds an error's notes, and
// [Printer.Main] does that for a whole program.
//
// # Other people's errors
//
// The text of such an error is matched against the formats in the catalogs,
// unless [NoMatching] is given. [Formatter] prints a type in a way of your own.
//
// # Finding faults
//
// [OnProblem] hears of unreadable files and of missing or faulty translations.
package printer
