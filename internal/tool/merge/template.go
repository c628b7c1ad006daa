// Package merge brings locale files up to date with the source. Its functions
// take files and return files: they change no argument and do no I/O.
//
// An update has three steps. [Run.Template] puts the extracted messages into the
// template. [Run.Language] gives each language the messages of that template,
// and carries its translations over. Last, for gettext's sake, [Share] puts into
// the template what the translators have added by hand.
package merge

import (
	"cmp"
	"slices"

	"github.com/errlingo/errlingo/internal/catfile"
)

// A Run is one extraction.
type Run struct {
	Messages []*catfile.Message
	// Covers reports whether the run would have seen a message at a position.
	// The position is empty for a message that has none.
	Covers func(position string) bool
	// IsShipped reports whether errlingo ships a translation of a message. A
	// file may override these although they are not in the source.
	IsShipped func(id string) bool
	// Foreign has the messages that are translated elsewhere, and that a file may
	// override too. It may be nil.
	Foreign map[catfile.Key]bool
	// IsFirst says that another tool has kept the files so far. Their order is
	// then not ours to change, whatever it looks like.
	IsFirst bool
	// Distances tells how far each module is from the program. The messages of
	// nearer ones come first. It may be nil.
	Distances map[string]int
	// Locations says how much of each position the files are to hold.
	Locations Locations
	// Prune drops the entries that would be obsolete.
	Prune bool
}

// Template returns old, which may be empty, with the messages of r. A message
// that stood where r did not look is kept.
func (r Run) Template(old *catfile.File) *catfile.File {
	earlier := byKey(old)
	merged := *old
	merged.Messages = nil
	for _, found := range r.Messages {
		m := *found
		if before := earlier[m.Key]; before != nil {
			delete(earlier, m.Key)
			m.Comments, m.Flags, m.Line, m.Native = before.Comments, before.Flags, before.Line, before.Native
			if unseen := r.unseen(before); unseen != nil {
				keepUnseenUses(&m, before, unseen)
			}
			if m.Plural == before.Plural {
				m.Forms, m.Slots = before.Forms, before.Slots // go-i18n's English may have been edited
			}
		}
		merged.Messages = append(merged.Messages, &m)
	}
	for _, m := range old.Messages {
		if m.Named {
			merged.Messages = append(merged.Messages, m)
		} else if earlier[m.Key] == m && !m.Obsolete && r.missed(m) {
			kept := *m
			kept.Positions = r.unseen(m)
			merged.Messages = append(merged.Messages, &kept)
		}
	}
	// Sorting by position makes the order the same however many runs it took.
	slices.SortStableFunc(merged.Messages, r.compareMessages)
	if !r.followsSource(old.Messages) {
		merged.Messages = inOldOrder(merged.Messages, old.Messages)
	}
	for i, m := range merged.Messages {
		merged.Messages[i] = r.Locations.shorten(m)
	}
	return &merged
}

// keepUnseenUses adds to m what the uses that a run did not see may have told.
func keepUnseenUses(m, before *catfile.Message, unseen []string) {
	m.Positions = slices.Concat(m.Positions, unseen)
	slices.SortFunc(m.Positions, comparePositions)
	m.Positions = slices.Compact(m.Positions)
	m.Plural = cmp.Or(m.Plural, before.Plural)
	if m.Plural == before.Plural {
		m.Args, m.Plain = combineArgs(before.Args, m.Args), before.Plain
	}
	if before.Module == "" {
		m.Module = ""
	}
	notes := slices.Clone(before.Notes)
	for _, note := range m.Notes {
		if !slices.Contains(notes, note) {
			notes = append(notes, note)
		}
	}
	m.Notes = notes
}

// combineArgs returns what holds for all uses, of which before describes some and
// found the others. One use that passes the user's input makes an argument no constant.
func combineArgs(before, found []catfile.Arg) []catfile.Arg {
	args := slices.Clone(before)
	for i := range args {
		var seen catfile.Arg
		if i < len(found) {
			seen = found[i]
		}
		args[i].Wrapped = args[i].Wrapped || seen.Wrapped
		if !seen.Constant {
			args[i].Constant, args[i].Words = false, ""
		}
	}
	return args
}

// unseen returns the positions of m where r did not look.
func (r Run) unseen(m *catfile.Message) (positions []string) {
	for _, position := range m.Positions {
		if !r.Covers(position) {
			positions = append(positions, position)
		}
	}
	return positions
}

// missed reports whether m, which r did not find, may still be in the source.
func (r Run) missed(m *catfile.Message) bool {
	return r.unseen(m) != nil || len(m.Positions) == 0 && !r.Covers("")
}

// byKey indexes the messages of file that are ours to merge.
func byKey(file *catfile.File) map[catfile.Key]*catfile.Message {
	index := make(map[catfile.Key]*catfile.Message, len(file.Messages))
	for _, m := range file.Messages {
		if !m.Named {
			index[m.Key] = m
		}
	}
	return index
}
