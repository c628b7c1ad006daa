package printer_test

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"golang.org/x/text/language"
	"golang.org/x/text/message"
	"golang.org/x/text/number"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/printer"
)

func TestTranslations(t *testing.T) {
	a, b := errfmt.New("a fails"), errfmt.New("b fails")
	bytes := []byte("a")
	for _, c := range []struct {
		lang, entry string
		err         error
		want        string
	}{
		{"de", "port %d => Port %d", errfmt.Errorf("port %d", 8080), "Port 8080"},
		{"ar", "port %d => منفذ %d", errfmt.Errorf("port %d", 8080), "منفذ 8080"},
		{"ar", "at %s:%d:%d => في %s:%d:%d", errfmt.Errorf("at %s:%d:%d", "f.go", 3073, 8), "في f.go:3073:8"},
		{"de", "%.1f MB, %d rows => %.1f MB, %d Zeilen", errfmt.Errorf("%.1f MB, %d rows", 1234.5, errfmt.Count(8080)), "1.234,5 MB, 8.080 Zeilen"},
		{"de", "other => x", errfmt.Errorf("%.1f MB, %d rows", 1234.5, errfmt.Count(8080)), "1234.5 MB, 8080 rows"},
		{"de", "full: %v => voll: %v", errfmt.Errorf("full: %v", number.Percent(0.5)), "voll: 50\u00a0%"},
		{"de", "100%% full => 100%% voll", errfmt.Errorf("100%% full"), "100% voll"},
		{"de", "100%% full => 100%% voll", errfmt.New("100% full"), "100% voll"},
		{"de", "100% full => 100% voll", errfmt.New("100% full"), "100% voll"},
		{"de", "bad %s => böse %s", errfmt.Errorf("bad %s", "%s a fails"), "böse %s a fails"},
		{"de", "bad %s => böse %s", errfmt.Errorf("bad %s", "a fails"), "böse a fails"},
		{"de", "bad %s => böse %q", errfmt.Errorf("bad %s", bytes), `böse "a"`},
		{"de", "expected '{' => '{' erwartet", errfmt.New("expected '{'"), "'{' erwartet"},
		{"de", "%w, then %w! => erst %w, dann %w!", errfmt.Errorf("%w, then %w!", a, b), "erst A, dann B!"},
		{"de", "hidden %v => %v versteckt", errfmt.Errorf("hidden %v", errfmt.Opaque(a)), "A versteckt"},
		{"de", "other => x", errfmt.Errorf("[%q] [%3v]", a, b), `["A"] [  B]`},
		{"de", "x: %w => X: %w", errors.Join(errfmt.Errorf("x: %w", errors.Join(a, b)), a), "X: A\nB\nA"},
		{"de", "other => x", errfmt.List(a, b, a), "A (und 2 weitere Fehler)"},
		{"fr", "upload %s => envoi %s", &custom{"upload %s", []any{"x"}, a}, "envoi x\u00a0: A"},
		{"zh-Hans", "upload => 上传", &custom{"upload", nil, a}, "上传：A"},
		{"fr", "other => x", &custom{"upload", nil, errors.New("unknown")}, "upload: unknown"},
		{"de", "%d try | %d tries => ein Versuch | %d Versuche", &custom{"%d try", []any{errfmt.Count(2)}, nil}, "2 Versuche"},
		{"de", "%d files | %d files => eine Datei | %d Dateien", errfmt.Errorf("%d files", 1), "eine Datei"},
		{"de", "%d file | %d files => eine Datei | %d Dateien", errfmt.Pluralf("%d file", "%d files", 1500), "1.500 Dateien"},
		{"de", "%d file => %d Datei", errfmt.Pluralf("%d file", "%d files", 2), "2 files"},
		{"ja", "%d file => %d 個", errfmt.Pluralf("%d file", "%d files", 2), "2 個"},
		{"ru", "a file in %s | %d files in %s => %d файл в %s | %d файла в %s | %d файлов в %s",
			errfmt.Pluralf("a file in %s", "%d files in %s", 1, "x"), "1 файл в x"},
		{"ru", "a file in %s | %d files in %s => %d файл в %s | %d файла в %s | %d файлов в %s",
			errfmt.Pluralf("a file in %s", "%d files in %s", 22, "x"), "22 файла в x"},
		{"ar", "%d in %s | %d in %s => 0 %s | 1 %s | ملفان في %s | %d %s | %d %s | %d %s", errfmt.Errorf("%d in %s", 2, "x"), "ملفان في x"},
	} {
		bytes[0] = 'z'
		p := printer.New(speaking(c.lang, c.entry, "a fails => A", "b fails => B"))
		assert.Equal(t, c.want, p.Sprint(c.err), c.entry)
	}
}

func TestFaultyTranslationsAreUnusedAndReported(t *testing.T) {
	files := errfmt.Pluralf("%d file", "%d files", 2)
	const russian = "nplurals=3; plural=n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 ? 1 : 2;"
	for problem, c := range map[string]struct {
		file *fstest.MapFile
		err  error
	}{
		"ru.po:1: %[1]s does not fit":         {poFile("%d of %s => %s %d"), errfmt.Errorf("%d of %s", 1, "x")},
		"ru.po:1: the translation leaves out": {poFile("x: %w => y"), errfmt.Errorf("x: %w", errors.New("z"))},
		"ru.po:1: the source is plain text":   {poFile("x => y %s"), errfmt.New("x")},
		"no plural form for the count 2":      {withHeader(russian, poFile("%d file | %d files => a |  | c")), files},
		"Plural-Forms":                        {withHeader("nplurals=INTEGER; plural=EXPRESSION;", poFile("%d file | %d files => a | b")), files},
		`ru: no translation of "x"`:           {poFile("y => z"), errfmt.New("x")},
	} {
		var problems []string
		p := printer.New(printer.Catalog(catalog.New(fstest.MapFS{"ru.po": c.file})), printer.Language(language.Russian), collect(&problems))
		assert.Equal(t, c.err.Error(), p.Sprint(c.err))
		assert.Contains(t, strings.Join(problems, "\n"), problem)
	}
}

func TestMissingTranslationsCanBeToldFromFaults(t *testing.T) {
	var missing []bool
	p := printer.New(speaking("de", "bad %s => böse"), printer.OnProblem(func(err error) {
		missing = append(missing, errors.Is(err, printer.ErrUntranslated))
		panic("a callback's panic goes no further")
	}))
	assert.Equal(t, "bad x unknown", p.Sprint(errfmt.Errorf("bad %s", "x"), errfmt.Errorf("%w", errfmt.New("unknown"))))
	assert.Equal(t, []bool{false, true}, missing)
}

func TestOnProblemMayPrint(t *testing.T) {
	var p *printer.Printer
	var heard []string
	p = printer.New(speaking("de", "x => X"), printer.OnProblem(func(err error) { heard = append(heard, p.Sprintf("oops: %v", err)) }))
	assert.Equal(t, "y X", p.Sprint(errfmt.New("y"), p.Localize(errfmt.New("x"))))
	assert.Equal(t, []string{`oops: de: no translation of "y"`}, heard)
}

// inFile gets FormatError from the error that it embeds.
type inFile struct{ *custom }

func (e inFile) Error() string { return "/etc/x: " + e.custom.Error() }

func TestFormatErrorThatSaysLessThanError(t *testing.T) {
	p := printer.New(speaking("de", "x => X"))
	assert.Equal(t, "/etc/x: x", p.Sprint(inFile{&custom{format: "x"}}))
	assert.Equal(t, "X", p.Sprint(struct{ *custom }{&custom{format: "x"}}))
	assert.Equal(t, "X", p.Sprint(&custom{next: errfmt.New("x")}))
}

// inFileWithFormat also has a Format of its own, which comes back to the printer.
type inFileWithFormat struct{ inFile }

func (e inFileWithFormat) Format(s fmt.State, verb rune) { errfmt.FormatError(e, s, verb) }

// relaying hands its fmt.State on to its cause.
type relaying struct{ err error }

func (e relaying) Error() string { return "relay: " + e.err.Error() }
func (e relaying) Unwrap() error { return e.err }
func (e relaying) Format(s fmt.State, verb rune) {
	io.WriteString(s, "relay: ")
	e.err.(fmt.Formatter).Format(s, verb)
}

func TestAnErrorsOwnTextIsEnglish(t *testing.T) {
	p := printer.New(speaking("de", "x => X", "top: %w => TOP: %w", "relay: %w => RELAY: %w"))
	assert.Equal(t, "TOP: RELAY: X", p.Sprint(errfmt.Errorf("top: %w", relaying{errfmt.New("x")})))
	assert.Equal(t, "TOP: X", p.Sprint(errfmt.Errorf("top: %w", inFileWithFormat{inFile{&custom{format: "x"}}})))
}

func TestSprintFamily(t *testing.T) {
	p, err := printer.New(speaking("de", "x => X", "Error: %v => Fehler: %v", "tried %d times => %d Versuche")), errfmt.New("x")
	assert.Equal(t, "xX 1 <nil>", p.Sprint("x", err, 1, nil))
	assert.Equal(t, "Fehler: X", p.Sprintf("Error: %v", err))
	assert.Equal(t, "1.234 1234.5", p.Sprintf("%v %v", number.Decimal(1234), 1234.5))
	assert.Equal(t, "X:\n    3 Versuche\n  - EOF?", p.Sprintf("%+v", &custom{"x", nil, errors.New("EOF?")}))

	var b strings.Builder
	p.Fprint(&b, err)
	p.Fprintf(&b, "Error: %v", err)
	p.Fprintln(&b, "x", err)
	assert.Equal(t, "XFehler: Xx X\n", b.String())
}

func TestLocalize(t *testing.T) {
	p, cause := printer.New(speaking("de", "x: %w => X: %w", "y => Y")), errfmt.New("y")
	err := p.Localize(errfmt.Errorf("x: %w", cause))
	assert.EqualError(t, err, "X: Y")
	assert.Equal(t, `"X: Y"`, fmt.Sprintf("%q", err))
	assert.EqualError(t, errfmt.Errorf("z: %w", err), "z: X: Y")
	assert.Equal(t, "X: Y", p.Sprint(err))
	assert.ErrorIs(t, err, cause)
	assert.NoError(t, p.Localize(nil))
	assert.Equal(t, "Zugriff verweigert", fmt.Sprint(printer.New(speaking("de", "permission denied => Zugriff verweigert")).Localize(fs.ErrPermission)))
}

func TestOptionsForNumbersAndDirection(t *testing.T) {
	assert.Equal(t, "Port 8.080", printer.New(speaking("de", "port %d => Port %d"), printer.LocalizeIntegers()).Sprint(errfmt.Errorf("port %d", 8080)))

	err := errfmt.Errorf("disk %s: %w", "/dev/sda1", errors.New("unknown"))
	assert.Equal(t, "כונן \u2068/dev/sda1\u2069: \u2068unknown\u2069",
		printer.New(speaking("he", "disk %s: %w => כונן %s: %w"), printer.IsolateValues()).Sprint(err))
	assert.Equal(t, "Platte /dev/sda1: unknown", printer.New(speaking("de", "disk %s: %w => Platte %s: %w"), printer.IsolateValues()).Sprint(err))
}

func TestSetDefault(t *testing.T) {
	files := fstest.MapFS{"nl.po": poFile("x: %w => nl: %w", "y => NL"), "de.po": poFile("y => DE")}
	err := errfmt.Errorf("x: %w", &custom{format: "y"})
	assert.Equal(t, "Error: x: y", message.NewPrinter(language.Dutch).Sprintf("Error: %v", err))

	printer.SetDefault(printer.New(printer.Catalog(catalog.New(files)), printer.Language(language.French)))
	t.Cleanup(func() { printer.SetDefault(nil) })
	assert.Equal(t, "Error: nl: NL", message.NewPrinter(language.Dutch).Sprintf("Error: %v", err))
	assert.Equal(t, "DE", message.NewPrinter(language.German).Sprint(errors.Unwrap(err)))
	assert.Equal(t, "x: y", fmt.Sprint(err))
	assert.EqualError(t, err, "x: y")
}

func TestFormatter(t *testing.T) {
	saying := func(format string) printer.Option {
		return printer.Formatter(func(e *foreign, p errfmt.Printer) error {
			p.Printf(format, e.text)
			return e.err
		})
	}
	panicking := printer.Formatter(func(_ *foreign, p errfmt.Printer) error {
		p.Printf("first %s", "half")
		panic("broken")
	})
	de := speaking("de", "first %s => erstes %s", "second %s => zweites %s", "y => Y")
	err := fmt.Errorf("top: %w", &foreign{"own", errfmt.New("y")})
	assert.Equal(t, "top: zweites own: Y", printer.New(de, saying("first %s"), saying("second %s")).Sprint(err))
	assert.Equal(t, "top: own", printer.New(de, panicking).Sprint(err))
	assert.Equal(t, "top: own", printer.New(speaking("de", "z => Z"), saying("first %s")).Sprint(err))
}

// watchedFS notes the files that are opened.
type watchedFS struct {
	fs.FS
	opened []string
}

func (w *watchedFS) Open(name string) (fs.File, error) {
	w.opened = append(w.opened, name)
	return w.FS.Open(name)
}

func TestOnlyTheLanguageInUseIsRead(t *testing.T) {
	files := &watchedFS{FS: fstest.MapFS{"de.po": poFile("x => X"), "fr.po": poFile("x => F"), "ja.po": poFile("x => J")}}
	c := catalog.New(files)
	p := printer.New(printer.Catalog(c), printer.Language(language.German, language.French))
	localized := p.Localize(errfmt.New("x"))
	p.Main(func() error { return p.Report(io.Discard, nil) })
	assert.Empty(t, files.opened)

	assert.EqualError(t, localized, "X")
	assert.Equal(t, "X", printer.New(printer.Catalog(c), printer.Language(language.German)).Sprint(errfmt.New("x")))
	assert.Equal(t, []string{"de.po"}, slices.DeleteFunc(files.opened, func(name string) bool { return name == "." }))
}

func TestConcurrentUse(t *testing.T) {
	p := printer.New(speaking("de", "%d file: %w | %d files: %w => eine: %w | %d: %w", "bad %q => böse %q", "EOF => Ende"))
	shared := errfmt.Errorf("%w", fmt.Errorf("bad %q", "x"))
	var wg sync.WaitGroup
	for n := 2; n < 34; n++ {
		wg.Add(1)
		go func() {
			defer wg.Done()
			assert.Equal(t, fmt.Sprintf(`%d: böse "x"`, n), p.Sprint(errfmt.Pluralf("%d file: %w", "%d files: %w", n, shared)))
			assert.EqualError(t, shared, `bad "x"`)
		}()
	}
	wg.Wait()
}

func TestAPluralThatTheSourceMakesTakesTheLanguagesForms(t *testing.T) {
	file := poFile("%d card lost | %d cards lost => %d карта | %d карты | %d карт")
	file.Data = append(file.Data, "#. %[2]s: suffix(n) (string), a fixed text\nmsgid \"%d card%s lost\"\nmsgstr \"\"\n"...)
	p := printer.New(printer.Catalog(catalog.New(fstest.MapFS{"ru.po": file})), printer.Language(language.Russian))
	assert.Equal(t, "21 карта", p.Sprintf("%d card%s lost", 21, "s"))
	assert.Equal(t, "5 карт", p.Sprint(errfmt.Errorf("%d card%s lost", 5, "s")))
}
