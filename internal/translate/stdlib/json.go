package stdlib

import (
	"errors"
	"strconv"
	"strings"
	"unicode"

	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/words"
)

// rewordJSON reads what follows "json: cannot unmarshal " in one of
//
//	string into Go value of type int
//	number 1.5 into Go struct field Config.port of type int
//	string into Config.ports.0 of type int
//	string into Go struct field Config.key of type []uint8: illegal base64 data at input byte 0
//
// The last two are Go 1.27's.
func rewordJSON(text string) *chain.Message {
	found, rest, _ := strings.Cut(text, " into ")
	target, goType, ok := strings.Cut(rest, " of type ")
	goType, cause, hasCause := strings.Cut(goType, separator)
	if !ok || !isType(goType) {
		return nil
	}
	var reason error
	switch {
	case !hasCause, cause == "invalid syntax": // the mismatch says as much, and has the value
		reason = mismatch(found, goType)
	case cause == "JSON value must be string type": // the type has an UnmarshalText method
		reason = mismatch(found, "string")
	default:
		reason = errors.New(cause)
	}
	switch {
	case reason == nil:
		return nil
	case target == "Go value":
		return plainWords("unsuitable JSON value: %w", reason)
	}
	return plainWords("JSON field %s: %w", fieldPath(target), reason)
}

// isType reports whether text is a Go type and no more. Plain words leave the
// type out, and would lose what a program has added, as in "int,a.json".
func isType(text string) bool {
	text = strings.TrimLeft(text, "*")
	if key, ok := strings.CutPrefix(text, "map["); ok {
		key, element, _ := strings.Cut(key, "]")
		return isType(key) && isType(element)
	}
	if length, ok := strings.CutPrefix(text, "["); ok {
		_, element, _ := strings.Cut(length, "]")
		return isType(element)
	}
	if strings.HasPrefix(text, "struct {") || strings.HasPrefix(text, "interface {") {
		fields, isClosed := strings.CutSuffix(text[strings.Index(text, "{")+1:], "}")
		closesEarly, _ := words.Unpaired(fields)
		return isClosed && !closesEarly
	}
	pkg, name, isNamed := strings.Cut(text, ".")
	if !isNamed {
		return isBasicType(text)
	}
	return isIdentifier(pkg) && isIdentifier(name) && !isBasicType(pkg)
}

func isBasicType(name string) bool {
	_, _, isInteger := integerRange(name)
	return isInteger || name == "string" || name == "bool" || name == "float32" || name == "float64"
}

func isIdentifier(s string) bool {
	return s != "" && !strings.ContainsFunc(s, func(r rune) bool { return r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

// fieldPath returns the keys in "Go struct field Config.server.port". The name
// of the Go type before them is not in the user's file.
func fieldPath(target string) string {
	depth := 0 // of the brackets in "Page[main.User].size"
	for i, c := range target {
		switch {
		case c == '[':
			depth++
		case c == ']':
			depth--
		case c == '.' && depth == 0:
			return target[i+1:]
		}
	}
	return strings.TrimPrefix(target, "Go struct field ")
}

// mismatch says why a JSON value, such as "string" or "number 1.5", does not
// suit a Go type. It returns nil for a value that it does not know.
func mismatch(found, goType string) error {
	kind, literal, hasLiteral := strings.Cut(found, " ")
	var given any = literal
	if !hasLiteral {
		name := jsonKind(kind)
		if name == "" {
			return nil
		}
		given = phrase(name)
	}
	goType = strings.TrimLeft(goType, "*")
	least, most, isInteger := integerRange(goType)
	isWhole := literal != "" && strings.Trim(literal, "-0123456789") == ""
	isNumber := strings.Trim(literal, "-+.eE0123456789") == ""
	expected := expectedKind(goType)
	switch {
	case isInteger && hasLiteral && !isNumber: // the key of a map, in {"a": 1}
		return phrase("%q is not a whole number", literal)
	case isInteger && isWhole:
		return phrase("expected a whole number from %s to %s, not %s", least, most, literal)
	case isInteger && found != "number": // a number is refused where the tag ",string" asks for quotes
		return phrase("expected %v, not %v", phrase("a whole number"), given)
	case expected == "" || expected == jsonKind(kind): // as for 1e999, which is a number too
		return phrase("%v is not allowed here", given)
	}
	return phrase("expected %v, not %v", phrase(expected), given)
}

// jsonKind returns the msgid for encoding/json's name of a kind of value.
func jsonKind(name string) string {
	switch name {
	case "string":
		return "a text"
	case "number":
		return "a number"
	case "bool":
		return "true or false"
	case "array":
		return "a list"
	case "object":
		return "an object"
	}
	return ""
}

// expectedKind returns the msgid for the kind of JSON value that a Go type
// takes. A name such as main.Level does not tell.
func expectedKind(goType string) string {
	switch {
	case goType == "string", goType == "[]uint8", goType == "time.Time", goType == "net.IP":
		return jsonKind("string")
	case goType == "float32", goType == "float64", goType == "json.Number":
		return jsonKind("number")
	case goType == "bool":
		return jsonKind("bool")
	case strings.HasPrefix(goType, "["):
		return jsonKind("array")
	case strings.HasPrefix(goType, "map["), strings.HasPrefix(goType, "struct {"):
		return jsonKind("object")
	}
	return ""
}

// integerRange returns the limits of a Go type, if it is an integer.
func integerRange(goType string) (least, most string, ok bool) {
	if goType == "time.Duration" {
		goType = "int64"
	}
	signed, isUnsigned := strings.CutPrefix(goType, "u")
	bits := strconv.IntSize
	switch signed {
	case "int":
	case "int8", "int16", "int32", "int64":
		bits, _ = strconv.Atoi(signed[len("int"):])
	default:
		return "", "", false
	}
	largest := ^uint64(0) >> (64 - bits)
	if isUnsigned {
		return "0", strconv.FormatUint(largest, 10), true
	}
	return "-" + strconv.FormatUint(largest/2+1, 10), strconv.FormatUint(largest/2, 10), true
}
