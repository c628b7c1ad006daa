package match

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/words"
)

// joined reads a span that no message with words of its own prints. Since there
// is none, whatever joins its messages is not part of any value.
func (p *parser) joined(at span) *Reading {
	best := mostExplaining(p.faint(at, 0), p.padded(at), p.headAndCause(at), p.labelled(at), p.headAndName(at))
	if best == nil {
		return p.unknown(at)
	}
	return best
}

// faint reads a span by a format such as "%s: %w", which says where an error
// stands. Its own text is too little to go by, so that error must be known. It
// tries the formats that have so many letters.
func (p *parser) faint(at span, letters int) *Reading {
	var best *Choice
	for _, pattern := range p.candidates {
		if !pattern.isFaint || pattern.letters < letters || !pattern.setsTextsOff() || !p.mayRead(pattern, at) {
			continue
		}
		for _, c := range p.appendChoice(nil, pattern, at) {
			if pattern.letters < minLetters {
				c.explained -= pattern.wording
			}
			if !c.hasProse && slices.ContainsFunc(c.cuts, cut.isKnown) && (best == nil || compare(c, *best) < 0) {
				best = &c
			}
		}
	}
	if best == nil {
		return nil
	}
	r := p.decide(at, []Choice{*best})
	if best.letters < 2 {
		r.Choices = nil // nothing to translate
	}
	if best.cuts[0].err == nil && !words.HasLetter(best.literal(0)) || !best.cuts[0].isKnown() && best.literal(0) == "" {
		r.start = unknownText
	}
	return r
}

// setsTextsOff reports whether more than a space parts each error from its
// neighbours. "%s %v" would find an error at the end of any sentence.
func (p *pattern) setsTextsOff() bool {
	for i := 1; i < len(p.captures); i++ {
		if (p.captures[i-1].isText || p.captures[i].isText) && strings.Trim(p.literal(i), " ") == "" {
			return false
		}
	}
	return true
}

// padded reads a span such as "\t* disk full." without its indentation, its bullet and its last stop.
func (p *parser) padded(at span) *Reading {
	text := p.text[at.start:at.end]
	inner := span{at.start + indentation(text), at.end}
	if inner == at {
		inner.end = at.start + len(strings.TrimRight(text, " \t\r\n"))
	}
	if inner == at && (strings.HasSuffix(text, ":") || strings.HasSuffix(text, ".")) {
		inner.end--
	}
	if inner == at && strings.HasPrefix(text, "[") && isEnclosed(text) && len(p.commasIn(at)) > 0 { // as Kubernetes prints a list
		inner = span{at.start + 1, at.end - 1}
	}
	if inner == at || inner.start == inner.end || !p.keepsCauses(inner, at) {
		return nil
	}
	r := p.item(inner)
	if !r.isKnown() {
		return nil
	}
	if inner.end < at.end && !strings.ContainsAny(p.text[inner.end:inner.end+1], "\r\n]") {
		r = r.DoubtingEnd() // the stop or the blank may be its last value's
	}
	padded := p.join(at, []cut{{span: inner, err: r}})
	padded.shape = r.shape
	return padded
}

// keepsCauses reports whether no cause is cut by taking inner for outer.
func (p *parser) keepsCauses(inner, outer span) bool {
	touched := causesTouching(p.causes, outer)
	return len(touched) == 0 || inner.contains(touched[0].span()) && inner.contains(touched[len(touched)-1].span())
}

// indentation returns the length of the white space and the bullet that text starts with.
func indentation(text string) int {
	rest := strings.TrimLeft(text, " \t\r\n")
	for _, bullet := range [...]string{"* ", "- ", "• "} {
		rest = strings.TrimPrefix(rest, bullet)
	}
	return len(text) - len(rest)
}

// headAndCause reads a span as a message, a colon and its cause, which is what
// pkg/errors and most other libraries print for Wrap(err, "message").
func (p *parser) headAndCause(at span) (best *Reading) {
	for _, colon := range p.colonsIn(at) {
		headAt, tailAt := span{at.start, colon.start}, span{colon.end, at.end}
		head := p.head(headAt, tailAt)
		if head == nil {
			continue
		}
		tail := p.item(tailAt)
		if p.causeAt(headAt) != nil && tail.mayBeName {
			continue // fmt.Errorf("%w: %s", ErrBadName, name)
		}
		best = mostExplaining(best, p.join(at, []cut{{span: headAt, err: head}, {span: tailAt, err: tail}}))
	}
	return best
}

// inParts returns an untranslated message as a translated head and its cause, if
// it can: "cannot open %s: %w" takes nothing from a translation of "cannot open %s".
func (p *parser) inParts(message *Reading, at span) *Reading {
	parts := p.headAndCause(at)
	if parts == nil || parts.values != message.values || parts.Causes[0].Err.(*Reading).lacksTranslation() {
		return message
	}
	parts.shape = message.shape
	return parts
}

// head returns the reading of what stands before a colon, if that is sure to be all of one error.
func (p *parser) head(at, tailAt span) *Reading {
	if p.causeAt(at) != nil {
		return p.item(at)
	}
	head := p.message(at)
	isSure := false
	switch {
	case head == nil || head.depth > 1: // one that wraps an error has its own colon
	case p.causeAt(tailAt) != nil: // fmt.Errorf("%s: %w", name, err) may name a file "timeout"
		isSure = !head.mayBeName || !p.isMadeByFmt()
	default: // "cannot open a: b" may be about a file "a: b"
		isSure = head.end == wording && strings.Contains(head.Text, " ")
	}
	if !isSure {
		return nil
	}
	return head
}

// labelled reads a span as a message after a position, as in "a.txt:3: bad key",
// or after a name, as in "--port: the number is too large" and "'port' is no number".
func (p *parser) labelled(at span) *Reading {
	text := p.text[at.start:at.end]
	label, restAt := "", span{}
	if n := words.QuotedLen(text); n > 0 && strings.HasPrefix(text[n:], " ") {
		label, restAt = text[:n], span{at.start + n + 1, at.end}
	} else if colons := p.colonsIn(at); len(colons) > 0 {
		label, restAt = p.text[at.start:colons[0].start], span{colons[0].end, at.end}
	}
	isPosition := strings.Contains(label[strings.LastIndex(label, " ")+1:], ":")
	isName := label != "" && (!strings.ContainsAny(label, " \n") || words.QuotedLen(label) == len(label))
	if !isPosition && !isName || len(causesTouching(p.causes, span{at.start, restAt.start})) > 0 {
		return nil
	}
	rest := p.item(restAt)
	// "user: permission denied" may be a key and its value.
	if !rest.isKnown() || rest.mayBeName && !isPosition {
		return nil
	}
	// In `"a" is a directory` the name is the subject, and the rest no errno.
	isSubject := restAt.start == at.start+len(label)+len(" ")
	if isSubject && rest.isShipped() {
		return nil
	}
	if !IsSureLabel(label) {
		rest = rest.DoubtingStart()
	}
	r := p.join(at, []cut{{span: restAt, err: rest}})
	r.depth, r.start = rest.depth, unknownText
	return r
}

// IsSureLabel reports whether what stands before a colon is a position, a file, a
// flag or the program's name. Any other word may start a value, as in "todo: buy milk".
func IsSureLabel(label string) bool {
	isFlag := strings.HasPrefix(label, "-") && !strings.Contains(label, " ")
	isProgram := len(os.Args) > 0 && label == strings.TrimSuffix(filepath.Base(os.Args[0]), ".exe")
	return isPosition(label) || words.HasExtension(label) || isFlag || isProgram
}

// headAndName reads a span as a message and a quoted name, which is what
// fmt.Errorf("%w %q", ErrNoShelf, name) prints.
func (p *parser) headAndName(at span) *Reading {
	text := p.text[at.start:at.end]
	if text == "" || !strings.ContainsAny(text[len(text)-1:], "\"'`") {
		return nil
	}
	space := strings.Index(text, " "+text[len(text)-1:])
	if space <= 0 || !isEnclosed(text[space+1:]) {
		return nil
	}
	headAt, nameAt := span{at.start, at.start + space}, span{at.start + space + 1, at.end}
	head := p.head(headAt, nameAt)
	// In `is a directory "a"` the words may be an errno's only by chance.
	if head == nil || head.isShipped() || !p.keepsCauses(headAt, at) {
		return nil
	}
	return p.join(at, []cut{{span: headAt, err: head}})
}
