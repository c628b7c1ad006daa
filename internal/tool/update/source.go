package update

import (
	"context"
	"maps"
	"slices"
	"sync"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/po"
	"github.com/errlingo/errlingo/internal/tool/extract"
	"github.com/errlingo/errlingo/internal/tool/fileformat"
	"github.com/errlingo/errlingo/internal/tool/library"
	"github.com/errlingo/errlingo/internal/tool/localedir"
	"github.com/errlingo/errlingo/internal/tool/merge"
	"github.com/errlingo/errlingo/internal/tool/shippedtemplate"
)

// A source is what an extraction found, ready to be merged.
type source struct {
	merge.Run
	settings  settings
	warnings  []*catfile.Problem
	root      root
	libraries *library.Set
	// division is zero unless the settings say to split. Then Messages are its Own.
	division    library.Division
	overridable []*catfile.Message // those of Foreign
}

// read extracts the packages that patterns name in the working directory, or
// with no patterns those that s remembers.
func (r root) read(ctx context.Context, s settings, patterns []string, progress func(done, total int)) (*source, error) {
	c := s.config()
	c.Dir, c.Root, c.Patterns, c.IsShipped, c.Progress = ".", string(r), patterns, isShipped, progress
	named := r.union(r.relative(patterns))
	all := r.union(s.packages(), named)
	// Which libraries a program needs shows only in the whole of it.
	if patterns == nil || s.isSplit() && !slices.Equal(named, all) {
		c.Dir, c.Patterns, named = string(r), all, all
	}
	result, err := extract.Run(ctx, c)
	if err != nil {
		return nil, err
	}
	if s = s.with(Choices{}); len(all) > 0 {
		s.set(localedir.PackagesSetting, all)
	}
	covers := func(position string) bool {
		isWhole := slices.Equal(named, all)
		if position == "" {
			return isWhole
		}
		// With auto, a package that this run leaves out may be the one that
		// calls the dependency.
		file, line := merge.SplitPosition(position)
		if isDependency := line == 0 && !r.has(file); isDependency && slices.Contains(c.Deps, extract.Auto) {
			return isWhole
		}
		return result.Covers(position)
	}
	for _, warning := range result.Warnings {
		warning.Path = r.fromHere(warning.Path)
	}
	run := merge.Run{Messages: library.Complete(result.Messages), Covers: covers, IsShipped: isShipped, Distances: result.Distances, Locations: s.locations()}
	src := &source{Run: run, settings: s, warnings: result.Warnings, root: r, libraries: library.New(result.ModuleDirs())}
	if s.isSplit() {
		var helpOf []string
		if c.Usage {
			helpOf = slices.Collect(maps.Keys(result.ModuleDirs()))
		}
		src.divide(helpOf)
	}
	return src, nil
}

// divide leaves s the program's own messages.
func (s *source) divide(helpOf []string) {
	d := library.Divide(s.Messages, helpOf)
	s.division, s.Messages = d, d.Own
	s.overridable = slices.Concat(d.Others, d.Ours, library.Template(d.Libraries...).Messages)
	s.Foreign = keysOf(s.overridable)
}

// dependencies returns the source of the folder for the dependencies' messages.
func (s *source) dependencies() *source {
	deps := *s
	deps.Messages, deps.warnings = s.division.Others, nil
	deps.Covers = func(string) bool { return true }
	deps.settings = settings{localedir.DependenciesSetting: "true"}
	return &deps
}

// foreign returns the messages that are not the program's, and that its files may override.
func (s *source) foreign() *catfile.File { return &catfile.File{Messages: s.overridable} }

// translatable returns those of them that a language can be expected to have.
func (s *source) translatable() *catfile.File {
	return &catfile.File{Messages: slices.Concat(s.division.Others, library.Template(s.division.Libraries...).Messages)}
}

// carried returns the messages that errlingo translates for this program, the commonest first.
func (s *source) carried() *catfile.File {
	ofLibraries := library.Template(s.division.Libraries...).Messages
	ofLibraries = slices.DeleteFunc(ofLibraries, func(m *catfile.Message) bool { return shippedKeys()[m.Key] })
	return &catfile.File{Messages: slices.Concat(shipped().Messages, ofLibraries)}
}

// template returns old with the messages and the settings of s.
func (s *source) template(format *fileformat.Format, old *catfile.File) *catfile.File {
	format.Align(old, &catfile.File{Messages: s.Messages})
	if s.settings.isSplit() {
		own := *old
		own.Messages = slices.DeleteFunc(slices.Clone(old.Messages), func(m *catfile.Message) bool { return m.Module != "" })
		old = &own
	}
	template := s.Template(old)
	template.Settings = s.settings
	return template
}

// shipped is the template of the messages that errlingo translates itself.
var shipped = sync.OnceValue(func() *catfile.File {
	template, _ := po.Decode("messages.pot", language.Und, shippedtemplate.Data()) // tested there
	return template
})

var shippedKeys = sync.OnceValue(func() map[catfile.Key]bool { return keysOf(shipped().Messages) })

func isShipped(id string) bool { return shippedKeys()[catfile.Key{ID: id}] }
