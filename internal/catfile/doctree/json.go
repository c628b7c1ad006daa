package doctree

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/errlingo/errlingo/internal/catfile"
)

// ParseJSON returns the tree of text, the content of the file path.
func ParseJSON(path, text string) (*Node, *catfile.Problem) {
	if data := []byte(text); !json.Valid(data) {
		return nil, jsonProblem(path, data)
	}
	p := jsonParser{rest: text, line: 1}
	root := p.value(0)
	if root == nil {
		return nil, TooDeep(path, p.line)
	}
	return root, nil
}

func jsonProblem(path string, data []byte) *catfile.Problem {
	err := json.Unmarshal(data, new(json.RawMessage))
	line := 0
	var syntax *json.SyntaxError
	if errors.As(err, &syntax) {
		at := max(syntax.Offset-1, 0)
		line = 1 + bytes.Count(data[:at], []byte("\n"))
		for at > 0 && !utf8.RuneStart(data[at]) {
			at--
		}
		if odd := catfile.OddSpace(string(data[at:])); odd != nil {
			return &catfile.Problem{Path: path, Line: line, Err: odd}
		}
	}
	if strings.Contains(err.Error(), "exceeded max depth") {
		return TooDeep(path, line)
	}
	return &catfile.Problem{Path: path, Line: line, Err: fmt.Errorf("this is not valid JSON: %w", err)}
}

// A jsonParser walks text that is known to be valid.
type jsonParser struct {
	rest string
	line int
}

// peek returns the first byte of the next value, key or closing bracket.
func (p *jsonParser) peek() byte {
	for ; ; p.rest = p.rest[1:] {
		switch c := p.rest[0]; c {
		case '\n':
			p.line++
		case ' ', '\t', '\r', ',', ':':
		default:
			return c
		}
	}
}

func (p *jsonParser) take(n int) string {
	taken := p.rest[:n]
	p.rest = p.rest[n:]
	return taken
}

// value returns nil if the nesting is too deep.
func (p *jsonParser) value(depth int) *Node {
	first := p.peek()
	n := &Node{Line: p.line}
	switch first {
	case '"':
		n.Kind = String
		n.Text, n.spelling = p.quoted()
	case '{':
		n.Kind = Map
		return p.children(n, depth+1)
	case '[':
		n.Kind = List
		return p.children(n, depth+1)
	case 'n':
		p.take(len("null"))
	default:
		end := strings.IndexAny(p.rest, ",]} \t\r\n")
		if end < 0 {
			end = len(p.rest)
		}
		n.Kind, n.Text = Literal, p.take(end)
	}
	return n
}

func (p *jsonParser) children(n *Node, depth int) *Node {
	if depth > catfile.MaxNesting {
		return nil
	}
	for p.take(1); p.peek() != '}' && p.peek() != ']'; {
		key, line := "", p.line
		if n.Kind == Map {
			key, _ = p.quoted()
		}
		child := p.value(depth)
		if child == nil {
			return nil
		}
		child.Key, child.Line = key, line
		n.Children = append(n.Children, child)
	}
	p.take(1)
	return n
}

func (p *jsonParser) quoted() (text, spelling string) {
	end, escaped := 1, false
	for ; p.rest[end] != '"'; end++ {
		if p.rest[end] == '\\' {
			end, escaped = end+1, true
		}
	}
	spelling = p.take(end + 1)
	if !escaped {
		return spelling[1:end], spelling
	}
	var unescaped string
	_ = json.Unmarshal([]byte(spelling), &unescaped) // it is valid
	return unescaped, spelling
}

// IndentOf returns the indentation of one level in a JSON text, or else fallback.
func IndentOf(text, fallback string) string {
	for line := range strings.Lines(text) {
		if rest := strings.TrimLeft(line, " \t"); len(rest) < len(line) && strings.TrimSpace(rest) != "" {
			return line[:len(line)-len(rest)]
		}
	}
	return fallback
}

// JSON returns n as a JSON file with one value a line.
func (n *Node) JSON(indent string) []byte { return append(n.appendJSON(nil, "\n", indent), '\n') }

func (n *Node) appendJSON(b []byte, newline, indent string) []byte {
	switch {
	case n.Kind == Null:
		return append(b, "null"...)
	case n.Kind == Literal:
		return append(b, n.Text...)
	case n.spelling != "":
		return append(b, n.spelling...)
	case n.Kind == String:
		return AppendQuoted(b, n.Text)
	}
	brackets, inner := "[]", newline+indent
	if n.Kind == Map {
		brackets = "{}"
	}
	b = append(b, brackets[0])
	for i, child := range n.Children {
		if i > 0 {
			b = append(b, ',')
		}
		b = append(b, inner...)
		if n.Kind == Map {
			b = append(AppendQuoted(b, child.Key), ": "...)
		}
		b = child.appendJSON(b, inner, indent)
	}
	if len(n.Children) > 0 {
		b = append(b, newline...)
	}
	return append(b, brackets[1])
}

// AppendQuoted appends text as a string that JSON, TOML and YAML all read alike.
func AppendQuoted(b []byte, text string) []byte {
	b = append(b, '"')
	for _, r := range text {
		switch i := strings.IndexRune("\"\\\n\r\t", r); {
		case i >= 0:
			b = append(b, '\\', `"\nrt`[i])
		case r < ' ', 0x7f <= r && r < 0xa0, r == '\u2028', r == '\u2029', r == '\ufeff', r == 0xfffe, r == 0xffff:
			b = fmt.Appendf(b, `\u%04x`, r)
		default:
			b = append(b, string(r)...)
		}
	}
	return append(b, '"')
}
