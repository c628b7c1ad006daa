package wire

import (
	"bytes"
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"golang.org/x/mod/modfile"
	"golang.org/x/mod/module"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/tool/atomicfile"
	"github.com/errlingo/errlingo/internal/tool/load"
)

// An Upgrade is a requirement of the program that errlingo has raised. The
// module "go" is the go line.
type Upgrade struct{ Module, From, To string }

// Run prepares a plan and carries it out: it writes the files, brings go.mod and
// what follows from it up to date, and has extract write the locale files. If a
// step fails or the result does not compile, it puts everything back.
func Run(ctx context.Context, o Options, extract func(*Plan) error) (*Plan, error) {
	var j journal
	plan, err := j.run(ctx, o, extract)
	if err != nil {
		return nil, errors.Join(err, j.undo(context.WithoutCancel(ctx)))
	}
	return plan, nil
}

// A journal holds what it takes to undo a run.
type journal struct {
	files  map[string][]byte // as they were; nil for none
	newDir string            // the outermost folder that was made

	root, workspace string           // the module's folder, and its go.work if any
	versions        []module.Version // as they were
	hasVendored     bool
}

func (j *journal) run(ctx context.Context, o Options, extract func(*Plan) error) (*Plan, error) {
	if err := j.finishByHand(ctx); err != nil {
		return nil, err
	}
	plan, err := Prepare(ctx, o)
	if err != nil {
		return nil, err
	}
	for dir := plan.Dir; !exists(dir); dir = filepath.Dir(dir) {
		j.newDir = dir
	}
	goMod := plan.program.module.GoMod
	if len(plan.Changes) > 0 {
		if err := j.change(ctx, filepath.Dir(goMod), plan.Changes); err != nil {
			return nil, err
		}
	}
	plan.Upgrades = upgrades(j.versions, versionsIn(goMod))
	if err := extract(plan); err != nil {
		return nil, err
	}
	if err := j.holdBack(ctx, plan, extract); err != nil {
		return nil, err
	}
	if err := plan.program.compile(ctx); err != nil {
		return nil, errfmt.Errorf("the wired program would not compile, so nothing was changed; without -w, init shows its edits:\n%w", err)
	}
	return plan, nil
}

// holdBack keeps the files that the raised go line would fail at their
// release. Finding them takes a program that compiles, and so its locale files,
// whose line numbers are then renewed.
func (j *journal) holdBack(ctx context.Context, plan *Plan, extract func(*Plan) error) error {
	at := slices.IndexFunc(plan.Upgrades, func(u Upgrade) bool { return u.Module == "go" })
	if at < 0 {
		return nil
	}
	changes, notes, err := plan.program.keepTestsPassing(ctx, plan.Upgrades[at].From)
	if err != nil || changes == nil {
		return err
	}
	plan.Notes = append(plan.Notes, notes...)
	for _, c := range changes {
		if !slices.ContainsFunc(plan.Changes, func(earlier atomicfile.Change) bool { return earlier.Path == c.Path }) {
			plan.Changes = append(plan.Changes, c)
		}
	}
	if err := j.write(changes); err != nil {
		return err
	}
	return extract(plan)
}

// finishByHand completes a go.mod that "go mod edit" has given errlingo, since
// the go command lists no package of a module that lacks requirements.
func (j *journal) finishByHand(ctx context.Context) error {
	here, err := os.Getwd()
	if err != nil {
		return err
	}
	root := load.ModuleRoot(here)
	goMod := filepath.Join(root, "go.mod")
	if !slices.ContainsFunc(versionsIn(goMod), func(m module.Version) bool { return m.Path == errlingoPath }) {
		return nil
	}
	if _, err := runGo(ctx, root, nil, "list", "-deps", toolPath); err == nil {
		return nil
	}
	changes, err := moduleChanges(ctx, goMod)
	if err != nil {
		return err
	}
	return j.change(ctx, root, changes)
}

// change makes changes in the module at root, and has the go command complete its requirements.
func (j *journal) change(ctx context.Context, root string, changes []atomicfile.Change) error {
	workspace, err := workFile(ctx, root)
	if err != nil {
		return err
	}
	if j.root == "" {
		j.root, j.workspace, j.versions = root, workspace, versionsIn(filepath.Join(root, "go.mod"))
	}
	paths := []string{filepath.Join(root, "go.mod"), filepath.Join(root, "go.sum")}
	if workspace != "" {
		paths = append(paths, workspace+".sum")
	}
	if err := j.remember(paths...); err != nil {
		return err
	}
	if err := j.write(changes); err != nil {
		return err
	}
	err = tidy(ctx, root)
	if err == nil {
		err = j.renewVendor(ctx)
	}
	if err != nil {
		return errfmt.Errorf("cannot add errlingo to go.mod, so nothing was changed:\n%w", err)
	}
	return nil
}

func (j *journal) write(changes []atomicfile.Change) error {
	for _, c := range changes {
		if err := j.remember(c.Path); err != nil {
			return err
		}
	}
	return atomicfile.Apply(changes)
}

// renewVendor renews the vendor folders of the module and the workspace, where they exist.
func (j *journal) renewVendor(ctx context.Context) error {
	var ofModule, ofWorkspace error
	if list, err := vendorList(j.root); err == nil && !isOfWorkspace(list) {
		j.hasVendored = true
		_, ofModule = runGo(ctx, j.root, withoutWorkspace, "mod", "vendor")
	}
	if list, _ := vendorList(filepath.Dir(j.workspace)); j.workspace != "" && isOfWorkspace(list) {
		j.hasVendored = true
		_, ofWorkspace = runGo(ctx, j.root, nil, "work", "vendor")
	}
	return errors.Join(ofModule, ofWorkspace)
}

func vendorList(dir string) ([]byte, error) {
	return os.ReadFile(filepath.Join(dir, "vendor", "modules.txt"))
}

func isOfWorkspace(vendorList []byte) bool {
	return bytes.HasPrefix(vendorList, []byte("## workspace"))
}

var withoutWorkspace = []string{"GOWORK=off"}

// tidy completes go.mod and go.sum. "go mod tidy" needs all that any test
// imports, and fails without a network or on a workspace's other modules; what
// the tool imports is enough for the program.
func tidy(ctx context.Context, root string) error {
	if _, err := runGo(ctx, root, withoutWorkspace, "mod", "tidy"); err == nil {
		return nil
	}
	_, err := runGo(ctx, root, withoutWorkspace, "list", "-mod=mod", "-deps", toolPath)
	return err
}

func (j *journal) remember(paths ...string) error {
	if j.files == nil {
		j.files = map[string][]byte{}
	}
	for _, path := range paths {
		path, err := filepath.Abs(path)
		if err != nil {
			return err
		}
		if _, ok := j.files[path]; ok {
			continue
		}
		content, err := os.ReadFile(path)
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
		j.files[path] = content
	}
	return nil
}

func (j *journal) undo(ctx context.Context) error {
	var changes []atomicfile.Change
	var failures []error
	for path, old := range j.files {
		switch now, _ := os.ReadFile(path); {
		case old != nil:
			changes = append(changes, atomicfile.Change{Path: path, Old: now, New: old})
		case now != nil:
			failures = append(failures, os.Remove(path))
		}
	}
	failures = append(failures, atomicfile.Apply(changes))
	if j.newDir != "" {
		failures = append(failures, os.RemoveAll(j.newDir))
	}
	if j.hasVendored {
		failures = append(failures, j.renewVendor(ctx))
	}
	return errors.Join(failures...)
}

// versionsIn returns the go line and the requirements of a go.mod, or none if it cannot be read.
func versionsIn(goMod string) (versions []module.Version) {
	content, _ := os.ReadFile(goMod)
	mod, err := modfile.Parse(goMod, content, nil)
	if err != nil {
		return nil
	}
	versions = append(versions, module.Version{Path: "go", Version: versionOf(mod.Go)})
	for _, r := range mod.Require {
		versions = append(versions, r.Mod)
	}
	return versions
}

func upgrades(before, after []module.Version) (raised []Upgrade) {
	for _, old := range before {
		for _, now := range after {
			if now.Path == old.Path && now.Version != old.Version {
				raised = append(raised, Upgrade{old.Path, old.Version, now.Version})
			}
		}
	}
	return raised
}
