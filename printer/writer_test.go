package printer_test

import (
	"bytes"
	"fmt"
	"io"
	"io/fs"
	"log"
	"os"
	"strings"
	"sync"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/printer"
)

func writerPrinter(options ...printer.Option) *printer.Printer {
	file := poFile(
		"cannot open %s => %s ist zu", "%s is missing => es fehlt %s", "disk full => voll", "saving: %s => Speichern: %s",
		"%w, did you mean %s? => meinten Sie %[2]s? %[1]w",
		"2! cannot load %s: %v => %s nicht geladen: %v", "[x] no luck => [x] Pech", "bad line:\n%s\n%*c => falsche Zeile:\n%s\n%*c",
	)
	file.Data = append(file.Data, "msgctxt \"errlingo line\"\nmsgid \"Error: %w\"\nmsgstr \"FEHLER: %w\"\n"...)
	c := catalog.New(fstest.MapFS{"de.po": file})
	return printer.New(append([]printer.Option{printer.Catalog(c), printer.Language(language.German)}, options...)...)
}

var written = map[string]string{
	"cannot open a":                                         "cannot open a", // it may go on as "a5.txt"
	"cannot open a\r\ncannot open b\n\n":                    "a ist zu\r\nb ist zu\n\n",
	"2026/01/02 15:04:05 a is missing\n":                    "2026/01/02 15:04:05 es fehlt a\n",
	"app 2026/01/02 15:04:05 main.go:9: disk full\n":        "app 2026/01/02 15:04:05 main.go:9: voll\n",
	"2026-01-02T15:04:05Z [ERROR] a is missing\n":           "2026-01-02T15:04:05Z [FEHLER] es fehlt a\n",
	"my app: cannot load a: disk full\n":                    "my app: a nicht geladen: voll\n",
	"[app]2026/01/02 15:04:05 a is missing\n":               "[app]2026/01/02 15:04:05 es fehlt a\n",
	"app Jan 02 15:04:05 a is missing\n":                    "app Jan 02 15:04:05 es fehlt a\n",
	"E0102 15:04:05.123456   12 main.go:3] a is missing\n":  "E0102 15:04:05.123456   12 main.go:3] es fehlt a\n",
	"2026-01-02T15:04:05Z\tERROR\ta is missing\n":           "2026-01-02T15:04:05Z\tFEHLER\tes fehlt a\n",
	"2026/01/02 15:04:05 ERROR cannot open a user=bo n=3\n": "2026/01/02 15:04:05 ERROR cannot open a user=bo n=3\n", // slog's
	"ERROR cannot open a=b\n":                               "FEHLER a=b ist zu\n",
	"ERROR saving: make cc=gcc all\n":                       "FEHLER Speichern: make cc=gcc all\n",
	"WARN a is missing user=\"Bo Li\" n=3\n":                "WARNUNG es fehlt a user=\"Bo Li\" n=3\n",
	"cannot open a=b\n":                                     "a=b ist zu\n",
	"app> cannot open a\n":                                  "app> a ist zu\n",
	"app - cannot open a\n":                                 "app - a ist zu\n",
	"50% done\ra is missing\r":                              "50% done\res fehlt a\r",
	"│ cannot open a    │\n":                                "│ a ist zu    │\n",
	".. is missing\n":                                       "es fehlt ..\n",
	"\x1b[31mcannot open a\x1b(B\x1b[m\n":                   "\x1b[31ma ist zu\x1b(B\x1b[m\n",
	"\x1b[31mError\x1b[0m: a is missing\n":                  "\x1b[31mFEHLER\x1b[0m: es fehlt a\n",
	"app: Error: disk full, did you mean b?\n":              "app: FEHLER: meinten Sie b? voll\n",
	"✗ a is missing\n":                                      "✗ es fehlt a\n",
	"[x] no luck\n":                                         "[x] Pech\n",
	"Error: cannot open a\n":                                "FEHLER: a ist zu\n",
	"app: Error: who knows\n":                               "app: FEHLER: who knows\n",
	"Error: ":                                               "FEHLER: ",
	"\x1b[31mcannot open a\x1b[0m\n":                        "\x1b[31ma ist zu\x1b[0m\n",
	"\x1b[1;31mError:\x1b[0m a is missing\n":                "\x1b[1;31mFEHLER:\x1b[0m es fehlt a\n",
	"\x1b[31mERRO\x1b[0m[0000] a is missing\n":              "\x1b[31mFEHLER\x1b[0m[0000] es fehlt a\n",
	"cannot open \x1b[1ma\x1b[0m\n":                         "\x1b[1ma\x1b[0m ist zu\n",
	"app: bad line:\nx = = 1\n    ^\nUsage: app\n":          "app: falsche Zeile:\nx = = 1\n    ^\nUsage: app\n",
	"saving: disk full\n":                                   "Speichern: disk full\n",
	"who knows; disk full\n":                                "who knows; voll\n",
	"\x00\x01cannot open a\n\xff disk full\n\ndisk full\n":  "\x00\x01cannot open a\n\xff disk full\n\nvoll\n",
	"Usage:\n  -n int\n    \tthe number\n":                  "Usage:\n  -n int\n    \tthe number\n",
	"the url \"x: cannot open a\" is odd\n":                 "the url \"x: cannot open a\" is odd\n",
}

func TestWriter(t *testing.T) {
	p := writerPrinter()
	for text, want := range written {
		var out strings.Builder
		n, err := io.WriteString(p.Writer(&out), text)
		require.NoError(t, err)
		assert.Equal(t, len(text), n)
		assert.Equal(t, want, out.String())
	}
}

func TestWriterInEnglishReadsNoCatalog(t *testing.T) {
	files := &watchedFS{FS: fstest.MapFS{"en.po": poFile("disk full => no room")}}
	p := printer.New(printer.Catalog(catalog.New(files)), printer.Language(language.AmericanEnglish))
	var out strings.Builder
	fmt.Fprintln(p.Writer(&out), "disk full")
	assert.Equal(t, "disk full\n", out.String())
	assert.Empty(t, files.opened)
}

func TestWriterTranslatesNothingTwice(t *testing.T) {
	p := printer.New(speaking("de", "first step => second step", "second step => third step"))
	var out strings.Builder
	w := p.Writer(p.Writer(&out))
	fmt.Fprintln(w, "first step")
	p.Fprintln(w, errfmt.New("first step"))
	require.NoError(t, p.Report(w, errfmt.New("first step")))
	assert.Equal(t, "second step\nsecond step\nFehler: second step\n", out.String())
}

// limited takes only so many bytes, and then returns its error.
type limited struct {
	room int
	err  error
}

func (l limited) Write(b []byte) (int, error) { return min(l.room, len(b)), l.err }

func TestWriterReportsAFailedWrite(t *testing.T) {
	n, err := io.WriteString(writerPrinter().Writer(limited{7, io.ErrClosedPipe}), "app: cannot open a\n")
	assert.Equal(t, len("app: "), n)
	assert.Equal(t, io.ErrClosedPipe, err)

	n, err = io.WriteString(writerPrinter().Writer(limited{0, nil}), "cannot open a\n")
	assert.Zero(t, n)
	assert.Equal(t, io.ErrShortWrite, err)
}

func TestWriterTakesConcurrentAndLargeWrites(t *testing.T) {
	var out bytes.Buffer
	p := writerPrinter()
	w := p.Writer(&out)
	long := "cannot open " + strings.Repeat("x", 1<<20) + "\n"
	var wg sync.WaitGroup
	for range 4 {
		wg.Add(1)
		go func() {
			defer wg.Done()
			io.WriteString(w, long+strings.Repeat("app: cannot open a\n", 5000))
		}()
	}
	wg.Add(1)
	go func() {
		defer wg.Done()
		p.Fprint(w, "") // which the race detector would see without the lock
	}()
	wg.Wait()
	assert.True(t, out.String() == strings.Repeat(long+strings.Repeat("app: a ist zu\n", 5000), 4))
}

// With translations that repeat the English, every byte must come out again.
func FuzzWriterKeepsOtherBytes(f *testing.F) {
	for text := range written {
		f.Add(text)
	}
	file := poFile("cannot open %s => cannot open %s", "%s is missing => %s is missing", "bad line:\n%s => bad line:\n%s")
	file.Data = append(file.Data, "msgctxt \"errlingo line\"\nmsgid \"Error: %w\"\nmsgstr \"Error: %w\"\n"...)
	p := printer.New(printer.Catalog(catalog.New(fstest.MapFS{"eo.po": file})), printer.Language(language.MustParse("eo")))
	f.Fuzz(func(t *testing.T, text string) {
		var out strings.Builder
		io.WriteString(p.Writer(&out), text)
		require.Equal(t, text, out.String())
	})
}

func ExamplePrinter_Writer() {
	p := printer.New(printer.Language(language.German))
	logger := log.New(p.Writer(os.Stdout), "mytool: ", 0)
	logger.Print(fs.ErrPermission)
	// Output: mytool: Zugriff verweigert
}
