package update

import (
	"cmp"
	"errors"
	"path"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/library"
	"github.com/errlingo/errlingo/internal/tool/localedir"
	"github.com/errlingo/errlingo/internal/tool/merge"
)

// openDependencies returns the target of the subfolder for the dependencies'
// messages, which may not exist, and takes that folder's files out of t.
func (t *target) openDependencies() (*target, error) {
	t.Files = slices.DeleteFunc(t.Files, func(f *localedir.File) bool { return strings.HasPrefix(f.Name, catfile.DependenciesDir+"/") })
	deps, err := open(Options{Dir: t.DependenciesDir(), Format: t.format})
	if err != nil {
		return nil, err
	}
	if deps.Template(nil) != nil && !deps.HoldsDependencies() {
		return nil, errfmt.Errorf("%s has a catalog of its own, and -split needs that folder; move it", deps.Dir)
	}
	deps.isSparse = true
	return deps, nil
}

// mergeSplit plans the update of a folder that keeps the program's own messages
// apart, or that has done so until now.
func (t *target) mergeSplit(src *source, added []Language) error {
	deps, err := t.openDependencies()
	if err != nil {
		return err
	}
	own, ownErr := t.revisions(src, added)
	theirs, theirErr := deps.revisions(src.dependencies(), languagesOf(own))
	if err := errors.Join(ownErr, theirErr); err != nil {
		return err
	}
	deps.tags = t.tags
	for _, r := range theirs {
		if at := slices.IndexFunc(own, func(o *revision) bool { return o.Tag == r.Tag }); at >= 0 {
			t.rehome(src, own[at].content, r.content)
		}
	}
	if err := t.mergeRevisions(src, own); err != nil {
		return err
	}
	// What the translators of a language that has been removed have done stays too.
	hasText := slices.ContainsFunc(theirs, func(r *revision) bool { return slices.ContainsFunc(r.content.Messages, merge.HoldsWork) })
	isNeeded := hasText || len(src.division.Others) > 0
	if isNeeded {
		err = deps.mergeRevisions(src.dependencies(), theirs)
		t.include(deps)
	} else {
		t.planRemoval(deps)
	}
	return errors.Join(err, t.planGenerated(src, isNeeded))
}

// languagesOf names each language as its file does, so that pt_BR.po gets deps/pt_BR.po.
func languagesOf(revisions []*revision) (languages []Language) {
	for _, r := range revisions {
		l := r.Language
		if r.old != nil {
			if named, err := ParseLanguage(strings.TrimSuffix(r.old.Name, path.Ext(r.old.Name))); err == nil && named.Tag == l.Tag {
				l = named
			}
		}
		languages = append(languages, l)
	}
	return languages
}

// rehome moves the entries of one language between its own file and that for
// the dependencies, so that a translation follows its message to a new owner.
func (t *target) rehome(src *source, own, deps *catfile.File) {
	isOwn, wasOwn := keysOf(t.template.Messages), keysOf(t.oldTemplate.Messages)
	isFirstSplit := src.settings.isSplit() && !settings(t.oldTemplate.Settings).isSplit()
	if isFirstSplit {
		library.New(nil).Fill(own, t.format.HasSlots, t.tags) // a guess at a carried message is no work to keep
	}
	move(own, deps, func(m *catfile.Message) bool {
		if isOwn[m.Key] {
			return false
		}
		// A dependency's message that was never in the template is here to override.
		return isFirstSplit && m.Module != "" || wasOwn[m.Key] && src.Foreign[m.Key]
	})
	move(deps, own, func(m *catfile.Message) bool { return isOwn[m.Key] || !src.settings.isSplit() })
	deps.Messages = slices.DeleteFunc(deps.Messages, func(m *catfile.Message) bool { return library.IsCarried(m, deps.Language) })
}

// move takes the chosen entries out of from, and puts those that hold work into
// to. One stays where it is if both files have work on its message, or if its
// plural forms follow a rule that to does not have.
func move(from, to *catfile.File, isChosen func(*catfile.Message) bool) {
	places := map[catfile.Key]int{}
	for i, m := range to.Messages {
		places[m.Key] = i
	}
	if len(to.Messages) == 0 && to.Native == nil {
		to.Rule = cmp.Or(from.Rule, to.Rule)
	}
	from.Messages = slices.DeleteFunc(from.Messages, func(m *catfile.Message) bool {
		at, isThere := places[m.Key]
		switch {
		case m.Named || !isChosen(m):
			return false
		case !merge.HoldsWork(m):
		case m.Slots && from.Rule.String() != to.Rule.String(), isThere && merge.HoldsWork(to.Messages[at]):
			return false
		case isThere:
			to.Messages[at] = m
		default:
			to.Messages = append(to.Messages, m)
		}
		return true
	})
}

func keysOf(messages []*catfile.Message) map[catfile.Key]bool {
	keys := map[catfile.Key]bool{}
	for _, m := range messages {
		keys[m.Key] = true
	}
	return keys
}

// include adds the plan for the dependencies' folder to that of t. Its files are
// written first, so that a kill cannot lose the entries that move there.
func (t *target) include(deps *target) {
	t.changes = slices.Concat(deps.changes, t.changes)
	t.result.Warnings = append(t.result.Warnings, deps.result.Warnings...)
	t.result.Dependencies = DependenciesOutcome{deps.result.Template, deps.result.Messages}
	for _, theirs := range deps.result.Languages {
		if at := slices.IndexFunc(t.result.Languages, func(o Outcome) bool { return o.Name == theirs.Name }); at >= 0 {
			t.result.Languages[at].Filled += theirs.Filled
		}
	}
}

// planRemoval notes that the dependencies' folder has no use left.
func (t *target) planRemoval(deps *target) {
	for _, f := range deps.Files {
		if f.Format == t.format && (f.IsTemplate || localedir.Faults(f) == nil) {
			t.removals = append(t.removals, f.Path)
		}
	}
}
