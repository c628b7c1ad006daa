// Gotext-extract collects a Go program's error messages for translation, and
// keeps the locale files in step with the source.
//
// Usage:
//
//	gotext-extract [-dir locales] [-lang de,fr] [packages]
//	gotext-extract command [flags] [arguments]
//
// The commands are:
//
//	extract   write the template and update each language (the default)
//	init      wire a program up, so that it prints translated errors
//	check     find faulty translations and catalogs that are out of date
//	stats     count the translations of each language
//	preview   print a language's messages with sample values
//	pseudo    write pseudo-locales that show what is not translated
//	translate fill empty entries by machine
//	lookup    turn a translated error back into English
//	convert   write locale files in another format
//	rewrite   move fmt.Errorf and errors.New calls to errfmt
//
// Each explains itself when given -h. The exit code is 0 for success, 1 for a
// failure and 2 for wrong usage. The reference is docs/command.md.
//
// A command's flags and output are in a file of its name, and its work is in a
// package under internal/tool. To add one, list it in commands.go, here, and in
// the help in extract.go. After a change to any text, run go generate and
// translate it in locales/de.po.
package main

import (
	"context"
	"embed"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"syscall"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/tool/console"
	"github.com/errlingo/errlingo/printer"
)

//go:generate go run . -lang de . ../../internal/tool/... ../../internal/catfile/... ../../internal/plural ../../internal/printf ../../internal/translate/tables

//go:embed locales/*.po
var locales embed.FS

// A tool is one run of the command.
type tool struct {
	*printer.Printer
	stdout, stderr *console.Writer
}

// errFound ends a command that has printed the faults that it found.
var errFound = errfmt.New("faults were found")

func main() {
	// A signal lets files that are being replaced be finished. A second one does not.
	signals := []os.Signal{os.Interrupt, syscall.SIGTERM}
	if !signal.Ignored(syscall.SIGHUP) { // as it is under nohup
		signals = append(signals, syscall.SIGHUP)
	}
	ctx, stop := signal.NotifyContext(context.Background(), signals...)
	context.AfterFunc(ctx, stop)
	t := &tool{printer.New(printer.Catalog(catalog.New(locales))), console.New(os.Stdout), console.New(os.Stderr)}
	os.Exit(t.run(ctx, os.Args[1:]))
}

// run returns the exit code.
func (t *tool) run(ctx context.Context, args []string) int {
	c, args := t.findCommand(args)
	flags := flag.NewFlagSet(c.name, flag.ContinueOnError)
	help, do := c.define(t, flags)
	args, err := parse(flags, args)
	if err == nil {
		err = do(ctx, args)
	}
	switch isUsage := errors.As(err, new(usageError)); {
	case errors.Is(err, flag.ErrHelp):
		fmt.Fprintf(t.stdout, "%s\n\n", help)
		flags.SetOutput(t.stdout)
		flags.PrintDefaults()
		return 0
	case isUsage:
		t.report(err)
		t.Fprintf(t.stderr, "Run \"gotext-extract %s -h\" for help.\n", c.name)
		return 2
	case err == nil && t.stdout.Err() == nil:
		return 0
	case ctx.Err() != nil:
		t.report(errfmt.New("interrupted"))
	case err != errFound:
		t.report(errors.Join(err, t.stdout.Err()))
	}
	return 1
}

// report prints each of the errors in err on a line of its own.
func (t *tool) report(err error) {
	for _, e := range flatten(err) {
		if problem, ok := e.(*catfile.Problem); ok {
			t.printProblem(t.stderr, problem)
		} else {
			fmt.Fprintln(t.stderr, "gotext-extract:", t.Sprint(e))
		}
	}
}

// flatten returns the errors that were joined to make err.
func flatten(err error) (errs []error) {
	branches := chain.Branches(err)
	if branches == nil && err != nil {
		return []error{err}
	}
	for _, branch := range branches {
		errs = append(errs, flatten(branch)...)
	}
	return errs
}

// printProblem keeps "file:line: " as editors know it, in every language.
func (t *tool) printProblem(w *console.Writer, p *catfile.Problem) {
	fmt.Fprintf(w, "%s: %s\n", p.Position(), t.Sprint(p.Err))
}

func (t *tool) warn(problems []*catfile.Problem) {
	for _, p := range problems {
		t.printProblem(t.stderr, &catfile.Problem{Path: p.Path, Line: p.Line, Err: errfmt.Errorf("warning: %w", p.Err)})
	}
}
