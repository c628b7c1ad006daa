package lookup

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/validate"
	"github.com/errlingo/errlingo/internal/plural"
	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/translate/match"
)

// A dictionary leads from one language's translations back to their sources.
type dictionary struct {
	lang     language.Tag
	matcher  match.Matcher
	formats  []*catfile.Message
	wordings map[catfile.Key][]wording // by format
}

// A wording is one way in which a source is printed.
type wording struct {
	Source
	signature  validate.Signature
	directives []printf.Part // of the translation, in order
	count      plural.Number // the first that it is for
	isEnglish  bool

	localizesIntegers bool // as printer.LocalizeIntegers does
}

// newDictionary returns the dictionary for a text. Of the thousands of shipped
// messages, it takes only those that the text may have.
func newDictionary(lang language.Tag, own, shipped []*catfile.File, text string) *dictionary {
	text = strings.ToLower(text)
	isInText := func(form catfile.Form) bool { return strings.Contains(text, strings.ToLower(longestWord(form.Text))) }
	d := &dictionary{lang: lang, wordings: map[catfile.Key][]wording{}}
	for i, file := range slices.Concat(own, shipped) {
		words := contextsOfWords(file)
		for _, m := range file.Messages {
			isShipped := i >= len(own)
			if m.Obsolete || m.Named || isShipped && !slices.ContainsFunc(m.Forms, isInText) {
				continue
			}
			context := "" // a text does not show its message's, so only words keep theirs
			if words[m.Context] {
				context = m.Context
			}
			d.addForms(file, Source{m, isShipped}, context)
		}
	}
	d.matcher = match.Matcher{match.NewIndex(d, false)}
	return d
}

// longestWord returns the longest run of letters in a format. It passes over all
// from a percent sign to the next blank, since "%[2]s" has a letter too.
func longestWord(format string) (longest string) {
	for field := range strings.FieldsSeq(format) {
		beforeVerb, _, _ := strings.Cut(field, "%")
		for word := range strings.FieldsFuncSeq(beforeVerb, func(r rune) bool { return !unicode.IsLetter(r) }) {
			if len(word) > len(longest) {
				longest = word
			}
		}
	}
	return longest
}

func contextsOfWords(file *catfile.File) map[string]bool {
	contexts := map[string]bool{}
	for _, m := range file.Messages {
		for _, arg := range m.Args {
			contexts[arg.Words] = true
		}
	}
	return contexts
}

// addForms adds the translation of a source for each kind of count, and for the
// program's own its English too, since an older release may have printed that.
func (d *dictionary) addForms(file *catfile.File, source Source, context string) {
	signature := validate.SignatureOf(source.Message)
	for _, count := range signature.Numbers(file, source.Message) {
		w := wording{Source: source, signature: signature, count: count}
		if source.IsLive() {
			d.addTranslation(file, w, context)
		}
		if !source.IsShipped {
			w.isEnglish = true
			d.add(w, signature.English(count), context)
		}
	}
}

func (d *dictionary) addTranslation(file *catfile.File, w wording, context string) {
	translation, err := w.signature.Translation(file, w.Message, w.count)
	if err != nil {
		return // no program has printed it
	}
	d.add(w, translation, context)
	w.localizesIntegers = true
	d.add(w, translation, context)
}

// add makes a format of the matcher out of a translation. Its arguments are the
// translation's directives, in their order.
func (d *dictionary) add(w wording, translation printf.Format, context string) {
	m := &catfile.Message{Key: catfile.Key{Context: context}, Forms: []catfile.Form{{Text: w.ID}}}
	for _, part := range translation.Parts {
		m.ID += printf.Escape(plainly.Replace(part.Text))
		if part.Arg != printf.None {
			directive, arg := w.captureOf(part)
			m.ID += directive
			m.Args = append(m.Args, arg)
			w.directives = append(w.directives, part)
		}
	}
	if w.directives == nil {
		m.ID, m.Plain = strings.ReplaceAll(m.ID, "%%", "%"), true
	}
	known := d.wordings[m.Key]
	if known == nil {
		d.formats = append(d.formats, m)
	}
	if !slices.ContainsFunc(known, func(other wording) bool { return other.Key == w.Key }) {
		d.wordings[m.Key] = append(known, w)
	}
}

// captureOf returns the directive and the argument that read what part prints.
func (w *wording) captureOf(part printf.Part) (directive string, arg catfile.Arg) {
	if part.Arg < len(w.Args) {
		arg = w.Args[part.Arg]
	}
	switch {
	case w.isNumber(part):
		return "%s", catfile.Arg{Type: "word"} // as "1.234" or "٣"
	case part.Width == printf.Star || part.Precision == printf.Star:
		return "%s", arg
	}
	return string(part.AppendDirective(nil, false)), arg
}

// isNumber reports whether part prints a number as the locale writes it.
func (w *wording) isNumber(part printf.Part) bool {
	isCount := part.IsCount || part.Arg == validate.MarkedCount(w.Message)
	isInteger := w.localizesIntegers && part.Verb == 'd'
	return !w.isEnglish && (isCount || isInteger || w.signature.KindOf(part.Arg) == printf.Float)
}

func (d *dictionary) Len() int                               { return len(d.formats) }
func (d *dictionary) English(number int) (id, plural string) { return d.formats[number].ID, "" }
func (d *dictionary) Message(number int) *catfile.Message    { return d.formats[number] }
