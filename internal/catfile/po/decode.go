// Package po reads and writes gettext's PO files.
//
// # Reading
//
// A scanner (scan.go) cuts the text into keywords, strings and comment lines. A
// parser (parse.go) makes a [catfile.Message] of each entry:
//
//	# checked by Ana                         Comments
//	#. Shown at startup.                     Notes
//	#. %[1]v: err (error), a wrapped error   Args
//	#: cmd/app/main.go:31                    Positions
//	#, fuzzy, go-format                      Fuzzy; other flags are Flags
//	#| msgid "cant start: %v"                Previous
//	msgid "cannot start: %v"                 ID
//	msgstr "kein Start möglich: %v"          Forms
//
// The "#." lines are the extractor's (extracted.go), the rest of the comments
// gettext's (comment.go). The entry with the empty msgid is the header, which has
// the language and the plural rule; package header reads it. After a fault the
// parser goes on with the next entry (malformed.go), so one typo costs one message.
// A program that only prints uses [DecodeLive], which does less (live.go).
//
// # Writing
//
// Each message remembers its bytes and what they meant (native.go). [Encode] copies
// the bytes of all that has not changed since. If a caller clears Fuzzy above, it
// writes the "#," line anew (render.go), and the other lines as they were. An
// entry that is written anew is first made fit for msgfmt -c (conform.go).
package po

import (
	"errors"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/charset"
)

// Decode is a catfile.Decoder that keeps everything in the file. It reads
// Unicode and Latin-1; package anycharset reads the other charsets.
func Decode(path string, lang language.Tag, data []byte) (*catfile.File, []*catfile.Problem) {
	return DecodeWith(charset.Refuse, path, lang, data)
}

// DecodeWith is like Decode, and asks find for the charsets that Decode refuses.
func DecodeWith(find charset.Finder, path string, lang language.Tag, data []byte) (*catfile.File, []*catfile.Problem) {
	p := parser{file: &catfile.File{Path: path, Language: lang}, find: find, keepRest: (*parser).readRest}
	return p.decode(string(data))
}

func (p *parser) decode(data string) (*catfile.File, []*catfile.Problem) {
	text, err := p.toUTF8(data)
	if err != nil {
		p.report(0, err)
		return nil, p.problems
	}
	p.parse(text)
	if len(p.problems) > 0 && len(p.file.Messages) == 0 && p.headerLine == 0 && p.dropped == 0 {
		return nil, p.problems
	}
	if err := p.source.Apply(p.file); err != nil {
		p.report(p.pluralFormsLine(), err)
	}
	if p.keepRest != nil {
		p.file.Native = p.source
	}
	return p.file, p.problems
}

// toUTF8 returns the file's text, with lines that end in LF or CRLF.
func (p *parser) toUTF8(data string) (string, error) {
	if err := catfile.CheckSize(int64(len(data))); err != nil {
		return "", err
	}
	text, isUnicode := charset.Unicode(data)
	if strings.Contains(text[:min(len(text), 64)], "\x00") {
		return "", errors.New("the file is not text; save it as a PO file in UTF-8")
	}
	if returns := strings.Count(text, "\r"); returns > 0 && returns > 2*strings.Count(text, "\n") {
		text = strings.ReplaceAll(text, "\r", "\n")
	}
	declared := declaredCharset(text)
	p.damaged = !utf8.ValidString(text)
	if !isUnicode && (p.damaged || declared != "UTF-8") {
		convert, err := charset.Detect(text, declared, p.file.Language, p.find)
		if err != nil {
			return "", err
		}
		text = convert(text)
		p.damaged = !utf8.ValidString(text)
	}
	return text, nil
}

// declaredCharset searches the first entry without parsing it, since in some
// charsets a backslash may be half of a character.
func declaredCharset(text string) (declared string) {
	entries := 0
	for line := range strings.Lines(text) {
		line = strings.TrimSpace(line)
		if strings.HasPrefix(line, "msgid") {
			entries++
			if entries > 1 || strings.Trim(line[len("msgid"):], "\" \t") != "" {
				break
			}
		}
		if name := charset.Declared(line); name != "" && line[0] != '#' && (declared == "" || strings.Contains(line, "Content-Type")) {
			declared = name
		}
	}
	return declared
}

// pluralFormsLine returns the line of the Plural-Forms field, or else of the header.
func (p *parser) pluralFormsLine() int {
	if p.source.head == nil {
		return 0
	}
	before, _, found := strings.Cut(p.source.head.body, "Plural-Forms")
	if !found {
		return p.headerLine
	}
	return p.headerLine + strings.Count(before, "\n")
}
