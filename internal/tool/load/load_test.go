package load_test

import (
	"cmp"
	"fmt"
	"go/ast"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/tools/txtar"

	"github.com/errlingo/errlingo/internal/testkit/moduletest"
	"github.com/errlingo/errlingo/internal/tool/load"
)

const goMod = "-- go.mod --\nmodule m.test\ngo 1.26\n"

// write returns a new folder with the files of an archive, in which "$DIR/a" is a path in that folder.
func write(t *testing.T, archive string) string {
	t.Setenv("GOFLAGS", "-buildvcs=false") // if it were empty, that of "go env -w" would count
	t.Setenv("GOPROXY", "off")
	t.Setenv("GOWORK", "")
	dir, err := filepath.EvalSymlinks(t.TempDir())
	require.NoError(t, err)
	archive = regexp.MustCompile(`"\$DIR/.*?"`).ReplaceAllStringFunc(archive, func(quoted string) string {
		return strconv.Quote(filepath.Join(dir, strings.TrimPrefix(strings.Trim(quoted, `"`), "$DIR")))
	})
	for _, f := range txtar.Parse([]byte(archive)).Files {
		moduletest.Write(t, filepath.Join(dir, f.Name), string(f.Data))
	}
	return dir
}

// sources returns an archive of Go files. Each is a name, and perhaps after a
// space the text above its package clause.
func sources(files ...string) (archive string) {
	for _, file := range files {
		name, top, _ := strings.Cut(file, " ")
		archive += fmt.Sprintf("-- %s --\n%s\npackage p\n", name, top)
	}
	return archive
}

func TestWhichFilesAreLoaded(t *testing.T) {
	tagged := goMod + sources("a.go", "foo.go //go:build foo", "notfoo.go //go:build !foo",
		"foo_windows.go //go:build foo", "bar_windows.go //go:build bar", "sub/foo_windows.go //go:build foo")
	const withFoo = "a.go foo.go foo_windows.go sub/foo_windows.go"
	workspace := "-- w/go.work --\ngo 1.26\nuse ./a\nuse \"$DIR/w/b\"\nuse \"$DIR/c\"\nuse ../d\n"
	for _, module := range []string{"w/a", "w/b", "c", "d", "w/unused"} {
		workspace += fmt.Sprintf("-- %s/go.mod --\nmodule m.test/%[1]s\ngo 1.26\n", module) + sources(module+"/x.go")
	}
	for _, test := range []struct {
		name, archive string
		dir, pattern  string // by default the top and ./...
		tags          []string
		goFlags       string
		want          string
	}{
		{
			name:    "every system",
			archive: goMod + sources("a.go", "a_darwin_arm64.go", "a_plan9.go", "nocgo.go //go:build !cgo", "win/a_windows.go"),
			want:    "a.go a_darwin_arm64.go a_plan9.go nocgo.go win/a_windows.go",
		},
		{
			name: "no system",
			archive: goMod + sources("a.go", "a_test.go", "_b.go", "gen.go //go:build ignore", "both_windows.go //go:build unix",
				"future.go //go:build go1.999", "testdata/a_windows.go", "_old/a_windows.go", "nested/a_windows.go") +
				"-- nested/go.mod --\nmodule nested.test\n",
			want: "a.go",
		},
		{
			name:    "an old constraint counts only above an empty line",
			archive: goMod + sources("a.go", "b_windows.go // +build ignore\n", "c_windows.go // +build ignore"),
			want:    "a.go c_windows.go",
		},
		{name: "no tags", archive: tagged, want: "a.go notfoo.go"},
		{name: "tags", archive: tagged, tags: []string{"foo"}, want: withFoo},
		{name: "tags in GOFLAGS", archive: tagged, goFlags: "-tags=foo", want: withFoo},
		{name: "the last tags in GOFLAGS", archive: tagged, goFlags: "-tags=bar '--tags=other foo' -trimpath", want: withFoo},
		{name: "tags replace those of GOFLAGS", archive: tagged, tags: []string{"foo"}, goFlags: "-tags=bar", want: withFoo},
		{
			name: "ignore in go.mod",
			archive: goMod + "ignore ./third\nignore web\n" + sources("third/a.go", "third/win/a_windows.go", "x/web/a_windows.go",
				"thirdly/a_windows.go", "x/third/a_windows.go"),
			want: "thirdly/a_windows.go x/third/a_windows.go",
		},
		{
			name:    "ignore in a go.mod further up",
			archive: goMod + "ignore ./x/third\n" + sources("x/a.go", "x/third/a_windows.go"),
			dir:     "x", want: "x/a.go",
		},
		{
			name:    "an ignored package that is named",
			archive: goMod + "ignore ./third\n" + sources("third/a.go"),
			pattern: "./third", want: "third/a.go",
		},
		{
			name:    "a wildcard with the module's path",
			archive: goMod + sources("a/a.go", "a/win/a_windows.go", "b/a_windows.go"),
			pattern: "m.test/a/...", want: "a/a.go a/win/a_windows.go",
		},
		{
			name:    "the root of a workspace",
			archive: workspace + sources("w/b/win/x_windows.go"),
			dir:     "w", want: "c/x.go d/x.go w/a/x.go w/b/x.go w/b/win/x_windows.go",
		},
		{name: "a module of a workspace", archive: workspace, dir: "w/a", want: "w/a/x.go"},
	} {
		t.Run(test.name, func(t *testing.T) {
			dir := write(t, test.archive)
			if test.goFlags != "" {
				t.Setenv("GOFLAGS", test.goFlags)
			}
			program, err := load.Load(t.Context(), filepath.Join(dir, test.dir), []string{cmp.Or(test.pattern, "./...")}, test.tags)
			require.NoError(t, err)
			var names []string
			for _, pkg := range program.Named {
				for _, name := range pkg.FileNames() {
					names = append(names, filepath.ToSlash(strings.TrimPrefix(name, dir))[1:])
				}
			}
			assert.Equal(t, test.want, strings.Join(names, " "))
		})
	}
}

func TestFailures(t *testing.T) {
	for _, test := range []struct{ name, archive, variable, value, pattern, want string }{
		{name: "no go command", archive: goMod, variable: "PATH", want: "no go command in PATH; install Go"},
		{name: "an overlay", archive: goMod, variable: "GOFLAGS", value: "-overlay=o.json", want: "GOFLAGS has -overlay=o.json"},
		{name: "no module", archive: sources("a.go"), want: "is in no Go module"},
		{name: "a broken go.mod", archive: goMod + "nonsense\n", want: "go.mod:3: unknown directive: nonsense"},
		{name: "no package", archive: goMod, want: "./...: no Go packages match"},
		{name: "a missing package", archive: goMod, pattern: "./nope", want: "directory not found"},
	} {
		t.Run(test.name, func(t *testing.T) {
			dir := write(t, test.archive)
			if test.variable != "" {
				t.Setenv(test.variable, test.value)
			}
			_, err := load.Load(t.Context(), dir, []string{cmp.Or(test.pattern, "./...")}, nil)
			assert.ErrorContains(t, err, test.want)
		})
	}
}

func TestTagsSetByGoEnvW(t *testing.T) {
	dir := write(t, goMod+sources("a_windows.go //go:build foo")+"-- env --\nGOFLAGS=-tags=foo\n")
	t.Setenv("GOENV", filepath.Join(dir, "env"))
	require.NoError(t, os.Unsetenv("GOFLAGS"))
	program, err := load.Load(t.Context(), dir, []string{"./..."}, nil)
	require.NoError(t, err)
	assert.Equal(t, []string{filepath.Join(dir, "a_windows.go")}, program.Named[0].FileNames())
}

func TestViews(t *testing.T) {
	program, err := load.Load(t.Context(), write(t, goMod+`
-- a.go --
package p
import "m.test/sys"
var _ = sys.Open().Handle
-- a_plan9.go --
package p
-- a_windows.go --
package p
-- broken.go --
package p

var 1
-- sys/sys.go --
package sys
type file struct { Handle handle; hidden int }
func Open() *file { return missing() }
-- sys/sys_other.go --
//go:build !windows
package sys
type handle = int
-- sys/sys_windows.go --
package sys
type handle = uintptr
`), nil, nil)
	require.NoError(t, err)
	pkg := program.Named[0]
	for _, test := range []struct {
		name     string
		isNarrow bool
		wanted   func(*load.File) bool
		want     []string // of each view, the files and the type of the variable in a.go
	}{
		{name: "all", want: []string{"a.go int", "a.go uintptr a_windows.go", "a.go int a_plan9.go"}},
		{name: "narrow", isNarrow: true, want: []string{"a.go int", "a.go uintptr a_windows.go"}},
		{
			name:   "only what is new and wanted",
			wanted: func(f *load.File) bool { return strings.HasSuffix(f.Name, "_plan9.go") },
			want:   []string{"a.go int", "a_plan9.go"},
		},
	} {
		t.Run(test.name, func(t *testing.T) {
			program.IsNarrow = func(*load.Package) bool { return test.isNarrow }
			files, problems := program.Parse(pkg)
			require.Len(t, problems, 1)
			assert.ErrorContains(t, problems[0], "broken.go:3: syntax error")
			var got []string
			for view := range program.Views(pkg, files, test.wanted) {
				got = append(got, describe(view))
			}
			assert.Equal(t, test.want, got)
		})
	}
}

func describe(view *load.View) string {
	var words []string
	for _, f := range view.Files {
		words = append(words, filepath.Base(f.Name))
		for node := range ast.Preorder(f.Syntax) {
			if spec, ok := node.(*ast.ValueSpec); ok {
				words = append(words, view.Info.TypeOf(spec.Values[0]).Underlying().String())
			}
		}
	}
	return strings.Join(words, " ")
}

func TestMatch(t *testing.T) {
	for _, test := range []struct {
		pattern, path string
		want          bool
	}{
		{"a.test/x", "a.test/x", true},
		{"a.test/x", "a.test/x/y", false},
		{"a.test/x", "a-test/x", false},
		{"a.test/x/...", "a.test/x", true},
		{"a.test/x/...", "a.test/x/y/z", true},
		{"a.test/x/...", "a.test/xy", false},
		{"a.test/x...", "a.test/xy", true},
		{".../yaml", "a.test/b/yaml", true},
	} {
		assert.Equal(t, test.want, load.Match(test.pattern)(test.path), "%s against %s", test.pattern, test.path)
	}
}
