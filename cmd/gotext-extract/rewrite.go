package main

import (
	"context"
	"flag"
	"fmt"
	"os"
	"path/filepath"

	"github.com/rogpeppe/go-internal/diff"

	"github.com/errlingo/errlingo/internal/tool/atomicfile"
	"github.com/errlingo/errlingo/internal/tool/rewrite"
)

func (t *tool) rewrite(flags *flag.FlagSet) (string, action) {
	help := t.Sprintf(`Usage: gotext-extract rewrite [-w] [packages]

Moves the fmt.Errorf and errors.New calls of the packages (by default ./...) to
errfmt, keeping comments and fixing imports. It prints a diff unless given -w.`)
	write := flags.Bool("w", false, t.Sprintf("write the files, and print their names"))

	return help, func(ctx context.Context, patterns []string) error {
		here, err := os.Getwd()
		if err != nil {
			return err
		}
		if len(patterns) == 0 {
			patterns = []string{"./..."}
		}
		_, stop := t.progress()
		found, err := rewrite.Run(ctx, here, patterns)
		stop()
		if err != nil {
			return explainMissing(err, patterns)
		}
		changes := make([]atomicfile.Change, len(found))
		for i, c := range found {
			if rel, err := filepath.Rel(here, c.Path); err == nil {
				c.Path = rel
			}
			changes[i] = atomicfile.Change(c)
		}
		if !*write {
			t.printDiff(changes)
			return nil
		}
		if err := atomicfile.Apply(changes); err != nil {
			return err
		}
		for _, c := range changes {
			fmt.Fprintln(t.stdout, c.Path)
		}
		return nil
	}
}

// printDiff prints changes as a patch that "git apply" takes.
func (t *tool) printDiff(changes []atomicfile.Change) {
	for _, c := range changes {
		name := filepath.ToSlash(c.Path)
		t.stdout.Write(diff.Diff("a/"+name, c.Old, "b/"+name, c.New))
	}
}
