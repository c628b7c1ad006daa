package adapt

import (
	"slices"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/plural"
)

// maxExact bounds the counts that get a form or a slot of their own, and so
// keeps a Plural-Forms header within its limit.
const maxExact = 32

// A layout relates the slots of a rule to the CLDR categories of a language.
type layout struct {
	rule    *plural.Rule
	samples [][]uint64 // by slot
	slotOf  map[plural.Category]int
	// spare holds the categories that no integer of the language is in. They
	// house the slots that no other category leads to, such as Czech's for fractions.
	spare map[int]plural.Category
	// odd holds the counts for which rule and the categories disagree.
	odd []uint64
}

// counts yields enough counts to tell any two real rules apart.
func counts(yield func(uint64) bool) {
	for n := range uint64(1200) {
		if !yield(n) {
			return
		}
	}
	_ = yield(1e6) && yield(2e6)
}

func newLayout(lang language.Tag, rule *plural.Rule) *layout {
	l := &layout{rule: rule, samples: slices.Clone(rule.Samples()), slotOf: map[plural.Category]int{}, spare: map[int]plural.Category{}}
	votes := map[plural.Category][]int{}
	for n := range counts {
		category := plural.CategoryOf(lang, n)
		if slot, ok := rule.Slot(n); ok {
			if votes[category] == nil {
				votes[category] = make([]int, rule.Slots())
			}
			votes[category][slot]++
		}
	}
	taken := make([]bool, rule.Slots())
	for category, bySlot := range votes {
		l.slotOf[category] = slices.Index(bySlot, slices.Max(bySlot))
		taken[l.slotOf[category]] = true
	}
	for n := range counts {
		if slot, ok := rule.Slot(n); ok && slot != l.slotOf[plural.CategoryOf(lang, n)] {
			l.odd = append(l.odd, n)
		}
	}
	for slot, samples := range l.samples {
		if !taken[slot] {
			l.house(slot, samples, plural.Categories(lang))
		}
	}
	return l
}

func (l *layout) house(slot int, samples []uint64, used []plural.Category) {
	candidates := []plural.Category{plural.Many, plural.Few, plural.Two, plural.Zero, plural.One}
	switch {
	case len(samples) == 0:
		candidates = slices.Insert(candidates, 0, plural.Other)
	case samples[0] <= 2:
		candidates = slices.Insert(candidates, 0, plural.Order[samples[0]])
	}
	for _, category := range candidates {
		if _, taken := l.slotOf[category]; !taken && !slices.Contains(used, category) {
			l.slotOf[category], l.spare[slot] = slot, category
			return
		}
	}
}

// catchAll returns the slot of "other", which gotext and go-i18n need even in
// a language where it is for fractions alone.
func (l *layout) catchAll() int {
	for _, category := range slices.Backward(plural.Order[:]) {
		if slot, ok := l.slotOf[category]; ok {
			return slot
		}
	}
	return 0
}
