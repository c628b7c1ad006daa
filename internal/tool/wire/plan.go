package wire

import (
	"bytes"
	"cmp"
	"context"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/atomicfile"
	"github.com/errlingo/errlingo/internal/tool/load"
)

// Options say what to wire up. Their paths are those of the working directory.
type Options struct {
	Patterns []string // by default ./...
	Dir      string   // for the locale files; by default locales, beside the main package
	Tags     []string

	oldGoLine string // if Run may have raised it already
}

// A Plan is what it takes to wire up a program. Its paths are those of the
// working directory.
type Plan struct {
	Dir       string              // for the locale files
	IsNew     bool                // no earlier run has wired up the program, and finished
	Mains     []string            // the folders of the main packages
	Patterns  []string            // the packages to extract
	Changes   []atomicfile.Change // each after those that it needs
	Notes     []*catfile.Problem  // what is left to do by hand
	Libraries []string            // the packages for other modules that start to link errlingo

	// These are known only after Run.
	ModuleChanges []ModuleChange
	Clone         string // the folder outside the module that go.mod takes errlingo from

	program   *program
	home      *home
	oldGoLine string // from before the first run
}

// Prepare returns the plan for the main packages among those that o names. A
// fault in the source is a *catfile.Problem, or several joined.
func Prepare(ctx context.Context, o Options) (*Plan, error) {
	p, err := loadProgram(ctx, o)
	if err != nil {
		return nil, err
	}
	return p.plan(ctx, o)
}

func (p *program) plan(ctx context.Context, o Options) (*Plan, error) {
	h, err := p.findHome(o.Dir)
	if err != nil {
		return nil, err
	}
	w := newWiring(p, h)
	w.wire()
	if o.Dir == "" && h.source == nil && p.isNeededFurtherUp(h) {
		o.Dir = p.sharedHomeDir()
		return Prepare(ctx, o) // the edits name the home, so they are made anew
	}

	module := readModuleState(ctx, p.module.Dir)
	plan := &Plan{
		Dir: fromHere(h.dir), IsNew: h.source == nil || h.unfinished() != "", Notes: w.sortedNotes(),
		program: p, home: h, oldGoLine: cmp.Or(h.unfinished(), o.oldGoLine, module.goLine()),
	}
	for _, main := range p.mains {
		plan.Mains = append(plan.Mains, asPattern(fromHere(main.Dir)))
	}
	trees := p.trees(h)
	for _, t := range trees {
		plan.Patterns = append(plan.Patterns, t.patternFrom("."))
	}
	moduleFiles, err := moduleChanges(module)
	if err != nil {
		return nil, err
	}
	homeFile, err := h.change(trees)
	if err != nil {
		return nil, err
	}
	// In a workspace the first file is go.work, whose settings are those in force.
	sources := plan.sourceChanges(oldDefaults(plan.oldGoLine, moduleFiles[0].New))
	plan.Changes = slices.Concat(moduleFiles, []atomicfile.Change{homeFile}, sources)
	plan.Changes = slices.DeleteFunc(plan.Changes, func(c atomicfile.Change) bool { return !c.IsNeeded() })
	return plan, nil
}

// sourceChanges returns the edited files. Each main function's gets the
// run-time defaults of a release, unless that is "".
func (plan *Plan) sourceChanges(defaults string) (changes []atomicfile.Change) {
	p, h := plan.program, plan.home
	var edited []*load.Package
	for _, f := range p.files {
		c := atomicfile.Change{Path: fromHere(f.Name), Old: f.Source, New: f.Source}
		if f.IsEdited() {
			c.New = f.Finish()
		}
		if !h.isImportedBy(c.Old) && h.isImportedBy(c.New) {
			if !h.servesFolder(f.pkg.Dir, p.module.Dir) {
				plan.Notes = append(plan.Notes, &catfile.Problem{Path: c.Path, Err: errfmt.Errorf(
					"this file is left as it is, since a library should import nothing under cmd; to wire it up, move %s out of there, mend its imports and run init again", plan.Dir)})
				continue
			}
			edited = append(edited, f.pkg)
		}
		if defaults != "" && p.needsDefaults(f) {
			c.New = withDefaults(c.New, defaults)
		}
		changes = append(changes, c)
	}
	plan.Libraries = p.librariesThatGain(h, edited)
	return changes
}

func (h *home) isImportedBy(source []byte) bool {
	return bytes.Contains(source, []byte(strconv.Quote(h.path)))
}

// servesFolder reports whether the package in dir may import the home. What
// lies under a folder cmd is for the programs there, and not for a library.
func (h *home) servesFolder(dir, moduleDir string) bool {
	for above := h.dir; len(above) > len(moduleDir); above = filepath.Dir(above) {
		if filepath.Base(above) == "cmd" && !isWithin(dir, above) {
			return false
		}
	}
	return true
}

// isNeededFurtherUp reports whether a package prints that lies outside the
// folder of the main package, where the home would be.
func (p *program) isNeededFurtherUp(h *home) bool {
	return slices.ContainsFunc(p.files, func(f *file) bool { return f.IsEdited() && !isWithin(f.pkg.Dir, filepath.Dir(h.dir)) })
}

// sharedHomeDir returns the folder for a home that all of the module can import.
func (p *program) sharedHomeDir() string {
	dir := filepath.Join(p.module.Dir, "locales")
	if _, err := p.newHome(dir); err != nil {
		return filepath.Join(p.module.Dir, "internal", "locales")
	}
	return dir
}

// librariesThatGain returns the packages that another module can import, and
// that link the home only by way of the edited ones.
func (p *program) librariesThatGain(h *home, edited []*load.Package) (paths []string) {
	for _, pkg := range p.packages {
		isPublic := !slices.Contains(p.mains, pkg) && !slices.Contains(strings.Split(pkg.Path, "/"), "internal")
		gains := slices.ContainsFunc(edited, func(e *load.Package) bool { return e == pkg || pkg.DependsOn(e.Path) })
		if isPublic && gains && !pkg.DependsOn(h.path) {
			paths = append(paths, pkg.Path)
		}
	}
	slices.Sort(paths)
	return paths
}

// isWithin reports whether dir is the folder outer, or lies under it.
func isWithin(dir, outer string) bool { return filepath.IsLocal(relative(outer, dir)) }
