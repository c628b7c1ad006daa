package gotextjson

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/doctree"
	"github.com/errlingo/errlingo/internal/catfile/validate"
	"github.com/errlingo/errlingo/internal/printf"
)

const (
	// leftBrace names the placeholder that prints "{", which gotext has no escape for.
	leftBrace = "LeftBrace"
	// maxArgs keeps a wild argNum from costing much.
	maxArgs = 1000
)

// A placeholder is a name for a directive.
type placeholder struct {
	id, directive string
	arg           int // from 0, or printf.None
	node          *doctree.Node
}

type placeholders []placeholder

func readPlaceholders(list *doctree.Node) (holders placeholders) {
	for _, node := range list.Items()[:min(len(list.Items()), maxArgs)] {
		p := placeholder{id: node.TextOf("id"), directive: node.TextOf("string"), arg: printf.None, node: node}
		n, _ := strconv.Atoi(node.TextOf("argNum"))
		if part, ok := parseDirective(p.directive); ok {
			if n >= 1 && !strings.Contains(p.directive, "[") && !part.HasStar() {
				part.Arg = n - 1
				p.directive = part.Name()
			}
			n = part.Arg + 1
		}
		if 1 <= n && n <= maxArgs {
			p.arg = n - 1
		}
		holders = append(holders, p)
	}
	return holders
}

func parseDirective(text string) (printf.Part, bool) {
	s := printf.Scan(text)
	ok := s.Next() && s.Part.Arg != printf.None && s.Directive == text
	return s.Part, ok
}

func (h placeholders) find(match func(placeholder) bool) (placeholder, bool) {
	if i := slices.IndexFunc(h, match); i >= 0 {
		return h[i], true
	}
	return placeholder{}, false
}

func (h placeholders) named(id string) (placeholder, bool) {
	return h.find(func(p placeholder) bool { return p.id == id })
}

func (h placeholders) ofArg(arg int) (placeholder, bool) {
	return h.find(func(p placeholder) bool { return p.arg == arg })
}

func (h placeholders) printing(part printf.Part) (placeholder, bool) {
	name := part.Name()
	return h.find(func(p placeholder) bool {
		if p.arg != part.Arg {
			return false
		}
		own, ok := parseDirective(p.directive)
		return ok && own.Name() == name
	})
}

func (h placeholders) args() (args []catfile.Arg) {
	for _, p := range h {
		arg := catfile.Arg{
			Expr:     p.node.TextOf("expr"),
			Type:     p.node.TextOf("type"),
			Constant: p.node.TextOf("constant") == "true",
			Words:    p.node.TextOf("words"),
		}
		if underlying := p.node.TextOf("underlyingType"); isInteger(underlying) && !isInteger(arg.Type) && arg.Type != "" {
			arg.Type += catfile.IntegerSuffix
		}
		wrapped := p.node.TextOf("wrapped")
		arg.Wrapped = wrapped == "true" || wrapped == "" && arg.Type == "error"
		if p.arg != printf.None && arg != (catfile.Arg{}) {
			args = append(args, make([]catfile.Arg, max(p.arg+1-len(args), 0))...)
			args[p.arg] = arg
		}
	}
	return args
}

func isInteger(typ string) bool {
	switch strings.TrimRight(strings.TrimPrefix(typ, "u"), "123468") {
	case "int", "intptr", "byte", "rune", "errfmt.Count":
		return true
	}
	return false
}

// rebuild returns the likeliest Go format of a message: gotext has given each
// directive an index, and has made %% a single percent sign.
func (h placeholders) rebuild(message string) string {
	if len(h) == 0 {
		return message
	}
	var b strings.Builder
	next := 0
	for message != "" {
		var text, name string
		var found bool
		text, name, message, found = cutBraces(message)
		b.WriteString(printf.Escape(text))
		p, known := h.named(strings.TrimSpace(name))
		switch {
		case !found:
		case !known:
			b.WriteString("{" + printf.Escape(name) + "}")
		default:
			directive := p.directive
			if p.arg == next+strings.Count(directive, "*") && strings.Count(directive, "[") == 1 {
				directive = strings.Replace(directive, "["+strconv.Itoa(p.arg+1)+"]", "", 1)
			}
			b.WriteString(directive)
			if p.arg != printf.None {
				next = p.arg + 1
			}
		}
	}
	return b.String()
}

// cutBraces cuts text around its first pair of braces with no brace between them.
func cutBraces(text string) (before, name, after string, found bool) {
	open := -1
	for i := range len(text) {
		switch {
		case text[i] == '{':
			open = i
		case text[i] == '}' && open >= 0:
			return text[:open], text[open+1 : i], text[i+1:], true
		}
	}
	return text, "", "", false
}

func isProse(id string) bool {
	return validate.SignatureOf(&catfile.Message{Key: catfile.Key{ID: id}}).Plain
}

// makePlaceholders returns one placeholder for each directive of m and for
// each argument that has none. Those among old keep their names and fields.
func makePlaceholders(m *catfile.Message, old placeholders) (holders placeholders) {
	s := validate.SignatureOf(m)
	add := func(part printf.Part) {
		if _, ok := holders.printing(part); ok {
			return
		}
		var arg catfile.Arg
		if part.Arg < len(m.Args) {
			arg = m.Args[part.Arg]
		}
		p, ok := old.printing(part)
		if _, taken := holders.named(p.id); !ok || taken {
			p = placeholder{holders.freeName(nameOf(arg, part.Arg), old), part.Name(), part.Arg, doctree.NewMap("")}
		}
		holders = append(holders, p.describing(arg))
	}
	for _, part := range slices.Concat(s.Other.Parts, s.One.Parts) {
		if part.Arg != printf.None {
			add(part)
		}
	}
	for arg := range s.Kinds {
		if _, ok := holders.ofArg(arg); !ok {
			add(printf.Part{Spec: printf.Bare('v'), Arg: arg})
		}
	}
	return holders
}

// describing returns p with a node that says what arg is.
func (p placeholder) describing(arg catfile.Arg) placeholder {
	node := p.node.CopyAs("")
	typ, isNamedInteger := strings.CutSuffix(arg.Type, catfile.IntegerSuffix)
	underlying := typ
	switch {
	case typ == node.TextOf("type") && isInteger(node.TextOf("underlyingType")) == (isNamedInteger || isInteger(typ)):
		underlying = node.TextOf("underlyingType")
	case isNamedInteger, typ == "errfmt.Count":
		underlying = "int"
	case typ == "error":
		underlying = "interface{Error() string}"
	}
	node.Set(doctree.NewString("id", p.id))
	node.Set(doctree.NewString("string", p.directive))
	node.Set(doctree.NewString("type", typ))
	node.Set(doctree.NewString("underlyingType", underlying))
	node.Set(doctree.NewLiteral("argNum", p.arg+1))
	node.PutText("expr", arg.Expr)
	node.Put(doctree.NewLiteral("wrapped", arg.Wrapped), arg.Wrapped != (arg.Type == "error"))
	node.Put(doctree.NewLiteral("constant", true), arg.Constant)
	node.PutText("words", arg.Words)
	p.node = node
	return p
}

func (h placeholders) freeName(name string, reserved placeholders) string {
	for i, id := 1, name; ; i, id = i+1, name+"_"+strconv.Itoa(i) {
		_, taken := h.named(id)
		if _, isReserved := reserved.named(id); !taken && !isReserved && id != leftBrace {
			return id
		}
	}
}

// nameOf names an argument as gotext would, since gotext finds a translation
// by an id that holds these names.
func nameOf(arg catfile.Arg, index int) string {
	last := func(s string) string {
		return strings.Map(func(r rune) rune {
			switch {
			case unicode.IsSpace(r), r == '-':
				return '_'
			case unicode.In(r, unicode.Letter, unicode.Mark, unicode.Number):
				return r
			}
			return -1
		}, s[strings.LastIndexByte(s, '.')+1:])
	}
	name := last(arg.Expr)
	if name != "Get" {
		name = strings.TrimPrefix(name, "Get")
	}
	typ := strings.TrimSuffix(arg.Type, catfile.IntegerSuffix)
	if len(name) <= 2 && (typ == "error" || strings.ContainsFunc(typ, unicode.IsUpper) && !strings.ContainsAny(typ, "*[(")) {
		name = last(typ)
	}
	if name == "" {
		return "Arg_" + strconv.Itoa(index+1)
	}
	first, size := utf8.DecodeRuneInString(name)
	return string(unicode.ToTitle(first)) + name[size:]
}
