package mo

import (
	"encoding/binary"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/po"
	"github.com/errlingo/errlingo/internal/catfile/po/header"
)

// Encode returns the live messages of f as a little-endian MO file in UTF-8.
// Each message must have Slots or at most one form. Of messages with the same
// key it keeps the first, and it leaves out those that the format cannot hold:
// the empty message, and any with a NUL or, in its key, an EOT.
func Encode(f *catfile.File) []byte {
	h, slots := header.For(f)
	pairs := []pair{{translation: string(h)}}
	seen := map[catfile.Key]bool{{}: true}
	for _, m := range f.Messages {
		if m.IsLive() && !seen[m.Key] && fits(m) {
			seen[m.Key] = true
			pairs = append(pairs, pairOf(po.Shape(m, slots)))
		}
	}
	// With no hash table, gettext searches the originals by bisection.
	slices.SortFunc(pairs, func(a, b pair) int { return strings.Compare(a.original, b.original) })
	return appendTrailer(layOut(pairs), pairs)
}

func fits(m *catfile.Message) bool {
	return !strings.ContainsAny(m.Context+m.ID+m.Plural, formEnd+contextEnd) &&
		!slices.ContainsFunc(m.Forms, func(f catfile.Form) bool { return strings.Contains(f.Text, formEnd) })
}

func pairOf(m *catfile.Message) pair {
	original := m.ID
	if m.Context != "" {
		original = m.Context + contextEnd + original
	}
	if m.Slots {
		original += formEnd + m.Plural
	}
	texts := make([]string, len(m.Forms))
	for i, form := range m.Forms {
		texts[i] = form.Text
	}
	return pair{original, strings.Join(texts, formEnd), recordOf(m)}
}

func layOut(pairs []pair) []byte {
	var tables, texts []byte
	put := func(numbers ...int) {
		for _, n := range numbers {
			tables = binary.LittleEndian.AppendUint32(tables, uint32(n))
		}
	}
	tableSize := len(pairs) * rowSize
	textStart := prefixSize + 2*tableSize
	add := func(text string) {
		put(len(text), textStart+len(texts))
		texts = append(append(texts, text...), 0)
	}
	tables = binary.LittleEndian.AppendUint32(tables, magic)
	put(0, len(pairs), prefixSize, prefixSize+tableSize, 0, textStart)
	for _, p := range pairs {
		add(p.original)
	}
	for _, p := range pairs {
		add(p.translation)
	}
	return append(tables, texts...)
}
