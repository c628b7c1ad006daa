package report

import (
	"cmp"
	"io"
	"strconv"
	"strings"

	"github.com/errlingo/errlingo/internal/locale"
	"github.com/errlingo/errlingo/internal/termtext"
)

// String draws m as lines of plain text, each ended by a newline. Control
// characters are escaped, so no value can add a line or an escape code. The
// tree is drawn in ASCII if the user's locale has another charset than UTF-8.
func (m *Message) String() string { return m.draw(false) }

// WriteTo writes what String returns. It adds colour if w is a terminal,
// unless NO_COLOR is set or TERM is dumb. If w is from a printer's Writer
// method, the report is not translated again.
func (m *Message) WriteTo(w io.Writer) (int64, error) {
	w = termtext.Untranslated(w)
	n, err := io.WriteString(w, m.draw(termtext.TakesColor(w)))
	return int64(n), err
}

func (m *Message) draw(color bool) string {
	d := drawing{color: color, strokes: boxStrokes}
	if !locale.ShowsUTF8() {
		d.strokes = asciiStrokes
	}
	if m != nil {
		d.message(m, "", "", true)
	}
	return d.String()
}

// ANSI graphic renditions.
const (
	bold   = "1"
	faint  = "2"
	red    = "1;31"
	yellow = "1;33"
	blue   = "1;34"
	cyan   = "1;36"
)

// strokes are what a tree is drawn with.
type strokes struct {
	branch, lastBranch, trunk string
	furtherLine               string // marks the further lines of a text
}

var (
	boxStrokes   = strokes{"├─ ", "└─ ", "│  ", "┆"}
	asciiStrokes = strokes{"|- ", "`- ", "|  ", ":"}
)

type drawing struct {
	strings.Builder
	strokes strokes
	color   bool
}

func (d *drawing) paint(style, text string) string {
	if !d.color || text == "" {
		return text
	}
	return "\x1b[" + style + "m" + text + "\x1b[0m"
}

func (d *drawing) line(margin, text string) {
	if text == "" {
		margin = strings.TrimRight(margin, " ")
	}
	d.WriteString(margin + text + "\n")
}

// message draws m with its first line after lead and the others after margin.
func (d *drawing) message(m *Message, lead, margin string, isRoot bool) {
	separator, severity := cmp.Or(termtext.Escape(m.Separator), ": "), red
	if m.Warning {
		severity = yellow
	}
	style := bold
	for _, label := range labels(m, separator, isRoot) {
		lead += d.paint(severity, label) + separator
	}
	if isRoot {
		margin = "  "
		if m.IsSummary {
			style = severity
		}
	}
	d.text(lead, margin, style, m.Text)

	notes := m.Notes
	for ; len(notes) > 0 && notes[0].Role == Original; notes = notes[1:] {
		d.note(margin, separator, notes[0])
	}
	if m.Position != nil {
		d.position(margin, severity, m.Position)
	}
	// What to try comes after all that went wrong.
	advice := len(notes)
	for advice > 0 && (notes[advice-1].Role == Hint || notes[advice-1].Role == Frame) {
		advice--
	}
	for _, note := range notes[:advice] {
		d.note(margin, separator, note)
	}
	for i, branch := range m.Branches {
		if i < len(m.Branches)-1 {
			d.message(branch, margin+d.strokes.branch, margin+d.strokes.trunk, false)
		} else {
			d.message(branch, margin+d.strokes.lastBranch, margin+"   ", false)
		}
	}
	for _, note := range notes[advice:] {
		d.note(margin, separator, note)
	}
}

// labels returns what stands before the text of m, with its name after the first.
func labels(m *Message, separator string, isRoot bool) (labels []string) {
	if needsLabel(m, separator, isRoot) {
		labels = append(labels, termtext.EscapeWording(m.Label))
	}
	if m.Kind != "" {
		labels = append(labels, termtext.EscapeWording(m.Kind))
	}
	if m.Name == "" {
		return labels
	}
	if len(labels) == 0 {
		labels = []string{""}
	}
	labels[0] += "[" + termtext.Escape(m.Name) + "]"
	return labels
}

// needsLabel reports whether nothing else says what the label of m does.
func needsLabel(m *Message, separator string, isRoot bool) bool {
	label := strings.ToLower(m.Label)
	switch {
	case strings.Contains(strings.ToLower(m.Kind), label): // "config error"
		return false
	case m.IsSummary && !m.Warning: // "2 errors"
		return false
	case m.Name != "":
		return true
	case m.Kind == "" && strings.HasPrefix(strings.ToLower(m.Text), label+separator): // "error: no input"
		return false
	}
	return isRoot || m.Warning // the root speaks for the errors below it
}

// text draws a text that may have newlines. Its further lines get a mark that
// no other line has, so none can pass for a note or another report.
func (d *drawing) text(lead, margin, style, text string) {
	for line := range strings.SplitSeq(strings.TrimRight(text, "\n"), "\n") {
		line = termtext.EscapeWording(line)
		if style != "" {
			line = d.paint(style, line)
		}
		d.line(lead, line)
		lead = margin + "  " + d.paint(faint, d.strokes.furtherLine) + " "
	}
}

func (d *drawing) note(margin, separator string, n Note) {
	lead, labelStyle, style := margin, bold, ""
	switch n.Role {
	case Hint:
		labelStyle = cyan
	case Original, Frame:
		labelStyle, style = faint, faint
	}
	if n.Label != "" {
		lead += d.paint(labelStyle, termtext.EscapeWording(n.Label)) + separator
	}
	d.text(lead, margin, style, n.Text)
}

func (d *drawing) position(margin, severity string, p *Position) {
	if place := p.String(); place != "" {
		d.line(margin, d.paint(blue, "-->")+" "+termtext.Escape(place))
	}
	if p.Source == "" {
		return
	}
	number := ""
	if p.Line > 0 {
		number = strconv.Itoa(p.Line)
	}
	shown, caret := termtext.Excerpt(p.Source, p.Column-1)
	d.line(margin, d.paint(blue, " "+number+" |")+" "+shown)
	if p.Column > 0 {
		gutter := d.paint(blue, strings.Repeat(" ", len(number)+2)+"|")
		d.line(margin, gutter+strings.Repeat(" ", caret+1)+d.paint(severity, "^"))
	}
}
