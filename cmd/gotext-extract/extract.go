package main

import (
	"context"
	"errors"
	"flag"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/fileformat"
	"github.com/errlingo/errlingo/internal/tool/load"
	"github.com/errlingo/errlingo/internal/tool/update"
)

func (t *tool) extract(flags *flag.FlagSet) (string, action) {
	help := t.Sprintf(`Usage: gotext-extract [-dir locales] [-lang de,fr] [flags] [packages]

Collects the error messages of the packages (by default ./...) in a template,
and merges them into each language's file. No translation is ever lost.
The template remembers every flag but -dir, -lang and -prune.

Other commands, each with its own -h:
  init       wire a program up to print translated errors
  translate  fill empty entries by machine
  check      find faulty translations and catalogs that are out of date
  stats      count the translations of each language
  preview    print a language's messages with sample values
  pseudo     write pseudo-locales that show what is not translated
  lookup     turn a translated error back into English, with its source
  convert    write locale files in another format
  rewrite    move fmt.Errorf and errors.New calls to errfmt

The exit code is 0 for success, 1 for a failure and 2 for wrong usage.`)
	options := t.updateFlags(flags, t.Sprintf("`languages` to add, as in de,pt-BR; those that are there are always updated"))
	return help, func(ctx context.Context, args []string) error {
		o, err := options(args)
		if err != nil {
			return err
		}
		return t.update(ctx, update.Run, o)
	}
}

// updateFlags defines the flags of extract and pseudo. The function that it
// returns gives the options for some packages.
func (t *tool) updateFlags(flags *flag.FlagSet, langUsage string) func(packages []string) (update.Options, error) {
	var languages []string
	dir, choices := t.dirFlag(flags), t.choiceFlags(flags)
	format := flags.String("format", "", t.Sprintf("the `format` of the files: po, gotext or go-i18n (default: the folder's, or po)"))
	prune := flags.Bool("prune", false, t.Sprintf("remove the obsolete entries, with their translations"))
	listFlag(flags, &languages, "lang", langUsage, atCommas)

	return func(packages []string) (o update.Options, err error) {
		if o.Dir, err = dir(); err != nil {
			return o, err
		}
		o.Patterns, o.Prune = packages, *prune
		// The packages here and below say nothing of a folder that was found elsewhere.
		o.KeepsPackages = !isSet(flags, "dir") && o.Dir != update.DefaultDir
		if o.Languages, err = parseLanguages(languages); err != nil {
			return o, err
		}
		if o.Format, err = parseFormat(*format, fileformat.EditedNames()); err != nil {
			return o, err
		}
		o.Choices, err = choices()
		return o, err
	}
}

func (t *tool) update(ctx context.Context, run func(context.Context, update.Options) (*update.Result, error), o update.Options) error {
	var stop func()
	o.Progress, stop = t.progress()
	result, err := run(ctx, o)
	stop()
	if err != nil {
		return explainMissing(err, o.Patterns)
	}
	t.warn(result.Warnings)
	if len(result.Languages) == 0 {
		t.Fprintln(t.stdout, errfmt.Pluralf("%s: %d message; add a language with -lang", "%s: %d messages; add a language with -lang", result.Template, result.Messages))
	}
	for _, l := range result.Languages {
		t.printOutcome(l)
	}
	if deps := result.Dependencies; deps.Messages > 0 {
		t.Fprintln(t.stdout, errfmt.Pluralf("%s: %d message of dependencies, which is optional", "%s: %d messages of dependencies, which are optional", deps.Template, deps.Messages))
	}
	if result.Generated != "" {
		t.Fprintf(t.stdout, "%s: generated, to link the translations of dependencies\n", result.Generated)
	}
	return nil
}

func (t *tool) printOutcome(l update.Outcome) {
	if l.IsPseudo {
		t.Fprintf(t.stdout, "%s: pseudo-locale, made from the template\n", l.Name)
		return
	}
	t.Fprintf(t.stdout, "%s: %d new, %d changed, %d obsolete, %d untranslated\n", l.Name, l.New, l.Changed, l.Obsolete, l.Untranslated)
	if l.Filled > 0 {
		t.Fprintln(t.stdout, errfmt.Pluralf("%s: %d message filled from libraries' translations", "%s: %d messages filled from libraries' translations", l.Name, l.Filled))
	}
	if l.Shipped.Untranslated > 0 {
		t.Fprintln(t.stdout, errfmt.Pluralf(
			"%s: errlingo does not ship this language; %d message of the standard library and the flag parsers waits in %s",
			"%s: errlingo does not ship this language; %d messages of the standard library and the flag parsers wait in %s",
			l.Name, l.Shipped.Untranslated, l.Shipped.Path))
	}
}

// explainMissing says what was probably meant, if err is about a bare word that
// the go command has taken for a package of the standard library.
func explainMissing(err error, args []string) error {
	var problem *catfile.Problem
	if !errors.As(err, &problem) || !slices.Contains(args, problem.Path) || !load.IsStandard(problem.Path) || filepath.IsAbs(problem.Path) {
		return err
	}
	switch word := problem.Path; {
	case exists(word):
		return usageError{errfmt.Errorf("%s is not an import path; write ./%[1]s for a package, or -dir %[1]s for the locale files", word)}
	case isLanguageList(word):
		return usageError{errfmt.Errorf("%s is not a package; give languages with -lang and commas, as in -lang de,fr", word)}
	case !strings.Contains(word, "/"):
		return usageError{errfmt.Errorf("%s is neither a package nor a command that takes these flags", word)}
	}
	return err
}

// progress shows on a terminal how far a slow extraction has come, until stop is called.
func (t *tool) progress() (report func(done, total int), stop func()) {
	var done, total atomic.Int64
	stop = t.stderr.Progress(func() string {
		if total.Load() == 0 {
			return t.Sprintf("loading packages")
		}
		return t.Sprintf("reading packages: %d of %d", done.Load(), total.Load())
	})
	return func(d, n int) { done.Store(int64(d)); total.Store(int64(n)) }, stop
}
