package match

import (
	"os"
	"strconv"
	"strings"

	"github.com/errlingo/errlingo/internal/chain"
)

// The standard library names a failed operation by a bare word, as in
// "open x: ...". Such formats are too short to be matched like others, so they
// are known by the error's type, and shipped under the context chain.Operation.

// Operation returns the message for err, of the type pkg.name, if it is one of the
// standard library's errors that name an operation, and nil otherwise.
func Operation(err error, pkg, name string, t *Text) *chain.Message {
	if pkg != "io/fs" && pkg != "os" && pkg != "net" && pkg != "net/url" {
		return nil
	}
	cut := -1
	switch {
	case name == "AddrError":
		cut = strings.LastIndex(t.Text, ": ")
	case name == "DNSError":
		cut = strings.Index(t.Text, ": ")
	case len(t.Causes) == 1 && t.Causes[0].End == len(t.Text):
		cut = t.Causes[0].Start - len(": ")
	}
	if cut < 0 || !strings.HasPrefix(t.Text[cut:], ": ") {
		return nil
	}
	head, cause := t.Text[:cut], t.slice(cut+len(": "), len(t.Text))
	op, operand, _ := strings.Cut(head, " ")
	switch name {
	case "PathError":
		return fileOperation(op, operand, cause)
	case "LinkError":
		if e, ok := err.(*os.LinkError); ok {
			return operation(linkKey(op), cause, e.Old, e.New)
		}
		return linkOperation(op, operand, cause)
	case "SyscallError":
		if key := syscallKey(head); key != "" {
			return operation(key, cause)
		}
		return operation("syscall %s: %w", cause, head)
	case "OpError":
		return networkOperation(op, operand, cause)
	case "DNSError", "AddrError":
		return addressOperation(op, operand, cause)
	case "Error":
		return urlOperation(op, operand, cause)
	}
	return nil
}

// flattenedOperation is Operation for a text whose error is gone, with the
// rank that it has among patterns. It asks for a second sign beside the word:
// a network's name, a quoted URL, or a cause that is a known message.
func (m Matcher) flattenedOperation(t *Text) (_ *chain.Message, rank int) {
	if !strings.Contains(t.Text, ": ") {
		return nil, 0
	}
	op, _, _ := strings.Cut(t.Text, " ")
	skip := min(len(op)+1, len(t.Text))
	skip += quotedLen(t.Text[skip:])
	if strings.HasSuffix(op, ":") {
		op, skip = op[:len(op)-1], 0
	}
	cut := strings.Index(t.Text[skip:], ": ")
	if cut < 0 {
		return nil, 0
	}
	cut += skip
	operand, cause := t.Text[min(len(op)+1, cut):cut], &Text{Text: t.Text[cut+len(": "):]}
	rank = 2 * len(op+" : ")
	network, _, _ := strings.Cut(operand, " ")
	if found := networkOperation(op, operand, cause); found != nil && isNetwork(network) {
		return found, rank + 2*len(network)
	}
	if found := urlOperation(op, operand, cause); found != nil {
		return found, rank
	}
	if op == "lookup" && strings.Count(operand, " ") == 2 && strings.Contains(operand, " on ") {
		return addressOperation(op, operand, cause), rank + 2*len(" on ")
	}
	if !m.IsExact(cause.Text) {
		return nil, 0
	}
	if cut == len(op) {
		return operation(syscallKey(op), cause), rank
	}
	// "sync users: ..." and "address book: ..." are a program's own words.
	if op != "open" && op != "stat" && op != "lstat" && op != "mkdir" && !strings.ContainsAny(operand, `/\.:0123456789`) {
		return nil, 0
	}
	for _, find := range []func(op, operand string, cause error) *chain.Message{fileOperation, linkOperation, addressOperation} {
		if found := find(op, operand, cause); found != nil {
			return found, rank
		}
	}
	return nil, 0
}

// operation is kept out of line, or each of its many calls would hold a copy.
//
//go:noinline
func operation(key string, cause error, values ...string) *chain.Message {
	if key == "" {
		return nil
	}
	m := &smallMessage{Message: chain.Message{Text: key, Context: chain.Operation}}
	m.Args = m.args[:0]
	for _, value := range values {
		m.Args = append(m.Args, value)
	}
	m.Args = append(m.Args, cause)
	return &m.Message
}

func fileOperation(op, path string, cause error) *chain.Message {
	return operation(fileKey(op), cause, path)
}

func fileKey(op string) string {
	switch op {
	case "open", "openat", "openfdat", "openroot", "CreateFile":
		return "open %s: %w"
	case "read", "readat", "readfile":
		return "read %s: %w"
	case "write", "writeat":
		return "write %s: %w"
	case "close":
		return "close %s: %w"
	case "stat", "lstat", "fstat", "statat", "fstatat", "GetFileAttributesEx", "GetFileInformationByHandle":
		return "stat %s: %w"
	case "mkdir", "mkdirat", "mkdirtemp":
		return "mkdir %s: %w"
	case "createtemp":
		return "createtemp %s: %w"
	case "remove", "removeat", "unlinkat", "RemoveAll":
		return "remove %s: %w"
	case "chmod", "chmodat":
		return "chmod %s: %w"
	case "chown", "lchown", "chownat", "lchownat":
		return "chown %s: %w"
	case "chtimes", "chtimesat":
		return "chtimes %s: %w"
	case "chdir":
		return "chdir %s: %w"
	case "readdir", "readdirent", "fdopendir":
		return "readdir %s: %w"
	case "readlink", "readlinkat":
		return "readlink %s: %w"
	case "seek":
		return "seek %s: %w"
	case "sync":
		return "sync %s: %w"
	case "truncate":
		return "truncate %s: %w"
	case "fork/exec":
		return "fork/exec %s: %w"
	}
	return ""
}

func linkOperation(op, paths string, cause error) *chain.Message {
	from, to, ok := strings.Cut(paths, " ")
	if !ok || strings.Contains(to, " ") {
		return nil
	}
	return operation(linkKey(op), cause, from, to)
}

func linkKey(op string) string {
	switch op {
	case "rename", "renameat":
		return "rename %s %s: %w"
	case "link", "linkat":
		return "link %s %s: %w"
	case "symlink", "symlinkat":
		return "symlink %s %s: %w"
	}
	return ""
}

func syscallKey(name string) string {
	switch name {
	case "connect", "connectex":
		return "connect: %w"
	case "bind":
		return "bind: %w"
	case "read", "recvfrom", "wsarecv":
		return "read: %w"
	case "write", "writev", "sendto", "wsasend":
		return "write: %w"
	case "getwd":
		return "getwd: %w"
	}
	return ""
}

func networkOperation(op, operand string, cause error) *chain.Message {
	network, address, hasAddress := strings.Cut(operand, " ")
	switch {
	case network == "":
	case !hasAddress && (op == "dial" || op == "listen"):
		return operation(op+" %s: %w", cause, network)
	case hasAddress && (op == "dial" || op == "listen" || op == "accept" || op == "read" || op == "write" || op == "close"):
		return operation(op+" %s %s: %w", cause, network, address)
	}
	return nil
}

func isNetwork(name string) bool {
	switch strings.TrimRight(name, "46") {
	case "tcp", "udp", "unix", "unixgram", "unixpacket":
		return true
	}
	return false
}

func addressOperation(op, operand string, cause error) *chain.Message {
	if name, server, ok := strings.Cut(operand, " on "); ok && op == "lookup" {
		return operation("lookup %s on %s: %w", cause, name, server)
	}
	if op == "lookup" || op == "address" {
		return operation(op+" %s: %w", cause, operand)
	}
	return nil
}

func urlOperation(op, quoted string, cause error) *chain.Message {
	if !strings.HasPrefix(quoted, `"`) {
		return nil
	}
	url, err := strconv.Unquote(quoted)
	if err != nil {
		return nil
	}
	switch op {
	case "parse":
		return operation("parse %q: %w", cause, url)
	case "Get", "Head", "Post", "Put", "Patch", "Delete", "Options", "Connect", "Trace":
		return operation("request %s %q: %w", cause, op, url)
	}
	return nil
}
