package wire

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/errlingo/errlingo/internal/tool/atomicfile"
)

var withoutWorkspace = []string{"GOWORK=off"}

// tidy completes the plan's go.mod and go.sum.
func (plan *Plan) tidy(ctx context.Context) error {
	if len(plan.Changes) == 0 {
		return nil
	}
	changes, err := withTidyModule(ctx, plan.program.module.Dir, plan.Changes)
	switch {
	case err == nil:
		plan.Changes = changes
	case isGo(plan.Changes[0]):
		return nil // go.mod has errlingo already, which may be in the vendor folder alone
	}
	return err
}

// withTidyModule returns changes with go.mod and go.sum as the go command
// completes them, placed before the Go files. It has the go command work on
// copies, so the module itself is not touched.
func withTidyModule(ctx context.Context, root string, changes []atomicfile.Change) ([]atomicfile.Change, error) {
	temp, err := os.MkdirTemp("", "errlingo-module-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(temp)

	changes = slices.Clone(changes)
	var moduleFiles []atomicfile.Change
	for _, name := range []string{"go.mod", "go.sum"} {
		c := atomicfile.Change{Path: fromHere(filepath.Join(root, name))}
		if at := slices.IndexFunc(changes, func(other atomicfile.Change) bool { return other.Path == c.Path }); at >= 0 {
			c = changes[at]
			changes = slices.Delete(changes, at, at+1)
		} else {
			c.Old, _ = os.ReadFile(c.Path) // there may be no go.sum yet
			c.New = c.Old
		}
		if err := os.WriteFile(filepath.Join(temp, name), c.New, 0o666); err != nil {
			return nil, err
		}
		moduleFiles = append(moduleFiles, c)
	}
	overlay, err := writeOverlay(temp, changes)
	if err != nil {
		return nil, err
	}
	if err := completeRequirements(ctx, root, "-modfile="+filepath.Join(temp, "go.mod"), "-overlay="+overlay); err != nil {
		return nil, err
	}
	for i, c := range moduleFiles {
		if moduleFiles[i].New, err = os.ReadFile(filepath.Join(temp, filepath.Base(c.Path))); err != nil {
			return nil, err
		}
	}
	moduleFiles = slices.DeleteFunc(moduleFiles, func(c atomicfile.Change) bool { return !c.IsNeeded() || len(c.New) == 0 })
	firstGo := slices.IndexFunc(changes, isGo)
	if firstGo < 0 {
		firstGo = len(changes)
	}
	return slices.Insert(changes, firstGo, moduleFiles...), nil
}

// completeRequirements runs "go mod tidy". That needs all that any test imports,
// and fails without a network or on a workspace's other modules. Then it adds
// only what the module's own packages need.
func completeRequirements(ctx context.Context, root string, flags ...string) error {
	if _, err := runGo(ctx, root, withoutWorkspace, slices.Concat([]string{"mod", "tidy"}, flags)...); err == nil {
		return nil
	}
	_, err := runGo(ctx, root, withoutWorkspace, slices.Concat([]string{"list", "-mod=mod", "-e", "-deps"}, flags, []string{"./...", "tool"})...)
	return err
}

// writeOverlay writes into dir what the go command's flag -overlay needs to see
// the changes to Go files, and returns the flag's value.
func writeOverlay(dir string, changes []atomicfile.Change) (string, error) {
	overlay := struct{ Replace map[string]string }{map[string]string{}}
	for i, c := range changes {
		if !isGo(c) {
			continue
		}
		path, err := filepath.Abs(c.Path)
		if err != nil {
			return "", err
		}
		overlay.Replace[path] = filepath.Join(dir, fmt.Sprint(i, ".go"))
		if err := os.WriteFile(overlay.Replace[path], c.New, 0o666); err != nil {
			return "", err
		}
	}
	path := filepath.Join(dir, "overlay.json")
	content, err := json.Marshal(overlay)
	return path, errors.Join(err, os.WriteFile(path, content, 0o666))
}
