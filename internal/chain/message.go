package chain

import (
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/printf"
)

// A Context keeps messages with the same text apart, as gettext's msgctxt does.
type Context string

// NoContext is that of most messages. The others are of the shipped messages
// that are no program's own words. A program names its own with errfmt.Context.
const (
	NoContext Context = ""
	OwnWords  Context = "errlingo"
	Operation Context = "operation"
)

// IsShipped reports whether c is a context of the shipped messages.
func (c Context) IsShipped() bool { return c == OwnWords || c == Operation }

// String returns the context as it stands in a locale file.
func (c Context) String() string { return string(c) }

// A Message is a text whose arguments are yet to be put in.
type Message struct {
	Text     string // the key: a format, or with Plain the text itself
	Plural   string // the other form, if Text is the form for a count of one
	Args     []any  // captured; the English form always takes them
	Plain    bool
	IsPlural bool // Plural is the English form
	Context  Context
}

// Plain returns the message that is text and no format.
func Plain(text string) Message { return Message{Text: text, Plain: true} }

// Capture returns the message of a Printf call, and false if the format does
// not take the arguments.
func Capture(text string, args []any) (Message, bool) {
	if _, ok := scanKept(text, args); ok {
		return Message{Text: text, Args: slices.Clone(args)}, true
	}
	return freeze(text, args)
}

// freeze is Capture for arguments that cannot all be kept.
func freeze(text string, args []any) (Message, bool) {
	f, err := printf.Parse(text)
	if err != nil {
		return Message{}, false
	}
	captured, ok := f.Capture(args)
	return Message{Text: text, Args: captured}, ok
}

// CaptureNow is Capture for a message that is printed at once. An error under
// %+v can then wait for the Writer, and be translated.
func CaptureNow(text string, args []any) (Message, bool) {
	if _, ok := scanKept(text, args); ok {
		return Message{Text: text, Args: args}, true
	}
	f, err := printf.Parse(text)
	if err != nil || !f.Takes(args) {
		return Message{}, false
	}
	return Message{Text: text, Args: f.CaptureNow(args)}, true
}

// wrapping is how often a format has %w, and the last such argument.
type wrapping struct{ verbs, arg int }

// scanKept reports whether text takes args and can keep them all as they are.
// It is the common case, and needs no allocation, which Errorf's target of 0.75
// of xerrors' time calls for.
func scanKept(text string, args []any) (w wrapping, ok bool) {
	s := printf.Scan(text)
	for s.Next() {
		p := &s.Part
		if p.Arg == printf.None {
			continue
		}
		if p.Arg >= len(args) || p.HasStar() || !p.Keeps(args[p.Arg]) {
			return w, false
		}
		if p.Verb == 'w' {
			w = wrapping{w.verbs + 1, p.Arg}
		}
	}
	return w, !s.Malformed && !s.Indexed && s.NumArgs == len(args)
}

// CapturePlural returns the message that is one for a count of 1 and other
// otherwise. It reports false if that form does not take args.
func CapturePlural(one, other string, args []any) (Message, bool) {
	m := Message{Text: one, Plural: other, Args: args}
	count := m.Count()
	var n int64
	if count != printf.None {
		n, _ = printf.Integer(args[count])
		m.IsPlural = n != 1 && n != -1
	} else {
		m.IsPlural = !m.printsFloatAsOne()
	}
	f, err := m.parse()
	if err != nil {
		return m, false
	}
	captured, ok := f.Capture(args)
	if ok && count != printf.None && captured[count] == nil {
		captured[count] = n // only a translation prints it
	}
	m.Args = captured
	return m, ok
}

// printsFloatAsOne reports whether the singular of m prints its first float as
// "1". English has "1 hour", but "1.0 hours".
func (m *Message) printsFloatAsOne() bool {
	f, err := printf.Parse(m.Text)
	if err != nil || !f.Takes(m.Args) {
		return false
	}
	first := slices.IndexFunc(m.Args, func(arg any) bool { return printf.KindOf(arg) == printf.Float })
	if first < 0 || f.Directive(first) == nil {
		return false
	}
	printed := f.Directive(first).Append(nil, m.Args[first], m.Args)
	return strings.Trim(string(printed), " +-") == "1"
}

// English returns the form of m that is printed when there is no translation.
func (m *Message) English() string {
	if m.IsPlural {
		return m.Plural
	}
	return m.Text
}

// Source returns the English form, parsed.
func (m *Message) Source() printf.Format {
	f, _ := m.parse() // it parsed when m was captured
	f.NumArgs = len(m.Args)
	return f
}

func (m *Message) parse() (printf.Format, error) {
	if m.Plain {
		return printf.Plain(m.Text), nil
	}
	f, err := printf.Parse(m.English())
	if m.Plural != "" {
		f.SkipCount(len(m.Args), m.Count())
	}
	return f, err
}

// Valid reports whether m, which was not captured here, can be printed.
func (m *Message) Valid() bool {
	f, err := m.parse()
	return err == nil && f.Takes(m.Args)
}

// Count returns the index of the argument that picks the plural form, or printf.None.
func (m *Message) Count() int {
	text := m.Plural
	if text == "" {
		text = m.Text
	}
	f, _ := printf.Parse(text)
	return f.Count(m.Args)
}

// Wrapped returns the errors under %w.
func (m *Message) Wrapped() []error {
	var errs []error
	for _, arg := range m.Source().Wrapped() {
		errs = append(errs, printf.AsError(m.Args[arg]))
	}
	return errs
}
