// Package shipped stores a template and its translations in little space, and
// serves them as PO files. A language keeps only its header and its msgstr
// lines, compressed with the template as the dictionary.
package shipped

import (
	"compress/flate"
	"io"
	"io/fs"
	"path"
	"strings"
)

// Template is the name of the file that all others are completed from.
const Template = "messages.pot"

// Suffix ends the name of each stored file.
const Suffix = ".deflate"

// Entries are parted by blank lines, and end in their translation.
const entryEnd, translationStart = "\n\n", "\nmsgstr"

// What stands between most reduced entries is stored as one byte.
const usualGap, shortGap = `"` + entryEnd + ` "`, "\x00"

// Reduce returns what is stored of the file name, before compression. Its
// entries must be those of the template, in the same order.
func Reduce(name, text string) string {
	if name == Template {
		return text
	}
	entries := strings.Split(text, entryEnd)
	for i := 1; i < len(entries); i++ {
		_, entries[i], _ = strings.Cut(entries[i], translationStart)
	}
	return strings.ReplaceAll(strings.Join(entries, entryEnd), usualGap, shortGap)
}

// FS returns the files that are stored in the folder dir of fsys. Stat gives
// their stored size.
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
		stored = path.Join(f.dir, name+Suffix)
	}
	opened, err := f.fsys.Open(stored)
	if err != nil {
		return nil, err
	}
	if dir, ok := opened.(fs.ReadDirFile); ok && name == "." {
		return listing{dir}, nil
	}
	var text string
	if name == Template {
		text, err = inflate(opened, "")
	} else {
		text, err = f.complete(opened)
	}
	if err != nil {
		opened.Close()
		return nil, err
	}
	return &file{opened, strings.NewReader(text)}, nil
}

func inflate(r io.Reader, dictionary string) (string, error) {
	text, err := io.ReadAll(flate.NewReaderDict(r, []byte(dictionary)))
	return string(text), err
}

// complete inflates a language and undoes Reduce.
func (f folder) complete(language io.Reader) (string, error) {
	stored, err := f.fsys.Open(path.Join(f.dir, Template+Suffix))
	if err != nil {
		return "", err
	}
	defer stored.Close()
	template, err := inflate(stored, "")
	if err != nil {
		return "", err
	}
	reduced, err := inflate(language, template)
	entries, sources := strings.Split(strings.ReplaceAll(reduced, shortGap, usualGap), entryEnd), strings.Split(template, entryEnd)
	for i := 1; i < min(len(entries), len(sources)); i++ {
		source, _, _ := strings.Cut(sources[i], translationStart)
		entries[i] = source + translationStart + entries[i]
	}
	return strings.Join(entries, entryEnd), err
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

func (i info) Name() string { return strings.TrimSuffix(i.FileInfo.Name(), Suffix) }

type file struct {
	fs.File
	text io.Reader
}

func (f *file) Read(b []byte) (int, error) { return f.text.Read(b) }

func (f *file) Stat() (fs.FileInfo, error) {
	stored, err := f.File.Stat()
	return info{stored}, err
}
