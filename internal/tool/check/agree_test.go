package check_test

import (
	"cmp"
	"errors"
	"fmt"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"
	"pgregory.net/rapid"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/plural"
	"github.com/errlingo/errlingo/internal/testkit/seeded"
	"github.com/errlingo/errlingo/internal/tool/check"
	"github.com/errlingo/errlingo/internal/tool/preview"
	"github.com/errlingo/errlingo/printer"
)

// What check passes is printed, from an errfmt error and from fmt's text alike,
// and preview shows it. What check refuses is printed by none of them.
func TestCheckPreviewAndTheRunTimeAgree(t *testing.T) {
	var passed, warned, refused int
	seeded.Check(t, 1500, func(t *rapid.T) {
		e := drawEntry(t)
		t.Log(e)
		d := open(t, e.files())
		file := d.Files[0].Content()
		if !file.Messages[0].HasTranslation() {
			return
		}
		faults := check.Files(d)
		require.Equal(t, faults == nil, e.isAlwaysPrinted(t), "%v", faults)

		isAlwaysShown := true
		for _, sample := range preview.Message(file, file.Messages[0]) {
			require.Equal(t, sample.Unused == nil, sample.Printed != sample.English, "%+v", sample)
			isAlwaysShown = isAlwaysShown && sample.Unused == nil
		}
		require.Equal(t, faults == nil, isAlwaysShown, "%v", faults)

		switch {
		case faults != nil:
			refused++
		case check.Warnings(d) != nil:
			warned++
		default:
			passed++
		}
	})
	all := passed + warned + refused
	require.Greater(t, min(passed, refused), all/4)
	require.Greater(t, warned, all/250)
}

// isAlwaysPrinted reports whether e is translated for a count of each form. It
// fails the test if a text is neither the English nor the form with its values.
func (e entry) isAlwaysPrinted(t *rapid.T) bool {
	p := printer.New(printer.Catalog(catalog.New(e.files())), printer.Language(e.lang))
	always := true
	for slot, f := range e.forms {
		args := e.argsFor(int(plural.For(e.lang).Samples()[slot][0]))
		own, foreign := e.errorsOf(args)
		fromValues, fromText := p.Sprint(own), p.Sprint(foreign)
		require.Equal(t, foreign.Error(), own.Error())
		require.Equal(t, fromValues == own.Error(), fromText == own.Error(), "errfmt: %s\nfmt:    %s", fromValues, fromText)
		if fromValues == own.Error() {
			always = false
			continue
		}
		for _, printed := range []string{fromValues, fromText} {
			require.Contains(t, printed, "ZZZ")
			require.NotContains(t, printed, "%!")
			e.requireValues(t, f, args, printed)
		}
	}
	return always
}

func (e entry) argsFor(count int) (args []any) {
	for _, v := range e.values {
		args = append(args, v.arg)
	}
	if e.count >= 0 {
		args[e.count] = reflect.ValueOf(count).Convert(reflect.TypeOf(args[e.count])).Interface()
	}
	return args
}

// errorsOf returns the message as an errfmt error, and as one that has only its text.
func (e entry) errorsOf(args []any) (own, foreign error) {
	one, other := e.english("tape"), e.english("tapes")
	switch {
	case e.count < 0:
		return errfmt.Errorf(one, args...), fmt.Errorf(one, args...)
	case fmt.Sprint(args[e.count]) == "1":
		return errfmt.Pluralf(one, other, args...), fmt.Errorf(one, args...)
	}
	return errfmt.Pluralf(one, other, args...), fmt.Errorf(other, args...)
}

var printedValue = regexp.MustCompile(`‹(.*?)›`)

// requireValues wants each value as fmt writes it, but for the locale's separators.
func (e entry) requireValues(t *rapid.T, f form, args []any, printed string) {
	if f.verbs == nil {
		return
	}
	matches := printedValue.FindAllStringSubmatch(printed, -1)
	require.Len(t, matches, len(f.verbs), printed)
	for i, v := range f.verbs {
		got := strings.NewReplacer(",", ".", "\u00a0", "").Replace(matches[i][1])
		require.Contains(t, spellings(args[v.arg], e.values[v.arg].directive, v.directive), got, printed)
	}
}

// directiveParts splits a directive into flags, width, precision and verb.
var directiveParts = regexp.MustCompile(`^([-+# 0]*)(\d*)(\.\d+)?(.)$`)

// spellings returns what may be printed for arg. The translation's directive takes
// from the source's what it leaves out, and gives way to it if it does not suit arg.
func spellings(arg any, source, translation string) []string {
	sprint := func(directive string, arg any) string {
		return fmt.Sprintf("%"+strings.ReplaceAll(directive, "w", "v"), arg)
	}
	s, t := directiveParts.FindStringSubmatch(source), directiveParts.FindStringSubmatch(translation)
	size := s[1] + cmp.Or(t[2], s[2]) + cmp.Or(t[3], s[3])
	texts := []string{sprint(size+t[4], arg), sprint(size+s[4], arg), sprint(source, arg)}
	if strings.Contains("efg", t[4]) && t[4] != s[4] { // another kind of precision
		texts[0] = sprint(s[1]+cmp.Or(t[2], s[2])+t[3]+t[4], arg)
	}
	if source == "v" { // a text does not show that it was a number
		texts = append(texts, sprint(size+t[4], fmt.Sprint(arg)))
	}
	return slices.DeleteFunc(texts, func(text string) bool { return strings.Contains(text, "%!") })
}

func TestVerdictsOnParticularEntries(t *testing.T) {
	const (
		hours = "msgid \"waited %g hour\"\nmsgid_plural \"waited %g hours\"\n" +
			"msgstr[0] \"ждал %g час\"\nmsgstr[1] \"ждал %g часа\"\nmsgstr[2] \"ждал %g часов\""
		untyped = "msgid \"folder %v has %v file\"\nmsgid_plural \"folder %v has %v files\"\n" +
			"msgstr[0] \"в %v %v файл\"\nmsgstr[1] \"в %v %v файла\"\nmsgstr[2] \"в %v %v файлов\""
		noCount = "msgid \"lost %d file\"\nmsgid_plural \"lost %d files\"\n" +
			"msgstr[0] \"потерян файл\"\nmsgstr[1] \"потеряно %d файла\"\nmsgstr[2] \"потеряно %d файлов\""
	)
	for _, c := range []struct {
		entry         string
		err           error
		want, verdict string
	}{
		{"msgid \"%s will go away\"\nmsgstr \"le % sera retiré\"", errfmt.Errorf("%s will go away", "disk"), "disk will go away", "refused"},
		{"msgid \"no tape\"\nmsgstr \"  \"", errfmt.New("no tape"), "no tape", "refused"},
		{"msgid \"%s took up %.1f\"\nmsgstr \"%[2]f: %[1]s\"", errfmt.Errorf("%s took up %.1f", "a", 2.5), "2,5: a", "passed"},
		{"#. %[1]x: n (int)\nmsgid \"bad code %x\"\nmsgstr \"код %d\"", errfmt.Errorf("bad code %x", 65), "код 65", "passed"},
		{hours, errfmt.Pluralf("waited %g hour", "waited %g hours", 1.5), "ждал 1,5 часа", "passed"},
		{hours, errfmt.Pluralf("waited %g hour", "waited %g hours", 21.0), "ждал 21 час", "passed"},
		{untyped, errfmt.Pluralf("folder %v has %v file", "folder %v has %v files", "a", 5), "в a 5 файлов", "passed"},
		{noCount, errfmt.Pluralf("lost %d file", "lost %d files", 21), "потерян файл", "doubted"},
	} {
		files := fstest.MapFS{"ru.po": {Data: []byte(c.entry)}}
		p := printer.New(printer.Catalog(catalog.New(files)), printer.Language(language.Russian))
		assert.Equal(t, c.want, p.Sprint(c.err))
		// A value that is cut out of a text stays as it is.
		assert.Equal(t, strings.ReplaceAll(c.want, ",", "."), p.Sprint(errors.New(c.err.Error())))
		assert.Equal(t, c.verdict == "refused", check.Files(open(t, files)) != nil, c.entry)
		assert.Equal(t, c.verdict == "doubted", check.Warnings(open(t, files)) != nil, c.entry)
	}
}

func TestATextKeepsTheDigitsThatItHas(t *testing.T) {
	files := fstest.MapFS{"de.po": {Data: []byte("msgid \"it took %.1f hours\"\nmsgstr \"%.2f Stunden\"")}}
	p := printer.New(printer.Catalog(catalog.New(files)), printer.Language(language.German))
	assert.Equal(t, "2,54 Stunden", p.Sprint(errfmt.Errorf("it took %.1f hours", 2.54)))
	assert.Equal(t, "2.5 Stunden", p.Sprint(fmt.Errorf("it took %.1f hours", 2.54)))
}
