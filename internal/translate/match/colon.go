package match

import (
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/words"
)

// This file decides at which colon a value ends, where the format has one after it.
// With "could not parse %s: %v", whose %v the catalog marks as an error:
//
//	could not parse Alien: Covenant.mkv: unexpected EOF   at the second: a known cause follows
//	could not parse 'x: y': who knows                     at the second: the first is within quotes
//	could not parse a.txt: reading rows: who knows        at the first: the name is whole, and words follow
//	could not parse work: reading rows: unexpected EOF    in doubt: "reading rows" may be an unknown error
//	could not parse Alien: Covenant: who knows            in doubt: nothing tells

// maxColonsInValue is how many colons of its own such a value may have.
const maxColonsInValue = 4

// A support is what speaks for a split, besides how much it explains.
type support uint8

const (
	refuted     support = iota // a value has taken in the start of the error after it
	inQuotation                // a value ends within a quotation or a bracket
	unsupported
	shown // a cause or a known message follows each colon
)

// supportOf returns the least support that a value of c has for ending at its colon.
func (s *splitter) supportOf(c *Choice) support {
	least := shown
	for i := range c.cuts {
		if c.captures[i].endsAtColon {
			least = min(least, supportAt(c.cuts[i].text, c.cuts[i+1]))
		}
	}
	return least
}

func supportAt(value string, next cut) support {
	if next.isCause() {
		return shown
	}
	first, more := cutAtColon(value)
	isWholeName := words.IsWholeName(first) || hasSlash(first) && !strings.Contains(first, " ")
	if isPosition(more) || isWholeName && mayBeError(more) {
		return refuted
	}
	_, endsOpen := words.Unpaired(value)
	if _, staysOpen := words.Unpaired(value + ": " + next.text); endsOpen && !staysOpen {
		return inQuotation
	}
	if r, ok := next.err.(*Reading); ok && r.StartsWithMessage() && !mayBeError(more) {
		return shown
	}
	return unsupported
}

// isSettled reports whether the best split has capture i end at pos, and no
// later colon could be better.
func (s *splitter) isSettled(i, pos int) bool {
	return s.best.pattern != nil && s.best.cuts[i].end == pos && s.support == shown
}

// mayTakeInError reports whether a value of c may end in an error that we do not
// know. That c explains more than a split with a shorter value then proves nothing.
func (c *Choice) mayTakeInError() bool {
	for i := range c.cuts {
		if c.captures[i].endsAtColon && !c.cuts[i+1].isCause() {
			if _, more := cutAtColon(c.cuts[i].text); mayBeError(more) || strings.Contains(more, "; ") {
				return true
			}
		}
	}
	return false
}

// hasPhraseAtColon reports whether a value of c that ends at a colon has several
// words. Prose after that colon may then be more of it, as in "// Note: this is slow".
func (c *Choice) hasPhraseAtColon() bool {
	for i, cut := range c.cuts {
		if c.captures[i].endsAtColon && strings.Contains(cut.text, " ") {
			return true
		}
	}
	return false
}

// cutAtColon cuts s around its first ": " that is outside of quotes and brackets.
func cutAtColon(s string) (before, after string) {
	for i := range len(s) {
		if strings.HasPrefix(s[i:], ": ") {
			if _, leavesOpen := words.Unpaired(s[:i]); !leavesOpen {
				return s[:i], s[i+len(": "):]
			}
		}
	}
	return s, ""
}

// mayBeError reports whether s has a clause that is worded as errors are: "reading
// rows", "Login failed" or "ERROR", and not "A New Hope" or "draft.txt".
func mayBeError(s string) bool {
	for clause := range strings.SplitSeq(s, ": ") {
		fields := strings.Fields(clause)
		if len(fields) == 0 || words.HasExtension(clause) && len(fields) == 1 {
			continue
		}
		if isLowerWord(fields[0]) && len(clause) > 1 || slices.ContainsFunc(fields, isVerb) || strings.EqualFold(fields[0], "error") {
			return true
		}
	}
	return false
}

// isPosition reports whether s ends in a file and a line, as "a.txt:3" does and "10:30" does not.
func isPosition(s string) bool {
	file, line, _ := strings.Cut(s[strings.LastIndex(s, " ")+1:], ":")
	return words.HasLetter(file) && words.StartsLike(line, "0")
}
