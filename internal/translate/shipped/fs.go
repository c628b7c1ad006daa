package shipped

import (
	"io"
	"io/fs"
	"path"
	"strings"
)

// FS serves the stored files as PO files again. Stat gives their stored size.
type FS struct{}

// Open opens the folder, the template or a language's file.
func (FS) Open(name string) (fs.File, error) {
	if !fs.ValidPath(name) {
		return nil, &fs.PathError{Op: "open", Path: name, Err: fs.ErrInvalid}
	}
	stored := path.Join(dir, name)
	if name != "." {
		stored += suffix
	}
	opened, err := files.Open(stored)
	if err != nil {
		return nil, err
	}
	if name == "." {
		return listing{opened.(fs.ReadDirFile)}, nil
	}
	text, err := unpack(name)
	return &file{opened, strings.NewReader(text)}, err
}

// unpack undoes Pack.
func unpack(name string) (string, error) {
	entries := []string{frames()[0]}
	if name == Template {
		for _, source := range sources() {
			entries = append(entries, untranslated(sourceOf(source)))
		}
		return strings.Join(entries, entryEnd) + "\n", nil
	}
	stored, err := openLanguage(name)
	if err != nil {
		return "", err
	}
	entries[0] = stored.header()
	for _, source := range sources() {
		entries = append(entries, stored.entry(source))
	}
	return strings.Join(entries, entryEnd) + "\n", nil
}

type listing struct{ fs.ReadDirFile }

func (l listing) ReadDir(n int) ([]fs.DirEntry, error) {
	entries, err := l.ReadDirFile.ReadDir(n)
	for i, entry := range entries {
		stored, err := entry.Info()
		if err != nil {
			return entries[:i], err
		}
		entries[i] = fs.FileInfoToDirEntry(info{stored})
	}
	return entries, err
}

type info struct{ fs.FileInfo }

func (i info) Name() string { return strings.TrimSuffix(i.FileInfo.Name(), suffix) }

type file struct {
	fs.File
	text io.Reader
}

func (f *file) Read(b []byte) (int, error) { return f.text.Read(b) }

func (f *file) Stat() (fs.FileInfo, error) {
	stored, err := f.File.Stat()
	return info{stored}, err
}
