package gotextjson

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/doctree"
	"github.com/errlingo/errlingo/internal/plural"
	"github.com/errlingo/errlingo/internal/printf"
)

// Variables multiply, so a small entry could stand for any amount of text.
const (
	maxForms     = 1000
	maxExpansion = 100 // how many times its own size a translation may grow
)

// A wording is one way through the selects and variables of a Text.
type wording struct {
	msg    string
	format string // the Go format that msg was written for, if it had to be noted
	when   []catfile.Condition
}

// A scope is the variables that a Text can see.
type scope struct {
	vars  map[string][]wording
	outer *scope
}

func (s *scope) lookup(name string) ([]wording, bool) {
	for ; s != nil; s = s.outer {
		if wordings, ok := s.vars[name]; ok {
			return wordings, true
		}
	}
	return nil, false
}

// A flattener goes on after a fault, so that the wordings hold all that was typed.
type flattener struct {
	*codec
	budget int
	fault  error
}

// readForms returns the forms of a Text. If the count is known for certain,
// conditions on it name catfile.TheCount.
func (c *codec) readForms(text *doctree.Node, knowsCount bool) (forms []catfile.Form, fault error) {
	if isEmpty(text) {
		return nil, nil
	}
	f := flattener{codec: c, budget: maxExpansion * sizeOf(text)}
	wordings := f.flatten(text, nil)
	if f.budget < 0 {
		return nil, fmt.Errorf("the variables are over the limit of %d forms or %d times their own size; use fewer", maxForms, maxExpansion)
	}
	for _, w := range wordings {
		form := catfile.Form{Text: f.formatOf(w, len(wordings) > 1 || len(w.when) > 0), When: slices.Clone(w.when)}
		for i := range form.When {
			if knowsCount && form.When[i].Arg == c.countArg() {
				form.When[i].Arg = catfile.TheCount
			}
		}
		forms = append(forms, form)
	}
	return forms, f.fault
}

// formatOf prefers the noted format for as long as nobody has edited the text.
func (f *flattener) formatOf(w wording, hasCases bool) string {
	if w.format != "" {
		if msg, _ := f.write(w.format, f.countIf(hasCases)); msg == w.msg {
			return w.format
		}
	}
	text, err := f.read(w.msg)
	f.fail(err)
	return text
}

func (f *flattener) fail(err error) {
	if f.fault == nil {
		f.fault = err
	}
}

func sizeOf(n *doctree.Node) int {
	size := 32 + len(n.Text)
	for _, child := range n.Children {
		size += sizeOf(child)
	}
	return size
}

func (f *flattener) flatten(text *doctree.Node, outer *scope) []wording {
	visible := outer
	if vars := text.Get("var").Items(); len(vars) > 0 {
		// As in gotext, a variable sees those before it in the alphabet.
		visible = &scope{map[string][]wording{}, outer}
		byName := func(a, b *doctree.Node) int { return strings.Compare(a.Key, b.Key) }
		for _, v := range slices.SortedStableFunc(slices.Values(vars), byName) {
			visible.vars[v.Key] = f.flatten(v, visible)
		}
	}
	var wordings []wording
	if selection := text.Get("select"); selection.Is(doctree.Map) {
		wordings = f.flattenSelect(selection, visible)
	}
	if msg := text.Text + text.TextOf("msg"); msg != "" || wordings == nil {
		own := f.expand(msg, visible)
		if len(own) == 1 {
			own[0].format = text.TextOf("format")
		}
		wordings = append(wordings, own...)
	}
	return wordings
}

func (f *flattener) flattenSelect(selection *doctree.Node, visible *scope) (wordings []wording) {
	if feature := selection.TextOf("feature"); feature != "plural" {
		f.fail(fmt.Errorf(`gotext has no feature %.50q; write "plural"`, feature))
	}
	p, ok := f.holders.named(selection.TextOf("arg"))
	if !ok || p.arg == printf.None {
		f.fail(fmt.Errorf(`the message has no placeholder {%.50s} to select by; correct "arg"`, selection.TextOf("arg")))
	}
	cases := slices.Concat(selection.Get("cases").Items(), selection.Get("moreCases").Items())
	slices.SortStableFunc(cases, compareCases)
	for _, c := range cases {
		when, err := parseCase(c.Key, p.arg)
		f.fail(err)
		for _, w := range f.flatten(c, visible) {
			w.when = slices.Concat(when, w.when)
			wordings = f.add(wordings, w)
			if f.budget < 0 {
				return nil
			}
		}
	}
	return wordings
}

// expand returns the wordings of msg with its variables put in.
func (f *flattener) expand(msg string, visible *scope) []wording {
	wordings := []wording{{}}
	start := 0 // of the text that is yet to be added
	for rest := msg; visible != nil && rest != ""; {
		before, name, after, found := cutBraces(rest)
		open := len(msg) - len(rest) + len(before)
		rest, name = after, strings.TrimSpace(name)
		switch {
		case found && strings.HasSuffix(before, "$"):
			open--
		case found && strings.HasPrefix(name, "$"): // the spelling that gotext lets through
			name = name[1:]
		default:
			continue
		}
		if values, ok := visible.lookup(name); ok {
			wordings = f.product(wordings, msg[start:open], values)
			start = len(msg) - len(rest)
		}
	}
	return f.product(wordings, msg[start:], []wording{{}})
}

func (f *flattener) product(heads []wording, text string, tails []wording) (wordings []wording) {
	for _, head := range heads {
		for _, tail := range tails {
			if f.budget < 0 {
				return nil
			}
			wordings = f.add(wordings, wording{msg: head.msg + text + tail.msg, when: slices.Concat(head.when, tail.when)})
		}
	}
	return wordings
}

func (f *flattener) add(wordings []wording, w wording) []wording {
	f.budget -= 1 + len(w.msg) + len(w.when)
	if len(wordings) >= maxForms {
		f.budget = -1
	}
	return append(wordings, w)
}

// parseCase returns the condition of a case on arg; "other" has none.
func parseCase(name string, arg int) ([]catfile.Condition, error) {
	if category, ok := plural.ParseCategory(name); ok {
		if category == plural.Other {
			return nil, nil
		}
		return []catfile.Condition{{Arg: arg, Category: category}}, nil
	}
	for sign, test := range map[string]catfile.Test{"=": catfile.Equal, "<": catfile.Less} {
		if digits, ok := strings.CutPrefix(name, sign); ok {
			if n, err := strconv.ParseUint(digits, 10, 31); err == nil {
				return []catfile.Condition{{Arg: arg, Test: test, N: int(n)}}, nil
			}
		}
	}
	return nil, errors.New("a case is not zero, one, two, few, many, other, =N or <N; correct its name")
}

// compareCases gives the order in which gotext tries cases.
func compareCases(a, b *doctree.Node) int {
	rank := func(name string) (class, n int) {
		when, _ := parseCase(name, 0)
		switch {
		case len(when) == 0:
			return 3, 0
		case when[0].Test == catfile.Less:
			return 0, when[0].N
		case when[0].Test == catfile.Equal:
			return 1, when[0].N
		}
		return 2, int(when[0].Category)
	}
	classA, nA := rank(a.Key)
	classB, nB := rank(b.Key)
	return cmp.Or(classA-classB, nA-nB)
}
