package po

import (
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/charset"
)

// DecodeLive is a faster Decode that keeps only what printing needs, and most
// of that as Stubs. It drops obsolete entries, comments, notes, positions and
// flags, so its result must not be written back.
func DecodeLive(path string, lang language.Tag, data string) (*catfile.File, []*catfile.Problem) {
	const typicalEntrySize = 128
	p := parser{file: &catfile.File{Path: path, Language: lang}, find: charset.Refuse, setAside: (*parser).makeStub}
	p.file.Stubs = make([]catfile.Stub, 0, min(len(data), catfile.MaxFileSize)/typicalEntrySize)
	file, problems := p.decode(data)
	if file != nil {
		text, source := p.text, p.source
		file.ReadStub = func(stub catfile.Stub) *catfile.Message {
			m, _ := parseEntryAt(text, source, int(stub.Offset), int(stub.Line)) // it was sound when the stub was made
			return m
		}
	}
	return file, problems
}

// DecodeEntry reads, as DecodeLive does, a text that is one sound entry in UTF-8.
func DecodeEntry(text string) *catfile.Message {
	m, _ := parseEntryAt(text, &source{}, 0, 1)
	return m
}

// makeStub notes the place of a simple entry, and reports whether it did.
func (p *parser) makeStub(id string, offset, line int) bool {
	if p.hasContext || p.highEscape {
		return false
	}
	p.file.Stubs = append(p.file.Stubs, catfile.Stub{ID: id, Offset: int32(offset), Line: int32(line)})
	return true
}
