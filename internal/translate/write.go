package translate

import (
	"slices"
	"strings"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/termtext"
	"github.com/errlingo/errlingo/internal/words"
)

// A style says how the values of a message are written.
type style struct {
	source     *source // that of the translation, or nil for English
	matched    bool    // the values were cut out of a text, and stay as they are
	leavesLast bool    // a final cause may be left to the caller
}

// WriteMessage writes the first translation of m that fits its arguments.
func (t *Translator) WriteMessage(w *chain.Writer, m *chain.Message, withoutTail bool) (tail error, ok bool) {
	given := m
	m, parts, s, faulty := t.findWithConstants(m, w.InError())
	if s != nil {
		w.Changes++
	} else {
		if !faulty && !m.Context.IsShipped() {
			t.reportMissing(m.Text)
		}
		if parts = t.untranslatedParts(w, m, m != given); parts == nil {
			return nil, false
		}
	}
	if withoutTail {
		parts, tail = chain.SplitTail(parts, m.Args, "\u00a0: ", "\u202f: ", ": ", "：")
	}
	if last := t.writeParts(w, parts, m.Args, style{source: s, leavesLast: !withoutTail}); last != nil {
		return last, true
	}
	return tail, true
}

// untranslatedParts returns the parts to write for a message that has no
// translation, or nil to have package chain write it as fmt would.
func (t *Translator) untranslatedParts(w *chain.Writer, m *chain.Message, hasNewArgs bool) []printf.Part {
	if w.Outline != nil {
		return m.Source().Parts
	}
	if w.InError() {
		return nil // its text must stay that of Error
	}
	if level := words.LevelTag(m.Text); level != "" {
		translation, _ := t.LogWord(level)
		return printf.Plain(strings.Replace(m.Text, level, translation, 1)).Parts
	}
	if parts := t.withLabel(m); parts != nil {
		return parts
	}
	if hasNewArgs || slices.ContainsFunc(m.Args, printf.IsLocaleDependent) { // which chain and fmt know nothing of
		return m.Source().Parts
	}
	return nil
}

// Columns returns the width of a text on a terminal.
func (t *Translator) Columns(text string) int { return termtext.Width(text) }

func (t *Translator) writeParts(w *chain.Writer, parts []printf.Part, args []any, st style) (last error) {
	args = t.inOneKindOfDigits(w, parts, args, st)
	decorated := w.Outline != nil || st.source != nil && st.source.isolate
	for i := range parts {
		p := &parts[i]
		if p.Arg != printf.None && (decorated || t.followsLocale(w, p, args[p.Arg], st)) {
			t.writeValue(w, p, args, st)
		} else if st.leavesLast && i == len(parts)-1 {
			return w.LastPart(p, args)
		} else {
			w.Part(p, args)
		}
	}
	return nil
}

func (t *Translator) followsLocale(w *chain.Writer, p *printf.Part, arg any, st style) bool {
	if st.matched {
		return false
	}
	switch arg.(type) {
	case string, error:
		return false
	case int:
		if !p.IsCount && !t.AllIntegers {
			return false
		}
	}
	switch kind := printf.KindOf(arg); {
	case kind == printf.Other:
		return (st.source != nil || !w.InError()) && p.Verb != 'T' && printf.IsLocaleDependent(arg)
	case st.source == nil, p.Verb == 'v' && p.Flags&printf.Sharp != 0:
		return false
	case kind == printf.Int:
		return (p.Verb == 'd' || p.Verb == 'v') && (p.IsCount || t.AllIntegers || printf.IsCount(arg))
	default:
		return kind == printf.Float && (p.Verb == 'v' || p.Suits() == printf.Float)
	}
}

// writeValue is Writer.Part for a value that is localized, isolated or escaped.
func (t *Translator) writeValue(w *chain.Writer, p *printf.Part, args []any, st style) {
	start, changes := len(w.Buf)+len(p.Text), w.Changes
	value, _, fixed := p.Value(args)
	if t.followsLocale(w, p, args[p.Arg], st) {
		w.Buf = t.numbers(st.source).append(append(w.Buf, p.Text...), p, value, args)
	} else {
		w.Part(p, args)
	}
	// A translated cause runs in the direction of the sentence, and isolates its own values.
	isolate := st.source != nil && st.source.isolate && w.Changes == changes
	_, isError := value.(error)
	if w.Outline != nil && !st.matched && (fixed || !isError) && slices.ContainsFunc(w.Buf[start:], isBreak) {
		text := strings.ReplaceAll(strings.ReplaceAll(string(w.Buf[start:]), "\n", `\n`), "\t", `\t`)
		w.Buf = append(w.Buf[:start], text...)
		w.Changes++
	}
	if isolate && len(w.Buf) > start {
		w.Buf = append(w.Buf[:start], "\u2068"+string(w.Buf[start:])+"\u2069"...)
	}
}

func isBreak(c byte) bool { return c == '\n' || c == '\t' }

// WriteOperand writes x/text's numbers, which fmt cannot print.
func (t *Translator) WriteOperand(w *chain.Writer, operand any) bool {
	if !printf.IsLocaleDependent(operand) {
		return false
	}
	w.Buf = t.numbers(nil).append(w.Buf, &printf.Part{Spec: printf.Bare('v')}, operand, nil)
	return true
}

// numbers returns how the language of s writes numbers, or if s is nil the
// language that is spoken.
func (t *Translator) numbers(s *source) *numbers {
	if s != nil {
		return s.numbers
	}
	if sources := t.tables(); len(sources) > 0 {
		return sources[0].numbers
	}
	return &numbers{lang: language.English}
}

// WriteList writes the heading for a list that a report will draw.
func (t *Translator) WriteList(w *chain.Writer, list error, branches int) bool {
	if !w.Outline.SplitsLists() {
		return false
	}
	w.Outline.Lists = append(w.Outline.Lists, list)
	w.Message(chain.Heading(branches))
	w.Changes++
	return true
}
