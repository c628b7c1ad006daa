package po

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/errlingo/errlingo/internal/catfile"
)

// The lines that git puts around a conflict.
const (
	conflictOpener = "<<<<<<<"
	conflictCloser = ">>>>>>>"
)

// atEntryEnd reports whether the entry just read is whole. Stray text that
// touches it may be the rest of its translation.
func (p *parser) atEntryEnd() bool {
	if p.atEntryStart() || p.line > p.lastLine+1 {
		return true
	}
	marker, next, _ := strings.Cut(p.rest(), "\n")
	next = unmarked(firstLine(next))
	return strings.HasPrefix(marker, conflictOpener) && (next == "" || startsEntry(next))
}

// unmarked returns a line without its indent and the #~ of an obsolete entry.
func unmarked(line string) string {
	line = strings.TrimSpace(line)
	if strings.HasPrefix(line, "#~|") {
		return line
	}
	return strings.TrimSpace(strings.TrimPrefix(line, "#~"))
}

// unexpected explains the text at which the scanner stands.
func (p *parser) unexpected() error {
	text, afterString := strings.TrimSpace(firstLine(p.rest())), p.line == p.lastLine
	p.lastLine = p.line
	if err := catfile.OddSpace(p.rest()); err != nil {
		return err
	}
	for _, marker := range []string{conflictOpener, "=======", "|||||||", conflictCloser} {
		if strings.HasPrefix(text, marker) {
			return errors.New("this is an unresolved merge conflict; run gotext-extract, which keeps both sides where it can")
		}
	}
	switch {
	case p.atEntryStart() || keyword(text) == "msgstr":
		return errors.New("the entry has no msgid; add it before this line")
	case afterString:
		return fmt.Errorf(`%.20q follows the closing quote; write \" for a quote within the text`, text)
	}
	return cmp.Or(p.wrongQuote(), fmt.Errorf(`unexpected %.20q; start a line with msgid, msgstr, " or #`, text))
}

// passOver moves from a fault to the next entry. The faulty one began at start, in the given line.
func (p *parser) passOver(start, line int) {
	fault, pos := max(p.lineStart, start+1), start
	inConflict, mayEnd := false, false
	for text := range strings.Lines(p.text[start:]) {
		content := unmarked(text)
		if pos >= fault && mayEnd && !inConflict && startsEntry(content) {
			break
		}
		switch word := keyword(content); {
		case strings.HasPrefix(content, conflictOpener):
			inConflict = p.hasCloserAfter(pos)
		case strings.HasPrefix(content, conflictCloser):
			inConflict = false
		case content == "" || word == "msgid" || word == "msgstr":
			mayEnd = true
		case startsEntry(content): // a comment or a context goes with what follows
			mayEnd = false
		}
		pos += len(text)
		line++
	}
	p.pos, p.lineStart, p.line, p.obsolete = pos, pos, line, false
	p.skip()
}

func (p *parser) hasCloserAfter(pos int) bool {
	if !p.soughtCloser {
		p.lastCloser, p.soughtCloser = strings.LastIndex(p.text, conflictCloser), true
	}
	return p.lastCloser > pos
}
