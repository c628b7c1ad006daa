package localedir

import (
	"io/fs"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/locale"
	"github.com/errlingo/errlingo/internal/tool/fileformat"
)

// find returns the locale files in fsys, and the files that would be such if
// their names gave a language, as package.json.
func find(fsys fs.FS, dir string) (files, unnamed []*File, err error) {
	err = fs.WalkDir(fsys, ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return errfmt.Errorf("cannot read %s: %w", filepath.Join(dir, name), cause(err))
		case entry.IsDir() && name != "." && strings.HasPrefix(entry.Name(), "."):
			return fs.SkipDir
		case entry.Type()&^fs.ModeSymlink != 0, strings.HasPrefix(entry.Name(), "."):
			return nil
		}
		f := &File{Name: name, Path: filepath.Join(dir, name), Format: fileformat.OfExtension(name), fsys: fsys}
		switch format, isTemplate := fileformat.OfFile(name); {
		case format != nil:
			f.IsTemplate = isTemplate
			files = append(files, f)
		case f.Format != nil && f.statedLanguage() != language.Und:
			files = append(files, f)
		case f.Format != nil:
			unnamed = append(unnamed, f)
		}
		return nil
	})
	return files, unnamed, err
}

// withoutCompiledCopies drops de.mo beside de.po, as a program does: it may
// still have a text that has since been withdrawn.
func withoutCompiledCopies(files []*File) []*File {
	stem := func(f *File) string { return strings.TrimSuffix(f.Name, path.Ext(f.Name)) }
	sources := map[string]bool{}
	for _, f := range files {
		if f.isCompilable() {
			sources[stem(f)] = true
		}
	}
	return slices.DeleteFunc(files, func(f *File) bool { return f.IsCompiled() && sources[stem(f)] })
}

// isCompilable reports whether f is a file that MO files are made from.
func (f *File) isCompilable() bool { return f.Format.IsGettext && !f.IsCompiled() && !f.IsTemplate }

// adoptEnglish makes en_US.yaml the template where there is no en.yaml.
func adoptEnglish(files []*File) {
	byHome := map[string][]*File{}
	for _, f := range files {
		if f.Format.EnglishIsTemplate {
			byHome[f.Home()] = append(byHome[f.Home()], f)
		}
	}
	for _, siblings := range byHome {
		english := sourceVariety(siblings)
		for _, f := range siblings {
			if english != language.Und && f.namedLanguage() == english {
				f.IsTemplate, f.content = true, nil // a template is read another way
			}
		}
	}
}

// sourceVariety returns the English that the files were translated from: en,
// en-US, or else one that has as many messages as any language. A short en_GB.yaml
// only corrects spellings. It returns language.Und if there is none.
func sourceVariety(files []*File) language.Tag {
	var varieties []language.Tag
	for _, f := range files {
		if lang := f.namedLanguage(); locale.IsSource(lang) {
			varieties = append(varieties, lang)
		}
	}
	for _, usual := range []language.Tag{language.English, language.AmericanEnglish} {
		if slices.Contains(varieties, usual) {
			return usual
		}
	}
	if len(varieties) == 0 {
		return language.Und
	}
	sizes, most := map[language.Tag]int{}, 0
	for _, f := range files {
		sizes[f.Language()] += len(f.Content().Messages)
		most = max(most, sizes[f.Language()])
	}
	for _, lang := range varieties {
		if sizes[lang] == most {
			return lang
		}
	}
	return language.Und
}

// noteIfSkipped adds f, whose name gives no language, to d.Skipped if it has a
// message in common with a file that it stands beside or is named like.
func (d *Folder) noteIfSkipped(f *File) {
	for _, other := range d.Files {
		isAlike := path.Dir(other.Name) == path.Dir(f.Name) || path.Base(other.Name) == path.Base(f.Name)
		if other.Format == f.Format && isAlike && shareAMessage(f.Content(), other.Content()) {
			d.Skipped = append(d.Skipped, &catfile.Problem{Path: f.Path, Err: errfmt.Errorf(
				"skipped, since the name gives no language; name it after its language and that language's main region, as in %s",
				"pt_BR"+path.Ext(f.Name))})
			return
		}
	}
}

func shareAMessage(a, b *catfile.File) bool {
	keys := map[catfile.Key]bool{}
	for _, m := range a.Messages {
		keys[m.Key] = true
	}
	return slices.ContainsFunc(b.Messages, func(m *catfile.Message) bool { return keys[m.Key] })
}
