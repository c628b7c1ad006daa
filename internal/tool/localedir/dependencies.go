package localedir

import (
	"path/filepath"
	"slices"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/merge"
)

// DependenciesSetting marks the template of the folder in which a program keeps
// its dependencies' messages.
const DependenciesSetting = "Dependencies"

// HoldsDependencies reports whether d is such a folder. Its messages are
// optional, and its languages have only the entries that someone has translated.
func (d *Folder) HoldsDependencies() bool {
	return slices.ContainsFunc(d.Files, (*File).IsDependenciesTemplate)
}

// IsDependenciesTemplate reports whether f is the template of such a folder.
func (f *File) IsDependenciesTemplate() bool {
	return f.IsTemplate && f.Content().Settings[DependenciesSetting] != ""
}

// WithUntranslated returns content, which is of a file of l, with the empty
// entries that its folder leaves out.
func (l *Language) WithUntranslated(content *catfile.File) *catfile.File {
	if template := l.folder.Template(l.Format); template != nil && template.IsDependenciesTemplate() {
		return merge.WithUntranslated(content, template.Content(), l.Format.HasSlots)
	}
	return content
}

// AsStored undoes WithUntranslated.
func (l *Language) AsStored(content *catfile.File) *catfile.File {
	if l.folder.HoldsDependencies() {
		return merge.WithoutUntranslated(content)
	}
	return content
}

// DependenciesDir returns where d would keep its dependencies' messages.
func (d *Folder) DependenciesDir() string { return filepath.Join(d.Dir, catfile.DependenciesDir) }
