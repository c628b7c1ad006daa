package errfmt

import (
	"fmt"
	"runtime"
	"slices"

	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/printf"
)

// New returns an error with the given text, which is no format: a percent sign
// stands for itself. Each call returns a distinct error.
func New(text string) error {
	e := &chain.Deferred{Message: chain.Plain(text)}
	runtime.Callers(2, e.Frame[:])
	return e
}

// Errorf is like [fmt.Errorf], but keeps the format and the arguments so that
// the error can be translated. An error under %w, %v or %s is translated with
// it, and one under %w is also wrapped.
func Errorf(format string, args ...any) error {
	var frame chain.Frame
	runtime.Callers(2, frame[:])
	if err := chain.Errorf(frame, format, args); err != nil {
		return err
	}
	// The format is faulty. This call also tells vet to check our callers.
	return fmt.Errorf(format, args...)
}

// Pluralf is like [Errorf] with the format one if the count is 1, and other if
// it is not. A translation has as many forms as its language needs.
//
// The count is the argument of type [Count], or else the first integer, or else
// the first float. A form may leave it out:
//
//	errfmt.Pluralf("a file is missing in %s", "%d files are missing in %s", n, dir)
func Pluralf(one, other string, args ...any) error {
	var frame chain.Frame
	runtime.Callers(2, frame[:])
	m, ok := chain.CapturePlural(one, other, args)
	if !ok {
		return fmt.Errorf(m.English(), slices.Clone(args)...) //errlingo:ignore
	}
	return chain.New(frame, m)
}

// Count marks the argument that picks a message's plural form. In a
// translation it is printed as the locale writes numbers. Any format that is
// used with a Count, also in a FormatError method, gets plural forms in the
// translators' files.
type Count int

func init() { printf.RegisterCount[Count]() }

// List returns an error that wraps errs and prints as the first of them and
// the number of the others. Nil errors are dropped. If none is left, List
// returns nil; if one is left, that one.
func List(errs ...error) error {
	errs = slices.DeleteFunc(slices.Clone(errs), func(err error) bool { return err == nil })
	switch len(errs) {
	case 0:
		return nil
	case 1:
		return errs[0]
	}
	list := &chain.List{Errors: errs}
	runtime.Callers(2, list.Frame[:])
	return list
}

// Opaque returns an error that is printed and translated as err is, but hides
// err from [errors.Is], [errors.As], [errors.Unwrap], [Info] and [FindByName].
// Opaque(nil) is nil.
func Opaque(err error) error {
	if err == nil {
		return nil
	}
	return &chain.Opaque{Err: err}
}
