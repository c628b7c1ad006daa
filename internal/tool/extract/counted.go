package extract

import (
	"regexp"
	"slices"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/tool/flow/text"
	"github.com/errlingo/errlingo/internal/tool/known"
	"github.com/errlingo/errlingo/internal/words"
)

// countedNote explains an entry that only leads the run time to one with plural forms.
const countedNote = "Copy this as it is. What is printed is the entry with plural forms beside it."

// counted returns the entry with plural forms for a message whose source makes
// the English plural by itself. With a helper that gives "" or "s",
//
//	fmt.Errorf("%d book%s overdue", n, suffix(n))
//
// becomes "%d book overdue" and "%d books overdue". So does a choice of "copy" or "copies".
func counted(uses []*use) (_ use, ok bool) {
	general := uses[0]
	numbers := slices.DeleteFunc(slices.Clone(general.Args), func(v *text.Value) bool { return v.Class != text.Number })
	if len(numbers) != 1 || general.plural != "" || !general.IsInOrder() {
		return use{}, false
	}
	one, other := general.Format, general.Format
	marks := make([]catfile.Arg, len(general.Args))
	for arg := range slices.Backward(general.Args) { // so that the others keep their numbers
		all := constantsAt(uses, arg)
		texts := all.Constants()
		if all.HasErrors || all.HasValues || len(texts) != 2 {
			continue
		}
		if words.Singular(texts[0]) == texts[1] {
			slices.Reverse(texts)
		}
		if words.Singular(texts[1]) == texts[0] {
			one, other = one.Fill(arg, text.PlainFormat(texts[0])), other.Fill(arg, text.PlainFormat(texts[1]))
			marks[arg].Constant = true
			ok = ok || followsCount(general.Format, arg)
		}
	}
	if !ok {
		return use{}, false
	}
	plural := use{Site: general.Site, Format: one, plural: other.ID, isForeign: general.isForeign}
	for _, u := range uses {
		u.isEcho = u.isEcho || u.isForeign // the run time matches the two forms themselves
		u.marks, u.contents, u.Notes = marks, nil, append(u.Notes, countedNote)
	}
	return plural, true
}

var nounPhrase = regexp.MustCompile(`^ ([A-Za-z]+ ){0,2}[A-Za-z]*$`)

// followsCount reports whether an argument ends the noun after a count, as in
// "%d new %s". In "port %d: %s", the choice of "http" or "https" is no plural.
func followsCount(f text.Format, arg int) bool {
	parsed, _ := printf.Parse(f.ID)
	return arg > 0 && f.Args[arg-1].Class == text.Number && !known.HoldsLabel(f.Args[arg-1].Expr) && nounPhrase.MatchString(parsed.Directive(arg).Text)
}
