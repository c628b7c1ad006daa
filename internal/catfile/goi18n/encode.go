package goi18n

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/doctree"
	"github.com/errlingo/errlingo/internal/plural"
)

// Encode returns f in the syntax that the extension of f.Path names, or else
// in TOML. The template has the English as its text. What was read from such a
// file and is not ours to change is written as it was, even if f.Messages lacks it.
func Encode(f *catfile.File) ([]byte, error) {
	s := syntaxFor(f.Path)
	doc, ok := f.Native.(*document)
	if !ok || doc.syntax != s {
		doc = &document{syntax: s}
	}
	e := encoder{file: f, doc: doc, keys: map[string]bool{}, done: map[*unit]bool{}, settings: describeSettings(f, doc)}
	e.reserveKeys()
	for _, m := range f.Messages {
		if err := e.add(m); err != nil {
			return nil, &catfile.Problem{Path: f.Path, Line: m.Line, Err: err}
		}
	}
	for _, u := range doc.units {
		if !u.isOurs {
			e.keep(u)
		}
	}
	if e.settings != "" {
		text := marker + ": " + settingsKind + "\n" + e.settings
		e.units = append(e.units, &unit{node: e.node(e.freeKey(marker), doctree.NewString("description", text))})
	}
	data := s.write(doc, e.units)
	return doctree.WithNewlines(data, doc.crlf), e.verify(data)
}

type encoder struct {
	file     *catfile.File
	doc      *document
	units    []*unit
	keys     map[string]bool
	done     map[*unit]bool
	settings string // yet to be written
}

// entryOf returns the entry of this file that m was read from, if m still has its key.
func (e *encoder) entryOf(m *catfile.Message) *entry {
	old, ok := m.Native.(*entry)
	if !ok || old.read.Key != m.Key || old.doc.syntax != e.doc.syntax || old.doc.isList != e.doc.isList {
		return nil
	}
	return old
}

// reserveKeys keeps new messages off the keys of those that stay.
func (e *encoder) reserveKeys() {
	for _, u := range e.doc.units {
		e.keys[u.node.Key] = e.keys[u.node.Key] || !u.isOurs && !e.doc.isList
	}
	for _, m := range e.file.Messages {
		if old := e.entryOf(m); old != nil {
			e.keys[old.raw.ID] = true
		}
	}
}

// KeyOf returns the go-i18n ID of a Go format. It is the format itself, but for
// the one key that makes go-i18n take a whole file for a message.
func KeyOf(id string) string {
	if id == "translation" {
		return id + " #1"
	}
	return strings.ToValidUTF8(id, "\ufffd")
}

func (e *encoder) freeKey(base string) string {
	key := base
	for i := 2; e.keys[key]; i++ {
		key = base + " #" + strconv.Itoa(i)
	}
	e.keys[key] = true
	return key
}

func (e *encoder) keep(u *unit) {
	if !e.done[u] {
		e.replace(u, u)
	}
}

func (e *encoder) replace(old, u *unit) {
	for _, idle := range old.idle {
		e.keep(idle)
	}
	e.done[old] = true
	e.units = append(e.units, u)
}

func (e *encoder) add(m *catfile.Message) error {
	old := e.entryOf(m)
	if old != nil && (m.Named || !old.isWhole) {
		e.keep(old.unit)
		return nil
	}
	texts, ok := wordingsOfForms(m)
	if !ok {
		return errors.New("go-i18n has only the plural categories of one count; convert the file first")
	}
	if old == nil || e.done[old.unit] {
		key := e.freeKey(KeyOf(m.Joined()))
		e.units = append(e.units, &unit{node: e.node(key, e.fields(m, key, texts, nil)...)})
		return nil
	}
	fields := e.fields(m, old.raw.ID, texts, old)
	if old.has(fields) {
		e.keep(old.unit)
		return nil
	}
	// The hash is left out, since "goi18n merge" drops a translation whose hash is stale.
	e.replace(old.unit, &unit{node: e.node(old.raw.ID, fields...), comments: old.unit.comments})
	return nil
}

func (e *encoder) node(key string, fields ...*doctree.Node) *doctree.Node {
	if e.doc.isList {
		return doctree.NewMap("", slices.Insert(fields, 0, doctree.NewString("id", key))...)
	}
	return doctree.NewMap(key, fields...)
}

func (e *encoder) fields(m *catfile.Message, key string, texts wordings, old *entry) (fields []*doctree.Node) {
	var withheld wordings
	if m.Fuzzy || m.Obsolete {
		texts, withheld = withheld, texts
	} else {
		texts = e.asTyped(m, texts, old)
	}
	add := func(name, text string) { fields = append(fields, doctree.NewString(name, text)) }
	switch {
	case m.Named && len(m.Comments) > 0:
		add("description", strings.Join(m.Comments, "\n"))
	case m.Named:
	case e.settings != "" && texts != wordings{}: // "goi18n merge" keeps only entries with text
		add("description", describe(m, key, withheld)+"\n"+e.settings)
		e.settings = ""
	default:
		add("description", describe(m, key, withheld))
	}
	if left, right := delimitersOf(m, old); left+right != "" {
		add("leftDelim", left)
		add("rightDelim", right)
	}
	var blanks []plural.Category
	if m.Plural != "" && !m.Obsolete && texts == (wordings{}) {
		blanks = plural.Categories(e.file.Language)
	}
	for _, category := range plural.Order {
		if texts[category] != "" || category == plural.Other || slices.Contains(blanks, category) {
			add(category.String(), texts[category])
		}
	}
	return fields
}

// asTyped returns the texts to write for a live message. Those that mean what
// the file had keep their actions, and the template keeps a reworded English.
func (e *encoder) asTyped(m *catfile.Message, texts wordings, old *entry) wordings {
	isTemplate := e.file.Language == language.Und || e.file.Language == language.English
	needsEnglish := isTemplate && !m.Named && texts == wordings{}
	if old != nil && old.read.IsLive() {
		if read, _ := wordingsOfForms(&old.read); read == texts || needsEnglish {
			return wordingsOf(old.raw)
		}
	}
	if needsEnglish {
		return english(m)
	}
	return texts
}

// has reports whether the entry already says what fields say.
func (old *entry) has(fields []*doctree.Node) bool {
	node := doctree.NewMap("", fields...)
	var texts wordings
	for _, category := range plural.Order {
		texts[category] = node.TextOf(category.String())
	}
	return strings.TrimSuffix(old.raw.Description, "\n") == node.TextOf("description") && wordingsOf(old.raw) == texts
}

// verify guards against a file whose units depend on each other, as through a
// YAML anchor on an entry that has changed.
func (e *encoder) verify(data []byte) error {
	doc, problems := e.doc.syntax.parse(e.file.Path, string(data))
	if doc == nil {
		return &catfile.Problem{Path: e.file.Path, Err: fmt.Errorf("the file would not be valid after the update: %w", problems[0].Err)}
	}
	return nil
}
