// Package reporting turns an error tree and its notes into a report.Message.
//
// A message tells of one error and all below it, down to the lists, whose items
// become its branches. That stretch is cut into levels (levels.go), each an
// error with its notes, and the explanations add theirs. The notes that a
// message has only one of, such as its position, are picked in facts.go. Each
// of the others becomes a line in notes.go.
//
// To add a note, give it a kind in chain's note.go, a constructor in errfmt's
// notes.go, a case in appendNotes or gather, and a name in errjson's noteKinds. If
// it takes a text, list the constructor in the extractor's sink.go. A new label,
// as "hint" is one, goes into the files of package locales.
package reporting

import (
	"cmp"
	"runtime"
	"slices"

	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/termtext"
	"github.com/errlingo/errlingo/internal/translate"
	"github.com/errlingo/errlingo/report"
)

// Options say what a report holds. The zero value gives the defaults.
type Options struct {
	// Explainers each return the notes for an error that they know, and
	// whether they know it. The last that does wins.
	Explainers []func(chain.Failure) ([]chain.Note, bool)
	KeepFrame  func(runtime.Frame) bool // nil leaves frames out
	Original   bool
	Values     *ValueLimits // nil for the defaults
}

// ValueLimits say how much of a value is shown: its levels of nesting, and its columns.
type ValueLimits struct{ Depth, Width int }

var defaultLimits = &ValueLimits{termtext.DefaultDepth, termtext.DefaultWidth}

// Limits that make a report end on cycles and on trees that share branches.
const (
	maxNesting = 100
	maxWork    = 32 << 20 // in bytes of text, of which a visit counts as 16
)

type describer struct {
	Options
	translator chain.Translator
	separator  string

	hints     []report.Note
	seenHints map[string]bool
	drawn     chain.Seen // the lists that have their branches somewhere
	work      int
}

// Error returns the report on err in the language of t.
func Error(t chain.Translator, opts *Options, err error) *report.Message {
	d := describer{Options: *opts, translator: t, seenHints: map[string]bool{}}
	d.Values = cmp.Or(d.Values, defaultLimits)
	d.separator = d.own(": ")
	m := d.message(chain.English(err), 0)
	frames := slices.IndexFunc(m.Notes, func(n report.Note) bool { return n.Role == report.Frame })
	if frames < 0 {
		frames = len(m.Notes)
	}
	m.Notes = slices.Insert(m.Notes, frames, d.hints...)
	return m
}

var english = &translate.Translator{Options: translate.Options{LanguagesGiven: true}}

func (d *describer) message(err error, nesting int) *report.Message {
	splitLists := nesting < maxNesting
	outline := newOutline(splitLists)
	text := outline.Sprint(d.translator, err)
	lists := outline.Lists
	m := &report.Message{Text: text, Separator: d.separator}
	levels := d.levels(err, lists)
	facts := gather(levels)

	m.Name, m.Warning, m.Label = nameOf(err, lists), facts.warning, d.own("error")
	kindFormat := "%s error"
	if m.Warning {
		m.Label, kindFormat = d.own("warning"), "%s warning"
	}
	if facts.headline != nil {
		m.Text = d.text(facts.headline)
	}
	m.IsSummary = len(lists) == 1 && m.Text == d.text(chain.Heading(len(chain.Branches(lists[0]))))
	if facts.component != nil {
		m.Kind = d.text(facts.component)
		if m.Warning || !m.IsSummary { // "config: 2 errors" says it once
			m.Kind = d.own(kindFormat, m.Kind)
		}
	}
	if d.Original {
		var original string
		if facts.headline != nil {
			original = chain.SprintMessage(english, newOutline(false), facts.headline)
		} else {
			original = newOutline(splitLists).Sprint(english, err)
		}
		if original != m.Text {
			m.Notes = append(m.Notes, report.Note{Role: report.Original, Label: d.own("in English"), Text: original})
		}
	}
	m.Position = facts.position
	m.Notes = d.appendFrames(d.appendNotes(m.Notes, levels, facts.otherPositions), levels)
	d.work += len(text)
	m.Branches = d.branches(lists, nesting+1)
	return m
}

func (d *describer) branches(lists []error, nesting int) (branches []*report.Message) {
	for _, list := range lists {
		if d.drawn.Has(list) {
			continue
		}
		d.drawn.Add(list)
		for _, err := range chain.Branches(list) {
			if d.work > maxWork {
				return append(branches, &report.Message{Text: chain.CutMark})
			}
			branches = append(branches, d.message(err, nesting))
		}
	}
	return branches
}

// newOutline escapes the directional marks of values, which in the finished
// text could not be told from those of a translation.
func newOutline(splitLists bool) *chain.Outline {
	outline := &chain.Outline{Escape: termtext.EscapeMarks}
	if splitLists {
		outline.SplitLists()
	}
	return outline
}

// own translates one of our own words.
func (d *describer) own(format string, args ...any) string {
	return d.text(&chain.Message{Text: format, Args: args, Context: chain.OwnWords})
}

func (d *describer) text(m *chain.Message) string {
	return chain.SprintMessage(d.translator, newOutline(false), m)
}
