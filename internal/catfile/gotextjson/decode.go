// Package gotextjson reads and writes the JSON files of x/text's gotext command.
//
// What gotext has no field for goes into fields that it ignores: a fuzzy
// translation into "suggestion", obsolete entries into a list of their own,
// and cases that it cannot compile into "moreCases".
package gotextjson

import (
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/doctree"
	"github.com/errlingo/errlingo/internal/locale"
	"github.com/errlingo/errlingo/internal/plural"
)

// The names of files.
const (
	Suffix       = ".gotext.json"
	TemplateName = "extracted" + Suffix
	OutputName   = "out" + Suffix // gotext's own output, which it never reads
)

const defaultIndent = "    "

// A document is what a file has beside its messages.
type document struct {
	root      *doctree.Node
	malformed map[string][]*doctree.Node // entries that name no message, by their list
	indent    string
	crlf      bool
}

// An entry is a message as it was read.
type entry struct {
	node *doctree.Node
	read catfile.Message // to tell what a merge has changed
}

func (*document) FileFormat() string { return "gotext" }
func (*entry) FileFormat() string    { return "gotext" }

// Decode is the catfile.Decoder of gotext JSON.
func Decode(name string, lang language.Tag, data []byte) (*catfile.File, []*catfile.Problem) {
	text, crlf, problem := doctree.Text(name, lang, data)
	if problem != nil {
		return nil, []*catfile.Problem{problem}
	}
	if strings.TrimSpace(text) == "" {
		text = "{}"
	}
	root, problem := doctree.ParseJSON(name, text)
	if problem != nil {
		return nil, []*catfile.Problem{problem}
	}
	if !isFile(root) {
		return nil, []*catfile.Problem{{Path: name, Line: root.Line,
			Err: errors.New(`this is not gotext JSON; it needs an object with a list named "messages"`)}}
	}
	doc := &document{root: root, malformed: map[string][]*doctree.Node{}, indent: doctree.IndentOf(text, defaultIndent), crlf: crlf}
	f := &catfile.File{Path: name, Native: doc}
	readHeader(f, lang, root)
	return f, slices.Concat(doc.readList(f, "messages"), doc.readList(f, "obsolete"))
}

func isFile(root *doctree.Node) bool {
	isList := func(n *doctree.Node) bool { return n.Is(doctree.List) || n.Is(doctree.Null) }
	return root.Is(doctree.Map) && isList(root.Get("messages")) && isList(root.Get("obsolete")) &&
		(root.Get("messages") != nil || root.Get("language") != nil || len(root.Children) == 0)
}

func readHeader(f *catfile.File, lang language.Tag, root *doctree.Node) {
	if lang == language.Und && !strings.EqualFold(path.Base(strings.ReplaceAll(f.Path, `\`, "/")), TemplateName) {
		lang, _ = locale.Parse(root.TextOf("language"))
	}
	f.Language, f.Rule = lang, plural.For(lang)
	if rule, err := plural.Parse(root.TextOf("pluralForms")); err == nil {
		f.Rule = rule
	}
	for _, setting := range root.Get("settings").Items() {
		if f.Settings == nil {
			f.Settings = map[string]string{}
		}
		f.Settings[setting.Key] = setting.Text
	}
}

func (d *document) readList(f *catfile.File, list string) (problems []*catfile.Problem) {
	for _, node := range d.root.Get(list).Items() {
		m, err := readEntry(node)
		if err != nil {
			d.malformed[list] = append(d.malformed[list], node)
			problems = append(problems, &catfile.Problem{Path: f.Path, Line: node.Line, Err: err})
			continue
		}
		m.Obsolete = list == "obsolete"
		m.Native = &entry{node, *m}
		m.Forms = slices.Clone(m.Forms)
		f.Messages = append(f.Messages, m)
	}
	return problems
}

func readEntry(node *doctree.Node) (*catfile.Message, error) {
	if err := checkEntry(node); err != nil {
		return nil, err
	}
	holders := readPlaceholders(node.Get("placeholders"))
	m := &catfile.Message{
		Key:            catfile.Key{Context: node.TextOf("context"), ID: node.TextOf("key")},
		Plural:         node.TextOf("plural"),
		Previous:       node.TextOf("previous"),
		PreviousPlural: node.TextOf("previousPlural"),
		Plain:          node.TextOf("plain") == "true",
		Args:           holders.args(),
		Module:         node.TextOf("module"),
		Notes:          lines(node.TextOf("comment")),
		Positions:      slices.Concat(lines(node.TextOf("position")), texts(node.Get("morePositions"))),
		Comments:       lines(node.TextOf("translatorComment")),
		Flags:          texts(node.Get("flags")),
		Line:           node.Line,
	}
	if !hasKey(node) {
		source, ok := sourceText(node)
		if !ok {
			return nil, errors.New(`the entry names no message; give it an "id" and a "message"`)
		}
		m.ID = holders.rebuild(source)
		m.Plain = len(holders) == 0 && isProse(m.ID)
	}
	translation := node.Get("translation")
	if suggestion := node.Get("suggestion"); suggestion != nil && isEmpty(translation) {
		m.Fuzzy, translation = true, suggestion
	} else if suggestion != nil {
		m.Previous, m.PreviousPlural = "", ""
	}
	m.Forms, m.Fault = newCodec(m, holders).readForms(translation, hasKey(node))
	return m, nil
}

func hasKey(node *doctree.Node) bool { return node.TextOf("key") != "" }

// sourceText returns the message of an entry, or else its last id, which is
// the same text where gotext wrote it.
func sourceText(node *doctree.Node) (string, bool) {
	message := node.Get("message")
	switch ids := node.Get("id"); {
	case message.Is(doctree.String) && message.Text != "":
		return message.Text, true
	case message.TextOf("msg") != "":
		return message.TextOf("msg"), true
	case ids.Is(doctree.String):
		return ids.Text, true
	case len(ids.Items()) > 0:
		return ids.Children[len(ids.Children)-1].Text, true
	}
	return "", false
}

// checkEntry finds the values of a wrong type, which gotext refuses too.
func checkEntry(node *doctree.Node) error {
	if !node.Is(doctree.Map) {
		return errors.New("the entry is not an object; put its fields between { and }")
	}
	for _, field := range node.Children {
		ok := true
		switch strings.ToLower(field.Key) {
		case "id":
			ok = field.Is(doctree.String) || isListOf(field, doctree.String)
		case "key", "comment", "translatorcomment", "position":
			ok = field.Is(doctree.String)
		case "message", "translation", "suggestion":
			ok = isText(field)
		case "placeholders":
			ok = isListOf(field, doctree.Map)
		}
		if !ok && !field.Is(doctree.Null) {
			return fmt.Errorf("%q has a value of the wrong type; compare it with another entry", field.Key)
		}
	}
	return nil
}

func isListOf(n *doctree.Node, kind doctree.Kind) bool {
	return n.Is(doctree.List) && !slices.ContainsFunc(n.Children, func(c *doctree.Node) bool { return !c.Is(kind) })
}

func isText(n *doctree.Node) bool {
	if !n.Is(doctree.Map) {
		return n.Is(doctree.String) || n.Is(doctree.Null)
	}
	msg, selection := n.Get("msg"), n.Get("select")
	if !msg.Is(doctree.String) && !msg.Is(doctree.Null) || !selection.Is(doctree.Map) && !selection.Is(doctree.Null) {
		return false
	}
	for _, group := range []*doctree.Node{n.Get("var"), selection.Get("cases"), selection.Get("moreCases")} {
		if !group.Is(doctree.Map) && !group.Is(doctree.Null) ||
			slices.ContainsFunc(group.Items(), func(c *doctree.Node) bool { return !isText(c) }) {
			return false
		}
	}
	return true
}

func isEmpty(text *doctree.Node) bool {
	return text == nil || text.Text == "" && text.TextOf("msg") == "" && text.TextOf("format") == "" &&
		text.Get("select").Is(doctree.Null)
}

func lines(text string) []string {
	if text == "" {
		return nil
	}
	return strings.Split(text, "\n")
}

func texts(list *doctree.Node) (all []string) {
	for _, item := range list.Items() {
		all = append(all, item.Text)
	}
	return all
}
