package load

import (
	"go/ast"
	"go/build"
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

// inWorkspace spells out ./... at the root of a workspace that is no module,
// where the go command refuses it. There it stands for all the modules in use.
func inWorkspace(dir, workFile string, patterns []string) []string {
	at := slices.Index(patterns, "./...")
	if at < 0 || !filepath.IsAbs(workFile) || !has(dir, "go.work") || has(dir, "go.mod") {
		return patterns
	}
	data, _ := os.ReadFile(workFile)
	work, err := modfile.ParseWork(workFile, data, nil)
	if err != nil || len(work.Use) == 0 {
		return patterns // the go command will say why
	}
	var modules []string
	for _, use := range work.Use {
		moduleDir := filepath.Clean(use.Path)
		if !filepath.IsAbs(moduleDir) {
			moduleDir = filepath.Join(filepath.Dir(workFile), moduleDir)
		}
		modules = append(modules, moduleDir+string(filepath.Separator)+"...")
	}
	return slices.Concat(patterns[:at], modules, patterns[at+1:])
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
