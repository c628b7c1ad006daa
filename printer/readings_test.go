package printer_test

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"
	"pgregory.net/rapid"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/testkit/seeded"
	"github.com/errlingo/errlingo/printer"
)

// embedding hides its cause from Unwrap.
type embedding struct{ error }

// bare prints no quotes under %q.
type bare string

func (b bare) Format(s fmt.State, _ rune) { io.WriteString(s, string(b)) }

func TestTextsThatAreEasilyMisread(t *testing.T) {
	const open = "cannot open %s => %s kann nicht geöffnet werden"
	var lookAlikes []string
	for i := range 600 {
		lookAlikes = append(lookAlikes, fmt.Sprintf("invalid %%sThing%d.%%s: %%s => Ding%[1]d %%s %%s %%s", i))
	}
	a, b := fmt.Errorf("cannot open %s", "a"), fmt.Errorf("cannot open %s", "b")
	for name, test := range map[string]struct {
		catalog []string
		err     error
		want    string // the English if empty
	}{
		"a list of lines":        {[]string{open}, errors.New("cannot open a\ncannot open b"), "a kann nicht geöffnet werden\nb kann nicht geöffnet werden"},
		"a list on one line":     {[]string{open}, errors.New("cannot open a; cannot open b"), "a kann nicht geöffnet werden; b kann nicht geöffnet werden"},
		"another separator":      {[]string{open}, errors.New("cannot open a | cannot open b"), "a kann nicht geöffnet werden | b kann nicht geöffnet werden"},
		"a word for a separator": {[]string{open}, errors.New("cannot open a and cannot open b"), ""},
		"another separator, and another message": {[]string{"cannot open the file %s => Datei %s ist zu", "disk full => Platte voll"},
			errors.New("cannot open the file a, disk full"), "Datei a ist zu, Platte voll"},
		"a flattened Join": {[]string{open, "1! cannot sync: %v => «kein Abgleich: %v»"}, fmt.Errorf("cannot sync: %v", errors.Join(a, b)),
			"«kein Abgleich: a kann nicht geöffnet werden\nb kann nicht geöffnet werden»"},
		"a short format and prose": {[]string{"%s required => %s erforderlich"}, errors.New("Unsuitable value: a port is required"), ""},
		"look-alikes":              {append(lookAlikes, "invalid colour %q => ungültige Farbe %q"), fmt.Errorf("invalid colour %q", "x"), `ungültige Farbe "x"`},
		"an embedded error": {[]string{"invalid size for '%s': %w => falsche Größe für '%s': %w", "invalid %s: %s => %s ungültig: %s", "too big => zu groß"},
			embedding{fmt.Errorf("invalid size for '%s': %w", "a", errors.New("too big"))}, "falsche Größe für 'a': zu groß"},
		"an error at one call, a string at another": {[]string{"2! line %d: %s => Zeile %d: %s", open},
			errors.Join(fmt.Errorf("line %d: %s", 1, a.Error()), fmt.Errorf("line %d: %s", 2, "some words")), "Zeile 1: a kann nicht geöffnet werden\nZeile 2: some words"},
		"a caret": {[]string{"invalid recipe: %s\n%*c %s => falsches Rezept: %s\n%*c %s", "invalid %s: %s => %s ungültig: %s"},
			fmt.Errorf("invalid recipe: %s\n%*c %s", "2 eggs + +", 26, '^', "not here"), "falsches Rezept: 2 eggs + +\n" + strings.Repeat(" ", 25) + "^ not here"},
		"a value that starts with spaces": {[]string{"broken recipe:\n%s  %s => kaputtes Rezept:\n%s  %s"},
			fmt.Errorf("broken recipe:\n%s  %s", "    1 egg", "stir"), "kaputtes Rezept:\n    1 egg  stir"},
		"a type that prints no quotes":         {[]string{"stray %q here => %q stört hier"}, fmt.Errorf("stray %q here", bare("}")), "} stört hier"},
		"an untranslated sentence":             {[]string{"no field named %s => kein Feld %s", "no field named title => "}, errors.New("no field named title"), "kein Feld title"},
		"an untranslated longer format":        {[]string{open, "cannot open the file %s => "}, errors.New("cannot open the file a"), ""},
		"a value that makes a sentinel's text": {[]string{"%s does not exist => %s gibt es nicht"}, fmt.Errorf("%s does not exist", "file"), "file gibt es nicht"},
	} {
		want := cmp.Or(test.want, test.err.Error())
		p := printer.New(speaking("de", test.catalog...))
		for range 20 { // a printer that keeps being used builds an index
			require.Equal(t, want, p.Sprint(test.err), name)
		}
	}
}

func TestShippedMessagesAmongLookAlikes(t *testing.T) {
	entries := []string{"%s does not exist => %s gibt es nicht"}
	for i := range 600 {
		entries = append(entries, fmt.Sprintf("invalid %%sThing%d.%%s: %%s => ", i))
	}
	crowded, alone := printer.New(speaking("de", entries...)), printer.New(printer.Language(language.German))
	for _, err := range []error{fs.ErrNotExist, errors.New(`invalid argument "x" for "--n" flag: EOF`)} {
		assert.NotEqual(t, err.Error(), alone.Sprint(err))
		assert.Equal(t, alone.Sprint(err), crowded.Sprint(err))
	}
}

func TestEachPrinterHearsItsOwnProblems(t *testing.T) {
	var outerHeard, innerHeard []string
	inner := printer.New(speaking("fr"), collect(&innerHeard))
	outer := printer.New(speaking("de"), printer.OnProblem(func(problem error) {
		outerHeard = append(outerHeard, problem.Error())
		inner.Sprint(errfmt.New("second"))
	}))
	outer.Sprint(errfmt.New("first"))
	assert.Equal(t, []string{`de: no translation of "first"`}, outerHeard)
	assert.Equal(t, []string{`fr: no translation of "second"`}, innerHeard)

	var handle func(error)
	calls := 0
	handle = func(error) {
		calls++
		printer.New(speaking("de"), printer.OnProblem(handle)).Sprint(errfmt.New("again"))
	}
	handle(nil)
	assert.Less(t, calls, 20)
}

// A shape is a message of the property tests. Each translation reorders its arguments.
type shape struct {
	entry  string
	values int
	wraps  bool // its last argument is an error
}

var shapes = []shape{
	{entry: "the disk is full => VOLL"},
	{entry: "cannot open %s => <%s ZU>", values: 1},
	{entry: "cannot copy %s to %s => <%[2]s VON %[1]s>", values: 2},
	{entry: "%s has no key %q => <%[2]q FEHLT IN %[1]s>", values: 2},
	{entry: "unknown option: %s => <%s UNBEKANNT>", values: 1},
	{entry: "there is no shelf '%s' in room %s => <RAUM %[2]s OHNE '%[1]s'>", values: 2},
	{entry: "nobody has translated %s => ", values: 1},
	{entry: "cannot load %s: %w => <%[2]w BEI %[1]s>", values: 1, wraps: true},
	{entry: "while saving %q: %w => <%[2]w BEIM SPEICHERN VON %[1]q>", values: 1, wraps: true},
	{entry: "the job has failed: %w => <%w DAHER AUS>", wraps: true},
	{entry: "an untranslated step of %s: %w => ", values: 1, wraps: true},
}

func shapeEntries() (entries []string) {
	for _, s := range shapes {
		entries = append(entries, s.entry)
	}
	return entries
}

// drawChain returns an error of the given depth, and each text that it may be
// printed as: the translation first, then those with whole messages in English.
func drawChain(t *rapid.T, p *printer.Printer, values *rapid.Generator[string], depth int) (allowed []string, err error) {
	s := rapid.SampledFrom(shapes).Filter(func(s shape) bool { return s.wraps == (depth > 1) }).Draw(t, "shape")
	format, _, _ := strings.Cut(s.entry, " => ")
	var args []any
	for range s.values {
		args = append(args, values.Draw(t, "value"))
	}
	if !s.wraps {
		err = errfmt.Errorf(format, args...)
		return []string{p.Sprint(err), err.Error()}, err
	}
	causeTexts, cause := drawChain(t, p, values, depth-1)
	for _, text := range causeTexts {
		level := errfmt.Errorf(format, append(args, printer.New(printer.Language()).Localize(errors.New(text)))...)
		allowed = append(allowed, p.Sprint(level), level.Error())
	}
	return allowed, errfmt.Errorf(format, append(args, cause)...)
}

// drawList returns the text of a list of chains, and what each may be printed as.
// The chains are equally deep, since "a: b\nc" can be a list or a wrapped list.
func drawList(t *rapid.T, p *printer.Printer, values *rapid.Generator[string]) (text, separator string, allowed [][]string) {
	separator = rapid.SampledFrom([]string{"\n", "; ", "\n\t* "}).Draw(t, "separator")
	depth := rapid.IntRange(1, 3).Draw(t, "depth")
	var texts []string
	for range rapid.IntRange(1, 4).Draw(t, "length") {
		outcomes, err := drawChain(t, p, values, depth)
		texts, allowed = append(texts, err.Error()), append(allowed, outcomes)
	}
	return strings.Join(texts, separator), separator, allowed
}

var (
	plainValues   = rapid.StringMatching(`[a-z0-9./_-]{1,8}\.[a-z]`)
	awkwardValues = rapid.OneOf(plainValues, rapid.SampledFrom([]string{
		"", " ", "a b", "a to b", "the disk is full", "a, b", "%s", `"a"`, "it's", "a:", "My Tax Return", "x in room y", "[a b c]",
	}))
)

func TestFlattenedListsComeOutAsTheirTrees(t *testing.T) {
	p := printer.New(speaking("de", shapeEntries()...))
	seeded.Check(t, 500, func(t *rapid.T) {
		text, separator, allowed := drawList(t, p, plainValues)
		var want []string
		for _, outcomes := range allowed {
			want = append(want, outcomes[0])
		}
		require.Equal(t, strings.Join(want, separator), p.Sprint(errors.New(text)))

		if len(allowed) > 1 && !strings.Contains(text, ": ") {
			wrapped := "<" + strings.Join(want, separator) + " DAHER AUS>"
			require.Equal(t, wrapped, p.Sprint(errors.New("the job has failed: "+text)))
		}
	})
}

func TestNoMessageComesOutAsAMixture(t *testing.T) {
	p := printer.New(speaking("de", shapeEntries()...))
	seeded.Check(t, 1500, func(t *rapid.T) {
		text, separator, allowed := drawList(t, p, awkwardValues)
		got := strings.Split(p.Sprint(errors.New(text)), separator)
		require.Len(t, got, len(allowed))
		for i := range got {
			require.Contains(t, allowed[i], got[i], "%q", got)
		}
	})
}

func TestUnrelatedFormatsChangeNothing(t *testing.T) {
	// They share the words of the shapes, and each has one that no text has.
	pieces := strings.Fields(`cannot open copy to load the has no %s %s %q %d %w : ; disk failed:`)
	random := rand.New(rand.NewPCG(1, 2))
	entries := shapeEntries()
	for i := range 1000 {
		words := []string{fmt.Sprintf("Z%d", i)}
		for range 1 + random.IntN(5) {
			words = append(words, pieces[random.IntN(len(pieces))])
		}
		random.Shuffle(len(words), func(i, j int) { words[i], words[j] = words[j], words[i] })
		format := strings.Join(words, " ")
		entries = append(entries, format+" => "+strings.Repeat("WRONG "+format, i%2))
	}
	small, large := printer.New(speaking("de", shapeEntries()...)), printer.New(speaking("de", entries...))
	seeded.Check(t, 500, func(t *rapid.T) {
		text, _, _ := drawList(t, small, awkwardValues)
		require.Equal(t, small.Sprint(errors.New(text)), large.Sprint(errors.New(text)))
	})
}

func TestALongListIsWhole(t *testing.T) {
	p := printer.New(speaking("de", shapeEntries()...))
	const line, translated = "cannot load a: cannot open b\n", "<<b ZU> BEI a>\n"
	assert.True(t, p.Sprint(errors.New(strings.Repeat(line, 2000))) == strings.Repeat(translated, 2000))
}
