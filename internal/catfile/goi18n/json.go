package goi18n

import (
	"cmp"
	"strings"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/doctree"
)

type jsonSyntax struct{}

func (jsonSyntax) parse(name, text string) (*document, []*catfile.Problem) {
	if strings.TrimSpace(text) == "" {
		return &document{}, nil
	}
	root, problem := doctree.ParseJSON(name, text)
	if problem != nil {
		return nil, []*catfile.Problem{problem}
	}
	doc, problems := documentOf(name, root)
	if doc != nil {
		doc.indent = doctree.IndentOf(text, "")
	}
	return doc, problems
}

func (jsonSyntax) write(doc *document, units []*unit) []byte {
	root := doctree.NewMap("")
	if doc.isList {
		root = doctree.NewList("")
	}
	for _, u := range units {
		root.Children = append(root.Children, u.node)
	}
	return root.JSON(cmp.Or(doc.indent, "  "))
}
