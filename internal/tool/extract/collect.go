package extract

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/flow"
	"github.com/errlingo/errlingo/internal/tool/flow/text"
	"github.com/errlingo/errlingo/internal/tool/scope"
)

// A collector gathers the uses of messages, and makes one entry of each.
type collector struct {
	notes    map[string][]string // by constant
	uses     []use
	warnings []*catfile.Problem
}

// A use is a message at one site.
type use struct {
	flow.Site
	text.Format
	plural string
	// contents has, by argument, what can stand there. It is nil for one that is
	// no text, or is quoted.
	contents  []*flow.Content
	constants []*flow.Content // likewise, for the arguments that take only constants
	marks     []catfile.Arg   // what fillConstants has made of those
	isForeign bool            // the run time finds it by matching
	isEcho    bool            // a wrapper has the message, and this call only tells of its arguments
}

func newUse(f text.Format) use {
	f.Args = slices.Clone(f.Args)
	return use{Format: f, contents: make([]*flow.Content, len(f.Args)), constants: make([]*flow.Content, len(f.Args))}
}

// warn reports a problem in a package that the user named.
func (c *collector) warn(at flow.Site, err error) {
	if at.Unit.Role == scope.Named {
		c.warnings = append(c.warnings, at.Problem(err))
	}
}

// add records u, a message that is known at s.
func (c *collector) add(s *flow.Step, u use) {
	if all := u.Context + u.ID + u.plural; !utf8.ValidString(all) || strings.ContainsAny(all, "\x00\x04") {
		c.warn(s.Site, errfmt.New("the message has a NUL, an EOT or invalid UTF-8, which locale files cannot hold; pass it as an argument"))
		return
	}
	u.Site, u.isForeign = s.Site, s.IsForeign
	u.Notes = slices.Clone(u.Notes)
	if s.Keyword != nil && s.Keyword.Note != "" {
		u.Notes = append(u.Notes, s.Keyword.Note)
	}
	for _, v := range []*text.Value{s.Text, s.Plural} {
		if v != nil {
			u.Notes = append(u.Notes, c.notesOfConstants(v)...)
		}
	}
	isCount := func(v *text.Value) bool { return v.Type == flow.CountType }
	if !s.IsForeign && u.plural == "" && slices.ContainsFunc(u.Args, isCount) {
		u.plural = u.ID
	}
	c.uses = append(c.uses, u)
}

func (c *collector) notesOfConstants(v *text.Value) (notes []string) {
	for _, name := range v.ConstantNames() {
		notes = append(notes, c.notes[name]...)
	}
	return notes
}

// isSource reports whether u is a reason to have its message, and one of its positions.
func (u use) isSource() bool { return !u.Marked && !u.isEcho }

// messages returns the entries in the order of their first uses.
func (c *collector) messages() (messages []*catfile.Message) {
	c.dropVariants()
	var filled []use
	contexts := wordContexts{}
	for _, uses := range c.byMessage() {
		if plural, ok := counted(uses); ok {
			filled = append(filled, plural)
		} else {
			filled = append(filled, fillConstants(uses, contexts)...)
		}
	}
	c.uses = append(c.uses, filled...)
	groups := c.byMessage()
	for _, uses := range groups {
		messages = append(messages, c.message(uses))
	}
	c.warnOfEnglish(messages, groups)
	return messages
}

// dropVariants drops the foreign uses that only repeat another at their site:
// with spaces around it, or with its verbs as plain text. They come of a
// wrapper that skips Sprintf if it has no arguments, or adds a part that is empty.
func (c *collector) dropVariants() {
	type wording struct {
		file    string
		offset  int
		id      string
		isPlain bool
	}
	has := map[wording]bool{}
	for _, u := range c.uses {
		has[wording{u.File, u.Offset, u.ID, u.Plain}] = true
	}
	c.uses = slices.DeleteFunc(c.uses, func(u use) bool {
		itself := wording{u.File, u.Offset, u.ID, u.Plain}
		trimmed, formatted := itself, itself
		trimmed.id = strings.Trim(u.ID, " ")
		formatted.isPlain = false
		if !u.Plain {
			formatted.id = strings.ReplaceAll(u.ID, "%%", "%")
		}
		return u.isForeign && (trimmed != itself && has[trimmed] || formatted != itself && has[formatted])
	})
}

// byMessage sorts the uses, and returns those of each message. The first of each is a source.
func (c *collector) byMessage() (groups [][]*use) {
	slices.SortStableFunc(c.uses, func(a, b use) int {
		return cmp.Or(cmp.Compare(a.Unit.Module, b.Unit.Module), cmp.Compare(a.File, b.File), cmp.Compare(a.Offset, b.Offset))
	})
	index := map[catfile.Key]int{}
	for _, wantsSources := range []bool{true, false} {
		for i, u := range c.uses {
			group, isKnown := index[u.Key]
			switch {
			case u.isSource() != wantsSources:
			case isKnown:
				groups[group] = append(groups[group], &c.uses[i])
			case wantsSources:
				index[u.Key] = len(groups)
				groups = append(groups, []*use{&c.uses[i]})
			}
		}
	}
	return groups
}

// frameNote explains an entry with no words, such as "%v (%d:%d)". See needsFrame.
const frameNote = "Copy this as it is. It only shows where another message stands."

func (c *collector) message(uses []*use) *catfile.Message {
	m := &catfile.Message{Key: uses[0].Key, Module: uses[0].Unit.Module, Plural: c.plural(uses), Plain: c.isPlain(uses)}
	for _, u := range uses {
		if u.isSource() {
			m.Positions = append(m.Positions, u.Position())
		}
		m.Notes = append(m.Notes, u.Notes...)
	}
	c.warnOfTwoMeanings(uses)
	m.Positions, m.Notes = distinct(m.Positions), distinct(m.Notes)
	if u := uses[0]; u.isForeign && !u.HasLetters() {
		m.Notes = append(m.Notes, frameNote)
	}
	if !m.Plain {
		m.Args = describeArgs(uses)
	}
	return m
}

func distinct(all []string) []string {
	seen := map[string]bool{}
	return slices.DeleteFunc(all, func(s string) (repeated bool) {
		repeated, seen[s] = seen[s], true
		return repeated
	})
}

// plural returns the first plural form that is spelled out, or else the one that a Count gives.
func (c *collector) plural(uses []*use) string {
	first := &use{}
	for _, u := range uses {
		switch {
		case u.plural == "" || u.plural == first.plural:
		case first.plural == "" || first.plural == u.ID:
			first = u
		case u.plural != u.ID:
			c.warn(u.Site, errfmt.Errorf("%q has the plural %q here, but %q at %s", u.ID, u.plural, first.plural, first.Position()))
		}
	}
	return first.plural
}

// isPlain reports whether no use is as a format.
func (c *collector) isPlain(uses []*use) bool {
	i := slices.IndexFunc(uses, func(u *use) bool { return !u.Plain })
	if i < 0 {
		return true
	}
	for _, u := range uses {
		if u.Plain && !uses[i].Marked {
			c.warn(u.Site, errfmt.Errorf("%q is plain text here, but a format at %s; reword one of them", u.ID, uses[i].Position()))
		}
	}
	return false
}

// describeArgs describes each argument by the first use that knows it. It is
// wrapped if any use passes an error or a message there.
func describeArgs(uses []*use) (args []catfile.Arg) {
	for _, u := range uses {
		for i, v := range u.Args {
			if i == len(args) {
				args = append(args, catfile.Arg{})
			}
			arg := &args[i]
			if arg.Type == "" && (v.Type != "" || arg.Expr == "") || v.Type == flow.CountType && arg.Type != flow.CountType {
				arg.Expr, arg.Type = v.Expr, v.Type
			}
			arg.Wrapped = arg.Wrapped || v.Wrapped
		}
	}
	for i, mark := range uses[0].marks {
		args[i].Constant, args[i].Words = mark.Constant, mark.Words
	}
	return args
}
