package chain

import (
	"runtime"
	"strconv"

	"golang.org/x/xerrors"
)

// A Frame is a return address as runtime.Callers gives it, or zero.
type Frame [1]uintptr

// Resolve returns the function, file and line of f.
func (f Frame) Resolve() runtime.Frame {
	frame, _ := runtime.CallersFrames(f[:]).Next()
	return frame
}

// Format prints f as detail.
func (f Frame) Format(p xerrors.Printer) {
	if !p.Detail() || f[0] == 0 {
		return
	}
	if r := f.Resolve(); r.File != "" {
		p.Print(r.Function + "\n    " + r.File + ":" + strconv.Itoa(r.Line) + "\n")
	}
}
