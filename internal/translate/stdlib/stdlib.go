// Package stdlib knows the errors of the standard library that a catalog's
// formats alone cannot translate well. It turns each into a message that the
// locales package ships, and looks up no translation itself.
//
// An operation is named by a bare word, as in "open x: permission denied". Such
// a format is too short to be matched, so [Message] knows it by the error's
// type, and [ReadHead] by its shape once %v has left only the text. Both read
//
//	dial tcp 10.0.0.1:80: connect: connection refused
//
// as the message "dial %s %s: %w" of "tcp", "10.0.0.1:80" and the cause
// "connection refused". The system call only repeats the operation, and is
// left out.
//
// Other errors match a format well, but their values are Go's jargon, which a
// translation may not drop. [Reword] gives these a message in plain words:
//
//	strconv.Atoi: parsing "x": invalid syntax
//
// becomes "%q is not a whole number" of "x". And [RewordCause] gives plain
// words to a cause that the message around it explains: after
// `Get "https://example.com": `, "EOF" is a server that hung up.
//
// The arguments of a message are strings, which are printed as they are, and
// errors, which are translated in turn. Types are told by their names, so that
// a program does not link net or encoding/json for this package's sake.
package stdlib

import (
	"errors"
	"os"
	"runtime"
	"strings"

	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/errno"
)

// separator stands between an error's own words and its cause.
const separator = ": "

// Message returns the message for err, whose text is given, if the error's type
// tells it. Otherwise it returns nil.
func Message(err error, text string) *chain.Message {
	if number, ok := errno.Number(err); ok && runtime.GOOS == "windows" {
		return windowsErrno(uint32(number))
	}
	pkg, name := chain.TypeName(err)
	if pkg != "io/fs" && pkg != "os" && pkg != "net" && pkg != "net/url" {
		return nil
	}
	head, cause := split(err, name, text)
	if cause == nil {
		return nil
	}
	op, operand, _ := strings.Cut(head, " ")
	var found operation
	switch name {
	case "PathError":
		found = fileOperation(op, operand)
	case "LinkError":
		found = linkOperation(op, operand)
		if link, ok := err.(*os.LinkError); ok { // its paths may hold spaces
			found = newOperation(linkKey(op), visible(link.Old), visible(link.New))
		}
	case "SyscallError":
		found = newOperation(syscallKey(head))
		if found.key == "" {
			found = newOperation("syscall %s: %w", head)
		}
	case "OpError":
		found = networkOperation(op, operand)
	case "DNSError", "AddrError":
		found = addressOperation(op, operand)
	case "Error":
		found = urlOperation(op, operand)
	}
	return found.message(withoutRepeatedCall(found.key, cause))
}

// split parts the text of an error of the named type into the operation and its
// cause. The cause is nil if the text does not end in one.
func split(err error, name, text string) (head string, cause error) {
	cut := -1
	switch name {
	case "AddrError": // "address a: b: too many colons in address"
		cut = strings.LastIndex(text, separator)
	case "DNSError": // "lookup x: read udp a->b: i/o timeout"
		cut = strings.Index(text, separator)
	}
	if cut >= 0 {
		return text[:cut], errors.New(text[cut+len(separator):])
	}
	causes := chain.Unwrap(err) // an error that errjson has decoded gives a list of one
	if len(causes) != 1 {
		return "", nil
	}
	head, ok := strings.CutSuffix(text, separator+chain.Text(causes[0]))
	if !ok {
		return "", nil
	}
	return head, causes[0]
}

// withoutRepeatedCall returns what is below cause, if cause is a system call
// that only repeats the operation key.
func withoutRepeatedCall(key string, cause error) error {
	pkg, name := chain.TypeName(cause)
	if pkg != "os" || name != "SyscallError" {
		return cause
	}
	call, below := split(cause, name, chain.Text(cause))
	if !repeats(key, call) {
		return cause
	}
	return below
}
