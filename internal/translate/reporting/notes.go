package reporting

import (
	"runtime"
	"slices"
	"strconv"
	"strings"

	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/termtext"
	"github.com/errlingo/errlingo/report"
)

// appendNotes appends the lines below a message's text. Each call is followed
// by its arguments, and the details come last. Hints go to the root.
func (d *describer) appendNotes(lines []report.Note, levels []*level, positions map[*chain.Note]bool) []report.Note {
	var calls, args, details []report.Note
	for _, l := range levels {
		if len(calls) > 0 && slices.ContainsFunc(l.notes, func(n *chain.Note) bool { return n.Kind == chain.CallNote }) {
			lines, calls, args = append(append(lines, calls...), args...), nil, nil
		}
		for _, note := range l.notes {
			switch note.Kind {
			case chain.CallNote:
				calls = append(calls, report.Note{Role: report.Call, Text: d.own("called as %s", d.call(note))})
			case chain.BadArgNote:
				args = append(args, report.Note{Role: report.Argument, Label: d.argument(note), Text: d.text(&note.Text)})
			case chain.HintNote:
				d.hint(d.text(&note.Text))
			case chain.RemarkNote:
				details = append(details, report.Note{Role: report.Detail, Label: d.own("note"), Text: d.text(&note.Text)})
			case chain.LineNote:
				details = append(details, report.Note{Role: report.Detail, Text: d.text(&note.Text)})
			case chain.LabeledNote:
				label := chain.Plain(note.Key)
				details = append(details, report.Note{Role: report.Detail, Label: d.text(&label), Text: d.text(d.cutValues(note.Text))})
			case chain.PositionNote:
				if at := (report.Position{File: note.Key, Line: note.Line, Column: note.Column}); positions[note] {
					details = append(details, report.Note{Role: report.Detail, Text: d.own("at %s", at.String())})
				}
			}
		}
	}
	return append(append(append(lines, calls...), args...), details...)
}

func (d *describer) hint(text string) {
	if !d.seenHints[text] {
		d.seenHints[text] = true
		d.hints = append(d.hints, report.Note{Role: report.Hint, Label: d.own("hint"), Text: text})
	}
}

func (d *describer) argument(note *chain.Note) string {
	if note.Key != "" {
		return d.own("argument %s", note.Key)
	}
	return d.own("argument %d", note.Number)
}

func (d *describer) call(note *chain.Note) string {
	args := make([]string, len(note.Args))
	for i, arg := range note.Args {
		args[i] = termtext.Value(arg, d.Values.Depth, d.Values.Width)
	}
	return note.Key + "(" + strings.Join(args, ", ") + ")"
}

// cutValues returns m with each value cut to the width.
func (d *describer) cutValues(m chain.Message) *chain.Message {
	m.Args = slices.Clone(m.Args)
	for i, arg := range m.Args {
		switch arg := arg.(type) {
		case string:
			m.Args[i] = termtext.Cut(arg, d.Values.Width)
		case *printf.Frozen:
			cut := &printf.Frozen{Texts: slices.Clone(arg.Texts), Value: arg.Value}
			for j := range cut.Texts {
				cut.Texts[j].Text = termtext.Cut(cut.Texts[j].Text, d.Values.Width)
			}
			if s, ok := cut.Value.(string); ok {
				cut.Value = termtext.Cut(s, d.Values.Width)
			}
			m.Args[i] = cut
		}
	}
	return &m
}

func (d *describer) appendFrames(lines []report.Note, levels []*level) []report.Note {
	var last runtime.Frame
	for _, l := range levels {
		// A panic's stack is shown unasked, since nothing else tells where it happened.
		crashed := slices.ContainsFunc(l.notes, func(n *chain.Note) bool { return n.Crashed })
		if d.KeepFrame == nil && !crashed {
			continue
		}
		for _, err := range l.errs {
			for _, frame := range chain.Frames(err) {
				keep := d.KeepFrame == nil
				if !keep {
					chain.Guard(func() { keep = d.KeepFrame(frame) })
				}
				if keep && frame != last {
					place := frame.Function + " (" + frame.File + ":" + strconv.Itoa(frame.Line) + ")"
					lines, last = append(lines, report.Note{Role: report.Frame, Text: d.own("at %s", place)}), frame
				}
			}
		}
	}
	return lines
}
