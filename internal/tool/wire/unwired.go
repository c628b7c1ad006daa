package wire

import (
	"context"
	"go/build"
	"os"
	"path/filepath"
	"slices"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/load"
)

// Unwired returns a warning for each print that init would edit, in the programs
// whose home is the folder dir. If dir is no home, or the source cannot be read,
// there are none: that is for others to report.
func Unwired(ctx context.Context, dir string, tags []string) (warnings []*catfile.Problem) {
	p := programOfHome(ctx, dir, tags)
	if p == nil {
		return nil
	}
	h, err := p.findHome(dir)
	if err != nil {
		return nil
	}
	w := newWiring(p, h)
	w.wire()
	w.notes = nil
	for _, x := range w.unwired {
		w.note(x, errfmt.New("this print is not wired up, so it stays English; run gotext-extract init -w"))
	}
	return w.sortedNotes()
}

// programOfHome returns the main packages that import the home in dir, or nil.
func programOfHome(ctx context.Context, dir string, tags []string) *program {
	dir, err := filepath.Abs(dir)
	if err != nil || !hasHome(dir) {
		return nil
	}
	root := load.ModuleRoot(dir)
	loaded, err := load.Load(ctx, root, []string{"./..."}, tags)
	if err != nil {
		return nil
	}
	at := slices.IndexFunc(loaded.Named, func(pkg *load.Package) bool { return pkg.Dir == dir })
	if at < 0 {
		return nil
	}
	p := &program{module: loaded.Named[at].Module, tags: tags}
	for _, pkg := range loaded.Named {
		if pkg.DependsOn(loaded.Named[at].Path) && isCommand(pkg.Dir, tags) {
			p.mains = append(p.mains, pkg)
		}
	}
	if p.mains == nil || p.findPackages(loaded) != nil || p.analyze(ctx, loaded, root) != nil {
		return nil
	}
	return p
}

func hasHome(dir string) bool {
	pkg, _ := build.ImportDir(dir, 0)
	return slices.ContainsFunc(pkg.GoFiles, func(name string) bool {
		source, _ := os.ReadFile(filepath.Join(dir, name))
		return isHome(source)
	})
}
