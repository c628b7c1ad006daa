package wire

import (
	"context"
	"errors"
	"go/version"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"

	"golang.org/x/mod/modfile"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/tool/atomicfile"
)

const (
	// goVersion is the one in errlingo's go.mod, below which a user's cannot be.
	goVersion = "1.26.0"
	// unpublished is the version of a module that only a replace directive provides.
	unpublished = "v0.0.0"
)

// requireErrlingo returns the go.mod at path with errlingo and its tool.
func requireErrlingo(path string) (atomicfile.Change, error) {
	old, err := os.ReadFile(path)
	c := atomicfile.Change{Path: fromHere(path), Old: old, New: old}
	if err != nil {
		return c, err
	}
	mod, err := modfile.Parse(c.Path, old, nil)
	if err != nil {
		return c, err
	}
	before := modfile.Format(mod.Syntax)
	if err := errors.Join(addRequirement(mod), mod.AddTool(toolPath), raiseGo(mod)); err != nil {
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

func addRequirement(mod *modfile.File) error {
	if mod.Module != nil && mod.Module.Mod.Path == errlingoPath {
		return nil
	}
	required := requirements(mod)[errlingoPath]
	isReplaced := slices.ContainsFunc(mod.Replace, func(r *modfile.Replace) bool { return r.Old.Path == errlingoPath })
	switch {
	case required != "" && (isReplaced || required != unpublished):
		return nil
	case isReplaced:
		return mod.AddRequire(errlingoPath, unpublished)
	case publishedVersion() != "":
		return mod.AddRequire(errlingoPath, publishedVersion())
	}
	clone, err := cloneDir()
	if err != nil {
		return err
	}
	return errors.Join(mod.AddRequire(errlingoPath, unpublished), mod.AddReplace(errlingoPath, "", filepath.ToSlash(clone), ""))
}

// requirements returns the versions in a go.mod, by module.
func requirements(mod *modfile.File) map[string]string {
	versions := map[string]string{}
	for _, r := range mod.Require {
		versions[r.Mod.Path] = r.Mod.Version
	}
	return versions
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

// raiseGo raises the go line. That line also chooses defaults of the run time,
// such as whether rand.Seed has an effect, so a godebug line keeps the old ones.
func raiseGo(mod *modfile.File) error {
	old := "1.16" // what the go command assumes
	if mod.Go != nil {
		old = mod.Go.Version
	}
	if version.Compare("go"+old, "go"+goVersion) >= 0 {
		return nil
	}
	if mod.Toolchain != nil && version.Compare(mod.Toolchain.Name, "go"+goVersion) <= 0 {
		mod.DropToolchainStmt()
	}
	hasDefault := slices.ContainsFunc(mod.Godebug, func(g *modfile.Godebug) bool { return g.Key == "default" })
	if release := version.Lang("go" + old); !hasDefault && release != version.Lang("go"+goVersion) {
		if err := mod.AddGodebug("default", release); err != nil {
			return err
		}
	}
	return mod.AddGoStmt(goVersion)
}

// runGo runs the go command in dir. Its error is what the command said.
func runGo(ctx context.Context, dir string, env []string, args ...string) (string, error) {
	cmd := exec.CommandContext(ctx, "go", args...)
	cmd.Dir = dir
	cmd.Env = append(cmd.Environ(), env...)
	out, err := cmd.Output()
	if exit, ok := errors.AsType[*exec.ExitError](err); ok && len(exit.Stderr) > 0 {
		err = errors.New(strings.TrimSpace(string(exit.Stderr)))
	}
	return strings.TrimSpace(string(out)), err
}
