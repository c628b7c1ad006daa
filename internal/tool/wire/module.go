package wire

import (
	"context"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"

	"golang.org/x/mod/modfile"
	"golang.org/x/mod/module"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/tool/atomicfile"
)

// A tool line names either package. The launcher brings no module into go.mod,
// and the command itself, which can be vendored, brings its seven.
const (
	launcherPath = errlingoPath + "/tool/gotext-extract"
	commandPath  = errlingoPath + "/cmd/gotext-extract"
)

// unpublished is the version of a module that only a replace directive provides.
const unpublished = "v0.0.0"

// moduleChanges returns the go.work, if any, and the go.mod that errlingo needs.
// The go command refuses a module whose go line is above its workspace's, hence the order.
func moduleChanges(m moduleState) ([]atomicfile.Change, error) {
	goMod, err := requireErrlingo(m.goModPath(), m.goMod)
	if err != nil || m.workspace == "" {
		return []atomicfile.Change{goMod}, err
	}
	goWork, err := raiseWorkspace(m.workspace, m.goWork)
	return []atomicfile.Change{goWork, goMod}, err
}

// requireErrlingo returns the go.mod at path with errlingo and its tool.
func requireErrlingo(path string, old []byte) (atomicfile.Change, error) {
	c := atomicfile.Change{Path: fromHere(path), Old: old, New: old}
	mod, err := modfile.Parse(c.Path, old, nil)
	if err != nil {
		return c, err
	}
	before := modfile.Format(mod.Syntax)
	if err := errors.Join(addRequirement(mod), addTool(mod), raiseGo(mod, mod.Go, mod.Toolchain, mod.Godebug)); err != nil {
		return c, err
	}
	mod.Cleanup()
	if after := modfile.Format(mod.Syntax); !sameLines(before, after) {
		c.New = after
	}
	return c, nil
}

// sameLines reports whether two files differ at most in their order, which modfile changes unasked.
func sameLines(a, b []byte) bool {
	return slices.Equal(slices.Sorted(strings.FieldsSeq(string(a))), slices.Sorted(strings.FieldsSeq(string(b))))
}

// addTool adds the launcher, unless the command is there, which has the same name.
func addTool(mod *modfile.File) error {
	if slices.ContainsFunc(mod.Tool, func(t *modfile.Tool) bool { return t.Path == commandPath }) {
		return nil
	}
	return mod.AddTool(launcherPath)
}

func addRequirement(mod *modfile.File) error {
	if mod.Module != nil && mod.Module.Mod.Path == errlingoPath {
		return nil
	}
	required := ""
	if at := slices.IndexFunc(mod.Require, isErrlingo); at >= 0 {
		required = mod.Require[at].Mod.Version
	}
	isReplaced := slices.ContainsFunc(mod.Replace, func(r *modfile.Replace) bool { return r.Old.Path == errlingoPath })
	switch {
	case required != "" && (isReplaced || required != unpublished):
		requireDirectly(mod, required)
		return nil
	case isReplaced:
		requireDirectly(mod, unpublished)
		return nil
	case publishedVersion() != "":
		requireDirectly(mod, publishedVersion())
		return nil
	}
	clone, err := cloneDir()
	if err != nil {
		return err
	}
	requireDirectly(mod, unpublished)
	return mod.AddReplace(errlingoPath, "", filepath.ToSlash(clone), "")
}

func isErrlingo(r *modfile.Require) bool { return r.Mod.Path == errlingoPath }

// requireDirectly puts errlingo among the direct requirements, unless it is one.
// AddRequire would choose the last block, which is that of the indirect ones, and
// SetRequireSeparateIndirect passes over a block that has comments.
func requireDirectly(mod *modfile.File, version string) {
	if at := slices.IndexFunc(mod.Require, isErrlingo); at >= 0 && !mod.Require[at].Indirect && mod.Require[at].Mod.Version == version {
		return
	}
	_ = mod.DropRequire(errlingoPath) // it cannot fail
	mod.Cleanup()
	for _, statement := range mod.Syntax.Stmt {
		block, ok := statement.(*modfile.LineBlock)
		isDirectThere := func(r *modfile.Require) bool { return !r.Indirect && slices.Contains(block.Line, r.Syntax) }
		if ok && slices.ContainsFunc(mod.Require, isDirectThere) {
			block.Line = append(block.Line, &modfile.Line{Token: []string{errlingoPath, version}, InBlock: true})
			mod.SortBlocks()
			return
		}
	}
	errlingo := &modfile.Require{Mod: module.Version{Path: errlingoPath, Version: version}}
	mod.SetRequireSeparateIndirect(append(slices.Clone(mod.Require), errlingo))
}

// publishedVersion returns the version of this tool, if it was downloaded. One
// that was built in a clone has a version too, but no checksum.
func publishedVersion() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Path == errlingoPath && info.Main.Sum != "" {
		return info.Main.Version
	}
	return ""
}

// cloneDir returns the folder that this tool was built from.
func cloneDir() (string, error) {
	_, file, _, _ := runtime.Caller(0)
	dir := filepath.Join(filepath.Dir(file), "..", "..", "..")
	if goMod, _ := os.ReadFile(filepath.Join(dir, "go.mod")); modfile.ModulePath(goMod) != errlingoPath {
		return "", errfmt.Errorf("cannot find the source that this tool was built from; say where it is with: go mod edit -replace %s=/path/to/errlingo", errlingoPath)
	}
	return dir, nil
}

// runGo runs the go command in dir. Its error is what the command said.
func runGo(ctx context.Context, dir string, env []string, args ...string) (string, error) {
	cmd := exec.CommandContext(ctx, "go", args...)
	cmd.Dir = dir
	cmd.Env = append(cmd.Environ(), env...)
	out, err := cmd.Output()
	var exit *exec.ExitError
	if errors.As(err, &exit) && len(exit.Stderr) > 0 {
		err = errors.New(strings.TrimSpace(string(exit.Stderr)))
	}
	return strings.TrimSpace(string(out)), err
}
