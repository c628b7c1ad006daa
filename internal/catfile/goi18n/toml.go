package goi18n

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/BurntSushi/toml"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/doctree"
)

type tomlSyntax struct{}

// A tomlParser puts statements together into a tree.
type tomlParser struct {
	doc      document
	root     *doctree.Node
	children map[childKey]*doctree.Node
	spelling map[*doctree.Node]*spelling // of the root's children

	inTable    bool
	table, top *doctree.Node // the current table, and the child of the root that holds it
	depth      int           // of table
}

type childKey struct {
	parent *doctree.Node
	key    string
}

type spelling struct {
	text, tables strings.Builder
	comments     []string
}

func (tomlSyntax) parse(name, text string) (*document, []*catfile.Problem) {
	p := tomlParser{root: doctree.NewMap(""), children: map[childKey]*doctree.Node{}, spelling: map[*doctree.Node]*spelling{}}
	p.table = p.root
	p.doc.head, text = cutHead(text)
	var problems []*catfile.Problem
	for line := 1 + strings.Count(p.doc.head, "\n"); text != ""; {
		s := scanStatement(text, line)
		text, line = text[len(s.text):], line+strings.Count(s.text, "\n")
		if s.depth > catfile.MaxNesting || !s.isHeader() && p.depth+s.depth > catfile.MaxNesting {
			return nil, []*catfile.Problem{doctree.TooDeep(name, s.line)}
		}
		if problem := p.add(s); problem != nil {
			problem.Path = name
			problems = append(problems, problem)
			if len(problems) == maxProblems {
				return nil, problems
			}
		}
	}
	for _, node := range p.root.Children {
		s := p.spelling[node]
		p.doc.units = append(p.doc.units, &unit{node: node, text: s.text.String(), tables: s.tables.String(), comments: s.comments})
	}
	return &p.doc, problems
}

// A file with maxProblems malformed statements is not TOML.
const maxProblems = 100

// cutHead cuts off the comments at the top that a blank line sets apart, or
// that are all there is.
func cutHead(text string) (head, rest string) {
	end, at := 0, 0
	for line := range strings.Lines(text) {
		at += len(line)
		line = strings.TrimSpace(line)
		switch {
		case line == "":
			end = at
		case line[0] != '#':
			return text[:end], text[end:]
		}
	}
	return text, ""
}

func (p *tomlParser) add(s statement) *catfile.Problem {
	var values map[string]any
	_, err := toml.Decode(s.code(), &values)
	if s.isHeader() {
		p.inTable, p.depth = true, s.depth
	}
	switch {
	case err != nil && (s.isHeader() || !p.inTable):
		p.setAside(s)
	case err != nil, len(values) == 0:
	case s.isHeader():
		p.table, err = p.openTable(values, s.line)
	default:
		err = p.merge(p.table, values, s.line)
	}
	p.record(s)
	if err == nil {
		return nil
	}
	var syntax toml.ParseError
	if errors.As(err, &syntax) {
		if odd := doctree.FindOddSpace(s.code()); odd != nil {
			odd.Line += s.line - 1
			return odd
		}
		line := s.line + min(max(syntax.Position.Line-1, 0), strings.Count(strings.TrimSpace(s.code()), "\n"))
		return &catfile.Problem{Line: line, Err: fmt.Errorf("this is not valid TOML: %s", reasonOf(syntax))}
	}
	return &catfile.Problem{Line: s.line, Err: err}
}

// reasonOf returns the text of err without its position, which is within one statement.
// Its Message will not do, since some versions of the parser leave that empty.
func reasonOf(err toml.ParseError) string {
	err.LastKey = ""
	return strings.TrimPrefix(err.Error(), fmt.Sprintf("toml: line %d: ", err.Position.Line))
}

// setAside makes a malformed statement a unit with no messages. The statements
// under a malformed header go with it.
func (p *tomlParser) setAside(s statement) {
	p.top = doctree.NewMap("")
	p.root.Children = append(p.root.Children, p.top)
	if s.isHeader() {
		p.table = doctree.NewMap("")
	}
}

func (p *tomlParser) record(s statement) {
	spelled := p.spelling[p.top]
	if spelled == nil {
		spelled = &spelling{}
		p.spelling[p.top] = spelled
	}
	text := &spelled.text
	if p.inTable {
		text = &spelled.tables
	}
	text.WriteString(s.text)
	spelled.comments = append(spelled.comments, s.comments...)
}

// child returns the child of parent with the key, and adds it if there is none.
func (p *tomlParser) child(parent *doctree.Node, key string, kind doctree.Kind, line int) (node *doctree.Node, isNew bool) {
	node = p.children[childKey{parent, key}]
	isNew = node == nil
	if isNew {
		node = &doctree.Node{Key: key, Kind: kind, Line: line}
		p.children[childKey{parent, key}] = node
		parent.Children = append(parent.Children, node)
	}
	if parent == p.root {
		p.top = node
	}
	return node, isNew
}

// openTable returns the table of a header, which values spells out as a chain of tables.
func (p *tomlParser) openTable(values map[string]any, line int) (*doctree.Node, error) {
	table := p.root
	for len(values) > 0 {
		key := slices.Collect(maps.Keys(values))[0]
		next, isTable := values[key].(map[string]any)
		if isTable {
			table, _ = p.child(table, key, doctree.Map, line)
		} else {
			table, _ = p.child(table, key, doctree.List, line)
			if table.Is(doctree.List) {
				table.Children = append(table.Children, &doctree.Node{Kind: doctree.Map, Line: line})
			}
		}
		if table.Is(doctree.List) && len(table.Children) > 0 {
			table = table.Children[len(table.Children)-1]
		}
		values = next
		if !table.Is(doctree.Map) || isTable && len(next) == 0 && isFilled(table) {
			return doctree.NewMap(""), duplicate(key)
		}
	}
	return table, nil
}

// isFilled reports whether table has had a header of its own.
func isFilled(table *doctree.Node) bool {
	return len(table.Children) > 0 && table.Children[0].Is(doctree.String)
}

func duplicate(key string) error {
	return fmt.Errorf("the key %.50q is defined twice; remove one", key)
}

func (p *tomlParser) merge(table *doctree.Node, values map[string]any, line int) error {
	for _, key := range slices.Sorted(maps.Keys(values)) {
		inner, isTable := values[key].(map[string]any)
		node, isNew := p.child(table, key, doctree.Map, line)
		switch {
		case isTable && node.Is(doctree.Map):
			if err := p.merge(node, inner, line); err != nil {
				return err
			}
		case isNew:
			*node = *nodeOf(key, values[key], line)
		default:
			return duplicate(key)
		}
	}
	return nil
}

func nodeOf(key string, value any, line int) *doctree.Node {
	node := &doctree.Node{Key: key, Kind: doctree.Literal, Line: line}
	switch value := value.(type) {
	case string:
		node.Kind, node.Text = doctree.String, value
	case map[string]any:
		node.Kind = doctree.Map
		for _, key := range slices.Sorted(maps.Keys(value)) {
			node.Children = append(node.Children, nodeOf(key, value[key], line))
		}
	case []any:
		node.Kind = doctree.List
		for _, item := range value {
			node.Children = append(node.Children, nodeOf("", item, line))
		}
	}
	return node
}

func (tomlSyntax) write(doc *document, units []*unit) []byte {
	b := []byte(doc.head)
	for _, u := range units {
		if u.text != "" {
			b = append(endLine(b), u.text...)
		}
	}
	for _, u := range units {
		switch {
		case u.tables != "" && len(b) == len(doc.head):
			b = append(separate(b), strings.TrimLeft(u.tables, "\n")...)
		case u.tables != "":
			b = append(endLine(b), u.tables...)
		case u.text == "":
			b = appendTable(appendComments(separate(b), u.comments), u.node)
		}
	}
	return endLine(b)
}

func appendTable(b []byte, node *doctree.Node) []byte {
	b = append(doctree.AppendQuoted(append(b, '['), node.Key), "]\n"...)
	for _, field := range node.Children {
		b = append(b, field.Key+" = "...)
		if field.Key != "description" || !strings.Contains(field.Text, "\n") {
			b = append(doctree.AppendQuoted(b, field.Text), '\n')
			continue
		}
		b = append(b, `"""`...)
		for line := range strings.SplitSeq(field.Text, "\n") {
			quoted := doctree.AppendQuoted(nil, line)
			b = append(append(b, '\n'), quoted[1:len(quoted)-1]...)
		}
		b = append(b, `"""`+"\n"...)
	}
	return b
}

func endLine(b []byte) []byte {
	if len(b) == 0 || b[len(b)-1] == '\n' {
		return b
	}
	return append(b, '\n')
}

// separate ends b with a blank line, unless it is empty.
func separate(b []byte) []byte {
	b = endLine(b)
	if len(b) == 0 || bytes.HasSuffix(b, []byte("\n\n")) {
		return b
	}
	return append(b, '\n')
}

func appendComments(b []byte, comments []string) []byte {
	for _, comment := range comments {
		b = append(b, comment+"\n"...)
	}
	return b
}
