package wire

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"slices"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/atomicfile"
)

// A journal changes files, and can take the changes back. It never replaces
// what someone else has saved, in either direction.
type journal struct {
	edits      []atomicfile.Change // of the program's own source
	foundation []atomicfile.Change // what the edits need: go.mod, the home, a vendor folder
	newDirs    []string
	homePath   string
}

// lay makes changes that the edits need, in their order.
func (j *journal) lay(changes ...atomicfile.Change) error { return j.apply(&j.foundation, changes) }

// edit changes the program's source.
func (j *journal) edit(changes ...atomicfile.Change) error { return j.apply(&j.edits, changes) }

func (j *journal) isEmpty() bool { return len(j.edits)+len(j.foundation) == 0 }

func (j *journal) apply(done *[]atomicfile.Change, changes []atomicfile.Change) error {
	for _, c := range changes {
		if !c.IsNeeded() {
			continue
		}
		for dir := filepath.Dir(c.Path); !exists(dir); dir = filepath.Dir(dir) {
			j.newDirs = append(j.newDirs, dir)
		}
		if err := applyOrRemove(c); err != nil {
			return err
		}
		*done = append(*done, c)
	}
	return nil
}

// applyOrRemove makes a change, in which no new content stands for no file.
func applyOrRemove(c atomicfile.Change) error {
	if c.New == nil {
		return atomicfile.Remove(c.Path, c.Old)
	}
	return atomicfile.Apply([]atomicfile.Change{c})
}

// undo takes the changes back, the last first. A file that was saved meanwhile
// stays as it is. If it uses errlingo, the foundation stays too, so that it builds.
func (j *journal) undo() error {
	saved, err := takeBack(j.edits)
	saved = append(saved, savedSince(j.foundation)...)
	advice := errfmt.New("this file was saved meanwhile, and is kept as it is")
	if slices.ContainsFunc(saved, j.usesErrlingo) {
		advice = errfmt.New("this file was saved meanwhile, and is kept as it is; so is errlingo in go.mod, and the package of the locale files; run init -w again to finish")
	} else {
		_, failure := takeBack(j.foundation)
		err = errors.Join(err, failure)
		j.removeNewDirs()
	}
	slices.Sort(saved)
	for _, path := range slices.Compact(saved) {
		err = errors.Join(err, &catfile.Problem{Path: path, Err: advice})
	}
	return err
}

// takeBack undoes changes, and returns the files that it found changed by others.
func takeBack(changes []atomicfile.Change) (saved []string, err error) {
	for _, c := range slices.Backward(changes) {
		failure := applyOrRemove(atomicfile.Change{Path: c.Path, Old: c.New, New: c.Old})
		if errors.Is(failure, atomicfile.ErrChanged) {
			saved = append(saved, c.Path)
		} else {
			err = errors.Join(err, failure)
		}
	}
	return saved, err
}

// savedSince returns the files that are not as the last of their changes left them.
func savedSince(changes []atomicfile.Change) (saved []string) {
	last := map[string][]byte{}
	for _, c := range changes {
		last[c.Path] = c.New
	}
	for path, written := range last {
		if now, _ := os.ReadFile(path); !bytes.Equal(now, written) {
			saved = append(saved, path)
		}
	}
	return saved
}

func (j *journal) usesErrlingo(path string) bool {
	content, _ := os.ReadFile(path)
	return bytes.Contains(content, []byte(errlingoPath)) || j.homePath != "" && bytes.Contains(content, []byte(j.homePath))
}

// removeNewDirs removes the folders that were made, unless something was put there.
func (j *journal) removeNewDirs() {
	slices.Sort(j.newDirs)
	for _, dir := range slices.Backward(j.newDirs) {
		_ = os.Remove(dir)
	}
}
