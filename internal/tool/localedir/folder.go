// Package localedir finds and reads the locale files in a folder, in any file format.
//
// A [Folder] is one catalog. This tree has two, since plugin has a template:
//
//	messages.pot
//	de.po
//	de.mo                    ignored, as it is made from de.po
//	fr/LC_MESSAGES/app.po
//	plugin/messages.pot
//	plugin/de.po
//
// A [File] is read when its content is first needed, and a [Language] is the
// files of a Folder that have one language and file format.
package localedir

import (
	"errors"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/fileformat"
)

// A Folder is the files of one catalog: a template, if there is one, and the
// languages beside and below it.
type Folder struct {
	Dir   string // as the user would write it
	Files []*File
	// Skipped names the files that have its messages, but no language in their names.
	Skipped []*catfile.Problem
}

// scan returns the catalogs in fsys, whose root the user knows as dir. The
// first is that of the root, and may be empty. Each of the others is a
// subfolder that has a template of its own.
func scan(fsys fs.FS, dir string) ([]*Folder, error) {
	files, unnamed, err := find(fsys, dir)
	if err != nil {
		return nil, err
	}
	files = withoutCompiledCopies(files)
	adoptEnglish(files)
	folders := []*Folder{{Dir: dir}}
	byName := map[string]*Folder{".": folders[0]}
	for _, f := range files {
		if home := f.Home(); f.IsTemplate && byName[home] == nil {
			byName[home] = &Folder{Dir: filepath.Join(dir, home)}
			folders = append(folders, byName[home])
		}
	}
	folderOf := func(f *File) *Folder {
		home := f.Home()
		for byName[home] == nil {
			home = path.Dir(home)
		}
		return byName[home]
	}
	for _, f := range files {
		d := folderOf(f)
		d.Files = append(d.Files, f)
	}
	for _, f := range unnamed {
		folderOf(f).noteIfSkipped(f)
	}
	return folders, nil
}

// cause leaves out a path that is relative to a file system, not to the user.
func cause(err error) error {
	var pathErr *fs.PathError
	if errors.As(err, &pathErr) {
		return pathErr.Err
	}
	return err
}

// Open returns the catalog at the root of dir, which is empty if dir does not exist.
func Open(dir string) (*Folder, error) {
	if _, err := os.Stat(dir); errors.Is(err, fs.ErrNotExist) {
		return &Folder{Dir: dir}, nil
	}
	folders, err := scan(os.DirFS(dir), dir)
	if err != nil {
		return nil, err
	}
	return folders[0], nil
}

// OpenAll returns the catalogs in a folder, or a single locale file as a
// catalog with no template. Finding no file is an error.
func OpenAll(name string) ([]*Folder, error) {
	switch info, err := os.Stat(name); {
	case errors.Is(err, fs.ErrNotExist):
		return nil, errfmt.Errorf("%s does not exist; name the locale files with -dir, or make them with gotext-extract -lang de", name)
	case err != nil || info.IsDir():
		return Read(os.DirFS(name), name)
	}
	dir, base := filepath.Split(name)
	format, isTemplate := fileformat.OfFile(base)
	if format == nil {
		format, isTemplate = fileformat.OfFile(name) // as de/errors.toml
	}
	file := &File{Name: base, Path: name, Format: fileformat.OfExtension(base), IsTemplate: isTemplate, fsys: os.DirFS(filepath.Clean(dir))}
	if format == nil && (file.Format == nil || file.statedLanguage() == language.Und) {
		return nil, errfmt.Errorf("%s is not a locale file; name a PO, MO, gotext JSON or go-i18n file, or a folder", name)
	}
	return []*Folder{{Dir: filepath.Clean(dir), Files: []*File{file}}}, nil
}

// Read returns the catalogs in fsys, whose root the user knows as dir. Finding
// no file is an error.
func Read(fsys fs.FS, dir string) ([]*Folder, error) {
	folders, err := scan(fsys, dir)
	if err != nil {
		return nil, err
	}
	folders = slices.DeleteFunc(folders, func(f *Folder) bool { return len(f.Files) == 0 })
	if len(folders) == 0 {
		return nil, errfmt.Errorf("there are no locale files in %s", dir)
	}
	for _, d := range folders {
		for _, l := range d.Languages(nil) {
			if template := d.Template(l.Format); template != nil && (template.IsExtracted() || template.IsDependenciesTemplate()) {
				l.learnFrom(template)
			}
			l.trimOutput()
		}
	}
	return folders, nil
}

// Template returns the template in a file format, or in any if format is nil. Of
// several it prefers the one that the extractor wrote. It may return nil.
func (d *Folder) Template(format *fileformat.Format) *File {
	var first *File
	for _, f := range d.Files {
		switch {
		case !f.IsTemplate || format != nil && f.Format != format:
		case f.IsExtracted():
			return f
		case first == nil || path.Base(f.Name) == f.Format.TemplatePath:
			first = f
		}
	}
	return first
}

// Format returns the file format that d is kept in: that of the extractor's
// template, or else of most of its files, or else PO.
func (d *Folder) Format() *fileformat.Format {
	if template := d.Template(nil); template != nil && template.IsExtracted() {
		return template.Format
	}
	most := fileformat.Default()
	counts := map[*fileformat.Format]int{}
	for _, f := range d.Files {
		counts[f.Format]++
		if !f.IsCompiled() && counts[f.Format] > counts[most] {
			most = f.Format
		}
	}
	return most
}

// FromHere returns an absolute path as the user would write it.
func FromHere(path string) string {
	if here, err := os.Getwd(); err == nil {
		if rel, err := filepath.Rel(here, path); err == nil {
			return rel
		}
	}
	return path
}
