package update

import (
	"context"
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
	settings settings
	warnings []*catfile.Problem
	// moduleDirs holds the folders of the imported modules, by their paths.
	moduleDirs map[string]string
}

// read extracts the packages that patterns name in the working directory, or
// with no patterns those that s remembers.
func (r root) read(ctx context.Context, s settings, patterns []string, progress func(done, total int)) (*source, error) {
	c := s.config()
	c.Dir, c.Root, c.Patterns, c.IsShipped, c.Progress = ".", string(r), patterns, isShipped, progress
	named := r.union(r.relative(patterns))
	all := r.union(s.packages(), named)
	if patterns == nil {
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
	return &source{Run: run, settings: s, warnings: result.Warnings, moduleDirs: result.ModuleDirs()}, nil
}

// template returns old with the messages and the settings of s.
func (s *source) template(format *fileformat.Format, old *catfile.File) *catfile.File {
	format.Align(old, &catfile.File{Messages: s.Messages})
	template := s.Template(old)
	template.Settings = s.settings
	return template
}

// shipped is the template of the messages that errlingo translates itself.
var shipped = sync.OnceValue(func() *catfile.File {
	template, _ := po.Decode("messages.pot", language.Und, shippedtemplate.Data()) // tested there
	return template
})

var shippedKeys = sync.OnceValue(func() map[catfile.Key]bool {
	keys := map[catfile.Key]bool{}
	for _, m := range shipped().Messages {
		keys[m.Key] = true
	}
	return keys
})

func isShipped(id string) bool { return shippedKeys()[catfile.Key{ID: id}] }
