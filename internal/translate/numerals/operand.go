package numerals

import (
	"fmt"
	"reflect"

	"golang.org/x/text/language"
)

// Operand returns what makes package fmt print value, which is from x/text's
// package number or currency, as x/text prints it in lang.
func Operand(value any, lang language.Tag) any {
	// The method takes a type that is internal to x/text, so no interface can name it.
	format := reflect.ValueOf(value).MethodByName("Format")
	if !format.IsValid() {
		return value
	}
	if withDigits, err := lang.SetTypeForKey("nu", systemOf(lang)); err == nil {
		lang = withDigits
	}
	return operand{format, lang}
}

type operand struct {
	format reflect.Value
	lang   language.Tag
}

func (o operand) Format(s fmt.State, verb rune) {
	o.format.Call([]reflect.Value{reflect.ValueOf(state{s, o.lang}), reflect.ValueOf(verb)})
}

// state is what x/text's printer gives to the values that it prints.
type state struct {
	fmt.State
	lang language.Tag
}

func (s state) Language() language.Tag { return s.lang }
