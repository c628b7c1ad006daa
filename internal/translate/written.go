package translate

import (
	"strings"

	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/locale"
	"github.com/errlingo/errlingo/internal/translate/match"
	"github.com/errlingo/errlingo/internal/words"
)

// Limits on the search for a message in written text.
const (
	maxPrefixes    = 12 // before it in its line
	maxLinesOfOne  = 8  // but for those of its last value
	bytesPerSearch = match.MaxText
)

// IsEnglish reports whether the user asks for English, without a look at any catalog.
func (t *Translator) IsEnglish() bool {
	prefs := t.preferences()
	return len(prefs) == 0 || locale.IsSource(prefs[0])
}

// Written returns a complete text, which some other code has written, with the
// messages in its lines translated. In
//
//	2026/01/02 15:04:05 mytool: error: cannot open a.txt
//
// it passes over one prefix after the other until the rest of the line is a
// message. A label on the way, such as "error: ", is translated by itself. A line
// that is made for a machine stays as it is, also after a prefix.
func (t *Translator) Written(text string) string {
	s, ok := t.newWrittenText(text)
	if !ok {
		return text
	}
	for searched := len(text); s.rest != ""; {
		if len(s.rest) <= searched {
			part := s.rest[:min(len(s.rest), bytesPerSearch)]
			s.hasLongMessage = strings.Contains(strings.TrimSpace(part), "\n") && s.matcher.MayHaveLongMessage(part)
			searched = len(s.rest) - len(part)
		}
		s.translateLine()
		s.endLine()
	}
	return s.result()
}

// A writtenText is a text that is being translated, from its start to its end.
type writtenText struct {
	*Translator
	matcher match.Matcher

	text   string
	rest   string // the end of text, which is yet to be read
	done   []byte // the translation of text[:copied]; what follows up to rest stays as it is
	copied int

	hasLongMessage bool   // the text may have a message of several lines
	unknownLine    string // the line before this one, if nothing in it was translated
	lineState
}

type lineState struct {
	line          string
	isTranslated  bool
	endsInWording bool // so does the last translation, which no value can then go on from
	startsInDoubt bool // what went before the rest may be the start of a value
	labels        label
	logLine
}

func (t *Translator) newWrittenText(text string) (_ writtenText, ok bool) {
	if t.IsEnglish() || t.NoMatching || len(t.tables()) == 0 {
		return writtenText{}, false
	}
	return writtenText{Translator: t, matcher: t.matcherOfTables(), text: text, rest: text}, true
}

func (s *writtenText) result() string {
	if s.copied == 0 {
		return s.text
	}
	return string(s.done) + s.text[s.copied:]
}

// keep passes n bytes on as they are.
func (s *writtenText) keep(n int) { s.rest = s.rest[n:] }

// replace passes on a translation in place of n bytes.
func (s *writtenText) replace(n int, translation string) {
	if translation != s.rest[:n] {
		s.translateLevel()
		at := len(s.text) - len(s.rest)
		s.put(at, at+n, translation)
		s.isTranslated = true
	}
	s.keep(n)
}

func (s *writtenText) put(start, end int, translation string) {
	s.done = append(s.done, s.text[s.copied:start]...)
	s.done = append(s.done, translation...)
	s.copied = end
}

// translateLine translates one line, or a message that starts in it.
func (s *writtenText) translateLine() {
	s.lineState = lineState{line: firstLine(s.rest)}
	if !s.mayHaveMessage(s.line) {
		return
	}
	before := s.unknownLine
	s.startsInDoubt = before != "" && !words.IsForMachine(before) && !match.IsItemOf(before, s.line)
	for range maxPrefixes {
		if isLast := s.step(); isLast {
			break
		}
	}
	s.translateAttributes()
}

// mayHaveMessage spares most lines of a log the search behind each of their prefixes.
func (s *writtenText) mayHaveMessage(line string) bool {
	if len(line) > match.MaxText {
		return false
	}
	// Colour codes may stand within a label, and a label may end the line.
	mayHaveLabel := strings.Contains(line, colourStart) || strings.HasSuffix(line, ":")
	return (s.hasLongMessage || mayHaveLabel || s.matcher.MayHaveMessage(line, lineContext)) && isText(line)
}

// endLine passes on what is left of the line, and its line breaks.
func (s *writtenText) endLine() {
	s.keep(len(firstLine(s.rest)))
	s.replace(0, s.labels.after)
	breaks := s.rest[:len(s.rest)-len(strings.TrimLeft(s.rest, "\r\n"))]
	s.keep(len(breaks))
	s.unknownLine = s.line
	if s.isTranslated || breaks == "\r" { // no value goes on over a line of progress
		s.unknownLine = ""
	}
}

// step takes the next message or prefix of the line, and reports whether that was its last.
func (s *writtenText) step() (isLast bool) {
	colour := colourLen(s.rest)
	s.keep(colour)
	text, isWholeLine := messageIn(s.withoutAttributes(firstLine(s.rest)), colour > 0)
	if text == "" || words.IsForMachine(text) {
		s.attributesLen = 0
		return true
	}
	r, noise := s.read(text, isWholeLine), noiseAt(text)
	name, labelLen := s.labelAt(text)
	label, isKnownLabel := s.findLabel(name)
	switch {
	case isKnownLabel && (isLabelledLine(r) || !r.StartsWithMessage() || r.StartsWithValue()):
		s.replaceLabel(labelLen, label)
	case r.StartsWithMessage() && (noise.size == 0 || !r.StartsWithValue()): // "10:00:00 a.txt is missing" is about "a.txt"
		s.replaceMessage(r)
		return isWholeLine
	case noise.size > 0:
		s.passPrefix(noise)
	case s.followsPrompt(text):
		s.passPrefix(promptAt(text))
	case name != "":
		s.keep(labelLen)
		s.startsInDoubt = !match.IsSureLabel(name)
	case r.IsKnown(): // a list whose first item is not
		s.replaceMessage(r)
		return isWholeLine
	default:
		s.keep(len(text))
		return isWholeLine
	}
	return false
}

func (s *writtenText) passPrefix(p prefix) {
	if p.level != "" {
		s.noteLevel(p)
	}
	before := s.line[:max(len(s.line)-len(firstLine(s.rest)), 0)]
	switch {
	case p.kind == blank:
		s.startsInDoubt = s.startsInDoubt || before == "" && s.rest[:p.size] == " " // one blank is no indentation
	case before != "" && !strings.HasSuffix(before, " "): // it goes on with a coloured prefix, as logrus's "[0000] " does
		s.startsInDoubt = false
	default:
		s.startsInDoubt = p.kind == mayBeValue
	}
	s.keep(p.size)
}

// replaceMessage passes on the translation of r, which the rest starts with.
func (s *writtenText) replaceMessage(r *match.Reading) {
	if s.startsInDoubt {
		r = r.DoubtingStart()
	}
	if !r.EndsInWording() && s.mayGoOnWithValue(r.Text, s.rest[len(r.Text):]) {
		r = r.DoubtingEnd()
	}
	s.replace(len(r.Text), chain.Sprint(s.Translator, r))
	s.endsInWording = r.EndsInWording()
}

// mayGoOnWithValue reports whether what follows a message is a line that may belong to its last value.
func (s *writtenText) mayGoOnWithValue(message, after string) bool {
	next := firstLine(strings.TrimLeft(after, "\r\n"))
	if firstLine(after) != "" || next == "" {
		return false
	}
	if _, leavesOpen := words.Unpaired(message); leavesOpen {
		return true
	}
	name, _, _ := strings.Cut(next, ": ")
	hasLabel := name != next && match.IsSureLabel(name)
	startsAnew := hasLabel || noiseAt(next).kind == ofLogger || words.IsForMachine(next) || match.IsExcerpt(next)
	return !startsAnew && !s.matcher.ReadLine(next, lineContext).IsKnown()
}

// followsPrompt reports whether text is a prompt and then a message that starts with its own words.
func (s *writtenText) followsPrompt(text string) bool {
	prompt := promptAt(text)
	if prompt.size == 0 {
		return false
	}
	r := s.matcher.ReadLine(text[prompt.size:], lineContext)
	return r.StartsWithMessage() && !r.StartsWithValue()
}

// read returns the reading of text, or of more lines if they make up one message.
func (s *writtenText) read(text string, isWholeLine bool) *match.Reading {
	best := s.matcher.ReadLine(text, lineContext)
	if !isWholeLine {
		return best
	}
	try := func(text string) {
		r := s.matcher.ReadLine(text, lineContext)
		// If as much is explained, a message has the further text in a value, and a list does not.
		isBetter := r.Explained() > best.Explained() || r.Explained() == best.Explained() && len(r.Choices) > 0
		if isBetter && r.StartsWithMessage() && (r.HasLongMessage() || !strings.Contains(text, "\n")) {
			best = r
		}
	}
	tryOneBlank := func(text string) { // that is no padding, and ends many a prompt
		if firstLine(s.rest[len(text):]) == " " {
			try(text + " ")
		}
	}
	tryOneBlank(text)
	end := len(firstLine(s.rest))
	for n := 1; s.hasLongMessage; n++ {
		next := strings.IndexByte(s.rest[end:], '\n') + 1
		if next == 0 || end+next == len(s.rest) {
			break
		}
		if n == maxLinesOfOne {
			if len(best.Text) == len(trimEnd(s.rest[:end])) && !best.EndsInWording() {
				try(strings.TrimRight(s.rest, "\r\n"))
			}
			break
		}
		end += next + len(firstLine(s.rest[end+next:]))
		if lines := trimEnd(s.rest[:end]); !strings.HasSuffix(lines, "\n") {
			try(lines)
			tryOneBlank(lines)
		}
	}
	return best
}

// isLabelledLine reports whether r is one of the lines that stand around an error.
func isLabelledLine(r *match.Reading) bool {
	return len(r.Choices) > 0 && r.Choices[0].Source() != nil && r.Choices[0].Source().Context == lineContext
}

// labelAt returns the start of text up to its first colon, and its length with that
// colon. A colon within quotes or brackets makes no label.
func (s *writtenText) labelAt(text string) (name string, size int) {
	name, _, found := strings.Cut(text, ": ")
	if !found {
		name, found = strings.CutSuffix(text, ":")
	}
	if after := s.rest[len(text):]; !found { // the colon may stand outside of the label's colour
		found = strings.HasPrefix(after[colourLen(after):], ":")
	}
	if _, leavesOpen := words.Unpaired(name); !found || leavesOpen {
		return "", 0
	}
	return name, min(len(name)+len(": "), len(text))
}

// replaceLabel passes on l in place of a label of the given size, which may lack its colon or its blank.
func (s *writtenText) replaceLabel(size int, l label) {
	switch english := s.rest[:size]; {
	case !strings.Contains(english, ":"):
		l.before = strings.TrimRight(l.before, ":： \u00a0")
	case !strings.HasSuffix(english, " "):
		l.before = strings.TrimSuffix(l.before, " ")
	}
	s.replace(size, l.before)
	s.labels.after = l.after + s.labels.after
	s.endsInWording, s.startsInDoubt = true, false
}
