package screen

import (
	"iter"
	"slices"
	"strings"
	"unicode"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/helptext"
)

// A Book is the help entries of a user's languages.
type Book struct {
	// translations is by the English with its white space evened out, since
	// programs indent and wrap their texts. An untranslated entry has "".
	translations map[catfile.Key]string
	patterns     []pattern // the one with the most words first
	isTranslated bool
}

// A pattern is an entry with variables.
type pattern struct {
	id        string
	words     []string // before each variable, and after the last
	variables []string
}

// NewBook returns the Book of entries, which come with their translations or "".
// Of two translations for one key, the first counts.
func NewBook(entries iter.Seq2[catfile.Key, string]) *Book {
	b := &Book{translations: map[catfile.Key]string{}}
	for key, translation := range entries {
		key.ID = evenOut(key.ID)
		earlier, isListed := b.translations[key]
		if earlier == "" {
			b.translations[key] = translation
		}
		if !isListed && key.Context == helptext.Context {
			b.addPattern(key.ID)
		}
		b.isTranslated = b.isTranslated || translation != ""
	}
	slices.SortStableFunc(b.patterns, func(p, q pattern) int { return q.wording() - p.wording() })
	return b
}

func evenOut(text string) string { return strings.Join(strings.Fields(text), " ") }

func (b *Book) addPattern(id string) {
	p := pattern{id: id, variables: helptext.Variables(id)}
	for words := range helptext.Pieces(id) {
		p.words = append(p.words, words)
	}
	if p.variables != nil && p.wording() > 0 {
		b.patterns = append(b.patterns, p)
	}
}

func (p pattern) wording() int { return len(strings.TrimSpace(strings.Join(p.words, ""))) }

// IsEmpty reports whether b has no translation.
func (b *Book) IsEmpty() bool { return !b.isTranslated }

// Text translates each paragraph of text that has a translation.
func (b *Book) Text(text string) string { return replaceParagraphs(text, b.description) }

func replaceParagraphs(text string, translate func(string) string) string {
	for _, p := range slices.Backward(helptext.Paragraphs(text)) {
		if translation := translate(p.Text); translation != "" {
			text = text[:p.Start] + strings.ReplaceAll(translation, "\n", "\n"+p.Indent) + text[p.End:]
		}
	}
	return text
}

// exact returns the translation of the entry that is text, or "".
func (b *Book) exact(text string) string {
	return b.translations[catfile.Key{Context: helptext.Context, ID: evenOut(text)}]
}

// placeholder returns the translation of a word such as "[flags]", or the word.
func (b *Book) placeholder(word string) string {
	if translation := b.translations[catfile.Key{Context: helptext.PlaceholderContext, ID: word}]; translation != "" {
		return translation
	}
	return word
}

// description returns the translation of a text that is known to be one entry, or "".
func (b *Book) description(text string) string {
	return b.find(text, func(pattern) bool { return true })
}

// line is description for a line of the screen, which may also be a row of a
// table. No variable takes in the row's first column.
func (b *Book) line(text string) string {
	return b.find(text, func(p pattern) bool { return p.words[0] != "" && text == evenOut(text) })
}

func (b *Book) find(text string, isEligible func(pattern) bool) string {
	even := evenOut(text)
	if translation, isListed := b.translations[catfile.Key{Context: helptext.Context, ID: even}]; isListed {
		return translation
	}
	for _, p := range b.patterns {
		if values, ok := p.match(text, even); ok && isEligible(p) {
			return fill(b.exact(p.id), values)
		}
	}
	return ""
}

// match returns what the variables of p stand for in text, of which even is the
// evened form. Each takes as little as it can, and keeps its own white space.
func (p pattern) match(text, even string) (values map[string]string, ok bool) {
	last := len(p.variables) - 1
	body, ends := strings.CutSuffix(even, p.words[last+1])
	if !ends || !strings.HasPrefix(body, p.words[0]) {
		return nil, false
	}
	values = map[string]string{}
	start := len(p.words[0])
	for i, variable := range p.variables {
		length := len(body) - start
		if i < last {
			length = strings.Index(body[start:], p.words[i+1])
		}
		if length < 0 {
			return nil, false
		}
		value := text[offsetIn(text, even[:start]):offsetIn(text, even[:start+length])]
		if earlier, isRepeated := values[variable]; isRepeated && earlier != value {
			return nil, false
		}
		values[variable] = value
		start += length + len(p.words[i+1])
	}
	return values, true
}

// offsetIn returns where in text a start of its evened form ends.
func offsetIn(text, start string) int {
	rest := text
	for word := range strings.SplitSeq(start, " ") {
		rest = strings.TrimLeftFunc(rest, unicode.IsSpace)[len(word):]
	}
	return len(text) - len(rest)
}

func fill(translation string, values map[string]string) string {
	var filled strings.Builder
	for words, variable := range helptext.Pieces(translation) {
		filled.WriteString(words)
		filled.WriteString(values[variable])
	}
	return filled.String()
}
