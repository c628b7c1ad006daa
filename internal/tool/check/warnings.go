package check

import (
	"strings"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/validate"
	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/tool/localedir"
)

// Warnings returns the files of d that were skipped, and the doubts about
// translations that are printed.
func Warnings(d *localedir.Folder) []Finding {
	findings := Findings(Skipped, d.Skipped...)
	for _, l := range translatedLanguages(d) {
		var sources map[catfile.Key]*catfile.Message // those whose flags msgmerge would bring in
		if template := d.Template(l.Format); template != nil && template.IsExtracted() && l.Format.IsGettext {
			sources = byKey(template.Content())
		}
		for _, f := range l.Files {
			findings = append(findings, warnOfPadding(f)...)
			for _, m := range f.Content().Messages {
				findings = append(findings, about(f, m, doubts(f.Content(), m, sources[m.Key]))...)
			}
		}
	}
	return findings
}

// doubts is given the message of a gettext template that m translates, or nil.
func doubts(file *catfile.File, m, source *catfile.Message) []error {
	switch {
	case !m.IsLive() || m.Named || m.Fault != nil:
	case m.IsPlural():
		return validate.Doubts(file, m)
	case source != nil && validate.FitsGoFormat(source) && !fitsGoFormat(source, m) && faults(file, m) == nil:
		return []error{errfmt.Errorf(
			"Poedit and msgmerge would mark this fuzzy, since gettext wants the verbs of the English; write %s, or run gotext-extract", verbsOf(m.ID))}
	}
	return nil
}

// fitsGoFormat judges m under the flags of source, as msgmerge does.
func fitsGoFormat(source, m *catfile.Message) bool {
	merged := *source
	merged.Forms = m.Forms
	return validate.FitsGoFormat(&merged)
}

func verbsOf(format string) string {
	var names []string
	for s := printf.Scan(format); s.Next(); {
		if s.Part.Arg != printf.None {
			names = append(names, s.Part.Name())
		}
	}
	if names == nil {
		return "%%"
	}
	return strings.Join(names, " ")
}
