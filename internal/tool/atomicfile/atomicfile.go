// Package atomicfile replaces files so that each is whole at every moment,
// with either its old content or its new.
package atomicfile

import (
	"bytes"
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"time"

	"github.com/errlingo/errlingo/errfmt"
)

// ErrChanged says that someone else wrote a file after it was read.
var ErrChanged = errfmt.New("it was changed meanwhile; run the command again")

// A Change is the new content of a file.
type Change struct {
	Path string
	Old  []byte // what the file held when it was read; nil if there was none
	New  []byte
}

// IsNeeded reports whether c changes anything.
func (c Change) IsNeeded() bool { return c.Old == nil || !bytes.Equal(c.Old, c.New) }

// Apply makes the changes. It writes all new content to disk before it replaces
// the first file, so a full disk or a read-only folder changes nothing. If a
// file cannot be replaced, those before it get their old content back. A file
// keeps its mode, and a symbolic link stays one.
func Apply(changes []Change) error {
	var all []*staged
	defer func() {
		for _, s := range all {
			os.Remove(s.temp)
		}
	}()
	for _, c := range changes {
		target, err := resolve(c.Path)
		if err != nil {
			return failure(c.Path, err)
		}
		if slices.ContainsFunc(all, func(s *staged) bool { return s.target == target }) {
			continue // a second name of one file
		}
		removeLeftovers(target)
		if !c.IsNeeded() {
			continue
		}
		s := &staged{Change: c, target: target, temp: tempPrefix(target) + rand.Text()[:8]}
		all = append(all, s)
		if err := s.write(); err != nil {
			return failure(c.Path, err)
		}
	}
	for _, s := range all {
		if err := retry(s.verify); err != nil {
			return failure(s.Path, err)
		}
	}
	for i, s := range all {
		if err := retry(s.commit); err != nil {
			return errors.Join(failure(s.Path, err), undo(all[:i]))
		}
	}
	return nil
}

// Remove removes a file, unless it no longer holds old.
func Remove(path string, old []byte) error {
	s := &staged{Change: Change{Path: path, Old: old}, target: path}
	err := retry(s.verify)
	if err == nil {
		err = retry(func() error { return os.Remove(path) })
	}
	if err != nil {
		return failure(path, err)
	}
	return nil
}

// retry runs step until it has passed, or has failed for a while. Windows
// refuses to replace a file that is open, which a virus scanner's is only briefly.
func retry(step func() error) error {
	const patience = time.Second
	err := step()
	for wait := time.Millisecond; isInUse(err) && wait < patience; wait *= 2 {
		time.Sleep(wait)
		err = step()
	}
	return err
}

func isInUse(err error) bool {
	const accessDenied, sharingViolation = 5, 32
	return runtime.GOOS == "windows" && (errors.Is(err, syscall.Errno(accessDenied)) || errors.Is(err, syscall.Errno(sharingViolation)))
}

// undo takes back changes that were committed.
func undo(committed []*staged) error {
	var failures []error
	for _, s := range committed {
		if err := s.undo(); err != nil {
			failures = append(failures, failure(s.Path, err))
		}
	}
	return errors.Join(failures...)
}

// failure names the user's file in place of the temporary one.
func failure(path string, err error) error {
	if cause := errors.Unwrap(err); cause != nil {
		err = cause
	}
	if isInUse(err) {
		return errfmt.Errorf("cannot write %s, which is probably open in another program, or read-only: %w", path, err)
	}
	return errfmt.Errorf("cannot write %s: %w", path, err)
}

// A staged change has its content in a temporary file beside its target.
type staged struct {
	Change
	target, temp string
}

// tempPrefix begins a hidden name with no extension of a locale file, so that
// neither an embedded folder nor a catalog takes it in.
func tempPrefix(target string) string {
	dir, name := filepath.Split(target)
	return dir + "." + name + ".errlingo-"
}

// removeLeftovers removes the temporary files of a run that was killed.
func removeLeftovers(target string) {
	dir, prefix := filepath.Split(tempPrefix(target))
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		if strings.HasPrefix(entry.Name(), prefix) {
			os.Remove(dir + entry.Name())
		}
	}
}

func (s *staged) write() error {
	if err := os.MkdirAll(filepath.Dir(s.temp), 0o777); err != nil {
		return err
	}
	file, err := os.OpenFile(s.temp, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	defer file.Close()
	if info, err := os.Stat(s.target); err == nil {
		keepOwner(file, info)
		if err := file.Chmod(info.Mode()); err != nil && !errors.Is(err, errors.ErrUnsupported) {
			return err
		}
	}
	if _, err := file.Write(s.New); err != nil {
		return err
	}
	if err := file.Sync(); err != nil {
		return err
	}
	return file.Close()
}

func (s *staged) verify() error {
	now, err := os.ReadFile(s.target)
	missing := errors.Is(err, fs.ErrNotExist)
	switch {
	case err != nil && !missing:
		return err
	case missing != (s.Old == nil), !bytes.Equal(now, s.Old):
		return ErrChanged
	}
	return nil
}

func (s *staged) commit() error {
	// Editors take no lock, so look once more at the last moment.
	if err := s.verify(); err != nil {
		return err
	}
	if err := os.Rename(s.temp, s.target); err != nil {
		return err
	}
	if dir, err := os.Open(filepath.Dir(s.target)); err == nil {
		_ = dir.Sync() // not every system can, and the file is whole either way
		dir.Close()
	}
	return nil
}

func (s *staged) undo() error {
	back := &staged{Change: Change{s.Path, s.New, s.Old}, target: s.target, temp: s.temp}
	if err := back.verify(); err != nil {
		return err
	}
	if s.Old == nil {
		return os.Remove(s.target)
	}
	if err := back.write(); err != nil {
		return err
	}
	return retry(back.commit)
}

// resolve returns the absolute path of the file that path leads to, which need
// not exist.
func resolve(path string) (string, error) {
	const maxLinks = 40
	for range maxLinks {
		target, err := filepath.EvalSymlinks(path)
		if err == nil {
			return filepath.Abs(target)
		}
		if !errors.Is(err, fs.ErrNotExist) {
			return "", err // also for a loop of links
		}
		link, err := os.Readlink(path)
		if err != nil {
			return filepath.Abs(path)
		}
		if !filepath.IsAbs(link) {
			dir, err := filepath.EvalSymlinks(filepath.Dir(path))
			if err != nil {
				return "", err
			}
			link = filepath.Join(dir, link)
		}
		path = link
	}
	return "", fs.ErrNotExist
}
