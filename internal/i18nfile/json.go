package i18nfile

import (
	"cmp"
	"strings"

	"github.com/errlingo/errlingo/internal/model"
	"github.com/errlingo/errlingo/internal/tree"
)

type jsonSyntax struct{}

func (jsonSyntax) parse(name, text string) (*document, []*model.Problem) {
	if strings.TrimSpace(text) == "" {
		return &document{}, nil
	}
	root, problem := tree.ParseJSON(name, text)
	if problem != nil {
		return nil, []*model.Problem{problem}
	}
	doc, problems := documentOf(name, root)
	if doc != nil {
		doc.indent = tree.IndentOf(text, "")
	}
	return doc, problems
}

func (jsonSyntax) write(doc *document, units []*unit) []byte {
	root := tree.NewMap("")
	if doc.isList {
		root = tree.NewList("")
	}
	for _, u := range units {
		root.Children = append(root.Children, u.node)
	}
	return root.JSON(cmp.Or(doc.indent, "  "))
}
