package known

const (
	ErrlingoPath = "github.com/errlingo/errlingo"
	ErrfmtPath   = ErrlingoPath + "/errfmt"
	XerrorsPath  = "golang.org/x/xerrors"
)
