package locales_test

import (
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"net"
	"net/http"
	"net/url"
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
	} {
		assert.Equal(t, want, p.Sprint(err))
		assert.Equal(t, want, p.Sprint(fmt.Errorf("%v", err)))
	}
}

func TestGermanSaysWhatHappenedAndNoMore(t *testing.T) {
	direct := &http.Client{Transport: &http.Transport{}}
	request := func(cause error) error { return &url.Error{Op: "Post", URL: "http://a", Err: cause} }
	parse := func(arg string) error {
		flags := flag.NewFlagSet("", flag.ContinueOnError)
		flags.SetOutput(io.Discard)
		flags.Int("port", 0, "")
		flags.Duration("wait", 0, "")
		flags.Bool("v", false, "")
		return flags.Parse([]string{arg})
	}
	refusedToListen := func(at net.Addr) error {
		return &net.OpError{Op: "listen", Net: at.Network(), Addr: at, Err: os.NewSyscallError("bind", errors.New("permission denied"))}
	}
	p := printer.New(printer.Language(language.German))
	for _, test := range []struct {
		err  error
		want string
	}{
		{json.NewDecoder(strings.NewReader("")).Decode(new(any)), "die Eingabe ist leer"},
		{json.Unmarshal(nil, new(any)), "JSON-Daten sind leer oder unvollständig"},
		{second(direct.Get(answering(t, "HTTP/1.1 200 OK\r\n"))), "bevor die Antwort vollständig war"},
		{request(io.EOF), `Anfrage an "http://a" (HTTP-Methode Post) fehlgeschlagen: die Gegenstelle hat die Verbindung ohne Antwort geschlossen`},
		{request(&net.OpError{Op: "proxyconnect", Net: "tcp", Err: io.EOF}), "ohne Antwort geschlossen"},
		{request(&fs.PathError{Op: "read", Path: "a.zip", Err: io.ErrUnexpectedEOF}), "die Daten sind unvollständig"},
		{request(errors.New("Forbidden")), "Zugriff verweigert (HTTP 403)"},

		{&fs.PathError{Op: "fork/exec", Path: "./a.sh", Err: errors.New("no such file or directory")}, "das Programm, das in der ersten Zeile steht"},
		{&fs.PathError{Op: "write", Path: "|1", Err: errors.New("broken pipe")}, "das Programm, das die Daten erhalten sollte"},
		{refusedToListen(&net.TCPAddr{Port: 80}), "keine Berechtigung für diesen Port"},
		{refusedToListen(&net.UnixAddr{Net: "unix", Name: "/run/a"}), "Zugriff verweigert"},

		{second(http.Get("/a")), "die URL muss mit https:// oder http:// beginnen"},
		{second(http.Get("localhost:1/a")), `mit https:// oder http:// beginnen, nicht mit "localhost"`},
		{second(http.Get("127.0.0.1:1/a")), "am Anfang fehlt ein Protokoll wie https://"},

		{json.Unmarshal([]byte("[1 2]"), new(any)), "kein gültiges JSON: erwartet wird ',' oder ']', gefunden: '2'"},
		{json.Unmarshal([]byte(`{"a":1,}`), new(any)), "kein gültiges JSON: vor '}' darf kein Komma stehen"},
		{json.Unmarshal([]byte("<html>"), new(any)), "kein gültiges JSON: das Zeichen '<' deutet auf eine Webseite"},

		{parse("-port=abc"), `"abc" für die Option -port: erwartet wird eine Zahl`},
		{parse("-port=5s"), "muss eine Zahl sein"},
		{parse("-port=1.5"), "nur ganze"},
		{parse("-wait=30"), "muss eine Dauer"},
		{parse("-v=abc"), "muss true oder false sein"},

		{errors.New("exit status 1"), "das aufgerufene Programm meldet einen Fehlschlag (Code 1)"},
		{errors.New("exit status 0"), "meldet Erfolg"},
	} {
		assert.Contains(t, p.Sprint(test.err), test.want)
		assert.Contains(t, p.Sprint(fmt.Errorf("%v", test.err)), test.want)
	}
}

// A chain is one sentence, so its links must not all start alike.
func TestAFailedLookupSaysSoOnce(t *testing.T) {
	lookup := &net.DNSError{Name: "a", Server: "[::1]:53", Err: "no such host"}
	err := &url.Error{Op: "Get", URL: "http://a", Err: &net.OpError{Op: "dial", Net: "tcp", Err: lookup}}
	for lang, failure := range map[string]string{"ru": "не удалось", "uk": "не вдалося", "pl": "nie można", "ja": "できません"} {
		text := printer.New(printer.Language(language.MustParse(lang))).Sprint(err)
		assert.LessOrEqual(t, strings.Count(text, failure), 1, text)
		assert.NotContains(t, text, "lookup")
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
		{"", "EOF", "Schluss", &url.Error{Op: "Get", URL: "http://a", Err: io.EOF}, `Anfrage an "http://a" (HTTP-Methode Get) fehlgeschlagen: Schluss`},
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

func TestALanguageThatLacksThePlainWordsKeepsGos(t *testing.T) {
	files := fstest.MapFS{"sv.po": {Data: []byte(`
msgctxt "operation"
msgid "request %s %q: %w"
msgstr "%s %q? %w"
`)}}
	p := printer.New(printer.Catalog(catalog.New(files)), printer.Language(language.Swedish))
	assert.Equal(t, `Get "http://a"? EOF`, p.Sprint(&url.Error{Op: "Get", URL: "http://a", Err: io.EOF}))
}

func TestTwoSlipsOfTheHandAreNamed(t *testing.T) {
	p := printer.New(printer.Language(language.German))
	_, err := strconv.ParseFloat("12,50", 64)
	assert.Equal(t, `"12,50" ist keine Zahl; vor den Nachkommastellen steht ein Punkt, etwa 12.5`, p.Sprint(err))
	assert.Equal(t, "unbekannte Kurzoption 'v' in -verbose; eine lange Option beginnt mit zwei Strichen",
		p.Sprint(errors.New("unknown shorthand flag: 'v' in -verbose")))
	assert.Equal(t, "unbekannte Kurzoption 'z' in -zx", p.Sprint(errors.New("unknown shorthand flag: 'z' in -zx")))
}
