package match_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/translate/match"
)

type wrapper struct {
	text  string
	cause error
}

func (w wrapper) Error() string { return w.text }
func (w wrapper) Unwrap() error { return w.cause }

// FuzzFind checks that whatever is found prints the text that it was found in.
func FuzzFind(f *testing.F) {
	f.Add("cannot read %s: %w", "line %d: bad %q", "cannot read x: EOF", "EOF")
	f.Add("%[2]s from %[1]v, %[2]s again", "100%% of %5.1f", "a from b, a again", "b")
	f.Add("value %q or %#x%c", "%d rows", `value ["a" "b"] or 0x1fé`, "")
	f.Add("", "", `Get "u": dial tcp 1:2: connect: EOF`, "")
	f.Fuzz(func(t *testing.T, first, second, text, cause string) {
		matcher := match.Matcher{match.NewIndex([]*catfile.Message{
			{Key: catfile.Key{ID: first}}, {Key: catfile.Key{ID: second}, Args: []catfile.Arg{{Wrapped: true}}},
			{Key: catfile.Key{ID: second}, Plural: first}, {Key: catfile.Key{ID: "EOF"}},
		})}
		whole := new(match.Search)
		whole.Set(wrapper{text, errors.New(cause)}, text)
		for _, c := range whole.Causes {
			require.Equal(t, cause, text[c.Start:c.End])
		}
		matcher.Find(whole, false, func(m *chain.Message) bool {
			if got := chain.New(chain.Frame{}, *m).Error(); m.Context == chain.NoContext {
				require.Equal(t, text, got)
			} else {
				require.True(t, strings.HasSuffix(text, got[strings.LastIndex(got, ": "):]))
			}
			return false
		})
	})
}
