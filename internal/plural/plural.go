// Package plural evaluates gettext's Plural-Forms expressions and knows each
// language's CLDR rule for integers.
package plural

import "golang.org/x/text/language"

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

// A Rule maps a count to one of a message's slots.
type Rule struct{}

// Parse parses the value of a Plural-Forms header.
func Parse(header string) (*Rule, error) { panic("todo") }

// For returns the rule of a language, with a slot for each CLDR category that an integer reaches.
func For(lang language.Tag) *Rule { panic("todo") }

// CategoryOf returns the CLDR category of n in a language.
func CategoryOf(lang language.Tag, n uint64) Category { panic("todo") }

// Slots returns the number of slots.
func (r *Rule) Slots() int { panic("todo") }

// Slot returns the slot for n, or false if the expression gives none that exists.
func (r *Rule) Slot(n uint64) (int, bool) { panic("todo") }

// Samples returns, for each slot, a few small counts that reach it; none for a slot that no integer reaches.
func (r *Rule) Samples() [][]uint64 { panic("todo") }

// String returns r as the value of a Plural-Forms header.
func (r *Rule) String() string { panic("todo") }
