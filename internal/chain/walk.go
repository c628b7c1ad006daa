package chain

import "reflect"

// Walk visits err and the errors below it in the order of errors.Is, until
// visit returns false. It ends on cycles, and visits a shared branch once.
func Walk(err error, below func(error) []error, visit func(error) bool) {
	var seen Seen
	pending := []error{err}
	for steps := 0; len(pending) > 0 && steps < maxSteps; steps++ {
		err, pending = pending[len(pending)-1], pending[:len(pending)-1]
		if err == nil || !seen.Add(err) {
			continue
		}
		if !visit(err) {
			return
		}
		errs := below(err)
		for i := len(errs) - 1; i >= 0; i-- {
			pending = append(pending, errs[i])
		}
	}
}

// Seen is a set of errors, by identity.
type Seen map[error]struct{}

// Add adds err and reports whether it is new. An error that is no pointer has
// no identity, and is always new.
func (s *Seen) Add(err error) bool {
	if !hasIdentity(err) {
		return true
	}
	if s.Has(err) {
		return false
	}
	if *s == nil {
		*s = Seen{}
	}
	(*s)[err] = struct{}{}
	return true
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
