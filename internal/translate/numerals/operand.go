package numerals

import (
	"fmt"

	"golang.org/x/text/language"
	"golang.org/x/text/number"
)

// Operand returns what makes package fmt print value, which is from x/text's
// package number or currency, as x/text prints it in lang.
func Operand(value any, lang language.Tag) any {
	if withDigits, err := lang.SetTypeForKey("nu", systemOf(lang)); err == nil {
		lang = withDigits
	}
	return operand{value, lang}
}

type operand struct {
	value any
	lang  language.Tag
}

func (o operand) Format(s fmt.State, verb rune) {
	if format := formatMethod[number.Formatter](o.value); format != nil {
		format(state{s, o.lang}, verb)
		return
	}
	fmt.Fprintf(s, fmt.FormatString(s, verb), o.value)
}

// formatMethod returns the Format method of value, if that is fmt's or like that
// of Like. State is inferred, since it is internal to x/text and cannot be named.
func formatMethod[Like interface{ Format(State, rune) }, State any](value any) func(fmt.State, rune) {
	switch value := value.(type) {
	case fmt.Formatter:
		return value.Format
	case interface{ Format(State, rune) }:
		return func(s fmt.State, verb rune) { value.Format(s.(State), verb) }
	}
	return nil
}

// state is what x/text's printer gives to the values that it prints.
type state struct {
	fmt.State
	lang language.Tag
}

func (s state) Language() language.Tag { return s.lang }
