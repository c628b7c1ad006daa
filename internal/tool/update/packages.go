package update

import (
	"go/build"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/mod/modfile"

	"github.com/errlingo/errlingo/internal/tool/load"
	"github.com/errlingo/errlingo/internal/tool/localedir"
)

// A root is the folder that a catalog's positions and packages are relative to.
type root string

// rootOf returns the root of the module that holds the folder dir or, failing
// that, the working directory.
func rootOf(dir string) (root, error) {
	var r root
	for _, start := range []string{dir, "."} {
		abs, err := filepath.Abs(start)
		if err != nil {
			return "", err
		}
		r = root(load.ModuleRoot(abs))
		if r.isModule() {
			break
		}
	}
	return r, nil
}

func (r root) isModule() bool { return load.IsModule(string(r)) }

func (r root) has(name string) bool {
	_, err := os.Stat(filepath.Join(string(r), name))
	return err == nil
}

// relative returns patterns of the working directory as patterns of r, so that
// a template is the same from wherever it was made.
func (r root) relative(patterns []string) (relative []string) {
	goMod, _ := os.ReadFile(filepath.Join(string(r), "go.mod"))
	module := modfile.ModulePath(goMod)
	for _, pattern := range patterns {
		if rest, ok := strings.CutPrefix(pattern+"/", module+"/"); ok && module != "" {
			pattern = filepath.Join(string(r), rest)
		}
		if build.IsLocalImport(filepath.ToSlash(pattern)) || filepath.IsAbs(pattern) || isFile(pattern) {
			pattern = r.relativePath(pattern)
		}
		relative = append(relative, pattern)
	}
	return relative
}

func (r root) relativePath(name string) string {
	dir, all := strings.CutSuffix(filepath.ToSlash(name), "/...") // Windows would drop the dots
	abs, _ := filepath.Abs(dir)
	rel, err := filepath.Rel(string(r), abs)
	if err != nil {
		return name
	}
	rel = filepath.ToSlash(rel)
	if !build.IsLocalImport(rel) {
		rel = "./" + rel
	}
	if all {
		rel += "/..."
	}
	return rel
}

// union returns the fewest patterns that name those packages of the lists that
// are still there.
func (r root) union(lists ...[]string) []string {
	all := slices.Compact(slices.Sorted(slices.Values(slices.Concat(lists...))))
	all = slices.DeleteFunc(all, r.isGone)
	onlyFiles := !slices.ContainsFunc(all, func(p string) bool { return !isFile(p) })
	return slices.DeleteFunc(slices.Clone(all), func(pattern string) bool {
		return isFile(pattern) && !onlyFiles || // the go command takes files or packages
			slices.ContainsFunc(all, func(wider string) bool { return includes(wider, pattern) })
	})
}

func (r root) isGone(pattern string) bool {
	switch dir, all := strings.CutSuffix(pattern, "/..."); {
	case !build.IsLocalImport(pattern) || strings.Contains(dir, "..."):
		return false
	case isFile(pattern):
		return !r.has(pattern)
	case all:
		return !r.has(dir+"/go.work") && len(load.PackageDirs(filepath.Join(string(r), dir))) == 0
	}
	entries, _ := os.ReadDir(filepath.Join(string(r), pattern))
	return !slices.ContainsFunc(entries, func(e os.DirEntry) bool { return isFile(e.Name()) })
}

func includes(wider, pattern string) bool {
	prefix, ok := strings.CutSuffix(wider, "...")
	return ok && wider != pattern && strings.HasPrefix(pattern+"/", prefix)
}

func isFile(pattern string) bool {
	return strings.HasSuffix(pattern, ".go") &&
		(!strings.Contains(pattern, "/") || build.IsLocalImport(pattern) || filepath.IsAbs(pattern))
}

// fromHere returns a path of r as a path of the working directory.
func (r root) fromHere(name string) string {
	if !r.has(name) {
		return name
	}
	return localedir.FromHere(filepath.Join(string(r), name))
}
