// Package mo reads and writes gettext's compiled MO files.
//
// A file is two tables, of originals and of translations, whose rows point to
// strings. One that [Encode] wrote also has a trailer, described in trailer.go.
package mo

import (
	"encoding/binary"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/charset"
	"github.com/errlingo/errlingo/internal/catfile/po/header"
	"github.com/errlingo/errlingo/internal/plural"
)

// A file starts with seven numbers of four bytes: the magic number, the
// revision, the number of messages, the offsets of the tables of originals and
// of translations, and the size and offset of a hash table.
const (
	magic      = 0x950412de
	prefixSize = 7 * 4
	rowSize    = 2 * 4 // a string's length and offset

	contextEnd = "\x04"
	formEnd    = "\x00"
)

// A pair is a message as the file has it.
type pair struct {
	original, translation string
	record                string // from the trailer
}

// Decode is a catfile.Decoder for either byte order. It reads UTF-8 and Latin-1;
// package anycharset reads the other charsets.
func Decode(path string, lang language.Tag, data []byte) (*catfile.File, []*catfile.Problem) {
	return DecodeWith(charset.Refuse, path, lang, data)
}

// DecodeWith is like Decode, and asks find for the charsets that Decode refuses.
func DecodeWith(find charset.Finder, path string, lang language.Tag, data []byte) (*catfile.File, []*catfile.Problem) {
	var problems []*catfile.Problem
	report := func(err error) {
		if err != nil {
			problems = append(problems, &catfile.Problem{Path: path, Err: err})
		}
	}
	pairs, err := readPairs(data, report)
	if err == nil {
		err = toUTF8(pairs, lang, find)
	}
	if err != nil {
		report(err)
		return nil, problems
	}
	h := headerOf(pairs)
	f := &catfile.File{Path: path, Language: lang, Native: h}
	messages := make([]catfile.Message, len(pairs))
	for i, p := range pairs {
		if p.original == "" {
			continue
		}
		messages[i], err = p.message()
		if err == nil {
			f.Messages = append(f.Messages, &messages[i])
		}
		report(err)
	}
	report(h.Apply(f))
	return f, problems
}

func byteOrder(data []byte) (binary.ByteOrder, error) {
	for _, order := range []binary.ByteOrder{binary.LittleEndian, binary.BigEndian} {
		if len(data) >= prefixSize && order.Uint32(data) == magic {
			if major := order.Uint32(data[4:]) >> 16; major > 1 {
				return nil, fmt.Errorf("revision %d of the MO format is unknown; use the PO file instead", major)
			}
			return order, catfile.CheckSize(int64(len(data)))
		}
	}
	return nil, errors.New("this is not an MO file; compile it from its PO file with msgfmt")
}

// readPairs returns the messages that lie within the file, and reports if any do not.
func readPairs(data []byte, report func(error)) ([]pair, error) {
	order, err := byteOrder(data)
	if err != nil {
		return nil, err
	}
	number := func(at uint64) uint64 { return uint64(order.Uint32(data[at:])) }
	size, count, originals, translations := uint64(len(data)), number(8), number(12), number(16)
	if max(originals, translations, count*rowSize)+count*rowSize > size {
		return nil, errors.New("the tables of the MO file reach past its end; compile it again with msgfmt")
	}
	text, total := string(data), uint64(0)
	stringAt := func(row uint64) (string, bool) {
		length, offset := number(row), number(row+4)
		if offset+length > size {
			return "", false
		}
		total += length
		return text[offset : offset+length], true
	}
	pairs, records := make([]pair, 0, count), recordsOf(text, int(count))
	for i := range count {
		original, ok1 := stringAt(originals + i*rowSize)
		translation, ok2 := stringAt(translations + i*rowSize)
		if !ok1 || !ok2 {
			continue
		}
		p := pair{original: original, translation: translation}
		if records != nil {
			p.record = records[i]
		}
		pairs = append(pairs, p)
	}
	// A compiler may store equal strings once, but that saves nothing like this much.
	if total > min(4*size, catfile.MaxFileSize) {
		return nil, errors.New("the strings of the MO file overlap too much; compile it again with msgfmt")
	}
	if lost := int(count) - len(pairs); lost > 0 {
		report(fmt.Errorf("the MO file ends before %d of its messages; compile it again with msgfmt", lost))
	}
	return pairs, nil
}

func headerOf(pairs []pair) header.Header {
	for _, p := range pairs {
		if p.original == "" {
			return header.Header(p.translation)
		}
	}
	return ""
}

func toUTF8(pairs []pair, lang language.Tag, find charset.Finder) error {
	var all strings.Builder
	for _, p := range pairs {
		for _, text := range [...]string{p.original, "\n", p.translation, "\n"} {
			all.WriteString(text)
		}
	}
	convert, err := charset.Detect(all.String(), headerOf(pairs).Charset(), lang, find)
	if err != nil {
		return err
	}
	for i, p := range pairs {
		pairs[i].original, pairs[i].translation = convert(p.original), convert(p.translation)
	}
	return nil
}

func (p pair) message() (m catfile.Message, err error) {
	m.ID, m.Plural, m.Slots = strings.Cut(p.original, formEnd)
	if context, id, ok := strings.Cut(m.ID, contextEnd); ok {
		m.Context, m.ID = context, id
	}
	forms := strings.Count(p.translation, formEnd) + 1
	switch {
	case !utf8.ValidString(p.original) || !utf8.ValidString(p.translation):
		return m, fmt.Errorf("the message %.40q has bytes that are not valid in the file's charset; correct the PO file and compile it again", m.ID)
	case forms > plural.MaxSlots || forms > 1 && !m.Slots:
		return m, fmt.Errorf("the message %.40q has too many plural forms; correct the PO file and compile it again", m.ID)
	}
	m.Forms = make([]catfile.Form, 0, forms)
	for text := range strings.SplitSeq(p.translation, formEnd) {
		m.Forms = append(m.Forms, catfile.Form{Text: text})
	}
	readRecord(&m, p.record)
	return m, nil
}
