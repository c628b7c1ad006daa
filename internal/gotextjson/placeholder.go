package gotextjson

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/errlingo/errlingo/internal/format"
	"github.com/errlingo/errlingo/internal/model"
	"github.com/errlingo/errlingo/internal/store"
	"github.com/errlingo/errlingo/internal/tree"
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
	arg           int // from 0, or format.None
	node          *tree.Node
}

type placeholders []placeholder

func readPlaceholders(list *tree.Node) (holders placeholders) {
	for _, node := range list.Items()[:min(len(list.Items()), maxArgs)] {
		p := placeholder{id: node.TextOf("id"), directive: node.TextOf("string"), arg: format.None, node: node}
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

func parseDirective(text string) (format.Part, bool) {
	s := format.Scan(text)
	ok := s.Next() && s.Part.Arg != format.None && s.Directive == text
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

func (h placeholders) printing(part format.Part) (placeholder, bool) {
	name := part.Name()
	return h.find(func(p placeholder) bool {
		if p.arg != part.Arg {
			return false
		}
		own, ok := parseDirective(p.directive)
		return ok && own.Name() == name
	})
}

func (h placeholders) args() (args []model.Arg) {
	for _, p := range h {
		arg := model.Arg{Expr: p.node.TextOf("expr"), Type: p.node.TextOf("type")}
		if underlying := p.node.TextOf("underlyingType"); isInteger(underlying) && !isInteger(arg.Type) && arg.Type != "" {
			arg.Type += model.IntegerSuffix
		}
		wrapped := p.node.TextOf("wrapped")
		arg.Wrapped = wrapped == "true" || wrapped == "" && arg.Type == "error"
		if p.arg != format.None && arg != (model.Arg{}) {
			args = append(args, make([]model.Arg, max(p.arg+1-len(args), 0))...)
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
		b.WriteString(format.Escape(text))
		p, known := h.named(strings.TrimSpace(name))
		switch {
		case !found:
		case !known:
			b.WriteString("{" + format.Escape(name) + "}")
		default:
			directive := p.directive
			if p.arg == next+strings.Count(directive, "*") && strings.Count(directive, "[") == 1 {
				directive = strings.Replace(directive, "["+strconv.Itoa(p.arg+1)+"]", "", 1)
			}
			b.WriteString(directive)
			if p.arg != format.None {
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
	return store.SignatureOf(&model.Message{Key: model.Key{ID: id}}).Plain
}

// makePlaceholders returns one placeholder for each directive of m and for
// each argument that has none. Those among old keep their names and fields.
func makePlaceholders(m *model.Message, old placeholders) (holders placeholders) {
	s := store.SignatureOf(m)
	add := func(part format.Part) {
		if _, ok := holders.printing(part); ok {
			return
		}
		var arg model.Arg
		if part.Arg < len(m.Args) {
			arg = m.Args[part.Arg]
		}
		p, ok := old.printing(part)
		if _, taken := holders.named(p.id); !ok || taken {
			p = placeholder{holders.freeName(nameOf(arg, part.Arg), old), part.Name(), part.Arg, tree.NewMap("")}
		}
		holders = append(holders, p.describing(arg))
	}
	for _, part := range slices.Concat(s.Other.Parts, s.One.Parts) {
		if part.Arg != format.None {
			add(part)
		}
	}
	for arg := range s.Kinds {
		if _, ok := holders.ofArg(arg); !ok {
			add(format.Part{Spec: format.Bare('v'), Arg: arg})
		}
	}
	return holders
}

// describing returns p with a node that says what arg is.
func (p placeholder) describing(arg model.Arg) placeholder {
	node := p.node.CopyAs("")
	typ, isNamedInteger := strings.CutSuffix(arg.Type, model.IntegerSuffix)
	underlying := typ
	switch {
	case typ == node.TextOf("type") && isInteger(node.TextOf("underlyingType")) == (isNamedInteger || isInteger(typ)):
		underlying = node.TextOf("underlyingType")
	case isNamedInteger, typ == "errfmt.Count":
		underlying = "int"
	case typ == "error":
		underlying = "interface{Error() string}"
	}
	node.Set(tree.NewString("id", p.id))
	node.Set(tree.NewString("string", p.directive))
	node.Set(tree.NewString("type", typ))
	node.Set(tree.NewString("underlyingType", underlying))
	node.Set(tree.NewLiteral("argNum", p.arg+1))
	node.PutText("expr", arg.Expr)
	node.Put(tree.NewLiteral("wrapped", arg.Wrapped), arg.Wrapped != (arg.Type == "error"))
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
func nameOf(arg model.Arg, index int) string {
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
	typ := strings.TrimSuffix(arg.Type, model.IntegerSuffix)
	if len(name) <= 2 && (typ == "error" || strings.ContainsFunc(typ, unicode.IsUpper) && !strings.ContainsAny(typ, "*[(")) {
		name = last(typ)
	}
	if name == "" {
		return "Arg_" + strconv.Itoa(index+1)
	}
	first, size := utf8.DecodeRuneInString(name)
	return string(unicode.ToTitle(first)) + name[size:]
}
