// Package reporting turns an error tree and its notes into a report.Message.
package reporting

import (
	"runtime"
	"slices"

	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/translate"
	"github.com/errlingo/errlingo/report"
)

// Options say what a report holds.
type Options struct {
	// Explainers each return the notes for an error that they know, and
	// whether they know it. The last that does wins.
	Explainers             []func(chain.Failure) ([]chain.Note, bool)
	KeepFrame              func(runtime.Frame) bool // nil leaves frames out
	Original               bool
	ValueDepth, ValueWidth int
}

// Limits that make a report end on cycles and on trees that share branches.
const (
	maxNesting = 100
	maxWork    = 32 << 20 // in bytes of text, of which a visit counts as 16
)

type describer struct {
	*Options
	translator chain.Translator
	separator  string

	hints     []report.Note
	seenHints map[string]bool
	drawn     chain.Seen // the lists that have their branches somewhere
	work      int
}

// Error returns the report on err in the language of t.
func Error(t chain.Translator, opts *Options, err error) *report.Message {
	d := describer{Options: opts, translator: t, seenHints: map[string]bool{}}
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
	outline := chain.Outline{SplitLists: nesting < maxNesting}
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
	if facts.component != nil {
		m.Kind = d.own(kindFormat, d.text(facts.component))
	}
	if facts.headline != nil {
		m.Text = d.text(facts.headline)
	}
	if d.Original {
		var original string
		if facts.headline != nil {
			original = chain.SprintMessage(english, new(chain.Outline), facts.headline)
		} else {
			original = (&chain.Outline{SplitLists: outline.SplitLists}).Sprint(english, err)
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

// own translates one of our own words.
func (d *describer) own(format string, args ...any) string {
	return d.text(&chain.Message{Text: format, Args: args, Context: chain.OwnWords})
}

func (d *describer) text(m *chain.Message) string {
	return chain.SprintMessage(d.translator, new(chain.Outline), m)
}
