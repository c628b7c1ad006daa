package match

import (
	"slices"
	"strings"
	"unicode"
)

// Small words hold a sentence together, and say little in a name.
var (
	verbs = strings.Fields(`am are be been being can cannot can't could couldn't did didn't does doesn't don't failed
		had has have is isn't may must not should was wasn't were will won't would because when while`)
	determiners  = strings.Fields("a an another any each every its no some such that the their these this those your")
	prepositions = strings.Fields("about after and as at before but by during for from if in into of on or than to with without")
)

// isProse reports whether s is more of a sentence, and so no value of a format
// that has so many words of its own. These are prose:
//
//	the big door          it starts with a small word
//	port number is        it has a verb, or ends with a small word
//	a.txt for writing     it goes on after a name
//	config file "a.txt"   it says what a name is
//	a, try again          it goes on with a clause
//	valid access token    it has more lower-case words in a row than the format can bear
//
// "first name", "my old notes.txt", "Gone with the Wind", "git commit -m wip"
// and "json, yaml or toml" are not.
func isProse(s string, formatWords int) bool {
	if strings.HasSuffix(s, "}") { // as in "struct { A int; B int }"
		s, _, _ = strings.Cut(s, "{")
	}
	if !strings.Contains(s, " ") {
		return false
	}
	fields := strings.Fields(s)
	if len(fields) < 2 {
		return false
	}
	first, last := fields[0], fields[len(fields)-1]
	switch {
	case isWholeName(first) && isSmall(fields[1]):
		return true
	case startsPath(first) && (isWholeName(last) || strings.ContainsAny(last, `/\`)):
		return false
	case isSmall(first) && isWord(fields[1]), isSmall(last) && len(last) > 1, slices.ContainsFunc(fields, isVerb):
		return true
	case quotedLen(last) == len(last) && longestRun(fields) == len(fields)-1, hasLaterClause(s):
		return true
	}
	bearable := 2
	if formatWords > maxWordsOfShort {
		bearable = max(formatWords, 4)
	}
	return longestRun(fields) > bearable && !hasExtension(last)
}

func isVerb(word string) bool { return slices.Contains(verbs, word) }

func isSmall(word string) bool {
	return isVerb(word) || slices.Contains(determiners, word) || slices.Contains(prepositions, word)
}

// isWord reports whether s could be an English word.
func isWord(s string) bool {
	return s != "" && !strings.ContainsFunc(s, func(r rune) bool { return r > unicode.MaxASCII || !unicode.IsLetter(r) })
}

func isLowerWord(s string) bool { return isWord(s) && s[0] >= 'a' }

// isWholeName reports whether s is sure to be all of a name, as "a.txt" and `"a"` are.
func isWholeName(s string) bool { return hasExtension(s) || quotedLen(s) == len(s) }

func hasExtension(s string) bool {
	const longestExtension = len("jsonl")
	dot := strings.LastIndexByte(s, '.')
	extension := strings.TrimRight(s[dot+1:], "0123456789")
	return dot > 0 && len(extension) <= longestExtension && isWord(extension)
}

func startsPath(s string) bool { return strings.ContainsAny(s, `/\`) }

// longestRun returns the most lower-case words that follow each other. "yaml or toml" are two runs.
func longestRun(fields []string) (longest int) {
	run := 0
	for _, field := range fields {
		run++
		if !isLowerWord(field) || field == "or" {
			run = 0
		}
		longest = max(longest, run)
	}
	return longest
}

// hasLaterClause reports whether two lower-case words follow a comma or its like,
// unless they are the end of an enumeration.
func hasLaterClause(s string) bool {
	clauses := strings.FieldsFunc(s, func(r rune) bool { return r == ',' || r == ';' || r == '|' })
	return slices.ContainsFunc(clauses[min(1, len(clauses)):], func(clause string) bool {
		words := strings.Fields(clause)
		return longestRun(words) >= 2 && !slices.Contains(words, "or") && !slices.Contains(words, "and")
	})
}
