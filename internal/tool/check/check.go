// Package check finds the faults in locale files, and counts their translations.
// It judges a translation with the run time's own code.
package check

import (
	"slices"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/validate"
	"github.com/errlingo/errlingo/internal/locale"
	"github.com/errlingo/errlingo/internal/tool/localedir"
	"github.com/errlingo/errlingo/internal/tool/pseudo"
)

// A Kind classifies a Finding for other tools.
type Kind string

// The kinds.
const (
	Syntax      Kind = "syntax"
	Duplicate   Kind = "duplicate"
	Translation Kind = "translation"
	OutOfDate   Kind = "out-of-date"
	Coverage    Kind = "coverage"
)

// A Finding is a fault, with its fix.
type Finding struct {
	*catfile.Problem
	Kind Kind
}

// Findings gives problems a kind.
func Findings(kind Kind, problems ...*catfile.Problem) (findings []Finding) {
	for _, problem := range problems {
		findings = append(findings, Finding{problem, kind})
	}
	return findings
}

// Files returns the faults that show in the files of d, with no look at the
// source. A language with less than minCoverage percent translated is one.
func Files(d *localedir.Folder, minCoverage float64) (findings []Finding) {
	for _, f := range d.Files {
		findings = append(findings, file(f)...)
	}
	for _, l := range d.Languages(nil) {
		if pseudo.Is(l.Tag) || locale.IsSource(l.Tag) {
			continue
		}
		findings = append(findings, Findings(OutOfDate, lagging(d, l)...)...)
		if minCoverage == 0 {
			continue // a tally would judge each translation again
		}
		if t := tally(d, l); t.Percent() < minCoverage {
			findings = append(findings, Findings(Coverage, &catfile.Problem{Path: t.Path, Line: 1, Err: errfmt.Errorf(
				"coverage is %d of %d, below %v%%; translate more messages", t.Translated, t.total(), minCoverage)})...)
		}
	}
	return findings
}

func file(f *localedir.File) []Finding {
	findings := slices.Concat(Findings(Syntax, f.Problems()...), Findings(Duplicate, f.Duplicates()...))
	for _, m := range f.Content().Messages {
		if f.IsTemplate || !m.IsLive() {
			continue
		}
		for _, err := range faults(f.Content(), m) {
			findings = append(findings, Finding{&catfile.Problem{Path: f.Path, Line: m.Line, Err: err}, Translation})
		}
	}
	slices.SortStableFunc(findings, func(a, b Finding) int { return a.Line - b.Line })
	return findings
}

// faults returns why the live translation m would go unused.
func faults(file *catfile.File, m *catfile.Message) []error {
	switch {
	case m.Fault != nil:
		return []error{m.Fault}
	case m.Foreign:
		return nil
	}
	return validate.Check(file, m)
}

// lagging finds where a language was not merged with the extractor's template.
func lagging(d *localedir.Folder, l *localedir.Language) (problems []*catfile.Problem) {
	template := d.Template(l.Format)
	if template == nil || !template.IsExtracted() || localedir.Faults(l.Files...) != nil {
		return nil
	}
	entries := entriesOf(l)
	var missing []string
	for _, source := range template.Content().Messages {
		switch e, ok := entries[source.Key]; {
		case source.Foreign:
		case !ok:
			missing = append(missing, source.ID)
		case source.Plural != "" && source.Plural != e.message.Plural:
			problems = append(problems, &catfile.Problem{Path: e.file.Path, Line: e.message.Line,
				Err: errfmt.Errorf("out of date: the plural of this message is now %.60q; run gotext-extract", source.Plural)})
		}
	}
	// go-i18n's own tool leaves out what is not translated.
	if len(missing) > 0 && l.Format.Name != "go-i18n" {
		problems = append(problems, &catfile.Problem{Path: l.Files[0].Path, Line: 1, Err: errfmt.Pluralf(
			"out of date: %d message of the template is missing, %.60q; run gotext-extract",
			"out of date: %d messages of the template are missing, such as %.60q; run gotext-extract", len(missing), missing[0])})
	}
	return problems
}
