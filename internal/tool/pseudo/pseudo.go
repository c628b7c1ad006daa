// Package pseudo makes pseudo-translations, which show at a glance what a
// program leaves untranslated.
package pseudo

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/validate"
	"github.com/errlingo/errlingo/internal/helptext"
	"github.com/errlingo/errlingo/internal/locale"
	"github.com/errlingo/errlingo/internal/plural"
	"github.com/errlingo/errlingo/internal/printf"
)

// The names of the pseudo-locales.
const (
	Accented    = "en-XA"
	RightToLeft = "ar-XB"
)

// Is reports whether lang is a pseudo-locale.
func Is(lang language.Tag) bool { return lang.String() == Accented || lang.String() == RightToLeft }

// File returns the pseudo-translation into lang of the templates' messages. Of
// two with one key, the first counts.
func File(lang language.Tag, templates ...*catfile.File) *catfile.File {
	file := &catfile.File{Language: lang, Rule: plural.For(lang)}
	seen := map[catfile.Key]bool{}
	for _, template := range templates {
		for _, source := range template.Messages {
			if !source.Named && !source.Obsolete && !seen[source.Key] {
				seen[source.Key] = true
				file.Messages = append(file.Messages, translate(file, source))
			}
		}
	}
	return file
}

func translate(file *catfile.File, source *catfile.Message) *catfile.Message {
	m := &catfile.Message{Key: source.Key, Plural: source.Plural, Plain: source.Plain, Args: source.Args, Module: source.Module}
	english := []string{m.ID}
	if m.Plural != "" {
		m.Slots, english = true, make([]string, file.Rule.Slots())
		for i := range english {
			english[i] = m.Plural
		}
		one, _ := file.Rule.Slot(1)
		english[one] = m.ID
	}
	s := validate.SignatureOf(m)
	keys := append(validate.Keys(s.One), validate.Keys(s.Other)...)
	for _, text := range english {
		m.Forms = append(m.Forms, catfile.Form{Text: disguise(text, s.Plain, locale.IsRightToLeft(file.Language), keys...)})
	}
	return m
}

// disguise changes the letters of text and brackets it. White space at its ends
// stays there, and a text with no words, such as a separator, stays as it is.
// So do the keys of a prompt.
func disguise(text string, plain, rightToLeft bool, keys ...string) string {
	core := strings.TrimSpace(text)
	before, after, _ := strings.Cut(text, core)
	change := accent
	if rightToLeft {
		change = reverse
	}
	for _, kept := range keys {
		change = around(kept, change)
	}
	changed := changeWords(core, change)
	if !plain {
		changed = changeLiterals(core, change)
	}
	switch {
	case changed == core && !strings.Contains(core, "%"):
		return text
	case rightToLeft:
		return before + rightToLeftMark + "[" + changed + padding(core, 0) + "]" + rightToLeftMark + after
	}
	return before + "[" + changed + padding(core, (utf8.RuneCountInString(core)+2)/3) + "]" + after
}

// around returns a change that leaves kept as it is.
func around(kept string, change func(string) string) func(string) string {
	return func(text string) string {
		pieces := strings.Split(text, kept)
		for i := range pieces {
			pieces[i] = change(pieces[i])
		}
		return strings.Join(pieces, kept)
	}
}

// padding lengthens text, and keeps a final percent sign from starting a verb.
func padding(text string, length int) string {
	if length == 0 && !strings.HasSuffix(text, "%") {
		return ""
	}
	return " " + strings.Repeat("~", length)
}

// changeWords leaves alone the variables of a help text.
func changeWords(text string, change func(string) string) string {
	var b strings.Builder
	for words, variable := range helptext.Pieces(text) {
		b.WriteString(change(words) + variable)
	}
	return b.String()
}

func changeLiterals(text string, change func(string) string) string {
	var b strings.Builder
	for s := printf.Scan(text); s.Next(); {
		b.WriteString(printf.Escape(change(s.Part.Text)))
		if s.Part.Arg != printf.None {
			b.WriteString(s.Directive)
		}
	}
	return b.String()
}

func accent(text string) string {
	lower, upper := []rune("áƀçďéƒĝĥíĵķĺɱñóþǫŕšţúṽŵẋýž"), []rune("ÁƁÇĎÉƑĜĤÍĴĶĹṀÑÓÞǪŔŠŢÚṼŴẊÝŽ")
	return strings.Map(func(r rune) rune {
		switch {
		case 'a' <= r && r <= 'z':
			return lower[r-'a']
		case 'A' <= r && r <= 'Z':
			return upper[r-'A']
		}
		return r
	}, text)
}

const (
	rightToLeftMark = "\u200f"
	startOverride   = rightToLeftMark + "\u202e"
	endOverride     = "\u202c" + rightToLeftMark
)

// reverse makes each word run from right to left.
func reverse(text string) string {
	var b strings.Builder
	inWord := false
	for _, r := range text {
		switch letter := unicode.IsLetter(r); {
		case letter && !inWord:
			b.WriteString(startOverride)
		case !letter && inWord:
			b.WriteString(endOverride)
		}
		inWord = unicode.IsLetter(r)
		b.WriteRune(r)
	}
	if inWord {
		b.WriteString(endOverride)
	}
	return b.String()
}
