package extract

import (
	"iter"

	"github.com/errlingo/errlingo/internal/tool/load"
)

// views returns the views of pkg to scan. See load.Program.Views.
func (s *scope) views(pkg *load.Package, files []*load.File, wanted func(*load.File) bool) iter.Seq[*load.View] {
	return s.program.Views(pkg, files, wanted)
}

// next adds the packages to scan after a batch of units, and returns them.
func (s *scope) next(units []*unit) []*load.Package {
	return s.addHelpers(units)
}
