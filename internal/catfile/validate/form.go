package validate

import (
	"errors"
	"fmt"
	"slices"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/plural"
	"github.com/errlingo/errlingo/internal/printf"
)

// Values are a message's arguments, as far as they pick a plural form.
type Values struct {
	Len   int
	Count int // the argument that is the count, or printf.None
	// Number returns an argument as it is printed, or false if it is no number.
	Number func(arg int) (plural.Number, bool)
}

// ErrNoRule is the fault of each plural message in a file whose Plural-Forms cannot be used.
var ErrNoRule = errors.New("the plural forms cannot be told apart; correct the Plural-Forms header")

// SelectForm returns the index of the form of m that the values call for.
func SelectForm(file *catfile.File, m *catfile.Message, v Values) (int, error) {
	n := plural.Whole(1) // a text with no values is the form for one
	if v.Count != printf.None {
		n, _ = v.Number(v.Count)
	}
	form := printf.None
	switch {
	case m.Slots && hasOneWording(m):
		return 0, nil
	case m.Slots && file.Rule == nil:
		return 0, ErrNoRule
	case m.Slots && v.Count == printf.None && v.Len > 0 && file.Rule.Slots() > 1:
		return 0, errors.New("the source has no number to pick a plural form by; give one translation")
	case m.Slots:
		if slot, ok := file.Rule.SlotOf(file.Language, n); ok && slot < len(m.Forms) {
			form = slot
		}
	default:
		form = slices.IndexFunc(m.Forms, func(f catfile.Form) bool { return v.meet(file, f.When) })
	}
	if form == printf.None || m.Forms[form].Text == "" {
		return 0, fmt.Errorf("there is no plural form for the count %s; add it", n.String())
	}
	return form, nil
}

// hasOneWording reports whether all forms of m are the same. An update makes them
// so in German when the Russian translator adds plural forms to a message.
func hasOneWording(m *catfile.Message) bool {
	differs := func(f catfile.Form) bool { return f.Text != m.Forms[0].Text }
	return len(m.Forms) > 1 && m.HasTranslation() && !slices.ContainsFunc(m.Forms, differs)
}

func (v Values) meet(file *catfile.File, conditions []catfile.Condition) bool {
	for _, c := range conditions {
		arg := c.Arg
		if arg == catfile.TheCount {
			arg = v.Count
		}
		if arg < 0 || arg >= v.Len {
			return false
		}
		n, isNumber := v.Number(arg)
		isOther := c.Test == catfile.InCategory && c.Category == plural.Other
		if isNumber && !c.Holds(file.Language, n) || !isNumber && !isOther {
			return false
		}
	}
	return true
}

// Form returns the index of the form of m for the count n.
func (s Signature) Form(file *catfile.File, m *catfile.Message, n plural.Number) (int, error) {
	number := func(int) (plural.Number, bool) { return n, true }
	return SelectForm(file, m, Values{Len: len(s.Kinds), Count: s.Count, Number: number})
}

// English returns the source's form for the count n.
func (s Signature) English(n plural.Number) printf.Format {
	if n == plural.Whole(1) {
		return s.One
	}
	return s.Other
}

// Numbers returns 1 and a few counts for each form of m that a count reaches or
// that the language needs: integers in order, then decimals if the count is a float.
func (s Signature) Numbers(file *catfile.File, m *catfile.Message) (numbers []plural.Number) {
	for _, n := range Counts(file, m) {
		numbers = append(numbers, plural.Whole(uint64(n)))
	}
	if s.CountsDecimals() {
		for _, tenths := range []uint64{5, 10, 15, 21, 22, 25, 50} {
			numbers = append(numbers, plural.Number{Integer: tenths / 10, Fraction: tenths % 10, Decimals: 1})
		}
	}
	return numbers
}

// Counts returns the integers among the Numbers of m.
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
