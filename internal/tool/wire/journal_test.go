package wire

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/errlingo/errlingo/internal/testkit/moduletest"
	"github.com/errlingo/errlingo/internal/tool/atomicfile"
)

func TestUndoKeepsWhatOthersSaved(t *testing.T) {
	type files = map[string]string
	const wired = `import "app/locales"`
	for name, c := range map[string]struct{ saved, want files }{
		"nothing":        {nil, files{"go.mod": "old", "a.go": "old", "b.go": "old", "stale.go": "old"}},
		"the old source": {files{"a.go": "mine"}, files{"go.mod": "old", "a.go": "mine", "b.go": "old", "stale.go": "old"}},
		"the wired source": {
			files{"a.go": wired + "// mine"},
			files{"go.mod": errlingoPath, "locales/locales.go": "home", "a.go": wired + "// mine", "b.go": "old"},
		},
		"go.mod": {
			files{"go.mod": errlingoPath + "// mine"},
			files{"go.mod": errlingoPath + "// mine", "locales/locales.go": "home", "a.go": "old", "b.go": "old"},
		},
		"a translation": {
			files{"locales/de.po": "mine"},
			files{"go.mod": "old", "a.go": "old", "b.go": "old", "stale.go": "old", "locales/de.po": "mine"},
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Chdir(t.TempDir())
			replace := func(path string, content []byte) atomicfile.Change {
				moduletest.Write(t, path, "old")
				return atomicfile.Change{Path: path, Old: []byte("old"), New: content}
			}
			j := &journal{homePath: "app/locales"}
			home := atomicfile.Change{Path: filepath.Join("locales", "locales.go"), New: []byte("home")}
			require.NoError(t, j.lay(replace("go.mod", []byte(errlingoPath)), home, replace("stale.go", nil)))
			require.NoError(t, j.edit(replace("a.go", []byte(wired)), replace("b.go", []byte(wired))))
			for path, content := range c.saved {
				moduletest.Write(t, path, content)
			}

			err := j.undo()

			tree, _ := readTree(".")
			got := files{}
			for path, content := range tree {
				got[path] = string(content)
			}
			assert.Equal(t, c.want, got)
			if c.saved == nil {
				assert.NoError(t, err)
				assert.NoDirExists(t, "locales")
			} else if c.saved["locales/de.po"] == "" {
				assert.ErrorContains(t, err, "saved meanwhile")
			}
		})
	}
}

// The second change starts from what someone saved after the first.
func TestUndoKeepsWhatWasSavedBetweenTwoEdits(t *testing.T) {
	t.Chdir(t.TempDir())
	moduletest.Write(t, "a.go", "old")
	var j journal
	require.NoError(t, j.edit(atomicfile.Change{Path: "a.go", Old: []byte("old"), New: []byte("wired")}))
	moduletest.Write(t, "a.go", "mine")
	require.NoError(t, j.edit(atomicfile.Change{Path: "a.go", Old: []byte("mine"), New: []byte("mine, held back")}))
	assert.ErrorContains(t, j.undo(), "a.go: this file was saved meanwhile")
	content, _ := os.ReadFile("a.go")
	assert.Equal(t, "mine", string(content))
}
