// Package shipped stores the translations of package locales so that they take
// little space, and a process that prints one error reads little of them.
//
// The template is stored once, as it is, so the matcher can search its English
// without unpacking anything. A language keeps only its header and its msgstr
// lines, in the template's order, compressed. They are inflated only as far as
// the last message that was asked for, and the commonest come first. So
//
//	msgid "permission denied"
//	msgstr "Zugriff verweigert"
//
// is the fifth source in messages.pot.packed, and the fifth translation in de.po.packed.
package shipped

import (
	"embed"
	"strconv"
	"strings"
	"sync"

	"github.com/errlingo/errlingo/internal/catfile"
)

// Template is the name of the file that all others are completed from.
const Template = "messages.pot"

const dir, suffix = "packed", ".packed"

var (
	//go:embed packed/messages.pot.packed
	template string
	//go:embed packed
	files embed.FS
)

// In a PO file, entries are parted by blank lines, and end in their translation.
const entryEnd, translationStart = "\n\n", "\nmsgstr"

// partEnd ends the header of a stored file, and what it has of each entry.
const partEnd = "\x00"

// sources are the entries of the template. The Line of each is its number,
// since nobody sees the lines of a packed file.
var sources = sync.OnceValue(func() []catfile.Stub {
	stubs := make([]catfile.Stub, 0, strings.Count(template, partEnd))
	for offset := len(sourceAt(0) + partEnd); offset < len(template); {
		source := sourceAt(offset)
		stubs = append(stubs, catfile.Stub{ID: idOf(source), Offset: int32(offset), Line: int32(len(stubs))})
		offset += len(source) + len(partEnd)
	}
	return stubs
})

// sourceAt returns an entry of the template, which has no msgstr.
func sourceAt(offset int) string {
	source, _, _ := strings.Cut(template[offset:], partEnd)
	return source
}

func isPlural(source string) bool { return strings.Contains(source, "\nmsgid_plural ") }

// idOf returns the msgid of a source, which is its last line but for a plural.
func idOf(source string) string {
	lineStart := strings.LastIndexByte(source, '\n') + 1
	if quoted, ok := strings.CutPrefix(source[lineStart:], "msgid "); ok {
		return unquote(quoted)
	}
	return idOf(source[:lineStart-1])
}

func unquote(quoted string) string {
	if !strings.Contains(quoted, `\`) {
		return quoted[1 : len(quoted)-1]
	}
	text, _ := strconv.Unquote(quoted) // Go's escapes include PO's
	return text
}
