package translate

import (
	"io"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/locale"
	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/translate/match"
)

// Limits on the search for a message in written text.
const (
	maxPrefixes    = 12 // before it in its line
	maxLinesOfOne  = 8
	bytesPerSearch = match.MaxText // for messages of several lines
)

// IsEnglish reports whether the user asks for English, without a look at any catalog.
func (t *Translator) IsEnglish() bool {
	prefs := t.preferences()
	return len(prefs) == 0 || locale.IsSource(prefs[0])
}

// Written returns text, which some other code has written, with the messages
// in its lines translated. In
//
//	2026/01/02 15:04:05 mytool: error: cannot open a.txt
//
// it passes over one prefix after the other until the rest of the line is a
// message. A label on the way, such as "error: ", is translated by itself.
func (t *Translator) Written(text string) string {
	if t.IsEnglish() || t.NoMatching || len(t.tables()) == 0 {
		return text
	}
	s := writtenText{Translator: t, matcher: t.matcherOfTables(), rest: text}
	for searched := len(text); s.rest != ""; {
		if len(s.rest) <= searched {
			part := s.rest[:min(len(s.rest), bytesPerSearch)]
			s.hasLongMessage = strings.Contains(strings.TrimSpace(part), "\n") && s.matcher.MayHaveLongMessage(part)
			searched = len(s.rest) - len(part)
		}
		s.line()
	}
	return s.done.String()
}

// A writtenText is a text that is being translated, from its start to its end.
type writtenText struct {
	*Translator
	matcher        match.Matcher
	done           strings.Builder
	rest           string
	closing        string // what the translations of the line's labels have after their error
	isLog          bool   // the line has a log level, and so may end in attributes
	hasLongMessage bool   // the text may have a message of several lines
}

// keep passes n bytes on as they are.
func (s *writtenText) keep(n int) {
	s.done.WriteString(s.rest[:n])
	s.rest = s.rest[n:]
}

// replace passes on the translation of r, which the rest starts with.
func (s *writtenText) replace(r *match.Reading) {
	s.done.WriteString(chain.Sprint(s.Translator, r))
	s.rest = s.rest[len(r.Text):]
}

// line translates one line, or a message that starts in it.
func (s *writtenText) line() {
	if line := firstLine(s.rest); len(line) <= match.MaxText && isText(line) {
		for range maxPrefixes {
			if isLast := s.step(); isLast {
				break
			}
		}
	}
	s.keep(len(firstLine(s.rest)))
	s.done.WriteString(s.closing)
	s.closing, s.isLog = "", false
	s.keep(len(s.rest) - len(strings.TrimLeft(s.rest, "\r\n")))
}

// step takes the next message or prefix of the line, and reports whether that was its last.
func (s *writtenText) step() (isLast bool) {
	colour := colourLen(s.rest)
	s.keep(colour)
	line := firstLine(s.rest)
	text, isWholeLine := messageIn(line, colour > 0)
	if text == "" {
		return true
	}
	if s.isLog && isWholeLine {
		if message := withoutAttributes(text); s.matcher.ReadLine(message, lineContext).IsKnown() {
			text = message
		}
	}
	r := s.read(text, isWholeLine)
	noise := noiseLen(text)
	label, wording := s.label(text)
	// "10:00:00 a.txt is missing" is about "a.txt".
	isMessage := r.StartsWithMessage() && !(noise > 0 && r.StartsWithArgument())
	switch {
	case isMessage && (wording == nil || !isLine(r)):
		s.replace(r)
		return isWholeLine
	case wording != nil:
		s.replaceLabel(label, wording)
	case noise > 0:
		s.isLog = s.isLog || isLogLevel(firstField(text))
		s.keep(noise)
	case s.followsPrompt(text):
		s.keep(promptLen(text))
	case label != "":
		s.keep(len(label))
	case r.IsKnown(): // a list whose first item is not
		s.replace(r)
		return isWholeLine
	default:
		s.keep(len(text))
		return isWholeLine
	}
	return false
}

// followsPrompt reports whether text is a prompt and then a message that starts with its own words.
func (s *writtenText) followsPrompt(text string) bool {
	prompt := promptLen(text)
	if prompt == 0 {
		return false
	}
	r := s.matcher.ReadLine(text[prompt:], lineContext)
	return r.StartsWithMessage() && !r.StartsWithArgument()
}

// read returns the reading of text, or of more lines if they make up one message.
func (s *writtenText) read(text string, isWholeLine bool) *match.Reading {
	best := s.matcher.ReadLine(text, lineContext)
	end := len(firstLine(s.rest))
	for n := 1; s.hasLongMessage && isWholeLine && n < maxLinesOfOne; n++ {
		next := strings.IndexByte(s.rest[end:], '\n') + 1
		if next == 0 {
			break
		}
		end += next + len(firstLine(s.rest[end+next:]))
		r := s.matcher.ReadLine(trimEnd(s.rest[:end]), lineContext)
		if r.HasLongMessage() && r.StartsWithMessage() && r.Explained() > best.Explained() {
			best = r
		}
	}
	return best
}

func isLine(r *match.Reading) bool {
	if len(r.Choices) == 0 {
		return false
	}
	entry := r.Choices[0].Source()
	return entry != nil && entry.Context == lineContext
}

// label returns the start of text up to its first colon, if any, and its translation, if any.
func (s *writtenText) label(text string) (label string, wording []printf.Part) {
	name, _, found := strings.Cut(text, ": ")
	if !found {
		name, found = strings.CutSuffix(text, ":")
	}
	if after := s.rest[len(text):]; !found { // the colon may stand outside of the label's colour
		found = strings.HasPrefix(after[colourLen(after):], ":")
	}
	if !found || strings.Count(name, `"`)%2 == 1 {
		return "", nil
	}
	wording, _, _ = s.findIn(lineContext, &chain.Message{Text: printf.Escape(name) + ": %w", Args: []any{io.EOF}})
	return text[:min(len(name)+len(": "), len(text))], wording
}

// replaceLabel passes on what a label's translation has before its error.
func (s *writtenText) replaceLabel(label string, wording []printf.Part) {
	at := slices.IndexFunc(wording, func(p printf.Part) bool { return p.Arg != printf.None })
	var before, after string
	for i, part := range wording {
		if i <= at {
			before += part.Text
		} else {
			after += part.Text
		}
	}
	switch {
	case !strings.Contains(label, ":"):
		before = strings.TrimRight(before, ":： \u00a0")
	case !strings.HasSuffix(label, " "):
		before = strings.TrimSuffix(before, " ")
	}
	s.done.WriteString(before)
	s.rest = s.rest[len(label):]
	s.closing = after + s.closing
}
