// Package helptext says what an entry for a help text is, for the extractor,
// check and the run time alike.
//
// A help text is no printf format: "100%" means what it says. It has an entry for
// each paragraph, in a context of its own, so that no error is taken for it.
// What is known only when the program runs is a variable, in kong's notation:
//
//	msgctxt "errlingo help"
//	msgid "help for ${command}"
package helptext

import (
	"errors"
	"fmt"
	"iter"
	"slices"
	"strings"
	"unicode"
)

// The contexts of help entries.
const (
	Context = "errlingo help"
	// PlaceholderContext is for the words that stand for what a user types:
	// "[flags]", or the "string" in "--name string".
	PlaceholderContext = "errlingo placeholder"
)

// Is reports whether context is that of a help entry.
func Is(context string) bool { return context == Context || context == PlaceholderContext }

// A Paragraph is a run of lines that are not blank.
type Paragraph struct {
	Start, End int    // in the whole text, without the white space around it
	Indent     string // that its lines share
	Text       string // without Indent
}

// Paragraphs returns those of text.
func Paragraphs(text string) (all []Paragraph) {
	start, offset := 0, 0
	for line := range strings.Lines(text + "\n\n") {
		if strings.TrimSpace(line) == "" {
			if start < offset {
				all = append(all, paragraphAt(text, start, min(offset, len(text))))
			}
			start = offset + len(line)
		}
		offset += len(line)
	}
	return all
}

func paragraphAt(text string, start, end int) Paragraph {
	whole := strings.TrimRightFunc(text[start:end], unicode.IsSpace)
	lines := strings.Split(whole, "\n")
	p := Paragraph{Start: start + len(Indent(whole)), End: start + len(whole), Indent: Indent(whole)}
	for i, line := range lines {
		for !strings.HasPrefix(line, p.Indent) {
			p.Indent = p.Indent[:len(p.Indent)-1]
		}
		lines[i] = strings.TrimRightFunc(line, unicode.IsSpace)
	}
	p.Text = strings.TrimSpace(strings.ReplaceAll(strings.Join(lines, "\n"), "\n"+p.Indent, "\n"))
	return p
}

// Indent returns the spaces and tabs that line starts with.
func Indent(line string) string { return line[:len(line)-len(strings.TrimLeft(line, " \t"))] }

// Pieces yields each variable of text, as "${name}" or "${name=default}", with
// the words before it. The last piece has no variable.
func Pieces(text string) iter.Seq2[string, string] {
	return func(yield func(words, variable string) bool) {
		start := 0
		for i := 0; i < len(text); i++ {
			if n := variableLen(text[i:]); n > 0 {
				if !yield(text[start:i], text[i:i+n]) {
					return
				}
				start = i + n
				i = start - 1
			}
		}
		yield(text[start:], "")
	}
}

func variableLen(text string) int {
	rest, opens := strings.CutPrefix(text, "${")
	if !opens {
		return 0
	}
	inner, _, closes := strings.Cut(rest, "}")
	name, _, _ := strings.Cut(inner, "=")
	isOther := func(r rune) bool { return r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r) }
	if !closes || name == "" || strings.ContainsFunc(name, isOther) {
		return 0
	}
	return len("${}") + len(inner)
}

// Variables returns those of text, in order.
func Variables(text string) (variables []string) {
	for _, variable := range Pieces(text) {
		if variable != "" {
			variables = append(variables, variable)
		}
	}
	return variables
}

// Check returns why translation cannot stand for the help text source, or nil.
func Check(source, translation string) error {
	wanted, given := Variables(source), Variables(translation)
	for _, variable := range wanted {
		if !slices.Contains(given, variable) {
			return fmt.Errorf("the translation lacks %s; put it in as it is", variable)
		}
	}
	for _, variable := range given {
		if !slices.Contains(wanted, variable) {
			return fmt.Errorf("the source has no %s; remove it", variable)
		}
	}
	// Flag libraries print the first word in back quotes as the name of the flag's value.
	switch had, has := strings.Count(source, "`") > 1, strings.Count(translation, "`") > 1; {
	case had && !has:
		return errors.New("the source has a name in back quotes, and the translation does not; put ` around it")
	case has && !had:
		return errors.New("back quotes would name a flag's value, and the source has none; use other quotation marks")
	}
	return nil
}
