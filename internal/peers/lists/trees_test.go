package lists

import (
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/hashicorp/go-multierror"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/errfmt/errjson"
	"github.com/errlingo/errlingo/printer"
)

type semicolons []error

func (e semicolons) Error() string { return fmt.Sprintf("%v; %v", e[0], e[1]) }

// These two hide what they hold.
type (
	quietWrapper struct{ err error }
	quietList    struct{ errs []error }
)

func (quietWrapper) Error() string   { return "internal" }
func (e quietWrapper) Unwrap() error { return e.err }
func (quietList) Error() string      { return "several" }
func (e quietList) Errors() []error  { return e.errs }

var (
	shownLeaves = []error{
		errNoHost, errfmt.Errorf("no port in %s", "a"), fmt.Errorf("no port in %s", "b"),
		&fs.PathError{Op: "open", Path: "c", Err: fs.ErrNotExist},
	}
	secretLeaves = []error{errors.New("hunter2"), errfmt.Errorf("key %s", "hunter2")}
)

func randomTree(r *rand.Rand, depth int, leaves []error) error {
	if depth == 0 {
		return leaves[r.IntN(len(leaves))]
	}
	shown := func() error { return randomTree(r, r.IntN(depth), leaves) }
	secret := func() error { return randomTree(r, r.IntN(depth), secretLeaves) }
	shapes := []func() error{
		func() error { return errfmt.Errorf("check: %w", shown()) },
		func() error { return fmt.Errorf("check: %w", shown()) },
		func() error { return errfmt.With(shown(), errfmt.Name("N"), errfmt.Attr("depth", depth)) },
		func() error { return errfmt.List(shown(), shown()) },
		func() error { return errors.Join(shown(), shown()) },
		func() error { return multierror.Append(nil, shown()) },
		func() error { return multierror.Append(nil, shown(), shown()) },
		func() error { return multierror.Prefix(shown(), "db:") },
		func() error { return aggregate{[]error{shown(), shown()}} },
		func() error { return semicolons{shown(), shown()} },
		func() error { return quietWrapper{secret()} },
		func() error { return quietList{[]error{secret(), secret()}} },
	}
	return shapes[r.IntN(len(shapes))]()
}

func TestRandomTrees(t *testing.T) {
	r, english := rand.New(rand.NewPCG(1, 2)), printer.New(printer.Language())
	for range 500 {
		err := randomTree(r, 5, shownLeaves)
		text, report, detail := german.Sprint(err), german.Describe(err).String(), fmt.Sprintf("%+v", errfmt.Errorf("x: %w", err))
		data, problem := errjson.Codec{}.Marshal(err)
		require.NoError(t, problem)

		assert.Equal(t, err.Error(), english.Sprint(err))
		assert.NotRegexp(t, "no port|no host|check:|open c", text+report, "English is left of %q", err)
		assert.NotContains(t, strings.Join([]string{text, report, detail, string(data)}, "\n"), "hunter2")

		decoded := roundTrip(t, err)
		assert.Equal(t, text, german.Sprint(decoded))
		assert.Equal(t, report, german.Describe(decoded).String())
		assert.Equal(t, errfmt.Info(err), errfmt.Info(decoded))
	}
}
