package printf

import (
	"math"
	"reflect"
)

var countType reflect.Type

// RegisterCount makes T the type that marks a count. Package errfmt declares
// that type, and imports this one.
func RegisterCount[T ~int]() { countType = reflect.TypeFor[T]() }

// IsCount reports whether arg is an errfmt.Count.
func IsCount(arg any) bool { return countType != nil && reflect.TypeOf(unfreeze(arg)) == countType }

// Count returns the index of the argument that picks the plural form: the
// errfmt.Count, or else the first integer that f prints as a number, or None.
func (f Format) Count(args []any) int {
	first := None
	for i, arg := range args {
		if IsCount(arg) {
			return i
		}
		if first == None && KindOf(arg) == Int && f.mayCount(i, args) {
			first = i
		}
	}
	return first
}

func (f Format) mayCount(arg int, args []any) bool {
	if f.NumArgs == len(args) || f.Indexed {
		if p := f.Directive(arg); p != nil {
			return p.Verb == 'd' || !p.IsCharacter() && !hasOwnText(args[arg])
		}
		if f.IsStar(arg) {
			return false
		}
	}
	return !hasOwnText(args[arg])
}

// Integer returns the value of an integer argument. One too large for an
// int64 keeps its last digits, which are all that plural rules look at.
func Integer(arg any) (int64, bool) {
	switch v := reflect.ValueOf(unfreeze(arg)); {
	case v.CanInt():
		return v.Int(), true
	case v.CanUint() && v.Uint() > math.MaxInt64:
		return int64(1e18 + v.Uint()%1e18), true
	case v.CanUint():
		return int64(v.Uint()), true
	}
	return 0, false
}
