package merge_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
)

// fileOf returns a file whose entries are letters. A digit after one is its line
// in the source, ~ makes it obsolete, and a capital is an application's own.
func fileOf(entries string) *catfile.File {
	f := &catfile.File{Language: language.German}
	for entry := range strings.FieldsSeq(entries) {
		m := &catfile.Message{Key: catfile.Key{ID: entry[:1]}, Forms: []catfile.Form{{Text: "x"}}}
		m.Named, m.Obsolete = entry[0] < 'a', entry[1:] == "~"
		if len(entry) > 1 && !m.Obsolete {
			m.Positions = []string{"a.go:" + entry[1:]}
		}
		f.Messages = append(f.Messages, m)
	}
	return f
}

func order(f *catfile.File) string {
	var entries []string
	for _, m := range f.Messages {
		if m.Obsolete {
			entries = append(entries, m.ID+"~")
		} else {
			entries = append(entries, m.ID)
		}
	}
	return strings.Join(entries, " ")
}

func TestOrder(t *testing.T) {
	for _, c := range []struct {
		name, old, source, want string
		isFirst                 bool
	}{
		{name: "a new file", source: "b a", want: "b a"},
		{name: "ours follows the source", old: "X a1 b2 c3", source: "c b a", want: "X c b a"},
		{name: "ours has its obsolete entries last", old: "a1 b2 c3 z~", source: "c b", want: "c b a~ z~"},
		{name: "another tool's in the old source's order", old: "a1 b2 c3", source: "c b a", want: "a b c", isFirst: true},
		{name: "sorted by text", old: "a3 b1 c2", source: "b c a", want: "a b c"},
		{name: "with no positions", old: "c a", source: "a c", want: "c a"},
		{name: "new ones follow their neighbours", old: "e c a", source: "a b c d e f g", want: "e f g c d a b"},
		{name: "a new first one", old: "c b", source: "a b c", want: "c a b"},
		{name: "an application's own stay between", old: "b X a Y", source: "a c b", want: "b X a c Y"},
		{name: "only an application's own", old: "Y X", source: "b a", want: "Y X b a"},
		{name: "obsolete ones stay", old: "c z~ b a", source: "a c", want: "c z~ b~ a"},
		{name: "one that comes back is new", old: "c a b~", source: "b c a", want: "b c a"},
	} {
		r := run(strings.Fields(c.source)...)
		r.IsFirst = c.isFirst
		for i, m := range r.Messages {
			m.Positions = []string{fmt.Sprint("a.go:", i+1)}
		}
		template := r.Template(&catfile.File{})
		merged, _ := r.Language(template, fileOf(c.old), true)
		assert.Equal(t, c.want, order(merged), c.name)

		r.IsFirst = false
		again, _ := r.Language(template, merged, true)
		assert.Equal(t, c.want, order(again), "%s, again", c.name)
		if !strings.Contains(c.old, "~") {
			r.IsFirst = c.isFirst
			assert.Equal(t, c.want, order(r.Template(fileOf(c.old))), "%s, as a template", c.name)
		}
	}
}

func TestNearerModulesComeFirst(t *testing.T) {
	r := run("far", "near", "own")
	r.Distances = map[string]int{"a.org/far": 2, "z.org/near": 1}
	for i, module := range []string{"a.org/far", "z.org/near", ""} {
		r.Messages[i].Module, r.Messages[i].Positions = module, []string{"a.go:1"}
	}
	assert.Equal(t, "own near far", order(r.Template(&catfile.File{})))
}
