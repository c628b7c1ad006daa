// The tool is built with the settings of its user's go.mod, where init may have
// kept the defaults of an old release. Under those, go/types knows no aliases.
//go:debug default=go1.24

package main

import (
	"context"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/errlingo/errlingo/internal/tool/pseudo"
	"github.com/errlingo/errlingo/internal/tool/update"
	"github.com/errlingo/errlingo/internal/tool/wire"
)

func (t *tool) initialize(flags *flag.FlagSet) (string, action) {
	help := t.Sprintf(`Usage: gotext-extract init [-w] [-lang de,fr] [flags] [packages]

Wires up the programs among the packages (by default ./...) to print translated
errors. It adds the package locales, edits the places where errors are printed,
adds errlingo to go.mod, and extracts with -deps auto -prints -usage -split
-locations file unless told otherwise. It prints a diff unless given -w. In
English, a program's output stays the same.`)
	write := flags.Bool("w", false, t.Sprintf("write the files, and print their names"))
	dir := flags.String("dir", "", t.Sprintf("the `folder` of the locale files (default locales, beside the main package)"))
	var names []string
	listFlag(flags, &names, "lang", t.Sprintf("`languages` to add, as in de,pt-BR; those that are there are always updated"), atCommas)
	choices := t.choiceFlags(flags)

	return help, func(ctx context.Context, patterns []string) (err error) {
		var extraction update.Options
		if extraction.Languages, err = parseLanguages(names); err != nil {
			return err
		}
		if extraction.Choices, err = choices(); err != nil {
			return err
		}
		o := wire.Options{Patterns: patterns, Dir: *dir, Tags: extraction.Tags}
		if *write {
			err = t.wire(ctx, o, extraction)
		} else {
			err = t.showWiring(ctx, o)
		}
		return explainMissing(err, patterns)
	}
}

func (t *tool) showWiring(ctx context.Context, o wire.Options) error {
	_, stop := t.progress()
	plan, err := wire.Prepare(ctx, o)
	stop()
	if err != nil {
		return err
	}
	t.printDiff(plan.Changes)
	t.warn(plan.Notes)
	if len(plan.Changes) > 0 {
		t.Fprintf(t.stderr, "Next: run this again with -w to make these changes.\n")
	}
	return nil
}

func (t *tool) wire(ctx context.Context, o wire.Options, extraction update.Options) error {
	var result *update.Result
	progress, stop := t.progress()
	plan, err := wire.Run(ctx, o, func(plan *wire.Plan) (err error) {
		extraction.Progress = progress
		result, err = update.Run(ctx, withDefaults(extraction, plan))
		return err
	})
	stop()
	if err != nil {
		return err
	}
	for _, c := range plan.Changes {
		fmt.Fprintln(t.stdout, c.Path)
	}
	for _, u := range plan.Upgrades {
		t.Fprintf(t.stdout, "go.mod: raised %s from %s to %s\n", u.Module, u.From, u.To)
	}
	t.warn(slices.Concat(result.Warnings, plan.Notes))
	t.printNextStep(plan, result)
	return nil
}

// withDefaults completes the options of the extraction. After the first run
// the template remembers the choices.
func withDefaults(o update.Options, plan *wire.Plan) update.Options {
	o.Dir, o.Patterns = plan.Dir, plan.Patterns
	if plan.IsNew {
		o.Choices = o.Choices.OrThoseOfInit()
	}
	entries, _ := os.ReadDir(plan.Dir)
	hasLanguage := slices.ContainsFunc(entries, func(e os.DirEntry) bool { return filepath.Ext(e.Name()) == ".po" })
	if len(o.Languages) == 0 && !hasLanguage { // go:embed needs a file
		o.Languages, _ = parseLanguages([]string{pseudo.Accented})
	}
	return o
}

func (t *tool) printNextStep(plan *wire.Plan, result *update.Result) {
	dirFlag := ""
	if plan.Dir != "locales" {
		dirFlag = " -dir " + plan.Dir
	}
	at := slices.IndexFunc(result.Languages, func(l update.Outcome) bool { return !l.IsPseudo })
	if at < 0 {
		t.Fprintf(t.stdout, "Next: try the pseudo-locale with LANGUAGE=en_XA, and add a language with: go tool gotext-extract init -w -lang de%s\n", dirFlag)
		return
	}
	t.Fprintf(t.stdout, "Next: translate the files in %s, in an editor or with: go tool gotext-extract translate%s -command ...\n", plan.Dir, dirFlag)
	t.Fprintf(t.stdout, "Then try it: LANGUAGE=%s go run %s\n", result.Languages[at].Name, plan.Mains[0])
}
