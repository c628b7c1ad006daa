// Package conflict resolves the conflicts that git leaves in a locale file.
//
// Git compares lines, so its markers cut entries in two:
//
//	#: main.go
//	<<<<<<< HEAD
//	msgid "disk full"
//	=======
//	msgid "no such user"
//	>>>>>>> topic
//	msgstr ""
//
// Each side, with the lines around it, is a whole file again. [Resolve] decodes
// both, and joins them by message, which works for any file format. What is left
// of the source's order, or of messages that a side has removed, is put right by
// the update that follows.
package conflict

import (
	"maps"
	"slices"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
)

// A Decoder reads one side of the file.
type Decoder func(data []byte) (*catfile.File, []*catfile.Problem)

// Resolve returns the file that has the entries of both sides. Two texts for
// one message are a problem. Its lines are those of data.
func Resolve(path string, data []byte, decode Decoder) (*catfile.File, []*catfile.Problem) {
	ourVersion, baseVersion, theirVersion, problem := sides(path, data)
	if problem != nil {
		return nil, []*catfile.Problem{problem}
	}
	ours, problems := ourVersion.decode(decode)
	if problems != nil {
		return nil, problems
	}
	theirs, problems := theirVersion.decode(decode)
	if problems != nil {
		return nil, problems
	}
	j := joiner{path: path, entries: map[identity]*catfile.Message{}}
	if baseVersion != nil {
		// The base only settles more cases, so it may be unreadable.
		if base, problems := baseVersion.decode(decode); problems == nil {
			j.base = base
		}
	}
	return j.join(ours, theirs), j.problems
}

func (v *version) decode(decode Decoder) (*catfile.File, []*catfile.Problem) {
	file, problems := decode(v.data)
	for _, p := range problems {
		p.Line = v.original(p.Line)
	}
	if len(problems) > 0 {
		return nil, problems
	}
	for _, m := range file.Messages {
		m.Line = v.original(m.Line)
	}
	return file, nil
}

type identity struct {
	catfile.Key
	named bool
}

func identityOf(m *catfile.Message) identity { return identity{m.Key, m.Named} }

type joiner struct {
	path     string
	base     *catfile.File // nil if it is not known
	entries  map[identity]*catfile.Message
	problems []*catfile.Problem
}

// join returns ours with each entry that only theirs has after the one that it
// follows there. The header is ours.
func (j *joiner) join(ours, theirs *catfile.File) *catfile.File {
	followers := map[identity][]*catfile.Message{}
	kept := slices.DeleteFunc(slices.Clone(ours.Messages), func(m *catfile.Message) bool { return !j.add(m) })
	var last identity
	for _, m := range theirs.Messages {
		if j.add(m) {
			followers[last] = append(followers[last], m)
		} else if slices.Contains(kept, j.entries[identityOf(m)]) {
			last = identityOf(m)
		}
	}
	joined := *ours
	joined.Messages = followers[identity{}]
	for _, m := range kept {
		joined.Messages = append(append(joined.Messages, m), followers[identityOf(m)]...)
	}
	joined.Settings = j.joinSettings(ours.Settings, theirs.Settings)
	if ours.Rule != nil && theirs.Rule != nil && ours.Rule.String() != theirs.Rule.String() {
		j.problems = append(j.problems, &catfile.Problem{Path: j.path, Line: 1,
			Err: errfmt.New("the two sides of a merge conflict have different plural rules; keep one of them")})
	}
	return &joined
}

// add reports whether m is the first entry of its message. If not, it joins the two.
func (j *joiner) add(m *catfile.Message) bool {
	first := j.entries[identityOf(m)]
	if first == nil {
		j.entries[identityOf(m)] = m
		return true
	}
	comments := joinLists(first.Comments, m.Comments)
	switch winner := j.choose(first, m); {
	case winner == nil:
		j.problems = append(j.problems, &catfile.Problem{Path: j.path, Line: max(first.Line, m.Line), Err: errfmt.Errorf(
			"the two sides of a merge conflict translate %.60q differently, as %.60q and as %.60q; keep one of them", m.ID, textOf(first, m), textOf(m, first))})
	case winner == m:
		flags, line, native := first.Flags, first.Line, first.Native
		*first = *m
		first.Flags, first.Line, first.Native = flags, line, native
	}
	first.Comments, first.Flags = comments, joinLists(first.Flags, m.Flags)
	return false
}

// choose returns the entry whose translation is to stay, or nil if both have a claim.
func (j *joiner) choose(a, b *catfile.Message) *catfile.Message {
	if isSame(a, b) {
		return a
	}
	switch before := j.inBase(a); {
	case before != nil && isSame(b, before):
		return a
	case before != nil && isSame(a, before):
		return b
	case !b.HasTranslation():
		return a
	case !a.HasTranslation():
		return b
	}
	// Taking the fuzzy mark off is work, and a suggestion that an update made is none.
	switch hasOneText := hasSameText(a, b); {
	case b.Fuzzy && (hasOneText || isSuggestion(b)):
		return a
	case a.Fuzzy && (hasOneText || isSuggestion(a)):
		return b
	}
	return nil
}

func (j *joiner) inBase(m *catfile.Message) *catfile.Message {
	if j.base == nil {
		return nil
	}
	at := slices.IndexFunc(j.base.Messages, func(other *catfile.Message) bool { return identityOf(other) == identityOf(m) })
	if at < 0 {
		return nil
	}
	return j.base.Messages[at]
}

func isSuggestion(m *catfile.Message) bool { return m.Previous != "" && m.Previous != m.ID }

func isSame(a, b *catfile.Message) bool { return a.Fuzzy == b.Fuzzy && hasSameText(a, b) }

func hasSameText(a, b *catfile.Message) bool {
	return slices.EqualFunc(a.Forms, b.Forms, func(x, y catfile.Form) bool { return x.Text == y.Text && slices.Equal(x.When, y.When) })
}

// textOf returns the first form of m that differs from that of other.
func textOf(m, other *catfile.Message) string {
	for i, form := range m.Forms {
		if i >= len(other.Forms) || form.Text != other.Forms[i].Text {
			return form.Text
		}
	}
	return ""
}

func joinLists(a, b []string) []string {
	joined := slices.Clone(a)
	for _, item := range b {
		if !slices.Contains(a, item) {
			joined = append(joined, item)
		}
	}
	return joined
}

// joinSettings keeps what either side has chosen. Where both have, it puts a
// space between the two, as between the items of a list.
func (j *joiner) joinSettings(ours, theirs map[string]string) map[string]string {
	joined := map[string]string{}
	maps.Copy(joined, theirs)
	maps.Copy(joined, ours)
	for name := range joined {
		switch a, b := ours[name], theirs[name]; {
		case a == b:
		case j.base != nil && j.base.Settings[name] == a:
			joined[name] = b
		case j.base != nil && j.base.Settings[name] == b:
			joined[name] = a
		case a != "" && b != "":
			joined[name] = a + " " + b
		}
	}
	maps.DeleteFunc(joined, func(_, value string) bool { return value == "" })
	return joined
}
