package atomicfile

import (
	"bytes"
	"io/fs"
	"os"
	"path/filepath"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// enter makes the current folder a new one with the files a and b.
func enter(t *testing.T) {
	t.Chdir(t.TempDir())
	require.NoError(t, os.WriteFile("a", []byte("old"), 0o640))
	require.NoError(t, os.WriteFile("b", []byte("old"), 0o640))
}

func contents(t *testing.T) map[string]string {
	files := map[string]string{}
	require.NoError(t, filepath.WalkDir(".", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			data, _ := os.ReadFile(path)
			files[path] = string(data)
		}
		return err
	}))
	return files
}

func replace(path, text string) Change { return Change{path, []byte("old"), []byte(text)} }

func TestAnotherWriterWins(t *testing.T) {
	for name, c := range map[string]Change{
		"saved":   {Path: "b", Old: []byte("older")},
		"created": {Path: "b"},
		"removed": replace("c", "new"),
	} {
		t.Run(name, func(t *testing.T) {
			enter(t)
			assert.ErrorIs(t, Apply([]Change{replace("a", "new"), c}), ErrChanged)
			assert.Equal(t, map[string]string{"a": "old", "b": "old"}, contents(t))
		})
	}
}

func TestLockedRunsLoseNoUpdate(t *testing.T) {
	enter(t)
	var runs sync.WaitGroup
	for range 8 {
		runs.Add(1)
		go func() {
			defer runs.Done()
			defer Lock(".")()
			old, _ := os.ReadFile("a")
			assert.NoError(t, Apply([]Change{{"a", old, append(bytes.Clone(old), '+')}}))
		}()
	}
	runs.Wait()
	assert.Equal(t, map[string]string{"a": "old++++++++", "b": "old"}, contents(t))
}
