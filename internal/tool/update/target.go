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
	"github.com/errlingo/errlingo/internal/tool/merge"
	"github.com/errlingo/errlingo/internal/tool/pseudo"
)

// A target is a folder and the changes that are planned for it.
type target struct {
	*localedir.Folder
	format       *fileformat.Format
	templateFile *localedir.File // nil if there is none yet
	template     *catfile.File
	oldTemplate  *catfile.File  // what template was before the merge
	tags         []language.Tag // of the languages that are there or are being added
	isSparse     bool           // the folder is for the dependencies, and its languages have only what is translated
	renewsVendor bool

	changes  []atomicfile.Change
	removals []string // of files, once the changes are made
	result   Result
}

func open(o Options) (*target, error) {
	d, err := localedir.Open(o.Dir)
	if err != nil {
		return nil, err
	}
	d.Files = slices.DeleteFunc(d.Files, (*localedir.File).IsOutput)
	for _, f := range d.Files {
		f.ResolveConflicts()
	}
	t := &target{Folder: d, renewsVendor: o.RenewsVendor}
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
			t.warn(f.Path, errfmt.Errorf("only the %s files are updated; give -format, or remove the files of one format", t.format.Name))
		}
	}
}

func (t *target) warn(path string, err error) {
	t.result.Warnings = append(t.result.Warnings, &catfile.Problem{Path: path, Err: err})
}

// A revision is a language's file on its way through an update.
type revision struct {
	destination
	old     *localedir.File // nil for a new file
	content *catfile.File   // what old has, and then what it is to have
}

// merge plans the update of the template and of every language.
func (t *target) merge(src *source, added []Language) error {
	if src.settings.isSplit() || settings(t.template.Settings).isSplit() {
		return t.mergeSplit(src, added)
	}
	revisions, err := t.revisions(src, added)
	if err != nil {
		return err
	}
	return t.mergeRevisions(src, revisions)
}

// revisions brings the template up to date, plans the pseudo-locales, and
// returns the other languages as they are.
func (t *target) revisions(src *source, added []Language) ([]*revision, error) {
	t.result.Warnings = slices.Concat(t.result.Warnings, src.warnings, t.Skipped)
	for _, f := range t.Files {
		if f.Format == t.format && !f.IsTemplate && f.Language() == language.Und {
			t.result.Warnings = append(t.result.Warnings, f.Problems()...)
		}
	}
	src.IsFirst = t.templateFile == nil || !t.templateFile.IsExtracted() && !t.isSparse
	t.oldTemplate, t.template = t.template, src.template(t.format, t.template)
	t.result.Template, t.result.Messages = t.template.Path, len(t.template.Messages)

	var (
		revisions []*revision
		errs      []error
	)
	for _, l := range t.languages(added) {
		t.tags = append(t.tags, l.Tag)
		if pseudo.Is(l.Tag) {
			errs = append(errs, t.refreshPseudo(l, src.translatable()))
			continue
		}
		errs = append(errs, t.align(l.files, &catfile.File{Messages: slices.Concat(t.template.Messages, src.foreign().Messages)}))
		file := t.mainFile(l.files)
		revisions = append(revisions, &revision{l, file, contentOrNew(file, t.newPath(l), l.Tag)})
	}
	return revisions, errors.Join(errs...)
}

// mergeRevisions gives each language the messages of the template, and plans the files.
func (t *target) mergeRevisions(src *source, revisions []*revision) error {
	var errs []error
	for _, r := range revisions {
		outcome := t.mergeLanguage(src, r)
		if !t.isSparse {
			var err error
			outcome.Shipped, err = t.mergeShipped(src, r)
			errs = append(errs, err)
		}
		t.result.Languages = append(t.result.Languages, outcome)
	}
	slices.SortFunc(t.result.Languages, func(a, b Outcome) int { return cmp.Compare(a.Name, b.Name) })
	return errors.Join(append(errs, t.planWithTemplate(src, revisions))...)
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
func (t *target) planWithTemplate(src *source, revisions []*revision) error {
	template := t.template
	var contents []*catfile.File
	for _, r := range revisions {
		contents = append(contents, r.content)
	}
	if t.format.IsGettext {
		overridable := &catfile.File{Messages: slices.Concat(shipped().Messages, src.foreign().Messages)}
		template, contents = merge.Share(template, overridable, contents)
	}
	errs := []error{t.plan(t.templateFile, template)}
	for i, r := range revisions {
		errs = append(errs, t.plan(r.old, contents[i]))
	}
	return errors.Join(errs...)
}

func (t *target) mergeLanguage(src *source, r *revision) Outcome {
	slots := t.format.HasSlots
	if t.isSparse {
		// An entry that was left out is not new, and so gets no suggestion.
		r.content = merge.WithUntranslated(r.content, t.oldTemplate, slots)
	}
	outcome := Outcome{Name: r.Tag.String()}
	r.content, outcome.Summary = src.Language(notElsewhere(t.template, r.content, r.files), r.content, slots)
	if src.settings.isSplit() || t.isSparse {
		outcome.Filled = src.libraries.Refresh(r.content, slots, t.tags)
	} else {
		outcome.Filled = src.libraries.Fill(r.content, slots, t.tags)
	}
	outcome.Untranslated -= outcome.Filled
	if t.isSparse {
		r.content = merge.WithoutUntranslated(r.content)
	}
	return outcome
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
	wanted := keysOf(t.template.Messages)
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
			errs = append(errs, t.refreshPseudo(l, &catfile.File{}))
		}
	}
	return errors.Join(errs...)
}

// refreshPseudo plans a pseudo-locale, which has every message that can be translated.
func (t *target) refreshPseudo(l destination, foreign *catfile.File) error {
	content, _ := adapt.To(t.format, pseudo.File(l.Tag, t.template, foreign, shipped())) // every file format holds two forms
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
