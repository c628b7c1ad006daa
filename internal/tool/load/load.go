package load

import (
	"context"
	"errors"
	"go/token"
	"iter"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"golang.org/x/tools/go/packages"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
)

// NamedFiles is the path of a package that is given as a list of files.
const NamedFiles = "command-line-arguments"

// A Program is the packages that some patterns name, and what they import.
// It is safe for concurrent use.
type Program struct {
	Fset  *token.FileSet
	Named []*Package // sorted by path
	// IsNarrow names the packages of which Parse reads only the files for Linux,
	// Windows and macOS. Each further platform costs a copy of all their imports'
	// types. It may be nil.
	IsNarrow func(*Package) bool

	config    packages.Config
	tags      []string
	universes []universe // by platform

	mu       sync.Mutex
	packages map[string]*Package
}

// A Package is a folder of Go files, tests aside.
type Package struct {
	Path, Dir string
	Module    *packages.Module // nil in the standard library
	Missing   error            // why the package cannot be found, or nil

	listed  *packages.Package // as it is on the primary platform
	headers func() []*header
	stubs   sync.Map // file name to a func() *stub; see stubOf
}

// Load locates the packages that patterns name in the absolute folder dir.
// As for the go command, tags replace those of GOFLAGS.
func Load(ctx context.Context, dir string, patterns, tags []string) (*Program, error) {
	env, err := readGoEnv(ctx, dir)
	if err != nil {
		return nil, err
	}
	if len(tags) == 0 {
		tags = env.tags()
	}
	p := &Program{
		Fset:      token.NewFileSet(),
		tags:      tags,
		universes: make([]universe, len(platforms)),
		packages:  map[string]*Package{},
		config: packages.Config{
			Context: ctx,
			Dir:     dir,
			Mode:    packages.NeedName | packages.NeedFiles | packages.NeedImports | packages.NeedDeps | packages.NeedModule,
			Env:     append(os.Environ(), "GOOS="+platforms[primary].os, "GOARCH="+platforms[primary].arch, "CGO_ENABLED=1"),
		},
	}
	if len(tags) > 0 {
		p.config.BuildFlags = []string{"-tags=" + strings.Join(tags, ",")}
	}
	if len(patterns) == 0 {
		patterns = []string{"."}
	}
	patterns = inWorkspace(dir, env.Workspace, patterns)
	named, err := p.list(patterns)
	if err != nil {
		return nil, err
	}
	var problems []error
	for _, pkg := range named {
		if pkg.Missing != nil {
			problems = append(problems, &catfile.Problem{Path: pkg.Path, Err: pkg.Missing})
		}
	}
	if problems != nil {
		if !IsModule(ModuleRoot(dir)) {
			problems = append(problems, errfmt.Errorf("%s is in no Go module; change to the folder that has the program's go.mod", dir))
		}
		return nil, errors.Join(problems...)
	}
	elsewhere, err := p.listElsewhere(patterns, named)
	if err != nil {
		return nil, err
	}
	p.Named = append(named, elsewhere...)
	if len(p.Named) == 0 {
		return nil, &catfile.Problem{Path: strings.Join(patterns, " "), Err: errfmt.New("no Go packages match")}
	}
	slices.SortFunc(p.Named, func(a, b *Package) int { return strings.Compare(a.Path, b.Path) })
	return p, nil
}

// list asks the go command for packages, and records them and their imports.
func (p *Program) list(patterns []string) ([]*Package, error) {
	roots, err := packages.Load(&p.config, patterns...)
	if cause := p.config.Context.Err(); cause != nil {
		return nil, cause
	}
	if err != nil {
		return nil, listingProblem(p.config.Dir, goComplaint(err))
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	for listed := range packages.Postorder(roots) {
		if p.packages[listed.ID] == nil {
			p.packages[listed.ID] = p.newPackage(listed)
		}
	}
	var result []*Package
	for _, root := range roots {
		result = append(result, p.packages[root.ID])
	}
	return result, nil
}

// goComplaint returns what the go command said, without go/packages' preamble.
func goComplaint(err error) string {
	text := err.Error()
	if _, stderr, ok := strings.Cut(text, "stderr: "); ok {
		text = stderr
	}
	return strings.TrimSpace(text)
}

func (p *Program) newPackage(listed *packages.Package) *Package {
	pkg := &Package{Path: listed.ID, Dir: listed.Dir, Module: listed.Module, listed: listed}
	pkg.headers = sync.OnceValue(func() []*header { return p.readHeaders(listed) })
	if len(listed.GoFiles)+len(listed.IgnoredFiles) == 0 && len(listed.Errors) > 0 {
		pkg.Missing = errors.New(strings.Join(strings.Fields(listed.Errors[0].Msg), " "))
	}
	return pkg
}

// Lookup returns the package with the given path, if it has been located.
func (p *Program) Lookup(path string) *Package {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.packages[path]
}

// Located returns the packages that have been found so far, sorted by path:
// at least all that the named ones import on the primary platform.
func (p *Program) Located() []*Package {
	p.mu.Lock()
	defer p.mu.Unlock()
	var located []*Package
	for _, path := range slices.Sorted(maps.Keys(p.packages)) {
		if pkg := p.packages[path]; pkg.Missing == nil {
			located = append(located, pkg)
		}
	}
	return located
}

// Imports returns what pkgs import on any system. A missing package is left out.
func (p *Program) Imports(pkgs ...*Package) ([]*Package, error) {
	var paths []string
	for _, pkg := range pkgs {
		for _, h := range pkg.headers() {
			for _, path := range h.imports {
				paths = append(paths, pkg.resolve(path))
			}
		}
	}
	slices.Sort(paths)
	paths = slices.Compact(paths)
	if err := p.locate(paths); err != nil {
		return nil, err
	}
	var imports []*Package
	for _, path := range paths {
		if pkg := p.Lookup(path); pkg != nil && pkg.Missing == nil {
			imports = append(imports, pkg)
		}
	}
	return imports, nil
}

// locate lists those of paths that only other systems' files import.
func (p *Program) locate(paths []string) error {
	unknown := slices.DeleteFunc(slices.Clone(paths), func(path string) bool {
		return path == "C" || !isImportPath(path) || p.Lookup(path) != nil
	})
	if len(unknown) == 0 {
		return nil
	}
	_, err := p.list(unknown)
	return err
}

// resolve returns the path of the package that pkg imports as path.
func (pkg *Package) resolve(path string) string {
	if imported := pkg.listed.Imports[path]; imported != nil {
		return imported.ID
	}
	switch {
	case pkg.Module != nil || IsStandard(path) || !IsStandard(pkg.Path):
		return path
	case strings.HasPrefix(pkg.Path, "cmd/"):
		return "cmd/vendor/" + path
	}
	return "vendor/" + path
}

// IsStandard reports whether path has the form of the standard library's paths.
func IsStandard(path string) bool {
	first, _, _ := strings.Cut(path, "/")
	return !strings.Contains(first, ".")
}

// IsMain reports whether pkg is in a module that the user is working on.
func (pkg *Package) IsMain() bool { return pkg.Module != nil && pkg.Module.Main }

// ModuleDir returns the folder of the module of pkg, which must have one.
func (pkg *Package) ModuleDir() string {
	if pkg.Module.Dir != "" {
		return pkg.Module.Dir
	}
	// The go command names none for a vendored module.
	below := strings.TrimPrefix(pkg.Path, pkg.Module.Path)
	return strings.TrimSuffix(pkg.Dir, filepath.FromSlash(below))
}

// IsCommand reports whether pkg is a main package.
func (pkg *Package) IsCommand() bool { return pkg.listed.Name == "main" }

// Dependencies yields the paths of what pkg imports on the primary platform, directly or not.
func (pkg *Package) Dependencies() iter.Seq[string] {
	return func(yield func(string) bool) {
		for listed := range packages.Postorder([]*packages.Package{pkg.listed}) {
			if listed != pkg.listed && !yield(listed.ID) {
				return
			}
		}
	}
}

// DependsOn reports whether path is among the Dependencies of pkg.
func (pkg *Package) DependsOn(path string) bool {
	return slices.Contains(slices.Collect(pkg.Dependencies()), path)
}
