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
	// add lists the entries that isWanted picks as messages from the place of m.
	add := func(m *catfile.Message, isWanted func(entry *catfile.Message) bool) {
		for _, entry := range x.messages {
			if isWanted(entry) && !isListed[entry.Key] {
				isListed[entry.Key] = true
				all = append(all, &catfile.Message{Key: entry.Key, Plain: entry.Plain, Args: entry.Args, Module: m.Module, Positions: m.Positions})
			}
		}
	}
	for _, m := range extracted {
		if m.Module == "" || m.Context != "" {
			all = append(all, m)
			continue
		}
		all = append(all, x.marked(m))
		note := comesWith + strconv.Quote(m.ID)
		add(m, func(entry *catfile.Message) bool { return slices.Contains(entry.Notes, note) && isOfLibrary(m, entry) })
	}
	if i := slices.IndexFunc(all, printsKind); i >= 0 {
		add(all[i], func(entry *catfile.Message) bool { return entry.Context == kindContext })
	}
	return all
}

// marked returns m, or a copy of it that knows which arguments are kinds of
// value or errors. What the extractor has found out stands.
func (x *index) marked(m *catfile.Message) *catfile.Message {
	r := x.recipeFor(m)
	if r == nil {
		return m
	}
	marked := *m
	marked.Args = slices.Clone(m.Args)
	known := r.args()
	for i, arg := range marked.Args[:min(len(m.Args), len(known))] {
		if !arg.Constant && !arg.Wrapped {
			arg.Constant, arg.Words, arg.Wrapped = known[i].Constant, known[i].Words, known[i].Wrapped
			marked.Args[i] = arg
		}
	}
	return &marked
}

func printsKind(m *catfile.Message) bool {
	return slices.ContainsFunc(m.Args, func(arg catfile.Arg) bool { return arg.Words == kindContext })
}
