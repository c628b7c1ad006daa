package adapt

import (
	"slices"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/plural"
)

// A selector picks among the conditional forms of a message by its count
// alone. A form that depends on another argument is never picked.
type selector struct {
	lang    language.Tag
	message *catfile.Message
	count   int
}

func (s selector) first(holds func(catfile.Condition) bool) (catfile.Form, bool) {
	fails := func(c catfile.Condition) bool { return c.Arg != catfile.TheCount && c.Arg != s.count || !holds(c) }
	for _, form := range s.message.Forms {
		if !slices.ContainsFunc(form.When, fails) {
			return form, true
		}
	}
	return catfile.Form{}, false
}

func (s selector) holdsFor(n uint64) func(catfile.Condition) bool {
	return func(c catfile.Condition) bool { return c.Holds(s.lang, plural.Whole(n)) }
}

func (s selector) ofCount(n uint64) string {
	form, _ := s.first(s.holdsFor(n))
	return form.Text
}

// ofCategory returns the wording that is meant for a category in particular.
func (s selector) ofCategory(category plural.Category) (string, bool) {
	form, ok := s.first(func(c catfile.Condition) bool { return c.Test == catfile.InCategory && c.Category == category })
	if !ok || len(form.When) == 0 && category != plural.Other {
		return "", false
	}
	return form.Text, true
}

// named returns the counts that an =N or a <N picks, in order. Of a long range
// it returns one more than can be held.
func (s selector) named() (all []uint64) {
	for _, form := range s.message.Forms {
		for _, c := range form.When {
			if c.Test == catfile.Equal {
				all = append(all, uint64(c.N))
			}
			for n := 0; c.Test == catfile.Less && n < min(c.N, 2*maxExact); n++ {
				all = append(all, uint64(n))
			}
		}
	}
	slices.Sort(all)
	return slices.Compact(all)
}

// usual returns the wording of the counts in a class, of which samples are the
// first. An =N or a <N decides only if it covers the whole class.
func (s selector) usual(samples []uint64, inClass func(uint64) bool) string {
	exact := func(n uint64) bool {
		form, _ := s.first(s.holdsFor(n))
		return slices.ContainsFunc(form.When, func(c catfile.Condition) bool { return c.Test != catfile.InCategory })
	}
	n := samples[len(samples)-1]
	if exact(n) {
		for other := range counts {
			if inClass(other) && !exact(other) {
				return s.ofCount(other)
			}
		}
	}
	return s.ofCount(n)
}
