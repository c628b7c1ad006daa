//go:build unix

package main

import (
	"os"
	"syscall"
)

// become replaces this process by program, which then gets its signals.
func become(program string, args []string) error {
	return syscall.Exec(program, append([]string{program}, args...), os.Environ())
}
