package match

import (
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/translate/stdlib"
)

// A Reading is what a text was made of. As an error it stands for that text, so
// that it can be the argument of another Reading's message.
type Reading struct {
	Text string
	// Choices are the messages that print Text, best first. There are none for a
	// list, or for a text that is unknown or ambiguous.
	Choices []Choice
	// Causes are the errors and Readings within Text. If no choice is
	// translated, they still can be.
	Causes []Cause
	// Capitalized says that the program has put the first letter of the wording in upper case.
	Capitalized bool

	shape
	firstItem *Reading // of a list
}

func (r *Reading) Error() string { return r.Text }

// IsKnown reports whether r or a part of it is a message.
func (r *Reading) IsKnown() bool { return r.isKnown() }

func (r *Reading) lacksTranslation() bool {
	return len(r.Choices) > 0 && !slices.ContainsFunc(r.Choices, func(c Choice) bool { return c.hasTranslation() })
}

func (r *Reading) isShipped() bool {
	return len(r.Choices) > 0 && r.Choices[0].pattern != nil && r.Choices[0].isShipped
}

// StartsWithMessage reports whether r is known from its first word.
func (r *Reading) StartsWithMessage() bool { return r.start != unknownText }

// StartsWithValue reports whether r starts with a value that could be any text.
func (r *Reading) StartsWithValue() bool { return r.start == freeValue || r.start == valueInDoubt }

// EndsInWording reports whether no text that follows r could be part of its last value.
func (r *Reading) EndsInWording() bool {
	isDigit := func(r rune) bool { return '0' <= r && r <= '9' }
	return r.end == wording && strings.TrimRightFunc(r.Text, isDigit) == r.Text
}

// Explained returns the bytes of r that known wording accounts for.
func (r *Reading) Explained() int { return r.explained }

// HasLongMessage reports whether r has a message whose wording has several lines.
func (r *Reading) HasLongMessage() bool { return r.hasLongMessage }

// firstInner returns the Reading that r starts with, perhaps after padding, or nil.
func (r *Reading) firstInner() *Reading {
	if len(r.Causes) == 0 || r.Causes[0].Start > indentation(r.Text) {
		return nil
	}
	inner, _ := r.Causes[0].Err.(*Reading)
	return inner
}

// lastInner returns the last of the causes of r, if that is a Reading.
func (r *Reading) lastInner() *Reading {
	if len(r.Causes) == 0 {
		return nil
	}
	inner, _ := r.Causes[len(r.Causes)-1].Err.(*Reading)
	return inner
}

// withInner returns a copy of r that has change(inner) in place of inner, which
// may be nil. The parser shares its readings, so none is changed in place.
func (r *Reading) withInner(inner *Reading, change func(*Reading) *Reading) *Reading {
	copied := *r
	copied.Choices = slices.Clone(r.Choices)
	if inner == nil {
		return &copied
	}
	changed := change(inner)
	copied.Causes = slices.Clone(r.Causes)
	for i, cause := range r.Causes {
		if cause.Err == error(inner) {
			copied.Causes[i].Err = changed
		}
	}
	for i := range copied.Choices {
		c := &copied.Choices[i]
		c.cuts = slices.Clone(c.cuts)
		for j, cut := range c.cuts {
			if cut.err == error(inner) {
				c.cuts[j].err = changed
			}
		}
	}
	return &copied
}

// Format returns r as a format with %w for each cause.
func (r *Reading) Format() string {
	var b strings.Builder
	at := 0
	for _, c := range r.Causes {
		b.WriteString(printf.Escape(r.Text[at:c.Start]) + "%w")
		at = c.End
	}
	return b.String() + printf.Escape(r.Text[at:])
}

// A Choice is a message that prints a text, with its arguments.
type Choice struct {
	*pattern               // nil for an operation
	operation *stdlib.Head // one of the standard library's, such as "open a.txt: "
	cuts      []cut        // by capture
	rivals    [][]cut      // other ways to cut the text that explain as much
	shape
}

// A cut is the part of a text that one capture takes.
type cut struct {
	span
	text string
	err  error // if it is an error's text
}

// isCause reports whether c is an error that Unwrap has shown.
func (c cut) isCause() bool {
	_, isText := c.err.(*Reading)
	return c.err != nil && !isText
}

// isKnown reports whether c is a cause, or a text with a message in it.
func (c cut) isKnown() bool {
	r, isText := c.err.(*Reading)
	return c.err != nil && (!isText || r.isKnown())
}

// Source returns the catalog's entry for c, or nil for an operation.
func (c *Choice) Source() *catfile.Message {
	if c.pattern == nil {
		return nil
	}
	return c.message
}

// Message returns the message that prints the text. Each value is a
// *printf.Frozen, which a translation prints as it stood in the text.
func (c *Choice) Message() chain.Message {
	if c.pattern == nil {
		args := make([]any, 0, len(c.operation.Values)+1)
		for _, value := range c.operation.Values {
			args = append(args, value)
		}
		return chain.Message{Text: c.operation.Key, Context: chain.Operation, Args: append(args, c.cuts[0].err)}
	}
	m := chain.Message{Text: c.message.ID, Plural: c.message.Plural, Plain: c.isPlain, IsPlural: c.isPlural}
	m.Args = make([]any, c.numArgs)
	if c.countOne != printf.None {
		m.Args[c.countOne] = 1
	}
	for i, cut := range c.cuts {
		c.captures[i].setArg(m.Args, cut)
	}
	return m
}

func (c *capture) setArg(args []any, cut cut) {
	// The text has its padding, so a star needs only to be some integer.
	if c.Width == printf.Star {
		args[c.WidthArg] = 0
	}
	if c.Precision == printf.Star {
		args[c.PrecisionArg] = 0
	}
	if cut.err != nil && args[c.index] == nil {
		args[c.index] = cut.err
		return
	}
	frozen, ok := args[c.index].(*printf.Frozen)
	if !ok {
		frozen = &printf.Frozen{Value: args[c.index], Parse: c.Reader(c.kind)}
		args[c.index] = frozen
	}
	frozen.Texts = append(frozen.Texts, printf.FrozenText{Origin: c.Origin, Text: cut.text})
}
