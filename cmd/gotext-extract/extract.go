package main

import (
	"context"
	"flag"
	"sync/atomic"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/extract"
	"github.com/errlingo/errlingo/internal/pseudo"
	"github.com/errlingo/errlingo/internal/update"
)

func (t *tool) extract(flags *flag.FlagSet) (string, action) {
	help := t.Sprintf(`Usage: gotext-extract [-dir locales] [-lang de,fr] [flags] [packages]

Collects the error messages of the packages (by default ./...) in a template,
and merges them into each language's file. No translation is ever lost.
The template remembers -deps, -keyword, -tags and -errfmt-only for later runs.

Other commands, each with its own -h:
  check     find faulty translations and catalogs that are out of date
  stats     count the translations of each language
  preview   print a language's messages with sample values
  pseudo    write pseudo-locales that show what is not translated
  convert   write locale files in another format
  rewrite   move fmt.Errorf and errors.New calls to errfmt

The exit code is 0 for success, 1 for a failure and 2 for wrong usage.`)
	var (
		o         update.Options
		languages []string
	)
	dir := t.dirFlag(flags)
	format := flags.String("format", "", t.Sprintf("the `format` of the files: po, gotext or go-i18n (default: the folder's, or po)"))
	onlyErrfmt := flags.Bool("errfmt-only", false, t.Sprintf("leave out fmt.Errorf, errors.New and the like; -errfmt-only=false takes that back"))
	listFlag(flags, &languages, "lang", t.Sprintf("`languages` to add, as in de,pt-BR; those that are there are always updated"), atCommas)
	listFlag(flags, &o.Deps, "deps", t.Sprintf("also extract the imported `packages` that match, as in github.com/spf13/...; or all, std or none"), atCommas)
	listFlag(flags, &o.Tags, "tags", t.Sprintf("build `tags`, with commas between them; or none"), atCommas)
	listFlag(flags, &o.Keywords, "keyword", t.Sprintf("a `function` that marks messages, as in i18n.G or NG:1,2; may be repeated; or none"),
		func(value string) []string { return []string{value} })

	return help, func(ctx context.Context, args []string) (err error) {
		o.Dir, o.Patterns = *dir, args
		if isSet(flags, "errfmt-only") {
			o.OnlyErrfmt = onlyErrfmt
		}
		if o.Languages, err = parseLanguages(languages); err != nil {
			return err
		}
		if o.Format, err = parseFormat(*format, "po", "gotext", "go-i18n"); err != nil {
			return err
		}
		for _, keyword := range o.Keywords {
			if _, err := extract.ParseKeyword(keyword); err != nil {
				return usageError{err}
			}
		}
		return t.update(ctx, update.Run, o)
	}
}

func (t *tool) pseudo(flags *flag.FlagSet) (string, action) {
	help := t.Sprintf(`Usage: gotext-extract pseudo [-dir locales] [packages]

Writes two pseudo-locales from the template: en-XA is accented and lengthened,
and ar-XB runs from right to left. Run your program with LANG=en_XA or
LANG=ar_XB: whatever is still plain English cannot be translated yet.
Given packages, it extracts them first. Later runs keep both files up to date.`)
	dir := t.dirFlag(flags)
	return help, func(ctx context.Context, args []string) error {
		languages, err := parseLanguages([]string{pseudo.Accented, pseudo.RightToLeft})
		if err != nil {
			return err
		}
		return t.update(ctx, update.Pseudo, update.Options{Dir: *dir, Patterns: args, Languages: languages})
	}
}

func (t *tool) update(ctx context.Context, run func(context.Context, update.Options) (*update.Result, error), o update.Options) error {
	var stop func()
	o.Progress, stop = t.progress()
	result, err := run(ctx, o)
	stop()
	if err != nil {
		return err
	}
	t.warn(result.Warnings)
	if len(result.Languages) == 0 {
		t.Fprintln(t.stdout, errfmt.Pluralf("%s: %d message; add a language with -lang", "%s: %d messages; add a language with -lang", result.Template, result.Messages))
	}
	for _, l := range result.Languages {
		if l.IsPseudo {
			t.Fprintf(t.stdout, "%s: pseudo-locale, made from the template\n", l.Name)
		} else {
			t.Fprintf(t.stdout, "%s: %d new, %d changed, %d obsolete, %d untranslated\n", l.Name, l.New, l.Changed, l.Obsolete, l.Untranslated)
		}
	}
	return nil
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
