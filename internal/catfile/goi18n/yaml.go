package goi18n

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/doctree"
)

type yamlSyntax struct{}

// maxAliased bounds the text that aliases stand for, where each value counts
// as nodeSize bytes more than its length.
const (
	maxAliased = 16 << 20
	nodeSize   = 100
)

func (yamlSyntax) parse(name, text string) (*document, []*catfile.Problem) {
	var file yaml.Node
	if err := yaml.Unmarshal([]byte(text), &file); err != nil {
		return nil, []*catfile.Problem{cmp.Or(oddSpaceBehind(name, text, err), yamlProblem(name, err))}
	}
	if len(file.Content) == 0 || file.Content[0].ShortTag() == "!!null" && file.Content[0].Value == "" {
		return &document{head: text}, nil
	}
	top := file.Content[0]
	c := yamlConverter{name: name}
	root := c.convert(top, 0, false)
	if c.problem != nil {
		return nil, []*catfile.Problem{c.problem}
	}
	doc, problems := documentOf(name, root)
	if doc == nil {
		if odd := doctree.FindOddSpace(text); odd != nil {
			odd.Path, problems[0] = name, odd
		}
		return nil, problems
	}
	doc.spellYAML(top, text)
	return doc, c.typos
}

func yamlProblem(name string, err error) *catfile.Problem {
	message, line := strings.TrimPrefix(err.Error(), "yaml: "), 0
	if where, what, ok := strings.Cut(message, ": "); ok && strings.HasPrefix(where, "line ") {
		line, _ = strconv.Atoi(strings.TrimPrefix(where, "line "))
		message = what
	} else if !strings.Contains(message, "anchor") && !strings.Contains(message, "control characters") {
		line = 1 // package yaml names all lines but the first
	}
	if strings.Contains(message, "exceeded max depth") {
		return doctree.TooDeep(name, line)
	}
	return &catfile.Problem{Path: name, Line: line, Err: fmt.Errorf("this is not valid YAML: %s", message)}
}

type yamlConverter struct {
	name    string
	aliased int
	problem *catfile.Problem   // it costs the whole file
	typos   []*catfile.Problem // each costs one entry
}

func (c *yamlConverter) convert(y *yaml.Node, depth int, inAlias bool) *doctree.Node {
	node := &doctree.Node{Line: y.Line}
	if inAlias {
		c.aliased += nodeSize + len(y.Value)
	}
	switch {
	case c.problem != nil:
	case c.aliased > maxAliased:
		c.problem = &catfile.Problem{Path: c.name, Line: y.Line,
			Err: fmt.Errorf("the aliases stand for more than the limit of %d MiB; use fewer", maxAliased>>20)}
	case y.Kind == yaml.AliasNode:
		node = c.convert(y.Alias, depth, true)
		node.Line = y.Line
	case y.Kind == yaml.ScalarNode:
		node.Kind, node.Text = kindOfScalar(y), y.Value
	case depth == catfile.MaxNesting:
		c.problem = doctree.TooDeep(c.name, y.Line)
	case y.Kind == yaml.SequenceNode:
		node.Kind = doctree.List
		for _, item := range y.Content {
			node.Children = append(node.Children, c.convert(item, depth+1, inAlias))
		}
	default:
		node.Kind, node.Children = doctree.Map, c.convertPairs(y, depth+1, inAlias)
	}
	return node
}

func kindOfScalar(y *yaml.Node) doctree.Kind {
	switch y.ShortTag() {
	case "!!str":
		return doctree.String
	case "!!null":
		return doctree.Null
	}
	return doctree.Literal
}

func (c *yamlConverter) convertPairs(y *yaml.Node, depth int, inAlias bool) (children []*doctree.Node) {
	var merged []*doctree.Node
	seen := map[string]bool{}
	for pair := range slices.Chunk(y.Content, 2) {
		key, child := c.convert(pair[0], depth, inAlias), c.convert(pair[1], depth, inAlias)
		if typo := typoIn(pair[0], pair[1]); typo != nil {
			typo.Path, c.typos = c.name, append(c.typos, typo)
			child = doctree.NewMap("") // a group with no messages
		}
		child.Key, child.Line = key.Text, key.Line
		switch {
		case pair[0].ShortTag() != "!!merge":
			children, seen[child.Key] = append(children, child), true
		case depth == 1 && c.problem == nil:
			c.problem = &catfile.Problem{Path: c.name, Line: key.Line, Err: errors.New("the top level cannot have a << key; write its messages out")}
		case child.Is(doctree.List):
			for _, item := range child.Children {
				merged = append(merged, item.Children...)
			}
		default:
			merged = append(merged, child.Children...)
		}
	}
	for _, child := range merged {
		if !seen[child.Key] {
			children, seen[child.Key] = append(children, child), true
		}
	}
	return children
}

// spellYAML gives each unit its text and its comments.
func (d *document) spellYAML(top *yaml.Node, text string) {
	step := 2
	if d.isList {
		step = 1
	}
	lines := slices.Collect(strings.Lines(text))
	starts, byLine := d.starts(lines)
	byLine = byLine && top.Style&yaml.FlowStyle == 0 && top.Column == 1 && !strings.ContainsAny(text, "\r\u0085\u2028\u2029")
	if byLine {
		d.head = strings.Join(lines[:starts[0]], "")
	}
	for i, u := range d.units {
		part := &yaml.Node{Kind: top.Kind, Content: top.Content[i*step : (i+1)*step]}
		if byLine {
			u.text = strings.Join(lines[starts[i]:starts[i+1]], "")
		} else {
			spellNulls(part)
			data, _ := yaml.Marshal(part) // it has been parsed
			u.text = string(data)
		}
		u.comments = yamlComments(u.text, part)
	}
}

// spellNulls keeps package yaml from writing a missing value as an empty string.
func spellNulls(y *yaml.Node) {
	if y.Kind == yaml.ScalarNode && y.Value == "" && kindOfScalar(y) == doctree.Null {
		y.Value = "null"
	}
	for i, child := range y.Content {
		if isKey := y.Kind == yaml.MappingNode && i%2 == 0; !isKey {
			spellNulls(child)
		}
	}
}

// starts returns the first line of each unit, with the comments directly above
// it, and then the end. It reports false if units share a line.
func (d *document) starts(lines []string) (starts []int, ok bool) {
	floor := 0
	for _, u := range d.units {
		start := u.node.Line - 1
		if start < floor || start >= len(lines) {
			return nil, false
		}
		for d.isList && start > floor && !strings.HasPrefix(lines[start], "-") {
			start--
		}
		for start > floor && strings.HasPrefix(lines[start-1], "#") {
			start--
		}
		starts, floor = append(starts, start), u.node.Line
	}
	end := len(lines)
	if i := slices.IndexFunc(lines[floor:], func(line string) bool { return strings.TrimSpace(line) == "..." && line[0] == '.' }); i >= 0 {
		end = floor + i
	}
	return append(starts, end), len(starts) > 0
}

// yamlComments returns the comments that stand on lines of their own in text,
// and those after the values of y.
func yamlComments(text string, y *yaml.Node) (comments []string) {
	if !strings.Contains(text, "#") {
		return nil
	}
	inValues := map[string]bool{}
	var walk func(*yaml.Node)
	walk = func(y *yaml.Node) {
		if y.LineComment != "" {
			comments = append(comments, y.LineComment)
		}
		for line := range strings.Lines(y.Value) {
			inValues[strings.TrimSpace(line)] = true
		}
		for _, child := range y.Content {
			walk(child)
		}
	}
	walk(y)
	var own []string
	for line := range strings.Lines(text) {
		line = strings.TrimSpace(line)
		if strings.HasPrefix(line, "#") && !inValues[line] {
			own = append(own, line)
		}
	}
	return append(own, comments...)
}

func (yamlSyntax) write(doc *document, units []*unit) []byte {
	b := []byte(doc.head)
	for i, u := range units {
		switch {
		case u.text != "":
			b = append(endLine(b), u.text...)
		case i == 0:
			b = appendYAML(appendComments(endLine(b), u.comments), u.node, doc.isList)
		default:
			b = appendYAML(appendComments(separate(b), u.comments), u.node, doc.isList)
		}
	}
	return endLine(b)
}

// maxSimpleKey is the longest key that YAML takes without a question mark.
const maxSimpleKey = 1000

func appendYAML(b []byte, node *doctree.Node, isItem bool) []byte {
	indent := "  "
	switch key := string(doctree.AppendQuoted(nil, node.Key)); {
	case isItem:
		indent = "- "
	case len(key) > maxSimpleKey:
		b = append(b, "? "+key+"\n:\n"...)
	default:
		b = append(b, key+":\n"...)
	}
	for _, field := range node.Children {
		b, indent = append(b, indent+field.Key+": "...), "  "
		if field.Key == "description" && fitsBlock(field.Text) {
			b = append(b, "|-\n    "+strings.ReplaceAll(field.Text, "\n", "\n    ")+"\n"...)
		} else {
			b = append(doctree.AppendQuoted(b, field.Text), '\n')
		}
	}
	return b
}

// fitsBlock reports whether text has several lines that need no escapes.
func fitsBlock(text string) bool {
	return strings.HasPrefix(text, marker) && strings.Contains(text, "\n") && !strings.HasSuffix(text, "\n") &&
		!strings.ContainsFunc(text, func(r rune) bool { return r != '\n' && !strconv.IsGraphic(r) })
}
