package translate

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/termtext"
	"github.com/errlingo/errlingo/internal/words"
)

// A logLine is what a console logger puts around a message:
//
//	3:04PM FTL cannot load error="open a.txt: permission denied" user=bo
//
// The level is translated if anything after it is. Of the attributes, only the
// error is, with its key.
type logLine struct {
	hasLevel      bool
	level         string // that is yet to be translated
	levelAt       int    // in the text
	attributesLen int    // at the end of the line
}

func (s *writtenText) noteLevel(p prefix) {
	s.hasLevel, s.level = true, p.level
	s.levelAt = len(s.text) - len(s.rest) + strings.Index(s.rest, p.level)
}

func (s *writtenText) translateLevel() {
	if s.level == "" {
		return
	}
	if translation, ok := s.LogWord(s.level); ok {
		s.put(s.levelAt, s.levelAt+len(s.level), translation)
	}
	s.level = ""
}

// withoutAttributes returns what is left of a line without a logger's attributes.
// In "ERROR cannot run make cc=gcc" they may be part of a value, so they count only
// if they have an error, or a message stands before them.
func (s *writtenText) withoutAttributes(line string) string {
	if s.hasLevel && s.attributesLen == 0 {
		start, hasError := findAttributes(line)
		if start < len(line) && (hasError || s.matcher.ReadLine(trimEnd(line[:start]), lineContext).IsKnown()) {
			s.attributesLen = len(line) - start
		}
	}
	if s.attributesLen == 0 {
		return line
	}
	return strings.TrimRight(line[:max(len(line)-s.attributesLen, 0)], " \t")
}

// findAttributes returns the start of the attributes at the end of line.
func findAttributes(line string) (start int, hasError bool) {
	start = len(line)
	for at := 0; at < len(line); {
		a, ok := attributeAt(line[at:])
		if ok {
			start, hasError = min(start, at), hasError || a.isError()
			at += a.size
		} else {
			start, hasError = len(line), false
			at += len(words.FirstField(line[at:]))
		}
	}
	return start, hasError
}

// An attribute is a key and a value, perhaps with colour codes around each.
type attribute struct {
	key, value     string
	keyAt, valueAt int
	size           int // with the blanks after it
}

func (a attribute) isError() bool { return slices.Contains([]string{"error", "err"}, a.key) }

func attributeAt(text string) (a attribute, ok bool) {
	a.keyAt = colourLen(text)
	a.key = text[a.keyAt : a.keyAt+words.KeyLen(text[a.keyAt:])]
	equals := a.keyAt + len(a.key)
	equals += colourLen(text[equals:])
	if a.key == "" || !strings.HasPrefix(text[equals:], "=") {
		return a, false
	}
	a.valueAt = equals + len("=")
	a.valueAt += colourLen(text[a.valueAt:])
	quoted := words.QuotedLen(text[a.valueAt:])
	a.size = a.valueAt + quoted + len(words.FirstField(text[a.valueAt+quoted:]))
	a.value = trimEnd(text[a.valueAt:a.size])
	return a, true
}

// translateAttributes translates the errors among the attributes at the end of the line.
func (s *writtenText) translateAttributes() {
	line := firstLine(s.rest)
	if s.attributesLen == 0 || s.attributesLen > len(line) {
		return
	}
	s.keep(len(line) - s.attributesLen)
	for {
		a, ok := attributeAt(firstLine(s.rest))
		if !ok {
			return
		}
		after := s.rest[a.size:]
		if a.isError() {
			s.translateError(a)
		}
		s.rest = after
	}
}

// translateError translates an attribute, if its value or anything before it is translated.
func (s *writtenText) translateError(a attribute) {
	english, err := strconv.Unquote(a.value)
	if err != nil {
		english = a.value
	}
	value := a.value
	if text := chain.Sprint(s.Translator, errors.New(english)); text != english {
		// strconv.Quote would also escape the marks that keep Arabic in order.
		value = `"` + termtext.Escape(strings.ReplaceAll(strings.ReplaceAll(text, `\`, `\\`), `"`, `\"`)) + `"`
	}
	if value == a.value && !s.isTranslated {
		return
	}
	key, _ := s.LogWord(a.key)
	s.keep(a.keyAt)
	s.replace(len(a.key), key)
	s.keep(a.valueAt - a.keyAt - len(a.key))
	s.replace(len(a.value), value)
	s.endsInWording = false
}
