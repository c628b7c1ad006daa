//go:build !plan9

// Package errno stands in for syscall.Errno, which Plan 9 does not have.
package errno

import "syscall"

// Number returns the number of err, if it is an error of the system.
func Number(err error) (number uintptr, ok bool) {
	errno, ok := err.(syscall.Errno)
	return uintptr(errno), ok
}

// All returns the system's errors, as far as Linux numbers them.
func All() (all []error) {
	const last = 133
	for errno := syscall.Errno(1); errno <= last; errno++ {
		all = append(all, errno)
	}
	return all
}
