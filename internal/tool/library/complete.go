package library

import (
	"slices"
	"strconv"

	"github.com/errlingo/errlingo/internal/catfile"
)

// comesWith begins the note of a template's entry that no source spells out,
// and is followed by the quoted msgid of the message that it is added with.
const comesWith = "Comes with "

// Complete returns the extracted messages with what it takes to put a known
// library's errors in plain words, and no extractor could find. Yaml's
//
//	line %d: cannot unmarshal %s%s into %s
//
// brings "line %d: cannot unmarshal %s `%s` into %s", which is how it comes out
// for a scalar. Its last argument is a Go type, so it is marked as a word, and
// the words "int", "[]string" and their like are added once.
func Complete(extracted []*catfile.Message) []*catfile.Message {
	x := template()
	isListed := map[catfile.Key]bool{}
	for _, m := range extracted {
		isListed[m.Key] = true
	}
	var all []*catfile.Message
	var add func(m *catfile.Message)
	add = func(m *catfile.Message) {
		r := x.recipeFor(m)
		if m.Module == "" || r == nil {
			all = append(all, m)
			return
		}
		m = withMarks(m, r.args())
		all = append(all, m)
		for _, entry := range x.companions(m) {
			if !isListed[entry.Key] {
				isListed[entry.Key] = true
				add(&catfile.Message{Key: entry.Key, Plain: entry.Plain, Args: entry.Args, Module: m.Module, Positions: m.Positions})
			}
		}
	}
	for _, m := range extracted {
		add(m)
	}
	return all
}

// companions returns the entries that come with m, and the words of its arguments.
func (x *index) companions(m *catfile.Message) (entries []*catfile.Message) {
	note := comesWith + strconv.Quote(m.ID)
	for _, entry := range x.messages {
		isWord := entry.Context != "" && slices.ContainsFunc(m.Args, func(a catfile.Arg) bool { return a.Words == entry.Context })
		if isWord || m.Context == "" && slices.Contains(entry.Notes, note) {
			entries = append(entries, entry)
		}
	}
	return entries
}

// withMarks returns a copy of m that knows which arguments are words or errors.
// What the extractor has found out stands.
func withMarks(m *catfile.Message, known []catfile.Arg) *catfile.Message {
	marked := *m
	marked.Args = slices.Clone(m.Args)
	for i, arg := range marked.Args[:min(len(m.Args), len(known))] {
		if !arg.Constant && !arg.Wrapped {
			arg.Constant, arg.Words, arg.Wrapped = known[i].Constant, known[i].Words, known[i].Wrapped
			marked.Args[i] = arg
		}
	}
	return &marked
}
