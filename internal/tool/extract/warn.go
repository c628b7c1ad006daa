package extract

import (
	"slices"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/extract/text"
	"github.com/errlingo/errlingo/internal/translate/match"
)

// warnOfEnglish warns of what will stay English, however well the messages are
// translated. Each message has its uses in groups.
func (c *collector) warnOfEnglish(messages []*catfile.Message, groups [][]*use) {
	extracted := map[catfile.Key]bool{}
	for _, m := range messages {
		extracted[m.Key] = true
	}
	for i, m := range messages {
		for _, u := range groups[i] {
			if u.unit.role != named || !u.isSource() {
				continue
			}
			if u.isForeign && !u.IsGeneral && isLostOnMatcher(m, u.Format) {
				c.warn(u.site, errfmt.Errorf("%q can never be recognised in a finished text; give it more words and fewer values, or use errfmt.Errorf", m.ID))
			} else if english, ok := u.englishValue(m, extracted); ok {
				c.warn(u.site, errfmt.Errorf("%q stays English, since it is a value in %q; write a whole message for it, or put it in quotes if it is a name", english, m.ID))
			}
		}
	}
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
		for _, p := range c.pieces {
			isSpelledOut := u.isForeign && u.IsInOrder() && extracted[u.Fill(arg, p.Format).Key]
			if p.unit.role == named && !isSpelledOut && u.takesAsWords(arg, p) {
				return p.ID, true
			}
		}
	}
	return "", false
}

// takesAsWords reports whether a piece reads as English in an argument of u. A
// single word in a field that the user may set as well is a default, and so a name.
func (u *use) takesAsWords(arg int, p piece) bool {
	if p.IsSentence() {
		return true
	}
	c := u.contents[arg]
	isWord := p.IsEnglish() && p.HasLongWord() && !isNameOfName(u.Args[arg].Expr) && u.Args[arg].Names == nil
	return isWord && u.Slot(arg) == text.InSentence && (!p.isStored || c.isConstant())
}
