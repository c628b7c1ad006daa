// Package known holds all that the tool knows of other libraries: constructors of
// errors, loggers, flag parsers, and the guesses that go by a name alone. It is only
// tables, which packages flow, prints and wire ask, so it needs neither syntax nor go/ssa.
package known

const (
	ErrlingoPath = "github.com/errlingo/errlingo"
	ErrfmtPath   = ErrlingoPath + "/errfmt"
	XerrorsPath  = "golang.org/x/xerrors"
)
