//go:build !unix || aix || solaris

package atomicfile

import (
	"io/fs"
	"os"
	"path/filepath"

	"github.com/rogpeppe/go-internal/lockedfile"
)

// Lock waits until no other run has locked a folder. A folder itself cannot be
// locked here, so all share one lock among the temporary files. Where locks do
// not work it does nothing: Apply still sees the writes of another run.
func Lock(dir string) (unlock func()) {
	unlock, err := lockedfile.MutexAt(filepath.Join(os.TempDir(), "gotext-extract.lock")).Lock()
	if err != nil {
		return func() {}
	}
	return unlock
}

func keepOwner(*os.File, fs.FileInfo) {}
