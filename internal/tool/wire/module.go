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

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/tool/atomicfile"
)

// unpublished is the version of a module that only a replace directive provides.
const unpublished = "v0.0.0"

// moduleChanges returns what the go.mod at path and its workspace need for errlingo.
func moduleChanges(ctx context.Context, path string) ([]atomicfile.Change, error) {
	goMod, err := requireErrlingo(path)
	if err != nil {
		return nil, err
	}
	workspace, err := workFile(ctx, filepath.Dir(path))
	if err != nil || workspace == "" {
		return []atomicfile.Change{goMod}, err
	}
	goWork, err := raiseWorkspace(workspace)
	return []atomicfile.Change{goMod, goWork}, err
}

// workFile returns the go.work that is in force in dir, or "".
func workFile(ctx context.Context, dir string) (string, error) {
	path, err := runGo(ctx, dir, nil, "env", "GOWORK")
	if path == "off" {
		return "", nil
	}
	return path, err
}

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
	if err := errors.Join(addRequirement(mod), mod.AddTool(toolPath), raiseGo(mod, mod.Go, mod.Toolchain, mod.Godebug)); err != nil {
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
