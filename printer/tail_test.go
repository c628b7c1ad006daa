package printer_test

import (
	"encoding/json"
	"fmt"
	"io"
	"io/fs"
	"net/url"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"
	"pgregory.net/rapid"

	"github.com/errlingo/errlingo/internal/testkit/seeded"
	"github.com/errlingo/errlingo/printer"
)

func second[T any](_ T, err error) error { return err }

func decoding[T any](data string) error { return json.Unmarshal([]byte(data), new(T)) }

// shippedErrors have translations, most of them in plain words that leave some of the English out.
func shippedErrors() []error {
	return []error{
		decoding[int](`"a"`), decoding[uint8](`300`), decoding[[]string](`1`), decoding[map[string]*int](`[]`),
		decoding[struct{ Port int }](`{"Port":"a"}`), decoding[struct{ Port int }](`1`), decoding[[2]struct{}](`1`), decoding[int](`<html>`), decoding[int](``),
		second(strconv.Atoi("a")), second(strconv.ParseInt("999", 10, 8)), second(strconv.ParseBool("a")), second(strconv.ParseFloat("a", 64)),
		second(time.Parse(time.DateOnly, "1.2.2026")), second(time.ParseDuration("1")), second(url.Parse(strings.Repeat(":", 2))),
		&fs.PathError{Op: "open", Path: "a.txt", Err: fs.ErrNotExist}, &url.Error{Op: "Get", URL: "https://example.com", Err: io.EOF},
		syscall.EINVAL, io.ErrUnexpectedEOF,
	}
}

func TestNoTailOfAKnownErrorIsLost(t *testing.T) {
	p := printer.New(printer.Language(language.Russian))
	for _, err := range shippedErrors() {
		assert.NotEqual(t, err.Error(), p.Sprint(err))
	}
	tails := rapid.OneOf(
		rapid.StringMatching(`([\t\n ,|;:.(/=\[-]|: |; |, )?(conf/a\.json|[q-z]{3}|\d{3})[\])}"]?`),
		rapid.StringMatching(`[ -~\t]{0,6}Z[ -~\t]{0,6}`),
		rapid.StringMatching(`\PC{1,4}Z`),
	)
	seeded.Check(t, 2000, func(t *rapid.T) {
		known, tail := rapid.SampledFrom(shippedErrors()).Draw(t, "error"), tails.Draw(t, "tail")
		err := fmt.Errorf(rapid.SampledFrom([]string{"%v%s", "%w%s", "app: %v%s"}).Draw(t, "format"), known, tail)
		want := strings.TrimLeft(tail, ": ") // a colon may be the wording before a cause
		require.Contains(t, p.Sprint(err), want)
		require.Contains(t, throughWriter(p, err.Error()+"\n"), want)
	})
}
