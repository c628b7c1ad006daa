package doctree

import (
	"strings"

	"github.com/errlingo/errlingo/internal/catfile"
)

// FindOddSpace returns the first catfile.OddSpace of text that stands outside
// quotes and beside punctuation, where a parser wants an ordinary one. It
// returns nil if there is none. The problem has a line, from 1, and no path.
func FindOddSpace(text string) *catfile.Problem {
	number := 0
	for line := range strings.Lines(text) {
		number++
		if err := oddSpaceIn(line); err != nil {
			return &catfile.Problem{Line: number, Err: err}
		}
	}
	return nil
}

func oddSpaceIn(line string) error {
	const punctuation = `:=,[]{}"'-`
	var quote rune // that of the string which is open
	last, isEscaped := ':', false
	for i, r := range line {
		switch {
		case isEscaped:
			isEscaped = false
		case quote != 0:
			isEscaped = r == '\\' && quote == '"'
			if r == quote {
				quote = 0
			}
		case r == '#':
			return nil
		case r == ' ', r == '\t':
			continue
		case r == '"', r == '\'':
			quote = r
		default:
			isBeforeEquals := strings.HasPrefix(strings.TrimLeft(line[i:], " "+string(r)), "=")
			if err := catfile.OddSpace(line[i:]); err != nil && (isBeforeEquals || strings.ContainsRune(punctuation, last)) {
				return err
			}
		}
		last = r
	}
	return nil
}
