package main

import (
	"context"
	"encoding/json"
	"flag"
	"strconv"
	"strings"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/check"
	"github.com/errlingo/errlingo/internal/tool/localedir"
	"github.com/errlingo/errlingo/internal/tool/update"
)

func (t *tool) check(flags *flag.FlagSet) (string, action) {
	help := t.Sprintf(`Usage: gotext-extract check [flags] [folders, files, languages or packages]

Prints "file:line: message" and exits with 1 for a syntax error, a duplicate,
a translation that would go unused, a missing plural form, or a catalog that is
out of date. A template that gotext-extract wrote is compared with the source:
with the given packages, or else with those that it was made from.
Untranslated and fuzzy messages are no fault, unless -min-coverage says so.`)
	open, choices := t.selectionFlags(flags), t.choiceFlags(flags)
	asJSON := flags.Bool("json", false, t.Sprintf("print JSON, for tools"))
	noSource := flags.Bool("no-source", false, t.Sprintf("check the files alone, without the source"))
	coverage := flags.String("min-coverage", "", t.Sprintf("the `percentage` of messages that each language must translate"))

	return help, func(ctx context.Context, args []string) error {
		least, err := parsePercentage(*coverage)
		if err != nil {
			return err
		}
		chosen, err := choices()
		if err != nil {
			return err
		}
		s, err := open(args)
		if err != nil {
			return err
		}
		var findings []check.Finding
		for _, d := range s.folders {
			findings = append(findings, check.Files(d, least)...)
			if !*noSource {
				stale, err := t.compareWithSource(ctx, d, s.packages, chosen)
				if err != nil {
					return err
				}
				findings = append(findings, stale...)
			}
		}
		return t.printFindings(findings, s.folders, *asJSON)
	}
}

func parsePercentage(text string) (float64, error) {
	n, err := strconv.ParseFloat(strings.TrimSuffix(text, "%"), 64)
	if text != "" && (err != nil || !(0 <= n && n <= 100)) {
		return 0, usageError{errfmt.Errorf("%q is not a percentage; write a number from 0 to 100", text)}
	}
	if 0 < n && n < 1 && !strings.HasSuffix(text, "%") {
		return 0, usageError{errfmt.Errorf("%s looks like a fraction; write a percentage, such as 90", text)}
	}
	return n, nil
}

// compareWithSource takes a syntax error in the source for one more finding.
func (t *tool) compareWithSource(ctx context.Context, d *localedir.Folder, patterns []string, c update.Choices) ([]check.Finding, error) {
	progress, stop := t.progress()
	stale, err := update.Stale(ctx, d, patterns, c, progress)
	stop()
	findings := check.Findings(check.OutOfDate, stale...)
	for _, e := range flatten(err) {
		problem, ok := e.(*catfile.Problem)
		if !ok {
			return nil, err
		}
		findings = append(findings, check.Findings(check.Syntax, problem)...)
	}
	return findings, nil
}

func (t *tool) printFindings(findings []check.Finding, folders []*localedir.Folder, asJSON bool) error {
	if asJSON {
		t.printJSON(jsonReport(findings, folders))
	} else {
		for _, finding := range findings {
			t.printProblem(t.stdout, finding.Problem)
		}
	}
	if len(findings) > 0 {
		return errFound
	}
	return nil
}

type report struct {
	Problems  []problem     `json:"problems"`
	Languages []check.Tally `json:"languages"`
}

type problem struct {
	File    string     `json:"file"`
	Line    int        `json:"line"`
	Kind    check.Kind `json:"kind"`
	Message string     `json:"message"` // in English, whatever the locale
}

func jsonReport(findings []check.Finding, folders []*localedir.Folder) report {
	r := report{Problems: []problem{}, Languages: tallies(folders)}
	for _, f := range findings {
		r.Problems = append(r.Problems, problem{f.Path, f.Line, f.Kind, f.Err.Error()})
	}
	return r
}

func (t *tool) printJSON(r report) {
	encoder := json.NewEncoder(t.stdout)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	_ = encoder.Encode(r) // stdout remembers a failure
}
