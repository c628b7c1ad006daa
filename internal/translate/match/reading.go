package match

import (
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/printf"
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

	shape
	firstItem *Reading // of a list
}

func (r *Reading) Error() string { return r.Text }

// A shape is what the parser compares readings by.
type shape struct {
	explained int    // the bytes that known wording accounts for
	values    uint64 // a sum over the places of all values, to tell whether readings agree
	depth     int    // of the chain; 0 for an unknown text

	// An open side is a value in the message's sentence, so nothing shows that
	// the message ends there.
	openStart, openEnd bool
	hasProse           bool // a value is prose, so this may be a message that we do not know
	endsInValue        bool // in a free one, in its sentence or not
	endsInDoubt        bool // its further lines may as well be other errors
	isLabelled         bool // it starts with text that is no message
	mayBeName          bool // it is a word or two, such as "permission denied"
	hasLongMessage     bool
}

func (s *shape) isKnown() bool { return s.depth > 0 }

// IsKnown reports whether r or a part of it is a message.
func (r *Reading) IsKnown() bool { return r.isKnown() }

func (r *Reading) lacksTranslation() bool {
	return len(r.Choices) > 0 && !slices.ContainsFunc(r.Choices, func(c Choice) bool { return c.hasTranslation() })
}

func (r *Reading) isShipped() bool {
	return len(r.Choices) > 0 && r.Choices[0].pattern != nil && r.Choices[0].isShipped
}

// StartsWithMessage reports whether r is known from its first word.
func (r *Reading) StartsWithMessage() bool { return r.isKnown() && !r.isLabelled }

// StartsWithArgument reports whether r has no wording before its first argument.
func (r *Reading) StartsWithArgument() bool {
	if len(r.Choices) > 0 {
		return r.Choices[0].pattern != nil && r.Choices[0].literal(0) == ""
	}
	if len(r.Causes) > 0 && r.Causes[0].Start == 0 {
		first, ok := r.Causes[0].Err.(*Reading)
		return ok && first.StartsWithArgument()
	}
	return false
}

// Explained returns the bytes of r that known wording accounts for.
func (r *Reading) Explained() int { return r.explained }

// HasLongMessage reports whether r has a message whose wording has several lines.
func (r *Reading) HasLongMessage() bool { return r.hasLongMessage }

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
	*pattern                 // nil for an operation
	operation *chain.Message // one of the standard library's, such as "open %s: %w"
	cuts      []cut          // by capture
	rivals    [][]cut        // other ways to cut the text that explain as much
	shape
}

// A cut is the part of a text that one capture takes.
type cut struct {
	span
	text string
	err  error // if it is an error's text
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
		return *c.operation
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

// Allows reports whether a translation is right whatever is still in doubt
// about c. "%s.%s" may cut "a.b.c" in two ways, which matters only if the
// translation parts the two values. And the further lines of a last argument may
// be other errors, which matters only if the translation goes on after it.
func (c *Choice) Allows(translation []printf.Part) bool {
	if c.pattern == nil || len(c.cuts) == 0 {
		return true
	}
	if c.endsInDoubt && !endsWith(translation, c.captures[len(c.cuts)-1].index) {
		return false
	}
	return !slices.ContainsFunc(c.rivals, func(rival []cut) bool {
		return c.sketch(translation, rival) != c.sketch(translation, c.cuts)
	})
}

// endsWith reports whether no word or other argument follows arg in a translation.
func endsWith(translation []printf.Part, arg int) bool {
	for _, part := range slices.Backward(translation) {
		if part.Arg != printf.None || hasLetter(part.Text) {
			return part.Arg == arg
		}
	}
	return false
}

// sketch returns a translation with the untranslated text of cuts put in.
func (c *Choice) sketch(translation []printf.Part, cuts []cut) string {
	var b strings.Builder
	for _, part := range translation {
		b.WriteString(part.Text)
		if i := slices.IndexFunc(c.captures, func(c capture) bool { return c.index == part.Arg }); i >= 0 {
			b.WriteString(cuts[i].text)
		}
	}
	return b.String()
}
