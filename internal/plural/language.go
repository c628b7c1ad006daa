package plural

import (
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/language"
)

// A family is the languages that treat integers alike.
type family struct {
	languages  string
	categories []Category // by slot
	expression string
	// variant is the header of files that have another number of slots, where
	// custom leaves no doubt about what these mean.
	variant string

	once sync.Once
	rule *Rule
}

// For returns the rule of a language, with a slot for each CLDR category that an integer reaches.
// A language that CLDR does not know gets the rule of English.
func For(lang language.Tag) *Rule { return familyOf(lang).parsed() }

// Categories returns the CLDR category of each slot of For(lang).
func Categories(lang language.Tag) []Category { return slices.Clone(familyOf(lang).categories) }

// CategoryOf returns the CLDR category of n in a language.
func CategoryOf(lang language.Tag, n uint64) Category {
	f := familyOf(lang)
	slot, _ := f.parsed().Slot(n)
	return f.categories[slot]
}

// Infer returns the rule that a file in a language means if it states none and
// its messages have the given number of slots, or nil if there is no telling.
func Infer(lang language.Tag, slots int) *Rule {
	f := familyOf(lang)
	if slots == len(f.categories) {
		return f.parsed()
	}
	if rule, err := Parse(f.variant); err == nil && rule.slots == slots {
		return rule
	}
	return nil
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

func familyOf(lang language.Tag) *family {
	index.once.Do(func() {
		index.families = make(map[string]*family, 160)
		for i := range families {
			for code := range strings.FieldsSeq(families[i].languages) {
				index.families[code] = &families[i]
			}
		}
	})
	if f := index.families[codeOf(lang)]; f != nil {
		return f
	}
	return &families[0]
}

// codeOf returns the name of lang in the table. Portuguese alone differs by region.
func codeOf(lang language.Tag) string {
	base, _, region := lang.Raw()
	code := base.String()
	if code == "pt" && region != (language.Region{}) && region.String() != "BR" {
		for ; !lang.IsRoot(); lang = lang.Parent() {
			if _, _, region := lang.Raw(); region.String() == "PT" {
				return "pt-PT"
			}
		}
	}
	return code
}
