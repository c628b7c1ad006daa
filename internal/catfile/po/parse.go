package po

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/charset"
	"github.com/errlingo/errlingo/internal/catfile/po/header"
)

// A parser reads the entries of one file.
type parser struct {
	scanner
	find charset.Finder
	// keepRest keeps what printing does not need. As a function and no flag, it
	// is not linked into programs that only print.
	keepRest func(*parser, *catfile.Message, *entry)
	// setAside, if not nil, is offered each sound entry that is neither plural nor
	// obsolete. One that it takes is left for parseEntryAt.
	setAside func(p *parser, id string, offset, line int) bool
	damaged  bool // some of the text is not UTF-8

	file       *catfile.File
	source     *source
	problems   []*catfile.Problem
	headerLine int
	dropped    int // sound entries that were not kept
	kept       int // the text before this belongs to an entry

	lastCloser   int // where the last merge conflict ends
	soughtCloser bool

	// The entry being read.
	commentLines []string
	texts        []string
	hasContext   bool

	messages slab[catfile.Message]
	forms    slab[catfile.Form]
	args     slab[catfile.Arg]
}

func (p *parser) report(line int, err error) {
	p.problems = append(p.problems, &catfile.Problem{Path: p.file.Path, Line: line, Err: err})
}

func (p *parser) parse(text string) {
	p.scanner = scanner{text: text, line: 1}
	p.source = &source{crlf: strings.HasSuffix(firstLine(text), "\r")}
	for p.skip(); p.pos < len(text); {
		start, startLine := max(p.lineStart, p.kept), p.line
		if err := p.entry(start); err != nil {
			p.report(p.lastLine, err)
			p.passOver(start, startLine)
		}
	}
	p.source.tail = text[p.kept:]
}

// parseEntryAt reads for printing the one entry whose comments, if it has any,
// start at the given offset and line of text, which is UTF-8. The source has the
// file's header. The message is nil for a header or an obsolete entry.
func parseEntryAt(text string, src *source, offset, line int) (*catfile.Message, *catfile.Problem) {
	p := parser{
		scanner: scanner{text: text, pos: offset, lineStart: offset, line: line},
		find:    charset.Refuse,
		file:    &catfile.File{},
		source:  &source{Header: src.Header},
		kept:    offset,
	}
	p.skip()
	if err := p.entry(offset); err != nil {
		return nil, &catfile.Problem{Line: p.lastLine, Err: err}
	}
	if len(p.file.Messages) == 0 {
		return nil, nil
	}
	return p.file.Messages[0], nil
}

// entry reads an entry whose comments begin at start.
func (p *parser) entry(start int) error {
	first, startLine := p.pos, p.line
	p.commentLines, p.texts, p.highEscape = p.commentLines[:0], p.texts[:0], false
	for p.at('#') {
		p.commentLines = append(p.commentLines, p.comment())
	}
	if p.pos == len(p.text) {
		return nil
	}
	if p.take("domain") { // a file is one domain to us, whatever it says
		_, err := p.value(false)
		return err
	}
	bodyStart := max(p.lineStart, start)
	m := catfile.Message{Line: p.line, Obsolete: p.obsolete}
	if err := p.original(&m); err != nil {
		return err
	}
	if err := p.translation(&m); err != nil {
		return err
	}
	if !p.atEntryEnd() {
		return p.unexpected()
	}
	isHeader := m.ID == "" && !p.hasContext && !m.Slots && !m.Obsolete
	switch {
	case isHeader && p.headerLine != 0:
		p.lastLine = m.Line
		return fmt.Errorf("the file already has a header, at line %d; remove one of the two", p.headerLine)
	case !isHeader && p.damaged && !utf8.ValidString(p.text[bodyStart:p.lastEnd]):
		p.lastLine = m.Line
		return errors.New("the entry has bytes that are not valid in the file's charset; type its text again and save the file as UTF-8")
	}
	if p.setAside != nil && !isHeader && !m.Slots && !m.Obsolete {
		taken := p.setAside(p, m.ID, first, startLine)
		if taken {
			p.kept = p.endOfEntry()
			p.dropped++
			return nil
		}
	}
	p.keep(&m, isHeader, start, bodyStart)
	return nil
}

// original reads msgctxt, msgid and msgid_plural.
func (p *parser) original(m *catfile.Message) (err error) {
	p.hasContext = p.take("msgctxt")
	if p.hasContext {
		if m.Context, err = p.value(m.Obsolete); err != nil {
			return err
		}
	}
	if !p.take("msgid") {
		return p.unexpected()
	}
	if m.ID, err = p.value(m.Obsolete); err != nil {
		return err
	}
	m.Slots = p.take("msgid_plural")
	if m.Slots {
		m.Plural, err = p.value(m.Obsolete)
	}
	return err
}

// translation reads msgstr, or each msgstr[i], into texts.
func (p *parser) translation(m *catfile.Message) error {
	for p.take("msgstr") {
		if err := p.slotIndex(m.Slots); err != nil {
			return err
		}
		text, err := p.value(m.Obsolete)
		if err != nil {
			return err
		}
		p.texts = append(p.texts, text)
	}
	switch {
	case len(p.texts) > 0:
		return nil
	case p.atEntryStart():
		return errors.New(`the entry has no msgstr; add msgstr "" after this line`)
	}
	return p.unexpected()
}

func (p *parser) slotIndex(isPlural bool) error {
	if err := catfile.OddSpace(p.rest()); err != nil {
		return err
	}
	want := len(p.texts)
	switch {
	case !isPlural && p.at('['):
		return errors.New("plural forms need a msgid_plural; add one after msgid, with the same text")
	case !isPlural && want > 0:
		return errors.New("the entry has a second msgstr; remove one of the two")
	case !isPlural:
		return nil
	}
	index, _, closed := strings.Cut(firstLine(p.rest()[:min(16, len(p.rest()))]), "]")
	if !closed || !p.at('[') || strings.TrimSpace(index[1:]) != strconv.Itoa(want) {
		return fmt.Errorf("msgstr[%d] is expected here; number the plural forms in order, from 0", want)
	}
	p.advance(len(index) + 1)
	return nil
}

func (p *parser) atEntryStart() bool { return p.pos == len(p.text) || startsEntry(p.rest()) }

func startsEntry(text string) bool {
	word := keyword(text)
	return word == "msgid" || word == "msgctxt" || word == "domain" || strings.HasPrefix(text, "#")
}

// keep adds a sound entry to the file.
func (p *parser) keep(m *catfile.Message, isHeader bool, start, bodyStart int) {
	before, end := p.text[p.kept:start], p.endOfEntry()
	p.kept = end
	p.readFlags(m)
	if p.keepRest == nil && !isHeader && m.Obsolete {
		p.dropped++
		return
	}
	var e *entry
	if p.keepRest != nil || isHeader {
		e = &entry{source: p.source, before: before, comments: p.text[start:bodyStart], body: p.text[bodyStart:end], hasContext: p.hasContext}
		if strings.TrimSpace(before) != "" {
			p.source.strays = append(p.source.strays, e)
		}
	}
	if isHeader {
		p.source.Header, p.source.head, p.headerLine = header.Header(p.texts[0]), e, m.Line
		return
	}
	if e != nil && m.Obsolete && !strings.HasPrefix(strings.TrimSpace(e.body), "#~") {
		e.body = "" // it shares a line, and its #~, with the entry before
	}
	if p.highEscape && isASCII(p.text[bodyStart:end]) && p.convertEscapes(m) && e != nil {
		e.body = "" // its escapes would mean something else in UTF-8
	}
	m.Forms = p.forms.take(len(p.texts))
	for i, text := range p.texts {
		m.Forms[i].Text = text
	}
	p.readExtracted(m)
	stored := &p.messages.take(1)[0]
	*stored = *m
	if e != nil {
		p.keepRest(p, stored, e)
	}
	p.file.Messages = append(p.file.Messages, stored)
}

func (p *parser) readRest(m *catfile.Message, e *entry) {
	p.readComments(m, e)
	e.was, m.Native = snapshot(m), e
}

// endOfEntry returns the end of the line of the last string, unless another entry shares that line.
func (p *parser) endOfEntry() int {
	if p.line == p.lastLine && p.at('#') {
		p.comment()
	}
	if i := strings.IndexByte(p.text[p.lastEnd:p.pos], '\n'); i >= 0 {
		return p.lastEnd + i + 1
	}
	return p.pos
}

func isASCII(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf })
}

// convertEscapes reads an entry that spells the declared charset in escapes, as
// msgcat --escape does, and reports whether that changed it.
func (p *parser) convertEscapes(m *catfile.Message) (changed bool) {
	declared := p.source.Charset()
	if declared == "UTF-8" {
		return false
	}
	fix := func(text *string) {
		if convert, err := charset.Detect(*text, declared, p.file.Language, p.find); err == nil {
			converted := convert(*text)
			*text, changed = converted, changed || converted != *text
		}
	}
	fix(&m.Context)
	fix(&m.ID)
	fix(&m.Plural)
	for i := range p.texts {
		fix(&p.texts[i])
	}
	return changed
}
