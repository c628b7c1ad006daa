package translate

import (
	"io"
	"strings"

	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/printf"
)

// lineContext is that of the shipped lines which programs put around an error,
// such as "Error: %w". They are never read within an error's own text.
const lineContext = "errlingo line"

// A label is the translation of a word such as "Error", which stands before the
// rest of a line with a colon.
type label struct {
	before string // with its colon, as "Fehler: "
	after  string // what ends the line; mostly nothing
}

// findLabel returns the translation of the label name, if it has one.
func (t *Translator) findLabel(name string) (l label, ok bool) {
	if name == "" {
		return label{}, false
	}
	parts, s, _ := t.findIn(lineContext, &chain.Message{Text: printf.Escape(name) + ": %w", Args: []any{io.EOF}})
	side := &l.before
	for _, part := range parts {
		*side += part.Text
		if part.Arg != printf.None {
			side = &l.after
		}
	}
	return l, s != nil
}

// closeLine returns text with what l has after it, before its last line breaks.
func (l label) closeLine(text string) string {
	line := strings.TrimRight(text, "\n")
	return line + l.after + text[len(line):]
}

// Sprint is fmt.Sprint, or with line fmt.Sprintln, with the errors among args
// translated. So is the label in Sprintln("Error:", err) and Sprint("Error: ", err).
func (t *Translator) Sprint(args []any, line bool) string {
	if l, ok := t.labelOperand(args, line); ok {
		return l.before + l.closeLine(chain.SprintArgs(t, args[1:], line))
	}
	return chain.SprintArgs(t, args, line)
}

func (t *Translator) labelOperand(args []any, line bool) (label, bool) {
	if len(args) < 2 {
		return label{}, false
	}
	first, _ := args[0].(string)
	if line {
		first += " "
	}
	name, hasColon := strings.CutSuffix(first, ": ")
	if _, isError := args[1].(error); !isError || !hasColon {
		return label{}, false
	}
	return t.findLabel(name)
}

// withLabel returns the English parts of m with its label translated, or nil if it
// has none. The label starts the format, or follows a name: "%s: warning: %s\n".
func (t *Translator) withLabel(m *chain.Message) []printf.Part {
	if !strings.Contains(m.Text, ": ") || !t.Translates() {
		return nil
	}
	parts := m.Source().Parts
	at, start := 0, 0
	if parts[0].Text == "" && len(parts) > 1 {
		at = 1 // the name is an argument
	}
	text := parts[at].Text
	for range 2 {
		name, rest, hasColon := strings.Cut(text[start:], ": ")
		if !hasColon {
			return nil
		}
		if l, ok := t.findLabel(name); ok {
			parts[at].Text = text[:start] + l.before + rest
			if parts[len(parts)-1].Arg != printf.None {
				parts = append(parts, printf.Part{Arg: printf.None})
			}
			last := &parts[len(parts)-1]
			last.Text = l.closeLine(last.Text)
			return parts
		}
		if strings.Contains(name, " ") {
			return nil
		}
		start += len(name) + len(": ")
	}
	return nil
}
