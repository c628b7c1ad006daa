package errjson_test

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math"
	"os"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/errfmt/errjson"
	"github.com/errlingo/errlingo/printer"
)

var codec = errjson.Codec{Sentinels: map[string]error{"notExist": fs.ErrNotExist, "eof": io.EOF}}

//lint:ignore ST1008 The error is the value under test.
func roundTrip(t *testing.T, c errjson.Codec, err error) (decoded error, data string) {
	t.Helper()
	encoded, problem := c.Marshal(err)
	require.NoError(t, problem)
	decoded, problem = c.Unmarshal(encoded)
	require.NoError(t, problem)
	return decoded, string(encoded)
}

type retries struct{ next error }

func (e retries) Error() string                 { return fmt.Sprint(e) }
func (e retries) Unwrap() error                 { return e.next }
func (e retries) Format(s fmt.State, verb rune) { errfmt.FormatError(e, s, verb) }
func (e retries) FormatError(p errfmt.Printer) error {
	p.Printf("%d tries", errfmt.Count(3))
	p.Print(" for ", 1, 2)
	return e.next
}

// everything has each kind of node, value and note.
func everything() error {
	missing := &fs.PathError{Op: "open", Path: "x", Err: fs.ErrNotExist}
	return errfmt.With(errfmt.List(
		errfmt.Errorf("%q %d %#x %.1f %v %t %c %v %v %*d %T: %w", "\xff", math.MaxInt32, uint8(255), math.Inf(1), float32(0.1), true, 'é', nil, []int{1}, 3, 1, 1, retries{missing}),
		errors.Join(errfmt.Pluralf("a file", "%d files", 1), errfmt.Opaque(errfmt.New("100%")))),
		errfmt.Name("N"), errfmt.Attr("port", 8080), errfmt.Attr("tags", []string{"a"}), errfmt.Hint("try %s", "this"), errfmt.AsWarning(),
		errfmt.Kind("config"), errfmt.Labeled("Got", "%v", time.Second), errfmt.Line(""), errfmt.Remark("r"), errfmt.Headline("h"),
		errfmt.At("f", 2, 1), errfmt.Source("secret\nshown\nsecret"), errfmt.Call("f", "a", []string{"b"}), errfmt.BadArg(1, "no"))
}

func assertIsEverything(t *testing.T, decoded error) {
	p := printer.New(printer.Language(language.German))
	assert.EqualError(t, decoded, everything().Error())
	assert.Equal(t, p.Describe(everything()), p.Describe(decoded))
	assert.Equal(t, map[string]any{"port": 8080, "tags": []any{"a"}}, errfmt.Info(decoded))
	assert.Error(t, errfmt.FindByName(decoded, "N"))
	assert.ErrorIs(t, decoded, fs.ErrNotExist)
	assert.NotErrorIs(t, decoded, io.EOF)
}

func TestRoundTrip(t *testing.T) {
	decoded, data := roundTrip(t, codec, everything())
	assertIsEverything(t, decoded)
	assert.NotContains(t, data, "secret")
	assert.NotContains(t, data, "errjson_test.go")

	forwarded, _ := roundTrip(t, codec, decoded)
	assertIsEverything(t, forwarded)

	decoded, _ = roundTrip(t, codec, nil)
	assert.NoError(t, decoded)
	decoded, _ = roundTrip(t, codec, syscall.ENOENT)
	assert.ErrorIs(t, decoded, fs.ErrNotExist)
}

// The file stays as it is: it shows that what a release wrote can still be read.
func TestVersion1IsRead(t *testing.T) {
	data, err := os.ReadFile("testdata/version1.json")
	require.NoError(t, err)
	for _, mark := range []string{"", "\ufeff"} {
		decoded, err := codec.Unmarshal(append([]byte(mark), data...))
		require.NoError(t, err)
		assertIsEverything(t, decoded)
	}
}

func TestWhatIsHiddenStaysHidden(t *testing.T) {
	secret := errfmt.With(io.EOF, errfmt.Name("SecretName"), errfmt.Attr("secretKey", 1), errfmt.Cause(errors.New("secret")))
	for _, err := range []error{errfmt.Opaque(secret), errfmt.Errorf("%v", secret)} {
		decoded, data := roundTrip(t, codec, err)
		assert.EqualError(t, decoded, "EOF")
		assert.NotErrorIs(t, decoded, io.EOF)
		assert.NotRegexp(t, "(?i)secret|sentinel", data)
	}
}

type redacted struct{ error }

func (redacted) Error() string   { return "redacted" }
func (e redacted) Unwrap() error { return e.error }

func TestWhatTheTextLeavesOutIsNotSent(t *testing.T) {
	for _, err := range []error{
		errfmt.Errorf("%.3s", "hunter2"), errfmt.Errorf("%T", "hunter2"), errfmt.Errorf("%[2]s", "hunter2", "x"),
		errfmt.Errorf("%.*v", 3, errors.New("hunter2")), redacted{errors.New("hunter2")},
	} {
		decoded, data := roundTrip(t, codec, err)
		assert.EqualError(t, decoded, err.Error())
		assert.NotContains(t, data, "hunter2")
	}
	decoded, data := roundTrip(t, codec, redacted{errfmt.With(errfmt.Errorf("hunter2: %w", io.EOF), errfmt.Name("N"))})
	assert.NotContains(t, data, "hunter2")
	assert.ErrorIs(t, decoded, io.EOF)
	assert.Error(t, errfmt.FindByName(decoded, "N"))
}

func TestFramesAreSentIfAskedFor(t *testing.T) {
	decoded, _ := roundTrip(t, errjson.Codec{Frames: true}, errfmt.New("x"))
	assert.Contains(t, printer.New(printer.ShowFrames(nil)).Describe(decoded).String(), "errjson_test.go:")
}

func TestAttributesThatAreNoJSON(t *testing.T) {
	decoded, _ := roundTrip(t, codec, errfmt.With(io.EOF, errfmt.Attr("f", func() {}), errfmt.Attr("e", io.EOF), errfmt.Attr("big", int64(math.MaxInt64))))
	assert.Equal(t, map[string]any{"f": "func()", "e": "EOF", "big": int64(math.MaxInt64)}, errfmt.Info(decoded))
}

func TestDeepErrorsKeepTheirText(t *testing.T) {
	err := io.EOF
	for range 500 {
		err = errfmt.Errorf("x: %w", err)
	}
	for _, c := range []errjson.Codec{codec, {Frames: true}} {
		decoded, _ := roundTrip(t, c, err)
		assert.EqualError(t, decoded, err.Error())
	}
}

func TestBadDocumentsAreRefused(t *testing.T) {
	document := func(node string) string { return `{"errlingo":1,"error":` + node + `}` }
	message := func(format, args string) string {
		return document(`{"kind":"message","message":{"format":"` + format + `","args":[` + args + `]}}`)
	}
	for _, c := range []struct{ data, want string }{
		{"{", "unexpected end"},
		{"{}", "not an encoded error"},
		{`{"errlingo":2,"error":[]}`, "version 2"},
		{document("null"), "malformed"},
		{document(`{"kind":"list"}`), "malformed"},
		{message("%s", ""), "malformed"},
		{message("%w", `{"type":"string"}`), "malformed"},
		{message("%d", `{"type":"int8","value":"999"}`), "out of range"},
		{message(strings.Repeat("%999999[1]d", 9), `{"type":"int","value":"1"}`), "limit of 8 MiB"},
		{document(strings.Repeat(`{"kind":"opaque","error":`, 300) + "null" + strings.Repeat("}", 300)), "limit of 200"},
		{strings.Repeat(" ", 1<<20) + "null", "limit of 1 MiB"},
	} {
		decoded, err := codec.Unmarshal([]byte(c.data))
		assert.NoError(t, decoded)
		assert.ErrorContains(t, err, c.want)
	}
	_, err := codec.Marshal(errfmt.New(strings.Repeat("x", 1<<20)))
	assert.ErrorContains(t, err, "limit of 1 MiB")
}

func FuzzUnmarshal(f *testing.F) {
	for _, err := range []error{everything(), retries{io.EOF}, errfmt.Errorf("a %s: %w", "b", io.EOF)} {
		data, _ := errjson.Codec{Frames: true}.Marshal(err)
		f.Add(data)
	}
	p := printer.New(printer.Language(language.Arabic), printer.ShowFrames(nil))
	f.Fuzz(func(t *testing.T, data []byte) {
		decoded, _ := codec.Unmarshal(data)
		if decoded == nil {
			return
		}
		require.NoError(t, p.Report(io.Discard, decoded))
		require.NotContains(t, fmt.Sprintf("%+v", decoded), "runtime error")
		if again, err := codec.Marshal(decoded); err == nil {
			_, err = codec.Unmarshal(again)
			require.NoError(t, err)
		}
	})
}

func Example() {
	codec := errjson.Codec{Sentinels: map[string]error{"notExist": fs.ErrNotExist}}
	data, _ := codec.Marshal(&fs.PathError{Op: "open", Path: "a.txt", Err: fs.ErrNotExist})

	received, _ := codec.Unmarshal(data)
	fmt.Println(errors.Is(received, fs.ErrNotExist))
	fmt.Println(printer.New(printer.Language(language.German)).Sprint(received))
	// Output:
	// true
	// a.txt kann nicht geöffnet werden: Datei existiert nicht
}
