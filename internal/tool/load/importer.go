package load

import (
	"go/ast"
	"go/types"
	"sync"

	"github.com/errlingo/errlingo/errfmt"
)

// A universe is the packages that have been imported on one platform.
type universe struct {
	mu       sync.Mutex
	imported map[*Package]*types.Package // nil while a package is being checked
}

type importerFunc func(path string) (*types.Package, error)

func (f importerFunc) Import(path string) (*types.Package, error) { return f(path) }

// importer returns the importer for the files of from on a platform.
func (p *Program) importer(from *Package, platform int) types.Importer {
	u := &p.universes[platform]
	return importerFunc(func(path string) (*types.Package, error) {
		u.mu.Lock()
		defer u.mu.Unlock()
		if u.imported == nil {
			u.imported = map[*Package]*types.Package{}
		}
		return p.importLocked(from, path, platform)
	})
}

func (p *Program) importLocked(from *Package, path string, platform int) (*types.Package, error) {
	if path == "unsafe" {
		return types.Unsafe, nil
	}
	pkg, err := p.find(from, path)
	if err != nil {
		return nil, err
	}
	imported := p.universes[platform].imported
	api, seen := imported[pkg]
	if !seen {
		imported[pkg] = nil
		api = p.checkAPI(pkg, platform)
		imported[pkg] = api
	}
	if api == nil {
		return nil, errfmt.New("import cycle")
	}
	return api, nil
}

// find returns the package that from imports as path.
func (p *Program) find(from *Package, path string) (*Package, error) {
	path = from.resolve(path)
	if err := p.locate([]string{path}); err != nil {
		return nil, err
	}
	pkg := p.Lookup(path)
	if pkg == nil {
		return nil, errfmt.New("no such package")
	}
	return pkg, pkg.Missing
}

// checkAPI returns what pkg exports on a platform. Its faults are not ours to report.
func (p *Program) checkAPI(pkg *Package, platform int) *types.Package {
	stubs := p.stubsOn(pkg, platform)
	if len(stubs) == 0 {
		stubs = p.stubsOn(pkg, pkg.firstPlatform())
	}
	needed := exportedDecls(stubs)
	var files []*ast.File
	for _, s := range stubs {
		files = append(files, s.file(needed, func(spec *ast.ImportSpec) string { return p.importName(pkg, spec) }))
	}
	config := typesConfig(platform, importerFunc(func(path string) (*types.Package, error) {
		return p.importLocked(pkg, path, platform)
	}))
	config.IgnoreFuncBodies = true
	api, _ := config.Check(pkg.Path, p.Fset, files, nil)
	return api
}

// importName returns the name that spec gives to a package.
func (p *Program) importName(from *Package, spec *ast.ImportSpec) string {
	if pkg := p.Lookup(from.resolve(ImportPath(spec))); spec.Name == nil && pkg != nil && pkg.listed.Name != "" {
		return pkg.listed.Name
	}
	return ImportName(spec)
}

func typesConfig(platform int, importer types.Importer) *types.Config {
	return &types.Config{
		Importer:                 importer,
		Sizes:                    types.SizesFor("gc", platforms[platform].arch),
		FakeImportC:              true,
		DisableUnusedImportCheck: true,
		Error:                    func(error) {}, // go on after a fault
	}
}
