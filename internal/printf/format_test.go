package printf_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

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
