package plural

import (
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/language"
)

// A Number is a count as it is printed, without its sign. The digits matter,
// not the value: English has "1 hour" but "1.0 hours".
type Number struct {
	Integer  uint64 // the digits before the point
	Fraction uint64 // the digits after it: 50 for 1.50
	Decimals int    // how many those are: 2 for 1.50
}

// Whole returns the Number that has no decimals.
func Whole(n uint64) Number { return Number{Integer: n} }

// ParseNumber reads a number as package fmt prints it, such as "-1.50" or "2e+06".
func ParseNumber(text string) (Number, bool) {
	text = strings.TrimLeft(strings.TrimSpace(text), "+-")
	if strings.ContainsAny(text, "eE") {
		value, err := strconv.ParseFloat(text, 64)
		if err != nil {
			return Number{}, false
		}
		text = strconv.FormatFloat(value, 'f', -1, 64)
	}
	before, after, _ := strings.Cut(text, ".")
	integer, isInteger := lastDigits(before)
	fraction, isFraction := lastDigits("0" + after)
	return Number{integer, fraction, len(after)}, isInteger && isFraction
}

// lastDigits shortens a number that is too long for a uint64. No rule can tell.
func lastDigits(digits string) (uint64, bool) {
	const kept = 18
	if digits = "0" + digits; len(strings.TrimLeft(digits, "0")) > kept {
		digits = "1" + digits[len(digits)-kept:]
	}
	n, err := strconv.ParseUint(digits, 10, 64)
	return n, err == nil && digits != "0"
}

// String returns n in digits, with a point before its decimals.
func (n Number) String() string {
	text := strconv.FormatUint(n.Integer, 10)
	if n.Decimals == 0 {
		return text
	}
	fraction := strconv.FormatUint(n.Fraction, 10)
	return text + "." + strings.Repeat("0", max(n.Decimals-len(fraction), 0)) + fraction
}

// Category returns the CLDR category of n in a language.
func (n Number) Category(lang language.Tag) Category { return familyOf(lang).category(n) }

// SlotOf is Slot for any number, in a file of the language lang.
//
// A header knows only integers, so a decimal takes the slot of the integers in
// its category: 1.5 goes with 1 in French, and with 2 in German. Russian and
// Czech keep a category for decimals alone. That is the slot which no integer
// reaches if the file has one, or else that of Few, which is the nearest
// in these languages: "1,5 часа", as "2 часа".
func (r *Rule) SlotOf(lang language.Tag, n Number) (int, bool) {
	if n.Decimals == 0 {
		return r.Slot(n.Integer)
	}
	f := familyOf(lang)
	like := slices.Index(f.categories, f.category(n))
	if like < 0 {
		isSpare := func(samples []uint64) bool { return len(samples) == 0 }
		if spare := slices.IndexFunc(r.Samples(), isSpare); spare >= 0 {
			return spare, true
		}
		like = max(slices.Index(f.categories, Few), 0)
	}
	samples := f.parsed().Samples()[like]
	return r.Slot(samples[len(samples)-1]) // the first may be 0, which headers treat in many ways
}
