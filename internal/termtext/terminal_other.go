//go:build !windows

package termtext

import "golang.org/x/term"

func takesEscapeCodes(fd uintptr) bool { return term.IsTerminal(int(fd)) }
