package main

import (
	"context"
	"flag"
	"fmt"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/errlingo/errlingo/internal/tool/check"
	"github.com/errlingo/errlingo/internal/tool/localedir"
)

func (t *tool) stats(flags *flag.FlagSet) (string, action) {
	help := t.Sprintf(`Usage: gotext-extract stats [flags] [folders, files or languages]

Counts each language's messages: translated, fuzzy (waiting for a review),
untranslated, and broken (translated in a way that would go unused).`)
	open := t.selectionFlags(flags)
	asJSON := flags.Bool("json", false, t.Sprintf("print JSON, for tools"))

	return help, func(_ context.Context, args []string) error {
		s, err := open(args)
		if err != nil {
			return err
		}
		unread := unreadable(s.folders)
		if *asJSON {
			return t.printFindings(unread, s.folders, true)
		}
		t.printTable(tallies(s.folders))
		for _, finding := range unread {
			t.printProblem(t.stderr, finding.Problem)
			err = errFound
		}
		return err
	}
}

// unreadable returns the faults that keep messages from being counted.
func unreadable(folders []*localedir.Folder) (findings []check.Finding) {
	for _, d := range folders {
		for _, f := range d.Files {
			findings = append(findings, check.Findings(check.Syntax, f.Problems()...)...)
		}
	}
	return findings
}

func tallies(folders []*localedir.Folder) []check.Tally {
	all := []check.Tally{}
	for _, d := range folders {
		all = append(all, check.Tallies(d)...)
	}
	return all
}

func (t *tool) printTable(tallies []check.Tally) {
	var table strings.Builder
	w := tabwriter.NewWriter(&table, 0, 0, 2, ' ', 0)
	// TRANSLATORS: The heads of a table's columns. Keep the tabs between them.
	t.Fprintf(w, "language\ttranslated\tfuzzy\tuntranslated\tbroken\tcoverage\tfile\n")
	for _, c := range tallies {
		coverage := strconv.Itoa(int(c.Percent())) + "%" // rounded down, so that 100% means all
		if t.stdout.IsTerminal {
			coverage = bar(c.Percent()) + " " + coverage
		}
		fmt.Fprintf(w, "%s\t%d\t%d\t%d\t%d\t%s\t%s\n", c.Language, c.Translated, c.Fuzzy, c.Untranslated, c.Broken, coverage, c.Path)
	}
	w.Flush()
	fmt.Fprint(t.stdout, table.String())
}

func bar(percent float64) string {
	const width = 20
	filled := int(percent * width / 100)
	return strings.Repeat("█", filled) + strings.Repeat("░", width-filled)
}
