package tables

import (
	"fmt"
	"slices"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/printf"
)

// A Finder returns the translation of m that a source has under key, or nil.
type Finder func(m *chain.Message, key catfile.Key) ([]printf.Part, error)

// Unlisted returns the Finder of a source that cannot list its messages. Its
// find returns the Go format that translates key for these captured arguments,
// of which args[count] is the count unless count is format.None.
func Unlisted(find func(key catfile.Key, args []any, count int) (translation string, ok bool)) Finder {
	return func(m *chain.Message, key catfile.Key) (parts []printf.Part, err error) {
		if panicked := chain.Guard(func() {
			count := m.Count()
			text, ok := find(key, m.Args, count)
			if !ok || text == "" {
				return
			}
			// A plain integer is a count only if the source has forms for it.
			picksAnother := func(n int) bool {
				args := slices.Clone(m.Args)
				args[count] = n
				other, _ := find(key, args, count)
				return other != text
			}
			if count != printf.None && m.Plural == "" && !printf.IsCount(m.Args[count]) && !slices.ContainsFunc([]int{0, 1, 2, 5}, picksAnother) {
				count = printf.None
			}
			parts, err = newPlan(m, text, count).wording(m)
		}); panicked != nil {
			return nil, errPanicked(key.Joined(), panicked)
		}
		if err != nil {
			return nil, fmt.Errorf("%q: %w", key.Joined(), err)
		}
		return parts, nil
	}
}

// A Namer writes err, which has the given name, if a source has a text for that.
type Namer func(w *chain.Writer, name string, err error) (bool, error)

// ByName returns the Namer of a source whose named returns the finished text
// for a name and attributes, "" if there is none, and an error if there is one
// that cannot be used. The count is nil or an integer.
func ByName(named func(name string, info func() map[string]any, count any) (string, error)) Namer {
	return func(w *chain.Writer, name string, err error) (bool, error) {
		var count any
		if own := chain.AsDeferred(chain.Bare(err)); own != nil && own.Count() != printf.None {
			count, _ = printf.Integer(own.Args[own.Count()])
		}
		var text string
		var problem error
		if panicked := chain.Guard(func() { text, problem = named(name, func() map[string]any { return w.Info(err) }, count) }); panicked != nil {
			problem = errPanicked(name, panicked)
		}
		if problem != nil || text == "" {
			return false, problem
		}
		w.Changes++
		w.Text(text)
		if next := chain.Next(chain.Bare(err)); next != nil {
			w.Separator()
			w.Error(next)
		}
		return true, nil
	}
}

func errPanicked(key string, panicked any) error {
	return fmt.Errorf("looking up %q panicked: %v", key, panicked)
}
