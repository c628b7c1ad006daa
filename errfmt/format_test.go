package errfmt_test

import (
	"errors"
	"fmt"
	"io"
	"os/exec"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/xerrors"

	"github.com/errlingo/errlingo/errfmt"
)

// custom is written as the manual says.
type custom struct {
	Text, Detail string
	Next         error
}

func (e *custom) Error() string                 { return fmt.Sprint(e) }
func (e *custom) Format(s fmt.State, verb rune) { errfmt.FormatError(e, s, verb) }
func (e *custom) FormatError(p errfmt.Printer) error {
	p.Print(e.Text)
	if p.Detail() {
		p.Printf("%s", e.Detail)
	}
	return e.Next
}

func TestDetailIsThatOfXerrors(t *testing.T) {
	for _, leaf := range []error{io.EOF, errors.New("two\nlines"), fussyError{}, xerrors.New("theirs"), &custom{Text: "leaf", Detail: "a\n\nb\n"}} {
		for _, middle := range []custom{{Text: "upload", Detail: "tried 3 times"}, {Text: "no detail"}, {Detail: "no text"}, {Text: "a\nb", Detail: "\nc"}} {
			var chains [2]string
			for i, errorf := range []func(string, ...any) error{errfmt.Errorf, xerrors.Errorf} {
				middle.Next = errorf("dial %s: %v", "host", leaf)
				chains[i] = fmt.Sprintf("%+v", errorf("save: %w", errorf("step %d: %s", 2, &middle)))
			}
			assert.Equal(t, chains[1], chains[0])
			assert.Contains(t, chains[0], "errfmt_test.TestDetailIsThatOfXerrors\n")
		}
	}
}

func TestXerrorsPrintsOurErrors(t *testing.T) {
	for _, ours := range []error{
		errfmt.Errorf("a %d: %w", 1, io.EOF), errfmt.Errorf("a %v, %w: %w", []int{1}, io.EOF, io.EOF), errfmt.New("100%"),
		errfmt.Pluralf("one: %w", "%d: %w", 1, io.EOF), errfmt.Opaque(io.EOF), errfmt.With(errfmt.New("x"), errfmt.Name("N")),
		errfmt.List(io.EOF, io.EOF), errfmt.Errorf("a\u00a0: %w", io.EOF), errfmt.Errorf("a：%w", io.EOF),
	} {
		assert.EqualError(t, xerrors.Errorf("top: %w", ours), "top: "+ours.Error())
	}
	assert.Equal(t, 2, strings.Count(fmt.Sprintf("%+v", xerrors.Errorf("top: %w", errfmt.New("x"))), "format_test.go"))
}

var frames = regexp.MustCompile(`\S+TestDetailOfTrees\n\s+\S+`)

func TestDetailOfTrees(t *testing.T) {
	a, b := errfmt.Errorf("a: %w", io.EOF), &custom{Text: "b", Detail: "of b"}
	for want, err := range map[string]error{
		`
top:
    FRAME
  - 2 errors:
    FRAME
      - a:
        FRAME
          - EOF
      - 2 errors:
          - b:
            of b
          - EOF`: errfmt.Errorf("top: %w", errfmt.List(a, errors.Join(b, io.EOF))),
		`
both a: EOF and b failed:
    FRAME
    FRAME
    of b`: errfmt.Errorf("both %w and %w failed", a, b),
		`
[b (and 1 more error)]:
    FRAME
    FRAME
    of b
      - EOF`: errfmt.Errorf("[%w]", errfmt.List(b, io.EOF)),
		`
(b: a: EOF):
    FRAME
    of b
    FRAME`: errfmt.Errorf("(%w)", &custom{Text: "b", Detail: "of b", Next: a}),
		`
one:
    FRAME
  - a:
    FRAME
  - EOF`: errfmt.Errorf("one: %w", errors.Join(a, nil)),
		`
b:
    of b`: errfmt.Opaque(errfmt.With(b, errfmt.Hint("not shown"))),
	} {
		assert.Equal(t, want[1:], frames.ReplaceAllString(fmt.Sprintf("%+v", err), "FRAME"))
	}
}

func TestVerbsActAsForAnyError(t *testing.T) {
	plain := errors.New("é: \"b\"")
	for _, err := range []error{errfmt.Errorf("é: %w", errors.New(`"b"`)), &custom{Text: "é", Next: errors.New(`"b"`)}, errfmt.Opaque(plain)} {
		for _, verb := range strings.Fields("%s %v %q %+q %#q %x %#X %12s %-12v %012s %.3s %8.2q %+s") {
			assert.Equal(t, fmt.Sprintf(verb, plain), fmt.Sprintf(verb, err), verb)
		}
	}
	assert.Equal(t, `&errfmt.error{msg:"x"}`, fmt.Sprintf("%#v", errfmt.New("x")))
	assert.Equal(t, `&errfmt_test.custom{Text:"x", Detail:"", Next:error(nil)}`, fmt.Sprintf("%#v", &custom{Text: "x"}))
	assert.Equal(t, "<nil>", fmt.Sprint((*custom)(nil)))
}

type framed struct{ errfmt.Frame }

func (e framed) Error() string                 { return "framed" }
func (e framed) Format(s fmt.State, verb rune) { errfmt.FormatError(e, s, verb) }
func (e framed) FormatError(p errfmt.Printer) error {
	p.Print("framed")
	e.Frame.Format(p)
	return nil
}

func inlinedCaller(skip int) error { return framed{errfmt.Caller(skip)} }

func TestCaller(t *testing.T) {
	assert.Contains(t, fmt.Sprintf("%+v", inlinedCaller(0)), ".inlinedCaller\n")
	assert.Contains(t, fmt.Sprintf("%+v", inlinedCaller(1)), ".TestCaller\n")
	assert.Equal(t, "framed", fmt.Sprintf("%+v", framed{}))
}

func TestVetChecksCalls(t *testing.T) {
	out, err := exec.Command("go", "vet", "./testdata/vet").CombinedOutput()
	require.Error(t, err)
	for _, want := range []string{"errfmt.Errorf format %d", "errfmt.Errorf format %w", "errfmt.Hint format %s", "Context).Errorf format %t", "Sprintf format %d"} {
		assert.Contains(t, string(out), want)
	}
	assert.Equal(t, 5, strings.Count(string(out), "vet.go:"), "%s", out)
}
