// Package update keeps a folder of locale files in step with the source: it
// extracts, merges and writes, or says what is out of date.
//
// [Run] first reads the source, which is slow. Then it locks the folder, reads
// it into a target, plans the new content of every file, and writes all or none.
//
// With -split there are two targets, the folder and its subfolder for the
// dependencies, and a generated Go file. See split.go and generated.go.
package update

import (
	"context"
	"errors"
	"os"
	"path/filepath"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/atomicfile"
	"github.com/errlingo/errlingo/internal/tool/fileformat"
	"github.com/errlingo/errlingo/internal/tool/localedir"
	"github.com/errlingo/errlingo/internal/tool/merge"
)

// Options say what to update.
type Options struct {
	Dir       string
	Format    *fileformat.Format // nil for that of the folder
	Languages []Language         // to add to those that are there
	Patterns  []string           // by default ./...
	// KeepsPackages makes the default of Patterns those that the template remembers.
	KeepsPackages bool
	Prune         bool // remove the obsolete entries
	RenewsVendor  bool // the caller does, afterwards
	Choices
	Progress func(done, total int) // may be nil
}

// A Result is what an update did.
type Result struct {
	Template  string // its path
	Messages  int    // in the template
	Languages []Outcome
	Warnings  []*catfile.Problem

	Dependencies DependenciesOutcome
	Generated    string // the path of the Go file that links them, if that has changed
}

// A DependenciesOutcome tells where the dependencies' messages are kept. It is
// zero if they are with the program's own, or if there are none.
type DependenciesOutcome struct {
	Template string
	Messages int
}

// An Outcome is what an update did to one language.
type Outcome struct {
	Name     string
	IsPseudo bool // it was made anew, and has no Summary
	merge.Summary
	Filled  int // entries that got a library's translation
	Shipped ShippedOutcome
}

// A ShippedOutcome tells where a language that errlingo does not ship has the
// shipped messages. It is zero for any other language.
type ShippedOutcome struct {
	Path         string
	Untranslated int
}

// Run extracts the messages of the packages and merges them into the folder.
// If the source or a locale file has a fault, it changes no locale file.
func Run(ctx context.Context, o Options) (*Result, error) {
	t, err := open(o)
	if err != nil {
		return nil, err
	}
	root, err := rootOf(o.Dir)
	if err != nil {
		return nil, err
	}
	if settings(t.template.Settings).isSplit() {
		if err := root.mendGenerated(o.Dir); err != nil {
			return nil, err
		}
	}
	switch {
	case len(o.Patterns) > 0:
	case o.KeepsPackages && root.hasSource(t.template.Settings):
		o.Patterns = nil
	default:
		o.Patterns = []string{"./..."}
	}
	src, err := root.read(ctx, settings(t.template.Settings).with(o.Choices), o.Patterns, o.Progress)
	if err != nil {
		return nil, err
	}
	src.Prune = o.Prune
	return write(ctx, o, func(t *target) error {
		if o.Format == nil {
			t.warnOfOtherTemplates()
		}
		return t.merge(src, o.Languages)
	})
}

// Pseudo writes the pseudo-locales among o.Languages from the folder's template.
// It is Run if there is no template yet, or if o names packages or makes choices.
func Pseudo(ctx context.Context, o Options) (*Result, error) {
	t, err := open(o)
	if err != nil {
		return nil, err
	}
	if t.templateFile == nil || len(o.Patterns) > 0 || o.Prune || o.Choices.areMade() {
		return Run(ctx, o)
	}
	if settings(t.template.Settings).isSplit() { // the template alone does not tell what the program needs
		o.KeepsPackages = true
		return Run(ctx, o)
	}
	return write(ctx, o, func(t *target) error { return t.addPseudo(o.Languages) })
}

// write reads the folder afresh, has plan work out the changes, and makes them.
// It starts over if a translator saves a file in between.
func write(ctx context.Context, o Options, plan func(*target) error) (*Result, error) {
	if err := os.MkdirAll(o.Dir, 0o777); err != nil {
		return nil, err
	}
	defer atomicfile.Lock(o.Dir)()
	const attempts = 3
	for attempt := 1; ; attempt++ {
		t, err := open(o)
		if err != nil {
			return nil, err
		}
		if err := errors.Join(plan(t), ctx.Err()); err != nil {
			return nil, err
		}
		switch err := atomicfile.Apply(t.changes); {
		case err == nil:
			return &t.result, remove(t.removals, o.Dir)
		case !errors.Is(err, atomicfile.ErrChanged) || attempt == attempts:
			return nil, err
		}
	}
}

// remove removes files, and the folders below dir that this leaves empty.
func remove(paths []string, dir string) error {
	for _, path := range paths {
		if err := os.Remove(path); err != nil {
			return err
		}
		for above := filepath.Dir(path); root(dir).holds(above) && above != filepath.Clean(dir); above = filepath.Dir(above) {
			_ = os.Remove(above) // it fails unless the folder is empty
		}
	}
	return nil
}

// formatOf returns the format to keep d in. Starting over in another would
// leave the translations behind.
func formatOf(d *localedir.Folder, wanted *fileformat.Format) (*fileformat.Format, error) {
	if wanted == nil {
		return d.Format(), nil
	}
	if t := d.Template(nil); t != nil && t.IsExtracted() && d.Template(wanted) == nil {
		return nil, errfmt.Errorf("%s is kept in the format %s; change that with gotext-extract convert", d.Dir, t.Format.Name)
	}
	return wanted, nil
}
