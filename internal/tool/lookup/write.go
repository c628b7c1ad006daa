package lookup

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/translate/match"
	"github.com/errlingo/errlingo/internal/translate/numerals"
)

// A writer puts the English of readings together.
type writer struct {
	*dictionary
	Result
	english strings.Builder
	pending string // what no message explains, since the last that did
}

func (d *dictionary) newWriter() *writer {
	return &writer{dictionary: d, Result: Result{Language: language.English}}
}

func (w *writer) result() Result {
	w.write("")
	w.Result.English = w.english.String()
	return w.Result
}

func (w *writer) text(unexplained string) { w.pending += unexplained }

func (w *writer) write(english string) {
	w.english.WriteString(unread(w.pending) + english)
	w.pending = ""
}

// unread marks text, without the white space and colons around it, if it has words.
func unread(text string) string {
	if !strings.ContainsFunc(text, unicode.IsLetter) {
		return text
	}
	inner := strings.TrimFunc(text, func(r rune) bool { return unicode.IsSpace(r) || r == ':' || r == ';' })
	return strings.Replace(text, inner, "[?"+inner+"?]", 1)
}

func (w *writer) reading(r *match.Reading) {
	if len(r.Choices) > 0 && r.Choices[0].Source() != nil {
		w.message(&r.Choices[0])
		return
	}
	at := 0
	for _, cause := range r.Causes {
		w.text(r.Text[at:cause.Start])
		w.reading(cause.Err.(*match.Reading)) // a text has no other errors
		at = cause.End
	}
	w.text(r.Text[at:])
}

func (w *writer) message(c *match.Choice) {
	wordings := w.wordings[c.Source().Key]
	w.addLevel(wordings)
	m := found{wording: wordings[0], args: c.Message().Args, symbols: numerals.For(w.lang)}
	for _, part := range m.english().Parts {
		w.write(part.Text)
		if part.Arg == printf.None {
			continue
		}
		if inner, isText := m.argument(part).(*match.Reading); isText {
			w.reading(inner)
		} else {
			w.write(w.word(m.wording, part.Arg, m.value(part)))
		}
	}
}

func (w *writer) addLevel(wordings []wording) {
	var level Level
	for _, other := range wordings {
		level.Sources = append(level.Sources, other.Source)
	}
	w.Levels = append(w.Levels, level)
	if first := wordings[0]; !first.isEnglish {
		w.Language = w.lang
		if !first.IsShipped {
			w.own++
		}
	}
}

// word returns the English of a value, if that is one of the source's constants.
func (w *writer) word(of wording, arg int, value string) string {
	if arg < len(of.Args) && of.Args[arg].Words != "" {
		if words := w.wordings[catfile.Key{Context: of.Args[arg].Words, ID: value}]; words != nil {
			return words[0].ID
		}
	}
	return value
}

// A found is a wording, and what the text has for each of its directives.
type found struct {
	wording
	args    []any
	symbols numerals.Symbols
}

func (f *found) english() printf.Format {
	if f.Plural != "" && f.value(printf.Part{Arg: f.signature.Count}) != "1" {
		return f.signature.Other
	}
	return f.signature.One
}

// directiveFor returns the index of the directive that stands for part, or -1.
func (f *found) directiveFor(part printf.Part) int {
	if i := slices.IndexFunc(f.directives, func(d printf.Part) bool { return d.Arg == part.Arg && d.Spec == part.Spec }); i >= 0 {
		return i
	}
	return slices.IndexFunc(f.directives, func(d printf.Part) bool { return d.Arg == part.Arg })
}

func (f *found) argument(part printf.Part) any {
	if i := f.directiveFor(part); i >= 0 {
		return f.args[i]
	}
	return nil
}

// value returns what a directive of the English printed.
func (f *found) value(part printf.Part) string {
	frozen, ok := f.argument(part).(*printf.Frozen)
	if !ok { // a plural form may leave out its count
		return f.count.String()
	}
	text, translated := frozen.Texts[0].Text, f.directives[f.directiveFor(part)]
	switch unquoted, err := strconv.Unquote(text); {
	case f.isNumber(translated):
		return f.symbols.Plain(text)
	case part.Verb == 'q' && translated.Verb != 'q':
		return strconv.Quote(text)
	case part.Verb != 'q' && translated.Verb == 'q' && err == nil:
		return unquoted
	}
	return text
}
