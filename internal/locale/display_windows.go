package locale

import (
	"syscall"
	"unicode/utf16"
	"unsafe"
)

// displayLanguages returns the user's display languages, best first. It uses
// package syscall because x/sys/windows links package net.
func displayLanguages() []string {
	const byName = 8 // MUI_LANGUAGE_NAME: "de-DE" and not "0407"
	// Package syscall loads kernel32.dll only from the system's folder.
	get := syscall.NewLazyDLL("kernel32.dll").NewProc("GetUserPreferredUILanguages")
	if get.Find() != nil {
		return nil
	}
	var count uint32
	names := make([]uint16, 1024)
	size := uint32(len(names))
	ok, _, _ := get.Call(byName, uintptr(unsafe.Pointer(&count)), uintptr(unsafe.Pointer(&names[0])), uintptr(unsafe.Pointer(&size)))
	if ok == 0 {
		return nil
	}
	return splitNames(string(utf16.Decode(names[:size])))
}
