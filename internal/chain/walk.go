package chain

import (
	"reflect"
	"slices"
)

// Walk visits err and the errors below it in the order of errors.Is, until
// visit returns false. It ends on cycles, and visits a shared branch once.
func Walk(err error, below func(error) []error, visit func(error) bool) {
	Descend(err, below, struct{}{}, func(err error, none struct{}) (struct{}, bool) { return none, visit(err) })
}

// Descend is Walk with a state that each visit hands to the errors below it.
func Descend[S any](err error, below func(error) []error, root S, visit func(err error, above S) (S, bool)) {
	type step struct {
		err   error
		above S
	}
	var seen Seen
	pending := []step{{err, root}}
	for steps := 0; len(pending) > 0 && steps < maxSteps; steps++ {
		next := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if next.err == nil || seen.Has(next.err) {
			continue
		}
		seen.Add(next.err)
		state, goOn := visit(next.err, next.above)
		if !goOn {
			return
		}
		for _, err := range slices.Backward(below(next.err)) {
			pending = append(pending, step{err, state})
		}
	}
}

// Seen is a set of errors, by identity.
type Seen map[error]struct{}

// Add adds err, unless it is no pointer and so has no identity.
func (s *Seen) Add(err error) {
	if !hasIdentity(err) {
		return
	}
	if *s == nil {
		*s = Seen{}
	}
	(*s)[err] = struct{}{}
}

// Has reports whether err was added.
func (s Seen) Has(err error) bool {
	if !hasIdentity(err) {
		return false
	}
	_, ok := s[err]
	return ok
}

func hasIdentity(err error) bool {
	return AsDeferred(err) != nil || reflect.TypeOf(err).Kind() == reflect.Pointer
}

// Guard calls f, which runs a user's code, and returns the value it panicked with.
func Guard(f func()) (panicked any) {
	defer func() { panicked = recover() }()
	f()
	return nil
}
