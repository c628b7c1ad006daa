// Package corpus gives tests what lies outside the module: the locale files of
// real projects, and programs such as GNU gettext's. A test that needs one of
// them is skipped where it is missing, or fails if ERRLINGO_CI is set.
package corpus

import (
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"testing"
)

// Dir returns the folder of real locale files: ../shared/corpus from the module's root.
func Dir(t testing.TB) string {
	t.Helper()
	dir, err := filepath.Abs(filepath.Join(moduleRoot(), "..", "shared", "corpus")) // adds the drive under Wine
	if err != nil {
		t.Fatal(err)
	}
	if _, err := os.Stat(dir); err != nil {
		missing(t, err)
	}
	return dir
}

// Files returns the paths of the files in Dir that have one of the extensions, such as ".po".
func Files(t testing.TB, extensions ...string) []string {
	t.Helper()
	var paths []string
	err := filepath.WalkDir(Dir(t)+string(filepath.Separator), func(path string, _ fs.DirEntry, err error) error {
		if slices.Contains(extensions, filepath.Ext(path)) {
			paths = append(paths, path)
		}
		return err
	})
	if err != nil || len(paths) == 0 {
		t.Fatalf("no %v files in the corpus: %v", extensions, err)
	}
	return paths
}

// Gettext returns the path of a GNU gettext program, such as "msgfmt".
func Gettext(t testing.TB, program string) string {
	t.Helper()
	return Program(t, program)
}

// Program returns the path of an outside program, such as "fribidi". The script
// .ci/run must install it.
func Program(t testing.TB, name string) string {
	t.Helper()
	path, err := exec.LookPath(name)
	if err != nil {
		missing(t, err)
	}
	return path
}

// moduleRoot starts from this file, since a test may run in a nested module or
// in a temporary folder.
func moduleRoot() string {
	_, file, _, _ := runtime.Caller(0)
	return filepath.Join(filepath.Dir(file), "..", "..", "..")
}

func missing(t testing.TB, err error) {
	t.Helper()
	if os.Getenv("ERRLINGO_CI") != "" {
		t.Fatal(err)
	}
	t.Skip(err)
}
