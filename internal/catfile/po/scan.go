package po

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/errlingo/errlingo/internal/catfile"
)

// The letters that follow a backslash, and the characters that they stand for.
const (
	escapeLetters = `ntr"\abfv'?`
	escapedChars  = "\n\t\r\"\\\a\b\f\v'?"
)

// A scanner reads the tokens of a PO file. Between calls it stands at the start of one.
type scanner struct {
	text      string
	pos       int
	line      int // of pos, from 1
	lineStart int
	obsolete  bool // the line starts with #~

	lastEnd, lastLine int  // where the last string or keyword ended
	highEscape        bool // an escape gave a byte above ASCII
	buf               []byte
}

func (s *scanner) rest() string { return s.text[s.pos:] }

func (s *scanner) at(c byte) bool { return s.pos < len(s.text) && s.text[s.pos] == c }

// skip passes over white space and the #~ that marks an obsolete line.
func (s *scanner) skip() {
	for ; s.pos < len(s.text); s.pos++ {
		switch s.text[s.pos] {
		case '\n':
			s.line++
			s.lineStart, s.obsolete = s.pos+1, false
		case ' ', '\t', '\r', '\f', '\v':
		case '#':
			if rest := s.rest(); !strings.HasPrefix(rest, "#~") || strings.HasPrefix(rest, "#~|") {
				return
			}
			s.pos++
			s.obsolete = true
		default:
			return
		}
	}
}

// advance ends a token of n bytes.
func (s *scanner) advance(n int) {
	s.pos += n
	s.lastEnd, s.lastLine = s.pos, s.line
	s.skip()
}

// comment consumes the rest of the line.
func (s *scanner) comment() string {
	text := firstLine(s.rest())
	s.pos += len(text)
	s.skip()
	return text
}

func firstLine(text string) string {
	if end := strings.IndexByte(text, '\n'); end >= 0 {
		return text[:end]
	}
	return text
}

// keyword returns the word that text starts with.
func keyword(text string) string {
	n := 0
	for n < len(text) && ('a' <= text[n] && text[n] <= 'z' || text[n] == '_') {
		n++
	}
	return text[:n]
}

// take consumes word if it is next.
func (s *scanner) take(word string) bool {
	rest, ok := strings.CutPrefix(s.rest(), word)
	if !ok || keyword(rest) != "" {
		return false
	}
	s.advance(len(word))
	return true
}

// value consumes a run of quoted strings and returns them as one.
func (s *scanner) value(obsolete bool) (string, error) {
	if !s.at('"') {
		return "", cmp.Or(catfile.OddSpace(s.rest()), s.wrongQuote(), errors.New(`a text in quotes is missing; put the text between two " signs`))
	}
	first := ""
	s.buf = s.buf[:0]
	for s.at('"') {
		if s.obsolete != obsolete {
			s.lastLine = s.line
			return "", errors.New("only part of the entry is marked obsolete; start all of its lines with #~, or none")
		}
		// Most values are one string with no escapes, and need no copy.
		rest := s.text[s.pos+1:]
		if n := literalLength(rest); first == "" && len(s.buf) == 0 && n < len(rest) && rest[n] == '"' {
			first = rest[:n]
			s.advance(n + 2)
			continue
		}
		s.buf, first = append(s.buf, first...), ""
		if err := s.unquote(); err != nil {
			s.lastLine = s.line
			return "", err
		}
	}
	if len(s.buf) == 0 {
		return first, nil
	}
	return string(s.buf), nil
}

// curlyQuotes are what word processors and input methods put in the place of ".
const curlyQuotes = "“”„‟‘’‚«»＂「」"

// wrongQuote explains a text that starts with another quote than ", as “Datei” does.
func (s *scanner) wrongQuote() error {
	r, _ := utf8.DecodeRuneInString(s.rest())
	switch {
	case strings.ContainsRune(curlyQuotes, r):
		return fmt.Errorf(`the text is in curly quotes (%c); put it between two straight " signs`, r)
	case r == '\'':
		return errors.New(`the text is in single quotes; put it between two " signs`)
	}
	return nil
}

// unclosed explains a string that has no end, given what its line has of it.
func unclosed(text []byte) error {
	r, _ := utf8.DecodeLastRune(bytes.TrimSpace(text))
	if strings.ContainsRune(curlyQuotes, r) {
		return fmt.Errorf(`the text has no closing quote, but a curly quote (%c); end the line with a straight "`, r)
	}
	return errors.New(`the text has no closing quote; end the line with "`)
}

var endsLiteral = [256]bool{'"': true, '\\': true, '\n': true}

// literalLength returns how many bytes at the start of text stand for themselves.
func literalLength(text string) int {
	for i := range len(text) {
		if endsLiteral[text[i]] {
			return i
		}
	}
	return len(text)
}

// unquote consumes one string and adds its text to buf.
func (s *scanner) unquote() error {
	for s.pos++; ; {
		n := literalLength(s.rest())
		s.buf = append(s.buf, s.rest()[:n]...)
		s.pos += n
		switch {
		case s.at('"'):
			s.advance(1)
			return nil
		case !s.at('\\') || s.pos+1 == len(s.text):
			return unclosed(s.buf)
		}
		s.pos++
		if err := s.unescape(); err != nil {
			return err
		}
	}
}

// unescape consumes what follows a backslash.
func (s *scanner) unescape() error {
	rest := s.rest()
	if i := strings.IndexByte(escapeLetters, rest[0]); i >= 0 {
		s.buf = append(s.buf, escapedChars[i])
		s.pos++
		return nil
	}
	if rest[0] == '\n' || strings.HasPrefix(rest, "\r\n") { // the string goes on in the next line
		s.pos += len(firstLine(rest)) + 1
		s.line++
		s.lineStart = s.pos
		return nil
	}
	start, base, digits, window := 0, 8, "01234567", rest[:min(3, len(rest))]
	if rest[0] == 'x' {
		start, base, digits, window = 1, 16, "0123456789abcdefABCDEF", rest[1:]
	}
	number := window[:len(window)-len(strings.TrimLeft(window, digits))]
	value, err := strconv.ParseUint(number, base, 8)
	if err != nil {
		r, _ := utf8.DecodeRuneInString(rest)
		return fmt.Errorf(`\%c does not start a valid escape; write \\ for a backslash`, r)
	}
	s.buf = append(s.buf, byte(value))
	s.highEscape = s.highEscape || value >= utf8.RuneSelf
	s.pos += start + len(number)
	return nil
}
