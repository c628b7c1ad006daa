// Package lookup turns a translated error back into English.
//
// It uses the run time's matcher the other way round. For each language, every
// translation becomes a format to be found, so that
//
//	msgid "cannot open %s"
//	msgstr "%s lässt sich nicht öffnen"
//
// reads "a.txt lässt sich nicht öffnen", with the value "a.txt". The language
// whose translations explain most of the text is taken for the text's.
package lookup

import (
	"io/fs"
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/po"
	"github.com/errlingo/errlingo/internal/locale"
	"github.com/errlingo/errlingo/internal/tool/library"
	"github.com/errlingo/errlingo/internal/translate/match"
	"github.com/errlingo/errlingo/locales"
)

// A Result is what a text says in English.
type Result struct {
	Language language.Tag // English if no part of the text is a translation
	// English has the parts that could not be read as they were, between [? and ?].
	English string
	// Levels are the messages that were found, from the outside in.
	Levels []Level

	explained int // the bytes that known wording accounts for
	own       int // the levels that are translations from the program's files
}

// A Level is a message of the text. Its Sources are all that are translated so.
type Level struct{ Sources []Source }

// A Source is an English message.
type Source struct {
	*catfile.Message
	IsShipped bool
}

// Text reads text by a program's files, and by errlingo's. It tries only
// the given languages, if there are any.
func Text(text string, files []*catfile.File, only []language.Tag) Result {
	text = unwrapped(strings.TrimSpace(plainly.Replace(text)))
	shipped := slices.Concat(libraryFiles(), shippedFiles())
	var tried []language.Tag
	best := Result{Language: language.English, English: unread(text)}
	for _, file := range slices.Concat(files, shipped) {
		lang := file.Language
		if slices.Contains(tried, lang) || only != nil && !serves(lang, only) {
			continue
		}
		tried = append(tried, lang)
		d := newDictionary(lang, filesFor(lang, files), filesFor(lang, shipped), text)
		if r := d.read(text); r.isBetterThan(best) {
			best = r
		}
	}
	return best
}

// plainly takes from a text, and from the translations, what may or may not
// survive being pasted: directional marks, and the no-break spaces of French punctuation.
var plainly = strings.NewReplacer("\r\n", "\n", "\u2068", "", "\u2069", "", "\u200e", "", "\u200f", "",
	"\u202f:", " :", "\u202f;", " ;", "\u202f?", " ?", "\u202f!", " !",
	"\u00a0:", " :", "\u00a0;", " ;", "\u00a0?", " ?", "\u00a0!", " !",
	"\u00a0»", "»", " »", "»", "«\u00a0", "«", "« ", "«")

// unwrapped returns text without the backticks or quotes that a bug report has around it.
func unwrapped(text string) string {
	for _, mark := range []string{"```", "`", `"`} {
		inner, opens := strings.CutPrefix(text, mark)
		inner, closes := strings.CutSuffix(inner, mark)
		if opens && closes && !strings.Contains(inner, mark) {
			return strings.TrimSpace(inner)
		}
	}
	return text
}

func (r Result) isBetterThan(other Result) bool {
	if r.explained != other.explained {
		return r.explained > other.explained
	}
	return r.own > other.own
}

func serves(lang language.Tag, users []language.Tag) bool {
	return slices.ContainsFunc(users, func(user language.Tag) bool { return locale.Rank(user, []language.Tag{lang}) != nil })
}

// filesFor returns the files that a printer would use for lang.
func filesFor(lang language.Tag, files []*catfile.File) (used []*catfile.File) {
	var offered []language.Tag
	for _, file := range files {
		offered = append(offered, file.Language)
	}
	for _, i := range locale.Rank(lang, offered) {
		used = append(used, files[i])
	}
	return used
}

var libraryFiles = sync.OnceValue(library.Files)

var shippedFiles = sync.OnceValue(func() (files []*catfile.File) {
	names, _ := fs.Glob(locales.FS(), "*.po") // embedded, and tested there
	for _, name := range names {
		data, _ := fs.ReadFile(locales.FS(), name)
		lang, _ := locale.OfFile(name)
		file, _ := po.Decode(name, lang, data)
		files = append(files, file)
	}
	return files
})

// read takes text as one error or, if that explains more, as lines that each
// have one after a prefix, as those of a log or a report do.
func (d *dictionary) read(text string) Result {
	whole, byLine := d.newWriter(), d.newWriter()
	all := d.matcher.ReadLine(text, "")
	whole.reading(all)
	whole.explained = all.Explained()
	for line := range strings.Lines(text) {
		content := strings.TrimSuffix(line, "\n")
		r := d.readEnd(content)
		byLine.text(content[:len(content)-len(r.Text)])
		byLine.reading(r)
		byLine.text(line[len(content):])
		byLine.explained += r.Explained()
	}
	if byLine.explained > whole.explained {
		return byLine.result()
	}
	return whole.result()
}

// maxPrefixWords bounds the words that are passed over at the start of a line.
const maxPrefixWords = 8

// readEnd returns the best reading of line, or of what follows some of its words.
func (d *dictionary) readEnd(line string) *match.Reading {
	best := d.matcher.ReadLine(line, "")
	for range maxPrefixWords {
		_, rest, found := strings.Cut(strings.TrimLeft(line, " "), " ")
		if !found {
			break
		}
		line = rest
		if r := d.matcher.ReadLine(line, ""); r.Explained() > best.Explained() {
			best = r
		}
	}
	return best
}
