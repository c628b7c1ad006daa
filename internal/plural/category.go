package plural

import (
	"slices"
	"strconv"
)

// A Category is a CLDR plural category.
type Category uint8

// The categories.
const (
	Other Category = iota
	Zero
	One
	Two
	Few
	Many
)

// Order is the categories as CLDR lists them, and as a message's forms stand.
var Order = [...]Category{Zero, One, Two, Few, Many, Other}

var categoryNames = [...]string{"other", "zero", "one", "two", "few", "many"}

// String returns CLDR's name for c, such as "few".
func (c Category) String() string {
	if int(c) >= len(categoryNames) {
		return "Category(" + strconv.Itoa(int(c)) + ")"
	}
	return categoryNames[c]
}

// ParseCategory returns the category that has a CLDR name, in lower case.
func ParseCategory(name string) (Category, bool) {
	i := slices.Index(categoryNames[:], name)
	return Category(max(i, 0)), i >= 0
}
