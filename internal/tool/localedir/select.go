package localedir

import (
	"slices"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/locale"
	"github.com/errlingo/errlingo/internal/tool/fileformat"
)

// Select returns the catalogs at paths. If format is not nil, they have only the
// files in that format. If languages are given, they have only their templates
// and the files that would serve each of these best.
func Select(paths []string, format *fileformat.Format, languages []language.Tag) (folders []*Folder, err error) {
	for _, path := range paths {
		found, err := OpenAll(path)
		if err != nil {
			return nil, err
		}
		found = keep(found, func(f *File) bool { return format == nil || f.Format == format })
		if len(found) == 0 {
			return nil, errfmt.Errorf("there are no %s files in %s; leave out -format", format.Name, path)
		}
		folders = append(folders, found...)
	}
	if len(languages) == 0 {
		return folders, nil
	}
	best, err := bestFor(languages, folders)
	if err != nil {
		return nil, err
	}
	return keep(folders, func(f *File) bool { return f.IsTemplate || slices.Contains(best, f.Language()) }), nil
}

func bestFor(wanted []language.Tag, folders []*Folder) (best []language.Tag, err error) {
	var offered []language.Tag
	for _, d := range folders {
		for _, l := range d.Languages(nil) {
			offered = append(offered, l.Tag)
		}
	}
	for _, tag := range wanted {
		ranked := locale.Rank(tag, offered)
		if len(ranked) == 0 {
			return nil, errfmt.Errorf("there is no file for %s; add one with gotext-extract -lang %[1]s", tag.String())
		}
		best = append(best, offered[ranked[0]])
	}
	return best, nil
}

// keep removes the files that are not wanted, and the folders that this leaves empty.
func keep(folders []*Folder, wanted func(*File) bool) []*Folder {
	return slices.DeleteFunc(folders, func(d *Folder) bool {
		d.Files = slices.DeleteFunc(d.Files, func(f *File) bool { return !wanted(f) })
		return len(d.Files) == 0
	})
}
