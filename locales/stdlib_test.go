//lint:file-ignore SA1007,SA1026,SA1030 The calls are meant to fail.

package locales_test

import (
	"bufio"
	"context"
	"crypto/tls"
	"crypto/x509"
	"encoding/csv"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"log"
	"math"
	"net"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"testing/fstest"
	"time"
	"unicode"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/po"
	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/printer"
)

// wordless returns a printer whose translation of each shipped message is its
// values alone. Whatever words it prints are values, or were not translated.
func wordless(t *testing.T) *printer.Printer {
	file := read(t, "messages.pot")
	for _, m := range file.Messages {
		text := "·"
		if f, err := printf.Parse(m.ID); err == nil && !m.Plain {
			for i := range f.Parts {
				f.Parts[i].Text = "·"
			}
			text = f.String()
		}
		m.Forms, m.Slots, m.Plural, m.Native = []catfile.Form{{Text: text}}, false, "", nil
	}
	files := fstest.MapFS{"sv.po": {Data: po.Encode(file)}}
	return printer.New(printer.Catalog(catalog.New(files)), printer.Language(language.Swedish))
}

// A provoker checks real errors against the shipped formats.
type provoker struct {
	t *testing.T
	p *printer.Printer
}

// check takes an error and a pattern for its values. It also checks the error
// as mere text, as it is after a %v.
func (c provoker) check(err error, values string) {
	c.t.Helper()
	require.Error(c.t, err)
	forms := []error{err, fmt.Errorf("%v", err)}
	if hasNumber := errors.As(err, new(syscall.Errno)); hasNumber && runtime.GOOS == "windows" {
		forms = forms[:1] // the text is the system's, which may be Wine or in another language
	}
	for _, err := range forms {
		got := c.p.Sprint(err)
		left := regexp.MustCompile(values).ReplaceAllString(got, "")
		assert.False(c.t, strings.ContainsFunc(left, unicode.IsLetter), "%T %q is printed as %q", err, err, got)
	}
}

func second[T any](_ T, err error) error { return err }

func TestErrnos(t *testing.T) {
	c := provoker{t, wordless(t)}
	if runtime.GOOS == "windows" { // the common ones are found by number, whatever their text
		for _, n := range []syscall.Errno{2, 3, 5, 32, 112, 145, 183, 193, 10048, 10061} {
			assert.Equal(t, "·", c.p.Sprint(n), "error %d", n)
		}
		return
	}
	for n := range syscall.Errno(200) {
		c.check(n, "")
	}
}

func TestErrnosOfOtherSystems(t *testing.T) {
	root, err := exec.Command("go", "env", "GOROOT").Output()
	require.NoError(t, err)
	c := provoker{t, wordless(t)}
	for _, name := range []string{"zerrors_linux_amd64.go", "zerrors_linux_arm64.go", "zerrors_darwin_amd64.go", "zerrors_darwin_arm64.go"} {
		source, err := os.ReadFile(filepath.Join(strings.TrimSpace(string(root)), "src", "syscall", name))
		require.NoError(t, err)
		_, table, _ := strings.Cut(string(source), "var errors = ")
		table, _, _ = strings.Cut(table, "}")
		texts := regexp.MustCompile(`"(.*)"`).FindAllStringSubmatch(table, -1)
		require.Greater(t, len(texts), 100)
		for _, text := range texts {
			c.check(fmt.Errorf("%s", text[1]), "")
		}
	}
}

func TestFileErrors(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("the failures are those of Unix")
	}
	c := provoker{t, wordless(t)}
	t.Chdir(t.TempDir())
	require.NoError(t, os.MkdirAll("1/2", 0o777))
	closed, err := os.Create("3")
	require.NoError(t, err)
	require.NoError(t, closed.Close())
	root, err := os.OpenRoot("1")
	require.NoError(t, err)
	defer root.Close()

	for _, err := range []error{
		second(os.Open("0")), second(os.ReadFile("1")), second(os.Stat("3/0")), second(os.Lstat("0")), second(os.ReadDir("3")),
		second(os.Readlink("3")), second(os.CreateTemp("0", "")), second(os.CreateTemp("", "/")), second(os.MkdirTemp("0", "")),
		os.Mkdir("1", 0o777), os.MkdirAll("3/0", 0o777), os.Remove("1"), os.Rename("0", "4"), os.Link("0", "4"), os.Symlink("0", "3"),
		os.Chdir("0"), os.Chmod("0", 0), os.Chown("0", 0, 0), os.Chtimes("0", time.Now(), time.Now()), os.Truncate("0", 0),
		second(closed.Write(nil)), second(closed.Seek(0, 0)), closed.Sync(), closed.Close(), second(closed.ReadAt(nil, -1)),
		second(root.Open("../3")), second(root.Stat("0")), second(filepath.Rel("/1", "2")), second(filepath.Glob("[")),
		fs.ErrInvalid, fs.ErrPermission, fs.ErrExist, fs.ErrNotExist, os.ErrDeadlineExceeded, os.ErrNoDeadline, os.ErrProcessDone,
		io.EOF, io.ErrUnexpectedEOF, io.ErrShortWrite, io.ErrShortBuffer, io.ErrClosedPipe, io.ErrNoProgress, bufio.ErrTooLong,
		context.Canceled, context.DeadlineExceeded, exec.ErrDot,
		exec.Command("0").Run(), exec.Command("./3").Run(), exec.Command("").Run(), exec.Command("0").Wait(),
		exec.Command("/bin/sh", "-c", "exit 3").Run(), exec.Command("/bin/sh", "-c", "kill -9 $$").Run(),
	} {
		c.check(err, "")
	}
}

func TestParsingErrors(t *testing.T) {
	c := provoker{t, wordless(t)}
	for _, err := range []error{
		second(strconv.Atoi("1.5")), second(strconv.ParseInt("999", 10, 8)), second(strconv.ParseInt("1", 99, 8)),
		second(strconv.ParseFloat("-", 64)), second(strconv.ParseBool("2")), second(strconv.Unquote("1")),
	} {
		c.check(err, `Atoi|Parse\w+`)
	}
	for _, err := range []error{
		second(time.Parse(time.DateOnly, "1")), second(time.Parse(time.DateOnly, "2026-13-01")), second(time.Parse(time.DateOnly, "2026-02-30")),
		second(time.Parse(time.DateOnly, "2026-01-01: 1")), second(time.ParseDuration("")), second(time.ParseDuration("1")),
		second(time.ParseDuration("1?")), second(time.LoadLocation("1/2")), second(time.LoadLocation("..")),
		second(time.Unix(1<<40, 0).MarshalJSON()),
		second(url.Parse(":")), second(url.Parse("1:2")), second(url.Parse("//1:-")), second(url.Parse("//1 2")), second(url.Parse("%")),
		second(url.Parse("//[::1")), second(url.ParseRequestURI("")), second(url.ParseQuery("1;2")),
	} {
		c.check(err, "")
	}
	for _, pattern := range []string{"(", ")", "[", "[9-0]", "*", "1**", `\8`, `\`, "1{9999}", "(?<>1)", "(?!1)"} {
		c.check(second(regexp.Compile(pattern)), "")
	}
	for _, text := range []string{"1,2\n3", `1"`, `"1`, "\"1\n2\"3"} {
		c.check(second(csv.NewReader(strings.NewReader(text)).ReadAll()), "")
	}
	var record struct{ N int }
	for _, text := range []string{"", "?", "{1", `{""1`, `{"":1 1`, "[1 1", "1 1", "\"\n", `"\?`, `"\u?`, "-?", "1.?", "1e?", "tr?", "'", "[]", `{"N":""}`} {
		c.check(json.Unmarshal([]byte(text), &record), `\\[nu]|true|'u'|N`)
	}
	for _, target := range []any{new(net.IP), new([]net.IP), new(time.Time), new(json.Number), new(struct{ A int })} {
		c.check(json.Unmarshal([]byte("[1]"), target), "")
	}
	strict := json.NewDecoder(strings.NewReader(`{"1":1}`))
	strict.DisallowUnknownFields()
	c.check(strict.Decode(&record), "")
	c.check(second(json.Marshal(math.NaN())), "NaN")
	c.check(second(json.Marshal(func() {})), "func")
}

func TestNetworkErrors(t *testing.T) {
	server := httptest.NewUnstartedServer(http.RedirectHandler("/", http.StatusFound))
	server.Config.ErrorLog = log.New(io.Discard, "", 0)
	server.StartTLS()
	defer server.Close()
	plain := httptest.NewServer(nil)
	defer plain.Close()
	address, trusted := server.Listener.Addr().String(), x509.NewCertPool()
	trusted.AddCert(server.Certificate())
	closed, err := net.Listen("tcp", "127.0.0.1:0")
	require.NoError(t, err)
	require.NoError(t, closed.Close())
	idle, err := net.Dial("tcp", plain.Listener.Addr().String())
	require.NoError(t, err)
	defer idle.Close()
	require.NoError(t, idle.SetDeadline(time.Unix(1, 0)))
	client := &http.Client{Transport: &http.Transport{}}

	c := provoker{t, wordless(t)}
	for _, err := range []error{
		second(net.Dial("tcp", closed.Addr().String())), second(net.Dial("tcp", "1")), second(net.Dial("tcp", "127.0.0.1:99999")),
		second(net.Listen("tcp", address)), second(closed.Accept()), second(idle.Read([]byte{0})), second(net.ParseMAC("1")),
		second(net.ResolveTCPAddr("1", "")), second(net.ResolveTCPAddr("tcp", "1:2:3")),
		&net.DNSError{Err: "no such host", Name: "1.2", Server: "[::1]:53"}, &net.DNSError{Err: "no such host", Name: "1.2"},
		second(client.Get("http://" + closed.Addr().String())), second(client.Get("/")), second(client.Get(server.URL)),
		second(client.Get("https://" + plain.Listener.Addr().String())), second(server.Client().Get(server.URL)),
		second(tls.Dial("tcp", plain.Listener.Addr().String(), nil)),
		second(tls.Dial("tcp", address, &tls.Config{RootCAs: trusted, ServerName: "1-2"})),
		second(tls.Dial("tcp", address, &tls.Config{RootCAs: trusted, Time: func() time.Time { return time.Unix(1<<33, 0).UTC() }})),
		second(tls.Dial("tcp", address, &tls.Config{MinVersion: tls.VersionTLS10, MaxVersion: tls.VersionTLS10})),
		second(tls.X509KeyPair([]byte("-----BEGIN 1-----\n-----END 1-----"), nil)),
		second(tls.X509KeyPair(nil, nil)), second(x509.ParseCertificate(nil)),
	} {
		c.check(err, `tcp|Get|https?|example\.com|\dT\d|\dZ`)
	}
}

func TestUsageErrors(t *testing.T) {
	c := provoker{t, wordless(t)}
	for _, arg := range []string{"-0", "-1", "-1=?", "-2=?", "---", "-h"} {
		flags := flag.NewFlagSet("", flag.ContinueOnError)
		flags.SetOutput(io.Discard)
		flags.Int("1", 0, "")
		flags.Bool("2", false, "")
		c.check(flags.Parse([]string{arg}), "")
	}
}

func Example() {
	_, err := strconv.Atoi("80a")
	fmt.Println(printer.New(printer.Language(language.German)).Sprint(err))
	// Output: "80a" ist keine ganze Zahl
}
