package gotextjson

import (
	"errors"
	"maps"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/doctree"
	"github.com/errlingo/errlingo/internal/locale"
	"github.com/errlingo/errlingo/internal/plural"
	"github.com/errlingo/errlingo/internal/printf"
)

// Encode returns f as gotext JSON. What was read from such a file and has not
// changed since is written as it was.
func Encode(f *catfile.File) ([]byte, error) {
	doc, ok := f.Native.(*document)
	if !ok {
		doc = &document{root: doctree.NewMap(""), indent: defaultIndent}
	}
	e := encoder{lang: f.Language, ids: map[string]bool{}}
	for _, m := range f.Messages {
		if m.Slots && m.HasTranslation() {
			return nil, &catfile.Problem{Path: f.Path, Line: m.Line, Err: errors.New("gotext JSON has no numbered plural forms; convert the file first")}
		}
		if old := entryOf(m); old != nil && !m.Obsolete {
			e.ids[old.node.TextOf("id")] = true
		}
	}
	live, obsolete := doctree.NewList("messages"), doctree.NewList("obsolete")
	for _, m := range f.Messages {
		list := live
		if m.Obsolete {
			list = obsolete
		}
		list.Children = append(list.Children, e.entry(m))
	}
	root := doc.root.CopyAs("")
	writeHeader(root, f)
	for _, list := range []*doctree.Node{live, obsolete} {
		list.Children = append(list.Children, doc.malformed[list.Key]...)
		root.Put(list, list == live || len(list.Children) > 0)
	}
	return doctree.WithNewlines(root.JSON(doc.indent), doc.crlf), nil
}

func writeHeader(root *doctree.Node, f *catfile.File) {
	lang := f.Language
	if lang == language.Und {
		lang = language.English
	}
	if stated, ok := locale.Parse(root.TextOf("language")); !ok || stated != lang && f.Language != language.Und {
		root.Set(doctree.NewString("language", lang.String()))
	}
	if f.Rule != nil && f.Language != language.Und && f.Rule.String() != plural.For(lang).String() {
		root.PutText("pluralForms", f.Rule.String())
	}
	settings := doctree.NewMap("settings")
	for _, name := range slices.Sorted(maps.Keys(f.Settings)) {
		settings.Set(doctree.NewString(name, f.Settings[name]))
	}
	root.Put(settings, len(f.Settings) > 0)
}

type encoder struct {
	lang language.Tag
	ids  map[string]bool // gotext takes entries with one id for one message
}

// entryOf returns the entry that m was read from, unless m is a copy for another source text.
func entryOf(m *catfile.Message) *entry {
	old, ok := m.Native.(*entry)
	if !ok || old.read.Context != m.Context || old.read.ID != m.ID && canonical(old.read.ID) != canonical(m.ID) {
		return nil
	}
	return old
}

func (e *encoder) entry(m *catfile.Message) *doctree.Node {
	old := entryOf(m)
	if old != nil && old.sameSource(m) && old.sameTranslation(m) && !(hasKey(old.node) && old.needsEscapes()) {
		node := old.node.CopyAs("")
		writeRemarks(node, m)
		return node
	}
	node, holders := doctree.NewMap(""), placeholders(nil)
	if old != nil {
		node, holders = old.node.CopyAs(""), readPlaceholders(old.node.Get("placeholders"))
	}
	c := newCodec(m, makePlaceholders(m, holders))
	if old == nil || old.read.Obsolete && !m.Obsolete && !node.Get("id").Is(doctree.List) {
		node.Set(doctree.NewString("id", e.newID(m, c, old)))
	}
	node.PutText("key", m.ID)
	node.PutText("context", m.Context)
	node.PutText("plural", m.Plural)
	node.Put(doctree.NewLiteral("plain", true), m.Plain)
	if old == nil || old.read.Plural != m.Plural {
		node.Set(c.writeSource(m))
	}
	e.writeTranslation(node, m, c)
	c.keepUsed(holders, node)
	list := doctree.NewList("placeholders")
	for _, p := range c.holders {
		list.Children = append(list.Children, p.node)
	}
	node.Put(list, len(c.holders) > 0)
	writeRemarks(node, m)
	return node
}

func (old *entry) sameSource(m *catfile.Message) bool {
	read := &old.read
	return read.ID == m.ID && read.Plural == m.Plural && read.Plain == m.Plain && slices.Equal(read.Args, m.Args) &&
		(hasKey(old.node) || slices.Equal(read.Positions, m.Positions)) && (!read.Obsolete || m.Obsolete)
}

func (old *entry) sameTranslation(m *catfile.Message) bool {
	return old.read.Fuzzy == m.Fuzzy && old.sameForms(m)
}

func (old *entry) sameForms(m *catfile.Message) bool {
	return !old.read.HasTranslation() && !m.HasTranslation() || equalForms(old.read.Forms, m.Forms)
}

func equalForms(a, b []catfile.Form) bool {
	return slices.EqualFunc(a, b, func(a, b catfile.Form) bool { return a.Text == b.Text && slices.Equal(a.When, b.When) })
}

// survivesPlural reports whether the translation, as it was typed, keeps its
// meaning under the plural of m, which may have renumbered the arguments.
func (old *entry) survivesPlural(m *catfile.Message, c *codec) bool {
	if old.read.Plural == m.Plural || old.read.Fault != nil {
		return true
	}
	forms, fault := newCodec(m, slices.Clip(c.holders)).readForms(old.translation(), hasKey(old.node))
	return fault == nil && equalForms(forms, m.Forms)
}

// needsEscapes reports whether the translator has typed a brace that we print
// and gotext cannot compile.
func (old *entry) needsEscapes() bool {
	if old.read.Fault != nil {
		return false
	}
	braces := 0
	for _, form := range old.read.Forms {
		braces += strings.Count(form.Text, "{")
	}
	return braces > countIn(old.translation(), "{"+leftBrace+"}")
}

func (old *entry) translation() *doctree.Node {
	if old.read.Fuzzy {
		return old.node.Get("suggestion")
	}
	return old.node.Get("translation")
}

func countIn(n *doctree.Node, text string) int {
	if n == nil {
		return 0
	}
	count := strings.Count(n.Text, text)
	for _, child := range n.Children {
		count += countIn(child, text)
	}
	return count
}

func (e *encoder) writeTranslation(node *doctree.Node, m *catfile.Message, c *codec) {
	key := "translation"
	if m.Fuzzy {
		key = "suggestion"
		node.Set(doctree.NewString("translation", ""))
	} else {
		node.Delete("suggestion")
	}
	switch old := entryOf(m); {
	case old != nil && old.sameForms(m) && old.translation() != nil && !old.needsEscapes() && old.survivesPlural(m, c):
		node.Set(old.translation().CopyAs(key)) // with its variables and its faults
	case m.HasTranslation():
		node.Set(c.writeForms(key, e.lang, m.Forms))
	default:
		node.Set(doctree.NewString(key, "")) // gotext refuses a select with empty cases
	}
}

// keepUsed adds those of the old placeholders that the texts of an entry still name.
func (c *codec) keepUsed(old placeholders, node *doctree.Node) {
	for _, p := range old {
		if _, ok := c.holders.named(p.id); !ok && countIn(node, p.id) > countIn(node.Get("placeholders"), p.id) {
			c.holders = append(c.holders, p)
		}
	}
}

// newID returns the id that gotext would give m, made unique.
func (e *encoder) newID(m *catfile.Message, c *codec, old *entry) string {
	spelled := strings.ReplaceAll(c.spellSource(c.One), "{"+leftBrace+"}", "{")
	base := catfile.Key{Context: m.Context, ID: spelled}.Joined()
	if old != nil {
		base = old.node.TextOf("id")
	}
	id := base
	for i := 2; e.ids[id] && !m.Obsolete; i++ {
		id = base + " #" + strconv.Itoa(i)
	}
	e.ids[id] = e.ids[id] || !m.Obsolete
	return id
}

func (c *codec) spellSource(source printf.Format) string {
	return strings.TrimSpace(c.spell(source, func(text string) string { return text }))
}

// writeSource returns the message of an entry. That of a plural is a select,
// for the translator to copy.
func (c *codec) writeSource(m *catfile.Message) *doctree.Node {
	if m.Plural == "" {
		return textNode("message", c.spellSource(c.One))
	}
	return doctree.NewMap("message", doctree.NewMap("select",
		doctree.NewString("feature", "plural"),
		doctree.NewString("arg", c.selector(c.countArg())),
		doctree.NewMap("cases", textNode("one", c.spellSource(c.One)), textNode("other", c.spellSource(c.Other)))))
}

// writeRemarks sets the fields that have no bearing on what is printed.
func writeRemarks(node *doctree.Node, m *catfile.Message) {
	putList := func(key string, items []string) {
		list := doctree.NewList(key)
		for _, item := range items {
			list.Children = append(list.Children, doctree.NewString("", item))
		}
		node.Put(list, len(items) > 0)
	}
	putText := func(key string, lines ...string) {
		if text := strings.Join(lines, "\n"); text != node.TextOf(key) {
			node.PutText(key, text)
		}
	}
	if m.Fuzzy || node.Get("suggestion") == nil {
		putText("previous", m.Previous)
		putText("previousPlural", m.PreviousPlural)
	}
	putText("comment", m.Notes...)
	putText("translatorComment", m.Comments...)
	putText("module", m.Module)
	first := min(len(m.Positions), 1)
	putText("position", m.Positions[:first]...)
	putList("morePositions", m.Positions[first:])
	putList("flags", m.Flags)
}
