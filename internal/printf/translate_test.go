package printf_test

import (
	"errors"
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/errlingo/errlingo/internal/printf"
)

// translate prints a translation for args, whose kinds the file is taken to know.
func translate(t *testing.T, sourceText, text string, plural bool, values ...any) (string, error) {
	source, err := printf.Parse(sourceText)
	require.NoError(t, err)
	args, ok := source.Capture(values)
	require.True(t, ok)
	count := printf.None
	if plural {
		count = source.Count(args)
	}
	kindOf := func(arg int) printf.Kind { return printf.KindOf(args[arg]) }
	f, err := printf.Translate(source, text, count, kindOf)
	if err != nil {
		return "", err
	}
	return render(printf.Format{Parts: f.PartsFor(source, args)}, args), nil
}

func TestTranslationsThatFit(t *testing.T) {
	for _, c := range []struct {
		source, translation string
		args                []any
		want                string
	}{
		{"%d of %s", "%[2]s %[1]d", []any{3, "x"}, "x 3"},
		{"%d of %s", "%2$s %1$3d", []any{3, "x"}, "x   3"},
		{"%s", "%s, %[1]q", []any{"x"}, `x, "x"`},
		{"%q", "„%v“", []any{"x"}, "„x“"},
		{"%.3q", "%s", []any{"abcdef"}, "abc"},
		{"%q", "%c", []any{'a'}, "a"},
		{"%s: %.1f", "%[2]f %[1]s", []any{"x", 2.54}, "2.5 x"},
		{"%08.3f", "%v", []any{1.0}, "0001.000"},
		{"%-4s|", "%6s|", []any{"x"}, "x     |"},
		{"%v", "%x", []any{255}, "ff"},
		{"%x", "%.4d", []any{255}, "0255"},
		{"%.1f", "%.2f", []any{2.54}, "2.54"},
		{"%.1f", "%g", []any{2.54}, "2.54"},
		{"%v", "%.1f", []any{2.54}, "2.5"},
		{"%w", "%s", []any{errors.New("failed")}, "failed"},
		{"%v", "%s", []any{[]int{1, 2}}, "[1 2]"},
		{"%#v", "%s", []any{"x"}, `"x"`},
		{"%x", "%v", []any{[]byte{255}}, "ff"},
		{"%T", "%s", []any{1}, "int"},
		{"%[1]d (%#[1]x)", "%[1]x = %[1]d", []any{255}, "0xff = 255"},
		{"%*d %s", "%[3]s %[1]*d", []any{3, 7, "x"}, "x   7"},
		{"%*d %s", "%[3]s %[2]d", []any{3, 7, "x"}, "x   7"},
		{"%d%%", "%d％です", []any{5}, "5％です"},
	} {
		got, err := translate(t, c.source, c.translation, false, c.args...)
		assert.NoError(t, err, "%q as %q", c.source, c.translation)
		assert.Equal(t, c.want, got)
	}
}

func TestTranslationsThatAreRefused(t *testing.T) {
	for _, c := range []struct {
		source, translation string
		args                []any
		problem             string
	}{
		{"%d of %s", "%d", []any{3, "x"}, "leaves out %[2]s"},
		{"%d of %s", "von %s", []any{3, "x"}, "leaves out %[1]d"},
		{"%s", "%s %s", []any{"x"}, `no value for "%s"`},
		{"%s", "%s 100%", []any{"x"}, "write %% for a percent sign"},
		{"%s will go", "le % sera retiré", []any{"x"}, `"% s" is read as a verb with a flag`},
		{"%d", "%03d", []any{3}, "a flag that the source lacks; write %[1]d"},
		{"%w", "%+v", []any{errors.New("e")}, "a flag that the source lacks"},
		{"%s", "%.0s", []any{"x"}, "does not fit"},
		{"%.1f", "%d", []any{1.5}, "write %.1[1]f"},
		{"%s", "%T", []any{"x"}, "does not fit"},
		{"%s", "%w", []any{"x"}, "does not fit"},
		{"%s", "%x", []any{"x"}, "does not fit"},
		{"%s", "%1001s", []any{"x"}, "limit of 1000"},
		{"%v", "%s", []any{3}, "does not fit"},
		{"%d", "%q", []any{65}, "does not fit"},
		{"%T", "%9T", []any{1}, "does not fit"},
		{"%#v", "%q", []any{"x"}, "does not fit"},
		{"%x", "%d", []any{"ab"}, "does not fit"},
	} {
		_, err := translate(t, c.source, c.translation, false, c.args...)
		assert.ErrorContains(t, err, c.problem, "%q as %q", c.source, c.translation)
	}
}

func TestAFormMayLeaveOutTheCount(t *testing.T) {
	for _, form := range []string{"one in %s", "one in %[2]s"} {
		got, err := translate(t, "%d in %s", form, true, 1, "x")
		assert.NoError(t, err)
		assert.Equal(t, "one in x", got)
	}
	_, err := translate(t, "%d in %s", "%d", true, 1, "x")
	assert.ErrorContains(t, err, "leaves out %[2]s")
	_, err = translate(t, "%d in %s", "％d in %s", true, 1, "x")
	assert.ErrorContains(t, err, "％d has a wide")
}

func TestAnUnsuitedValueIsPrintedAsInTheSource(t *testing.T) {
	source, _ := printf.Parse("%v and %v")
	f, err := printf.Translate(source, "%s und %d", printf.None, func(int) printf.Kind { return printf.Any })
	require.NoError(t, err)
	args := []any{1, "x"}
	assert.Equal(t, "1 und x", render(printf.Format{Parts: f.PartsFor(source, args)}, args))
}

func TestTranslationsOfPlainText(t *testing.T) {
	for translation, want := range map[string]string{
		"100% voll": "100% voll", "100%% voll": "100% voll", "zu 100 %": "zu 100 %", "100%ig voll": "100%ig voll",
		"%s voll": "", "%[1]d voll": "", "voll%!": "",
	} {
		got, err := printf.TranslatePlain("100% full", translation)
		assert.Equal(t, want, got)
		assert.Equal(t, want == "", err != nil, translation)
	}
}

func TestReader(t *testing.T) {
	for format, value := range map[string]any{
		"%d": -3, "%+05d": 3, "% d": 3, "%-6d": uint64(1 << 63), "%04x": 255, "%#X": -255, "%o": 8, "%b": 5, "%v": 2.5, "%6.2f": 1.25,
		"%q": "a\n", "%#q": "a", "%5q": 'é', "%c": 'x', "%-5s": " a", "%5s": "a ",
	} {
		f, _ := printf.Parse(format)
		read := f.Parts[0].Reader(printf.KindOf(value))
		assert.Equal(t, value, read(fmt.Sprintf(format, value)), format)
	}
	assert.Nil(t, printf.Bare('d').Reader(printf.Int)("[1 2]"))
}

// FuzzTranslation checks that no translation that is accepted prints a complaint or drops a value.
func FuzzTranslation(f *testing.F) {
	for _, seed := range []string{"%d %s %v %v %w", "%5$s %[4]v %3$.2f %2$q %1$x", "%[2].1f ％s %[", "%s %d %w %v %v"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		printed, err := translate(t, "%d %s %v %v %w", text, false, 2, "x", 1.5, []int{1}, errors.New("e"))
		if err == nil {
			require.NotRegexp(t, `%!.\(.*=`, printed)
			require.Regexp(t, `(?s)\[1\]`, printed)
		}
	})
}
