package update

import (
	"bytes"
	"context"
	"os/exec"
	"path/filepath"
	"slices"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/localedir"
	"github.com/errlingo/errlingo/internal/tool/merge"
)

// Stale returns where the template of d differs from the source in more than
// positions. With no patterns it looks at the packages that d was made from. It
// finds nothing if the extractor did not write the template, or if there is no
// source or no go command to read it with. What has changed only in the
// dependencies of a program that keeps them apart is a warning.
func Stale(ctx context.Context, d *localedir.Folder, patterns []string, c Choices, progress func(done, total int)) (faults, warnings []*catfile.Problem, err error) {
	file := d.Template(nil)
	if file == nil || !file.IsExtracted() || localedir.Faults(file) != nil {
		return nil, nil, nil
	}
	old := file.Content()
	root, err := rootOf(d.Dir)
	if err != nil {
		return nil, nil, err
	}
	if patterns == nil && !root.hasSource(old.Settings) {
		return nil, nil, nil
	}
	src, err := root.read(ctx, settings(old.Settings).with(c), patterns, progress)
	if err != nil {
		return nil, nil, err
	}
	faults = root.differences(old, src.template(file.Format, old))
	if src.settings.isSplit() {
		t := &target{Folder: d, format: file.Format}
		warnings = t.staleDependencies(src)
	}
	return faults, warnings, nil
}

// staleDependencies compares the dependencies' template and the generated file with src.
func (t *target) staleDependencies(src *source) []*catfile.Problem {
	deps, err := localedir.Open(t.DependenciesDir())
	if err != nil {
		return []*catfile.Problem{{Path: t.DependenciesDir(), Err: err}}
	}
	old := &catfile.File{Path: filepath.Join(deps.Dir, t.format.TemplatePath)}
	if deps.HoldsDependencies() {
		old = deps.Template(nil).Content()
	}
	if changed := src.root.differences(old, src.dependencies().template(t.format, old)); changed != nil {
		t.warn(old.Path, errfmt.Pluralf(
			"%d message of the dependencies has come, gone or changed; gotext-extract brings this file up to date",
			"%d messages of the dependencies have come, gone or changed; gotext-extract brings this file up to date", len(changed)))
	}
	change, err := t.generate(src, deps.HoldsDependencies())
	if err == nil && !bytes.Equal(change.Old, change.New) {
		t.warn(change.Path, errfmt.New("the program needs the translations of other libraries than this file links; run gotext-extract"))
	}
	return t.result.Warnings
}

func (r root) hasSource(s settings) bool {
	_, err := exec.LookPath("go")
	return err == nil && r.isModule() && len(r.union(s.packages())) > 0
}

func (r root) differences(old, current *catfile.File) (problems []*catfile.Problem) {
	remaining := map[catfile.Key]*catfile.Message{}
	for _, m := range old.Messages {
		remaining[m.Key] = m
	}
	report := func(line int, err error) {
		problems = append(problems, &catfile.Problem{Path: old.Path, Line: line, Err: err})
	}
	for _, m := range current.Messages {
		switch before := remaining[m.Key]; {
		case m.Named:
		case before == nil:
			report(1, errfmt.Errorf("out of date: %.60q is new at %s; run gotext-extract", m.ID, r.place(m)))
		case !tellsTheSame(before, m):
			report(before.Line, errfmt.Errorf("out of date: the plural, the arguments or the note of %.60q changed; run gotext-extract", m.ID))
		}
		delete(remaining, m.Key)
	}
	for _, m := range old.Messages {
		if remaining[m.Key] != nil && !m.Obsolete {
			report(m.Line, errfmt.Errorf("out of date: %.60q is no longer in the source; run gotext-extract", m.ID))
		}
	}
	return problems
}

// tellsTheSame compares what matters to a translator or to the run time. The
// name of a variable does not.
func tellsTheSame(a, b *catfile.Message) bool {
	for i := range max(len(a.Args), len(b.Args)) {
		if x, y := argOf(a, i), argOf(b, i); x != y {
			return false
		}
	}
	return a.Plural == b.Plural && slices.Equal(a.Notes, b.Notes)
}

// argOf returns an argument of m without its expression.
func argOf(m *catfile.Message, i int) catfile.Arg {
	if i >= len(m.Args) {
		return catfile.Arg{}
	}
	arg := m.Args[i]
	arg.Expr = ""
	return arg
}

// place returns where m stands, as the user would write it.
func (r root) place(m *catfile.Message) string {
	if len(m.Positions) == 0 {
		return m.Module
	}
	file, line := merge.SplitPosition(m.Positions[0])
	return (&catfile.Problem{Path: r.fromHere(file), Line: line}).Position()
}
