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
	"github.com/errlingo/errlingo/internal/tool/library"
	"github.com/errlingo/errlingo/internal/tool/localedir"
	"github.com/errlingo/errlingo/internal/tool/merge"
	"github.com/errlingo/errlingo/internal/tool/pseudo"
)

// A target is a folder and the changes that are planned for it.
type target struct {
	*localedir.Folder
	format       *fileformat.Format
	templateFile *localedir.File // nil if there is none yet
	template     *catfile.File
	tags         []language.Tag // of the languages that are there or are being added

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
	if f := d.Template(t.format); f != nil && (f.IsExtracted() || f.Path == t.template.Path || !t.format.IsGettext) {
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

// A revision is the new content of a file.
type revision struct {
	old     *localedir.File // nil for a new file
	content *catfile.File
}

// merge plans the update of the template and of every language.
func (t *target) merge(src *source, added []Language) error {
	t.result.Warnings = slices.Concat(t.result.Warnings, src.warnings, t.Skipped)
	for _, f := range t.Files {
		if f.Format == t.format && !f.IsTemplate && f.Language() == language.Und {
			t.result.Warnings = append(t.result.Warnings, f.Problems()...)
		}
	}
	src.IsFirst = t.templateFile == nil || !t.templateFile.IsExtracted()
	t.template = src.template(t.format, t.template)
	t.result.Template, t.result.Messages = t.template.Path, len(t.template.Messages)

	destinations := t.languages(added)
	for _, l := range destinations {
		t.tags = append(t.tags, l.Tag)
	}
	libraries := library.New(src.moduleDirs)
	var (
		revisions []revision
		errs      []error
	)
	for _, l := range destinations {
		if pseudo.Is(l.Tag) {
			errs = append(errs, t.refreshPseudo(l))
			continue
		}
		if err := t.align(l.files, t.template); err != nil {
			errs = append(errs, err)
			continue
		}
		r, outcome := t.mergeLanguage(src, libraries, l)
		var err error
		outcome.Shipped, err = t.mergeShipped(l, r, src.Prune)
		revisions, errs = append(revisions, r), append(errs, err)
		t.result.Languages = append(t.result.Languages, outcome)
	}
	return errors.Join(append(errs, t.planWithTemplate(revisions))...)
}

// align readies files for a merge with template, and returns what forbids one.
func (t *target) align(files []*localedir.File, template *catfile.File) error {
	for _, f := range files {
		t.format.Align(f.Content(), template)
	}
	return localedir.Faults(files...)
}

// planWithTemplate plans the template and the languages' revisions, which under
// gettext depend on each other.
func (t *target) planWithTemplate(revisions []revision) error {
	template := t.template
	var contents []*catfile.File
	for _, r := range revisions {
		contents = append(contents, r.content)
	}
	if t.format.IsGettext {
		template, contents = merge.Share(template, shipped(), contents)
	}
	errs := []error{t.plan(t.templateFile, template)}
	for i, r := range revisions {
		errs = append(errs, t.plan(r.old, contents[i]))
	}
	return errors.Join(errs...)
}

func (t *target) mergeLanguage(src *source, libraries *library.Set, l destination) (revision, Outcome) {
	file := t.mainFile(l.files)
	old := contentOrNew(file, t.newPath(l), l.Tag)
	merged, summary := src.Language(notElsewhere(t.template, old, l.files), old, t.format.HasSlots)
	outcome := Outcome{Name: l.Tag.String(), Summary: summary}
	outcome.Filled = libraries.Fill(merged, t.format.HasSlots, t.tags)
	outcome.Untranslated -= outcome.Filled
	return revision{file, merged}, outcome
}

// contentOrNew returns the content of file, or if that is nil of a new one at path.
func contentOrNew(file *localedir.File, path string, lang language.Tag) *catfile.File {
	content := &catfile.File{Path: path, Language: lang}
	if file != nil {
		content = file.Content()
	}
	content.Rule = cmp.Or(content.Rule, plural.For(lang))
	return content
}

// mainFile picks the one to update of a language's files: that with the most of
// the template's messages. It returns nil if there is none.
func (t *target) mainFile(files []*localedir.File) *localedir.File {
	if len(files) == 0 {
		return nil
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
	return slices.MaxFunc(files, func(a, b *localedir.File) int { return shared[a] - shared[b] })
}

// notElsewhere returns the part of template that belongs in old: all but the
// messages that it lacks and that another of the language's files translates.
func notElsewhere(template, old *catfile.File, files []*localedir.File) *catfile.File {
	elsewhere := map[catfile.Key]bool{}
	for _, f := range files {
		for _, m := range f.Content().Messages {
			elsewhere[m.Key] = elsewhere[m.Key] || m.IsLive()
		}
	}
	for _, m := range old.Messages {
		delete(elsewhere, m.Key)
	}
	isElsewhere := func(m *catfile.Message) bool { return elsewhere[m.Key] }
	return &catfile.File{Messages: slices.DeleteFunc(slices.Clone(template.Messages), isElsewhere)}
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
	content, _ := adapt.To(t.format, pseudo.File(l.Tag, t.template, shipped())) // every file format holds two forms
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
