package lists

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/go-playground/validator/v10"
	"github.com/hashicorp/go-multierror"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/errfmt/errjson"
	"github.com/errlingo/errlingo/printer"
)

var german = printer.New(printer.Language(language.German), printer.Catalog(catalog.New(fstest.MapFS{"de.po": {Data: []byte(`
msgid "no port in %s"
msgstr "kein Port in %s"

msgid "no host"
msgstr "kein Host"

msgid "check: %w"
msgstr "Prüfung: %w"

msgid "%d errors occurred:\n\t%s\n\n"
msgstr "%d Fehler:\n\t%s\n\n"

msgid "1 error occurred:\n\t* %s\n\n"
msgstr "1 Fehler:\n\t* %s\n\n"

msgid "Key: '%s' Error:Field validation for '%s' failed on the '%s' tag"
msgstr "%s (%s) verstößt gegen %s"
`)}})))

var errNoHost = errfmt.New("no host")

func items() []error {
	return []error{
		errfmt.With(errfmt.Errorf("no port in %s", "a.conf"), errfmt.At("a.conf", 3, 0), errfmt.Attr("line", 3)),
		errfmt.With(errNoHost, errfmt.Name("NoHost"), errfmt.Attr("key", "host")),
	}
}

// aggregate has the shape of the Aggregate of Kubernetes.
type aggregate struct{ errs []error }

func (e aggregate) Errors() []error { return e.errs }
func (e aggregate) Error() string   { return fmt.Sprintf("[%v, %v]", e.errs[0], e.errs[1]) }

func TestListsAreTrees(t *testing.T) {
	const tree = "Fehler: Prüfung: 2 Fehler\n  ├─ %skein Port in a.conf\n  │  --> a.conf:3\n  └─ Fehler[NoHost]: %[1]skein Host\n"
	for name, c := range map[string]struct {
		list   error
		prefix string
	}{
		"Join":       {errors.Join(items()...), ""},
		"multierror": {multierror.Append(nil, items()...), ""},
		"Prefix":     {multierror.Prefix(multierror.Append(nil, items()...), "db:"), "db: "},
		"aggregate":  {aggregate{items()}, ""},
	} {
		for _, errorf := range []func(string, ...any) error{errfmt.Errorf, fmt.Errorf} {
			t.Run(name, func(t *testing.T) {
				original := errorf("check: %w", c.list)
				decoded := roundTrip(t, original)
				assert.Equal(t, errors.Is(original, errNoHost), errors.Is(decoded, errNoHost))
				for _, err := range []error{original, decoded} {
					assert.Equal(t, original.Error(), printer.New(printer.Language()).Sprint(err))
					assert.Regexp(t, `(?s)^Prüfung: .*kein Port in a\.conf.*kein Host`, german.Sprint(err))
					assert.Equal(t, fmt.Sprintf(tree, c.prefix), german.Describe(err).String())
					assert.Equal(t, map[string]any{"line": 3, "key": "host"}, errfmt.Info(err))
					assert.EqualError(t, errfmt.FindByName(err, "NoHost"), "no host")
				}
			})
		}
	}
}

func TestMultierrorIsWhole(t *testing.T) {
	for want, err := range map[string]error{
		"1 Fehler:\n\t* kein Host\n\n":                                  multierror.Append(nil, errNoHost),
		"2 Fehler:\n\t* kein Port in a.conf\n\t* kein Host\n\n":         multierror.Append(nil, items()...),
		"2 Fehler:\n\t* db: kein Port in a.conf\n\t* db: kein Host\n\n": multierror.Prefix(multierror.Append(nil, items()...), "db:"),
	} {
		assert.Equal(t, want, german.Sprint(err))
		assert.Equal(t, "Prüfung: "+want, german.Sprint(fmt.Errorf("check: %w", err)))
	}
}

func TestAListOfOneIsItsItem(t *testing.T) {
	list := multierror.Append(nil, errNoHost)
	for _, err := range []error{list, roundTrip(t, list)} {
		assert.Equal(t, "Fehler: kein Host\n", german.Describe(err).String())
	}
}

func TestNestedLists(t *testing.T) {
	err := multierror.Append(nil, io.ErrNoProgress, fmt.Errorf("check: %w", multierror.Append(nil, items()...)))
	m := german.Describe(err)
	require.Len(t, m.Branches, 2)
	assert.Equal(t, "Prüfung: 2 Fehler", m.Branches[1].Text)
	assert.Len(t, m.Branches[1].Branches, 2)
}

func TestValidator(t *testing.T) {
	type server struct {
		Host string `validate:"required"`
		Port int    `validate:"min=1"`
	}
	list := validator.New().Struct(server{})
	lines := []string{"server.Host (Host) verstößt gegen required", "server.Port (Port) verstößt gegen min"}
	for _, err := range []error{list, roundTrip(t, list)} {
		assert.Equal(t, strings.Join(lines, "\n"), german.Sprint(err))
		assert.Equal(t, "2 Fehler\n  ├─ "+lines[0]+"\n  └─ "+lines[1]+"\n", german.Describe(err).String())
	}
}

func roundTrip(t *testing.T, err error) error {
	t.Helper()
	codec := errjson.Codec{Sentinels: map[string]error{"noHost": errNoHost}}
	data, problem := codec.Marshal(err)
	require.NoError(t, problem)
	decoded, problem := codec.Unmarshal(data)
	require.NoError(t, problem)
	return decoded
}
