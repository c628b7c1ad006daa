// Package shipped stores the translations of package locales so that they take
// little space, and a process that prints one error reads little of them.
//
// The template is stored once, and its msgids as they are, so the matcher can
// search the English without unpacking anything. The other lines of an entry are
// its frame, which many entries share. So
//
//	#, go-format
//	msgid "unknown flag: --%s"
//	msgstr "unbekannte Option: --%s"
//
// is, in messages.pot.packed, a letter for the frame "#, go-format" and then
// "unknown flag: --%s". A language keeps only its header and its msgstr lines, in
// the template's order, compressed. They are inflated only as far as the last
// message that was asked for, and the commonest come first.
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

// The stored template is its header and frames, framesEnd, and its entries.
const (
	partEnd    = "\x00" // ends a header, a frame, and what a file has of an entry
	framesEnd  = "\x01"
	idMark     = "\x02" // stands in a frame for the quoted msgid
	firstFrame = 'A'    // the letter of the first frame
)

// frames are the header of the template, and then its frames.
var frames = sync.OnceValue(func() []string {
	all, _, _ := strings.Cut(template, framesEnd)
	return strings.Split(all, partEnd)
})

// sources are the entries of the template. The Offset of each is the place of
// its frame, and the Line its number, since nobody sees the lines of a packed file.
var sources = sync.OnceValue(func() []catfile.Stub {
	_, rest, _ := strings.Cut(template, framesEnd)
	stubs := make([]catfile.Stub, strings.Count(rest, partEnd))
	for i := range stubs {
		end := strings.IndexByte(rest, partEnd[0])
		stubs[i] = catfile.Stub{ID: rest[1:end], Offset: 1 + int32(rest[0]-firstFrame), Line: int32(i)}
		rest = rest[end+1:]
	}
	return stubs
})

// sourceOf returns an entry of the template, without its msgstr.
func sourceOf(stub catfile.Stub) string {
	before, after, _ := strings.Cut(frames()[stub.Offset], idMark)
	return before + strconv.Quote(stub.ID) + after // Go's escapes include PO's
}

func isPlural(source string) bool { return strings.Contains(source, "\nmsgid_plural ") }
