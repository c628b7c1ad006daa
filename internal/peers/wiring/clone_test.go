package wiring

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/rogpeppe/go-internal/testscript"
)

// copyerrlingo DIR copies errlingo's module into a folder, without its tests.
func copyErrlingo(ts *testscript.TestScript, _ bool, args []string) {
	source := os.DirFS("../../..")
	ts.Check(fs.WalkDir(source, ".", func(name string, entry fs.DirEntry, err error) error {
		target := filepath.Join(ts.MkAbs(args[0]), name)
		switch {
		case err != nil || name == ".git" && !entry.IsDir() || strings.HasSuffix(name, "_test.go"):
			return err
		case name == ".git" || name == "examples" || name == "internal/peers" || entry.Name() == "testdata":
			return fs.SkipDir
		case entry.IsDir():
			return os.MkdirAll(target, 0o777)
		}
		content, err := fs.ReadFile(source, name)
		if err != nil {
			return err
		}
		return os.WriteFile(target, content, 0o666)
	}))
}
