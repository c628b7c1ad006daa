// Package sentences is a program that fails in forty everyday ways. Each failure
// is real, and is wrapped twice by the program's own messages, so its translation
// shows whether a whole chain can be understood.
package sentences

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"context"
	"encoding/csv"
	"encoding/json"
	"encoding/xml"
	"flag"
	"fmt"
	"io"
	"log"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/BurntSushi/toml"
	"github.com/spf13/cobra"
	"go.yaml.in/yaml/v3"
)

//lint:file-ignore SA1000,SA1007 The calls are meant to fail.

// A Failure is an error, and what really happened.
type Failure struct {
	Cause string
	Err   error
}

// All provokes the failures. It needs Linux, and an empty working directory.
func All() (all []Failure) {
	for _, group := range []func() []Failure{files, networks, parsers, flags, children} {
		all = append(all, group()...)
	}
	return all
}

func second[T any](_ T, err error) error { return err }

func must(err error) {
	if err != nil {
		panic(err)
	}
}

func backup(err error) error  { return fmt.Errorf("backup failed: %w", err) }
func startup(err error) error { return fmt.Errorf("cannot start: %w", err) }
func update(err error) error  { return fmt.Errorf("update failed: %w", err) }
func imports(err error) error { return fmt.Errorf("import failed: %w", err) }
func export(err error) error  { return fmt.Errorf("export failed: %w", err) }

func files() []Failure {
	must(os.MkdirAll("photos/2025", 0o777))
	must(os.WriteFile("notes", nil, 0o666))
	must(os.Symlink("current", "current"))
	must(os.Symlink("/mnt/usb-stick/library.db", "library.db"))
	saving := func(err error) error { return export(fmt.Errorf("saving the report: %w", err)) }
	preparing := func(err error) error { return backup(fmt.Errorf("preparing the target: %w", err)) }
	opening := func(err error) error { return startup(fmt.Errorf("opening the library: %w", err)) }
	selecting := func(err error) error { return backup(fmt.Errorf("selecting files: %w", err)) }
	return []Failure{
		{"the folder to save in does not exist", saving(os.WriteFile("reports/may.pdf", nil, 0o666))},
		{"the disk is full", saving(os.WriteFile("/dev/full", []byte("report"), 0o666))},
		{"a folder was given where a file is needed", saving(os.WriteFile("photos", nil, 0o666))},
		{"notes is a file, so no folder can be made in it", preparing(os.MkdirAll("notes/2026", 0o777))},
		{"the folder to remove still has content", preparing(os.Remove("photos"))},
		{"a symbolic link points to itself", opening(second(os.Open("current")))},
		{"a link points to a drive that is not there", opening(second(filepath.EvalSymlinks("library.db")))},
		{"a file pattern has an unclosed bracket", selecting(second(filepath.Glob("photos/[2025")))},
	}
}

// serve answers each request on a raw connection, and then hangs up.
func serve(answer string) net.Listener {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	must(err)
	go func() {
		for {
			conn, err := listener.Accept()
			if err != nil {
				return
			}
			_, _ = conn.Read(make([]byte, 4096))
			_, _ = io.WriteString(conn, answer)
			conn.Close()
		}
	}()
	return listener
}

func networks() []Failure {
	silent, cutOff, stopped := serve(""), serve("HTTP/1.1 200 OK\r\nContent-Length: 5000\r\n\r\npart"), serve("")
	defer silent.Close()
	defer cutOff.Close()
	stopped.Close()
	slow := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) { <-r.Context().Done() }))
	defer slow.Close()
	looping := httptest.NewServer(http.RedirectHandler("/login", http.StatusFound))
	defer looping.Close()
	selfSigned := httptest.NewUnstartedServer(nil)
	selfSigned.Config.ErrorLog = log.New(io.Discard, "", 0)
	selfSigned.StartTLS()
	defer selfSigned.Close()

	client := &http.Client{Transport: &http.Transport{}}
	impatient := &http.Client{Transport: &http.Transport{}, Timeout: 50 * time.Millisecond}
	download := func(client *http.Client, url string) error {
		response, err := client.Get(url)
		if err == nil {
			defer response.Body.Close()
			_, err = io.ReadAll(response.Body)
		}
		return update(fmt.Errorf("downloading the new version: %w", err))
	}
	upload := func(url string) error {
		return backup(fmt.Errorf("uploading %s: %w", "photos.zip", second(client.Post(url, "application/zip", nil))))
	}
	serving := func(address string) error {
		return startup(fmt.Errorf("starting the web interface: %w", second(net.Listen("tcp", address))))
	}
	return []Failure{
		{"nothing listens at the address", upload("http://" + stopped.Addr().String() + "/upload")},
		{"the server hung up without an answer", upload("http://" + silent.Addr().String() + "/upload")},
		{"the address lacks http://", upload("localhost:8080/upload")},
		{"the download was cut off", download(client, "http://"+cutOff.Addr().String())},
		{"the server was too slow", download(impatient, slow.URL)},
		{"the server redirects in a circle", download(client, looping.URL)},
		{"the server's certificate is self-signed", download(client, selfSigned.URL)},
		{"https:// was used for a server that speaks plain HTTP", download(client, "https://"+looping.Listener.Addr().String())},
		{"another program has the port", serving(silent.Addr().String())},
		{"only a port was given, with no colon before it", serving("8080")},
	}
}

func parsers() []Failure {
	var config struct {
		Name    string
		Retries int
	}
	loading := func(name string, err error) error { return startup(fmt.Errorf("loading %s: %w", name, err)) }
	reading := func(name string, err error) error { return imports(fmt.Errorf("reading %s: %w", name, err)) }
	row := func(err error) error { return imports(fmt.Errorf("row %d: %w", 12, err)) }

	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	must(second(io.WriteString(w, strings.Repeat("a line\n", 100))))
	must(w.Close())
	half, err := gzip.NewReader(bytes.NewReader(packed.Bytes()[:packed.Len()/2]))
	must(err)
	notZip := strings.NewReader("<html>Not Found</html>")

	return []Failure{
		{"the JSON has a comma after its last entry", loading("settings.json", json.Unmarshal([]byte(`{"Name": "a",}`), &config))},
		{"the server sent a web page in place of JSON", update(fmt.Errorf("reading the server's answer: %w", json.Unmarshal([]byte("<!DOCTYPE html>"), &config)))},
		{"the YAML file is empty", loading("settings.yaml", yaml.NewDecoder(strings.NewReader("")).Decode(&config))},
		{"the YAML has a word where a number is needed", loading("settings.yaml", yaml.Unmarshal([]byte("name: a\nretries: many\n"), &config))},
		{"a TOML text lacks its quotes", loading("settings.toml", second(toml.Decode("name = Anna\n", &config)))},
		{"a CSV line has one column too many", reading("contacts.csv", second(csv.NewReader(strings.NewReader("name,city\nAnna,Bonn\nLi,Xi,an\n")).ReadAll()))},
		{"the XML has a bare ampersand", reading("feed.xml", xml.Unmarshal([]byte("<a>\nTom & Jerry</a>"), &config))},
		{"the gzip file was cut short", reading("dump.gz", second(io.ReadAll(half)))},
		{"the file is no ZIP archive", reading("photos.zip", second(zip.NewReader(notZip, notZip.Size())))},
		{"a number has a decimal comma", row(second(strconv.ParseFloat("12,50", 64)))},
		{"the date does not exist", row(second(time.Parse(time.DateOnly, "2026-02-30")))},
		{"a file pattern was given where a regular expression is needed", backup(fmt.Errorf("selecting files: %w", second(regexp.Compile("*.jpg"))))},
	}
}

func flags() []Failure {
	checking := func(err error) error { return startup(fmt.Errorf("checking the command line: %w", err)) }
	standard := func(line string) error {
		set := flag.NewFlagSet("shelf", flag.ContinueOnError)
		set.SetOutput(io.Discard)
		set.Int("jobs", 1, "")
		set.Duration("timeout", time.Minute, "")
		return checking(set.Parse(strings.Fields(line)))
	}
	withCobra := func(line string) error {
		command := &cobra.Command{Use: "shelf", Args: cobra.ExactArgs(1), Run: func(*cobra.Command, []string) {}, SilenceErrors: true, SilenceUsage: true}
		command.Flags().Bool("verbose", false, "")
		command.Flags().StringP("output", "o", "", "")
		command.SetArgs(strings.Fields(line))
		return checking(command.Execute())
	}
	return []Failure{
		{"a word was given for a number", standard("-jobs four")},
		{"a duration lacks its unit", standard("-timeout 30")},
		{"a long option was typed with one dash", withCobra("-verbose a.txt")},
		{"an option lacks its value", withCobra("a.txt -o")},
		{"a name with a space was not quoted, and so is two arguments", withCobra("my notes.txt")},
	}
}

func children() []Failure {
	must(os.WriteFile("hook.sh", []byte("#!/bin/sh\n"), 0o666))
	converting := func(err error) error { return export(fmt.Errorf("converting the video: %w", err)) }
	hook := func(err error) error { return backup(fmt.Errorf("running the script %s: %w", "hook.sh", err)) }
	soon, cancel := context.WithTimeout(context.Background(), 200*time.Millisecond)
	defer cancel()
	killed := exec.CommandContext(soon, "sleep", "10").Run()
	return []Failure{
		{"the helper program is not installed", converting(exec.Command("ffmpeg7").Run())},
		{"the helper program was killed, for taking too long", converting(killed)},
		{"the helper program crashed", converting(exec.Command("sh", "-c", "ulimit -c 0; kill -SEGV $$").Run())},
		{"the script is not executable", hook(exec.Command("./hook.sh").Run())},
		{"the script itself reported a failure", hook(exec.Command("sh", "-c", "exit 2").Run())},
	}
}
