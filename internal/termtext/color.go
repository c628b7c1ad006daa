package termtext

import (
	"io"
	"os"
)

// Untranslated returns the writer behind those that translate what they are
// given, as the result of a printer's Writer method does.
func Untranslated(w io.Writer) io.Writer {
	for {
		translating, ok := w.(interface{ Untranslated() io.Writer })
		if !ok {
			return w
		}
		w = translating.Untranslated()
	}
}

// TakesColor reports whether w is a terminal whose user has not asked for plain text.
func TakesColor(w io.Writer) bool {
	file, ok := w.(*os.File)
	if !ok || os.Getenv("NO_COLOR") != "" || os.Getenv("TERM") == "dumb" {
		return false
	}
	// Fd would put the file in blocking mode.
	conn, err := file.SyscallConn()
	if err != nil {
		return false
	}
	takes := false
	return conn.Control(func(fd uintptr) { takes = takesEscapeCodes(fd) }) == nil && takes
}
