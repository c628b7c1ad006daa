package plural

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/language"
)

// The module of go-i18n at this version has the plurals.xml of CLDR 48.
//go:generate go run ./gen -o table.go -module github.com/nicksnyder/go-i18n/v2@v2.6.1 internal/plural/codegen/plurals.xml

// A family is the languages that have the same rules in CLDR.
type family struct {
	languages  string
	categories []Category // those that an integer reaches, by slot
	expression string     // the slot of an integer, for a Plural-Forms header
	// ofDecimal returns the category of a number with decimals, given CLDR's
	// operands. It is nil if that is always Other.
	ofDecimal func(i, v, f, t uint64) Category

	once sync.Once
	rule *Rule
}

// For returns the rule of a language, with a slot for each CLDR category that an integer reaches.
// A language that CLDR does not know gets the rule of English.
func For(lang language.Tag) *Rule { return familyOf(lang).parsed() }

// Categories returns the CLDR category of each slot of For(lang).
func Categories(lang language.Tag) []Category { return slices.Clone(familyOf(lang).categories) }

// CategoryOf returns the CLDR category of n in a language.
func CategoryOf(lang language.Tag, n uint64) Category { return Whole(n).Category(lang) }

func (f *family) category(n Number) Category {
	switch {
	case n.Decimals == 0:
		slot, _ := f.parsed().Slot(n.Integer)
		return f.categories[slot]
	case f.ofDecimal == nil:
		return Other
	}
	trimmed := n.Fraction
	for trimmed != 0 && trimmed%10 == 0 {
		trimmed /= 10
	}
	return f.ofDecimal(n.Integer, uint64(n.Decimals), n.Fraction, trimmed)
}

// Infer returns the rule that a file in a language means if it states none and
// its messages have the given number of slots, or nil if there is no telling.
func Infer(lang language.Tag, slots int) *Rule {
	f := familyOf(lang)
	if slots == len(f.categories) {
		return f.parsed()
	}
	if rule, err := Parse(f.variant()); err == nil && rule.slots == slots {
		return rule
	}
	return nil
}

// variant returns the header of files that have another number of slots, where
// custom leaves no doubt about what these mean. One with four slots has one for
// fractions, as files made from CLDR's categories do.
func (f *family) variant() string {
	switch f.expression {
	case familyByCode("fr").expression:
		return "nplurals=2; plural=(n > 1);"
	case familyByCode("ja").expression, familyByCode("es").expression, familyByCode("he").expression:
		return "nplurals=2; plural=(n != 1);"
	}
	switch {
	case slices.Equal(f.categories, []Category{One, Few, Many}): // Russian: the last slot is for fractions
		return "nplurals=4; plural=" + f.expression
	case len(f.categories) == 3 && f.category(Number{Fraction: 5, Decimals: 1}) == Many: // Czech: the third is
		return "nplurals=4; plural=" + strings.TrimSuffix(f.expression, "2)") + "3)"
	}
	return ""
}

func (f *family) parsed() *Rule {
	f.once.Do(func() {
		root, _ := parseExpression(f.expression) // the tests parse them all
		f.rule = &Rule{slots: len(f.categories), source: f.expression, root: root}
	})
	return f.rule
}

var index struct {
	once     sync.Once
	families map[string]*family
}

func familyOf(lang language.Tag) *family { return familyByCode(codeOf(lang)) }

// familyByCode returns the family of English for a code that CLDR does not know.
func familyByCode(code string) *family {
	index.once.Do(func() {
		index.families = make(map[string]*family, 256)
		for i := range families {
			for code := range strings.FieldsSeq(families[i].languages) {
				index.families[code] = &families[i]
			}
		}
	})
	return cmp.Or(index.families[code], index.families["en"])
}

// codeOf returns the name of lang in the table. Portugal alone has a rule of its
// own. Angola takes its words from Portugal, but CLDR's plural rules are not inherited.
func codeOf(lang language.Tag) string {
	base, _, region := lang.Raw()
	if base.String() == "pt" && region.String() == "PT" {
		return "pt-PT"
	}
	return base.String()
}
