package known

import (
	"bytes"
	"regexp"
	"slices"
	"strings"
)

// This file has the guesses that go by a name alone, where types tell nothing.

var messageNames = []string{
	"msg", "message", "format", "reason", "problem", "desc", "description", "detail", "details", "errstr", "errtext",
	"context", "what", "why",
}

// MayNameMessage reports whether a parameter's name, such as errMsg or reason,
// suggests that its callers pass wording, and not a value.
func MayNameMessage(name string) bool { return endsInAny(name, messageNames...) }

// NamesMessage reports whether a field's name leaves no doubt that it holds
// wording. A field Description may well hold the user's own text.
func NamesMessage(name string) bool { return endsInAny(name, "msg", "message") }

func endsInAny(name string, words ...string) bool {
	name = strings.ToLower(name)
	return slices.ContainsFunc(words, func(word string) bool { return strings.HasSuffix(name, word) })
}

var nameExpr = regexp.MustCompile(`(^|\.)name$|\.Name\(\)$|(?i:(path|file|filename|dir|url|key|flag|env|tag|cmd|command|prog|program|app|binary)(name)?$)`)

// HoldsName reports whether an expression, such as cfg.key or subCommand, says
// that it holds what the user types or reads elsewhere, and so must not be translated.
func HoldsName(expr string) bool { return nameExpr.MatchString(expr) }

var labelExpr = regexp.MustCompile(`(^|\.)(line|col|column|port|id|pid|code|status|index|offset|version)$|(Line|Column|Port|ID|Code|Index|Version)$`)

// HoldsLabel reports whether an expression, such as pos.line or userID, says
// that its number tells things apart, and does not count them.
func HoldsLabel(expr string) bool { return labelExpr.MatchString(expr) }

// NamesConstructor reports whether a function that returns an error is named as
// one that makes it, as NewFault and ExitError are, and Open is not.
func NamesConstructor(name string) bool {
	return strings.HasPrefix(name, "New") || strings.Contains(name, "Err")
}

// MayTakeMessage reports whether a call of qualifier.name, which does not
// compile, was probably meant to make an error.
func MayTakeMessage(qualifier, name string) bool {
	return slices.Contains([]string{"errfmt", "errors", "xerrors"}, qualifier) || name == "Errorf" || name == "Pluralf"
}

// MayMakeErrors reports whether a source file shows a sign of making errors,
// without parsing it.
func MayMakeErrors(source []byte) bool {
	return slices.ContainsFunc([]string{"errors.", "rrorf(", "Error{", "Error(", "errfmt"}, func(sign string) bool {
		return bytes.Contains(source, []byte(sign))
	})
}

// NamesNothing reports whether a word is what an enum calls a value that is
// none of its members.
func NamesNothing(word string) bool {
	return slices.Contains([]string{"invalid", "illegal", "unknown", "undefined", "unspecified"}, strings.ToLower(word))
}

var capitalizerName = regexp.MustCompile(`(?i)^(capitali[sz]e(first(letter)?)?|ucfirst|(to)?upper(case)?first|first(to)?upper|(to)?sentencecase)$`)

// NamesCapitalizer reports whether a function is named for putting the first letter of a text in upper case.
func NamesCapitalizer(name string) bool { return capitalizerName.MatchString(name) }
