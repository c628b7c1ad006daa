// Package check finds the faults in locale files, and counts their translations.
//
// It judges a translation with package validate, as the run time does. So a
// fault ([Files]) is something that a program cannot print, or a file that lags
// behind its template. A warning ([Warnings]) is a doubt about something that is
// printed all the same. [Tallies] counts, and [Shortfalls] holds the counts to a
// minimum.
package check

import (
	"maps"
	"slices"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/goi18n"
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
	Skipped     Kind = "skipped"
)

// A Finding is a fault or a warning, with its fix.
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

// Files returns the faults that show in the files of d, with no look at the source.
func Files(d *localedir.Folder) (findings []Finding) {
	findings, explained := keyed(d)
	for _, f := range d.Files {
		findings = append(findings, file(f, explained)...)
	}
	for _, l := range translatedLanguages(d) {
		findings = append(findings, Findings(OutOfDate, lagging(d, l)...)...)
	}
	return findings
}

// translatedLanguages leaves out English and the pseudo-locales, which need not be complete.
func translatedLanguages(d *localedir.Folder) []*localedir.Language {
	return slices.DeleteFunc(d.Languages(nil), func(l *localedir.Language) bool {
		return pseudo.Is(l.Tag) || locale.IsSource(l.Tag)
	})
}

// file returns the faults of f, but for those of the messages that are explained already.
func file(f *localedir.File, explained map[*catfile.Message]bool) []Finding {
	findings := slices.Concat(Findings(Syntax, withoutRepeats(f.Problems())...), Findings(Duplicate, duplicates(f)...))
	isOfHeader := func(err error) bool { return err == validate.ErrNoRule } // the decoder has reported that
	for _, m := range f.Content().Messages {
		if !f.IsTemplate && m.IsLive() && !explained[m] {
			findings = append(findings, about(f, m, slices.DeleteFunc(faults(f.Content(), m), isOfHeader))...)
		}
	}
	slices.SortStableFunc(findings, func(a, b Finding) int { return a.Line - b.Line })
	return findings
}

func about(f *localedir.File, m *catfile.Message, errs []error) (findings []Finding) {
	for _, err := range errs {
		findings = append(findings, Finding{&catfile.Problem{Path: f.Path, Line: m.Line, Err: err}, Translation})
	}
	return findings
}

// faults returns why the live translation m would go unused.
func faults(file *catfile.File, m *catfile.Message) []error {
	switch {
	case m.Fault != nil:
		return []error{m.Fault}
	case m.Named && (goi18n.IsTemplate(m) || isKey(m.ID) && isKeyed(file)):
		return nil // it is found by an error's name, and printed as it is
	}
	return validate.Check(file, m)
}

// lagging finds where a language was not merged with the extractor's template.
func lagging(d *localedir.Folder, l *localedir.Language) (problems []*catfile.Problem) {
	template := d.Template(l.Format)
	if template == nil || !template.IsExtracted() || localedir.Faults(l.Files...) != nil {
		return nil
	}
	entries := entriesOf(ownFiles(l))
	strays := straysByPosition(entries, template.Content())
	var missing []string
	for _, source := range template.Content().Messages {
		e, ok := entries[source.Key]
		stray, isReworded := strays[firstPosition(source)]
		switch {
		case source.Named:
		case !ok && isReworded:
			problems = append(problems, stray.problem(errfmt.Errorf(
				"out of date: the English of this message is %q in the template; put that back, or run gotext-extract", source.ID)))
		case !ok:
			missing = append(missing, source.ID)
		case source.Plural != "" && source.Plural != e.message.Plural:
			problems = append(problems, e.problem(errfmt.Errorf(
				"out of date: the plural of this message is now %.60q; run gotext-extract", source.Plural)))
		}
	}
	if len(missing) > 0 && !l.Format.OmitsUntranslated {
		problems = append(problems, &catfile.Problem{Path: l.Files[0].Path, Line: 1, Err: errfmt.Pluralf(
			"out of date: %d message of the template is missing, %.60q; run gotext-extract",
			"out of date: %d messages of the template are missing, such as %.60q; run gotext-extract", len(missing), missing[0])})
	}
	return problems
}

// straysByPosition returns the entries that template lacks. One that has the
// place of a missing message is that message, after someone edited its msgid.
func straysByPosition(entries map[catfile.Key]entry, template *catfile.File) map[string]entry {
	sources := byKey(template)
	strays, shared := map[string]entry{}, map[string]bool{}
	for key, e := range entries {
		position := firstPosition(e.message)
		if sources[key] != nil || position == "" {
			continue
		}
		_, shared[position] = strays[position]
		strays[position] = e
	}
	maps.DeleteFunc(strays, func(position string, _ entry) bool { return shared[position] })
	return strays
}

func firstPosition(m *catfile.Message) string {
	if len(m.Positions) == 0 {
		return ""
	}
	return m.Positions[0]
}

func byKey(f *catfile.File) map[catfile.Key]*catfile.Message {
	messages := make(map[catfile.Key]*catfile.Message, len(f.Messages))
	for _, m := range f.Messages {
		messages[m.Key] = m
	}
	return messages
}
