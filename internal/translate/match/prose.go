package match

import (
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/words"
)

// Small words hold a sentence together, and say little in a name.
var (
	verbs = strings.Fields(`am are be been being can cannot can't could couldn't did didn't does doesn't don't failed
		had has have is isn't may must not should was wasn't were will won't would because when while`)
	determiners  = strings.Fields("a an another any each every its no some such that the their these this those your")
	prepositions = strings.Fields("about after and as at before but by during for from if in into of on or than to with without")
)

// isProse reports whether s is more of a sentence, and so no value of p. For any
// format these are prose:
//
//	the big door          it starts with "the"
//	port number is        it has a verb
//	a.txt for writing     it goes on after a name
//
// A format that is not sure of itself also refuses these:
//
//	an error              it starts or ends with any small word
//	config file "a.txt"   it says what a name is
//	a, try again          it goes on with a clause
//
// And so is a longer run of lower-case words than the format can bear, such as
// "valid access token" for "%s required". "first name", "my old notes.txt", "Gone
// with the Wind", "git commit -m wip" and "json, yaml or toml" are no prose.
func (p *pattern) isProse(s string) bool {
	if strings.HasSuffix(s, "}") { // as in "struct { A int; B int }"
		s, _, _ = strings.Cut(s, "{")
	}
	if !strings.Contains(strings.TrimSpace(s), " ") {
		return false
	}
	fields := strings.Fields(s)
	first, last := fields[0], fields[len(fields)-1]
	switch {
	case goesOnAfterName(fields):
		return true
	case hasSlash(first) && (words.IsWholeName(last) || hasSlash(last)):
		return false
	case first == "the" && !words.HasExtension(last), slices.ContainsFunc(fields, isVerb):
		return true
	case p.isSure():
	case isSmall(first) && words.IsWord(fields[1]), isSmall(last) && len(last) > 1:
		return true
	case words.QuotedLen(last) == len(last) && longestRun(fields) == len(fields)-1, hasLaterClause(s):
		return true
	}
	bearable := maxWordsOfShort
	if p.isSure() || !p.isShort() {
		bearable = max(p.words, 4)
	}
	return longestRun(fields) > bearable && !words.HasExtension(last)
}

// goesOnAfterName is true of "a.txt for writing", and not of "a.go and b.go" or "Node.js in Action".
func goesOnAfterName(fields []string) bool {
	isTitle := len(fields) > 2 && words.IsWord(fields[2]) && !isLowerWord(fields[2])
	return words.IsWholeName(fields[0]) && isSmall(fields[1]) && fields[1] != "and" && fields[1] != "or" && !isTitle
}

func isVerb(word string) bool { return slices.Contains(verbs, word) }

func isSmall(word string) bool {
	return isVerb(word) || slices.Contains(determiners, word) || slices.Contains(prepositions, word)
}

// isLowerWord reports whether s could be an English word within a sentence.
func isLowerWord(s string) bool { return words.IsWord(s) && 'a' <= s[0] && s[0] <= 'z' }

func hasSlash(s string) bool { return strings.ContainsAny(s, `/\`) }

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
		fields := strings.Fields(clause)
		return longestRun(fields) >= 2 && !slices.Contains(fields, "or") && !slices.Contains(fields, "and")
	})
}
