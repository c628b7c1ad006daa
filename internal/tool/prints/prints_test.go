package prints_test

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/errlingo/errlingo/internal/testkit/moduletest"
	"github.com/errlingo/errlingo/internal/tool/flow"
	"github.com/errlingo/errlingo/internal/tool/load"
	"github.com/errlingo/errlingo/internal/tool/prints"
	"github.com/errlingo/errlingo/internal/tool/scope"
)

var wanted = regexp.MustCompile(`// is (.+)$`)

// In the archive, each print that gives its own wording has its class in a comment.
func TestClasses(t *testing.T) {
	archive, err := os.ReadFile("testdata/classes.txtar")
	require.NoError(t, err)
	dir := moduletest.New(t, string(archive))
	program, err := load.Load(t.Context(), dir, []string{"."}, nil)
	require.NoError(t, err)
	packages, err := scope.New(program, dir, nil)
	require.NoError(t, err)
	graph, err := flow.Analyze(t.Context(), packages, flow.Options{Prints: true, KeepsSyntax: true})
	require.NoError(t, err)

	classes := map[int]string{}
	for _, root := range prints.Find(graph) {
		root.Walk(func(p *prints.Print) {
			if p.Callers == nil {
				classes[p.Problem(nil).Line] = p.Class.String()
			}
		})
	}
	for i, line := range strings.Split(string(graph.Files[0].Source), "\n") {
		if want := wanted.FindStringSubmatch(strings.TrimSpace(line)); want != nil {
			assert.Equal(t, want[1], classes[i+1], line)
		}
	}
}
