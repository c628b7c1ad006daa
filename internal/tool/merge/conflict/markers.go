package conflict

import (
	"bytes"
	"slices"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
)

// A version is a file as one side of a merge has it.
type version struct {
	data  []byte
	lines []int // for each line of data, its number in the file with the markers
}

func (v *version) add(line []byte, number int) {
	v.data, v.lines = append(v.data, line...), append(v.lines, number)
}

// original returns the number that a line of v has in the file with the markers.
func (v *version) original(line int) int {
	if line < 1 || line > len(v.lines) {
		return line
	}
	return v.lines[line-1]
}

// A marker is seven or more of one character, at the start of a line.
const (
	opensOurs   = '<'
	opensBase   = '|' // only in the styles diff3 and zdiff3
	opensTheirs = '='
	closes      = '>'
	markerSize  = 7
)

// markerOf returns the character and the length of the marker that line is, or zeros.
func markerOf(line []byte) (kind byte, size int) {
	if len(line) == 0 || !slices.Contains([]byte{opensOurs, opensBase, opensTheirs, closes}, line[0]) {
		return 0, 0
	}
	rest := bytes.TrimLeft(line, string(line[0]))
	size = len(line) - len(rest)
	if size < markerSize || len(rest) > 0 && !slices.Contains([]byte(" \r\n"), rest[0]) {
		return 0, 0
	}
	return line[0], size
}

// IsIn reports whether data has the start of a conflict.
func IsIn(data []byte) bool {
	for line := range bytes.Lines(data) {
		if kind, _ := markerOf(line); kind == opensOurs {
			return true
		}
	}
	return false
}

// sides returns the versions that a file with markers was made of. The base is
// nil unless every conflict shows it.
func sides(path string, data []byte) (ours, base, theirs *version, _ *catfile.Problem) {
	ours, base, theirs = &version{}, &version{}, &version{}
	var (
		within              *version // nil outside of a conflict
		start, size, number int
		hasBase             = true
	)
	for line := range bytes.Lines(data) {
		number++
		kind, length := markerOf(line)
		switch {
		case within == nil && kind == opensOurs:
			within, start, size = ours, number, length
		case within == nil:
			ours.add(line, number)
			base.add(line, number)
			theirs.add(line, number)
		case length != size: // a base that was itself merged has longer markers
			within.add(line, number)
		case kind == opensBase && within == ours:
			within = base
		case kind == opensTheirs && within != theirs:
			hasBase = hasBase && within == base
			within = theirs
		case kind == closes && within == theirs:
			within = nil
		default:
			return nil, nil, nil, incomplete(path, start)
		}
	}
	if within != nil {
		return nil, nil, nil, incomplete(path, start)
	}
	if !hasBase {
		base = nil
	}
	return ours, base, theirs, nil
}

func incomplete(path string, line int) *catfile.Problem {
	return &catfile.Problem{Path: path, Line: line, Err: errfmt.New("this merge conflict lacks one of its markers; resolve it by hand")}
}
