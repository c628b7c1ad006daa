package stdlib

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/errlingo/errlingo/internal/chain"
)

// An operation is a message that still lacks its cause. The zero value is none.
type operation struct {
	key    string // a msgid under chain.Operation
	values []string
}

func newOperation(key string, values ...string) operation { return operation{key, values} }

// visible returns a name that leaves no gap in a sentence, as that of
// "open : no such file or directory" would.
func visible(name string) string { return cmp.Or(name, `""`) }

// message returns the message of o and its cause, or nil if o is none.
func (o operation) message(cause error) *chain.Message {
	if o.key == "" {
		return nil
	}
	args := make([]any, 0, len(o.values)+1)
	for _, value := range o.values {
		args = append(args, value)
	}
	return &chain.Message{Text: o.key, Args: append(args, cause), Context: chain.Operation}
}

func fileOperation(op, path string) operation {
	key := fileKey(op)
	if key == "" {
		return operation{}
	}
	return newOperation(key, visible(path))
}

// fileKey returns the one msgid for all the words that systems have for an
// operation on a file.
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
	case "stat", "lstat", "fstat", "statat", "fstatat", "GetFileAttributesEx", "GetFileInformationByHandle", "GetFileInformationByHandleEx":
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
	case "readdir", "readdirent", "fdopendir", "FindFirstFile", "FindNextFile":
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

// linkOperation reads "old new", which is two paths only if it has one space.
func linkOperation(op, paths string) operation {
	if strings.Count(paths, " ") != 1 {
		return operation{}
	}
	from, to, _ := strings.Cut(paths, " ")
	return newOperation(linkKey(op), visible(from), visible(to))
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

// repeats reports whether a system call says no more than the operation key
// does, as "bind" in "listen tcp :80: bind: permission denied".
func repeats(key, call string) bool {
	op, _, _ := strings.Cut(key, " ")
	switch strings.ToLower(call) {
	case "connect", "connectex":
		return op == "dial"
	case "socket":
		return op == "dial" || op == "listen"
	case "bind", "listen":
		return op == "listen"
	case "accept", "accept4", "acceptex":
		return op == "accept"
	case "read", "recvfrom", "recvmsg", "wsarecv", "wsarecvfrom":
		return op == "read"
	case "write", "writev", "sendto", "sendmsg", "wsasend", "wsasendto":
		return op == "write"
	case "copy_file_range", "sendfile", "splice":
		return op == "read" || op == "write"
	}
	return false
}

// networkOperation reads an operand such as "tcp" or "tcp 10.0.0.1:80".
func networkOperation(op, operand string) operation {
	network, address, hasAddress := strings.Cut(operand, " ")
	if network == "" {
		return operation{}
	}
	if !hasAddress {
		switch op {
		case "dial", "listen", "proxyconnect":
			return newOperation(op+" %s: %w", network)
		}
		return operation{}
	}
	switch op {
	case "dial", "listen", "accept", "read", "write", "close":
		return newOperation(op+" %s %s: %w", network, address)
	case "readfrom": // the connection was reading from elsewhere, to send it
		return newOperation("write %s %s: %w", network, address)
	case "writeto":
		return newOperation("read %s %s: %w", network, address)
	}
	return operation{}
}

func addressOperation(op, operand string) operation {
	if op != "lookup" && op != "address" {
		return operation{}
	}
	name, server, hasServer := strings.Cut(operand, " on ")
	if hasServer && op == "lookup" {
		return newOperation(lookupOnKey, visible(name), server)
	}
	return newOperation(op+" %s: %w", visible(operand))
}

const lookupOnKey = "lookup %s on %s: %w"

func urlOperation(op, quoted string) operation {
	if !isURLOperation(op) || !strings.HasPrefix(quoted, `"`) {
		return operation{}
	}
	url, err := strconv.Unquote(quoted)
	if err != nil {
		return operation{}
	}
	if op == "parse" {
		return newOperation("parse %q: %w", url)
	}
	return newOperation(requestKey, op, url)
}

const requestKey = "request %s %q: %w"

func isURLOperation(op string) bool {
	switch op {
	case "parse", "Get", "Head", "Post", "Put", "Patch", "Delete", "Options", "Connect", "Trace":
		return true
	}
	return false
}
