package wire

import (
	"context"
	"errors"
	"go/ast"
	"go/build"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/tools/go/packages"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/flow"
	"github.com/errlingo/errlingo/internal/tool/goedit"
	"github.com/errlingo/errlingo/internal/tool/load"
	"github.com/errlingo/errlingo/internal/tool/scope"
)

// A program is some main packages, and the packages of their module that they import.
type program struct {
	module   *packages.Module
	tags     []string
	mains    []*load.Package
	packages []*load.Package // the mains too
	files    []*file
	graph    *flow.Graph
	leftOut  []*catfile.Problem // main packages that seem to be no product
}

// A file is a source file of the program.
type file struct {
	*goedit.File
	pkg         *load.Package
	isGenerated bool
	given       map[string]bool // the names of the variables that edits declare
}

func loadProgram(ctx context.Context, o Options) (*program, error) {
	here, err := os.Getwd()
	if err != nil {
		return nil, err
	}
	patterns := o.Patterns
	if len(patterns) == 0 {
		patterns = []string{"./..."}
	}
	loaded, err := load.Load(ctx, here, patterns, o.Tags)
	if err != nil {
		return nil, err
	}
	p := &program{tags: o.Tags}
	if err := p.findMains(loaded, patterns); err != nil {
		return nil, err
	}
	if err := p.compile(ctx); err != nil {
		return nil, errfmt.Errorf("the program does not compile, so nothing was changed:\n%w", err)
	}
	if err := p.findPackages(loaded); err != nil {
		return nil, err
	}
	return p, p.analyze(ctx, loaded, here)
}

func (p *program) findMains(loaded *load.Program, patterns []string) error {
	var commands []*load.Package
	for _, pkg := range loaded.Named {
		switch {
		case !pkg.IsMain() || !isCommand(pkg.Dir, p.tags):
		case p.module != nil && p.module.Path != pkg.Module.Path:
			return errfmt.Errorf("there are programs in both %s and %s; wire up one module at a time", p.module.Path, pkg.Module.Path)
		default:
			p.module, commands = pkg.Module, append(commands, pkg)
		}
	}
	if p.module == nil {
		return errfmt.Errorf("%s has no main package of your module; name the folder of a program, as in ./cmd/app", strings.Join(patterns, " "))
	}
	best := forDevelopers
	for _, pkg := range commands {
		best = min(best, audienceOf(pkg.Path, p.module.Path))
	}
	for _, pkg := range commands {
		if audienceOf(pkg.Path, p.module.Path) == best || isNamedAlone(pkg, patterns) {
			p.mains = append(p.mains, pkg)
			continue
		}
		p.leftOut = append(p.leftOut, &catfile.Problem{Path: fromHere(pkg.Dir),
			Err: errfmt.New("this program seems to be an example or a tool, and is left as it is; name its folder to wire it up")})
	}
	return nil
}

func isCommand(dir string, tags []string) bool {
	buildContext := build.Default
	buildContext.BuildTags = tags
	pkg, _ := buildContext.ImportDir(dir, 0) // a fault in it is for the compiler to report
	return pkg.IsCommand()
}

// An audience says whom a program seems to be for. Of those that a wildcard
// names, only the ones with the first audience are wired up.
type audience int

const (
	forUsers      audience = iota // it has the module's name, or lies under cmd
	forAnyone                     // its path does not tell
	forDevelopers                 // its path has one of developersFolders
)

var developersFolders = []string{
	"bench", "benchmark", "benchmarks", "build", "ci", "contrib", "demo", "doc", "docs", "e2e", "example", "examples", "gen", "gendoc", "gendocs",
	"generate", "generator", "hack", "helpers", "internal", "release", "script", "scripts", "test", "tests", "tools",
}

func audienceOf(main, module string) audience {
	folders := strings.Split(strings.TrimPrefix(main, module), "/")[1:]
	name := path.Base(majorVersion.ReplaceAllString(module, ""))
	isForDevelopers := func(folder string) bool { return folder != name && slices.Contains(developersFolders, folder) }
	switch {
	case slices.ContainsFunc(folders, isForDevelopers):
		return forDevelopers
	case main == module || path.Base(main) == name || slices.Contains(folders, "cmd"):
		return forUsers
	}
	return forAnyone
}

// isNamedAlone reports whether a pattern without a wildcard names pkg.
func isNamedAlone(pkg *load.Package, patterns []string) bool {
	return slices.ContainsFunc(patterns, func(pattern string) bool {
		return pattern == pkg.Path || filepath.Clean(pattern) == fromHere(pkg.Dir) || filepath.Clean(pattern) == pkg.Dir
	})
}

// isForTests reports whether pkg only helps tests, as internal/testutil does. A
// program may import one by way of a file such as testing.go, and never runs it.
func isForTests(pkg *load.Package) bool {
	name := path.Base(pkg.Path)
	return (strings.HasPrefix(name, "test") || strings.HasSuffix(name, "test")) && pkg.DependsOn("testing")
}

// compile returns the compiler's complaints about the program. It links nothing.
func (p *program) compile(ctx context.Context) error {
	args := append([]string{"list", "-export"}, p.tagFlags()...)
	for _, main := range p.mains {
		args = append(args, main.Path)
	}
	_, err := runGo(ctx, ".", nil, args...)
	return err
}

func (p *program) tagFlags() []string {
	if len(p.tags) == 0 {
		return nil
	}
	return []string{"-tags=" + strings.Join(p.tags, ",")}
}

func (p *program) findPackages(loaded *load.Program) error {
	for level := p.mains; len(level) > 0; {
		p.packages = append(p.packages, level...)
		imports, err := loaded.Imports(level...)
		if err != nil {
			return err
		}
		level = slices.DeleteFunc(imports, func(pkg *load.Package) bool {
			return pkg.Module == nil || pkg.Module.Path != p.module.Path || slices.Contains(p.packages, pkg) || isForTests(pkg)
		})
	}
	return nil
}

// analyze reads the files for every system. Each has the types of the first system that builds it.
func (p *program) analyze(ctx context.Context, loaded *load.Program, here string) error {
	loaded.Named = p.packages
	packages, err := scope.New(loaded, here, nil)
	if err != nil {
		return err
	}
	if p.graph, err = flow.Analyze(ctx, packages, flow.Options{Prints: true, KeepsSyntax: true}); err != nil {
		return err
	}
	var faults []error
	for _, fault := range packages.Tidy(p.graph.Faults) {
		faults = append(faults, fault)
	}
	for _, pkg := range p.packages {
		taken := goedit.PackageNames(pkg.Dir)
		for _, f := range p.graph.Files {
			if f.Package == pkg {
				p.files = append(p.files, &file{goedit.New(loaded.Fset, f.File, f.Info, taken), pkg, ast.IsGenerated(f.Syntax), map[string]bool{}})
			}
		}
	}
	return errors.Join(faults...)
}

// owns reports whether the package with the given path is part of the program.
func (p *program) owns(path string) bool {
	return slices.ContainsFunc(p.packages, func(pkg *load.Package) bool { return pkg.Path == path })
}

// testsMention reports whether text stands in a test of the program.
func (p *program) testsMention(text string) bool {
	for _, pkg := range p.packages {
		entries, _ := os.ReadDir(pkg.Dir)
		for _, entry := range entries {
			if !strings.HasSuffix(entry.Name(), "_test.go") {
				continue
			}
			if source, _ := os.ReadFile(filepath.Join(pkg.Dir, entry.Name())); strings.Contains(string(source), text) {
				return true
			}
		}
	}
	return false
}

// A tree is a package to extract, with or without those below it.
type tree struct {
	dir     string
	isWhole bool
}

// trees returns the packages to extract. They are as wide as they can be without
// holding another program, so that a package that is added later is found.
func (p *program) trees(h *home) []tree {
	others := slices.DeleteFunc(load.PackageDirs(p.module.Dir), func(dir string) bool {
		isOurs := slices.ContainsFunc(p.mains, func(main *load.Package) bool { return main.Dir == dir })
		return isOurs || !isCommand(dir, p.tags)
	})
	holdsOther := func(dir string) bool {
		return slices.ContainsFunc(others, func(other string) bool { return isWithin(other, dir) })
	}
	var trees []tree
	for _, pkg := range p.packages {
		if pkg.Dir == h.dir {
			continue
		}
		widest := tree{dir: pkg.Dir}
		for dir := pkg.Dir; len(dir) >= len(p.module.Dir) && !holdsOther(dir); dir = filepath.Dir(dir) {
			widest = tree{dir, true}
			if dir == p.module.Dir {
				break
			}
		}
		trees = append(trees, widest)
	}
	slices.SortFunc(trees, func(a, b tree) int { return strings.Compare(a.dir, b.dir) })
	return slices.Compact(trees)
}

// holds reports whether all the packages of other are among those of t.
func (t tree) holds(other tree) bool {
	return t == other || t.isWhole && isWithin(other.dir, t.dir)
}

// patternFrom returns the pattern that names t in the folder dir.
func (t tree) patternFrom(dir string) string {
	pattern := asPattern(relative(dir, t.dir))
	if t.isWhole {
		pattern += "/..."
	}
	return pattern
}

// asPattern returns a folder as the go command wants it: "./cmd" and not "cmd".
func asPattern(dir string) string {
	if filepath.IsAbs(dir) || build.IsLocalImport(filepath.ToSlash(dir)) {
		return filepath.ToSlash(dir)
	}
	return "./" + filepath.ToSlash(dir)
}
