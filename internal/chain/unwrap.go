package chain

import (
	"errors"
	"reflect"
	"slices"
	"strings"

	"golang.org/x/xerrors"

	"github.com/errlingo/errlingo/internal/printf"
)

// Unwrap returns what a program can reach below err: what its Unwrap method
// gives, or the items of a list. A method that panics gives nothing.
func Unwrap(err error) (errs []error) {
	if e, ok := err.(interface{ Unwrap() []error }); ok {
		Guard(func() { errs = e.Unwrap() })
		return errs
	}
	errs = items(err)
	if cause := byUnwrapMethod(err); cause != nil && !repeats(cause, errs) {
		errs = append(errs, cause)
	}
	return errs
}

// UnwrapOne is like errors.Unwrap, and so gives nil for a list of several errors.
func UnwrapOne(err error) error {
	if _, isRemote := err.(*Remote); !isRemote && !mayHaveItems(err) {
		return byUnwrapMethod(err)
	}
	if errs := Unwrap(err); len(errs) == 1 {
		return errs[0]
	}
	return nil
}

func byUnwrapMethod(err error) (cause error) {
	defer func() { _ = recover() }()
	return errors.Unwrap(err)
}

// repeats reports whether the cause of a list is only another way to its items.
// The Unwrap of go-multierror gives its one item, or a chain over all of them.
func repeats(cause error, items []error) bool {
	if len(items) == 0 {
		return false
	}
	_, wrapsSeveral := cause.(interface{ Unwrap() []error })
	return wrapsSeveral || mayHaveItems(cause) ||
		slices.ContainsFunc(items, func(item error) bool { return Text(item) == Text(cause) })
}

// The accessors that lists had before errors.Join.
type (
	hasErrors        interface{ Errors() []error }        // Kubernetes, go.uber.org/multierr
	hasWrappedErrors interface{ WrappedErrors() []error } // HashiCorp
)

var errorType = reflect.TypeFor[error]()

// mayHaveItems reports whether the type of err is that of a list.
func mayHaveItems(err error) bool {
	switch err.(type) {
	case nil:
		return false
	case hasErrors, hasWrappedErrors:
		return true
	}
	t := reflect.TypeOf(err)
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	return t.Kind() == reflect.Slice && t.Elem().Implements(errorType)
}

// items returns, in a new slice, the errors of a list that has an accessor or
// is a slice of errors.
func items(err error) []error {
	if !mayHaveItems(err) {
		return nil
	}
	var errs []error
	Guard(func() {
		switch e := err.(type) {
		case hasErrors:
			errs = slices.Clone(e.Errors())
		case hasWrappedErrors:
			errs = slices.Clone(withoutOwnMessage(err, e.WrappedErrors()))
		default:
			errs = elements(reflect.Indirect(reflect.ValueOf(err)))
		}
	})
	return slices.DeleteFunc(errs, func(err error) bool { return err == nil })
}

func elements(slice reflect.Value) []error {
	errs := make([]error, slice.Len())
	for i := range errs {
		errs[i], _ = slice.Index(i).Interface().(error)
	}
	return errs
}

// withoutOwnMessage drops an item that is only the text of its wrapper.
// Go-multierror's Prefix wraps EOF as the pair "db: EOF" and EOF.
func withoutOwnMessage(wrapper error, errs []error) []error {
	if len(errs) != 2 || errs[0] == nil || errs[1] == nil || reflect.TypeOf(errs[0]) != newType {
		return errs
	}
	if text := Text(wrapper); text == errs[0].Error() && text != Text(errs[1]) && strings.Contains(text, Text(errs[1])) {
		return errs[1:]
	}
	return errs
}

// Shown returns the errors that a reader sees as part of err: also those
// behind Opaque, under %v, or returned by FormatError.
func Shown(err error) []error {
	if e := AsDeferred(err); e != nil {
		return e.printedErrors()
	}
	if e, ok := err.(*Opaque); ok {
		return []error{e.Err}
	}
	errs := Unwrap(err)
	if f, ok := err.(xerrors.Formatter); ok && len(errs) == 0 {
		var printed errorCollector
		Guard(func() { printed.add(f.FormatError(&printed)) })
		return printed.errs
	}
	return errs
}

// printedErrors leaves out an error of which m prints nothing, or only the type.
func (m *Message) printedErrors() (errs []error) {
	parts := m.Source().Parts
	for i, arg := range m.Args {
		prints := func(p printf.Part) bool { return p.Arg == i && p.Verb != 'T' && p.Verb != 'p' }
		if err := printf.AsError(arg); err != nil && slices.ContainsFunc(parts, prints) {
			errs = append(errs, err)
		}
	}
	return errs
}

// errorCollector is a printer that keeps only the errors of the one-line text.
type errorCollector struct {
	errs     []error
	inDetail bool
}

func (c *errorCollector) add(err error) {
	if err != nil {
		c.errs = append(c.errs, err)
	}
}

func (c *errorCollector) Detail() bool {
	c.inDetail = true
	return false
}

func (c *errorCollector) Printf(_ string, args ...any) { c.Print(args...) }

func (c *errorCollector) Print(args ...any) {
	for _, arg := range args {
		if err, ok := arg.(error); ok && !c.inDetail {
			c.add(err)
		}
	}
}
