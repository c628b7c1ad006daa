package wire

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/atomicfile"
	"github.com/errlingo/errlingo/internal/tool/load"
)

// Preview is [Prepare], with go.mod and go.sum as Run would leave them.
func Preview(ctx context.Context, o Options) (*Plan, error) {
	plan, err := Prepare(ctx, o)
	if err != nil {
		return nil, err
	}
	if err := plan.tidy(ctx); err != nil {
		plan.Notes = append(plan.Notes, &catfile.Problem{Path: fromHere(plan.program.module.GoMod),
			Err: errfmt.Errorf("cannot tell which modules errlingo brings along: %w", err)})
	}
	return plan, ctx.Err()
}

// Run prepares a plan and carries it out, and has extract write the locale
// files. If a step fails or the result does not compile, it takes its changes back.
//
// A process that is killed takes nothing back. So each file is written after
// those that it needs: the marker of an unfinished run, go.mod, the home, and
// then the files that import the home. The program builds after any of these,
// and a second run goes on from there. The exceptions are a go.sum or a vendor
// folder that has not caught up with go.mod, which the second run mends first.
func Run(ctx context.Context, o Options, extract func(*Plan) error) (*Plan, error) {
	here, err := os.Getwd()
	if err != nil {
		return nil, err
	}
	r := &run{start: readModuleState(ctx, load.ModuleRoot(here))}
	plan, err := r.prepare(ctx, o)
	if err == nil {
		err = r.write(ctx, plan)
	}
	if err == nil {
		err = extract(plan)
	}
	if err != nil {
		return nil, errors.Join(err, r.undo())
	}
	return plan, r.finish(context.WithoutCancel(ctx), plan)
}

// A run is the state of one call of Run.
type run struct {
	journal
	start moduleState
}

// prepare is Prepare, for a module that may be incomplete.
func (r *run) prepare(ctx context.Context, o Options) (*Plan, error) {
	o.oldGoLine = r.start.goLine()
	p, err := loadProgram(ctx, o)
	if err != nil && r.start.requiresErrlingo() {
		// The go command lists no package of a module that lacks requirements,
		// as after "go mod edit" or a run that was killed.
		failure := r.completeModule(ctx)
		if failure != nil || r.isEmpty() {
			return nil, errors.Join(err, failure)
		}
		p, err = loadProgram(ctx, o)
	}
	if err != nil {
		return nil, err
	}
	if p.module.Dir != r.start.root { // another module of the workspace
		r.start = readModuleState(ctx, p.module.Dir)
		o.oldGoLine = ""
	}
	return p.plan(ctx, o)
}

func (r *run) completeModule(ctx context.Context) error {
	changes, err := moduleChanges(r.start)
	if err != nil {
		return err
	}
	if changes, err = withTidyModule(ctx, r.start.root, changes); err != nil {
		return err
	}
	if err := r.lay(changes...); err != nil {
		return err
	}
	return r.renewVendor(ctx)
}

// write changes the module and the source, and makes sure that the result compiles.
func (r *run) write(ctx context.Context, plan *Plan) error {
	if len(plan.Changes) == 0 && !plan.IsNew {
		return nil
	}
	if err := plan.tidy(ctx); err != nil {
		return errfmt.Errorf("cannot add errlingo to go.mod, so nothing was changed:\n%w", err)
	}
	r.homePath = plan.home.path
	if plan.IsNew {
		if err := r.lay(plan.marker()); err != nil {
			return err
		}
	}
	firstEdit := slices.IndexFunc(plan.Changes, func(c atomicfile.Change) bool { return isGo(c) && c.Path != fromHere(plan.home.file) })
	if firstEdit < 0 {
		firstEdit = len(plan.Changes)
	}
	if err := r.lay(plan.Changes[:firstEdit]...); err != nil {
		return err
	}
	if err := r.edit(plan.Changes[firstEdit:]...); err != nil {
		return err
	}
	if plan.IsNew {
		if err := r.renewVendor(ctx); err != nil {
			return errfmt.Errorf("cannot add errlingo to the vendor folder, so nothing was changed:\n%w", err)
		}
	}
	if err := r.compile(ctx, plan); err != nil {
		return errfmt.Errorf("the wired program would not compile, so nothing was changed; without -w, init shows its edits:\n%w", err)
	}
	return r.holdBack(ctx, plan)
}

func isGo(c atomicfile.Change) bool { return filepath.Ext(c.Path) == ".go" }

// compile compiles the program, whose vendor folder may lack packages that it now imports.
func (r *run) compile(ctx context.Context, plan *Plan) error {
	err := plan.program.compile(ctx)
	if err == nil || len(r.start.vendorFolders()) == 0 {
		return err
	}
	if failure := r.renewVendor(ctx); failure != nil {
		return errors.Join(err, failure)
	}
	return plan.program.compile(ctx)
}

func (r *run) renewVendor(ctx context.Context) error {
	for _, folder := range r.start.vendorFolders() {
		changes, err := folder.changes(ctx)
		if err != nil {
			return err
		}
		if err := r.lay(changes...); err != nil {
			return err
		}
	}
	return nil
}

// holdBack keeps the files that the raised go line would fail at their release.
// Finding them takes a program that compiles.
func (r *run) holdBack(ctx context.Context, plan *Plan) error {
	changes, notes, err := plan.program.keepTestsPassing(ctx, plan.oldGoLine)
	if err != nil {
		return err
	}
	plan.Notes = append(plan.Notes, notes...)
	for _, c := range changes {
		if !slices.ContainsFunc(plan.Changes, func(earlier atomicfile.Change) bool { return earlier.Path == c.Path }) {
			plan.Changes = append(plan.Changes, c)
		}
	}
	return errors.Join(r.edit(changes...), ctx.Err())
}

// finish follows the extraction, whose files are never taken back: a translator may have them open.
func (r *run) finish(ctx context.Context, plan *Plan) error {
	if len(r.start.vendorFolders()) > 0 { // the extraction may have added imports
		if err := r.compile(ctx, plan); err != nil {
			return err
		}
	}
	if plan.IsNew {
		if err := os.Remove(plan.marker().Path); err != nil {
			return err
		}
	}
	now := readModuleState(ctx, r.start.root)
	plan.ModuleChanges = now.changesSince(r.start)
	if plan.IsNew {
		plan.Clone = now.cloneOutside()
	}
	plan.Notes = append(plan.Notes, ignoredByGit(ctx, plan.Dir)...)
	return nil
}

// markerName is the file that lies in the home until the first run is over. The
// home's go:embed line needs a PO file before any is extracted, and a second run
// needs the old go line. Catalogs skip hidden files.
const markerName = ".unfinished.po"

const markerText = "# gotext-extract init is at work, or was stopped. Run it again to finish.\n# go %s\n"

var markerGoLine = regexp.MustCompile(`(?m)^# go (\S+)`)

func (plan *Plan) marker() atomicfile.Change {
	path := filepath.Join(plan.Dir, markerName)
	old, _ := os.ReadFile(path)
	return atomicfile.Change{Path: path, Old: old, New: fmt.Appendf(nil, markerText, plan.oldGoLine)}
}

// unfinished returns the go line from before a first run that was stopped, or "".
func (h *home) unfinished() (oldGoLine string) {
	marker, _ := os.ReadFile(filepath.Join(h.dir, markerName))
	if match := markerGoLine.FindSubmatch(marker); match != nil {
		return string(match[1])
	}
	return ""
}
