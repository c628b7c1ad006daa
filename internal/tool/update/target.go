package update

import (
	"cmp"
	"errors"
	"path/filepath"
	"slices"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/plural"
	"github.com/errlingo/errlingo/internal/tool/atomicfile"
	"github.com/errlingo/errlingo/internal/tool/convert/adapt"
	"github.com/errlingo/errlingo/internal/tool/fileformat"
	"github.com/errlingo/errlingo/internal/tool/localedir"
	"github.com/errlingo/errlingo/internal/tool/pseudo"
)

// A target is a folder and the changes that are planned for it.
type target struct {
	*localedir.Folder
	format       *fileformat.Format
	templateFile *localedir.File // nil if there is none yet
	template     *catfile.File

	changes []atomicfile.Change
	result  Result
}

func open(o Options) (*target, error) {
	d, err := localedir.Open(o.Dir)
	if err != nil {
		return nil, err
	}
	d.Files = slices.DeleteFunc(d.Files, (*localedir.File).IsOutput)
	t := &target{Folder: d}
	if t.format, err = formatOf(d, o.Format); err != nil {
		return nil, err
	}
	t.template = &catfile.File{Path: filepath.Join(d.Dir, t.format.TemplatePath)}
	// A POT file of another name is some other extractor's.
	if f := d.Template(t.format); f != nil && (f.IsExtracted() || f.Path == t.template.Path || t.format.Name != "po") {
		t.templateFile, t.template = f, f.Content()
		err = localedir.Faults(f)
	}
	return t, err
}

// warnOfOtherTemplates serves a folder that was converted in place.
func (t *target) warnOfOtherTemplates() {
	for _, f := range t.Files {
		if f.Format != t.format && f.IsExtracted() {
			t.result.Warnings = append(t.result.Warnings, &catfile.Problem{Path: f.Path,
				Err: errfmt.Errorf("only the %s files are updated; give -format, or remove the files of one format", t.format.Name)})
		}
	}
}

// merge plans the update of the template and of every language.
func (t *target) merge(src *source, added []Language) error {
	t.result.Warnings = append(t.result.Warnings, src.warnings...)
	for _, f := range t.Files {
		if f.Format == t.format && !f.IsTemplate && f.Language() == language.Und {
			t.result.Warnings = append(t.result.Warnings, f.Problems()...)
		}
	}
	t.template = src.template(t.format, t.template)
	errs := []error{t.plan(t.templateFile, t.template)}
	for _, l := range t.languages(added) {
		if pseudo.Is(l.Tag) {
			errs = append(errs, t.refreshPseudo(l))
		} else {
			errs = append(errs, t.mergeLanguage(src, l))
		}
	}
	t.result.Template, t.result.Messages = t.template.Path, len(t.template.Messages)
	return errors.Join(errs...)
}

// A destination is where a language is kept.
type destination struct {
	Language
	files []*localedir.File // none if the language is new
}

// languages returns those that are there and those to add, by name.
func (t *target) languages(added []Language) (all []destination) {
	for _, l := range t.Languages(t.format) {
		all = append(all, destination{Language{Tag: l.Tag}, l.Files})
	}
	for _, l := range added {
		isTemplate := l.Tag == language.English && t.format.Name == "go-i18n"
		if !isTemplate && !slices.ContainsFunc(all, func(d destination) bool { return d.Tag == l.Tag }) {
			all = append(all, destination{Language: l})
		}
	}
	slices.SortFunc(all, func(a, b destination) int { return cmp.Compare(a.Tag.String(), b.Tag.String()) })
	return all
}

func (t *target) mergeLanguage(src *source, l destination) error {
	for _, f := range l.files {
		t.format.Align(f.Content(), t.template)
	}
	if err := localedir.Faults(l.files...); err != nil {
		return err
	}
	file, template := t.divide(l.files)
	old := &catfile.File{Path: t.newPath(l), Language: l.Tag}
	if file != nil {
		old = file.Content()
	}
	old.Rule = cmp.Or(old.Rule, plural.For(l.Tag))
	merged, summary := src.Language(template, old, t.format.Name == "po")
	t.result.Languages = append(t.result.Languages, Outcome{Name: l.Tag.String(), Summary: summary})
	return t.plan(file, merged)
}

func (t *target) newPath(l destination) string { return filepath.Join(t.Dir, t.newName(l.Language)) }

// divide picks, of a language's files, the one with the most of the template's
// messages. It is the one to update, with all that the others do not translate.
func (t *target) divide(files []*localedir.File) (main *localedir.File, template *catfile.File) {
	if len(files) == 0 {
		return nil, t.template
	}
	wanted := map[catfile.Key]bool{}
	for _, m := range t.template.Messages {
		wanted[m.Key] = true
	}
	shared := map[*localedir.File]int{}
	for _, f := range files {
		for _, m := range f.Content().Messages {
			if wanted[m.Key] {
				shared[f]++
			}
		}
	}
	main = slices.MaxFunc(files, func(a, b *localedir.File) int { return shared[a] - shared[b] })
	for _, f := range files {
		for _, m := range f.Content().Messages {
			wanted[m.Key] = wanted[m.Key] && !m.IsLive()
		}
	}
	for _, m := range main.Content().Messages {
		wanted[m.Key] = true
	}
	isElsewhere := func(m *catfile.Message) bool { return !wanted[m.Key] }
	return main, &catfile.File{Messages: slices.DeleteFunc(slices.Clone(t.template.Messages), isElsewhere)}
}

// addPseudo plans the pseudo-locales alone.
func (t *target) addPseudo(added []Language) error {
	var errs []error
	for _, l := range t.languages(added) {
		if pseudo.Is(l.Tag) {
			errs = append(errs, t.refreshPseudo(l))
		}
	}
	return errors.Join(errs...)
}

func (t *target) refreshPseudo(l destination) error {
	content, _ := adapt.To(t.format, pseudo.File(l.Tag, t.template, shipped())) // every format holds two forms
	content.Path = t.newPath(l)
	var file *localedir.File
	if len(l.files) > 0 {
		file, content.Path = l.files[0], l.files[0].Path
	}
	t.result.Languages = append(t.result.Languages, Outcome{Name: l.Tag.String(), IsPseudo: true})
	return t.plan(file, content)
}

// plan notes that content is to replace old, which is nil for a new file.
func (t *target) plan(old *localedir.File, content *catfile.File) error {
	data, err := t.format.Encode(content)
	change := atomicfile.Change{Path: content.Path, New: data}
	if old != nil {
		change.Old = old.Data()
	}
	t.changes = append(t.changes, change)
	return err
}
