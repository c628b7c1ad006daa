// Package cmdline has a flag library print its help and its complaints in the
// user's language. It takes one line, where the parser is run:
//
//	cmdline.Flags(p, flag.CommandLine, &flag.Usage)  // flag and pflag, before Parse
//	cmdline.Cobra(p, root).Execute()
//	kong.Parse(&cli, kong.PostBuild(cmdline.Kong[*kong.Kong](p)))
//	cmdline.Urfave(p, app, &cli.HelpPrinter, &cli.HelpPrinterCustom, &cli.ErrWriter)  // before Run
//
// "gotext-extract init" writes these lines, and "gotext-extract -usage" collects
// the descriptions of commands and flags for the translators.
//
// Help is translated only while it is shown. So a run that succeeds reads no
// catalog, and completions and generated manuals stay English. Each text goes to
// the stream that it would go to anyway, and what the program itself writes to a
// parser's streams is left alone.
//
// The package imports none of these libraries. It knows their types by methods
// and fields, and what it does not find in some version stays English.
package cmdline
