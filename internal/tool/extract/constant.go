package extract

import (
	"cmp"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/flow"
	"github.com/errlingo/errlingo/internal/tool/flow/text"
	"github.com/errlingo/errlingo/internal/tool/known"
)

// maxSentences bounds the sentences that one format is filled in to.
const maxSentences = 12

// These bound the single words and the phrases that one argument takes, unless
// they are an enum's. More are names, such as those of a language's functions.
const maxWords, maxPhrases = 20, 60

// areEnglish reports whether at least half of the texts with letters are English.
func areEnglish(texts []string) bool {
	var english, others int
	for _, t := range texts {
		if f := text.PlainFormat(t); f.IsEnglish() {
			english++
		} else if f.HasLetters() {
			others++
		}
	}
	return english > 0 && english >= others
}

// A blank is an argument in which only a few English constants can stand.
type blank struct {
	arg   int
	texts []string
}

// constantsAt returns what the uses of a message pass as an argument. Only those in
// the module of the first count, so that a dependency cannot take a blank away.
func constantsAt(uses []*use, arg int) (all flow.Content) {
	for _, u := range uses {
		switch {
		case arg < len(u.Args) && u.Args[arg].Wrapped:
			all.HasErrors = true
		case u.Unit.Module != uses[0].Unit.Module:
		case arg >= len(u.constants) || u.constants[arg] == nil:
			all.HasValues = true
		default:
			all.Merge(u.constants[arg])
		}
	}
	return all
}

// blanksOf returns the blanks of a message, the smallest first.
func blanksOf(uses []*use) (blanks []blank) {
	for arg, v := range uses[0].Args {
		all := constantsAt(uses, arg)
		texts := all.Constants()
		if len(texts) > maxWords && enumOf(v) == "" {
			texts = slices.DeleteFunc(texts, func(t string) bool { return !text.PlainFormat(t).IsSentence() })
			if len(texts) > maxPhrases {
				continue
			}
		}
		if uses[0].IsNoun(arg) { // no code means to print "not a invalid"
			texts = slices.DeleteFunc(texts, known.NamesNothing)
		}
		isName := known.HoldsName(v.Expr) && !uses[0].IsVerb(arg) || len(texts) == 1 && v.Names != nil // const program = "todo"
		hasSpace := slices.ContainsFunc(texts, func(t string) bool { return strings.Contains(t, " ") })
		if !all.HasErrors && !all.HasValues && areEnglish(texts) && (hasSpace || !isName) {
			blanks = append(blanks, blank{arg, texts})
		}
	}
	slices.SortStableFunc(blanks, func(a, b blank) int { return cmp.Compare(len(a.texts), len(b.texts)) })
	return blanks
}

// fillConstants marks the arguments of a message that are English constants, and
// returns the messages that translate them. These are whole sentences, which a
// translator can inflect, as long as there are few: "refusing to move a shelf".
// Otherwise they are the constants themselves, under a context.
func fillConstants(uses []*use, contexts wordContexts) (more []use) {
	general, blanks := uses[0], blanksOf(uses)
	if blanks == nil {
		return nil
	}
	general.marks = make([]catfile.Arg, len(general.Args))
	inSentences, inWords := divide(blanks, general.canBeFilled())
	for _, b := range blanks {
		general.marks[b.arg].Constant = true
	}
	for _, b := range inWords {
		general.marks[b.arg].Words = contexts.of(general, b)
		more = append(more, general.words(b)...)
	}
	if len(inSentences) == 0 {
		return more
	}
	// Filling the last argument first leaves the others their numbers.
	slices.SortFunc(inSentences, func(a, b blank) int { return cmp.Compare(b.arg, a.arg) })
	filled := []use{*general}
	for _, b := range inSentences {
		var next []use
		for _, u := range filled {
			for _, t := range b.texts {
				next = append(next, u.filled(b.arg, t))
			}
		}
		filled = next
	}
	return append(filled, more...)
}

// divide picks the blanks that are written into sentences, the smallest first,
// while the combinations stay few. The others are translated word by word. So is
// a blank with the same texts as one of those, since its words are there anyway:
// "expected %s but got %s" needs no sentence for each kind that is expected.
func divide(blanks []blank, canBeFilled bool) (inSentences, inWords []blank) {
	sentences := 1
	for _, b := range blanks {
		if canBeFilled && sentences*len(b.texts) <= maxSentences {
			sentences *= len(b.texts)
			inSentences = append(inSentences, b)
		} else {
			inWords = append(inWords, b)
		}
	}
	inSentences = slices.DeleteFunc(inSentences, func(b blank) bool {
		hasWords := slices.ContainsFunc(inWords, func(other blank) bool { return containsAll(other.texts, b.texts) })
		if hasWords {
			inWords = append(inWords, b)
		}
		return hasWords
	})
	return inSentences, inWords
}

// pluralFormat returns the plural form of u, with its arguments.
func (u *use) pluralFormat() text.Format { return text.NewFormat(u.plural, text.List(u.Args...)) }

// canBeFilled reports whether each form of u takes all arguments, in their order.
func (u *use) canBeFilled() bool {
	if u.plural == "" {
		return u.IsInOrder()
	}
	one, other := text.NewFormat(u.ID, text.List()), u.pluralFormat()
	return one.IsInOrder() && other.IsInOrder() && len(one.Args) == len(other.Args)
}

// filled returns u with a constant in place of an argument.
func (u use) filled(arg int, constant string) use {
	if u.plural != "" {
		u.plural = u.pluralFormat().Fill(arg, text.PlainFormat(constant)).ID
	}
	u.Format = u.Fill(arg, text.PlainFormat(constant))
	u.marks = slices.Delete(slices.Clone(u.marks), arg, arg+1)
	u.contents = nil // the general message has the warnings
	return u
}

// words returns a message for each constant of a blank of u.
func (u *use) words(b blank) (words []use) {
	for _, t := range b.texts {
		if f := text.PlainFormat(t); f.IsEnglish() {
			f.Context = u.marks[b.arg].Words
			words = append(words, use{Site: u.Site, Format: f})
		}
	}
	return words
}

// wordContexts has the context of each set of words, so that none is translated twice.
type wordContexts map[string]string

// of names the words of a blank of u. Those of an enum are named for its type.
// Others are named for the first message that has them.
func (w wordContexts) of(u *use, b blank) string {
	if enum := enumOf(u.Args[b.arg]); enum != "" {
		return enum
	}
	set := strings.Join(append(slices.Sorted(slices.Values(b.texts)), u.Unit.Module), "\x00")
	if w[set] == "" {
		w[set] = strings.Join(strings.Fields(u.ID), " ")
	}
	return w[set]
}

// enumOf returns the type whose String method gives v, as "app.Month", or "".
func enumOf(v *text.Value) string {
	which, _, _ := v.Call()
	receiver, isString := strings.CutSuffix(which.Func, ").String")
	if !isString {
		return ""
	}
	return strings.TrimLeft(receiver[strings.LastIndexByte(receiver, '/')+1:], "(*")
}
