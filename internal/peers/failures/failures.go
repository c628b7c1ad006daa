// Package failures provokes real failures of unchanged dependencies, to
// measure how much of them errlingo translates.
package failures

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"context"
	"encoding/base64"
	"encoding/csv"
	"encoding/hex"
	"encoding/json"
	"encoding/xml"
	"fmt"
	"io"
	"net"
	"net/mail"
	"net/netip"
	"net/url"
	"os"
	"os/exec"
	"regexp"
	"strconv"
	"strings"
	"text/template"
	"time"

	"filippo.io/age"
	"filippo.io/age/armor"
	"github.com/BurntSushi/toml"
	"github.com/spf13/cobra"
)

//lint:file-ignore SA1000,SA1007 The calls are meant to fail.

// A Failure is an error, and the words in it that are values and no English:
// the user's input, and names from a protocol.
type Failure struct {
	Err    error
	Values []string
}

func failure(err error, values ...string) Failure { return Failure{err, values} }
func second[T any](_ T, err error) error          { return err }

// All provokes the failures. It needs an empty working directory.
func All() (all []Failure) {
	for group, failures := range [][]Failure{usage(), encryption(), configuration(), standard()} {
		for _, f := range failures {
			if f.Err != nil {
				f.Err = fmt.Errorf("step %d has failed: %w", group, f.Err)
			}
			all = append(all, f)
		}
	}
	return all
}

func usage() []Failure {
	run := func(line string) error {
		root := &cobra.Command{Use: "app", SilenceErrors: true, SilenceUsage: true}
		serve := &cobra.Command{Use: "serve", Args: cobra.MatchAll(cobra.MaximumNArgs(1), cobra.OnlyValidArgs), ValidArgs: []string{"web"}, Run: func(*cobra.Command, []string) {}}
		serve.Flags().IntP("port", "p", 0, "")
		serve.Flags().Duration("wait", 0, "")
		serve.Flags().IP("ip", nil, "")
		serve.Flags().StringToString("set", nil, "")
		serve.Flags().Bool("tls", false, "")
		serve.Flags().String("cert", "", "")
		_ = serve.MarkFlagRequired("port")
		serve.MarkFlagsRequiredTogether("tls", "cert")
		root.AddCommand(serve)
		root.SetArgs(strings.Fields(line))
		return root.Execute()
	}
	return []Failure{
		failure(run("frobnicate"), "frobnicate", "app"),
		failure(run("serv"), "serve", "serv", "app"),
		failure(run("serve --zzz"), "zzz"),
		failure(run("serve -Z"), "Z"),
		failure(run("serve --port"), "port"),
		failure(run("serve --port=80x"), "80x", "-p, --port"),
		failure(run("serve --wait=soon"), "soon", "wait"),
		failure(run("serve --ip=nowhere"), "nowhere", "--ip"),
		failure(run("serve --set=novalue"), "novalue", "--set"),
		failure(run("serve"), "port"),
		failure(run("serve -p1 web web")),
		failure(run("serve -p1 mail"), "mail", "app serve"),
		failure(run("serve -p1 --tls"), "tls", "cert"),
	}
}

func encryption() []Failure {
	mine, _ := age.GenerateX25519Identity()
	other, _ := age.GenerateX25519Identity()
	var sealed bytes.Buffer
	w, _ := age.Encrypt(&sealed, mine.Recipient())
	_, _ = w.Write([]byte("secret"))
	_ = w.Close()
	open := func(data string, identities ...age.Identity) error {
		r, err := age.Decrypt(strings.NewReader(data), identities...)
		if err == nil {
			_, err = io.ReadAll(r)
		}
		return err
	}
	whole, recipient := sealed.String(), mine.Recipient().String()
	mistyped := recipient[:10] + "qqqqqq" + recipient[16:]
	return []Failure{
		failure(open(whole, other)),
		failure(open(whole)),
		failure(open("plain text\n", mine), `plain text\n`),
		failure(open("", mine)),
		failure(open(whole[:40], mine)),
		failure(open(whole[:len(whole)-1], mine)),
		failure(open(whole[:len(whole)-30], mine)),
		failure(second(age.Encrypt(io.Discard))),
		failure(second(age.ParseX25519Recipient("nokey")), "nokey"),
		failure(second(age.ParseX25519Recipient(mistyped)), mistyped),
		failure(second(age.ParseX25519Identity(recipient)), "age"),
		failure(second(age.ParseIdentities(strings.NewReader("")))),
		failure(second(age.ParseIdentities(strings.NewReader("nokey"))), "nokey"),
		failure(second(age.ParseRecipients(strings.NewReader("nokey"))), "nokey"),
		failure(second(age.NewScryptRecipient(""))),
		failure(second(io.ReadAll(armor.NewReader(strings.NewReader("noarmor\n")))), "noarmor"),
	}
}

func configuration() []Failure {
	decode := func(text string) error {
		var config struct {
			Port int8
			Name string
			Tags []string
		}
		return second(toml.Decode(text, &config))
	}
	return []Failure{
		failure(decode("port ="), "port"),
		failure(decode("port 1")),
		failure(decode(`name = "open`), "name"),
		failure(decode("port = 1\nport = 2"), "port"),
		failure(decode("port = 999"), "port"),
		failure(decode(`port = "x"`), "port"),
		failure(decode("port = 01"), "port"),
		failure(decode("port = 1__0"), "port"),
		failure(decode(`name = "\q"`), "name", `\q`),
		failure(decode("tags = [1 2]"), "tags"),
		failure(decode("[table")),
		failure(decode("when = 2026-13-01"), "when"),
		failure(decode("name = nothing"), "name", "nothing"),
	}
}

func standard() []Failure {
	var record struct{ Age int }
	expired, cancel := context.WithTimeout(context.Background(), 0)
	defer cancel()
	closed, _ := net.Listen("tcp", "127.0.0.1:0")
	_ = closed.Close()
	junk := strings.Repeat("?", 600)
	return []Failure{
		failure(second(os.Open("permission denied")), "permission denied"),
		failure(second(os.ReadFile("."))),
		failure(os.Rename("from.txt", "to.txt"), "from.txt", "to.txt"),
		failure(exec.Command("no-such-program").Run(), "no-such-program"),
		failure(second(strconv.Atoi("ten")), "ten"),
		failure(second(time.Parse(time.DateOnly, "today")), "today"),
		failure(second(time.ParseDuration("5 parsecs")), "parsecs"),
		failure(second(url.Parse("http://host:port")), "http://host:port", ":port"),
		failure(second(net.Dial("tcp", closed.Addr().String())), "tcp"),
		failure(second(netip.ParseAddr("1.2.3.999"))),
		failure(second(mail.ParseAddress("nobody"))),
		failure(json.Unmarshal([]byte(`{"Age": "old"}`), &record), "Age"),
		failure(json.Unmarshal([]byte(`{"Age" 1}`), &record)),
		failure(xml.Unmarshal([]byte("<a></b>"), &record), "<a>", "</b>"),
		failure(second(csv.NewReader(strings.NewReader("a,b\nc")).ReadAll())),
		failure(second(regexp.Compile("(open")), "(open"),
		failure(second(base64.StdEncoding.DecodeString("?"))),
		failure(second(hex.DecodeString("abc"))),
		failure(second(gzip.NewReader(strings.NewReader(junk)))),
		failure(second(zip.NewReader(strings.NewReader(junk), int64(len(junk))))),
		failure(second(tar.NewReader(strings.NewReader(junk)).Next())),
		failure(second(template.New("page").Parse("{{nosuch}}")), "page", "nosuch"),
		failure(second(template.New("page").Parse("{{.X")), "page"),
		failure(expired.Err()),
	}
}
