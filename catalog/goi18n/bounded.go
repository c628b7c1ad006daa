package goi18n

import (
	"fmt"
	"slices"
	"strings"
	"text/template"
	"text/template/parse"

	"github.com/errlingo/errlingo/internal/catfile/goi18n"
)

// A template is a program, and could otherwise run or grow without end.
const (
	maxSteps = 10_000 // rounds of its loops and calls of its templates
	maxText  = 1 << 20
)

// parseBounded parses t as go-i18n does, and starts each loop and template
// with an empty text. A budget counts these as they are written.
func parseBounded(t goi18n.Template) (*template.Template, error) {
	parsed, err := template.New("").Delims(t.Left, t.Right).Option("missingkey=error").Parse(t.Text)
	if err != nil {
		return nil, err
	}
	for _, defined := range parsed.Templates() {
		markSteps(defined.Root, true)
	}
	return parsed, nil
}

func markSteps(list *parse.ListNode, isStep bool) {
	if list == nil {
		return
	}
	for _, node := range list.Nodes {
		var branch *parse.BranchNode
		switch node := node.(type) {
		case *parse.IfNode:
			branch = &node.BranchNode
		case *parse.WithNode:
			branch = &node.BranchNode
		case *parse.RangeNode:
			branch = &node.BranchNode
		default:
			continue
		}
		markSteps(branch.List, branch.NodeType == parse.NodeRange)
		markSteps(branch.ElseList, false)
	}
	if isStep {
		list.Nodes = slices.Insert(list.Nodes, 0, parse.Node(&parse.TextNode{NodeType: parse.NodeText}))
	}
}

func executeBounded(parsed *template.Template, data map[string]any) (string, error) {
	own, err := parsed.Clone()
	if err != nil {
		return "", err
	}
	var b budget
	err = own.Funcs(b.funcs()).Execute(&b, data)
	return b.text.String(), err
}

// A budget is the output of one execution, and what it has cost so far.
type budget struct {
	text        strings.Builder
	steps, size int
}

func (b *budget) Write(p []byte) (int, error) {
	if len(p) == 0 {
		b.steps++
	}
	if err := b.spend(len(p)); err != nil {
		return 0, err
	}
	return b.text.Write(p)
}

func (b *budget) spend(size int) error {
	if b.size += size; b.steps > maxSteps || b.size > maxText {
		return fmt.Errorf("the template is over the limit of %d steps or %d MiB of text; simplify it", maxSteps, maxText>>20)
	}
	return nil
}

// funcs replaces the functions that make text, which a variable can pile up unwritten.
func (b *budget) funcs() template.FuncMap {
	charged := func(text string) (string, error) { return text, b.spend(len(text)) }
	funcs := template.FuncMap{
		"printf": func(format string, args ...any) (string, error) { return charged(fmt.Sprintf(format, args...)) },
	}
	for name, f := range map[string]func(...any) string{
		"print": fmt.Sprint, "println": fmt.Sprintln,
		"html": template.HTMLEscaper, "js": template.JSEscaper, "urlquery": template.URLQueryEscaper,
	} {
		funcs[name] = func(args ...any) (string, error) { return charged(f(args...)) }
	}
	return funcs
}
