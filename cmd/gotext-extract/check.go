package main

import (
	"context"
	"encoding/json"
	"flag"
	"os/exec"
	"slices"
	"strconv"
	"strings"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/check"
	"github.com/errlingo/errlingo/internal/tool/localedir"
	"github.com/errlingo/errlingo/internal/tool/update"
	"github.com/errlingo/errlingo/internal/tool/wire"
)

func (t *tool) check(flags *flag.FlagSet) (string, action) {
	help := t.Sprintf(`Usage: gotext-extract check [flags] [folders, files, languages or packages]

Prints "file:line: message" and exits with 1 for a syntax error, a duplicate,
a translation that would go unused, a missing plural form, or a catalog that is
out of date. A template that gotext-extract wrote is compared with the source:
with the given packages, or else with those that it was made from.
Untranslated and fuzzy messages are no fault, unless -min-coverage says so.
A doubt about a translation that is printed all the same is a warning, and so is
a print that init has yet to wire up. A warning goes to standard error, and does
not change the exit code.`)
	open, choices := t.selectionFlags(flags), t.choiceFlags(flags)
	asJSON := flags.Bool("json", false, t.Sprintf("print JSON, for tools"))
	noSource := flags.Bool("no-source", false, t.Sprintf("check the files alone, without the source"))
	coverage := flags.String("min-coverage", "", t.Sprintf("the `percentage` of messages that each language must translate"))
	ownOnly := flags.Bool("own", false, t.Sprintf("apply -min-coverage to the program's own messages alone, not to those of its dependencies"))

	return help, func(ctx context.Context, args []string) error {
		least, err := parsePercentage(*coverage)
		if err != nil {
			return err
		}
		if *ownOnly && *coverage == "" {
			return usageError{errfmt.New("-own needs a percentage; give -min-coverage too")}
		}
		chosen, err := choices()
		if err != nil {
			return err
		}
		s, err := open(args)
		if err != nil {
			return err
		}
		var faults, warnings []check.Finding
		for _, d := range s.folders {
			faults = append(faults, check.Files(d)...)
			if least > 0 && !d.HoldsDependencies() {
				faults = append(faults, check.Shortfalls(d, least, *ownOnly)...)
			}
			warnings = append(warnings, check.Warnings(d)...)
			if *noSource || s.isSingleFile[d] {
				continue
			}
			stale, optional, err := t.compareWithSource(ctx, d, s.packages, chosen)
			if err != nil {
				return err
			}
			faults = append(faults, stale...)
			warnings = slices.Concat(warnings, optional, warnOfNoGoCommand(d), check.Findings(check.OutOfDate, wire.Unwired(ctx, d.Dir, chosen.Tags)...))
		}
		return t.printFindings(faults, warnings, s.folders, *asJSON)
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
func (t *tool) compareWithSource(ctx context.Context, d *localedir.Folder, patterns []string, c update.Choices) (faults, warnings []check.Finding, _ error) {
	progress, stop := t.progress()
	stale, optional, err := update.Stale(ctx, d, patterns, c, progress)
	stop()
	faults = check.Findings(check.OutOfDate, stale...)
	for _, e := range flatten(err) {
		problem, ok := e.(*catfile.Problem)
		if !ok {
			return nil, nil, err
		}
		faults = append(faults, check.Findings(check.Syntax, problem)...)
	}
	return faults, check.Findings(check.OutOfDate, optional...), nil
}

// warnOfNoGoCommand keeps a silent check from passing for a comparison with the source.
func warnOfNoGoCommand(d *localedir.Folder) []check.Finding {
	template := d.Template(nil)
	if _, err := exec.LookPath("go"); err == nil || template == nil || !template.IsExtracted() {
		return nil
	}
	return check.Findings(check.Skipped, &catfile.Problem{Path: template.Path,
		Err: errfmt.New("not compared with the source, since there is no go command in PATH; install Go, or give -no-source")})
}

func (t *tool) printWarnings(warnings []check.Finding) {
	for _, warning := range warnings {
		t.warn([]*catfile.Problem{warning.Problem})
	}
}

func (t *tool) printFindings(faults, warnings []check.Finding, folders []*localedir.Folder, asJSON bool) error {
	if asJSON {
		t.printJSON(report{problemsOf(faults), problemsOf(warnings), tallies(folders)})
	} else {
		t.printWarnings(warnings)
		for _, fault := range faults {
			t.printProblem(t.stdout, fault.Problem)
		}
	}
	if len(faults) > 0 {
		return errFound
	}
	return nil
}

type report struct {
	Problems  []problem     `json:"problems"`
	Warnings  []problem     `json:"warnings,omitempty"`
	Languages []check.Tally `json:"languages"`
}

type problem struct {
	File    string     `json:"file"`
	Line    int        `json:"line"`
	Kind    check.Kind `json:"kind"`
	Message string     `json:"message"` // in English, whatever the locale
}

func problemsOf(findings []check.Finding) []problem {
	problems := []problem{}
	for _, f := range findings {
		problems = append(problems, problem{f.Path, f.Line, f.Kind, f.Err.Error()})
	}
	return problems
}

func (t *tool) printJSON(r report) {
	encoder := json.NewEncoder(t.stdout)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	_ = encoder.Encode(r) // stdout remembers a failure
}
