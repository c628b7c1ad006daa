package locale

import (
	"encoding/binary"
	"syscall"
	"unicode/utf16"
)

// displayLanguages returns the user's display languages, or else the machine's.
// It uses package syscall because x/sys/windows links package net.
func displayLanguages() []string {
	const (
		desktop = `Control Panel\Desktop`
		control = `SYSTEM\CurrentControlSet\Control\`
	)
	for _, place := range []struct {
		root       syscall.Handle
		key, value string
	}{
		{syscall.HKEY_CURRENT_USER, desktop, "PreferredUILanguages"},
		{syscall.HKEY_CURRENT_USER, desktop + `\MuiCached`, "MachinePreferredUILanguages"},
		{syscall.HKEY_LOCAL_MACHINE, control + `MUI\Settings`, "PreferredUILanguages"},
		{syscall.HKEY_USERS, `.DEFAULT\` + desktop + `\MuiCached`, "MachinePreferredUILanguages"},
	} {
		if names := splitNames(registryText(place.root, place.key, place.value)); len(names) > 0 {
			return names
		}
	}
	return nil
}

// registryText returns a string or multi-string value, or "" if there is none.
func registryText(root syscall.Handle, key, value string) string {
	// These fail only on a NUL, which the names do not have.
	keyName, _ := syscall.UTF16PtrFromString(key)
	valueName, _ := syscall.UTF16PtrFromString(value)
	var handle syscall.Handle
	if syscall.RegOpenKeyEx(root, keyName, 0, syscall.KEY_QUERY_VALUE, &handle) != nil {
		return ""
	}
	defer syscall.RegCloseKey(handle)

	data := make([]byte, 4096)
	kind, size := uint32(0), uint32(len(data))
	err := syscall.RegQueryValueEx(handle, valueName, nil, &kind, &data[0], &size)
	if err != nil || kind != syscall.REG_MULTI_SZ && kind != syscall.REG_SZ {
		return ""
	}
	units := make([]uint16, size/2)
	for i := range units {
		units[i] = binary.LittleEndian.Uint16(data[2*i:])
	}
	return string(utf16.Decode(units))
}
