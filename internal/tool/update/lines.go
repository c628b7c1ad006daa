package update

import (
	"context"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/localedir"
	"github.com/errlingo/errlingo/internal/tool/merge"
)

// TemplateWithLines returns the template of d, or nil. If that leaves out the
// lines, and the source can be read, its messages get the positions that they have now.
func TemplateWithLines(ctx context.Context, d *localedir.Folder) *catfile.File {
	file := d.Template(nil)
	if file == nil {
		return nil
	}
	template := file.Content()
	s := settings(template.Settings)
	root, err := rootOf(d.Dir)
	if err != nil || s.locations() == merge.Full || !root.hasSource(s) {
		return template
	}
	full, no := merge.Full, false
	src, err := root.read(ctx, s.with(Choices{Deps: []string{}, Locations: &full, Split: &no}), nil, nil)
	if err != nil {
		return template
	}
	positions := map[catfile.Key][]string{}
	for _, m := range src.Messages {
		positions[m.Key] = m.Positions
	}
	for _, m := range template.Messages {
		if found := positions[m.Key]; found != nil {
			m.Positions = found
		}
	}
	return template
}
