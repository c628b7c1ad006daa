// Package validate is the judge of translations. The run time, check and the
// file formats all ask it, so they agree on what can be printed.
//
// A [Signature] is what a file tells of a message's arguments. [SelectForm]
// picks the form for a count, and [Translation] parses that form against the
// English. The run time does both for the count at hand. [Check] does them for
// a few counts of every form, and so finds all that the run time would refuse.
// For the Russian entry
//
//	msgid "%d file"
//	msgid_plural "%d files"
//	msgstr[0] "один файл"
//	msgstr[1] ""
//	msgstr[2] "%d файлов"
//
// Check says that there is no form for 2. [Doubts] adds what does not stop
// printing: the first form has no count, and is also the one for 21.
package validate

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/helptext"
	"github.com/errlingo/errlingo/internal/plural"
	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/words"
)

// Check returns the reasons why the run time would leave the translation of m
// unused, for any count, as far as the file tells. It does not look at Fuzzy
// and Obsolete, and finds nothing in a message with no translation.
func Check(file *catfile.File, m *catfile.Message) []error {
	if !m.HasTranslation() {
		return nil
	}
	s := SignatureOf(m)
	var errs []error
	check := func(form int, source printf.Format, count int) {
		_, err := Translation(source, s.Plain, m.Forms[form].Text, count, s.KindOf)
		if err != nil && !slices.ContainsFunc(errs, func(e error) bool { return e.Error() == err.Error() }) {
			errs = append(errs, err)
		}
	}
	if !m.IsPlural() {
		check(0, s.Other, printf.None)
		if helptext.Is(m.Context) {
			if err := helptext.Check(m.ID, m.Forms[0].Text); err != nil {
				errs = append(errs, err)
			}
		}
		return errs
	}

	reached := make([]bool, len(m.Forms))
	var missing error
	for _, n := range s.Numbers(file, m) {
		if form, err := s.Form(file, m, n); err == nil {
			check(form, s.English(n), s.Count)
			reached[form] = true
		} else if missing == nil {
			missing = err
		}
	}
	for form := range m.Forms {
		// Only a mix of values in several arguments may reach it.
		if !reached[form] && !m.Slots && len(m.Forms[form].When) > 1 && m.Forms[form].Text != "" {
			check(form, s.Other, s.Count)
		}
	}
	if missing != nil {
		errs = append(errs, missing)
	}
	return errs
}

// Doubts returns what looks wrong in a translation that is printed all the
// same: a form that leaves out the count, and is for more than one number.
func Doubts(file *catfile.File, m *catfile.Message) (doubts []error) {
	s := SignatureOf(m)
	if !m.IsPlural() || s.Count == printf.None || s.Other.Directive(s.Count) == nil {
		return nil
	}
	counts := map[int][]plural.Number{} // by form
	for _, n := range s.Numbers(file, m) {
		translation, err := s.Translation(file, m, n)
		if err != nil || translation.Directive(s.Count) != nil {
			continue
		}
		form, _ := s.Form(file, m, n)
		if counts[form] = append(counts[form], n); len(counts[form]) == 2 {
			doubts = append(doubts, fmt.Errorf("the form for the count %s is also for %s, and does not print it; put in %s",
				counts[form][0].String(), n.String(), s.Other.Directive(s.Count).Name()))
		}
	}
	return doubts
}

// Translation returns the form of m for the count n, parsed.
func (s Signature) Translation(file *catfile.File, m *catfile.Message, n plural.Number) (printf.Format, error) {
	if !m.IsPlural() {
		return Translation(s.Other, s.Plain, m.Forms[0].Text, printf.None, s.KindOf)
	}
	form, err := s.Form(file, m, n)
	if err != nil {
		return printf.Format{}, err
	}
	return Translation(s.English(n), s.Plain, m.Forms[form].Text, s.Count, s.KindOf)
}

// Translation parses text as a translation of source, or says why it does not
// fit. It asks kindOf only about a value whose verb is changed or misplaced.
func Translation(source printf.Format, plain bool, text string, count int, kindOf func(arg int) printf.Kind) (printf.Format, error) {
	if err := cmp.Or(checkConflict(source, text), checkEnds(source, text), checkKeys(source, text)); err != nil {
		return printf.Format{}, err
	}
	if plain {
		text, err := printf.TranslatePlain(source.Parts[0].Text, text)
		return printf.Plain(text), err
	}
	return printf.Translate(source, text, count, kindOf)
}

// checkEnds refuses a blank translation, and one that would run into the line
// before or after it, or leave an empty one. So does msgfmt.
func checkEnds(source printf.Format, text string) error {
	if len(source.Parts) == 0 {
		return nil
	}
	first, last := &source.Parts[0], &source.Parts[len(source.Parts)-1]
	opens := strings.HasPrefix(first.Text, "\n")
	closes := last.Arg == printf.None && strings.HasSuffix(last.Text, "\n")
	switch {
	case isBlank(text) && (source.NumArgs > 0 || !isSeparator(first.Text)):
		return errors.New("the translation is only white space; write the text, or leave it empty")
	case closes && !strings.HasSuffix(text, "\n"):
		return errors.New(`the source ends with a newline, and the translation does not; add \n at its end`)
	case !closes && strings.HasSuffix(text, "\n"):
		return errors.New(`the translation ends with a newline, and the source does not; remove the last \n`)
	case opens && !strings.HasPrefix(text, "\n"):
		return errors.New(`the source starts with a newline, and the translation does not; add \n at its start`)
	case !opens && strings.HasPrefix(text, "\n"):
		return errors.New(`the translation starts with a newline, and the source does not; remove the first \n`)
	}
	return nil
}

// conflictMark is what msgcat puts between the rival translations that it joins.
const conflictMark = "#-#-#-#-#"

func checkConflict(source printf.Format, text string) error {
	if strings.Contains(text, conflictMark) && !strings.Contains(source.String(), conflictMark) {
		return fmt.Errorf("the translation has several texts that msgcat has joined; keep one, and remove the lines with %s", conflictMark)
	}
	return nil
}

// checkKeys refuses a prompt that offers other keys than the program reads: to
// "[j/N]", the answer j would mean no.
func checkKeys(source printf.Format, text string) error {
	for _, keys := range Keys(source) {
		if !words.HasKeys(text, keys) {
			return fmt.Errorf("the translation changes the keys %s, which the program reads in English; keep them as they are", keys)
		}
	}
	return nil
}

// Keys returns the words.Keys of a source, which every translation must keep.
func Keys(source printf.Format) []string {
	var english strings.Builder
	for _, part := range source.Parts {
		english.WriteString(part.Text)
		if part.Arg != printf.None {
			english.WriteByte('%')
		}
	}
	return words.Keys(english.String())
}

// isSeparator reports whether a source has no word for a reader, so that a space
// may translate it: ", ", or a key such as "[UnitSeparator]".
func isSeparator(source string) bool {
	isKey := strings.HasPrefix(source, "[") && strings.HasSuffix(source, "]") && !strings.Contains(source, " ")
	return isKey || !strings.ContainsFunc(source, unicode.IsLetter)
}

func isBlank(text string) bool {
	isVisible := func(r rune) bool {
		hasNoWidth := '\u200b' <= r && r <= '\u200f' || r == '\ufeff'
		return !unicode.IsSpace(r) && !hasNoWidth
	}
	return !strings.ContainsFunc(text, isVisible)
}
