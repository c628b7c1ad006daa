package printer_test

import (
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/translate"
	"github.com/errlingo/errlingo/printer"
)

var (
	trilingual = fstest.MapFS{
		"de.po":    poFile("disk full => Platte voll", "no copy: %w => keine Kopie: %w"),
		"fr.po":    poFile("disk full => disque plein", "no copy: %w => pas de copie : %w", "no luck => pas de chance"),
		"pt_BR.po": poFile("disk full => disco cheio"),
	}
	errFull = errfmt.New("disk full")
)

func newTrilingual(opts ...printer.Option) *printer.Printer {
	return printer.New(append(opts, printer.Catalog(catalog.New(trilingual)))...)
}

// setLocale makes name the user's locale, and nothing else count.
func setLocale(t *testing.T, name string) {
	for _, variable := range []string{"LANGUAGE", "LC_ALL", "LC_CTYPE", "LC_MESSAGES"} {
		t.Setenv(variable, "")
	}
	t.Setenv("LANG", name)
}

func setArgs(t *testing.T, args string) {
	old := os.Args
	t.Cleanup(func() { os.Args = old })
	os.Args = append([]string{"--lang=pt"}, strings.Fields(args)...) // the program's name is no flag
}

func TestWritersAndErrorsFollowSetLanguage(t *testing.T) {
	setLocale(t, "C")
	file, err := os.Create(filepath.Join(t.TempDir(), "log"))
	require.NoError(t, err)
	defer file.Close()
	p := newTrilingual()
	w, localized := p.Writer(file), p.Localize(errFull)

	for _, languages := range [][]language.Tag{{language.German}, nil, {language.Swedish, language.French}} {
		p.SetLanguage(languages...)
		fmt.Fprintln(w, "disk full")
		fmt.Fprintf(file, "%s|%v|%s\n", localized.Error(), localized, p.Language())
	}
	written, err := os.ReadFile(file.Name())
	require.NoError(t, err)
	assert.Equal(t, "Platte voll\nPlatte voll|Platte voll|de\ndisk full\ndisk full|disk full|en\ndisque plein\ndisque plein|disque plein|fr\n", string(written))
}

func TestSetLanguageOverridesAllElse(t *testing.T) {
	setLocale(t, "pt_BR")
	setArgs(t, "--lang=fr")
	p := newTrilingual(printer.LanguageFlag("lang"), printer.FollowEnvironment())
	languages := []language.Tag{language.German}
	p.SetLanguage(languages...)
	languages[0] = language.French
	t.Setenv("LC_ALL", "C")
	assert.Equal(t, "Platte voll", p.Sprint(errFull))

	var zero printer.Printer
	zero.SetLanguage(language.German)
	assert.Equal(t, "Zugriff verweigert", zero.Sprint(os.ErrPermission))
}

func TestATextIsInOneLanguageWhileThatChanges(t *testing.T) {
	p := newTrilingual(printer.Language(language.German))
	err := errfmt.Errorf("no copy: %w", errFull)
	localized := p.Localize(err)
	whole := []string{"keine Kopie: Platte voll", "pas de copie : disque plein"}
	var wg sync.WaitGroup
	for _, lang := range []language.Tag{language.German, language.French, language.German, language.French} {
		wg.Add(1)
		go func() {
			defer wg.Done()
			for range 100 {
				p.SetLanguage(lang)
				var line strings.Builder
				io.WriteString(p.Writer(&line), "no copy: disk full\n")
				assert.Subset(t, whole, []string{p.Sprint(err), localized.Error(), strings.TrimSpace(line.String())})
			}
		}()
	}
	wg.Wait()
}

func TestLanguageFlag(t *testing.T) {
	const ofEnvironment = "disque plein"
	setLocale(t, "fr_FR.UTF-8")
	for args, want := range map[string]string{
		"":                              ofEnvironment,
		"--lang de":                     "Platte voll",
		"--lang=de":                     "Platte voll",
		"-lang de":                      "Platte voll",
		"-lang=de_AT.UTF-8":             "Platte voll",
		"-L pt-br":                      "disco cheio",
		"sync --bogus a --lang de b":    "Platte voll",
		"--lang en":                     "disk full",
		"--lang C":                      "disk full",
		"--lang pt --lang de":           "Platte voll",
		"--lang de -L pt":               "disco cheio",
		"--lang de --lang":              "Platte voll",
		"--lang de -- --lang pt":        "Platte voll",
		"--lang de --lang=":             ofEnvironment,
		"-- --lang de":                  ofEnvironment,
		"--lang --lang de":              ofEnvironment,
		"--lang ja":                     ofEnvironment, // shipped, but not the program's
		"--lang klingon":                ofEnvironment,
		"--language de lang=de ---L=de": ofEnvironment,
	} {
		setArgs(t, args)
		p := newTrilingual(printer.LanguageFlag("lang"), printer.LanguageFlag("L"))
		os.Args = os.Args[:1] // as a parser may
		assert.Equal(t, want, p.Sprint(errFull), args)
	}
}

func TestAFlagReplacesTheOtherLanguages(t *testing.T) {
	setArgs(t, "--lang de")
	p := newTrilingual(printer.LanguageFlag("lang"), printer.Language(language.French))
	assert.Equal(t, "Platte voll no luck", p.Sprint(errFull, errfmt.New("no luck")))

	setLocale(t, "C")
	assert.Equal(t, "Zugriff verweigert", printer.New(printer.LanguageFlag("lang")).Sprint(os.ErrPermission))
}

func TestOnlyAPrinterThatFollowsSeesTheEnvironmentChange(t *testing.T) {
	setLocale(t, "de_DE")
	follows, stays := newTrilingual(printer.FollowEnvironment()), newTrilingual()
	given := newTrilingual(printer.FollowEnvironment(), printer.Language(language.French))
	localized := follows.Localize(errFull)
	assert.EqualError(t, localized, "Platte voll")

	t.Setenv("LC_ALL", "C")
	assert.EqualError(t, localized, "disk full")
	assert.Equal(t, "disk full", follows.Sprint(errFull))
	assert.Equal(t, "Platte voll", stays.Sprint(errFull))
	assert.Equal(t, "disque plein", given.Sprint(errFull))
}

func TestTranslatesReadsNoFile(t *testing.T) {
	for name, want := range map[string]struct {
		translates bool
		opened     []string
	}{
		"de_DE": {true, []string{"."}},
		"ja_JP": {false, []string{"."}},
		"en_US": {false, nil},
	} {
		setLocale(t, name)
		files := &watchedFS{FS: trilingual}
		p := printer.New(printer.Catalog(catalog.New(files)))
		assert.Equal(t, want.translates, translate.Of(p).Translator().Translates(), name)
		assert.Subset(t, want.opened, files.opened, name)
	}
}

func ExamplePrinter_SetLanguage() {
	p := printer.New(printer.Language(language.English))
	w := p.Writer(os.Stdout)
	fmt.Fprintln(w, os.ErrPermission)

	p.SetLanguage(language.German) // as the program's settings say
	fmt.Fprintln(w, os.ErrPermission)
	// Output:
	// permission denied
	// Zugriff verweigert
}

func ExampleLanguageFlag() {
	defer func(args []string) { os.Args = args }(os.Args)
	os.Args = []string{"shelf", "-bogus", "-lang", "de"}

	p := printer.New(printer.LanguageFlag("lang"))

	flags := flag.NewFlagSet("shelf", flag.ContinueOnError)
	flags.String("lang", "", "the language of messages")
	flags.SetOutput(io.Discard)
	fmt.Println(p.Sprint(flags.Parse(os.Args[1:]))) // the parser stops before -lang
	// Output: unbekannte Option: -bogus
}

func ExampleFollowEnvironment() {
	p := printer.New(printer.FollowEnvironment())

	defer os.Setenv("LC_ALL", os.Getenv("LC_ALL"))
	os.Setenv("LC_ALL", "C") // a test would call t.Setenv
	fmt.Println(p.Sprint(os.ErrPermission))
	// Output: permission denied
}
