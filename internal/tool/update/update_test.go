package update

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/merge"
)

func TestASaveInMidRunIsKept(t *testing.T) {
	dir := t.TempDir()
	save := func(text string) {
		require.NoError(t, os.WriteFile(filepath.Join(dir, "de.po"), []byte("msgid \"a\"\nmsgstr \""+text+"\"\n"), 0o666))
	}
	save("first")
	src := &source{Run: merge.Run{
		Messages: []*catfile.Message{{Key: catfile.Key{ID: "a"}}, {Key: catfile.Key{ID: "b"}}},
		Covers:   func(string) bool { return true },
	}}
	plans := 0
	_, err := write(t.Context(), Options{Dir: dir}, func(target *target) error {
		err := target.merge(src, nil)
		if plans++; plans == 1 {
			save("second")
		}
		return err
	})
	require.NoError(t, err)
	data, _ := os.ReadFile(filepath.Join(dir, "de.po"))
	assert.Contains(t, string(data), "msgstr \"second\"\n\nmsgid \"b\"")
}

func TestSettingsKeepAnyItem(t *testing.T) {
	keywords := []string{`G:1,"two words"`, "NG:1,2"}
	assert.Equal(t, keywords, settings(nil).with(Choices{Keywords: keywords}).config().Keywords)
}

func TestPackagesAreRelativeToTheRoot(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, text := range map[string]string{"go.mod": "module x.org/m", "a/a.go": "", "a/b/b.go": "", "ab/c.go": ""} {
		require.NoError(t, os.MkdirAll(filepath.Dir(name), 0o777))
		require.NoError(t, os.WriteFile(name, []byte(text), 0o666))
	}
	t.Chdir("a")
	r, err := rootOf("locales")
	require.NoError(t, err)
	patterns := r.relative([]string{"./...", "./b", "x.org/m/ab", "x.org/more", "../gone", "a.go"})
	assert.Equal(t, []string{"./a/...", "./ab", "x.org/more"}, r.union(patterns))
}
