package reporting

import (
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/report"
)

// facts are the notes that a message has only one of. An outer level overrides
// an inner one, and within a level a later note overrides an earlier one. One of
// several causes does not speak for the severity or the headline of the whole.
type facts struct {
	warning             bool
	component, headline *chain.Message
	position            *report.Position
	otherPositions      map[*chain.Note]bool // of inner errors, as in an included file
}

func gather(levels []*level) facts {
	var f facts
	var severity *chain.Note
	for _, l := range levels {
		for _, note := range slices.Backward(l.notes) {
			switch {
			case note.Kind == chain.SeverityNote && severity == nil && !l.inFork:
				severity = note
			case note.Kind == chain.ComponentNote && f.component == nil:
				f.component = &note.Text
			case note.Kind == chain.HeadlineNote && f.headline == nil && !l.inFork:
				f.headline = &note.Text
			case note.Kind == chain.PositionNote:
				f.place(note)
			}
		}
	}
	f.warning = severity != nil && severity.Warning
	for _, excerpt := range excerpts(levels) {
		if !f.otherPositions[excerpt.At] && excerpt.At.Line == f.position.Line {
			f.position.Source = lineOf(excerpt.Source.Key, f.position.Line)
			break
		}
	}
	return f
}

// excerpts returns the positions that have a source, the outermost first.
func excerpts(levels []*level) (found []chain.Excerpt) {
	inputs := map[*level]chain.Input{}
	for _, l := range levels {
		input := inputs[l.above]
		for _, notes := range l.noteGroups() {
			below, excerpt, paired := input.Below(notes)
			if paired {
				found = append(found, excerpt)
			}
			input = below
		}
		inputs[l] = input
	}
	return found
}

// noteGroups returns the notes of l as they were given, the outermost first.
func (l *level) noteGroups() [][]chain.Note {
	groups := [][]chain.Note{l.explained}
	for _, err := range l.errs {
		if noted, ok := err.(*chain.Noted); ok {
			groups = append(groups, noted.Notes)
		}
	}
	return groups
}

// place takes the outermost position, and completes one that names only the
// file with an inner one that names only the line.
func (f *facts) place(at *chain.Note) {
	switch p := f.position; {
	case p == nil:
		f.position = &report.Position{File: at.Key, Line: at.Line, Column: at.Column}
	case p.Line <= 0 && (at.Key == "" || at.Key == p.File):
		p.Line, p.Column = at.Line, at.Column
	case p.File == "" && at.Line <= 0:
		p.File = at.Key
	case at.Key != p.File || at.Line != p.Line || at.Column != p.Column:
		if f.otherPositions == nil {
			f.otherPositions = map[*chain.Note]bool{}
		}
		f.otherPositions[at] = true
	}
}

func lineOf(source string, number int) string {
	for line := range strings.Lines(source) {
		number--
		if number == 0 {
			return strings.TrimSuffix(strings.TrimSuffix(line, "\n"), "\r")
		}
	}
	return ""
}
