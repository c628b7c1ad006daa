package chain

import (
	"errors"
	"reflect"

	"golang.org/x/xerrors"

	"github.com/errlingo/errlingo/internal/printf"
)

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

// Unwrap returns what a program can reach below err. A panicking Unwrap gives nothing.
func Unwrap(err error) (errs []error) {
	if e, ok := err.(interface{ Unwrap() []error }); ok {
		Guard(func() { errs = e.Unwrap() })
	} else if cause := UnwrapOne(err); cause != nil {
		errs = []error{cause}
	}
	return errs
}

// UnwrapOne is errors.Unwrap, but gives nil if that panics.
func UnwrapOne(err error) (cause error) {
	defer func() { _ = recover() }()
	return errors.Unwrap(err)
}

// Shown returns the errors that a reader sees as part of err: also those
// behind Opaque, under %v, or returned by FormatError.
func Shown(err error) (errs []error) {
	if e := AsDeferred(err); e != nil {
		for _, arg := range e.Args {
			if cause := printf.AsError(arg); cause != nil {
				errs = append(errs, cause)
			}
		}
		return errs
	}
	if e, ok := err.(*Opaque); ok {
		return []error{e.Err}
	}
	errs = Unwrap(err)
	if f, ok := err.(xerrors.Formatter); ok && len(errs) == 0 {
		var printed errorCollector
		Guard(func() { printed.Print(f.FormatError(&printed)) })
		return printed
	}
	return errs
}

// errorCollector is a printer that keeps only the errors that it is given.
type errorCollector []error

func (c *errorCollector) Detail() bool                 { return false }
func (c *errorCollector) Printf(_ string, args ...any) { c.Print(args...) }
func (c *errorCollector) Print(args ...any) {
	for _, arg := range args {
		if err, ok := arg.(error); ok {
			*c = append(*c, err)
		}
	}
}

// Guard calls f, which runs a user's code, and returns the value it panicked with.
func Guard(f func()) (panicked any) {
	defer func() { panicked = recover() }()
	f()
	return nil
}
