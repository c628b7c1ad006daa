// Package packed serves a folder of DEFLATE-compressed files as if they were
// not compressed. Unlike archive/zip, it links no compressor.
package packed

import (
	"compress/flate"
	"io"
	"io/fs"
	"path"
	"strings"
)

// suffix ends the name of each compressed file.
const suffix = ".deflate"

// FS returns the files in the folder dir of fsys, inflated as they are read.
// Stat gives their compressed size.
func FS(fsys fs.FS, dir string) fs.FS { return folder{fsys, dir} }

type folder struct {
	fsys fs.FS
	dir  string
}

func (f folder) Open(name string) (fs.File, error) {
	if !fs.ValidPath(name) {
		return nil, &fs.PathError{Op: "open", Path: name, Err: fs.ErrInvalid}
	}
	stored := f.dir
	if name != "." {
		stored = path.Join(f.dir, name+suffix)
	}
	opened, err := f.fsys.Open(stored)
	if err != nil {
		return nil, err
	}
	if dir, ok := opened.(fs.ReadDirFile); ok && name == "." {
		return listing{dir}, nil
	}
	return &file{File: opened}, nil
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
	inflated io.Reader
}

func (f *file) Stat() (fs.FileInfo, error) {
	stored, err := f.File.Stat()
	return info{stored}, err
}

func (f *file) Read(b []byte) (int, error) {
	if f.inflated == nil {
		f.inflated = flate.NewReader(f.File)
	}
	return f.inflated.Read(b)
}
