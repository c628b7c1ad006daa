package match

import (
	"strings"

	"github.com/errlingo/errlingo/internal/chain"
)

// MaxText is the length beyond which a text is left alone.
const MaxText = 64 << 10

// The budget for one text. Only a format that fits a part of the text asks for
// the parts within that, so the others use none of it.
const (
	baseSteps, stepsPerByte = 4096, 32
	stepsPerNewSpan         = 16
	maxNesting              = 4096
)

// A parser reads one text.
type parser struct {
	text       string
	causes     []Cause
	err        error  // whose text it is; may be nil
	context    string // of the messages that may read the whole text
	candidates []*pattern
	joints

	known   map[question]*Reading
	steps   int // what is left of the budget
	nesting int
}

// A question is a span, and whether it may be read as a list.
type question struct {
	span
	asList bool
}

// Read returns the reading of text, which is that of err.
func (m Matcher) Read(err error, text string) *Reading {
	causes := causesOf(err, text)
	read := func(text string) *Reading { return m.read(&parser{text: text, causes: causes, err: err}) }
	if len(causes) > 0 && causes[0].Start == 0 {
		return read(text) // the first letter is the cause's
	}
	return orCapitalized(read(text), read)
}

// ReadLine returns the reading of a text that is no error's. The whole of it
// may also be one of the messages that have the given context.
func (m Matcher) ReadLine(text, context string) *Reading {
	read := func(text string) *Reading { return m.read(&parser{text: text, context: context}) }
	return orCapitalized(read(text), read)
}

// Structure returns the reading of text, which is that of err, by its causes alone.
func Structure(err error, text string) *Reading {
	return &Reading{Text: text, Causes: causesOf(err, text)}
}

func (m Matcher) read(p *parser) *Reading {
	whole := span{0, len(p.text)}
	if len(p.text) > MaxText || p.causeAt(whole) != nil {
		return p.unknown(whole)
	}
	p.candidates = m.appendCandidates(make([]*pattern, 0, 8), p.text, p.causes)
	p.joints = findJoints(p.text, p.causes)
	p.steps = baseSteps + stepsPerByte*len(p.text)
	r := p.answer(question{whole, true})
	if p.steps < 0 {
		return p.unknown(whole) // a reading that was not reached might have won
	}
	return r
}

// read returns the best reading of a span: as a message or as a list.
func (p *parser) read(at span) *Reading { return p.ask(question{at, true}) }

// item returns the best reading of a span that is not a list.
func (p *parser) item(at span) *Reading { return p.ask(question{at, false}) }

func (p *parser) ask(q question) *Reading {
	q.asList = q.asList && len(p.separatorsIn(q.span)) > 0
	p.steps--
	if r := p.known[q]; r != nil {
		return r
	}
	p.steps -= stepsPerNewSpan
	if p.nesting == maxNesting {
		p.steps = -1
	}
	if p.steps < 0 {
		return p.unknown(q.span)
	}
	p.nesting++
	r := p.answer(q)
	p.nesting--
	if p.known == nil {
		p.known = map[question]*Reading{}
	}
	p.known[q] = r
	return r
}

func (p *parser) answer(q question) *Reading {
	if q.asList && len(p.separatorsIn(q.span)) > 0 {
		return p.messageOrList(q.span)
	}
	if cause := p.causeAt(q.span); cause != nil {
		r := p.unknown(q.span)
		r.shape = shape{explained: len(r.Text), depth: 1}
		return r
	}
	message := p.message(q.span)
	if message == nil || p.takesPadding(message, q.span) {
		return mostExplaining(p.joined(q.span), p.looseList(q.span))
	}
	if message.lacksTranslation() {
		message = p.inParts(message, q.span)
	}
	// The message's last value may have taken in what follows it.
	return mostExplaining(message, p.faint(q.span, minLetters), p.looseList(q.span))
}

// mostExplaining returns the first of the best of readings, of which any may be nil.
func mostExplaining(readings ...*Reading) (best *Reading) {
	for _, r := range readings {
		if r != nil && (best == nil || r.explained > best.explained) {
			best = r
		}
	}
	return best
}

// takesPadding reports whether an argument of a message has taken in the white
// space around it all. In a list, "  x is missing" is not about "  x".
func (p *parser) takesPadding(message *Reading, at span) bool {
	startsLine := at.start > 0 && p.text[at.start-1] == '\n'
	if startsLine && indentation(message.Text) > 0 && message.StartsWithValue() {
		return true
	}
	if len(message.Causes) == 0 || !strings.HasSuffix(message.Text, "\n") {
		return false
	}
	last := message.Causes[len(message.Causes)-1]
	text, isText := last.Err.(*Reading)
	return isText && last.End == len(message.Text) && text.isKnown() && len(text.Choices) == 0
}

// unknown returns the reading of a span by the causes in it alone.
func (p *parser) unknown(at span) *Reading {
	r := &Reading{Text: p.text[at.start:at.end]}
	r.shape = shape{values: spanSum(at), start: unknownText, end: unknownText}
	r.Causes = p.appendCauses(nil, at, at.start)
	return r
}

// appendCauses appends the causes within at, with their places counted from base.
func (p *parser) appendCauses(causes []Cause, at span, base int) []Cause {
	for _, c := range causesTouching(p.causes, at) {
		if at.contains(c.span()) {
			causes = append(causes, Cause{c.Start - base, c.End - base, c.Err})
		}
	}
	return causes
}

// causeAt returns the error whose text is just the span, or nil.
func (p *parser) causeAt(at span) error {
	if touched := causesTouching(p.causes, at); len(touched) == 1 && touched[0].span() == at {
		return touched[0].Err
	}
	return nil
}

// startsCause reports whether the text of a cause starts at pos.
func (p *parser) startsCause(pos int) bool {
	touched := causesTouching(p.causes, span{pos, pos + 1})
	return len(touched) > 0 && touched[0].Start == pos
}

// isMadeByFmt reports whether the text is that of an error from fmt.Errorf with %w.
func (p *parser) isMadeByFmt() bool {
	if p.err == nil {
		return false
	}
	pkg, _ := chain.TypeName(p.err)
	return pkg == "fmt"
}
