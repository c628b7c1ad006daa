// Confcheck checks a server's configuration file, and reports its faults in
// the user's language. It shows errfmt's errors and notes, an error type with
// a FormatError method, and a printer's reports.
//
// Usage:
//
//	confcheck [-brief] [-english] [-frames] file
package main

import (
	"embed"
	"errors"
	"flag"
	"io"
	"os"
	"runtime"
	"strings"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/printer"
)

//go:generate go tool gotext-extract -lang ar,de,fr,ja,nl,ru .

//go:embed locales
var files embed.FS

func main() {
	flags := flag.NewFlagSet("confcheck", flag.ContinueOnError)
	flags.SetOutput(io.Discard) // the printer tells of bad flags
	brief := flags.Bool("brief", false, "print one line")
	english := flags.Bool("english", false, "add the English original")
	frames := flags.Bool("frames", false, "add the places in the program")
	flagErr := flags.Parse(os.Args[1:])

	opts := []printer.Option{
		printer.Catalog(catalog.New(files)),
		printer.ExplainName("BadAddress", explainAddress),
		printer.ExplainType(explainUsage),
		printer.LimitValues(2, 24),
	}
	if *english {
		opts = append(opts, printer.ShowOriginal())
	}
	if *frames {
		opts = append(opts, printer.ShowFrames(func(f runtime.Frame) bool { return strings.Contains(f.File, "confcheck/") }))
	}
	p := printer.New(opts...)

	p.Main(func() error {
		if flagErr == nil && flags.NArg() != 1 {
			flagErr = errfmt.Errorf("expected one file, got %d", flags.NArg())
		}
		if flagErr == nil && *brief && *english {
			flagErr = errfmt.With(os.ErrInvalid, errfmt.BadArg("-english", "cannot be used with %s", "-brief"))
		}
		if flagErr != nil {
			return usageError{flagErr}
		}
		warnings, err := checkFile(flags.Arg(0))
		if *brief && err != nil {
			p.Fprintln(os.Stderr, err)
			os.Exit(1)
		}
		for _, warning := range warnings {
			if err := p.Report(os.Stderr, warning); err != nil {
				return err
			}
		}
		return err
	})
}

// usageError makes Main exit with the status 2.
type usageError struct{ error }

func (usageError) ExitCode() int   { return 2 }
func (e usageError) Unwrap() error { return e.error }

func explainUsage(usageError, errfmt.Failure) []errfmt.Note {
	return []errfmt.Note{errfmt.Line("usage: confcheck [-brief] [-english] [-frames] file")}
}

func checkFile(path string) (warnings []error, err error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, errfmt.With(errfmt.Errorf("cannot load the configuration: %w", err), errfmt.Explain(func(f errfmt.Failure) []errfmt.Note {
			if !errors.Is(f.Err, os.ErrNotExist) {
				return nil
			}
			return []errfmt.Note{errfmt.Hint("check the spelling of %q", path)}
		}))
	}
	c := checker{path: path, source: strings.TrimPrefix(string(data), "\ufeff")}
	c.check()
	if err := errfmt.List(c.faults...); err != nil {
		return c.warnings, errfmt.With(errfmt.Errorf("cannot use %s: %w", path, err), errfmt.Kind("config"))
	}
	return c.warnings, nil
}
