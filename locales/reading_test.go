package locales_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net"
	"os"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"github.com/stretchr/testify/assert"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/printer"
)

type config struct{ Port int }

var (
	errNumber = second(strconv.Atoi("80a"))
	errField  = json.Unmarshal([]byte(`{"Port":"80"}`), new(config))
	errDate   = second(time.Parse(time.DateOnly, "21.12.2026"))
	errDial   = &net.OpError{Op: "dial", Net: "tcp", Addr: &net.TCPAddr{Port: 81}, Err: os.NewSyscallError("connect", errors.New("connection refused"))}
)

func TestGermanIsInPlainWords(t *testing.T) {
	p := printer.New(printer.Language(language.German))
	for want, err := range map[string]error{
		`"80a" ist keine ganze Zahl`:                                                                      errNumber,
		"JSON-Feld Port: muss eine ganze Zahl sein, ist aber ein Text":                                    errField,
		`"21.12.2026" hat nicht die erwartete Form: der 2. Januar 2006 wird als "2006-01-02" geschrieben`: errDate,
		"Verbindung zu :81 (tcp) nicht möglich: Verbindung abgelehnt":                                     errDial,
		`"" kann nicht geöffnet werden: Datei existiert nicht`:                                            &fs.PathError{Op: "open", Err: fs.ErrNotExist},
		"Ende der Eingabe": io.EOF,
	} {
		assert.Equal(t, want, p.Sprint(err))
		assert.Equal(t, want, p.Sprint(fmt.Errorf("%v", err)))
	}
}

func TestEveryLanguageKeepsTheValuesAndDropsTheJargon(t *testing.T) {
	english := printer.New(printer.Language(language.English))
	for _, test := range []struct {
		err    error
		values []string
		jargon string
	}{
		{errNumber, []string{`"80a"`}, `strconv|Atoi`},
		{errField, []string{"Port"}, `json:|config|\b(Go|int|string)\b`},
		{errDate, []string{`"21.12.2026"`, `"2006-01-02"`}, `"2006"`},
		{errDial, []string{":81"}, `dial|connect:|: .*: `},
		{second(time.ParseDuration("3d")), []string{`"3d"`}, `time:`},
	} {
		assert.Equal(t, test.err.Error(), english.Sprint(test.err))
		for _, lang := range languages {
			got := printer.New(printer.Language(language.MustParse(lang))).Sprint(test.err)
			assert.NotRegexp(t, test.jargon, got, lang)
			for _, value := range test.values {
				assert.Contains(t, got, value, lang)
			}
		}
	}
}

func TestLookAlikesAreLeftAlone(t *testing.T) {
	p := printer.New(printer.Language(language.German))
	for _, text := range []string{
		"open failed: permission denied",
		"write to a.txt: broken pipe",
		"sync users: permission denied",
		`parse "a.yaml": bad indentation`,
		`Get "key": not found`,
		"dial tcp failed: connection refused",
		`"notes" is a directory`,
		"invalid argument type for copy",
		"unknown network in the second route",
		"signal: killed by the user",
		"invalid port 99999",
		"expected integer, got a list",
	} {
		assert.Equal(t, text, p.Sprint(errors.New(text)))
	}
}

func TestWhatAProgramAddsIsKept(t *testing.T) {
	p := printer.New(printer.Language(language.German))
	for _, err := range []error{errNumber, errField, errDate, errDial} {
		assert.Contains(t, p.Sprint(fmt.Errorf("%v (in a.conf)", err)), "(in a.conf)")
	}
}

// The entries have no comments, as when they were typed in by hand.
func TestAProgramsOverrideComesFirst(t *testing.T) {
	for _, test := range []struct {
		context, id, text string
		err               error
		want              string
	}{
		{"", "strconv.%s: parsing %q: %w", "%[2]q? %[1]s! %[3]w", errNumber, `"80a"? Atoi! ungültige Syntax`},
		{"", "invalid syntax", "Unsinn", errNumber, `"80a" kann nicht umgewandelt werden (Atoi): Unsinn`},
		{"", "json: cannot unmarshal %s into Go struct field %s of type %s", "%s, %s, %s", errField, "string, config.Port, int"},
		{"", "parsing time %q as %q: cannot parse %q as %q", "%q %q %q %q", errDate, `"21.12.2026" "2006-01-02" "21.12.2026" "2006"`},
		{"", "connection refused", "besetzt", errDial, "Verbindung zu :81 (tcp) nicht möglich: besetzt"},
		{"operation", "dial %s %s: %w", "%s %s? %w", errDial, "tcp :81? Verbindung abgelehnt"},
		{"", "invalid value %q for flag -%s: %v", "%q? -%s! %v", errors.New(`invalid value "x" for flag -n: parse error`), `"x"? -n! Syntaxfehler`},
		{"", "read config: %w", "Einstellungen? %w", errors.New("read config: permission denied"), "Einstellungen? Zugriff verweigert"},
		{"", `required flag(s) "%s" not set`, `"%s" fehlt`, errors.New(`required flag(s) "a", "b" not set`), `"a", "b" fehlt`},
	} {
		entry := fmt.Sprintf("msgctxt %q\nmsgid %q\nmsgstr %q\n", test.context, test.id, test.text)
		files := fstest.MapFS{"de.po": {Data: []byte(strings.TrimPrefix(entry, "msgctxt \"\"\n"))}}
		p := printer.New(printer.Catalog(catalog.New(files)), printer.Language(language.German))
		assert.Equal(t, test.want, p.Sprint(test.err))
		assert.Equal(t, test.want, p.Sprint(fmt.Errorf("%v", test.err)))
	}
}
