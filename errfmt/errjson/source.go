package errjson

import (
	"strings"

	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/termtext"
)

// excerpts blanks all of a source that a report would not show for these
// positions. What is kept has the line and the column that it had.
func excerpts(source string, positions []*chain.Note) string {
	columns := map[int][]int{}
	for _, at := range positions {
		columns[at.Line] = append(columns[at.Line], at.Column)
	}
	var kept strings.Builder
	number := 0
	for line := range strings.Lines(source) {
		number++
		kept.WriteString(around(strings.TrimSuffix(line, "\n"), columns[number]))
		kept.WriteByte('\n')
	}
	return strings.TrimRight(kept.String(), "\n")
}

// around keeps the parts of line near the columns. A whole file of minified
// JSON is one line.
func around(line string, columns []int) string {
	var kept []byte
	for _, column := range columns {
		start, end := termtext.Window(line, column-1)
		// A blank after the part tells the receiver that the line goes on.
		for len(kept) < min(end+1, len(line)) {
			kept = append(kept, ' ')
		}
		copy(kept[start:], line[start:end])
	}
	return string(kept)
}
