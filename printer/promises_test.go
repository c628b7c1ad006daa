package printer_test

import (
	"errors"
	"fmt"
	"io/fs"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"
	"golang.org/x/xerrors"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/errfmt/errjson"
	"github.com/errlingo/errlingo/printer"
)

// value is itself a message, and a format, in every catalog below.
const value = "leaf %d"

var leaves = map[string]error{
	"New":          errfmt.New("plain leaf"),
	"Errorf":       errfmt.Errorf("leaf %q", value),
	"Pluralf":      errfmt.Pluralf("%d leaf %q", "%d leaves %q", 2, value),
	"FormatError":  &custom{format: "leaf %q", args: []any{value}},
	"errors.New":   errors.New("plain leaf"),
	"fmt":          fmt.Errorf("leaf %q", value),
	"xerrors":      xerrors.Errorf("leaf %q", value),
	"uncomparable": uncomparable{"plain", "leaf"},
	"noted":        errfmt.With(errfmt.New("plain leaf"), errfmt.Name("Leaf"), errfmt.Attr("k", value)),
}

var wrappers = map[string]func(error) error{
	"none":        func(err error) error { return err },
	"%w":          func(err error) error { return errfmt.Errorf("wrapper %q: %w", value, err) },
	"%v":          func(err error) error { return errfmt.Errorf("wrapper %q: %v", value, err) },
	"mid":         func(err error) error { return errfmt.Errorf("before (%w) after", err) },
	"double":      func(err error) error { return errfmt.Errorf("%w; %w", err, uncomparable{"-"}) },
	"Opaque":      errfmt.Opaque,
	"With":        func(err error) error { return errfmt.With(err, errfmt.Hint("a hint")) },
	"List":        func(err error) error { return errfmt.List(err, (*fs.PathError)(nil)) },
	"Join":        func(err error) error { return errors.Join(errors.New("-"), err) },
	"FormatError": func(err error) error { return &custom{"wrapper %q", []any{value}, err} },
	"fmt":         func(err error) error { return fmt.Errorf("wrapper %q: %w", value, err) },
	"fmt mid":     func(err error) error { return fmt.Errorf("before (%w) after", err) },
	"xerrors":     func(err error) error { return xerrors.Errorf("wrapper %q: %w", value, err) },
	"foreign":     func(err error) error { return &foreign{"<" + err.Error() + "> - -", err} },
}

var sources = []string{"plain leaf", "leaf %q", "leaf %d", "wrapper %q", "wrapper %q: %w", "wrapper %q: %v", "before (%w) after"}

func printerWith(lang string, translate func(string) string) *printer.Printer {
	forms := map[string]int{"de": 2, "ja": 1, "ar": 6}[lang]
	entries := []string{"%d leaf %q | %d leaves %q => " + strings.Repeat(" | "+translate("%d leaves %q"), forms)[3:]}
	for _, source := range sources {
		entries = append(entries, source+" => "+translate(source))
	}
	return printer.New(printer.Catalog(catalog.New(fstest.MapFS{lang + ".po": poFile(entries...)})), printer.Language(language.MustParse(lang)))
}

func TestPromisesHoldForEveryLeafWrapperAndLocale(t *testing.T) {
	words := strings.NewReplacer("plain", "P", "leaves", "L", "leaf", "L", "wrapper", "W", "before", "B", "after", "A")
	untranslated := printer.New(speaking("sv", "other => x"))
	for _, lang := range []string{"de", "ja", "ar"} {
		sound := printerWith(lang, words.Replace)
		broken := printerWith(lang, func(source string) string { return words.Replace(source) + " %s" })
		for leafName, leaf := range leaves {
			for innerName, inner := range wrappers {
				for outerName, outer := range wrappers {
					name := strings.Join([]string{lang, outerName, innerName, leafName}, ", ")
					err := outer(inner(leaf))
					english := err.Error()

					got := sound.Sprint(err)
					require.Equal(t, strings.Count(english, value), strings.Count(got, value), "%s: values stay values in %q", name, got)
					require.NotRegexp(t, "plain|lea[fv]|wrapper|before|%!", strings.ReplaceAll(got, value, ""), name)
					require.Equal(t, english, untranslated.Sprint(err), name)
					if !strings.Contains(name, "List") { // its own words are shipped, and sound
						require.Equal(t, english, broken.Sprint(err), name)
					}
					require.Equal(t, english, err.Error(), name)

					data, problem := errjson.Codec{}.Marshal(err)
					require.NoError(t, problem, name)
					decoded, problem := errjson.Codec{}.Unmarshal(data)
					require.NoError(t, problem, name)
					require.Equal(t, english, decoded.Error(), name)
					require.Equal(t, got, sound.Sprint(decoded), name)
					require.Equal(t, errfmt.Info(err), errfmt.Info(decoded), name)

					report := sound.Describe(err).String()
					require.NotRegexp(t, "plain|lea[fv]|wrapper|before|%!", strings.ReplaceAll(report, value, ""), name)
					assert.Equal(t, strings.Contains(name, "With"), strings.Contains(report, "a hint"), name)
				}
			}
		}
	}
}
