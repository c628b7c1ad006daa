package termtext

import "syscall"

// takesEscapeCodes avoids x/term, which links package net on Windows.
func takesEscapeCodes(fd uintptr) bool {
	const virtualTerminalProcessing = 0x4
	var mode uint32
	return syscall.GetConsoleMode(syscall.Handle(fd), &mode) == nil && mode&virtualTerminalProcessing != 0
}
