package rewrite

import (
	"go/build"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/tools/txtar"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/testkit/moduletest"
)

func apply(t *testing.T, dir string) []Change {
	t.Helper()
	changes, err := Run(t.Context(), dir, []string{"./..."})
	require.NoError(t, err)
	for _, change := range changes {
		old, err := os.ReadFile(change.Path)
		require.NoError(t, err)
		assert.Equal(t, old, change.Old)
		moduletest.Write(t, change.Path, string(change.New))
	}
	return changes
}

// Each file x.go of the archive becomes x.go.want, or stays as it is if there is none.
func TestRun(t *testing.T) {
	archive, err := txtar.ParseFile("testdata/rewrite.txtar")
	require.NoError(t, err)
	want := map[string]string{}
	for _, f := range archive.Files {
		if name, ok := strings.CutSuffix(f.Name, ".want"); ok {
			want[name] = string(f.Data)
		}
	}
	dir := moduletest.New(t, string(txtar.Format(archive)))
	got := map[string]string{}
	for _, change := range apply(t, dir) {
		name, err := filepath.Rel(dir, change.Path)
		require.NoError(t, err)
		got[filepath.ToSlash(name)] = string(change.New)
	}
	assert.Equal(t, want, got)
	moduletest.Go(t, dir, "build", "./...")
	assert.Empty(t, apply(t, dir), "a second run")
}

func TestKeepsLineEnds(t *testing.T) {
	dir := moduletest.New(t, "")
	crlf := strings.NewReplacer("\n", "\r\n").Replace
	moduletest.Write(t, filepath.Join(dir, "a.go"), crlf("package a\n\nimport (\n\t\"errors\"\n\t\"os\"\n)\n\nvar _, _ = errors.New(\"x\"), os.Args\n"))
	changes := apply(t, dir)
	require.Len(t, changes, 1)
	assert.Equal(t, crlf("package a\n\nimport (\n\t\"os\"\n\n\t\""+errfmtPath+"\"\n)\n\nvar _, _ = errfmt.New(\"x\"), os.Args\n"), string(changes[0].New))
}

func TestFaults(t *testing.T) {
	dir := moduletest.New(t, "-- a.go --\npackage a\nfunc f( {\n")
	for pattern, position := range map[string]string{".": "a.go:2", "os": "os"} {
		_, err := Run(t.Context(), dir, []string{pattern})
		var problem *catfile.Problem
		require.ErrorAs(t, err, &problem)
		assert.Equal(t, position, problem.Position())
	}
}

func TestAvoidsImportCycle(t *testing.T) {
	changes, err := Run(t.Context(), ".", []string{"../../printf"})
	require.NoError(t, err)
	assert.Empty(t, changes)
}

func TestStandardLibraryPackage(t *testing.T) {
	if testing.Short() {
		t.Skip("builds and tests a copy of a large package")
	}
	dir := moduletest.New(t, "")
	names, err := filepath.Glob(filepath.Join(build.Default.GOROOT, "src/encoding/xml/*.go"))
	require.NoError(t, err)
	if len(names) == 0 {
		t.Skip("the standard library's source is not installed")
	}
	for _, name := range names {
		data, err := os.ReadFile(name)
		require.NoError(t, err)
		if !strings.HasPrefix(filepath.Base(name), "example") { // these import the original
			moduletest.Write(t, filepath.Join(dir, filepath.Base(name)), string(data))
		}
	}
	assert.GreaterOrEqual(t, len(apply(t, dir)), 4)
	moduletest.Go(t, dir, "test", "-short", "-vet=off", ".")
}
