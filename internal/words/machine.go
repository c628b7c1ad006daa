package words

import (
	"slices"
	"strings"
)

// IsForMachine reports whether a line is made for a program to read, or whether
// a format prints such lines. It knows these by their shape:
//
//	{"elapsed":%.2f}                     JSON, or one line of indented JSON
//	level=error msg=%q                   logfmt
//	2026/01/02 15:04:05 ERROR disk full  a record of log/slog's default handler
//	::error file=%s::%s                  a command to a CI service
//	<failure message=%q/>                XML
//	not ok 3 - disk full                 the Test Anything Protocol
//
// A sentence that only holds such data, as `bad reply: {"a":1}` does, is for people.
func IsForMachine(text string) bool {
	text = strings.TrimSpace(text)
	if text == "" {
		return false
	}
	switch text[0] {
	case '{', '[', '"':
		return isJSON(text) || strings.HasPrefix(text, "[GNUPG:] ")
	case '<':
		return isXML(text) || StartsLike(text, "<0>") // the priority of a line for syslog
	case ':':
		return strings.HasPrefix(text, "::") && strings.Contains(text[2:], "::") && startsWithLetter(text[2:])
	case '#':
		return strings.HasPrefix(text, "##") && strings.Contains(FirstField(text), "[") // "##[error]", "##teamcity[message"
	}
	return isLogfmt(text) || isSlogRecord(text) || isTestResult(text)
}

func startsWithLetter(s string) bool { return s != "" && (HasLetter(s[:1]) || s[0] == '%') }

// isJSON goes by the start of an object, since a write or a format may hold no more.
func isJSON(text string) bool {
	inner := strings.TrimLeft(text, "[ \t\r\n")
	if object, ok := strings.CutPrefix(inner, "{"); ok {
		return startsWithKey(strings.TrimSpace(object))
	}
	text = strings.TrimSuffix(text, ",")
	if text[0] == '[' {
		return strings.HasPrefix(inner, `"`) && strings.HasSuffix(text, "]")
	}
	key := QuotedLen(text)
	value, isMember := strings.CutPrefix(text[key:], ":")
	return key > 0 && isMember && isJSONValue(strings.TrimSpace(value))
}

func startsWithKey(text string) bool {
	if strings.HasPrefix(text, "%q:") {
		return true
	}
	return strings.HasPrefix(text, `"`) && strings.HasPrefix(strings.TrimSpace(text[QuotedLen(text):]), ":")
}

// isJSONValue tells `"a": "b"` and `"a": %d` from `"a": is a directory` and `"a": %w`.
func isJSONValue(text string) bool {
	if text == "" {
		return false
	}
	if text[0] == '"' {
		rest := text[QuotedLen(text):]
		return rest == "" || rest[0] == ',' || rest[0] == '}'
	}
	isNumber := strings.Trim(text, "-+.eE0123456789") == ""
	return isNumber || slices.Contains([]string{"{", "[", "{}", "[]", "true", "false", "null", "%q", "%d", "%t"}, text)
}

// isXML reports whether text starts and ends with a tag. "<nil> is not a <T>" does not.
func isXML(text string) bool {
	hasEndTag := strings.Contains(text, "</") || strings.Contains(text, `="`) || strings.HasSuffix(text, "/>")
	return strings.HasSuffix(text, ">") && hasEndTag
}

// isLogfmt reports whether text is one pair, or starts with two. "GOOS=%s is unknown" is a sentence.
func isLogfmt(text string) bool {
	first := PairLen(text)
	return first > 0 && (first == len(text) || PairLen(text[first:]) > 0)
}

// PairLen returns the length of the key and value that text starts with, such
// as `user="Bo Li" `, with the blanks after them. It returns 0 if there are none.
func PairLen(text string) int {
	key := KeyLen(text)
	if key == 0 || !strings.HasPrefix(text[key:], "=") {
		return 0
	}
	end := key + len("=")
	end += QuotedLen(text[end:])
	return end + len(FirstField(text[end:]))
}

// KeyLen returns the length of a start of text that could be the key of a pair. A flag could not.
func KeyLen(text string) (n int) {
	for n < len(text) && isKeyByte(text[n]) && text[0] != '-' {
		n++
	}
	return n
}

func isKeyByte(c byte) bool {
	return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || '0' <= c && c <= '9' || c == '_' || c == '.' || c == '-'
}

// isSlogRecord reports whether text has package log's date and time, perhaps its
// file and line, and then a level as log/slog spells it.
func isSlogRecord(text string) bool {
	const date = "0000/00/00 "
	if !StartsLike(text, date+"00:00:00") {
		return false
	}
	text = text[len(date):]
	text = text[len(FirstField(text)):]
	if file := FirstField(text); strings.Contains(file, ".go:") {
		text = text[len(file):]
	}
	level := strings.TrimRight(FirstField(text), "+-0123456789 ") // "ERROR+4" is a level of the program's own
	return level == "DEBUG" || level == "INFO" || level == "WARN" || level == "ERROR"
}

func isTestResult(text string) bool {
	number, ok := strings.CutPrefix(strings.TrimPrefix(text, "not "), "ok ")
	return ok && (StartsLike(number, "0") || strings.HasPrefix(number, "%d"))
}
