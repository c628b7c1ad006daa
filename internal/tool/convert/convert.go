// Package convert writes locale files, or whole folders of them, in another file
// format. It finds the files and their new names; package adapt does the rest.
package convert

import (
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/atomicfile"
	"github.com/errlingo/errlingo/internal/tool/convert/adapt"
	"github.com/errlingo/errlingo/internal/tool/fileformat"
	"github.com/errlingo/errlingo/internal/tool/localedir"
)

// Options say what to convert.
type Options struct {
	From, To  string // each a file or a folder
	Format    *fileformat.Format
	Overwrite bool
}

// A Copy is a file that was written.
type Copy struct{ From, To string }

// FormatOf returns the format that a destination's name calls for, or nil if
// it is taken for a folder.
func FormatOf(name string) *fileformat.Format {
	if info, err := os.Stat(name); err == nil && info.IsDir() {
		return nil
	}
	return fileformat.OfExtension(name)
}

// Run converts the files, and also returns what the format could not hold. If
// any file has a fault, or is in the way, it writes none.
func Run(o Options) (copies []Copy, losses []*catfile.Problem, err error) {
	jobs, losses, err := plan(o)
	if err != nil {
		return nil, nil, err
	}
	var (
		changes []atomicfile.Change
		errs    []error
	)
	for _, j := range jobs {
		data, lost, err := j.encode(o.Format)
		change := atomicfile.Change{Path: j.to, New: data}
		if err == nil {
			change.Old, err = existing(change, o.Overwrite)
		}
		copies, losses = append(copies, Copy{j.from.Path, j.to}), append(losses, lost...)
		changes, errs = append(changes, change), append(errs, err)
	}
	if err := errors.Join(errs...); err != nil {
		return nil, nil, err
	}
	return copies, losses, atomicfile.Apply(changes)
}

type job struct {
	from *localedir.File
	to   string
}

func plan(o Options) (jobs []job, losses []*catfile.Problem, err error) {
	folders, err := localedir.OpenAll(o.From)
	if err != nil {
		return nil, nil, err
	}
	toFile := FormatOf(o.To) != nil
	for _, d := range folders {
		losses = append(losses, d.Skipped...)
		for _, f := range d.Files {
			name := o.Format.TemplatePath
			if !f.IsTemplate {
				name = o.Format.Path(f.Language())
			}
			if f.HoldsShipped() {
				name = o.Format.ShippedPath(name, f.Language())
			}
			switch {
			case toFile:
				jobs = append(jobs, job{f, o.To})
			case !f.IsTemplate && name == o.Format.TemplatePath && d.Template(nil) != nil:
				losses = append(losses, &catfile.Problem{Path: f.Path,
					Err: errfmt.Errorf("left out, since the English file of %s is the template", o.Format.Name)})
			case name != "":
				jobs = append(jobs, job{f, filepath.Join(o.To, path.Join(f.Home(), name))})
			}
		}
	}
	if len(jobs) == 0 {
		return nil, nil, errfmt.Errorf("there are no translations in %s", o.From)
	}
	jobs, err = bestOfEach(jobs, o.Format)
	return jobs, losses, err
}

// bestOfEach leaves one job for each destination. A PO file goes before the MO
// file made of it, messages.gotext.json before out.gotext.json, and any file
// before one that is in the new format already.
func bestOfEach(jobs []job, format *fileformat.Format) ([]job, error) {
	rank := func(j job) int {
		switch {
		case j.from.Format == format && j.from.IsOutput():
			return 3
		case j.from.Format == format:
			return 2
		case j.from.IsCompiled(), j.from.IsOutput():
			return 1
		}
		return 0
	}
	slices.SortStableFunc(jobs, func(a, b job) int { return cmp.Or(cmp.Compare(a.to, b.to), rank(a)-rank(b)) })
	var best []job
	for _, j := range jobs {
		if len(best) == 0 || best[len(best)-1].to != j.to {
			best = append(best, j)
			continue
		}
		switch first := best[len(best)-1]; {
		case rank(first) == rank(j):
			return nil, errfmt.Errorf("both %s and %s would become %s; convert them one by one", first.from.Path, j.from.Path, j.to)
		case j.from.IsOutput() && first.from.Format == j.from.Format:
			fillGaps(first.from.Content(), j.from.Content())
		}
	}
	return best, nil
}

// fillGaps gives f the translations that spare alone has.
func fillGaps(f, spare *catfile.File) {
	places := map[catfile.Key]int{}
	for i, m := range f.Messages {
		places[m.Key] = i
	}
	for _, m := range spare.Messages {
		switch i, ok := places[m.Key]; {
		case !m.IsLive():
		case !ok:
			places[m.Key], f.Messages = len(f.Messages), append(f.Messages, m)
		case !f.Messages[i].HasTranslation():
			f.Messages[i].Forms, f.Messages[i].Fault = m.Forms, m.Fault
		}
	}
}

func (j job) encode(format *fileformat.Format) ([]byte, []*catfile.Problem, error) {
	if err := localedir.Faults(j.from); err != nil {
		return nil, nil, err
	}
	converted, losses := adapt.To(format, j.from.Content())
	converted.Path = j.to
	data, err := format.Encode(converted)
	return data, losses, err
}

// existing returns the content that c may replace.
func existing(c atomicfile.Change, overwrite bool) (old []byte, err error) {
	c.Old, err = os.ReadFile(c.Path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, nil
	case err == nil && c.IsNeeded() && !overwrite:
		return nil, errfmt.Errorf("%s already exists; give -force to overwrite it", c.Path)
	}
	return c.Old, err
}
