package gotextjson

import (
	"math"
	"strconv"

	textplural "golang.org/x/text/feature/plural"
	"golang.org/x/text/language"
	"golang.org/x/text/message/catalog"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/doctree"
	"github.com/errlingo/errlingo/internal/plural"
	"github.com/errlingo/errlingo/internal/printf"
)

// Compiles reports whether gotext, whose plural data is old, accepts a category in a language.
func Compiles(lang language.Tag, category plural.Category) bool {
	return catalog.NewBuilder().Set(lang, "", textplural.Selectf(1, "", category.String(), "")) == nil
}

// countIf returns the argument that a form may leave out, or printf.None.
func (c *codec) countIf(hasCases bool) int {
	if hasCases || c.hasPlural {
		return c.Count
	}
	return printf.None
}

// writeForms returns forms as a gotext Text.
func (c *codec) writeForms(key string, lang language.Tag, forms []catfile.Form) *doctree.Node {
	return c.writeSelect(key, lang, forms, c.countIf(len(forms) > 1 || len(forms[0].When) > 0))
}

func (c *codec) writeSelect(key string, lang language.Tag, forms []catfile.Form, count int) *doctree.Node {
	if len(forms[0].When) == 0 {
		return c.writeText(key, forms[0].Text, count)
	}
	arg := c.argOf(forms[0].When[0])
	var firsts []catfile.Condition // of each case, in order
	byCase := map[catfile.Condition][]catfile.Form{}
	for _, form := range forms {
		first := catfile.Condition{Category: plural.Other}
		if len(form.When) > 0 && c.argOf(form.When[0]) == arg {
			first, form.When = form.When[0], form.When[1:]
			first.Arg = 0
		}
		if byCase[first] == nil {
			firsts = append(firsts, first)
		}
		byCase[first] = append(byCase[first], form)
	}
	cases, more := doctree.NewMap("cases"), doctree.NewMap("moreCases")
	for _, first := range firsts {
		name, compiles := caseName(lang, first)
		text := c.writeSelect(name, lang, byCase[first], count)
		if compiles && (text.Text != "" || text.TextOf("msg") != "" || text.Get("select") != nil) {
			cases.Set(text)
		} else {
			more.Set(text)
		}
	}
	selection := doctree.NewMap("select", doctree.NewString("feature", "plural"), doctree.NewString("arg", c.selector(arg)), cases)
	selection.Put(more, len(more.Children) > 0)
	return doctree.NewMap(key, selection)
}

func (c *codec) argOf(condition catfile.Condition) int {
	if condition.Arg != catfile.TheCount {
		return condition.Arg
	}
	return c.countArg()
}

// countArg is the count, or else an argument that the message lacks: gotext
// needs one even where the plural forms can never be used.
func (c *codec) countArg() int {
	if c.Count == printf.None {
		return len(c.Kinds)
	}
	return c.Count
}

// selector returns the name of a placeholder for arg, and adds one if need be.
func (c *codec) selector(arg int) string {
	p, ok := c.holders.ofArg(arg)
	if !ok {
		part := printf.Part{Spec: printf.Bare('d'), Arg: arg}
		p = placeholder{c.holders.freeName("Count", nil), part.Name(), arg, doctree.NewMap("")}.describing(catfile.Arg{})
		c.holders = append(c.holders, p)
	}
	return p.id
}

func caseName(lang language.Tag, c catfile.Condition) (name string, compiles bool) {
	switch c.Test {
	case catfile.Equal:
		return "=" + strconv.Itoa(c.N), c.N <= math.MaxUint16
	case catfile.Less:
		return "<" + strconv.Itoa(c.N), c.N <= math.MaxUint16
	}
	return c.Category.String(), Compiles(lang, c.Category)
}

// writeText notes the Go format beside a text from which it cannot be told.
func (c *codec) writeText(key, text string, count int) *doctree.Node {
	msg, exact := c.write(text, count)
	node := textNode(key, msg)
	if exact {
		return node
	}
	if node.Is(doctree.String) {
		node = doctree.NewMap(key, doctree.NewString("msg", msg))
	}
	node.Set(doctree.NewString("format", text))
	return node
}
