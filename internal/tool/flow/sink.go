package flow

import (
	"slices"

	"github.com/errlingo/errlingo/internal/tool/flow/text"
	"github.com/errlingo/errlingo/internal/tool/known"
)

// Callees that are no one function.
const (
	printerPrintf = "Printf of an errors.Printer"
	errorMethod   = "the result of an Error method"
	messageField  = "a field of an error, named for its message"
	printed       = "a call that prints" // its arguments are the text and the stream
)

// A template is the message of a function, in terms of its parameters.
type template struct {
	// A foreign message is found at run time by matching its text, so all that
	// counts is how Text may read. Any other is found by its very format.
	IsForeign bool
	Text      *text.Value
	Stream    *text.Value // that the message is printed on, or nil if it is an error's

	Plural, MessageContext, Operands *text.Value
	IsPlain                          bool // Text is no format
	NamedOnly                        bool // it is not extracted from dependencies
	Keyword                          *Keyword
}

// sinks is the functions that are known to take a message.
type sinks struct {
	templates map[string][]template // by callee
	keywords  []Keyword

	prints, keepsSyntax bool // see Options
}

func newSinks(o Options) *sinks {
	keywords := o.Keywords
	s := &sinks{templates: map[string][]template{}, keywords: keywords, prints: o.Prints, keepsSyntax: o.KeepsSyntax}
	s.addErrlingo()
	if !o.OnlyErrfmt {
		s.addForeign()
	}
	for i := range keywords {
		s.addKeyword(&keywords[i])
	}
	return s
}

// parameter returns a parameter of the function that a template is added for.
func parameter(index int) *text.Value {
	return text.Parameter(text.Param{Index: index, IsMessage: true})
}

func plainAt(index int) template {
	none := text.Literal("")
	return template{Text: parameter(index), Plural: none, MessageContext: none, Operands: text.List(), IsPlain: true}
}

func formatAt(index int) template {
	t := plainAt(index)
	t.IsPlain, t.Operands = false, parameter(index+1)
	return t
}

func (s *sinks) add(t template, prefix string, names ...string) {
	for _, name := range names {
		s.templates[prefix+name] = append(s.templates[prefix+name], t)
	}
}

func (s *sinks) addErrlingo() {
	const errfmt = known.ErrfmtPath + "."
	plural := formatAt(0)
	plural.Plural, plural.Operands = parameter(1), parameter(2)
	s.add(plural, errfmt, "Pluralf")
	s.add(plainAt(0), errfmt, "New", "Kind", "Labeled")
	s.add(formatAt(0), errfmt, "Errorf", "Hint", "Line", "Remark", "Headline")
	s.add(formatAt(1), errfmt, "Labeled", "BadArg")
	s.add(formatAt(0), printerMethod, "Sprintf")
	s.add(formatAt(1), printerMethod, "Fprintf")
	s.add(formatAt(0), "", printerPrintf)
	s.add(plainAt(0).inContextAt(1), contextMethod, "New")
	s.add(formatAt(0).inContextAt(2), contextMethod, "Errorf")
	s.add(plural.inContextAt(3), contextMethod, "Pluralf")
}

// contextMethod starts the names of errfmt.Context's methods. Their calls are
// recorded with the receiver as one more argument, after the others.
const contextMethod = "(" + known.ErrfmtPath + ".Context)."

func (t template) inContextAt(index int) template {
	t.MessageContext = parameter(index)
	return t
}

func (s *sinks) addForeign() {
	s.add(template{IsForeign: true, Text: parameter(0)}, "", errorMethod)
	for _, c := range known.ErrorConstructors {
		message := parameter(c.Message)
		if c.IsFormat {
			message = text.Sprintf(message, parameter(c.Message+1))
		}
		if c.WrapsFirst {
			message = text.Concat(message, text.Printed(": %w", parameter(0)))
		}
		s.add(template{IsForeign: true, Text: message}, c.Prefix, c.Names...)
	}
	for _, c := range known.Translators {
		t := formatAt(c.Message)
		t.NamedOnly = true
		s.add(t, c.Prefix, c.Names...)
	}
}

// addKeyword adds k, whose calls have as arguments the ID, the plural, the
// context and a list.
func (s *sinks) addKeyword(k *Keyword) {
	if s.templates[k.callee()] == nil {
		t := template{Text: parameter(0), Plural: parameter(1), MessageContext: parameter(2), Operands: parameter(3), Keyword: k}
		s.add(t, "", k.callee())
	}
}

func (k Keyword) callee() string { return "keyword " + k.spec }

// bind returns t as it is in a call of function.
func (t template) bind(function string, args []*text.Value) template {
	if t.Stream != nil {
		t.Stream = t.Stream.Bind(function, args)
	}
	if t.IsForeign {
		t.Text = t.Text.BindText(function, args)
		return t
	}
	for _, v := range []**text.Value{&t.Text, &t.Plural, &t.MessageContext, &t.Operands} {
		*v = (*v).Bind(function, args)
	}
	return t
}

// openParams returns the parameters that t's wording depends on.
func (t template) openParams() []text.Param {
	if t.IsForeign {
		return slices.Concat(t.Text.FormatParams(), t.Text.WordingParams())
	}
	return slices.Concat(t.Text.ParamsAsFormat(t.Operands), t.Plural.TextParams(), t.MessageContext.TextParams())
}

func (t template) fingerprint() string {
	if t.Stream != nil {
		return text.List(t.Text, t.Stream).Fingerprint()
	}
	if t.IsForeign {
		return t.Text.Fingerprint()
	}
	return text.List(t.Text, t.Plural, t.MessageContext, t.Operands).Fingerprint()
}
