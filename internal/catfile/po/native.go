package po

import (
	"slices"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/po/header"
)

// A source is the Native of a file: the bytes that belong to no message.
type source struct {
	header.Header
	head   *entry   // the header's entry, if there is one
	strays []*entry // those that have more than blank lines before them
	tail   string   // what follows the last entry
	crlf   bool
}

// An entry is the Native of a message: its bytes, and what they meant.
type entry struct {
	source   *source
	before   string // blank lines, and text that could not be read
	comments string
	body     string // from msgctxt or msgid to the last msgstr

	was             catfile.Message
	previousContext string
	hasContext      bool // also an empty one
	hasGoFormat     bool // the flag, which is not among a message's Flags
}

// FileFormat implements catfile.Native.
func (*entry) FileFormat() string { return "po" }

// snapshot returns a copy of m that edits of m do not reach.
func snapshot(m *catfile.Message) catfile.Message {
	c := *m
	c.Forms = slices.Clone(m.Forms)
	c.Args = slices.Clone(m.Args)
	c.Notes = slices.Clone(m.Notes)
	c.Positions = slices.Clone(m.Positions)
	c.Comments = slices.Clone(m.Comments)
	c.Flags = slices.Clone(m.Flags)
	return c
}

// A slab hands out small slices from few allocations.
type slab[T any] struct {
	free []T
	size int
}

func (s *slab[T]) take(n int) []T {
	if n > len(s.free) {
		s.size = min(2*s.size+1, 256)
		s.free = make([]T, max(n, s.size))
	}
	taken := s.free[:n:n]
	s.free = s.free[n:]
	return taken
}
