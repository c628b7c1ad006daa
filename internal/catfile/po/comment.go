package po

import (
	"slices"
	"strings"
	"unicode"

	"github.com/errlingo/errlingo/internal/catfile"
)

// A commentKind is a kind of comment line. They are written in this order.
type commentKind int

const (
	translatorComment commentKind = iota
	extractedComment
	positionComment
	flagComment
	previousComment
	commentKinds
)

// gettext puts these around a file name that has spaces.
const (
	isolateStart = "\u2068"
	isolateEnd   = "\u2069"
)

// splitComment returns the kind of a line that starts with #, and what follows its marker.
func splitComment(line string) (commentKind, string) {
	kind, marker := translatorComment, 1
	if len(line) > 1 {
		switch line[1] {
		case '.':
			kind, marker = extractedComment, 2
		case ':':
			kind, marker = positionComment, 2
		case ',', '!':
			kind, marker = flagComment, 2
		case '|':
			kind, marker = previousComment, 2
		case '~':
			kind, marker = previousComment, 3
		}
	}
	text := strings.TrimPrefix(strings.TrimRight(line[marker:], "\r"), " ")
	if strings.HasSuffix(text, `\ `) { // see marked
		text = text[:len(text)-1]
	}
	return kind, text
}

func (p *parser) readFlags(m *catfile.Message) {
	for _, line := range p.commentLines {
		kind, text := splitComment(line)
		if kind != flagComment || p.keepRest == nil && !strings.Contains(text, "fuzzy") {
			continue
		}
		for flag := range strings.SplitSeq(text, ",") {
			p.readFlag(m, strings.TrimSpace(flag))
		}
	}
}

func (p *parser) readFlag(m *catfile.Message, flag string) {
	// gettext also takes spaces between flags, but "range: 1..9" is one.
	if strings.ContainsFunc(flag, unicode.IsSpace) && !strings.Contains(flag, ":") {
		for word := range strings.FieldsSeq(flag) {
			p.readFlag(m, word)
		}
		return
	}
	switch {
	case flag == "fuzzy":
		m.Fuzzy = true
	case flag != "go-format" && flag != "" && p.keepRest != nil:
		m.Flags = append(m.Flags, flag)
	}
}

// readComments reads the kinds of comment that only the tool needs.
func (p *parser) readComments(m *catfile.Message, e *entry) {
	var positions, previous []string
	for _, line := range p.commentLines {
		switch kind, text := splitComment(line); kind {
		case translatorComment:
			m.Comments = append(m.Comments, text)
		case positionComment:
			positions = append(positions, text)
		case flagComment:
			flags := strings.Fields(strings.ReplaceAll(text, ",", " "))
			e.hasGoFormat = e.hasGoFormat || slices.Contains(flags, "go-format")
		case previousComment:
			previous = append(previous, text)
		}
	}
	m.Positions = splitPositions(strings.Join(positions, " "))
	if previous != nil {
		// As a comment, it cannot make the entry malformed: take what can be read.
		var old catfile.Message
		sub := parser{scanner: scanner{text: strings.Join(previous, "\n")}}
		sub.skip()
		_ = sub.original(&old)
		e.previousContext, m.Previous, m.PreviousPlural = old.Context, old.ID, old.Plural
	}
}

func splitPositions(text string) []string {
	isolated := false
	positions := strings.FieldsFunc(text, func(r rune) bool {
		isolated = string(r) == isolateStart || isolated && string(r) != isolateEnd
		return !isolated && (r == ' ' || r == '\t')
	})
	for i, position := range positions {
		positions[i] = strings.ReplaceAll(strings.ReplaceAll(position, isolateStart, ""), isolateEnd, "")
	}
	if len(positions) == 0 {
		return nil
	}
	return positions
}

// positionLines fills lines as gettext does, so that msgmerge leaves them alone.
func positionLines(positions []string) []string {
	const width = 79 - len("#: ")
	var lines []string
	for _, position := range positions {
		position = oneLine(position)
		if strings.ContainsAny(position, " \t") {
			end := len(position)
			if digits := strings.TrimRight(position, "0123456789"); strings.HasSuffix(digits, ":") {
				end = len(digits) - 1
			}
			position = isolateStart + position[:end] + isolateEnd + position[end:]
		}
		if last := len(lines) - 1; last >= 0 && len(lines[last])+1+len(position) <= width {
			lines[last] += " " + position
		} else {
			lines = append(lines, position)
		}
	}
	return lines
}

// oneLine joins the lines of text with single spaces.
func oneLine(text string) string {
	if strings.ContainsAny(text, "\r\n") {
		return strings.Join(strings.Fields(text), " ")
	}
	return text
}
