// Package header reads and updates the header that PO and MO files share: the
// translation of the empty message, which has a "Name: value" field a line.
package header

import (
	"strings"
)

const (
	contentType   = "Content-Type"
	languageField = "Language"
	pluralForms   = "Plural-Forms"
	settingPrefix = "X-Errlingo-"
)

// A Header is the text of a header. It is the Native of an MO file and part of
// that of a PO file, so that converting one to the other keeps it.
type Header string

// FileFormat implements catfile.Native.
func (Header) FileFormat() string { return "po" }

func (h Header) header() Header { return h }

func splitField(line string) (name, value string) {
	name, value, _ = strings.Cut(line, ":")
	return strings.TrimSpace(name), strings.TrimSpace(value)
}

// find returns where a field starts and ends, or the end of h twice. A line with
// no name continues the field above, as in a Plural-Forms broken after nplurals.
func (h Header) find(name string) (start, end int) {
	found := false
	for line := range strings.Lines(string(h)) {
		other, _ := splitField(line)
		switch {
		case !found && strings.EqualFold(other, name):
			found, start = true, end
		case found && (name != pluralForms || startsField(line)):
			return start, end
		}
		end += len(line)
	}
	if !found {
		return end, end
	}
	return start, end
}

func startsField(line string) bool {
	name, _, ok := strings.Cut(line, ":")
	isName := ok && len(name) > 1 && name[0] >= 'A' && !strings.ContainsAny(name, " =?%()")
	return isName || line[0] == '#' // msgcat puts such lines between the headers that it joins
}

func (h Header) get(name string) string {
	start, end := h.find(name)
	_, value := splitField(string(h[start:end]))
	return value
}

// with returns h with a field replaced or added.
func (h Header) with(name, value string) Header {
	start, end := h.find(name)
	before := h[:start]
	if before != "" && before[start-1] != '\n' {
		before += "\n"
	}
	return before + Header(name+": "+value+"\n") + h[end:]
}

func (h Header) without(name string) Header {
	start, end := h.find(name)
	return h[:start] + h[end:]
}
