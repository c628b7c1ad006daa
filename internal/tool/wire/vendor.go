package wire

import (
	"bytes"
	"context"
	"errors"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/tool/atomicfile"
)

// vendorList is the file in which a vendor folder lists its modules.
const vendorList = "modules.txt"

// A vendorFolder belongs to a module or to a workspace.
type vendorFolder struct {
	dir           string
	isOfWorkspace bool
}

// vendorFolders returns those that the module and its workspace have.
func (m moduleState) vendorFolders() (folders []vendorFolder) {
	candidates := []vendorFolder{{filepath.Join(m.root, "vendor"), false}}
	if m.workspace != "" {
		candidates = append(candidates, vendorFolder{filepath.Join(filepath.Dir(m.workspace), "vendor"), true})
	}
	for _, v := range candidates {
		list, err := os.ReadFile(filepath.Join(v.dir, vendorList))
		if err == nil && bytes.HasPrefix(list, []byte("## workspace")) == v.isOfWorkspace {
			folders = append(folders, v)
		}
	}
	return folders
}

// changes returns what brings the folder up to date with go.mod. The go command
// would empty it first, and lose a patch to a vendored file. So it writes
// elsewhere, and a module that keeps its version only gains the files that it lacks.
func (v vendorFolder) changes(ctx context.Context) ([]atomicfile.Change, error) {
	temp, err := os.MkdirTemp("", "errlingo-vendor-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(temp)
	command, env := "mod", withoutWorkspace
	if v.isOfWorkspace {
		command, env = "work", nil
	}
	if _, err := runGo(ctx, filepath.Dir(v.dir), env, command, "vendor", "-o", temp); err != nil {
		return nil, err
	}
	old, oldErr := readTree(v.dir)
	fresh, freshErr := readTree(temp)
	if err := errors.Join(oldErr, freshErr); err != nil {
		return nil, err
	}
	return vendorChanges(fromHere(v.dir), old, fresh), nil
}

// vendorChanges compares two vendor folders. The list comes last, so that a
// folder that is half renewed does not pass for whole.
func vendorChanges(dir string, old, fresh map[string][]byte) (changes []atomicfile.Change) {
	oldVersions, freshVersions := vendoredVersions(old[vendorList]), vendoredVersions(fresh[vendorList])
	keepsVersion := func(file string) bool {
		for module := path.Dir(file); module != "."; module = path.Dir(module) {
			if was, is := oldVersions[module], freshVersions[module]; was != "" || is != "" {
				return was == is && module != errlingoPath // a clone changes under one version
			}
		}
		return true
	}
	change := func(file string) atomicfile.Change {
		return atomicfile.Change{Path: filepath.Join(dir, filepath.FromSlash(file)), Old: old[file], New: fresh[file]}
	}
	all := maps.Clone(old)
	maps.Copy(all, fresh)
	delete(all, vendorList)
	for _, file := range slices.Sorted(maps.Keys(all)) {
		if old[file] == nil || !keepsVersion(file) {
			changes = append(changes, change(file))
		}
	}
	return append(changes, change(vendorList))
}

// vendoredVersions reads the lines "# module version" of a list.
func vendoredVersions(list []byte) map[string]string {
	versions := map[string]string{}
	for line := range strings.Lines(string(list)) {
		fields := strings.Fields(line)
		if len(fields) > 2 && fields[0] == "#" && fields[2] != "=>" {
			versions[fields[1]] = strings.Join(fields[2:], " ")
		}
	}
	return versions
}

// readTree returns the files under dir, by their paths with slashes.
func readTree(dir string) (map[string][]byte, error) {
	files := map[string][]byte{}
	fsys := os.DirFS(dir)
	err := fs.WalkDir(fsys, ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && entry.Type().IsRegular() {
			files[name], err = fs.ReadFile(fsys, name)
		}
		return err
	})
	return files, err
}
