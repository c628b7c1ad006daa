package goi18n

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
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
//
// A missing attribute is false in {{if .Opt}}, as in go-i18n. But it is never
// printed: each action that prints passes its value through the function "present".
func parseBounded(t goi18n.Template) (*template.Template, error) {
	parsed, err := template.New("").Delims(t.Left, t.Right).Parse(t.Text)
	if err != nil {
		return nil, err
	}
	for _, defined := range parsed.Templates() {
		instrument(defined.Root, true)
	}
	return parsed, nil
}

func instrument(list *parse.ListNode, isStep bool) {
	if list == nil {
		return
	}
	for _, node := range list.Nodes {
		var branch *parse.BranchNode
		switch node := node.(type) {
		case *parse.ActionNode:
			requirePresent(node)
			continue
		case *parse.IfNode:
			branch = &node.BranchNode
		case *parse.WithNode:
			branch = &node.BranchNode
		case *parse.RangeNode:
			branch = &node.BranchNode
		default:
			continue
		}
		instrument(branch.List, branch.NodeType == parse.NodeRange)
		instrument(branch.ElseList, false)
	}
	if isStep {
		list.Nodes = slices.Insert(list.Nodes, 0, parse.Node(&parse.TextNode{NodeType: parse.NodeText}))
	}
}

// requirePresent makes {{.User}} into {{.User | present ".User"}}.
func requirePresent(action *parse.ActionNode) {
	pipe := action.Pipe
	if len(pipe.Decl) > 0 {
		return // it prints nothing
	}
	text := &parse.StringNode{NodeType: parse.NodeString, Text: pipe.String(), Quoted: strconv.Quote(pipe.String())}
	pipe.Cmds = append(pipe.Cmds, &parse.CommandNode{
		NodeType: parse.NodeCommand,
		Args:     []parse.Node{parse.NewIdentifier("present"), text},
	})
}

// A missingError says that a template would print an attribute that the error lacks.
type missingError struct{ action string }

func (e missingError) Error() string {
	return fmt.Sprintf("%q would print as <no value>; give the error that attribute, or test for it with {{if}}", strings.TrimPrefix(e.action, "."))
}

func present(action string, value any) (any, error) {
	if value == nil {
		return nil, missingError{action}
	}
	return value, nil
}

func executeBounded(parsed *template.Template, data map[string]any) (string, error) {
	own, err := parsed.Clone()
	if err != nil {
		return "", err
	}
	var b budget
	err = own.Funcs(b.funcs()).Execute(&b, data)
	var missing missingError
	if errors.As(err, &missing) {
		return "", missing // without the text of the changed action
	}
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
	b.size += size
	if b.steps > maxSteps || b.size > maxText {
		return fmt.Errorf("the template is over the limit of %d steps or %d MiB of text; simplify it", maxSteps, maxText>>20)
	}
	return nil
}

// funcs replaces the functions that make text, which a variable can pile up unwritten.
func (b *budget) funcs() template.FuncMap {
	charged := func(format func(...any) string, args []any) (string, error) {
		if slices.Contains(args, nil) {
			return "", errors.New("the error lacks an attribute that is printed here")
		}
		text := format(args...)
		return text, b.spend(len(text))
	}
	funcs := template.FuncMap{
		"present": present,
		"printf": func(format string, args ...any) (string, error) {
			return charged(func(args ...any) string { return fmt.Sprintf(format, args...) }, args)
		},
	}
	for name, format := range map[string]func(...any) string{
		"print": fmt.Sprint, "println": fmt.Sprintln,
		"html": template.HTMLEscaper, "js": template.JSEscaper, "urlquery": template.URLQueryEscaper,
	} {
		funcs[name] = func(args ...any) (string, error) { return charged(format, args) }
	}
	return funcs
}
