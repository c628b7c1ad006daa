package printf

import (
	"reflect"
	"strconv"
	"strings"
	"unicode/utf8"
)

// A Kind is a set of classes of value that verbs tell apart.
type Kind uint8

// The kinds.
const (
	Int Kind = 1 << iota
	Float
	String
	Bool
	Error
	Other

	Any = Int | Float | String | Bool | Error | Other
)

// KindOf returns the kind of a captured argument.
func KindOf(arg any) Kind {
	switch arg := arg.(type) {
	case string:
		return String
	case int:
		return Int
	case error:
		return Error
	case *Frozen:
		return KindOf(unfreeze(arg))
	}
	switch v := reflect.ValueOf(arg); {
	case v.CanInt() || v.CanUint():
		return Int
	case v.CanFloat():
		return Float
	case v.Kind() == reflect.String:
		return String
	case v.Kind() == reflect.Bool:
		return Bool
	}
	return Other
}

// Suits returns the kinds of value that the verb of s is made for.
func (s Spec) Suits() Kind {
	switch s.Verb {
	case 'd', 'b', 'o', 'O', 'c', 'U':
		return Int
	case 'e', 'E', 'f', 'F', 'g', 'G':
		return Float
	case 's':
		return String | Error
	case 'q':
		return String | Error | Int
	case 'x', 'X':
		return Int | Float | String | Error
	case 't':
		return Bool
	case 'w':
		return Error
	}
	return Any
}

// IsCharacter reports whether s prints an integer as a character.
func (s Spec) IsCharacter() bool { return s.Verb == 'c' || s.Verb == 'q' || s.Verb == 'U' }

// LeavesAsIs reports whether s neither pads, cuts nor quotes an error's text.
func (s Spec) LeavesAsIs() bool { return s.IsBare() && s.Verb != 'q' }

// PrintsMessage reports whether s prints an error's one-line message.
func (s Spec) PrintsMessage() bool {
	switch s.Verb {
	case 'v', 'w':
		return s.Flags&(Plus|Sharp) == 0
	case 's', 'q':
		return true
	}
	return false
}

// Reader returns the function that makes a value again of the text that s
// printed, for an argument that has one of the given kinds. A translation needs
// the value to pick a plural form, or to print it with another verb or width.
// The function returns nil if the text is no such value. Reader returns nil
// for a verb such as %T, whose text is only ever printed as it is.
func (s Spec) Reader(kinds Kind) func(text string) any {
	read := s.unpaddedReader(kinds)
	if read == nil || s.Width == None {
		return read
	}
	return func(text string) any {
		if s.Flags&Minus != 0 {
			return read(strings.TrimRight(text, " "))
		}
		return read(strings.TrimLeft(text, " "))
	}
}

func (s Spec) unpaddedReader(kinds Kind) func(string) any {
	switch {
	case s.Verb == 'd', s.Verb == 'v' && kinds == Int:
		return readDecimal
	case s.isBase() && kinds == Int:
		return func(text string) any { return readInteger(text, s.base()) }
	case s.describesValue():
		return nil
	case s.Suits() == Float, s.Verb == 'v' && kinds == Float:
		return readFloat
	case s.Verb == 'q':
		return readQuoted
	case s.Verb == 'c':
		return readCharacter
	case s.Verb == 's', s.Verb == 'v', s.Verb == 'w':
		return func(text string) any { return text }
	}
	return nil
}

// base returns the base of an integer under s, or 0 if a prefix such as 0x tells it.
func (s Spec) base() int {
	switch {
	case s.Flags&Sharp != 0, s.Verb == 'O':
		return 0
	case s.Verb == 'b':
		return 2
	case s.Verb == 'o':
		return 8
	}
	return 16
}

func readDecimal(text string) any { return readInteger(text, 10) }

func readInteger(text string, base int) any {
	text = strings.TrimPrefix(text, " ") // the sign of "% d"
	if n, err := strconv.ParseInt(text, base, 0); err == nil {
		return int(n)
	}
	if n, err := strconv.ParseUint(text, base, 64); err == nil {
		return n
	}
	return nil
}

func readFloat(text string) any {
	if f, err := strconv.ParseFloat(strings.TrimPrefix(text, " "), 64); err == nil {
		return f
	}
	return nil
}

func readQuoted(text string) any {
	unquoted, err := strconv.Unquote(text)
	switch {
	case err != nil:
		return nil
	case text[0] == '\'':
		return readCharacter(unquoted)
	}
	return unquoted
}

func readCharacter(text string) any {
	r, _ := utf8.DecodeRuneInString(text)
	return r
}
