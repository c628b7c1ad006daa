package locales_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/url"
	"os"
	"os/exec"
	"os/signal"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

func TestSignals(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Windows has no signals")
	}
	c := provoker{t, wordless(t)}
	for _, name := range strings.Fields("TERM BUS SEGV ABRT ILL FPE TRAP ALRM XCPU XFSZ SYS USR1") {
		c.check(exec.Command("/bin/sh", "-c", "ulimit -c 0; kill -"+name+" $$").Run(), "")
	}

	ctx, stop := signal.NotifyContext(t.Context(), os.Interrupt)
	defer stop()
	self, err := os.FindProcess(os.Getpid())
	require.NoError(t, err)
	require.NoError(t, self.Signal(os.Interrupt))
	<-ctx.Done()
	c.check(context.Cause(ctx), "")
}

// answering returns the URL of a server that sends reply and hangs up. With an
// empty reply it waits for the client to give up.
func answering(t *testing.T, reply string) string {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	require.NoError(t, err)
	t.Cleanup(func() { listener.Close() })
	go func() {
		conn, err := listener.Accept()
		if err != nil {
			return
		}
		defer conn.Close()
		conn.Read(make([]byte, 4096))
		io.WriteString(conn, reply)
		if reply == "" {
			io.Copy(io.Discard, conn)
		}
	}()
	return "http://" + listener.Addr().String()
}

func TestFaultyServers(t *testing.T) {
	c := provoker{t, wordless(t)}
	const values = `Get|http|tcp`
	client := &http.Client{Transport: &http.Transport{}}
	for _, reply := range []string{
		"1\r\n", "1 200\r\n", "HTTP/1.1 200\r\n 1\r\n\r\n", "HTTP/1.1 ?\r\n", "HTTP/1.1 200\r\n", "HTTP/1.1 200\r\n1\r\n\r\n", "HTTP/1.1 200\r\nContent-Length: ?\r\n\r\n",
	} {
		c.check(second(client.Get(answering(t, reply))), values)
	}

	closed, err := net.Listen("tcp", "127.0.0.1:0")
	require.NoError(t, err)
	require.NoError(t, closed.Close())
	for _, transport := range []*http.Transport{
		{ResponseHeaderTimeout: time.Millisecond},
		{Proxy: http.ProxyURL(&url.URL{Scheme: "http", Host: closed.Addr().String()})},
	} {
		client := &http.Client{Transport: transport}
		c.check(second(client.Get(answering(t, ""))), values)
	}
}

func recovered(f func()) (err error) {
	defer func() { err, _ = recover().(error) }()
	f()
	return nil
}

func TestRecoveredPanics(t *testing.T) {
	var (
		zero    int
		list    []int
		table   map[any]int
		pointer *int
		channel chan int
		text    any = ""
	)
	c := provoker{t, wordless(t)}
	for _, fault := range []func(){
		func() { _ = 1 / zero },
		func() { _ = 1 << (zero - 1) },
		func() { zero = *pointer },
		func() { _ = list[zero] },
		func() { _ = list[zero-1] },
		func() { _ = list[zero+1:] },
		func() { _ = list[:zero+1] },
		func() { _ = "1"[:zero+2] },
		func() { list = make([]int, zero-1) },
		func() { table[0] = 0 },
		func() { _ = table[list] },
		func() { table = map[any]int{any(list): 0} },
		func() { _ = text.(int) },
		func() { _ = text.(io.Closer) },
		func() { close(channel) },
	} {
		c.check(recovered(fault), `string|int|io\.Closer|Close`)
	}
}

// These need another system, a resolver, or a setting that a test cannot count on.
func TestErrorsThatCannotBeProvoked(t *testing.T) {
	c := provoker{t, wordless(t)}
	for _, text := range []string{
		"signal: quit", "signal: quit (core dumped)", "signal: abort trap", "exit status 0xc000013a",
		"%AppData% is not defined", "%LocalAppData% is not defined", "%userprofile% is not defined",
		`open \1\2 3: The system cannot find the path specified.`, `CreateFile 1: Access is denied.`,
		`fork/exec 1: %1 is not a valid Win32 application.`,
		"dial tcp [::1]:1: connectex: No connection could be made because the target machine actively refused it.",
		"dial tcp: lookup 1: Temporary failure in name resolution", "dial tcp: lookup 1 on [::1]:53: server misbehaving",
		"dial tcp: lookup 1: i/o timeout",
		"dial tcp: lookup 1: getaddrinfow: The requested name is valid, but no data of the requested type was found.",
		"tls: failed to verify certificate: x509: certificate has expired or is not yet valid: ",
		"tls: failed to verify certificate: x509: certificate has expired or is not yet valid: “1” certificate is expired",
		"tls: failed to parse certificate from server: x509: negative serial number", "x509: unhandled critical extension",
		"tls: server selected unsupported protocol version 301", "404 Not Found", "503 Service Unavailable",
		"stream error: stream ID 1; 2; received from peer", "socks connect tcp [::1]:1->[::1]:2: username/password authentication failed",
		"malformed MIME header line: 1", // Go 1.24 has no quotes here
		"x509: “1” certificate is expired", "x509: “1” certificate is revoked", "x509: “1” certificate is not trusted",
	} {
		c.check(errors.New(text), `tcp|c000013a`)
	}
}

func TestScanErrors(t *testing.T) {
	c := provoker{t, wordless(t)}
	c.check(second(fmt.Sscan("?", new(int))), "")
	c.check(second(fmt.Sscanln("\n", new(int))), "")
	c.check(second(fmt.Sscanln("1 2", new(int))), "")
	c.check(second(fmt.Sscanf("1", "-%d", new(int))), "")
}
