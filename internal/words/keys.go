package words

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// Keys returns the parts of a text that name the answers which a user can type,
// with their brackets or quotes. A program compares its input with these, so no
// translation may change them.
//
//	Really delete %s? [y/N]       yes and no, wherever they stand in brackets
//	Continue? y/n                 and without, as letters or after a question
//	please type 'yes'             yes or no in quotes, where the text asks for it
//	What now? (retry/abort)       any choices, where the text waits for an answer
//	Replace it? [s]kip, [A]ll     the marked letter of a choice, likewise
//
// "bad sector (I/O)" and "not a yes/no question" have none.
func Keys(text string) (keys []string) {
	for i := 0; i < len(text); i++ {
		if i > 0 && isInChoice(text[i-1]) {
			continue
		}
		if n := keysLen(text[:i], text[i:]); n > 0 {
			keys = append(keys, text[i:i+n])
			i += n - 1
		}
	}
	return keys
}

// keysLen returns the length of the keys that text starts with, or 0.
func keysLen(before, text string) int {
	const openers, closers, longest = "[(<{\"'`", "])>}\"'`", 80
	isAfterQuestion := strings.HasSuffix(strings.TrimRight(before, " "), "?")
	kind := strings.IndexByte(openers, text[0])
	if kind < 0 {
		run := text[:len(text)-len(strings.TrimLeftFunc(text, func(r rune) bool { return r < utf8.RuneSelf && isInChoice(byte(r)) }))]
		if !strings.Contains(run, "/") { // as nearly every word of every message
			return 0
		}
		if choices := choicesIn(run); hasYesAndNo(choices) && (isAfterQuestion || areSingle(choices)) {
			return len(run)
		}
		return 0
	}
	inner, _, isClosed := strings.Cut(text[1:min(longest, len(text))], closers[kind:kind+1])
	if !isClosed {
		return 0
	}
	length := len(inner) + 2
	choices, after := choicesIn(inner), text[length:]
	isLast := strings.Trim(after, ":?> \n") == ""

	var areKeys bool
	switch isQuoted := openers[kind] == closers[kind]; {
	case choices == nil:
	case hasYesAndNo(choices):
		areKeys = true
	case isQuoted:
		areKeys = (isYes(inner) || isNo(inner)) && asksToType(before)
	case len(choices) == 1:
		startsWord := after != "" && isInChoice(after[0])
		areKeys = len(inner) == 1 && startsWord && (strings.Contains(before+after, "?") || waits(after))
	case areSingle(choices):
		areKeys = isAfterQuestion || isLast && inner != strings.ToUpper(inner)
	case !strings.Contains(inner, ","):
		areKeys = isAfterQuestion || isLast && waits(after)
	}
	if !areKeys {
		return 0
	}
	return length
}

const letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

func isInChoice(c byte) bool { return c == '/' || 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' }

// asksToType reports whether a text has a question, or a verb such as "press".
func asksToType(text string) bool {
	isVerb := func(word string) bool {
		return word == "type" || word == "press" || word == "enter" || word == "answer"
	}
	return strings.Contains(text, "?") || slices.ContainsFunc(strings.Fields(strings.ToLower(text)), isVerb)
}

// waits reports whether text ends as a prompt does, with room for the answer.
func waits(text string) bool {
	return strings.HasSuffix(text, ": ") || strings.HasSuffix(text, "? ") || strings.HasSuffix(text, "> ")
}

// choicesIn splits a list such as "y/N", "y,n,?" or "[yes] | no". It returns nil
// unless each choice is one word.
func choicesIn(list string) []string {
	choices := strings.FieldsFunc(list, func(r rune) bool { return r == '/' || r == '|' || r == ',' })
	for i := range choices {
		choices[i] = strings.Trim(choices[i], " []()")
		if choices[i] == "" || strings.Trim(choices[i], letters+"0123456789?") != "" {
			return nil
		}
	}
	if len(choices) == 0 {
		return nil
	}
	return choices
}

func isYes(word string) bool { return word == "y" || word == "Y" || strings.EqualFold(word, "yes") }
func isNo(word string) bool  { return word == "n" || word == "N" || strings.EqualFold(word, "no") }

func hasYesAndNo(choices []string) bool {
	return slices.ContainsFunc(choices, isYes) && slices.ContainsFunc(choices, isNo)
}

func areSingle(choices []string) bool {
	return !slices.ContainsFunc(choices, func(choice string) bool { return len(choice) > 1 })
}

// HasKeys reports whether a translation has keys, one of the results of [Keys].
// It may put other brackets or quotes around them, or explain each, as in
// "ja (y), nein (N)". It may add no choice.
func HasKeys(translation, keys string) bool {
	if !isInChoice(keys[0]) {
		keys = keys[1 : len(keys)-1]
	}
	isMissing := func(choice string) bool { return !standsAlone(translation, choice) }
	return standsAlone(translation, keys) || !slices.ContainsFunc(choicesIn(keys), isMissing)
}

// standsAlone reports whether text has part, with no letter or slash beside it.
func standsAlone(text, part string) bool {
	for start := range len(text) {
		rest, found := strings.CutPrefix(text[start:], part)
		if found && (start == 0 || !isInChoice(text[start-1])) && (rest == "" || !isInChoice(rest[0])) {
			return true
		}
	}
	return false
}
