// Package validate is the judge of translations. The run time, check and the
// file formats all ask it, so they agree on what can be printed.
package validate

import (
	"slices"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/plural"
	"github.com/errlingo/errlingo/internal/printf"
)

// Check returns the reasons why the run time would leave the translation of m
// unused, for any count, as far as the file tells. It does not look at Fuzzy
// and Obsolete, and finds nothing in a message with no translation.
func Check(file *catfile.File, m *catfile.Message) []error {
	if !m.HasTranslation() {
		return nil
	}
	s := SignatureOf(m)
	var errs []error
	check := func(form int, source printf.Format, count int) {
		_, err := s.translate(source, m.Forms[form].Text, count)
		if err != nil && !slices.ContainsFunc(errs, func(e error) bool { return e.Error() == err.Error() }) {
			errs = append(errs, err)
		}
	}
	if !m.IsPlural() {
		check(0, s.Other, printf.None)
		return errs
	}

	reached := make([]bool, len(m.Forms))
	var missing error
	for _, n := range Counts(file, m) {
		if form, source, err := s.formFor(file, m, n); err == nil {
			check(form, source, s.Count)
			reached[form] = true
		} else if missing == nil {
			missing = err
		}
	}
	for form := range m.Forms {
		// Only a mix of values in several arguments may reach it.
		if !reached[form] && !m.Slots && len(m.Forms[form].When) > 1 && m.Forms[form].Text != "" {
			check(form, s.Other, s.Count)
		}
	}
	if missing != nil {
		errs = append(errs, missing)
	}
	return errs
}

// Counts returns, in order, 1 and a few counts for each form of m that an
// integer reaches or that the language needs.
func Counts(file *catfile.File, m *catfile.Message) []int {
	rule := file.Rule
	if !m.Slots || rule == nil {
		rule = plural.For(file.Language)
	}
	counts := []int{1}
	for _, samples := range rule.Samples() {
		for _, n := range samples {
			counts = append(counts, int(n))
		}
	}
	for _, form := range m.Forms {
		for _, c := range form.When {
			if c.Test != catfile.InCategory {
				counts = append(counts, max(c.N-1, 0), c.N, c.N+1)
			}
		}
	}
	slices.Sort(counts)
	return slices.Compact(counts)
}

// Translation returns the form of m for the count n, parsed.
func (s Signature) Translation(file *catfile.File, m *catfile.Message, n int) (printf.Format, error) {
	if !m.IsPlural() {
		return s.translate(s.Other, m.Forms[0].Text, printf.None)
	}
	form, source, err := s.formFor(file, m, n)
	if err != nil {
		return printf.Format{}, err
	}
	return s.translate(source, m.Forms[form].Text, s.Count)
}

// formFor returns the plural form of m for the count n, and the English that it translates.
func (s Signature) formFor(file *catfile.File, m *catfile.Message, n int) (form int, source printf.Format, err error) {
	form, err = SelectForm(file, m, slices.Repeat([]any{n}, len(s.Kinds)), s.Count)
	if n == 1 {
		return form, s.One, err
	}
	return form, s.Other, err
}

func (s Signature) translate(source printf.Format, text string, count int) (printf.Format, error) {
	translation, err := Translation(source, s.Plain, text, count)
	if err == nil {
		err = translation.Fits(source, func(arg int) printf.Kind { return s.Kinds[arg] })
	}
	return translation, err
}

// Translation parses a translation of source, or says why it does not fit.
func Translation(source printf.Format, plain bool, translation string, count int) (printf.Format, error) {
	if plain {
		text, err := printf.TranslatePlain(source.Parts[0].Text, translation)
		return printf.Plain(text), err
	}
	return printf.Translate(source, translation, count)
}
