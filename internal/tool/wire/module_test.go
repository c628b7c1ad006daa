package wire

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/mod/modfile"
)

func TestGoMod(t *testing.T) {
	clone, err := cloneDir()
	require.NoError(t, err)
	var (
		tool    = "tool " + launcherPath + "\n"
		needs   = "require " + errlingoPath + " v0.0.0\n"
		ours    = "replace " + errlingoPath + " => " + modfile.AutoQuote(filepath.ToSlash(clone)) + "\n"
		theirs  = "replace " + errlingoPath + " => ../errlingo\n"
		current = "go 1.24.0\n"
	)
	for name, c := range map[string]struct{ before, after string }{
		"new":          {current, current + needs + ours + tool},
		"old":          {"go 1.21.3\ntoolchain go1.22.0\n", current + needs + ours + tool + "godebug default=go1.21\n"},
		"own defaults": {"go 1.23\ngodebug default=go1.22\n", current + needs + ours + tool + "godebug default=go1.22\n"},
		"same release": {"go 1.24\n", current + needs + ours + tool},
		"newer":        {"go 1.27.0\n", "go 1.27.0\n" + needs + ours + tool},
		"replaced":     {current + theirs, current + needs + theirs + tool},
		"required":     {current + needs, current + needs + ours + tool},
		"released":     {current + needs + ours + "tool " + commandPath + "\n", current + needs + ours + "tool " + commandPath + "\n"},
		"published":    {current + "require " + errlingoPath + " v1.2.0\n", current + "require " + errlingoPath + " v1.2.0\n" + tool},
	} {
		change, err := requireErrlingo("go.mod", []byte("module app\n"+c.before))
		require.NoError(t, err, name)
		assert.ElementsMatch(t, strings.Fields("module app\n"+c.after), strings.Fields(string(change.New)), name)
	}
}

func TestGoVersionIsThatOfTheModule(t *testing.T) {
	assert.Equal(t, goVersion, readModuleState(t.Context(), "../../..").goLine())
}

func TestWithRelease(t *testing.T) {
	for before, after := range map[string]string{
		"// Package p.\npackage p\n":                          "//go:build go1.21\n\n// Package p.\npackage p\n",
		"// Licence\n\n// +build !windows\n\npackage p\n":     "// Licence\n\n//go:build !windows && go1.21\n\npackage p\n",
		"// +build a b\r\n// +build c,d\r\n\r\npackage p\r\n": "//go:build (a || b) && c && d && go1.21\r\n\r\npackage p\r\n",
		"// +build a\npackage p\n":                            "//go:build go1.21\n\n// +build a\npackage p\n",
		"//go:build a\npackage p\n":                           "//go:build a && go1.21\npackage p\n",
		"\uFEFFpackage p\n":                                   "\uFEFF//go:build go1.21\n\npackage p\n",
		"/*\npackage q\n*/\n\n//go:build a\n\npackage p\n":    "/*\npackage q\n*/\n\n//go:build a && go1.21\n\npackage p\n",
		"package p\r\n":                                       "//go:build go1.21\r\n\r\npackage p\r\n",
		"//go:build a || b\n// +build a b\n\npackage p\n":     "//go:build (a || b) && go1.21\n\npackage p\n",
		"package p\n\nconst text = `\n//go:build ignore\n`\n": "//go:build go1.21\n\npackage p\n\nconst text = `\n//go:build ignore\n`\n",
	} {
		assert.Equal(t, after, string(withRelease([]byte(before), "go1.21")))
	}
}

func TestErrlingoIsAmongTheDirectRequirements(t *testing.T) {
	const (
		head     = "module app\n\ngo 1.24.0\n\n"
		direct   = "require (\n\texample.com/a v1.0.0 // why\n\texample.com/b v1.0.0\n"
		indirect = ")\n\nrequire (\n\texample.com/c v1.0.0 // indirect\n\texample.com/d v1.0.0 // indirect\n"
		errlingo = "\t" + errlingoPath + " v0.0.0"
	)
	for _, before := range []string{direct + indirect, direct + indirect + errlingo + " // indirect\n"} {
		change, err := requireErrlingo("go.mod", []byte(head+before+")\n"))
		require.NoError(t, err)
		assert.Contains(t, string(change.New), direct+errlingo+"\n"+indirect+")\n")
	}
}

func TestEachChangedLineIsReported(t *testing.T) {
	before := "module app\ngo 1.21\ntoolchain go1.22.0\ntool a.test/x\nrequire (\n\ta.test v1.0.0\n\tb.test v1.0.0\n\tc.test v1.0.0 // indirect\n)\n"
	after := "module app\ngo 1.24.0\ntool (\n\ta.test/w\n\ta.test/x\n)\nrequire (\n\ta.test v1.1.0\n\tc.test v1.0.0\n\td.test v0.1.0\n)\ngodebug default=go1.21\n"
	changes := lineChanges("go.mod", []byte(before), []byte(after))
	assert.Equal(t, []ModuleChange{
		{"go.mod", "go", "1.21", "1.24.0"},
		{"go.mod", "tool", "", "a.test/w"},
		{"go.mod", "a.test", "v1.0.0", "v1.1.0"},
		{"go.mod", "d.test", "", "v0.1.0"},
		{"go.mod", "godebug", "", "default=go1.21"},
		{"go.mod", "toolchain", "go1.22.0", ""},
		{"go.mod", "b.test", "v1.0.0", ""},
	}, changes)
	assert.True(t, changes[0].ChangesLoops())
	assert.False(t, ModuleChange{"go.mod", "go", "1.22.0", "1.24.0"}.ChangesLoops())
}

func TestDefaultsStandAboveThePackageComment(t *testing.T) {
	source := string(withDefaults([]byte("// Licence\n\n//go:build a\n\n// App runs.\npackage main\n"), "go1.20"))
	assert.Regexp(t, `^// Licence\n\n//go:build a\n\n// .*\n//go:debug default=go1.20\n\n// App runs.\npackage main\n$`, source)
}

func TestVendorKeepsPatches(t *testing.T) {
	files := func(list string, names ...string) map[string][]byte {
		all := map[string][]byte{vendorList: []byte(list + "# " + errlingoPath + " v0.0.0 => ../clone\n# " + errlingoPath + " => ../clone\n")}
		for _, name := range names {
			name, content, _ := strings.Cut(name, "=")
			all[name] = []byte(content)
		}
		return all
	}
	old := files("# a.test v1.0.0\n# a.test/up v1.0.0\n# gone.test v1.0.0\n",
		"a.test/x.go=patched", "a.test/own.c=added", "a.test/up/x.go=old", "a.test/up/y.go=old", "gone.test/x.go=old", errlingoPath+"/x.go=old")
	fresh := files("# a.test v1.0.0\n# a.test/up v1.1.0\n",
		"a.test/x.go=plain", "a.test/sub/x.go=new", "a.test/up/x.go=new", errlingoPath+"/x.go=new")
	changes := vendorChanges(".", old, fresh)
	var got []string
	for _, c := range changes[:len(changes)-1] {
		got = append(got, filepath.ToSlash(c.Path)+"="+string(c.New))
	}
	assert.Equal(t, []string{"a.test/sub/x.go=new", "a.test/up/x.go=new", "a.test/up/y.go=", errlingoPath + "/x.go=new", "gone.test/x.go="}, got)
	assert.Equal(t, vendorList, changes[len(changes)-1].Path)
}
