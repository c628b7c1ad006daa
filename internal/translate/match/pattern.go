package match

import (
	"slices"
	"strings"
	"unicode"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/validate"
	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/words"
)

// maxCaptures is the most directives that a pattern may have.
const maxCaptures = 12

// A pattern is one English form of a message, ready to be matched.
type pattern struct {
	message  *catfile.Message
	isPlain  bool
	isPlural bool // the form is message.Plural
	numArgs  int
	countOne int // the count, if this is the form for one and leaves it out; or printf.None

	captures []capture
	tail     string // the text after the last capture

	wording      int // the bytes of literal text
	words        int
	letters      int
	phrases      int  // the literal texts that have words
	isFaint      bool // it has too few letters to be told from other text, as "%s: %v" has
	hasText      bool // a capture is an error's text
	wraps        bool // a capture is under %w
	hasLineBreak bool // within its wording
	hasSeparator bool // likewise
	isTranslated bool
	isShipped    bool
}

// A capture is a directive, and the literal text before it.
type capture struct {
	printf.Part
	catfile.Arg
	position
	after  string      // the literal text that follows it
	index  int         // of its argument
	kind   printf.Kind // as far as the catalog tells
	isText bool        // it takes an error's text, which is read in turn
	// mayDropQuotes says that it is a %q of a type whose Format method may ignore the verb.
	mayDropQuotes bool
	// endsAtColon says that it is a free value with ": " and another argument after it; see colon.go.
	endsAtColon bool
}

// compile returns the patterns of the forms of m that can be matched.
func compile(m *catfile.Message, isShipped bool) (patterns []pattern) {
	if m.Obsolete || m.Named && strings.Contains(m.ID, "%") { // an application's own ID is no format
		return nil
	}
	signature := validate.SignatureOf(m)
	forms := []printf.Format{signature.One}
	if m.Plural != "" && m.Plural != m.ID && !signature.Plain { // plain text has no count to pick a form by
		forms = append(forms, signature.Other)
	}
	for i, form := range forms {
		p := pattern{message: m, isPlain: signature.Plain, isPlural: i > 0, numArgs: form.NumArgs,
			countOne: printf.None, isTranslated: isShipped || m.IsLive(), isShipped: isShipped}
		p.setCaptures(form)
		p.measure()
		hidesCount := m.Plural != "" && signature.Count != printf.None && form.Directive(signature.Count) == nil
		if hidesCount {
			p.countOne = signature.Count
		}
		switch {
		case hidesCount && (p.isPlural || len(forms) == 1): // "some files are lost" has no number to pick a form by
		case len(p.captures) > maxCaptures:
		case p.isFaint && !p.hasText:
		default:
			patterns = append(patterns, p)
		}
	}
	return patterns
}

func (p *pattern) setCaptures(form printf.Format) {
	for _, part := range form.Parts {
		p.tail += part.Text
		if part.Arg == printf.None {
			continue
		}
		c := capture{Part: part, index: part.Arg}
		c.Text, p.tail = p.tail, ""
		if c.index < len(p.message.Args) {
			c.Arg = p.message.Args[c.index]
		}
		c.kind = c.Arg.Kind()
		unpadded := c.Spec
		if c.Width != printf.Star {
			unpadded.Width, unpadded.Flags = printf.None, c.Flags&^printf.Minus
		}
		c.isText = (c.Verb == 'w' || c.Wrapped) && unpadded.LeavesAsIs() && c.PrintsMessage()
		c.mayDropQuotes = c.Verb == 'q' && c.kind != printf.String && c.kind != printf.Int && !p.isShipped
		p.captures = append(p.captures, c)
	}
	for i := range p.captures {
		c := &p.captures[i]
		c.position, c.after = p.positionOf(i), p.literal(i+1)
		c.endsAtColon = c.isFree() && !c.isText && !c.leads && c.after == ": " && i+1 < len(p.captures)
	}
}

// The letters that a format needs to be told from other text. One that takes
// any text into its sentence needs more: "no %s" would read "no way".
const minLetters, minLettersWithFreeValue = 3, 4

func (p *pattern) measure() {
	needed := minLetters
	for i := range len(p.captures) + 1 {
		literal := p.literal(i)
		p.wording += len(literal)
		plain, names := words.Count(literal)
		p.words += plain + names
		p.phrases += min(plain+names, 1)
		p.letters += countLetters(literal)
		p.hasSeparator = p.hasSeparator || words.HasSeparator(literal)
		p.hasLineBreak = p.hasLineBreak || strings.Contains(literal, "\n")
	}
	for i := range p.captures {
		c := &p.captures[i]
		p.hasText = p.hasText || c.isText
		p.wraps = p.wraps || c.Verb == 'w'
		if c.isFree() && c.inSentence {
			needed = minLettersWithFreeValue
		}
	}
	p.isFaint = len(p.captures) > 0 && p.letters < needed
}

// literal returns the text before capture i, or the tail.
func (p *pattern) literal(i int) string {
	if i < len(p.captures) {
		return p.captures[i].Text
	}
	return p.tail
}

const maxWordsOfShort = 2

// isShort reports whether p has only a word or two of its own.
func (p *pattern) isShort() bool { return p.words <= maxWordsOfShort }

// isSure reports whether p has so much wording, or has it in so many places, that
// a text of another format will seldom fit it: "expected %s, got %s".
func (p *pattern) isSure() bool { return p.words >= 4 || p.phrases >= 2 }

// isWeak reports whether p is short and has a free value in its sentence, as
// "invalid %s: %s" has. It is the start of many a message that is none of ours.
func (p *pattern) isWeak() bool {
	return p.isShort() && slices.ContainsFunc(p.captures, func(c capture) bool { return c.inSentence && c.isFree() })
}

// countLetters takes a character of the CJK scripts, which is a syllable or a word, for two.
func countLetters(s string) (n int) {
	const firstCJK = 0x2e80
	for _, r := range s {
		switch {
		case !unicode.IsLetter(r):
		case r >= firstCJK:
			n += 2
		default:
			n++
		}
	}
	return n
}

// CanMatch reports whether a text could be known for m again. It could not if m
// has hardly a word of its own and wraps no error, or has too many directives.
func CanMatch(m *catfile.Message) bool { return len(compile(m, false)) > 0 }
