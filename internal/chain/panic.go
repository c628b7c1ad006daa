package chain

import (
	"fmt"
	"runtime"
	"strings"
)

// Panic returns the error for a recovered value, with the stack as notes.
// Call it from the deferred function, while the stack is still there.
func Panic(value any) error {
	cause, ok := value.(error)
	if !ok {
		cause = &Remote{Text: fmt.Sprint(value)}
	}
	err := &Noted{Err: Wrap{&Deferred{Message: Message{Text: "panic: %v", Args: []any{cause}, Context: OwnWords}}}}

	var pcs [64]uintptr
	frames := runtime.CallersFrames(pcs[:runtime.Callers(3, pcs[:])])
	for more := true; more; {
		var f runtime.Frame
		f, more = frames.Next()
		if !strings.HasPrefix(f.Function, "runtime.") {
			err.Notes = append(err.Notes, Note{Kind: FrameNote, Crashed: true, Key: f.Function, File: f.File, Line: f.Line})
		}
	}
	return err
}
