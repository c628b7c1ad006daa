// The tool is built with the settings of its user's go.mod, where init may have
// kept the defaults of an old release. Under those, go/types knows no aliases.
//go:debug default=go1.24

package main

import (
	"context"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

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
	plan, err := wire.Preview(ctx, o)
	stop()
	if err != nil {
		return err
	}
	t.printDiff(plan.Changes)
	t.warn(plan.Notes)
	t.printLibraries(t.stderr, plan)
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
	t.printModuleChanges(plan.ModuleChanges)
	t.printLibraries(t.stdout, plan)
	if plan.Clone != "" {
		t.printWaysToShare(plan.Clone)
	}
	t.warn(slices.Concat(result.Warnings, plan.Notes))
	t.printNextStep(plan, result)
	return nil
}

func (t *tool) printModuleChanges(changes []wire.ModuleChange) {
	for _, c := range changes {
		switch {
		case c.From == "":
			t.Fprintf(t.stdout, "%s: added %s %s\n", c.File, c.Name, c.To)
		case c.To == "":
			t.Fprintf(t.stdout, "%s: removed %s %s\n", c.File, c.Name, c.From)
		default:
			t.Fprintf(t.stdout, "%s: raised %s from %s to %s\n", c.File, c.Name, c.From, c.To)
		}
		if c.ChangesLoops() {
			t.Fprintf(t.stdout, "%s: with this go line, each turn of a loop has its own variables; run your tests\n", c.File)
		}
	}
}

func (t *tool) printLibraries(w io.Writer, plan *wire.Plan) {
	if len(plan.Libraries) > 0 {
		t.Fprintf(w, "Modules that import these packages now link errlingo too: %s\n", strings.Join(plan.Libraries, " "))
	}
}

// printWaysToShare keeps the commands out of the messages, where a translation could break them.
func (t *tool) printWaysToShare(clone string) {
	const module = "github.com/errlingo/errlingo"
	t.Fprintf(t.stdout, "The replace line to %s works on this machine only, and any replace line stops \"go install MODULE@VERSION\".\n", clone)
	t.Fprintf(t.stdout, "To build elsewhere, push that clone to a git server, and use its URL:\n")
	fmt.Fprintf(t.stdout, "  go mod edit -replace %s=HOST/PATH.git@BRANCH\n  go mod tidy\n", module)
	t.Fprintf(t.stdout, "Or keep errlingo and its tool in a vendor folder:\n")
	fmt.Fprintf(t.stdout, "  go mod edit -droptool %s/tool/gotext-extract -tool %[1]s/cmd/gotext-extract\n  go mod tidy\n  go mod vendor\n", module)
}

// withDefaults completes the options of the extraction. After the first run
// the template remembers the choices.
func withDefaults(o update.Options, plan *wire.Plan) update.Options {
	o.Dir, o.Patterns, o.RenewsVendor = plan.Dir, plan.Patterns, true
	if plan.IsNew {
		o.Choices = o.Choices.OrThoseOfInit()
	}
	entries, _ := os.ReadDir(plan.Dir)
	hasLanguage := slices.ContainsFunc(entries, func(e os.DirEntry) bool {
		return filepath.Ext(e.Name()) == ".po" && !strings.HasPrefix(e.Name(), ".")
	})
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
