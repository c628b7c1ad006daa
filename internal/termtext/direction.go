package termtext

import "strings"

// The marks that open and close a run of text with a direction of its own.
const (
	leftEmbedding, rightEmbedding, endOfEmbedding         = '\u202a', '\u202b', '\u202c'
	leftIsolate, rightIsolate, firstIsolate, endOfIsolate = '\u2066', '\u2067', '\u2068', '\u2069'
)

func isMark(r rune) bool {
	return leftEmbedding <= r && r <= endOfEmbedding || leftIsolate <= r && r <= endOfIsolate
}

// EscapeMarks escapes the marks that EscapeWording may keep. It is for a value
// that is about to become part of a sentence.
func EscapeMarks(s string) string {
	if !strings.ContainsFunc(s, isMark) {
		return s
	}
	return escape(s, isMark)
}

// EscapeWording is Escape for a line of a translation, which may need
// directional marks. They stay if each is closed, and so cannot reorder what
// follows. Overrides, which reverse letters, never stay.
func EscapeWording(line string) string {
	if !isBalanced(line) {
		return Escape(line)
	}
	return escape(line, func(r rune) bool { return isUnsafe(r) && !isMark(r) })
}

func isBalanced(line string) bool {
	var ends []rune // that the open runs wait for
	for _, r := range line {
		switch r {
		case leftEmbedding, rightEmbedding:
			ends = append(ends, endOfEmbedding)
		case leftIsolate, rightIsolate, firstIsolate:
			ends = append(ends, endOfIsolate)
		case endOfEmbedding, endOfIsolate:
			if len(ends) == 0 || ends[len(ends)-1] != r {
				return false
			}
			ends = ends[:len(ends)-1]
		}
	}
	return len(ends) == 0
}
