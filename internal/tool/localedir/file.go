package localedir

import (
	"errors"
	"io/fs"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/gotextjson"
	"github.com/errlingo/errlingo/internal/locale"
	"github.com/errlingo/errlingo/internal/tool/fileformat"
	"github.com/errlingo/errlingo/internal/tool/merge"
	"github.com/errlingo/errlingo/internal/tool/merge/conflict"
	"github.com/errlingo/errlingo/internal/translate/tables"
)

// PackagesSetting is in every template that the extractor wrote.
const PackagesSetting = "Packages"

// A File is a locale file. It is read once, when its content is first needed.
type File struct {
	Name       string // in the file system that was scanned
	Path       string // as the user would write it
	Format     *fileformat.Format
	IsTemplate bool

	fsys     fs.FS
	resolves bool // see ResolveConflicts
	data     []byte
	content  *catfile.File
	problems []*catfile.Problem
}

// Content returns what could be read of f. It is never nil. That of a template
// has only what came from the source, and not what [merge.Share] added.
func (f *File) Content() *catfile.File {
	if f.content == nil {
		f.read()
	}
	return f.content
}

// Data returns the bytes that Content was made of.
func (f *File) Data() []byte {
	f.Content()
	return f.data
}

// Problems returns why f, or a part of it, could not be read.
func (f *File) Problems() []*catfile.Problem {
	f.Content()
	return f.problems
}

// Language returns the language of f, or language.Und if there is no telling.
func (f *File) Language() language.Tag { return f.Content().Language }

// IsCompiled reports whether f is an MO file, which nobody edits.
func (f *File) IsCompiled() bool { return f.Format.IsCompiled }

// HoldsShipped reports whether f is a translation of errlingo's shipped messages,
// which a language has beside its own file if errlingo does not ship it.
func (f *File) HoldsShipped() bool { return catfile.HoldsShipped(f.Name) }

// IsOutput reports whether f is an out.gotext.json. Programs print what it alone
// translates, but gotext overwrites it, so it is no place to keep a language.
func (f *File) IsOutput() bool { return path.Base(f.Name) == gotextjson.OutputName }

// IsExtracted reports whether f is a template that the extractor wrote.
func (f *File) IsExtracted() bool { return f.IsTemplate && f.Content().Settings[PackagesSetting] != "" }

// Home returns the folder of f, or the one above if that is a language's own:
// for both x/de.po and x/de/LC_MESSAGES/app.po it is x.
func (f *File) Home() string {
	dir := path.Dir(f.Name)
	if f.IsTemplate && !f.Format.EnglishIsTemplate {
		return dir
	}
	lang := f.namedLanguage()
	if ofBase, ok := locale.OfFile(path.Base(f.Name)); ok && ofBase == lang {
		return dir
	}
	for own := dir; own != "."; own = path.Dir(own) {
		if tag, ok := locale.Parse(path.Base(own)); ok && tag == lang {
			return path.Dir(own)
		}
	}
	return dir
}

// namedLanguage returns the language that the path of f gives, or language.Und.
// Where it gives two, as de/hr.po does, the header settles it.
func (f *File) namedLanguage() language.Tag {
	candidates := locale.Candidates(f.Name)
	// The scan may have begun within the language's own folder.
	if outer := locale.Candidates(f.slashPath()); len(candidates) == 1 && len(outer) == 2 && outer[0] == candidates[0] {
		candidates = outer
	}
	var stated language.Tag
	if len(candidates) > 1 {
		stated = f.statedLanguage()
	}
	return locale.Settle(candidates, stated)
}

func (f *File) statedLanguage() language.Tag {
	text, _ := tables.ReadFile(f.fsys, f.Name) // read reports the error
	content, _ := f.Format.Decode(f.Path, language.Und, []byte(text))
	if content == nil {
		return language.Und
	}
	return content.Language
}

func (f *File) slashPath() string { return strings.TrimPrefix(filepath.ToSlash(f.Path), "/") }

func (f *File) read() {
	var lang language.Tag
	if !f.IsTemplate {
		lang = f.namedLanguage()
	}
	if text, err := tables.ReadFile(f.fsys, f.Name); err != nil {
		f.problems = []*catfile.Problem{{Path: f.Path, Err: cause(err)}}
	} else {
		f.data = []byte(text)
		f.content, f.problems = f.decode(lang)
	}
	switch {
	case f.content == nil:
		f.content = &catfile.File{Path: f.Path, Language: lang}
	case f.IsTemplate:
		f.content = merge.Unshare(f.content)
	case f.content.Language == language.Und:
		f.readAsOuterFolderSays()
	}
}

// ResolveConflicts has f read as both sides of a merge would have it, if git has
// left its markers there. Otherwise they are syntax errors.
func (f *File) ResolveConflicts() { f.resolves, f.content, f.problems = true, nil, nil }

func (f *File) decode(lang language.Tag) (*catfile.File, []*catfile.Problem) {
	decode := func(data []byte) (*catfile.File, []*catfile.Problem) { return f.Format.Decode(f.Path, lang, data) }
	if f.resolves && !f.IsCompiled() && conflict.IsIn(f.data) {
		return conflict.Resolve(f.Path, f.data, decode)
	}
	return decode(f.data)
}

// readAsOuterFolderSays serves a scan that began within a language's own folder.
func (f *File) readAsOuterFolderSays() {
	if lang, ok := locale.OfFile(f.slashPath()); ok {
		f.content, f.problems = f.decode(lang)
		return
	}
	f.problems = append(f.problems, &catfile.Problem{Path: f.Path,
		Err: errfmt.Errorf("cannot tell the language of this file; name it after its language, as in %s", f.Format.Path(language.BrazilianPortuguese))})
}

// Duplicates returns a problem for each entry that repeats an earlier one's message.
func (f *File) Duplicates() (problems []*catfile.Problem) {
	type identity struct {
		catfile.Key
		named bool
	}
	first := map[identity]*catfile.Message{}
	for _, m := range f.Content().Messages {
		if earlier := first[identity{m.Key, m.Named}]; earlier != nil {
			problems = append(problems, &catfile.Problem{Path: f.Path, Line: m.Line,
				Err: errfmt.Errorf("duplicate of the message %.60q at line %d; remove one of the two", m.ID, earlier.Line)})
		} else {
			first[identity{m.Key, m.Named}] = m
		}
	}
	return problems
}

// lacksOnlyAnUnusedRule reports whether the one problem of f is its Plural-Forms,
// as in a copy of xgettext's template, and no translation depends on that.
func (f *File) lacksOnlyAnUnusedRule() bool {
	c := f.Content()
	return !f.IsTemplate && c.Native != nil && c.Rule == nil && len(f.problems) == 1 &&
		!slices.ContainsFunc(c.Messages, func(m *catfile.Message) bool { return m.Slots && m.HasTranslation() })
}

// Faults returns, joined, all that forbids writing new files in place of these.
func Faults(files ...*File) error {
	var errs []error
	for _, f := range files {
		problems := f.Problems()
		if f.lacksOnlyAnUnusedRule() {
			problems = nil
		}
		for _, problem := range slices.Concat(problems, f.Duplicates()) {
			errs = append(errs, problem)
		}
	}
	return errors.Join(errs...)
}
