package load

import (
	"go/ast"
	"go/build"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/mod/modfile"
	"golang.org/x/mod/module"
)

// Match returns a test for a package pattern, in which "..." stands for any text.
func Match(pattern string) func(path string) bool {
	expr := regexp.QuoteMeta(strings.ToValidUTF8(pattern, "?"))
	if tree, ok := strings.CutSuffix(expr, `/\.\.\.`); ok {
		expr = tree + `(/.*)?`
	}
	return regexp.MustCompile("^" + strings.ReplaceAll(expr, `\.\.\.`, ".*") + "$").MatchString
}

// isImportPath reports whether the go command would take path for one package.
func isImportPath(path string) bool {
	return module.CheckImportPath(path) == nil && !strings.Contains(path, "...") &&
		!slices.Contains([]string{"all", "cmd", "std", "tool", "work"}, path)
}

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
		if entry.IsDir() && (hidden || name == "testdata" || name == "vendor" || has(path, "go.mod")) {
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

// inWorkspace spells out ./... at the root of a workspace that is no module,
// where the go command refuses it.
func inWorkspace(dir string, patterns []string) []string {
	at := slices.Index(patterns, "./...")
	data, err := os.ReadFile(filepath.Join(dir, "go.work"))
	if at < 0 || err != nil || has(dir, "go.mod") {
		return patterns
	}
	work, err := modfile.ParseWork("go.work", data, nil)
	if err != nil {
		return patterns // the go command will say why
	}
	var below []string
	for _, use := range work.Use {
		if filepath.IsLocal(use.Path) {
			below = append(below, "./"+path.Clean(filepath.ToSlash(use.Path))+"/...")
		}
	}
	if below == nil {
		return patterns
	}
	return slices.Concat(patterns[:at], below, patterns[at+1:])
}

// listElsewhere returns the packages that a wildcard misses because they have
// no file for the primary platform.
func (p *Program) listElsewhere(patterns []string, named []*Package) ([]*Package, error) {
	found := map[string]bool{}
	roots := map[string]bool{ModuleRoot(p.config.Dir): true}
	for _, pkg := range named {
		found[pkg.Dir] = true
		if pkg.IsMain() {
			roots[pkg.Module.Dir] = true
		}
	}
	var missed []string
	for _, pattern := range patterns {
		for _, dir := range p.expand(pattern, roots) {
			if !found[dir] {
				missed = append(missed, dir)
			}
		}
	}
	if missed == nil {
		return nil, nil
	}
	pkgs, err := p.list(missed)
	return slices.DeleteFunc(pkgs, func(pkg *Package) bool {
		return len(pkg.listed.GoFiles) > 0 || len(pkg.headers()) == 0
	}), err
}

// expand returns the folders that a wildcard matches in the modules at roots.
func (p *Program) expand(pattern string, roots map[string]bool) []string {
	if pattern == "work" || pattern == "all" {
		pattern = "..."
	}
	if !strings.Contains(pattern, "...") {
		return nil
	}
	if build.IsLocalImport(filepath.ToSlash(pattern)) {
		pattern = filepath.Join(p.config.Dir, pattern)
	}
	matches := Match(filepath.ToSlash(pattern))
	if filepath.IsAbs(pattern) {
		prefix, _, _ := strings.Cut(pattern, "...")
		return slices.DeleteFunc(PackageDirs(filepath.Dir(prefix)), func(dir string) bool {
			return !matches(filepath.ToSlash(dir))
		})
	}
	var dirs []string
	for root := range roots {
		data, err := os.ReadFile(filepath.Join(root, "go.mod"))
		if err != nil {
			continue
		}
		modulePath := modfile.ModulePath(data)
		for _, dir := range PackageDirs(root) {
			if matches(path.Join(modulePath, filepath.ToSlash(strings.TrimPrefix(dir, root)))) {
				dirs = append(dirs, dir)
			}
		}
	}
	return dirs
}

// ImportName returns the name that spec gives, or else the one that its path suggests.
func ImportName(spec *ast.ImportSpec) string {
	if spec.Name != nil {
		return spec.Name.Name
	}
	prefix, _, _ := module.SplitPathVersion(ImportPath(spec))
	return strings.TrimPrefix(path.Base(prefix), "go-")
}
