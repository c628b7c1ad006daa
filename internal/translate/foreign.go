package translate

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/translate/match"
	"github.com/errlingo/errlingo/internal/translate/stdlib"
)

// Most wrappers build their text anew from that of their cause, so asking each
// level of a deep chain for its text would take cubic time. A level costs 1,
// and 1 more for each KiB.
const maxSearched = 400

// WriteForeign writes an error that has kept only its text: translated if its
// format can be found again, and in any case with its causes translated.
func (t *Translator) WriteForeign(w *chain.Writer, err error, verb rune) {
	switch err := err.(type) {
	case *chain.Localized:
		w.OwnText(err, verb)
		return
	case *match.Reading:
		t.writeReading(w, err)
		return
	case byErrorMethod:
		w.Error(err.error)
		return
	}
	if len(t.tables()) == 0 && len(t.Formatters) == 0 && w.Outline == nil {
		w.OwnText(err, verb)
		return
	}
	text := textOf(w, err, verb)
	pkg, _ := chain.TypeName(err)
	cost := 1 + len(text)/1024
	if pkg == "fmt" && !chain.IsOwn(chain.UnwrapOne(err)) {
		cost = 0 // fmt stores the text
	}
	if w.Searched+cost > maxSearched || len(text) > match.MaxText {
		w.Text(text)
		return
	}
	w.Searched += cost
	t.writeForeign(w, err, text, pkg)
	w.Searched -= cost
}

func textOf(w *chain.Writer, err error, verb rune) string {
	if _, formats := err.(fmt.Formatter); !formats || verb == chain.ByErrorMethod {
		return chain.Text(err)
	}
	start := len(w.Buf)
	w.OwnText(err, verb)
	text := string(w.Buf[start:])
	w.Buf = w.Buf[:start]
	return text
}

func (t *Translator) writeForeign(w *chain.Writer, err error, text, pkg string) {
	if m := stdlib.Message(err, text); m != nil {
		if parts, s, _ := t.find(m); s != nil {
			t.writeFound(w, parts, t.withPlainCause(m, text, s), style{source: s})
			return
		}
	}
	// What stands before the cause of a PathError is a path, whatever it looks like.
	mayMatch := pkg != "io/fs" && (!t.NoMatching || pkg == "syscall")
	if !mayMatch || len(t.tables()) == 0 {
		writeCauses(w, match.Structure(err, text))
		return
	}
	t.writeReading(w, t.matcherOfTables().Read(err, text))
}

func (t *Translator) matcherOfTables() match.Matcher {
	if !t.indexed.Load() {
		for _, s := range t.tables() {
			t.load(s) // outside of the Once, since OnProblem may print
		}
		t.index.Do(func() {
			for _, s := range t.sources {
				t.matcher = append(t.matcher, s.index())
				t.hasUnlisted = t.hasUnlisted || s.Content().Find != nil
			}
			t.indexed.Store(true)
		})
	}
	return t.matcher
}

// A found is the translation of a text.
type found struct {
	parts []printf.Part
	args  []any
	style
}

// writeReading writes the first translation that a reading has, or else its
// English with what it holds translated.
func (t *Translator) writeReading(w *chain.Writer, r *match.Reading) {
	f := t.findUnlisted(r)
	for i := 0; f.source == nil && i < len(r.Choices); i++ {
		f = t.findChoice(&r.Choices[i], r.Text)
		if f.source != nil && !r.Choices[i].Allows(f.parts) {
			writeCauses(w, r) // a worse reading would settle no doubt about this one
			return
		}
	}
	if reworded := t.findRewording(r, f.source); reworded.source != nil {
		f = reworded
	}
	if f.source != nil {
		if r.Capitalized {
			f.parts = capitalize(f.parts, f.source.Language)
		}
		t.writeFound(w, f.parts, f.args, f.style)
		return
	}
	if t.OnProblem != nil && (len(r.Choices) > 0 || !r.IsKnown()) {
		t.reportMissing(r.Format())
	}
	writeCauses(w, r)
}

// capitalize returns a translation with its first letter in upper case, as lang
// writes that. One that starts with a value stays as it is.
func capitalize(parts []printf.Part, lang language.Tag) []printf.Part {
	first, size := utf8.DecodeRuneInString(parts[0].Text)
	if !unicode.IsLower(first) {
		return parts
	}
	capital := unicode.ToTitle(first)
	if base, _ := lang.Base(); base.String() == "tr" || base.String() == "az" {
		capital = unicode.TurkishCase.ToTitle(first) // the capital of "i" is "İ"
	}
	parts = slices.Clone(parts)
	parts[0].Text = string(capital) + parts[0].Text[size:]
	return parts
}

// findUnlisted asks the sources that cannot list their messages for a text as it is.
func (t *Translator) findUnlisted(r *match.Reading) found {
	// With a percent sign the text might be taken for a format.
	if !t.hasUnlisted || strings.Contains(r.Text, "%") {
		return found{}
	}
	if len(r.Causes) == 1 && r.Causes[0].Start == 0 && r.Causes[0].End == len(r.Text) {
		return found{} // the error knows more than its text, such as its context
	}
	plain := chain.Plain(r.Text)
	parts, s, _ := t.find(&plain)
	return found{parts: parts, style: style{source: s}}
}

func (t *Translator) findChoice(c *match.Choice, text string) found {
	m, entry := c.Message(), c.Source()
	context := m.Context.String()
	if entry != nil {
		context = entry.Context
	}
	parts, s, _ := t.findIn(context, &m)
	if s == nil {
		return found{}
	}
	if entry != nil {
		m.Args = t.withWords(m.Args, entry.Args)
	}
	return found{parts, t.withPlainCause(&m, text, s), style{source: s, matched: entry != nil}}
}

// findRewording returns the plain words for a text in Go's jargon, unless a
// program has translated that text or its cause in its own way.
func (t *Translator) findRewording(r *match.Reading, matched *source) found {
	if len(r.Choices) == 0 {
		return found{}
	}
	text := r.Text
	if r.Capitalized {
		text, _ = match.Decapitalized(text)
	}
	m := stdlib.Reword(text)
	if m == nil {
		return found{}
	}
	parts, s, _ := t.find(m)
	if s == nil || matched != nil && matched.order < s.order {
		return found{}
	}
	for _, c := range r.Causes {
		cause := chain.Plain(r.Text[c.Start:c.End])
		if _, own, _ := t.find(&cause); own != nil && own.order < s.order {
			return found{}
		}
	}
	return found{parts, m.Args, style{source: s}}
}

func (t *Translator) writeFound(w *chain.Writer, parts []printf.Part, args []any, st style) {
	w.Changes++
	for i, arg := range args {
		if err, ok := arg.(formattingError); ok && !chain.IsOwn(err) {
			args[i] = byErrorMethod{err}
		}
	}
	t.writeParts(w, parts, args, st)
}

type formattingError interface {
	error
	fmt.Formatter
}

// byErrorMethod hides the Format method of a cause. The cause was found in a text
// by what its Error method gives, and Format may print more, such as a secret.
type byErrorMethod struct{ error }

// writeCauses writes the text of r as it is, but for the errors in it.
func writeCauses(w *chain.Writer, r *match.Reading) {
	at := 0
	for _, cause := range r.Causes {
		w.Text(r.Text[at:cause.Start])
		w.Error(cause.Err)
		at = cause.End
	}
	w.Text(r.Text[at:])
}
