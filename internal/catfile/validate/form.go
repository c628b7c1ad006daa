package validate

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/plural"
	"github.com/errlingo/errlingo/internal/printf"
)

// SelectForm returns the index of the form of m that args call for.
func SelectForm(file *catfile.File, m *catfile.Message, args []any, count int) (int, error) {
	n := int64(1) // a text with no values is the form for one
	if count != printf.None {
		n, _ = printf.Integer(args[count])
	}
	form := printf.None
	switch {
	case m.Slots && file.Rule == nil:
		return 0, errors.New("the plural forms cannot be told apart; correct the Plural-Forms header")
	case m.Slots && count == printf.None && len(args) > 0 && file.Rule.Slots() > 1:
		return 0, errors.New("the source has no integer to pick a plural form by; give one translation")
	case m.Slots:
		if slot, ok := file.Rule.Slot(magnitude(n)); ok && slot < len(m.Forms) {
			form = slot
		}
	default:
		form = slices.IndexFunc(m.Forms, func(f catfile.Form) bool { return holds(file, f.When, args, count) })
	}
	if form == printf.None || m.Forms[form].Text == "" {
		return 0, fmt.Errorf("there is no plural form for the count %d; add it", n)
	}
	return form, nil
}

func holds(file *catfile.File, conditions []catfile.Condition, args []any, count int) bool {
	for _, c := range conditions {
		arg := c.Arg
		if arg == catfile.TheCount {
			arg = count
		}
		if arg < 0 || arg >= len(args) {
			return false
		}
		n, ok := wholeNumber(args[arg])
		switch c.Test {
		case catfile.Equal:
			ok = ok && n == uint64(c.N)
		case catfile.Less:
			ok = ok && n < uint64(c.N)
		default:
			ok = ok && plural.CategoryOf(file.Language, n) == c.Category || !ok && c.Category == plural.Other
		}
		if !ok {
			return false
		}
	}
	return true
}

// wholeNumber returns the magnitude of an integer, or of a float that has no fraction.
func wholeNumber(arg any) (uint64, bool) {
	if f, ok := arg.(float64); ok && f == math.Trunc(f) && math.Abs(f) < 1e18 {
		return uint64(math.Abs(f)), true
	}
	n, ok := printf.Integer(arg)
	return magnitude(n), ok
}

func magnitude(n int64) uint64 {
	if n < 0 {
		return -uint64(n)
	}
	return uint64(n)
}
