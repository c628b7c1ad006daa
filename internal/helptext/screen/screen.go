// Package screen translates a screen of help, whichever library lays it out.
//
// That takes two steps. The descriptions of commands and flags are translated
// before the library sees them, so that it indents and wraps them as it would
// the English. What the library adds is fixed in its code, and is translated in
// its output:
//
//	Usage:                                         a line that is an entry
//	  shelf sync [flags]                           a placeholder
//
//	Flags:
//	      --wait duration   Wartezeit (default 1s)     a type's name, and a remark
//
// A translated type has another width, so the table's columns are then set anew.
package screen

import (
	"strings"

	"github.com/errlingo/errlingo/internal/helptext"
)

// A Screen is one showing of help.
type Screen struct {
	// Width is the number of columns that the library wraps its text to, or 0.
	Width int

	book *Book
	own  strings.Builder // the program's texts, each line trimmed and between newlines
}

// New returns a Screen that is translated by book.
func New(book *Book) *Screen { return &Screen{book: book} }

// Describe translates a description that is about to be laid out.
func (s *Screen) Describe(text string) string {
	translation := s.book.Text(text)
	s.Keep(translation)
	return translation
}

// Text translates help that the program has laid out by itself.
func (s *Screen) Text(text string) string {
	return s.Finish(replaceParagraphs(text, func(paragraph string) string {
		translation := s.book.description(paragraph)
		s.Keep(translation)
		return translation
	}))
}

// Keep has Finish leave alone a text of the program's, such as an example.
func (s *Screen) Keep(text string) {
	for line := range strings.Lines(text) {
		s.own.WriteString("\n" + strings.TrimSpace(line) + "\n")
	}
}

// isKept reports whether line is the program's. A heading never is: "Flags:" may
// stand in a description, and below it again.
func (s *Screen) isKept(line string) bool {
	line = strings.TrimSpace(line)
	return !strings.HasSuffix(line, ":") && strings.Contains(s.own.String(), "\n"+line+"\n")
}

// Finish translates the library's words in whole lines of its output.
func (s *Screen) Finish(output string) string {
	output = replaceParagraphs(output, func(text string) string {
		if first, _, isLong := strings.Cut(text, "\n"); !isLong || s.isKept(first) {
			return ""
		}
		return s.book.exact(text) // a template's own prose
	})
	lines := strings.Split(output, "\n")
	for i := 0; i < len(lines); {
		if t := readTable(lines[i:]); len(t) > 0 && !s.isKept(lines[i]) {
			i += copy(lines[i:], s.table(t))
			continue
		}
		lines[i] = s.line(lines[i])
		i++
	}
	if s.Width > 0 {
		lines = fold(lines, s.Width, output)
	}
	return strings.Join(lines, "\n")
}

// line translates a line that is not in a table of flags.
func (s *Screen) line(line string) string {
	text := trimStyle(line)
	if text == "" || s.isKept(line) {
		return line
	}
	translation := s.book.line(text)
	if title, isHeading := strings.CutSuffix(text, ":"); translation == "" && isHeading && s.book.exact(title) != "" {
		translation = s.book.exact(title) + ":" // the library adds the colon to a group's title
	}
	if translation != "" {
		at := strings.LastIndex(line, text)
		line = line[:at] + strings.ReplaceAll(translation, "\n", "\n"+helptext.Indent(line)) + line[at+len(text):]
	}
	return s.remarks(s.placeholders(line))
}

// trimStyle returns line without the white space and the colour codes at its ends.
func trimStyle(line string) string {
	const start, parameters = "\x1b[", "0123456789;"
	line = strings.TrimSpace(line)
	if rest, ok := strings.CutPrefix(line, start); ok {
		return trimStyle(strings.TrimPrefix(strings.TrimLeft(rest, parameters), "m"))
	}
	if rest, ok := strings.CutSuffix(strings.TrimRight(strings.TrimSuffix(line, "m"), parameters), start); ok {
		return trimStyle(rest)
	}
	return line
}

// placeholders are what the libraries write in a synopsis. One that holds another comes first.
var placeholders = []string{
	"command [command options]", "[command options]", "[global options]",
	"[options]", "[arguments...]", "[flags]", "[command]", "<command>",
}

func (s *Screen) placeholders(line string) string {
	for _, word := range placeholders {
		for _, before := range []string{" ", " ["} {
			line = strings.ReplaceAll(line, before+word, before+s.book.placeholder(word))
		}
	}
	return line
}

// remarks are what the libraries add to a flag's description, from the right.
var remarks = []struct{ opening, entry string }{
	{"(DEPRECATED: ", "(DEPRECATED: ${value})"},
	{"(default ", "(default ${value})"},
	{"(default: ", "(default ${value})"},
}

// remarks translates the "(default 1s)" of a line, unless the program has written it.
func (s *Screen) remarks(line string) string {
	end := len(line)
	for _, r := range remarks {
		start := strings.LastIndex(line[:end], r.opening)
		if start < 0 {
			continue
		}
		remark := line[start : start+strings.LastIndex(line[start:end], ")")+1]
		if remark == "" || strings.Contains(s.own.String(), remark) {
			continue
		}
		if translation := s.book.exact(r.entry); translation != "" {
			value := remark[len(r.opening) : len(remark)-1]
			line = line[:start] + fill(translation, map[string]string{"${value}": value}) + line[start+len(remark):]
		}
		end = start
	}
	return line
}
