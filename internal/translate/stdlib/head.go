package stdlib

import (
	"strconv"
	"strings"
)

// A Head is the operation that a text starts with.
type Head struct {
	Key    string   // a msgid under chain.Operation; its arguments are Values, then the cause
	Values []string // printed as they are
	Len    int      // the cause is the text from here on
	// NeedsKnownCause says that a program could have written these words too, as
	// "open a.txt: ", so they are an operation only before a known message.
	NeedsKnownCause bool
}

// maxWord is more than the length of any operation's word.
const maxWord = 32

// ReadHead returns the operation that text starts with, where the error that
// could have told is gone.
func ReadHead(text string) (Head, bool) {
	end := strings.IndexAny(text[:min(len(text), maxWord)], " :")
	if end < 0 {
		return Head{}, false
	}
	op, rest := text[:end], text[end:]
	if strings.HasPrefix(rest, separator) {
		key := syscallKey(op)
		return Head{Key: key, Len: end + len(separator), NeedsKnownCause: true}, key != ""
	}
	if rest[0] != ' ' || !takesOperand(op) {
		return Head{}, false
	}
	operand, cause, ok := cutOperand(rest[1:])
	if !ok {
		return Head{}, false
	}
	found, isCertain := readOperation(op, operand, cause)
	if found.key == "" {
		return Head{}, false
	}
	call, _, hasCall := strings.Cut(cause[:min(len(cause), maxWord)], separator)
	length := len(text) - len(cause)
	if hasCall && repeats(found.key, call) {
		length += len(call) + len(separator)
	}
	return Head{Key: found.key, Values: found.values, Len: length, NeedsKnownCause: !isCertain}, true
}

// takesOperand reports whether op is the word of any operation on something.
func takesOperand(op string) bool {
	switch op {
	case "dial", "listen", "accept", "proxyconnect", "readfrom", "writeto", "lookup", "address":
		return true
	}
	return fileKey(op) != "" || linkKey(op) != "" || isURLOperation(op)
}

// cutOperand parts text at the first separator of its first line, but for one
// in a quoted URL.
func cutOperand(text string) (operand, cause string, ok bool) {
	quoted, _ := strconv.QuotedPrefix(text)
	more, cause, ok := strings.Cut(text[len(quoted):], separator)
	operand = text[:len(quoted)+len(more)]
	return operand, cause, ok && !strings.Contains(operand, "\n")
}

// readOperation asks for a second sign beside the word op, since programs start
// their own messages with the same words: "open failed: ", `Get "key": `.
func readOperation(op, operand, cause string) (found operation, isCertain bool) {
	switch {
	case isEndpoint(operand, cause) && networkOperation(op, operand).key != "":
		return networkOperation(op, operand), true
	case isURLOperation(op) && isURL(operand, cause):
		return urlOperation(op, operand), true
	case op == "lookup" && isLookup(operand, cause), op == "address" && startsWithAny(cause, addressCauses):
		return addressOperation(op, operand), true
	case !isAboutFiles(op, operand, cause):
		return operation{}, false
	case linkKey(op) != "":
		return linkOperation(op, operand), false
	}
	return fileOperation(op, operand), false
}
