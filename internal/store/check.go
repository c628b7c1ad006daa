package store

import (
	"slices"

	"github.com/errlingo/errlingo/internal/format"
	"github.com/errlingo/errlingo/internal/model"
	"github.com/errlingo/errlingo/internal/plural"
)

// Check returns the reasons why the run time would leave the translation of m
// unused, for any count, as far as the file tells. It does not look at Fuzzy
// and Obsolete, and finds nothing in a message with no translation.
func Check(file *model.File, m *model.Message) []error {
	if !m.HasTranslation() {
		return nil
	}
	s := SignatureOf(m)
	var errs []error
	check := func(form int, source format.Format, count int) {
		_, err := s.translate(source, m.Forms[form].Text, count)
		if err != nil && !slices.ContainsFunc(errs, func(e error) bool { return e.Error() == err.Error() }) {
			errs = append(errs, err)
		}
	}
	if !isPlural(m) {
		check(0, s.Other, format.None)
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
func Counts(file *model.File, m *model.Message) []int {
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
			if c.Test != model.InCategory {
				counts = append(counts, max(c.N-1, 0), c.N, c.N+1)
			}
		}
	}
	slices.Sort(counts)
	return slices.Compact(counts)
}

// Translation returns the form of m for the count n, parsed.
func (s Signature) Translation(file *model.File, m *model.Message, n int) (format.Format, error) {
	if !isPlural(m) {
		return s.translate(s.Other, m.Forms[0].Text, format.None)
	}
	form, source, err := s.formFor(file, m, n)
	if err != nil {
		return format.Format{}, err
	}
	return s.translate(source, m.Forms[form].Text, s.Count)
}

// formFor returns the plural form of m for the count n, and the English that it translates.
func (s Signature) formFor(file *model.File, m *model.Message, n int) (form int, source format.Format, err error) {
	form, err = selectForm(file, m, slices.Repeat([]any{n}, len(s.Kinds)), s.Count)
	if n == 1 {
		return form, s.One, err
	}
	return form, s.Other, err
}

func (s Signature) translate(source format.Format, text string, count int) (format.Format, error) {
	translation, err := translate(source, s.Plain, text, count)
	if err == nil {
		err = translation.Fits(source, func(arg int) format.Kind { return s.Kinds[arg] })
	}
	return translation, err
}
