package po

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/validate"
)

// commentLines returns the comments of one kind that m is written with.
func commentLines(kind commentKind, m *catfile.Message, previousContext string) []string {
	switch kind {
	case translatorComment:
		return marked("#", m.Comments)
	case extractedComment:
		return marked("#.", extractedLines(m))
	case positionComment:
		return marked("#:", positionLines(m.Positions))
	case flagComment:
		if flags := flagsOf(m); len(flags) > 0 {
			return []string{"#, " + oneLine(strings.Join(flags, ", "))}
		}
	case previousComment:
		if m.Previous != "" {
			old := catfile.Message{Key: catfile.Key{Context: previousContext, ID: m.Previous}, Plural: m.PreviousPlural, Slots: m.PreviousPlural != ""}
			if m.Obsolete {
				return originalLines("#~| ", &old, false)
			}
			return originalLines("#| ", &old, false)
		}
	}
	return nil
}

// marked puts marker before each line of the texts.
func marked(marker string, texts []string) []string {
	var lines []string
	for _, text := range texts {
		for line := range strings.SplitSeq(strings.ToValidUTF8(text, "\ufffd"), "\n") {
			// To gettext, a backslash at the end would make the next line part of the comment.
			line = strings.TrimRight(line, "\r")
			if strings.HasSuffix(line, `\`) {
				line += " "
			}
			if line != "" {
				line = " " + line
			}
			lines = append(lines, marker+line)
		}
	}
	return lines
}

func flagsOf(m *catfile.Message) []string {
	var flags []string
	if m.Fuzzy {
		flags = append(flags, "fuzzy")
	}
	if validate.FitsGoFormat(m) {
		flags = append(flags, "go-format")
	}
	return append(flags, m.Flags...)
}

// bodyLines returns the lines of a message that conform has prepared.
func bodyLines(m *catfile.Message, hasContext bool) []string {
	prefix := ""
	if m.Obsolete {
		prefix = "#~ "
	}
	lines := originalLines(prefix, m, hasContext)
	for i, form := range m.Forms {
		word := "msgstr"
		if m.Slots {
			word = fmt.Sprintf("msgstr[%d]", i)
		}
		lines = append(lines, valueLines(prefix, word, form.Text)...)
	}
	return lines
}

func originalLines(prefix string, m *catfile.Message, hasContext bool) []string {
	var lines []string
	if m.Context != "" || hasContext && m.ID == "" {
		lines = valueLines(prefix, "msgctxt", m.Context)
	}
	lines = append(lines, valueLines(prefix, "msgid", m.ID)...)
	if m.Slots {
		lines = append(lines, valueLines(prefix, "msgid_plural", m.Plural)...)
	}
	return lines
}

// valueLines breaks text only after its newlines, so that a search finds a message whole.
func valueLines(prefix, word, text string) []string {
	if !strings.Contains(strings.TrimSuffix(text, "\n"), "\n") {
		return []string{prefix + word + " " + quote(text)}
	}
	lines := []string{prefix + word + ` ""`}
	for line := range strings.Lines(text) {
		lines = append(lines, prefix+quote(line))
	}
	return lines
}

func quote(text string) string {
	b := append(make([]byte, 0, len(text)+8), '"')
	for text != "" {
		r, size := utf8.DecodeRuneInString(text)
		switch i := strings.IndexByte(escapedChars, text[0]); {
		case i >= 0 && r != '\'' && r != '?':
			b = append(b, '\\', escapeLetters[i])
		case r < ' ' || r == 0x7f || r == utf8.RuneError && size == 1:
			b = fmt.Appendf(b, `\%03o`, text[0])
		default:
			b = append(b, text[:size]...)
		}
		text = text[size:]
	}
	return string(append(b, '"'))
}
