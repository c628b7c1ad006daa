package reporting

import (
	"cmp"
	"slices"

	"github.com/errlingo/errlingo/internal/chain"
)

// A level is an error and the wrappers that give it notes.
type level struct {
	errs      []error       // the outermost first
	notes     []*chain.Note // in the order given, explanations last
	above     *level        // nil for the first
	explained []chain.Note  // the notes that explanations gave
	inFork    bool          // it is one of several causes, or comes after one

	call, cause *chain.Note // the nearest, for explanations
}

// levels returns what one message tells of: err and all below it, but not the
// branches of the lists that are drawn apart.
func (d *describer) levels(err error, lists []error) []*level {
	var levels []*level
	open, forked, shown := false, false, stopAt(lists, chain.Shown)
	below := func(err error) []error {
		errs := shown(err)
		forked = forked || len(errs) > 1
		return errs
	}
	chain.Descend(err, below, nil, func(err error, above *level) (*level, bool) {
		if !open {
			levels = append(levels, &level{above: above, inFork: forked})
		}
		l := levels[len(levels)-1]
		l.errs = append(l.errs, err)
		open = chain.IsWrapper(err)
		d.work += 16
		return l, true
	})
	for _, l := range levels {
		l.collectNotes()
	}
	shareFailures(levels)
	for _, l := range levels {
		d.explain(l)
	}
	return levels
}

func stopAt(lists []error, below func(error) []error) func(error) []error {
	var apart chain.Seen
	texts := map[string]bool{} // of the lists that have no identity, such as slices
	for _, list := range lists {
		apart.Add(list)
		if !apart.Has(list) {
			texts[chain.Text(list)] = true
		}
	}
	return func(err error) []error {
		if apart.Has(err) || len(texts) > 0 && len(chain.Branches(err)) > 1 && texts[chain.Text(err)] {
			return nil
		}
		return below(err)
	}
}

// nameOf returns the outermost name that a program would find for a message.
func nameOf(err error, lists []error) (name string) {
	chain.Walk(err, stopAt(lists, chain.Unwrap), func(err error) bool {
		if noted, ok := err.(*chain.Noted); ok {
			name = noted.Name()
		}
		return name == ""
	})
	return name
}

func (l *level) collectNotes() {
	for _, err := range slices.Backward(l.errs) {
		noted, ok := err.(*chain.Noted)
		if !ok {
			continue
		}
		for i := range noted.Notes {
			note := &noted.Notes[i]
			l.notes = append(l.notes, note)
			switch note.Kind {
			case chain.CallNote:
				l.call = note
			case chain.CauseNote:
				l.cause = note
			}
		}
	}
}

// shareFailures gives a level with no call or cause of its own the nearest
// below it, or else the nearest above.
func shareFailures(levels []*level) {
	inherit := func(l, from *level) { l.call, l.cause = cmp.Or(l.call, from.call), cmp.Or(l.cause, from.cause) }
	for i := len(levels) - 2; i >= 0; i-- {
		inherit(levels[i], levels[i+1])
	}
	for i := 1; i < len(levels); i++ {
		inherit(levels[i], levels[i-1])
	}
}

// explain adds the notes that explanations work out for l.
func (d *describer) explain(l *level) {
	run := func(err error, explain func(chain.Failure) ([]chain.Note, bool)) (known bool) {
		failure := chain.Failure{Err: err}
		if l.call != nil {
			failure.Func, failure.Args = l.call.Key, slices.Clone(l.call.Args)
		}
		if l.cause != nil {
			failure.Cause = l.cause.Cause
		}
		var notes []chain.Note
		panicked := chain.Guard(func() { notes, known = explain(failure) })
		l.explained = append(l.explained, notes...)
		return known || panicked != nil
	}
	for _, err := range slices.Backward(l.errs) {
		if noted, ok := err.(*chain.Noted); ok {
			for _, note := range noted.Notes {
				if note.Kind == chain.ExplainNote {
					run(err, func(f chain.Failure) ([]chain.Note, bool) { return note.Explain(f), true })
				}
			}
		}
		for _, explainer := range slices.Backward(d.Explainers) {
			if known := run(err, explainer); known {
				break
			}
		}
	}
	for i := range l.explained {
		l.notes = append(l.notes, &l.explained[i])
	}
}
