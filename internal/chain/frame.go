package chain

import (
	"runtime"

	"golang.org/x/xerrors"
)

// A Frame is a return address as runtime.Callers gives it, or zero.
type Frame [1]uintptr

// The formats in which both we and xerrors print a frame.
const (
	functionFormat = "%s\n    "
	placeFormat    = "%s:%d\n"
)

// Format prints f as detail.
func (f Frame) Format(p xerrors.Printer) {
	if !p.Detail() || f[0] == 0 {
		return
	}
	if r, _ := runtime.CallersFrames([]uintptr{f[0]}).Next(); r.File != "" {
		p.Printf(functionFormat, r.Function)
		p.Printf(placeFormat, r.File, r.Line)
	}
}

// Frames returns the frames that err itself has, not those of its causes.
func Frames(err error) []runtime.Frame {
	var c frameCollector
	if e := AsDeferred(err); e != nil {
		e.Frame.Format(&c)
		return c.frames
	}
	switch e := err.(type) {
	case *List:
		e.Frame.Format(&c)
	case *Noted:
		for _, note := range e.Notes {
			if note.Kind == FrameNote {
				c.frames = append(c.frames, runtime.Frame{Function: note.Key, File: note.File, Line: note.Line})
			}
		}
	case *Opaque:
	case xerrors.Formatter:
		Guard(func() { e.FormatError(&c) })
	}
	return c.frames
}

// frameCollector is a printer that keeps only the frames that it is given.
type frameCollector struct {
	frames   []runtime.Frame
	function string
}

func (c *frameCollector) Detail() bool { return true }
func (c *frameCollector) Print(...any) {}
func (c *frameCollector) Printf(format string, args ...any) {
	switch {
	case format == functionFormat && len(args) == 1:
		c.function, _ = args[0].(string)
	case format == placeFormat && len(args) == 2 && c.function != "":
		file, _ := args[0].(string)
		line, _ := args[1].(int)
		c.frames, c.function = append(c.frames, runtime.Frame{Function: c.function, File: file, Line: line}), ""
	}
}
