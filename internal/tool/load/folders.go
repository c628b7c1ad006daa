package load

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/mod/modfile"
)

// ModuleRoot returns the nearest folder at or above dir that has a go.mod or a
// go.work, or else dir.
func ModuleRoot(dir string) string {
	for d := dir; ; d = filepath.Dir(d) {
		if IsModule(d) {
			return d
		}
		if d == filepath.Dir(d) {
			return dir
		}
	}
}

// IsModule reports whether dir is the root of a module or of a workspace.
func IsModule(dir string) bool { return has(dir, "go.mod") || has(dir, "go.work") }

func has(dir, file string) bool {
	_, err := os.Stat(filepath.Join(dir, file))
	return err == nil
}

// PackageDirs returns the folders that the pattern root/... could name.
func PackageDirs(root string) []string {
	isIgnored := ignoredIn(ModuleRoot(root))
	if isIgnored(root) {
		return nil
	}
	var dirs []string
	// The separator makes the walk follow a root that is a symbolic link. The
	// go command reports the folders that cannot be read.
	start := root + string(filepath.Separator)
	_ = filepath.WalkDir(start, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || path == start {
			return nil
		}
		name := entry.Name()
		hidden := name[0] == '.' || name[0] == '_'
		if entry.IsDir() && (hidden || name == "testdata" || name == "vendor" || has(path, "go.mod") || isIgnored(path)) {
			return fs.SkipDir
		}
		if !entry.IsDir() && !hidden && isSource(name) {
			dirs = append(dirs, filepath.Dir(path))
		}
		return nil
	})
	slices.Sort(dirs)
	return slices.Compact(dirs)
}

// ignoredIn returns a test for the folders that a module's go.mod ignores.
// "ignore ./web" is for the folder at the top, and "ignore web" for any of that name.
func ignoredIn(moduleDir string) func(dir string) bool {
	var ignores []*modfile.Ignore
	data, _ := os.ReadFile(filepath.Join(moduleDir, "go.mod"))
	if file, err := modfile.ParseLax("go.mod", data, nil); err == nil { // the go command reports a fault
		ignores = file.Ignore
	}
	inSlashes := func(path string) string { return "/" + strings.Trim(filepath.ToSlash(path), "/") + "/" }
	return func(dir string) bool {
		below := inSlashes(strings.TrimPrefix(dir, moduleDir))
		return slices.ContainsFunc(ignores, func(ignore *modfile.Ignore) bool {
			if fromTop, ok := strings.CutPrefix(ignore.Path, "./"); ok {
				return strings.HasPrefix(below, inSlashes(fromTop))
			}
			return strings.Contains(below, inSlashes(ignore.Path))
		})
	}
}
