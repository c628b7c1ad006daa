package main

import (
	"context"
	"flag"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/errlingo/errlingo/internal/tool/check"
	"github.com/errlingo/errlingo/internal/tool/localedir"
)

func (t *tool) stats(flags *flag.FlagSet) (string, action) {
	help := t.Sprintf(`Usage: gotext-extract stats [flags] [folders, files or languages]

Counts each language's messages: translated, fuzzy (waiting for a review),
untranslated, and broken (translated in a way that would go unused).
Where there are any, it counts apart the messages of dependencies, errlingo's own
in a language that it does not ship, and the translations that a machine wrote.`)
	open := t.selectionFlags(flags)
	asJSON := flags.Bool("json", false, t.Sprintf("print JSON, for tools"))

	return help, func(_ context.Context, args []string) error {
		s, err := open(args)
		if err != nil {
			return err
		}
		unread := unreadable(s.folders)
		var skipped []check.Finding
		for _, d := range s.folders {
			skipped = append(skipped, check.Findings(check.Skipped, d.Skipped...)...)
		}
		if *asJSON {
			return t.printFindings(unread, skipped, s.folders, true)
		}
		t.printTable(tallies(s.folders))
		t.printWarnings(skipped)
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
	for i, d := range folders {
		// A folder's dependencies follow it, and count beside its own messages.
		if i == 0 || !d.HoldsDependencies() || folders[i-1].DependenciesDir() != d.Dir {
			all = append(all, check.Tallies(d)...)
			continue
		}
		for _, deps := range check.Tallies(d) {
			addDependencies(all, deps)
		}
	}
	return all
}

// addDependencies gives deps to the last of tallies that has its language.
func addDependencies(tallies []check.Tally, deps check.Tally) {
	for i, t := range slices.Backward(tallies) {
		if t.Language == deps.Language {
			tallies[i].Own, tallies[i].Dependencies, tallies[i].DependenciesPath = t.Counts, deps.Counts, deps.Path
			return
		}
	}
}

// A row is a line of the table: a language, or a part of one.
type row struct {
	label string
	check.Counts
	path string
}

func (t *tool) rowsOf(tallies []check.Tally) (rows []row) {
	const indent = "  "
	for _, c := range tallies {
		rows = append(rows, row{c.Language.String(), c.Counts, c.Path})
		if c.Dependencies.Total() > 0 && c.DependenciesPath == "" {
			// TRANSLATORS: The label of a row that counts the program's own messages.
			rows = append(rows, row{indent + t.Sprintf("own"), c.Own, ""})
		}
		if c.Dependencies.Total() > 0 {
			rows = append(rows, row{indent + t.Sprintf("dependencies"), c.Dependencies, c.DependenciesPath})
		}
		if c.ShippedPath != "" {
			rows = append(rows, row{c.Language.String() + " (errlingo)", c.Shipped, c.ShippedPath})
		}
	}
	return rows
}

func (t *tool) printTable(tallies []check.Tally) {
	rows := t.rowsOf(tallies)
	showsMachine := slices.ContainsFunc(rows, func(r row) bool { return r.Machine > 0 })
	var table strings.Builder
	w := tabwriter.NewWriter(&table, 0, 0, 2, ' ', 0)
	if showsMachine {
		// TRANSLATORS: The heads of a table's columns. Keep the tabs between them.
		t.Fprintf(w, "language\ttranslated\tfuzzy\tuntranslated\tbroken\tby machine\tcoverage\tfile\n")
	} else {
		// TRANSLATORS: The heads of a table's columns. Keep the tabs between them.
		t.Fprintf(w, "language\ttranslated\tfuzzy\tuntranslated\tbroken\tcoverage\tfile\n")
	}
	for _, r := range rows {
		fmt.Fprintf(w, "%s\t%d\t%d\t%d\t%d\t", r.label, r.Translated, r.Fuzzy, r.Untranslated, r.Broken)
		if showsMachine {
			fmt.Fprintf(w, "%d\t", r.Machine)
		}
		coverage := strconv.Itoa(int(r.Percent())) + "%" // rounded down, so that 100% means all
		if t.stdout.IsTerminal {
			coverage = bar(r.Percent()) + " " + coverage
		}
		fmt.Fprintf(w, "%s\t%s\n", coverage, r.path)
	}
	w.Flush()
	for line := range strings.Lines(table.String()) {
		fmt.Fprintln(t.stdout, strings.TrimRight(line, " \n"))
	}
}

func bar(percent float64) string {
	const width = 20
	filled := int(percent * width / 100)
	return strings.Repeat("█", filled) + strings.Repeat("░", width-filled)
}
