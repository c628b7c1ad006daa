package stdlib

import (
	"errors"
	"strconv"
	"strings"
	"time"

	"github.com/errlingo/errlingo/internal/chain"
)

// Reword returns a message that says in plain words what text says in Go's, or
// nil if it has none. The text is the whole of one error's.
func Reword(text string) *chain.Message {
	if rest, ok := strings.CutPrefix(text, "strconv."); ok {
		return rewordNumber(rest)
	}
	if rest, ok := strings.CutPrefix(text, "parsing time "); ok {
		return rewordTime(rest)
	}
	if rest, ok := strings.CutPrefix(text, "json: cannot unmarshal "); ok {
		return rewordJSON(rest)
	}
	if rest, ok := strings.CutPrefix(text, "unknown shorthand flag: '"); ok {
		return rewordShorthand(rest)
	}
	switch text { // the value tells more than the format does
	case `unsupported protocol scheme ""`:
		return plainWords("the URL must start with https:// or http://")
	case "invalid character '<' looking for beginning of value":
		return plainWords("not valid JSON: found '<', so this may be a web page or XML")
	case "invalid character '}' looking for beginning of object key string": // after '{' it would be right
		return plainWords("not valid JSON: no comma may stand before '}'")
	case "exit status 0":
		return plainWords("the program ended with success")
	}
	return nil
}

// plainWords returns one of the messages that errlingo words itself.
func plainWords(key string, args ...any) *chain.Message {
	return &chain.Message{Text: key, Args: args, Plain: len(args) == 0, Context: chain.OwnWords}
}

// phrase is plainWords as the argument of another message.
func phrase(key string, args ...any) error {
	return &chain.Deferred{Message: *plainWords(key, args...)}
}

// rewordNumber reads `Atoi: parsing "x": invalid syntax`.
func rewordNumber(text string) *chain.Message {
	function, rest, _ := strings.Cut(text, ": parsing ")
	input, reason, ok := cutQuoted(rest, separator)
	switch {
	case !ok || !isIdentifier(function):
		return nil
	case reason == "value out of range":
		return plainWords("the number %q is out of range", input)
	case reason != "invalid syntax":
		return plainWords("cannot read %q as a number: %w", input, errors.New(reason))
	}
	switch function {
	case "Atoi", "ParseInt":
		return plainWords("%q is not a whole number", input)
	case "ParseUint":
		return plainWords("%q is not a whole number of 0 or more", input)
	case "ParseFloat", "ParseComplex":
		if strings.Contains(input, ",") && strings.Trim(input, "-+0123456789,.") == "" { // much of the world writes one
			return plainWords("%q is not a number; write it without a comma, as in 12.5", input)
		}
		return plainWords("%q is not a number", input)
	case "ParseBool":
		return plainWords("%q is neither true nor false", input)
	}
	return nil
}

// rewordShorthand reads pflag's `v' in -verbose`, if that is a word and not a few short flags.
func rewordShorthand(text string) *chain.Message {
	letter, word, _ := strings.Cut(text, "' in -")
	if len(letter) != 1 || len(word) < len("word") || strings.Trim(word, "abcdefghijklmnopqrstuvwxyz-") != "" {
		return nil
	}
	return plainWords("unknown shorthand flag %q in -%s; a long flag starts with two dashes", rune(letter[0]), word)
}

// rewordTime reads `"21.12.2026" as "2006-01-02": cannot parse "21.12.2026" as "2006"`.
// A layout means nothing to a user, so it is shown as an example.
func rewordTime(text string) *chain.Message {
	input, rest, ok := cutQuoted(text, " as ")
	if !ok {
		return nil
	}
	layout, rest, ok := cutQuoted(rest, ": cannot parse ")
	if !ok {
		return nil
	}
	_, element, _ := cutQuoted(rest, " as ")
	if _, err := strconv.Unquote(element); err != nil {
		return nil // a program has added words, which must not be lost
	}
	moment := time.Date(2006, time.January, 2, 15, 4, 5, 0, time.UTC)
	example := moment.Format(layout)
	if nextDay := moment.AddDate(0, 0, 1); nextDay.Format(layout) == example {
		return plainWords("%q does not have the expected form, such as %q", input, example)
	}
	// "01/02/2006" alone does not tell the day from the month.
	return plainWords("%q does not have the expected form, in which 2 January 2006 is %q", input, example)
}

// cutQuoted returns the quoted value that text starts with, and what follows
// the words after, which must come next.
func cutQuoted(text, after string) (value, rest string, ok bool) {
	quoted, err := strconv.QuotedPrefix(text)
	if err != nil {
		return "", "", false
	}
	value, _ = strconv.Unquote(quoted) // QuotedPrefix has vouched for it
	rest, ok = strings.CutPrefix(text[len(quoted):], after)
	return value, rest, ok
}
