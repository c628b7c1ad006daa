package screen

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/errlingo/errlingo/internal/helptext"
	"github.com/errlingo/errlingo/internal/termtext"
)

// A row is one flag in a table: its names and type, a gap, and its description.
type row struct {
	names, gap, description string
	more                    []string // the description's further lines, and blank ones
}

// The spaces between two columns.
const minGap, maxGap = 2, 4

// readTable returns the rows that lines start with.
func readTable(lines []string) (rows []row) {
	for _, line := range lines {
		indent := helptext.Indent(line)
		switch last := len(rows) - 1; {
		case last >= 0 && (indent == line || isContinued(indent)):
			rows[last].more = append(rows[last].more, line)
		case indent != "" && strings.HasPrefix(line[len(indent):], "-") && !strings.HasPrefix(line[len(indent):], "- "):
			rows = append(rows, readRow(line))
		default:
			return rows
		}
	}
	return rows
}

// isContinued reports whether a line is indented more deeply than a flag's names ever are.
func isContinued(indent string) bool {
	return len(indent) > len("    -x, ") || strings.Contains(indent, " \t")
}

func readRow(line string) row {
	for i := len(helptext.Indent(line)); i < len(line); i++ {
		if gap := helptext.Indent(line[i:]); len(gap) >= minGap || gap == "\t" {
			return row{names: line[:i], gap: gap, description: line[i+len(gap):]}
		}
	}
	return row{names: line}
}

// isPadded reports whether spaces lead to r's description. Package flag uses tabs.
func (r row) isPadded() bool { return r.description != "" && !strings.Contains(r.gap, "\t") }

// table returns the lines of rows, translated, with the descriptions in one column.
func (s *Screen) table(rows []row) (lines []string) {
	padded := slices.DeleteFunc(slices.Clone(rows), func(r row) bool { return !r.isPadded() })
	column := s.column(padded)
	for _, r := range rows {
		names, gap := s.types(r.names), r.gap
		if r.isPadded() {
			gap = strings.Repeat(" ", column-termtext.Width(names))
		}
		lines = append(lines, names+gap+s.remarks(r.description))
		for _, line := range r.more {
			if len(padded) > 0 {
				line = padded[0].move(line, column)
			}
			lines = append(lines, s.remarks(line))
		}
	}
	return lines
}

// column returns where the descriptions start: where they did, if the types leave room.
func (s *Screen) column(rows []row) (column int) {
	widest, gap := 0, maxGap
	for i, r := range rows {
		if start := termtext.Width(r.names + r.gap); i == 0 || start < column {
			column = start
		}
		widest, gap = max(widest, termtext.Width(s.types(r.names))), min(gap, len(r.gap))
	}
	if widest+minGap > column {
		return widest + gap
	}
	return column
}

// move shifts a line that continues a description of r's table to the new
// column. The library has found the old one by counting bytes, or characters.
func (r row) move(line string, column int) string {
	start := r.names + r.gap
	for _, old := range []int{len(start), termtext.Width(start), utf8.RuneCountInString(start)} {
		if rest, ok := strings.CutPrefix(line, strings.Repeat(" ", old)); ok && rest != "" {
			return strings.Repeat(" ", column) + rest
		}
	}
	return line
}

// types translates the names of types in "-n, --name string", "--name value, -n value"
// and kong's "--name=STRING". What else follows an equals sign is a default value.
func (s *Screen) types(names string) string {
	fields := strings.Split(names, " ")
	for i, field := range fields {
		name, value, _ := strings.Cut(field, "=")
		switch word := strings.TrimRight(value, ",;."); {
		case !strings.HasPrefix(field, "-"):
			word, _, _ = strings.Cut(strings.TrimSuffix(field, ","), "[")
			fields[i] = s.typeName(word) + field[len(word):]
		case word != "" && word == strings.ToUpper(word) && !strings.HasSuffix(name, "["):
			fields[i] = name + "=" + s.upperTypeName(word) + value[len(word):]
		}
	}
	return strings.Join(fields, " ")
}

// typeName translates the name of a type. Its size and sign are no matter to a
// user, so "uint16" is "int", and "stringArray" is "strings".
func (s *Screen) typeName(word string) string {
	plain := strings.NewReplacer("uint", "int", "Slice", "s", "Array", "s").Replace(word)
	plain = strings.Map(func(r rune) rune {
		if r == '-' || unicode.IsDigit(r) {
			return -1
		}
		return r
	}, plain)
	if strings.HasPrefix(plain, "stringTo") || strings.HasPrefix(plain, "string=") {
		plain = "key=value"
	}
	for _, name := range []string{word, plain} {
		if translation := s.book.placeholder(name); translation != name {
			return translation
		}
	}
	return word
}

// upperTypeName is typeName for a word in capitals, which may also be the program's own.
func (s *Screen) upperTypeName(word string) string {
	if own := s.book.placeholder(word); own != word {
		return own
	}
	return strings.ToUpper(s.typeName(strings.ToLower(word)))
}
