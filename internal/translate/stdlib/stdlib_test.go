//lint:file-ignore SA1030 The calls are meant to fail.

package stdlib

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"net"
	"net/url"
	"os"
	"strconv"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/errlingo/errlingo/internal/chain"
)

// show returns a message's key and arguments, or "" for none.
func show(m *chain.Message) string {
	if m == nil {
		return ""
	}
	return fmt.Sprintf("%s %q", m.Text, m.Args)
}

func second[T any](_ T, err error) error { return err }

func TestOperationsReadAlikeByTypeAndByText(t *testing.T) {
	cause := errors.New("why")
	address := &net.TCPAddr{IP: net.IPv4(127, 0, 0, 1), Port: 80}
	network := func(op, call string) error {
		return &net.OpError{Op: op, Net: "tcp", Addr: address, Err: os.NewSyscallError(call, cause)}
	}
	for _, test := range []struct {
		err       error
		want      string
		isCertain bool
	}{
		{&fs.PathError{Op: "openat", Path: "a/b c", Err: cause}, `open %s: %w ["a/b c" "why"]`, false},
		{&fs.PathError{Op: "chdir", Path: "src", Err: fs.ErrPermission}, `chdir %s: %w ["src" "permission denied"]`, false},
		{&fs.PathError{Op: "read", Path: "my notes", Err: fs.ErrClosed}, `read %s: %w ["my notes" "file already closed"]`, false},
		{&fs.PathError{Op: "open", Path: "file", Err: fs.ErrExist}, `open %s: %w ["file" "file already exists"]`, false},
		{&fs.PathError{Op: "open", Path: "", Err: fs.ErrExist}, `open %s: %w ["\"\"" "file already exists"]`, false},
		{&fs.PathError{Op: "open", Path: "/a/Letter to Ann", Err: cause}, `open %s: %w ["/a/Letter to Ann" "why"]`, false},
		{&fs.PathError{Op: "sync", Path: "a.db", Err: fs.ErrInvalid}, `sync %s: %w ["a.db" "invalid argument"]`, false},
		{&fs.PathError{Op: "write", Path: "a.txt", Err: os.NewSyscallError("copy_file_range", cause)}, `write %s: %w ["a.txt" "why"]`, false},
		{&os.LinkError{Op: "rename", Old: "old", New: "new", Err: fs.ErrExist}, `rename %s %s: %w ["old" "new" "file already exists"]`, false},
		{os.NewSyscallError("connectex", cause), `connect: %w ["why"]`, false},
		{network("dial", "connect"), `dial %s %s: %w ["tcp" "127.0.0.1:80" "why"]`, true},
		{network("dial", "bind"), `dial %s %s: %w ["tcp" "127.0.0.1:80" "bind: why"]`, true},
		{network("listen", "bind"), `listen %s %s: %w ["tcp" "127.0.0.1:80" "why"]`, true},
		{network("read", "wsarecv"), `read %s %s: %w ["tcp" "127.0.0.1:80" "why"]`, true},
		{network("readfrom", "sendfile"), `write %s %s: %w ["tcp" "127.0.0.1:80" "why"]`, true},
		{&net.OpError{Op: "proxyconnect", Net: "tcp", Err: cause}, `proxyconnect %s: %w ["tcp" "why"]`, true},
		{&net.DNSError{Name: "db", Err: "no such host"}, `lookup %s: %w ["db" "no such host"]`, true},
		{&net.DNSError{Name: "db", Server: "[::1]:53", Err: "a: b"}, `lookup %s on %s: %w ["db" "[::1]:53" "a: b"]`, true},
		{&net.AddrError{Addr: "db", Err: "invalid port"}, `address %s: %w ["db" "invalid port"]`, true},
		{&url.Error{Op: "Get", URL: "//a: b", Err: cause}, `request %s %q: %w ["Get" "//a: b" "why"]`, true},
		{&url.Error{Op: "parse", URL: "", Err: errors.New("empty url")}, `parse %q: %w ["" "empty url"]`, true},
	} {
		text := test.err.Error()
		assert.Equal(t, test.want, show(Message(test.err, text)))

		head, ok := ReadHead(text)
		require.True(t, ok, text)
		read := newOperation(head.Key, head.Values...).message(errors.New(text[head.Len:]))
		assert.Equal(t, test.want, show(read))
		assert.Equal(t, !test.isCertain, head.NeedsKnownCause, text)
	}
}

func TestOperationsThatOnlyTheTypeTells(t *testing.T) {
	cause := errors.New("why")
	for want, err := range map[string]error{
		`sync %s: %w ["users" "why"]`:          &fs.PathError{Op: "sync", Path: "users", Err: cause},
		`rename %s %s: %w ["a b" "c d" "why"]`: &os.LinkError{Op: "rename", Old: "a b", New: "c d", Err: cause},
		`syscall %s: %w ["pipe2" "why"]`:       os.NewSyscallError("pipe2", cause),
		"":                                     &fs.PathError{Op: "polish", Path: "a.txt", Err: cause},
	} {
		assert.Equal(t, want, show(Message(err, err.Error())))
		_, ok := ReadHead(err.Error())
		assert.False(t, ok, err)
	}
}

func TestProseIsNoOperation(t *testing.T) {
	for _, text := range []string{
		"", "open", "open ", "open:", "open a.txt", "open a\nb: why", "address book: why", "lookup user on call: why",
		"dial home: why", "Get it: why", `parse "a: why`, "opening a.txt: why", "read:a.txt: why",

		"open failed: permission denied", "mkdir error: file exists", "chmod /a failed: permission denied",
		"write to a.txt: no space left on device", "rename temp file: file exists", "symlink target a.txt: file exists",
		"open database: connection refused", "open config: open /etc/a: permission denied", "read 3 records: EOF",
		"remove user 12: permission denied", "rename user account: permission denied",
		"sync users: permission denied", "sync /src/repo: exit status 1", "truncate table t1: permission denied",

		`parse "a.yaml": why`, `Get "key": why`, `Delete "my note": permission denied`,
		"address 10.0.0.1:80: connection refused", "lookup user.name: permission denied",
		"dial tcp failed: connection refused", "read tcp stream: EOF", "write unix time: short write",
	} {
		_, ok := ReadHead(text)
		assert.False(t, ok, text)
	}
}

func TestWindowsErrnos(t *testing.T) {
	assert.Equal(t, "Access is denied.", windowsErrno(5).Text)
	assert.Nil(t, windowsErrno(9999))
}

type level int

type page[T any] struct{ Size int }

func TestReword(t *testing.T) {
	var config struct {
		Port    uint16
		Offset  int8
		Ratio   float32
		Name    *string
		Tags    []string
		Level   level
		Timeout time.Duration
		Server  struct{ Secure bool }
	}
	decode := func(text string) error { return json.Unmarshal([]byte(text), &config) }
	for want, err := range map[string]error{
		`"a: \"b" is not a whole number`:                              second(strconv.Atoi(`a: "b`)),
		`"-1" is not a whole number of 0 or more`:                     second(strconv.ParseUint("-1", 10, 8)),
		`"1,5" is not a number; write it without a comma, as in 12.5`: second(strconv.ParseFloat("1,5", 64)),
		`"yes" is neither true nor false`:                             second(strconv.ParseBool("yes")),
		`the number "300" is out of range`:                            second(strconv.ParseInt("300", 10, 8)),
		`cannot read "1" as a number: invalid base 1`:                 second(strconv.ParseInt("1", 1, 8)),

		`"März" does not have the expected form, in which 2 January 2006 is "2006-01-02T15:04:05Z"`: second(time.Parse(time.RFC3339, "März")),
		`"noon" does not have the expected form, such as "3:04PM"`:                                  second(time.Parse(time.Kitchen, "noon")),

		"JSON field Port: expected a whole number, not a text":                 decode(`{"Port":"80"}`),
		"JSON field Port: expected a whole number, not 1.5":                    decode(`{"Port":1.5}`),
		"JSON field Port: expected a whole number from 0 to 65535, not -1":     decode(`{"Port":-1}`),
		"JSON field Offset: expected a whole number from -128 to 127, not 200": decode(`{"Offset":200}`),
		"JSON field Ratio: 1e99 is not allowed here":                           decode(`{"Ratio":1e99}`),
		"JSON field Name: expected a text, not true or false":                  decode(`{"Name":true}`),
		"JSON field Tags: expected a list, not an object":                      decode(`{"Tags":{}}`),
		"JSON field Level: a list is not allowed here":                         decode(`{"Level":[]}`),
		"JSON field Timeout: expected a whole number, not a text":              decode(`{"Timeout":"5s"}`),
		"JSON field Server.Secure: expected true or false, not a number":       decode(`{"Server":{"Secure":1}}`),
		"JSON field Size: expected a whole number, not a list":                 json.Unmarshal([]byte(`{"Size":[]}`), new(page[level])),
		"unsuitable JSON value: expected an object, not a list":                decode(`[]`),

		"JSON field ports.0: expected a whole number, not a text": errors.New("json: cannot unmarshal string into Config.ports.0 of type int"),
		`JSON field ids: "a" is not a whole number`:               errors.New("json: cannot unmarshal number a into Go struct field Config.ids of type int"),
		"JSON field id: a number is not allowed here":             errors.New("json: cannot unmarshal number into Go struct field Config.id of type int"),
		"JSON field mode: expected a text, not a number":          errors.New("json: cannot unmarshal number into Go struct field Config.mode of type main.Mode: JSON value must be string type"),
		`unsuitable JSON value: expected a number, not "x"`:       errors.New(`json: cannot unmarshal string "x" into Go value of type json.Number: invalid syntax`),
		"JSON field key: why":                                     errors.New("json: cannot unmarshal string into Go struct field Config.key of type []uint8: why"),
	} {
		m := Reword(err.Error())
		require.NotNil(t, m, err)
		assert.EqualError(t, &chain.Deferred{Message: *m}, want)
	}
}

func TestRewordLeavesOtherTexts(t *testing.T) {
	for _, text := range []string{
		"", "strconv.", "strconv.Atoi: parsing x: invalid syntax", `strconv.Other: parsing "x": invalid syntax`,
		`parsing time "13": month out of range`, `parsing time "1" as "2"`,
		`parsing time "1" as "2": cannot parse "1" as "2" (line 4)`, "json: cannot unmarshal string into Go value of type int (in a.json)",
		"json: cannot unmarshal it", "json: cannot unmarshal soup into Go value of type int",
	} {
		assert.Nil(t, Reword(text), text)
	}
}
