package catfile

import (
	"fmt"
	"strconv"

	"golang.org/x/text/language"
)

// A Problem is a fault at a place in a file.
type Problem struct {
	Path string
	Line int   // 0 if the fault has no one line
	Err  error // what is wrong, and how to fix it
}

// Position returns "path:line", or the path alone if the line is unknown.
func (p *Problem) Position() string {
	if p.Line == 0 {
		return p.Path
	}
	return p.Path + ":" + strconv.Itoa(p.Line)
}

func (p *Problem) Error() string { return p.Position() + ": " + p.Err.Error() }
func (p *Problem) Unwrap() error { return p.Err }

// CheckSize refuses a file whose size is over MaxFileSize.
func CheckSize(size int64) error {
	if size > MaxFileSize {
		return fmt.Errorf("the file is larger than the limit of %d MiB; split it", MaxFileSize>>20)
	}
	return nil
}

// A Decoder reads a locale file whose name says that it is in the language
// lang, or language.Und if the name does not say. A malformed entry costs only
// itself and is among the problems. The file is nil if nothing could be read.
type Decoder func(path string, lang language.Tag, data []byte) (*File, []*Problem)
