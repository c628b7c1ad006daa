package chain

import (
	"errors"
	"fmt"
	"go/scanner"
	"go/token"
	"io"
	"runtime"
	"testing"

	"github.com/stretchr/testify/assert"
)

var errA, errB, errC = errors.New("a"), errors.New("b"), errors.New("c")

// A foreign list has a text and items, and each type gives them in its own way.
type (
	listed struct {
		text  string
		items []error
	}
	withErrors        struct{ listed }
	withWrappedErrors struct{ listed }
	withUnwrap        struct{ listed }
	withCause         struct {
		withErrors
		cause error
	}
	slice    []error
	panicker struct{}
)

func (e listed) Error() string                     { return e.text }
func (e withErrors) Errors() []error               { return e.items }
func (e withWrappedErrors) WrappedErrors() []error { return e.items }
func (e withUnwrap) Unwrap() []error               { return e.items }
func (e withCause) Unwrap() error                  { return e.cause }
func (e slice) Error() string                      { return errors.Join(e...).Error() }
func (panicker) Error() string                     { panic("no text") }
func (panicker) Errors() []error                   { panic("no items") }

func aggregate(text string, items ...error) withErrors { return withErrors{listed{text, items}} }

func TestUnwrap(t *testing.T) {
	both := []error{errA, errB}
	for name, c := range map[string]struct {
		err  error
		want []error
	}{
		"nil":                       {nil, nil},
		"a leaf":                    {errA, nil},
		"a wrapper":                 {fmt.Errorf("x: %w", errA), both[:1]},
		"a decoded wrapper":         {&Remote{Text: "x: a", Causes: both[:1]}, both[:1]},
		"a Join":                    {errors.Join(errA, errB), both},
		"Errors":                    {aggregate("", errA, nil, errB), both},
		"WrappedErrors":             {withWrappedErrors{listed{"a; b", both}}, both},
		"a slice":                   {slice{errA, nil, errB}, both},
		"a pointer to a slice":      {&slice{errA, errB}, both},
		"a nil pointer to a slice":  {(*slice)(nil), nil},
		"a cause that is an item":   {withCause{aggregate("", errA, errB), errA}, both},
		"a cause that is the items": {withCause{aggregate("", errA, errB), slice{errA, errB}}, both},
		"a cause beside the items":  {withCause{aggregate("", errA), errB}, both},
		"an item that is the text":  {withWrappedErrors{listed{"db: a", []error{errors.New("db: a"), errA}}}, both[:1]},
		"an accessor that panics":   {panicker{}, nil},
	} {
		assert.Equal(t, c.want, Unwrap(c.err), name)
		if len(c.want) == 1 {
			assert.Equal(t, c.want[0], UnwrapOne(c.err), name)
		} else {
			assert.NoError(t, UnwrapOne(c.err), name)
		}
	}
}

func TestReadList(t *testing.T) {
	const noList, plain, ownWords = "no list", "plain", "own words"
	var counted scanner.ErrorList
	counted.Add(token.Position{Line: 1}, "first")
	counted.Add(token.Position{Line: 2}, "second")

	for _, c := range []struct {
		err  error
		want string
	}{
		{slice{errA, errB}, plain},
		{aggregate("[a, b]", errA, errB), plain},
		{aggregate("[a, b]", errA, errB, errA), plain},
		{aggregate("[a, b, c]", errA, aggregate("[b, c]", errB, errC)), plain},
		{aggregate("2 errors occurred:\n\t* a\n\t* c\n\n", errA, errC), plain},
		{aggregate("1 error occurred:\n\t* a\n\n", errA), plain},
		{aggregate("1. a\n2. b\n   c", errA, errors.New("b\nc")), plain},
		{withUnwrap{listed{"a; b", []error{errA, errB}}}, plain},
		{counted, plain},

		{aggregate("x.toml is wrong: a; b", errA, errB), ownWords},
		{aggregate("line 7: a\nline 9: b", errA, errB), ownWords},
		{aggregate("7: a\n9: b", errA, errB), ownWords},
		{aggregate("b; a", errA, errB), ownWords},

		{aggregate("2 errors", errA, errB), noList},
		{aggregate("a, and more", errA, errB), noList},
		{aggregate("db: a", errA), noList},
		{aggregate("a", errA, errA), plain},
		{aggregate("none"), noList},
		{withUnwrap{listed{"a: b", []error{errA, errB}}}, noList},
		{withUnwrap{listed{"a, then b", []error{errA, errB}}}, noList},
		{fmt.Errorf("%w; %w", errA, errB), noList},
		{Errorf(Frame{}, "%w; %w", []any{errA, errB}), noList},
		{panicker{}, noList},
		{io.EOF, noList},
	} {
		got := noList
		if list := readList(c.err); list.hasOwnWords {
			got = ownWords
		} else if list.items != nil {
			got = plain
		}
		assert.Equal(t, c.want, got, "%q", Text(c.err))
	}
}

func TestDetailOfAForeignList(t *testing.T) {
	var frame Frame
	runtime.Callers(1, frame[:])
	list := aggregate("[a, b]", errA, Errorf(frame, "b", nil))
	assert.Regexp(t, `^top:\n  - \[a, b\]\n    \S+TestDetailOfAForeignList\n +\S.*list_test.go:\d+$`, fmt.Sprintf("%+v", errorf("top: %w", list)))
	assert.Equal(t, "[a, b]", fmt.Sprintf("%+v", &Localized{Err: list}), "by itself it prints as with fmt")
	assert.Equal(t, "top:\n  - 2 errors", fmt.Sprintf("%+v", errorf("top: %w", aggregate("2 errors", list.items...))))
}
