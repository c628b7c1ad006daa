package catfile

import (
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/plural"
)

// FormFor returns the form for the counts of a category. That for plural.Other
// is a catch-all, and so goes last.
func FormFor(category plural.Category, text string) Form {
	if category == plural.Other {
		return Form{Text: text}
	}
	return Form{Text: text, When: []Condition{{Arg: TheCount, Category: category}}}
}

// Holds reports whether c is true if its argument is n, in a language.
func (c Condition) Holds(lang language.Tag, n plural.Number) bool {
	switch c.Test {
	case Equal:
		return n.Fraction == 0 && n.Integer == uint64(c.N)
	case Less:
		return n.Integer < uint64(c.N)
	}
	return n.Category(lang) == c.Category
}
