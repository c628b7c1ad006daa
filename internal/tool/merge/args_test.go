package merge_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/errlingo/errlingo/internal/catfile"
)

func TestAnArgumentIsConstantOnlyIfItIsInEveryUse(t *testing.T) {
	value, words := catfile.Arg{Type: "string"}, catfile.Arg{Type: "string", Constant: true, Words: "kind"}
	for _, c := range []struct{ unseen, found, want catfile.Arg }{
		{words, words, words},
		{words, value, value},
		{value, words, value},
	} {
		old := &catfile.Message{Key: catfile.Key{ID: "no %s"}, Args: []catfile.Arg{c.unseen}, Positions: []string{"b/b.go:1"}}
		r := run("no %s")
		r.Messages[0].Args, r.Messages[0].Positions = []catfile.Arg{c.found}, []string{"a/a.go:1"}
		template := r.Template(&catfile.File{Messages: []*catfile.Message{old}})
		assert.Equal(t, []catfile.Arg{c.want}, template.Messages[0].Args)
	}
}
