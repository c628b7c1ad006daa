package gotextjson

import (
	"math"
	"strconv"

	textplural "golang.org/x/text/feature/plural"
	"golang.org/x/text/language"
	"golang.org/x/text/message/catalog"

	"github.com/errlingo/errlingo/internal/format"
	"github.com/errlingo/errlingo/internal/model"
	"github.com/errlingo/errlingo/internal/plural"
	"github.com/errlingo/errlingo/internal/tree"
)

// Compiles reports whether gotext, whose plural data is old, accepts a category in a language.
func Compiles(lang language.Tag, category plural.Category) bool {
	return catalog.NewBuilder().Set(lang, "", textplural.Selectf(1, "", category.String(), "")) == nil
}

// countIf returns the argument that a form may leave out, or format.None.
func (c *codec) countIf(hasCases bool) int {
	if hasCases || c.hasPlural {
		return c.Count
	}
	return format.None
}

// writeForms returns forms as a gotext Text.
func (c *codec) writeForms(key string, lang language.Tag, forms []model.Form) *tree.Node {
	return c.writeSelect(key, lang, forms, c.countIf(len(forms) > 1 || len(forms[0].When) > 0))
}

func (c *codec) writeSelect(key string, lang language.Tag, forms []model.Form, count int) *tree.Node {
	if len(forms[0].When) == 0 {
		return c.writeText(key, forms[0].Text, count)
	}
	arg := c.argOf(forms[0].When[0])
	var firsts []model.Condition // of each case, in order
	byCase := map[model.Condition][]model.Form{}
	for _, form := range forms {
		first := model.Condition{Category: plural.Other}
		if len(form.When) > 0 && c.argOf(form.When[0]) == arg {
			first, form.When = form.When[0], form.When[1:]
			first.Arg = 0
		}
		if byCase[first] == nil {
			firsts = append(firsts, first)
		}
		byCase[first] = append(byCase[first], form)
	}
	cases, more := tree.NewMap("cases"), tree.NewMap("moreCases")
	for _, first := range firsts {
		name, compiles := caseName(lang, first)
		text := c.writeSelect(name, lang, byCase[first], count)
		if compiles && (text.Text != "" || text.TextOf("msg") != "" || text.Get("select") != nil) {
			cases.Set(text)
		} else {
			more.Set(text)
		}
	}
	selection := tree.NewMap("select", tree.NewString("feature", "plural"), tree.NewString("arg", c.selector(arg)), cases)
	selection.Put(more, len(more.Children) > 0)
	return tree.NewMap(key, selection)
}

func (c *codec) argOf(condition model.Condition) int {
	if condition.Arg != model.TheCount {
		return condition.Arg
	}
	return c.countArg()
}

// countArg is the count, or else an argument that the message lacks: gotext
// needs one even where the plural forms can never be used.
func (c *codec) countArg() int {
	if c.Count == format.None {
		return len(c.Kinds)
	}
	return c.Count
}

// selector returns the name of a placeholder for arg, and adds one if need be.
func (c *codec) selector(arg int) string {
	p, ok := c.holders.ofArg(arg)
	if !ok {
		part := format.Part{Spec: format.Bare('d'), Arg: arg}
		p = placeholder{c.holders.freeName("Count", nil), part.Name(), arg, tree.NewMap("")}.describing(model.Arg{})
		c.holders = append(c.holders, p)
	}
	return p.id
}

func caseName(lang language.Tag, c model.Condition) (name string, compiles bool) {
	switch c.Test {
	case model.Equal:
		return "=" + strconv.Itoa(c.N), c.N <= math.MaxUint16
	case model.Less:
		return "<" + strconv.Itoa(c.N), c.N <= math.MaxUint16
	}
	return c.Category.String(), Compiles(lang, c.Category)
}

// writeText notes the Go format beside a text from which it cannot be told.
func (c *codec) writeText(key, text string, count int) *tree.Node {
	msg, exact := c.write(text, count)
	node := textNode(key, msg)
	if exact {
		return node
	}
	if node.Is(tree.String) {
		node = tree.NewMap(key, tree.NewString("msg", msg))
	}
	node.Set(tree.NewString("format", text))
	return node
}
