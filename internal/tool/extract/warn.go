package extract

import (
	"slices"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/flow"
	"github.com/errlingo/errlingo/internal/tool/flow/text"
	"github.com/errlingo/errlingo/internal/tool/known"
	"github.com/errlingo/errlingo/internal/tool/scope"
	"github.com/errlingo/errlingo/internal/translate/match"
)

// warnOfEnglish warns of what will stay English, however well the messages are
// translated. Each message has its uses in groups.
func (c *collector) warnOfEnglish(messages []*catfile.Message, groups [][]*use) {
	extracted := map[catfile.Key]bool{}
	for _, m := range messages {
		extracted[m.Key] = true
	}
	warned := map[string]bool{} // a line that may read in 30 ways gets one warning
	for i, m := range messages {
		for _, u := range groups[i] {
			if u.Unit.Role != scope.Named || !u.isSource() || warned[u.Position()] {
				continue
			}
			if err := u.englishLeft(m, extracted); err != nil {
				warned[u.Position()] = true
				c.warn(u.Site, err)
			}
		}
	}
}

// englishLeft says what of u, a use of m, stays English, or returns nil.
func (u *use) englishLeft(m *catfile.Message, extracted map[catfile.Key]bool) error {
	if u.isForeign && !u.IsGeneral && isLostOnMatcher(m, u.Format) {
		return errfmt.Errorf("%q can never be recognised in a finished text; give it more words and fewer values, or use errfmt.Errorf", m.ID)
	}
	if english, ok := u.englishValue(m, extracted); ok {
		return errfmt.Errorf("%q stays English, since it is a value in %q; write a whole message for it, or put it in quotes if it is a name", english, m.ID)
	}
	return nil
}

// isLostOnMatcher reports whether m has a word to translate, as "no %s" has and
// "%dx%d" has not, and yet the run time could not find it. If it has constants,
// then the sentences that are filled in with them are found in its place.
func isLostOnMatcher(m *catfile.Message, f text.Format) bool {
	hasConstant := slices.ContainsFunc(m.Args, func(a catfile.Arg) bool { return a.Constant })
	return f.HasLongWord() && !hasConstant && !match.CanMatch(m)
}

// englishValue returns English that u passes to m, and that no message translates.
func (u *use) englishValue(m *catfile.Message, extracted map[catfile.Key]bool) (english string, ok bool) {
	for arg, c := range u.contents {
		if c == nil || m.Args[arg].Wrapped || m.Args[arg].Constant {
			continue
		}
		pieces := c.Pieces
		if c.HasValues {
			pieces = c.Passed // what a field holds among the user's values may never come to u
		}
		for _, p := range pieces {
			isSpelledOut := u.isForeign && u.IsInOrder() && extracted[u.Fill(arg, p.Format).Key]
			if p.Unit.Role == scope.Named && !isSpelledOut && u.takesAsWords(arg, p) {
				return p.ID, true
			}
		}
	}
	return "", false
}

// takesAsWords reports whether a piece surely reads as English in an argument
// of u. A single word among values is a name, as "yaml" in "no support for %s
// input" is, unless it is the sentence's verb.
func (u *use) takesAsWords(arg int, p flow.Piece) bool {
	c := u.contents[arg]
	if p.IsSentence() {
		return true
	}
	isWord := p.IsEnglish() && p.HasLongWord() && !known.HoldsName(u.Args[arg].Expr) && u.Args[arg].Names == nil
	isAmongWords := c.IsConstant() && areEnglish(c.Constants()) && len(c.Constants()) <= maxWords
	return isWord && (isAmongWords || u.IsVerb(arg))
}

// warnOfTwoMeanings warns where the uses of one message have different notes
// for translators. They probably need two translations, and an entry has one.
func (c *collector) warnOfTwoMeanings(uses []*use) {
	var first *use
	for _, u := range uses {
		switch {
		case u.Notes == nil || !u.isSource() || u.Unit.Role != scope.Named:
		case first == nil:
			first = u
		case !containsAll(u.Notes, first.Notes) && !containsAll(first.Notes, u.Notes):
			c.warn(u.Site, errfmt.Errorf("%q has another note for translators at %s, but both get one translation; if they differ in meaning, give each an errfmt.Context", u.ID, first.Position()))
		}
	}
}

func containsAll(all, some []string) bool {
	return !slices.ContainsFunc(some, func(s string) bool { return !slices.Contains(all, s) })
}
