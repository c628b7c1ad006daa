// Package goi18n reads and writes the message files of go-i18n, in TOML,
// JSON and YAML.
//
// A message's ID is its Go format. go-i18n refuses fields that it does not
// know, so all else about a message, a fuzzy or obsolete translation included,
// is in its description. An entry without such a description is the
// application's own, and is written back as it was read.
package goi18n

import (
	"cmp"
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/nicksnyder/go-i18n/v2/i18n"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/doctree"
	"github.com/errlingo/errlingo/internal/plural"
)

// A syntax is one of the notations that go-i18n files come in.
type syntax interface {
	// parse returns a nil document if nothing could be read.
	parse(name, text string) (*document, []*catfile.Problem)
	// write returns a file with the head and the shape of doc.
	write(doc *document, units []*unit) []byte
}

func syntaxOf(name string) syntax {
	switch strings.ToLower(path.Ext(name)) {
	case ".toml":
		return tomlSyntax{}
	case ".json":
		return jsonSyntax{}
	case ".yaml", ".yml":
		return yamlSyntax{}
	}
	return nil
}

// IsFile reports whether a slash-separated path may name a file of go-i18n's
// translations. The translate.* files of "goi18n merge" hold English.
func IsFile(name string) bool {
	base := strings.ToLower(path.Base(name))
	return syntaxOf(base) != nil && !strings.HasPrefix(base, "translate.") && !strings.HasSuffix(base, ".gotext.json")
}

// A document is a file as a sequence of units.
type document struct {
	path   string // that it was read from
	syntax syntax
	head   string // what stands before the first unit
	units  []*unit
	isList bool // as in go-i18n v1
	indent string
	crlf   bool
}

// A unit is one key or item at the top of a file, with all that is below it.
type unit struct {
	node *doctree.Node
	// text is how the file spells the unit; a new one has none. In TOML it is the
	// statements before the first table, and tables is the rest.
	text, tables string
	comments     []string
	idle         []*unit // those right before it that have no messages
	isOurs       bool    // it is one message that we wrote, and so may leave out
}

// An entry is a message as it was read.
type entry struct {
	doc     *document
	unit    *unit
	isWhole bool // the unit is this message alone
	raw     *i18n.Message
	read    catfile.Message // to tell what a merge has changed
}

func (*document) FileFormat() string { return "go-i18n" }
func (*entry) FileFormat() string    { return "go-i18n" }

// Decode is the catfile.Decoder of go-i18n files, whose extension gives their
// syntax. The English file is the template.
func Decode(name string, lang language.Tag, data []byte) (*catfile.File, []*catfile.Problem) {
	text, crlf, problem := doctree.Text(name, lang, data)
	if problem != nil {
		return nil, []*catfile.Problem{problem}
	}
	s := syntaxFor(name)
	doc, problems := s.parse(name, text)
	if doc == nil {
		return nil, problems
	}
	doc.path, doc.syntax, doc.crlf = name, s, crlf
	if lang == language.Und {
		lang = statedLanguage(doc)
	}
	if lang == language.English {
		lang = language.Und
	}
	r := reader{file: &catfile.File{Path: name, Language: lang, Rule: plural.For(lang), Native: doc}, doc: doc, problems: problems}
	var idle []*unit
	for _, u := range doc.units {
		r.unit = u
		before := len(r.file.Messages)
		r.walk(r.unit.node, "", doc.isList)
		if len(r.file.Messages) > before {
			r.unit.idle, idle = idle, nil
		} else if !r.unit.isOurs {
			idle = append(idle, r.unit)
		}
	}
	return r.file, r.problems
}

func syntaxFor(name string) syntax {
	if s := syntaxOf(name); s != nil {
		return s
	}
	return tomlSyntax{}
}

// documentOf returns the document of a JSON or YAML file.
func documentOf(name string, root *doctree.Node) (*document, []*catfile.Problem) {
	if root.Is(doctree.String) || root.Is(doctree.Literal) {
		return nil, []*catfile.Problem{{Path: name, Line: root.Line, Err: errors.New("the file is a single value; give each message an ID")}}
	}
	doc := &document{isList: root.Is(doctree.List)}
	for _, node := range root.Items() {
		doc.units = append(doc.units, &unit{node: node})
	}
	return doc, nil
}

type reader struct {
	file     *catfile.File
	doc      *document
	unit     *unit
	problems []*catfile.Problem
}

// walk reads the messages at or below node. It tells messages from groups as
// go-i18n does, but goes on after a malformed one.
func (r *reader) walk(node *doctree.Node, prefix string, inList bool) {
	var err error
	isMessage, odd := slices.ContainsFunc(node.Children, isField), slices.IndexFunc(node.Children, isOdd)
	name := prefix + cmp.Or(node.Key, node.TextOf("id"))
	switch {
	case inList && node.Get("id").Is(doctree.String) && node.Get("translation") != nil:
		// go-i18n v1 passes over other fields, such as the "modified" that some tools add.
		err = r.add(node, prefix, valueOf(doctree.NewMap("", slices.DeleteFunc(slices.Clone(node.Children), isOdd)...)))
	case node.Is(doctree.Literal):
		err = fmt.Errorf("the value of %.50q is not text; put it in quotes", name)
	case isMessage && odd >= 0:
		err = fmt.Errorf("%.50q mixes the fields of a message with %.50q; remove it, or put its value in quotes", name, node.Children[odd].Key)
	case node.Is(doctree.Null):
		err = r.add(node, prefix, "")
	case node.Is(doctree.String), isMessage:
		err = r.add(node, prefix, valueOf(node))
	default:
		if !inList {
			prefix += node.Key + "."
		}
		if len(prefix) > maxPrefix {
			err = fmt.Errorf("the name of the group is over the limit of %d bytes; shorten it", maxPrefix)
			break
		}
		for _, child := range node.Children {
			r.walk(child, prefix, node.Is(doctree.List))
		}
	}
	if err != nil {
		r.problems = append(r.problems, &catfile.Problem{Path: r.file.Path, Line: node.Line, Err: err})
	}
}

// maxPrefix bounds the text that each message of a group repeats.
const maxPrefix = 1024

func (r *reader) add(node *doctree.Node, prefix string, value any) error {
	raw, err := i18n.NewMessage(value)
	if err != nil {
		return fmt.Errorf("go-i18n cannot read the message: %w", err)
	}
	if raw.ID == "" {
		raw.ID = node.Key
	}
	raw.ID = prefix + raw.ID
	old := &entry{doc: r.doc, unit: r.unit, isWhole: node == r.unit.node, raw: raw}
	m, kind := readMessage(raw, r.file)
	if kind != "" && old.isWhole {
		r.unit.isOurs = true
	}
	if kind == settingsKind {
		return nil
	}
	m.Line, m.Named = node.Line, m.Named || !old.isWhole
	old.read = *m
	m.Forms, m.Native = slices.Clone(m.Forms), old
	r.file.Messages = append(r.file.Messages, m)
	return nil
}

func isReserved(key string) bool {
	key = strings.ToLower(key)
	_, isCategory := plural.ParseCategory(key)
	return isCategory || slices.Contains([]string{"id", "description", "hash", "leftdelim", "rightdelim", "translation"}, key)
}

func isField(n *doctree.Node) bool {
	return isReserved(n.Key) && (n.Is(doctree.String) || n.Key == "translation")
}

// isOdd reports whether n has no place in a message. A field left blank has.
func isOdd(n *doctree.Node) bool { return !isField(n) && !(isReserved(n.Key) && n.Is(doctree.Null)) }

// valueOf returns node as a decoder would hand it to go-i18n.
func valueOf(node *doctree.Node) any {
	switch node.Kind {
	case doctree.Null:
		return nil
	case doctree.String:
		return node.Text
	case doctree.Map:
		fields := make(map[string]any, len(node.Children))
		for _, child := range node.Children {
			fields[child.Key] = valueOf(child)
		}
		return fields
	}
	return []string{node.Text} // refused, as any other type is
}

// Original returns a message of Decode as go-i18n reads it.
func Original(m *catfile.Message) *i18n.Message { return m.Native.(*entry).raw }

// IsTemplate reports whether m is a message of Decode that can be printed only
// by its name, since it needs an error's attributes.
func IsTemplate(m *catfile.Message) bool {
	old, ok := m.Native.(*entry)
	return ok && m.Named && slices.ContainsFunc(m.Forms, func(f catfile.Form) bool {
		return Template{Text: f.Text, Left: old.raw.LeftDelim}.HasActions()
	})
}

// IsDescribed reports whether a message of Decode has a description of ours.
func IsDescribed(m *catfile.Message) bool { return m.Native.(*entry).unit.isOurs }

// Align settles which of the entries of f that we did not write are ours to
// merge: those that template has. The rest are Named. Such an entry does not
// say what its English plural is, so it is taken to translate the present one.
// It has no field for a context either, but may have the ID "book|not found".
func Align(f, template *catfile.File) {
	sources := map[string]*catfile.Message{}
	for _, t := range template.Messages {
		if !t.Named {
			sources[t.Joined()] = t
		}
	}
	for _, m := range f.Messages {
		old, ok := m.Native.(*entry)
		if !ok || !old.isWhole || old.unit.isOurs {
			continue
		}
		source := sources[m.Joined()]
		m.Named = source == nil
		if m.Named {
			continue
		}
		m.Key, old.read.Key = source.Key, source.Key
		if source.Plural != "" && m.IsLive() {
			m.Plural, m.Args = source.Plural, source.Args
			setForms(m, wordingsOf(old.raw), old.raw)
		}
	}
}
