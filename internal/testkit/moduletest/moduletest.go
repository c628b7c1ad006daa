// Package moduletest makes small modules that use this copy of errlingo, for tests.
package moduletest

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/require"
	"golang.org/x/tools/txtar"

	"github.com/errlingo/errlingo/internal/tool/load"
)

// New writes the files of a txtar archive into a new module, example.com/app,
// and returns its folder. A go.mod in the archive is added to the module's own.
// The go command stays offline for the rest of the test.
func New(t *testing.T, archive string) string {
	t.Helper()
	FetchGraph()
	t.Setenv("GOFLAGS", "-mod=mod")
	t.Setenv("GOPROXY", "off")
	t.Setenv("GOWORK", "")
	here, err := os.Getwd()
	require.NoError(t, err)
	checkout, dir := load.ModuleRoot(here), t.TempDir()
	_, requirements, _ := strings.Cut(read(t, filepath.Join(checkout, "go.mod")), "\n")
	files := map[string]string{
		"go.sum": read(t, filepath.Join(checkout, "go.sum")),
		"go.mod": "module example.com/app\n" + requirements +
			"\nrequire github.com/errlingo/errlingo v0.0.0\nreplace github.com/errlingo/errlingo => \"" + filepath.ToSlash(checkout) + "\"\n",
	}
	for _, f := range txtar.Parse([]byte(archive)).Files {
		files[f.Name] += string(f.Data)
	}
	for name, content := range files {
		Write(t, filepath.Join(dir, name), content)
	}
	return dir
}

// FetchGraph downloads the go.mod files that a test's module needs beside those
// of a build, before the go command goes offline. If that fails, the tests say so.
var FetchGraph = sync.OnceFunc(func() { _ = exec.Command("go", "mod", "graph").Run() })

func read(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile(name)
	require.NoError(t, err)
	return string(data)
}

// Write writes a file, and makes its folder.
func Write(t *testing.T, name, content string) {
	t.Helper()
	require.NoError(t, os.MkdirAll(filepath.Dir(name), 0o777))
	require.NoError(t, os.WriteFile(name, []byte(content), 0o666))
}

// Go runs the go command in dir, and stops the test if it fails.
func Go(t *testing.T, dir string, args ...string) {
	t.Helper()
	command := exec.CommandContext(t.Context(), "go", args...)
	command.Dir = dir
	output, err := command.CombinedOutput()
	require.NoError(t, err, "%s", output)
}
