package printf_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/errlingo/errlingo/internal/printf"
)

func render(f printf.Format, args []any) string {
	var b []byte
	for i := range f.Parts {
		p := &f.Parts[i]
		if b = append(b, p.Text...); p.Arg == printf.None {
			continue
		}
		if value, text, fixed := p.Value(args); fixed {
			b = append(b, text...)
		} else {
			b = p.Append(b, value, args)
		}
	}
	return string(b)
}

func TestTranslate(t *testing.T) {
	failed := errors.New("failed")
	for _, c := range []struct {
		source, translation string
		args                []any
		plural              bool
		want, problem       string
	}{
		{source: "%d of %s", translation: "%[2]s %[1]d", args: []any{3, "x"}, want: "x 3"},
		{source: "%d of %s", translation: "%2$s %1$03d", args: []any{3, "x"}, want: "x 003"},
		{source: "%d of %s", translation: "%s %d", args: []any{3, "x"}, problem: "%[1]s does not fit its value; write %[1]d"},
		{source: "%d of %s", translation: "%d", args: []any{3, "x"}, problem: "leaves out %[2]s"},
		{source: "%s", translation: "%s %s", args: []any{"x"}, problem: "no value for %[2]s"},
		{source: "%s", translation: "%s, %[1]q", args: []any{"x"}, want: `x, "x"`},
		{source: "%s", translation: "%s 100%", args: []any{"x"}, problem: "write %% for a percent sign"},
		{source: "%s", translation: "%.0s", args: []any{"x"}, problem: "does not fit"},
		{source: "%s", translation: "%T", args: []any{"x"}, problem: "does not fit"},
		{source: "%s", translation: "%w", args: []any{"x"}, problem: "does not fit"},
		{source: "%s", translation: "%1001s", args: []any{"x"}, problem: "limit of 1000"},
		{source: "%v", translation: "%s", args: []any{3}, problem: "does not fit"},
		{source: "%v", translation: "%x", args: []any{255}, want: "ff"},
		{source: "%d", translation: "%q", args: []any{65}, problem: "does not fit"},
		{source: "%w", translation: "%s", args: []any{failed}, want: "failed"},
		{source: "%w", translation: "%+v", args: []any{failed}, problem: "does not fit"},
		{source: "%v", translation: "%s", args: []any{[]int{1, 2}}, want: "[1 2]"},
		{source: "%x", translation: "%v", args: []any{[]byte{255}}, want: "ff"},
		{source: "%x", translation: "%d", args: []any{[]byte{255}}, problem: "does not fit"},
		{source: "%*d %s", translation: "%[3]s %[1]*d", args: []any{3, 7, "x"}, want: "x   7"},
		{source: "%d in %s", translation: "one in %s", args: []any{1, "x"}, plural: true, want: "one in x"},
		{source: "%d in %s", translation: "one in %[2]s", args: []any{1, "x"}, plural: true, want: "one in x"},
		{source: "%d in %s", translation: "%d", args: []any{1, "x"}, plural: true, problem: "does not fit"},
	} {
		source, err := printf.Parse(c.source)
		require.NoError(t, err)
		args, ok := source.Capture(c.args)
		require.True(t, ok)
		count := printf.None
		if c.plural {
			count = source.Count(args)
		}
		f, err := printf.Translate(source, c.translation, count)
		if err == nil {
			err = f.Fits(source, func(arg int) printf.Kind { return printf.KindOf(args[arg]) })
		}
		if c.problem != "" {
			assert.ErrorContains(t, err, c.problem, "%q as %q", c.source, c.translation)
		} else if assert.NoError(t, err, "%q as %q", c.source, c.translation) {
			assert.Equal(t, c.want, render(f, args))
		}
	}
}

func TestTranslatePlain(t *testing.T) {
	for translation, want := range map[string]string{
		"100% voll": "100% voll", "100%% voll": "100% voll", "zu 100 %": "zu 100 %", "100%ig voll": "100%ig voll",
		"%s voll": "", "%[1]d voll": "", "voll%!": "",
	} {
		got, err := printf.TranslatePlain("100% full", translation)
		assert.Equal(t, want, got)
		assert.Equal(t, want == "", err != nil, translation)
	}
}

var fuzzArgs = []any{2, "x", 1.5, []int{1}, errors.New("e")}

// FuzzParse holds the scanner to what fmt makes of a format.
func FuzzParse(f *testing.F) {
	for _, seed := range []string{"%d %s", "%[2]s %[1]*[3]f", "%5%", "%.", "%.d", "%[1]2d", "%[", "%!", "%-+# 0d%%", "%d %q %g %v %w"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		parsed, err := printf.Parse(text)
		if err != nil || parsed.NumArgs > len(fuzzArgs) || len(text) > 200 {
			return
		}
		args := fuzzArgs[:parsed.NumArgs]
		if captured, ok := parsed.Capture(args); ok && !strings.Contains(text, "w") {
			require.Equal(t, fmt.Sprintf(text, args...), render(parsed, captured))
			again, err := printf.Parse(parsed.String())
			require.NoError(t, err)
			require.Equal(t, render(parsed, captured), render(again, captured))
		}
	})
}

// FuzzTranslate checks that no translation that is accepted prints a complaint or drops a value.
func FuzzTranslate(f *testing.F) {
	f.Add("%d %s %v %v %w")
	f.Add("%5$s %[4]v %3$.2f %2$q %1$x")
	source, _ := printf.Parse("%d %s %v %v %w")
	args, _ := source.Capture(fuzzArgs)
	f.Fuzz(func(t *testing.T, text string) {
		translation, err := printf.Translate(source, text, printf.None)
		if err != nil || translation.Fits(source, func(arg int) printf.Kind { return printf.KindOf(args[arg]) }) != nil {
			return
		}
		for i := range translation.Parts {
			translation.Parts[i].Text = ""
		}
		require.NotContains(t, render(translation, args), "%!")
		for arg := range args {
			require.NotNil(t, translation.Directive(arg))
		}
	})
}
