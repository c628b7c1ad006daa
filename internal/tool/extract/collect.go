package extract

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/extract/text"
)

// A collector gathers the uses of messages, and makes one entry of each.
type collector struct {
	notes    map[string][]string // by constant
	wording  map[string]bool     // the fields that only ever hold messages
	uses     []use
	warnings []*catfile.Problem
}

// A use is a message at one site.
type use struct {
	site
	text.Format
	plural    string
	isForeign bool
}

func newCollector(units []*unit) *collector {
	c := &collector{notes: map[string][]string{}, wording: map[string]bool{}}
	for _, u := range units {
		maps.Copy(c.notes, u.notes)
	}
	return c
}

// warn reports a problem in a package that the user named.
func (c *collector) warn(at site, err error) {
	if at.unit.role == named {
		c.warnings = append(c.warnings, at.problem(err))
	}
}

func (c *collector) add(s *step, f text.Format, plural string) {
	if s.unit.role == helper {
		return
	}
	if all := f.Context + f.ID + plural; !utf8.ValidString(all) || strings.ContainsAny(all, "\x00\x04") {
		c.warn(s.site, errfmt.New("the message has a NUL, an EOT or invalid UTF-8, which locale files cannot hold; pass it as an argument"))
		return
	}
	u := use{s.site, f, plural, s.foreign}
	u.notes = slices.Clone(u.notes)
	if s.keyword != nil && s.keyword.note != "" {
		u.notes = append(u.notes, s.keyword.note)
	}
	for _, v := range []*text.Value{s.id, s.plural} {
		if v != nil {
			u.notes = append(u.notes, c.notesOfConstants(v)...)
		}
	}
	isCount := func(o text.Operand) bool { return o.Type == countType }
	if !s.foreign && plural == "" && slices.ContainsFunc(f.Args, isCount) {
		u.plural = f.ID
	}
	c.uses = append(c.uses, u)
}

func (c *collector) notesOfConstants(v *text.Value) (notes []string) {
	v.Walk(func(v *text.Value) {
		for _, name := range v.Names {
			notes = append(notes, c.notes[name]...)
		}
	})
	return notes
}

// messages returns the entries in the order of their first uses.
func (c *collector) messages() (messages []*catfile.Message) {
	slices.SortStableFunc(c.uses, func(a, b use) int {
		return cmp.Or(cmp.Compare(a.unit.module, b.unit.module), cmp.Compare(a.file, b.file), cmp.Compare(a.offset, b.offset))
	})
	byKey := map[catfile.Key][]use{}
	for _, u := range c.uses {
		byKey[u.Key] = append(byKey[u.Key], u)
	}
	for _, u := range c.uses {
		if uses := byKey[u.Key]; uses != nil && !u.Marked {
			messages = append(messages, c.message(uses))
			delete(byKey, u.Key)
		}
	}
	return messages
}

func (c *collector) message(uses []use) *catfile.Message {
	m := &catfile.Message{Key: uses[0].Key, Module: uses[0].unit.module, Plural: c.plural(uses), Plain: c.isPlain(uses)}
	for _, u := range uses {
		if !u.Marked {
			m.Positions = append(m.Positions, u.position())
		}
		m.Notes = append(m.Notes, u.notes...)
	}
	m.Positions, m.Notes = distinct(m.Positions), distinct(m.Notes)
	if !m.Plain {
		m.Args = c.args(uses)
	}
	return m
}

// position returns where s is. A dependency's has no line, which would change
// with each of its versions.
func (s site) position() string {
	if s.unit.module != "" {
		return s.file
	}
	return s.file + ":" + strconv.Itoa(s.line)
}

func distinct(all []string) []string {
	seen := map[string]bool{}
	return slices.DeleteFunc(all, func(s string) (repeated bool) {
		repeated, seen[s] = seen[s], true
		return repeated
	})
}

// plural returns the first plural form that is spelled out, or else the one that a Count gives.
func (c *collector) plural(uses []use) string {
	var first use
	for _, u := range uses {
		switch {
		case u.plural == "" || u.plural == first.plural:
		case first.plural == "" || first.plural == u.ID:
			first = u
		case u.plural != u.ID:
			c.warn(u.site, errfmt.Errorf("%q has the plural %q here, but %q at %s", u.ID, u.plural, first.plural, first.position()))
		}
	}
	return first.plural
}

// isPlain reports whether no use is as a format.
func (c *collector) isPlain(uses []use) bool {
	i := slices.IndexFunc(uses, func(u use) bool { return !u.Plain })
	if i < 0 {
		return true
	}
	for _, u := range uses {
		if u.Plain && !uses[i].Marked {
			c.warn(u.site, errfmt.Errorf("%q is plain text here, but a format at %s; reword one of them", u.ID, uses[i].position()))
		}
	}
	return false
}

// args describes each argument by the first use that knows it. It is wrapped
// if the uses agree. One that is matched by its text always has a say.
func (c *collector) args(uses []use) (args []catfile.Arg) {
	isValue := map[int]bool{}
	for _, u := range uses {
		for i, o := range u.Args {
			if i == len(args) {
				args = append(args, catfile.Arg{})
			}
			arg, wrapped := &args[i], o.Wrapped || c.wording[o.Field]
			if arg.Type == "" && (o.Type != "" || arg.Expr == "") || o.Type == countType && arg.Type != countType {
				arg.Expr, arg.Type = o.Expr, o.Type
			}
			isValue[i] = isValue[i] || !wrapped && (o.Type != "" || u.isForeign)
			arg.Wrapped = (arg.Wrapped || wrapped) && !isValue[i]
		}
	}
	return args
}
