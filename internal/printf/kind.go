package printf

import "reflect"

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
