package machine

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/printf"
)

// inspect finds the damage that engines do to a masked text, and that the judge
// of translations cannot see once the placeholders are taken out.
func (k *masker) inspect(english, answer string) error {
	switch {
	case answer == "":
		return errfmt.New("the answer is empty")
	case !utf8.ValidString(answer) || strings.ContainsFunc(answer, unicode.IsControl):
		return errfmt.New("the answer is not one line of UTF-8 text")
	case inventsVerb(english, answer):
		return errfmt.New("the answer has a verb of its own; only placeholders stand for values")
	}
	if err := k.comparePlaceholders(english, answer); err != nil {
		return err
	}
	return cmp.Or(compareSigns(english, answer), k.compareJoints(english, answer))
}

// inventsVerb catches a model that answers "no {1}" with "kein %s {1}", whose
// "%s" a user would read. The "%i" of "{1}%ig" follows a number, and is none.
func inventsVerb(english, answer string) bool {
	_, err := printf.TranslatePlain(placeholder.ReplaceAllString(english, "0"), placeholder.ReplaceAllString(answer, "0"))
	return err != nil
}

// comparePlaceholders wants each as often in the answer as in the English.
// Whether a plural form may add or drop the count is for the judge to say.
func (k *masker) comparePlaceholders(english, answer string) error {
	surplus := make([]int, len(k.hidden))
	for _, index := range placeholdersIn(answer) {
		if index < 0 || index >= len(k.hidden) {
			return errfmt.Errorf("the answer has %s, which the English lacks", placeholderOf(index))
		}
		surplus[index]++
	}
	for _, index := range placeholdersIn(english) {
		surplus[index]--
	}
	for index, n := range surplus {
		arg := k.hidden[index].arg()
		switch isCount := k.isPlural && arg != printf.None && arg == k.signature.Count; {
		case isCount:
		case n < 0:
			return errfmt.Errorf("the answer leaves out %s", placeholderOf(index))
		case n > 0:
			return errfmt.Errorf("the answer has %s more often than the English", placeholderOf(index))
		}
	}
	return nil
}

// compareSigns refuses braces that the English lacks, as in "{{1}}", and the
// marks that Apertium puts before a word that it cannot translate, as in "*widget".
func compareSigns(english, answer string) error {
	english, answer = placeholder.ReplaceAllString(english, "0"), placeholder.ReplaceAllString(answer, "0")
	isAdded := func(sign string) bool { return strings.Count(answer, sign) > strings.Count(english, sign) }
	if slices.ContainsFunc([]string{"{", "}", "｛", "｝"}, isAdded) {
		return errfmt.New("the answer has a brace that is no part of a placeholder")
	}
	for _, word := range markedWord.FindAllString(answer, -1) {
		if isAdded(word[:1]) {
			return errfmt.Errorf("the answer has a mark that the English lacks, in %.40q; the engine may not know that word", word)
		}
	}
	return nil
}

var markedWord = regexp.MustCompile(`[*#@]\pL+`)

// A joint is a placeholder that touches the next one, or a word.
type joint struct{ left, right int } // by index, or aWord

const aWord = -1

// compareJoints refuses "{1}{2}text" for "{1} is in {2}", whose values would run together.
func (k *masker) compareJoints(english, answer string) error {
	known := k.jointsIn(english)
	// These scripts have no spaces, and none around a Latin word either: "{1}MB".
	isUnspaced := strings.ContainsFunc(answer, func(r rune) bool {
		return unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Thai)
	})
	for _, j := range k.jointsIn(answer) {
		isAtWord := j.left == aWord || j.right == aWord
		if !slices.Contains(known, j) && !(isAtWord && isUnspaced) {
			return errfmt.Errorf("the answer runs %s into what stands beside it; set it off with a space", placeholderOf(max(j.left, j.right)))
		}
	}
	return nil
}

func (k *masker) jointsIn(text string) (joints []joint) {
	// In other scripts, such as Arabic and Korean, a particle is written onto a value.
	isInWord := func(r rune) bool { return unicode.In(r, unicode.Latin, unicode.Cyrillic, unicode.Greek, unicode.Digit) }
	indexes, between := placeholdersIn(text), placeholder.Split(text, -1)
	for i, index := range indexes {
		if k.hidden[index].isBreak() {
			continue
		}
		before, _ := utf8.DecodeLastRuneInString(between[i])
		after, _ := utf8.DecodeRuneInString(between[i+1])
		if isInWord(before) {
			joints = append(joints, joint{aWord, index})
		}
		if isInWord(after) {
			joints = append(joints, joint{index, aWord})
		}
		if between[i+1] == "" && i+1 < len(indexes) && !k.hidden[indexes[i+1]].isBreak() {
			joints = append(joints, joint{index, indexes[i+1]})
		}
	}
	return joints
}
