package translate

import (
	"errors"
	"reflect"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/words"
)

// findWithConstants is find for a message that may have English among its
// arguments. Where the extractor has marked them as constants of the source,
// "refusing to %s a shelf" of "move" is looked up as "refusing to move a shelf".
// It returns the message that the translation is for.
func (t *Translator) findWithConstants(m *chain.Message, isError bool) (_ *chain.Message, _ []printf.Part, _ *source, faulty bool) {
	l := lookup{context: m.Context.String(), reporter: t}
	parts, s := l.inTables(t, m)
	marks := l.args
	if !isError {
		m = withTextsAsErrors(m, marks)
	}
	if !slices.ContainsFunc(marks, isConstant) || !slices.ContainsFunc(m.Args, mayBeConstant) {
		return m, parts, s, l.faulty
	}
	// An entry with plural forms is listed under its singular.
	for _, inflect := range [...]func(string) string{strings.Clone, words.Singular} {
		if sentence, rest := filledIn(m, marks, inflect); sentence != nil {
			if parts, s, _ := t.find(sentence); s != nil {
				sentence.Args = t.withWords(sentence.Args, rest)
				return sentence, parts, s, false
			}
		}
	}
	if s != nil {
		worded := *m
		worded.Args = t.withWords(m.Args, marks)
		m = &worded
	}
	return m, parts, s, l.faulty
}

// withTextsAsErrors returns m with an error in place of each string that the source
// shows to be a message, as err.Error() is, so that it is translated too.
func withTextsAsErrors(m *chain.Message, marks []catfile.Arg) *chain.Message {
	for i, mark := range marks[:min(len(marks), len(m.Args))] {
		text, isString := m.Args[i].(string)
		showsMore := func(p printf.Part) bool {
			return p.Arg == i && (p.Verb != 's' && p.Verb != 'v' || p.Flags&printf.Sharp != 0)
		}
		if mark.Wrapped && isString && !slices.ContainsFunc(m.Source().Parts, showsMore) {
			changed := *m
			changed.Args = slices.Clone(m.Args)
			changed.Args[i], m = errors.New(text), &changed
		}
	}
	return m
}

func isConstant(a catfile.Arg) bool { return a.Constant }

// filledIn returns m with the constants that have no words of their own written
// into its text, and the marks of the other arguments. It returns nil if there are none.
func filledIn(m *chain.Message, marks []catfile.Arg, inflect func(string) string) (sentence *chain.Message, rest []catfile.Arg) {
	isFilled := func(a catfile.Arg) bool { return a.Constant && a.Words == "" }
	if len(marks) > len(m.Args) || !slices.ContainsFunc(marks, isFilled) {
		return nil, nil
	}
	marks = slices.Concat(marks, make([]catfile.Arg, len(m.Args)-len(marks)))
	fill := func(format string) (string, bool) {
		var b strings.Builder
		s := printf.Scan(format)
		for s.Next() {
			b.WriteString(printf.Escape(s.Part.Text))
			switch arg := s.Part.Arg; {
			case arg == printf.None:
			case arg < len(marks) && isFilled(marks[arg]):
				b.WriteString(printf.Escape(inflect(constantText(m.Args[arg]))))
			default:
				b.WriteString(s.Directive)
			}
		}
		return b.String(), format == "" || !s.Indexed && s.NumArgs == len(marks)
	}
	one, oneFits := fill(m.Text)
	other, otherFits := fill(m.Plural)
	if !oneFits || !otherFits {
		return nil, nil
	}
	sentence = &chain.Message{Text: one, Plural: other, IsPlural: m.IsPlural, Context: m.Context}
	for i, mark := range marks {
		if !isFilled(mark) {
			sentence.Args = append(sentence.Args, m.Args[i])
			rest = append(rest, mark)
		}
	}
	if len(sentence.Args) == 0 {
		sentence.Text, sentence.Plain = strings.ReplaceAll(one, "%%", "%"), true
	}
	return sentence, rest
}

// withWords returns args with each constant that has a translation replaced by it.
func (t *Translator) withWords(args []any, marks []catfile.Arg) []any {
	for i, mark := range marks[:min(len(marks), len(args))] {
		if mark.Words == "" {
			continue
		}
		word := chain.Plain(constantText(args[i]))
		if parts, s, _ := t.findIn(mark.Words, &word); s != nil {
			args = slices.Clone(args)
			args[i] = inPlaceOf(args[i], parts[0].Text)
		}
	}
	return args
}

// inPlaceOf returns what prints word where arg was printed. A value that was cut
// out of a text may have stood under a verb that prints no string, such as %T.
func inPlaceOf(arg any, word string) any {
	frozen, ok := arg.(*printf.Frozen)
	if !ok {
		return word
	}
	english := constantText(arg)
	worded := &printf.Frozen{Value: word, Texts: slices.Clone(frozen.Texts)}
	for i := range worded.Texts {
		worded.Texts[i].Text = strings.Replace(worded.Texts[i].Text, english, word, 1)
	}
	return worded
}

// mayBeConstant reports whether arg is a captured string or Stringer.
func mayBeConstant(arg any) bool {
	_, isFrozen := arg.(*printf.Frozen)
	return isFrozen || reflect.ValueOf(arg).Kind() == reflect.String
}

// constantText returns the text of a captured string or Stringer.
func constantText(arg any) string {
	if frozen, ok := arg.(*printf.Frozen); ok {
		value := frozen.Value
		if value == nil && frozen.Parse != nil {
			value = frozen.Parse(frozen.Texts[0].Text)
		}
		if text, ok := value.(string); ok {
			return text
		}
		return frozen.Texts[0].Text
	}
	if v := reflect.ValueOf(arg); v.Kind() == reflect.String {
		return v.String()
	}
	return ""
}
