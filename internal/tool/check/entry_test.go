package check_test

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing/fstest"

	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"
	"pgregory.net/rapid"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/plural"
	"github.com/errlingo/errlingo/internal/tool/localedir"
)

// This file draws entries of a PO file, as translators write and spoil them.

// A value is an argument of a message.
type value struct {
	typeName  string
	directive string // in the English, without the percent sign
	arg       any
}

var values = []value{
	{"string", "s", "a.txt"}, {"string", "q", "b c"}, {"string", "v", "Zoë"}, {"string", "-7s", "d1"}, {"string", ".3s", "e12345"},
	{"string", "x", "hi"}, {"error", "v", errors.New("E1")}, {"error", "w", errors.New("E2")}, {"error", "q", errors.New("E3")},
	{"int", "d", 87}, {"int", "v", -12}, {"int", "03d", 9}, {"int", "#x", 255}, {"rune", "c", 'é'}, {"rune", "q", '?'},
	{"float64", ".1f", 2.54}, {"float64", "g", 0.125}, {"float64", "v", 7.25}, {"float64", "7.2f", 3.14159},
	{"bool", "t", true}, {"bool", "v", false}, {"any", "v", 64}, {"any", "v", "f7"}, {"[]int", "v", []int{4, 6}}, {"any", "T", 1.5},
}

// otherDirectives are what translators put in the place of a directive.
var otherDirectives = []string{"s", "v", "q", "d", "x", "f", "w", "c", "t", "9s", "9d", "9v", ".2f", ".1f", "e", ".3d", " s", "+d", "-9s", "2000s"}

// An entry is a message, and its translation into a language.
type entry struct {
	lang     language.Tag
	values   []value
	count    int // the value that picks the plural form, or -1
	hasTypes bool
	end      string // of the English
	forms    []form
}

// A form is a translation. It prints each value within ‹ and ›, after the word ZZZ.
type form struct {
	text  string
	verbs []verb // nil if the text was spoiled at random
}

// A verb is a directive of a form, without its percent sign and its number.
type verb struct {
	arg       int
	directive string
}

func drawEntry(t *rapid.T) entry {
	e := entry{
		lang:     language.MustParse(rapid.SampledFrom([]string{"de", "fr", "ja", "ru"}).Draw(t, "language")),
		values:   rapid.SliceOfN(rapid.SampledFrom(values), 0, 3).Draw(t, "values"),
		count:    -1,
		hasTypes: !rarely(t, "no types"),
	}
	if rarely(t, "prompt") {
		e.end = " [y/N]"
	}
	if rarely(t, "final newline") {
		e.end += "\n"
	}
	slots := 1
	if rapid.Bool().Draw(t, "plural") {
		slots = plural.For(e.lang).Slots()
		e.insertCount(t)
	}
	for range slots {
		e.forms = append(e.forms, e.soundForm())
	}
	e.forms[rapid.IntRange(0, slots-1).Draw(t, "form")] = e.drawForm(t)
	return e
}

// insertCount marks the count where another value could be taken for it.
func (e *entry) insertCount(t *rapid.T) {
	count := rapid.SampledFrom([]value{{"int", "d", 0}, {"int", "v", 0}, {"float64", "g", 0.0}}).Draw(t, "count")
	e.count = rapid.IntRange(0, len(e.values)).Draw(t, "place of the count")
	isNumber := func(v value) bool { return v.typeName != "string" && v.typeName != "error" }
	hasRival := slices.ContainsFunc(e.values, isNumber)
	if hasRival && (e.count > 0 || count.typeName != "int") {
		count = value{"errfmt.Count", "d", errfmt.Count(0)}
	}
	e.hasTypes = e.hasTypes || hasRival || e.count > 0 // or else the file cannot tell which is the count
	e.values = slices.Insert(e.values, e.count, count)
}

func rarely(t *rapid.T, label string) bool {
	return rapid.SampledFrom([]bool{false, false, false, false, false, false, false, true}).Draw(t, label)
}

func (e entry) soundForm() form {
	f := form{text: "ZZZ"}
	for arg, v := range e.values {
		f.verbs = append(f.verbs, verb{arg, v.directive})
		f.text += " ‹%" + v.directive + "› z"
	}
	f.text += e.end
	return f
}

func (e entry) drawForm(t *rapid.T) form {
	verbs := e.soundForm().verbs
	if rapid.Bool().Draw(t, "reordered") {
		verbs = rapid.Permutation(verbs).Draw(t, "order")
	}
	if len(verbs) > 0 && rarely(t, "one is left out") {
		verbs = verbs[1:]
	}
	if rarely(t, "one is added") {
		verbs = append(verbs, verb{rapid.IntRange(0, len(e.values)).Draw(t, "argument"), "v"})
	}
	for i := range verbs {
		if rapid.IntRange(0, 3).Draw(t, "changed") == 3 {
			verbs[i].directive = rapid.SampledFrom(otherDirectives).Draw(t, "directive")
		}
	}

	f := form{text: "ZZZ", verbs: verbs}
	numbering := rapid.SampledFrom([]string{"Go", "Go", "Go", "C", "none", "early", "first"}).Draw(t, "numbering")
	for i, v := range verbs {
		spelling := v.spelled(numbering)
		if numbering == "first" && i == 0 {
			spelling = v.spelled("Go")
		}
		f.text += " ‹" + spelling + "› z"
	}
	f.text += e.end
	if numbering == "none" || numbering == "first" {
		f.verbs = nil // the text may say something else than what was meant
	}
	if rarely(t, "spoiled") {
		f = form{text: rapid.SampledFrom([]string{
			"", " \t", "\n" + f.text, f.text + "\n", strings.TrimSuffix(f.text, "\n"), "5% " + f.text, strings.Replace(f.text, "%", "％", 1),
			"#-#-#-#-#  de.po  #-#-#-#-#\n" + f.text,
		}).Draw(t, "text")}
	}
	f.text = strings.Replace(f.text, "[y/N]", rapid.SampledFrom([]string{"[y/N]", "（y/N）", "[j/N]", "[Y/n]"}).Draw(t, "keys"), 1)
	return f
}

func (v verb) spelled(numbering string) string {
	number, last := strconv.Itoa(v.arg+1), len(v.directive)-1
	switch numbering {
	case "Go":
		return "%" + v.directive[:last] + "[" + number + "]" + v.directive[last:]
	case "C":
		return "%" + number + "$" + v.directive
	case "early":
		return "%[" + number + "]" + v.directive
	}
	return "%" + v.directive
}

// english returns a format that has enough words for its text to be recognised.
func (e entry) english(noun string) string {
	text := "the old " + noun + " went missing"
	for i, v := range e.values {
		text += []string{" from ", " right beside ", " just under ", " far behind "}[i] + "%" + v.directive
	}
	return text + " last night" + e.end
}

func (e entry) String() string {
	text := fmt.Sprintf("msgid \"\"\nmsgstr \"Plural-Forms: %s\\n\"\n\n", plural.For(e.lang))
	for i, v := range e.values {
		if e.hasTypes {
			text += fmt.Sprintf("#. %%[%d]v: x (%s)\n", i+1, v.typeName)
		}
	}
	text += fmt.Sprintf("msgid %q\n", e.english("tape"))
	if e.count < 0 {
		return text + fmt.Sprintf("msgstr %q\n", e.forms[0].text)
	}
	text += fmt.Sprintf("msgid_plural %q\n", e.english("tapes"))
	for i, f := range e.forms {
		text += fmt.Sprintf("msgstr[%d] %q\n", i, f.text)
	}
	return text
}

func (e entry) files() fstest.MapFS {
	return fstest.MapFS{e.lang.String() + ".po": {Data: []byte(e.String())}}
}

func open(t require.TestingT, files fstest.MapFS) *localedir.Folder {
	folders, err := localedir.Read(files, ".")
	require.NoError(t, err)
	return folders[0]
}
