// Package numerals writes numbers as a locale does. Package fmt decides what
// the digits are, and the locale only how they look: %.3g of 12.5678 is "12.6",
// and in German "12,6".
//
// The separators are those of x/text. They come from a small generated table,
// since x/text's own printer would add about 150 KiB to every program.
package numerals

import (
	"slices"
	"strings"

	"golang.org/x/text/language"
)

//go:generate go test -run TestTableIsCurrent -update

// Symbols say how a locale writes a number.
type Symbols struct {
	zero rune
	separators
}

type separators struct {
	decimal, group string
	// The sizes of the last group of an integer and of the others: 3 and 2 in
	// India's 12,34,567. They are 0 where digits are not grouped.
	lastGroup, otherGroups int
}

var english = separators{decimal: ".", group: ",", lastGroup: 3, otherGroups: 3}

// For returns the Symbols of lang.
func For(lang language.Tag) Symbols {
	system := systemOf(lang)
	s := Symbols{zero: zeroOf(system), separators: separatorsOf(lang)}
	if system == "arab" || system == "arabext" {
		s.decimal, s.group = "٫", "٬"
	}
	return s
}

func separatorsOf(lang language.Tag) separators {
	for _, name := range names(lang) {
		for _, row := range &table {
			if strings.Contains(row.locales, " "+name+" ") {
				return row.separators
			}
		}
	}
	return english
}

// names returns what lang may be listed as, the first that is listed counting.
func names(lang language.Tag) [3]string {
	base, script, region := lang.Raw()
	name := base.String()
	return [...]string{name + "-" + script.String(), name + "-" + region.String(), name}
}

// HasOwnDigits reports whether the locale writes other digits than 0 to 9.
func (s *Symbols) HasOwnDigits() bool { return s.zero != '0' }

// Localize rewrites a number that fmt has printed, such as "-1234.5e+06".
func (s *Symbols) Localize(number string) string {
	unsigned := strings.TrimLeft(number, "+-")
	rest := strings.TrimLeft(unsigned, "0123456789")
	sign, integer := number[:len(number)-len(unsigned)], unsigned[:len(unsigned)-len(rest)]
	return s.InDigits(sign + s.grouped(integer) + strings.Replace(rest, ".", s.decimal, 1))
}

// grouped leaves digits alone that are padded with zeros: "0001" is no thousand.
func (s *Symbols) grouped(digits string) string {
	if s.lastGroup == 0 || strings.HasPrefix(digits, "0") {
		return digits
	}
	var groups []string
	for size := s.lastGroup; len(digits) > size; size = s.otherGroups {
		groups = append(groups, digits[len(digits)-size:])
		digits = digits[:len(digits)-size]
	}
	groups = append(groups, digits)
	slices.Reverse(groups)
	return strings.Join(groups, s.group)
}

// InDigits returns text with the locale's digits for 0 to 9.
func (s *Symbols) InDigits(text string) string {
	return strings.Map(func(r rune) rune {
		if '0' <= r && r <= '9' {
			return s.zero + r - '0'
		}
		return r
	}, text)
}

// Plain undoes Localize.
func (s *Symbols) Plain(number string) string {
	number = strings.ReplaceAll(number, s.group, "")
	number = strings.Replace(number, s.decimal, ".", 1)
	return strings.Map(func(r rune) rune {
		if s.zero <= r && r <= s.zero+9 {
			return '0' + r - s.zero
		}
		return r
	}, number)
}
