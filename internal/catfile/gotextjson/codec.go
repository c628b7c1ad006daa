package gotextjson

import (
	"errors"
	"fmt"
	"strings"
	"unicode"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/doctree"
	"github.com/errlingo/errlingo/internal/catfile/validate"
	"github.com/errlingo/errlingo/internal/printf"
)

// dollar names the variable that prints "$" before a brace, where gotext
// would see the start of a variable.
const dollar = "$dollar"

// A codec turns one message's translations from Go formats into gotext's
// notation, and back.
type codec struct {
	validate.Signature
	holders     placeholders
	source      string // the literal text of the source
	lead, trail string // the white space that gotext puts back around a translation
	hasPlural   bool   // the source has one, so even a single form may leave out the count
	needsBrace  bool   // a text has used the placeholder leftBrace
}

func newCodec(m *catfile.Message, holders placeholders) *codec {
	c := &codec{Signature: validate.SignatureOf(m), holders: holders, hasPlural: m.Plural != ""}
	var source strings.Builder
	for _, part := range c.Other.Parts {
		source.WriteString(part.Text)
	}
	c.source = source.String()
	trimmed := strings.TrimRightFunc(m.ID, unicode.IsSpace)
	c.trail = m.ID[len(trimmed):]
	c.lead = strings.TrimSuffix(trimmed, strings.TrimLeftFunc(trimmed, unicode.IsSpace))
	return c
}

// read returns the Go format of msg, a text with no variables. With an error
// it still holds all of msg.
func (c *codec) read(msg string) (text string, err error) {
	if msg == "" {
		return "", nil
	}
	var b strings.Builder
	substituted := false
	for rest := msg; rest != ""; {
		literal, name, after, found := cutBraces(rest)
		p, known := c.holders.named(strings.TrimSpace(name))
		rest = after
		if strings.Contains(literal, "{") && !strings.Contains(c.source, "{") {
			err = errors.New("the translation has a { that is not closed; remove it, or close the placeholder")
		}
		if found && !known {
			literal += "{" + name + "}"
			if !c.isLiteral(name) {
				err = fmt.Errorf("the message has no placeholder {%.50s}; use those of the source", name)
			}
		}
		b.WriteString(c.readLiteral(literal))
		if found && known {
			b.WriteString(p.directive)
			substituted = substituted || p.arg != printf.None
		}
	}
	text = b.String()
	if substituted && !c.Other.Indexed {
		text = c.withoutIndexes(text)
	}
	return c.lead + c.trim(text) + c.trail, err
}

// isLiteral reports whether {name} may be text, as in "use {key: value}".
func (c *codec) isLiteral(name string) bool {
	return strings.Contains(c.source, "{") && (len(c.Kinds) == 0 || name == "" || strings.Contains(c.source, "{"+name+"}") ||
		!unicode.IsUpper([]rune(name)[0]) || strings.ContainsAny(name, " :,|"))
}

// readLiteral deals with percent signs. gotext hands a translation to Printf
// as it is, yet shows the source's %% as %, which translators copy.
func (c *codec) readLiteral(text string) string {
	switch {
	case c.Plain && !strings.Contains(c.source, "%%"):
		return strings.ReplaceAll(text, "%%", "%")
	case c.Plain, !strings.Contains(c.source, "%"):
		return text
	}
	var b strings.Builder
	for {
		before, after, found := strings.Cut(text, "%")
		b.WriteString(before)
		switch {
		case !found:
			return b.String()
		case strings.HasPrefix(after, "["):
			b.WriteString("%")
		default:
			b.WriteString("%%")
		}
		text = strings.TrimPrefix(after, "%")
	}
}

func (c *codec) withoutIndexes(text string) string {
	f, err := printf.Parse(text)
	if err != nil {
		return text
	}
	f.NumArgs = max(f.NumArgs, c.Other.NumArgs)
	return f.String()
}

func (c *codec) trim(text string) string {
	return strings.TrimSuffix(strings.TrimPrefix(text, c.lead), c.trail)
}

// write returns the gotext notation of a Go format, and whether read gives
// back the very same format.
func (c *codec) write(text string, count int) (msg string, exact bool) {
	f, err := printf.ParseTranslation(c.trim(text))
	switch {
	case c.Plain && !strings.Contains(c.source, "%%"):
		msg = c.escapeBraces(printf.Escape(c.trim(text)))
	case c.Plain, err != nil:
		msg = c.escapeBraces(c.trim(text))
	default:
		f.SkipCount(c.Other.NumArgs, count)
		msg = c.spell(f, printf.Escape)
	}
	back, err := c.read(msg)
	return msg, err == nil && back == text
}

// spell writes f with placeholders, and with verbs where there is none that fits.
func (c *codec) spell(f printf.Format, escape func(string) string) string {
	var b strings.Builder
	for _, part := range f.Parts {
		b.WriteString(c.escapeBraces(escape(part.Text)))
		if part.Arg == printf.None {
			continue
		}
		if p, ok := c.holders.printing(part); ok {
			b.WriteString("{" + p.id + "}")
		} else {
			b.WriteString(part.Name())
		}
	}
	return b.String()
}

func (c *codec) escapeBraces(text string) string {
	if !strings.Contains(text, "{") {
		return text
	}
	if !c.needsBrace {
		c.needsBrace = true
		c.holders = append(c.holders, placeholder{leftBrace, "{", printf.None, doctree.NewMap("",
			doctree.NewString("id", leftBrace), doctree.NewString("string", "{"),
			doctree.NewString("type", "string"), doctree.NewString("underlyingType", "string"))})
	}
	return strings.ReplaceAll(text, "{", "{"+leftBrace+"}")
}

// textNode returns msg as a gotext Text.
func textNode(key, msg string) *doctree.Node {
	const brace = "{" + leftBrace + "}"
	if !strings.Contains(msg, "$"+brace) {
		return doctree.NewString(key, msg)
	}
	return doctree.NewMap(key,
		doctree.NewString("msg", strings.ReplaceAll(msg, "$"+brace, "${"+dollar+"}"+brace)),
		doctree.NewMap("var", doctree.NewString(dollar, "$")))
}
