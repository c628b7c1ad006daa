package goi18n

import "strings"

// A statement is a table's header, or a key with its value. Package toml reads
// each on its own, which gives lines and lets a malformed one cost only itself.
type statement struct {
	text     string // with the blank lines and comments before it
	start    int    // of the statement itself in text; len(text) if there is none
	line     int
	depth    int // of its dotted keys and brackets
	comments []string
}

func (s statement) code() string   { return s.text[s.start:] }
func (s statement) isHeader() bool { return strings.HasPrefix(s.code(), "[") }

// scanStatement returns the first statement of text, which starts at the given line.
func scanStatement(text string, line int) statement {
	s := statement{start: -1}
	var outer []int // the depth outside each open bracket
	depth, i := 0, 0
	for done := false; !done && i < len(text); i++ {
		c := text[i]
		if s.start < 0 && !strings.ContainsRune(" \t\r\n#", rune(c)) {
			s.start = i
		}
		switch c {
		case '#':
			comment, _, _ := strings.Cut(text[i:], "\n")
			s.comments = append(s.comments, comment)
			i += len(comment) - 1
		case '"', '\'':
			i += stringLength(text[i:]) - 1
		case '[', '{':
			outer = append(outer, depth)
			depth++
		case '.':
			depth++
		case ',':
			if len(outer) > 0 {
				depth = outer[len(outer)-1] + 1
			}
		case ']', '}':
			if len(outer) > 0 {
				depth, outer = outer[len(outer)-1], outer[:len(outer)-1]
			}
		case '\n':
			done = s.start >= 0 && (len(outer) == 0 || text[s.start] == '[')
		}
		s.depth = max(s.depth, depth)
		if len(outer) > maxBrackets {
			done = true
		}
	}
	if s.start < 0 {
		s.start = i
	}
	s.text = text[:i]
	s.line = line + strings.Count(text[:s.start], "\n")
	return s
}

// maxBrackets is well over model.MaxNesting, and bounds the scanner's memory.
const maxBrackets = 1000

// stringLength returns the length of the string that text starts with. One
// that is not closed ends where it should have been.
func stringLength(text string) int {
	quote := text[:1]
	if triple := strings.Repeat(quote, 3); strings.HasPrefix(text, triple) {
		quote = triple
	}
	for i := len(quote); i < len(text); i++ {
		switch {
		case text[i] == '\n' && len(quote) == 1:
			return i
		case text[i] == '\\' && quote[0] == '"' && (len(quote) == 3 || !strings.HasPrefix(text[i+1:], "\n")):
			i++
		case strings.HasPrefix(text[i:], quote):
			end := i + len(quote)
			for len(quote) == 3 && end < min(len(text), i+5) && text[end] == quote[0] {
				end++ // the string's own last quotes
			}
			return end
		}
	}
	return len(text)
}
