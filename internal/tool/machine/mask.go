package machine

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile/validate"
	"github.com/errlingo/errlingo/internal/printf"
)

// A masker puts {1}, {2} and so on for the verbs of one message, and takes them
// out again. The numbers after the verbs' stand for text that has to stay as it is.
type masker struct {
	signature validate.Signature
	isPlural  bool
	hidden    []printf.Part // by number, from 0: a directive or a text, never both
}

// A masked text is one line, with the white space at its ends set aside.
type masked struct {
	lead, text, trail string
}

var (
	// placeholder also matches what engines make of one: "{ 1 }", "｛1｝".
	placeholder = regexp.MustCompile(`[{｛] ?(\d{1,4}) ?[}｝]`)
	// verbatim matches, in its group, what an engine would spoil.
	verbatim = regexp.MustCompile(strings.Join([]string{
		`( *[\pC\x{2028}\x{2029}][\pC\x{2028}\x{2029} ]*)`, // a line break or a tab, with the spaces around it
		`(?:^|[ "'(])(--?[A-Za-z][\w-]*)`,                  // a flag: Apertium turns --all into --todo
		`(\$[A-Z_]{2,}\w*)`,                                // a variable: and $HOME into $EN CASA
		`\b([A-Za-z]\w*_\w+)`,                              // a name: max_size
		quoted(`"`), quoted(`'`), quoted("`"),              // what the user is to type: "Key=Value" becomes "Valor=Clave"
		`([{｛] ?\d+ ?[}｝])`, // what looks like a placeholder
	}, "|"))
)

// quoted matches a short text in quotes, but not the "' or '" of "'%s' or '%s'".
func quoted(quote string) string {
	return strings.ReplaceAll(`\B(Q[^Q\s](?:[^Q]{0,40}[^Q\s])?Q)\B`, "Q", quote)
}

func newMasker(s validate.Signature, isPlural bool) *masker {
	k := &masker{signature: s, isPlural: isPlural}
	for _, p := range slices.Concat(s.Other.Parts, s.One.Parts) {
		if p.Arg != printf.None {
			k.hide(directiveOf(p))
		}
	}
	return k
}

// directiveOf returns p with only what tells one directive from another.
func directiveOf(p printf.Part) printf.Part {
	directive := printf.Part{Spec: p.Spec, Arg: p.Arg}
	if p.Width == printf.Star {
		directive.WidthArg = p.WidthArg
	}
	if p.Precision == printf.Star {
		directive.PrecisionArg = p.PrecisionArg
	}
	return directive
}

// hide returns the placeholder of p.
func (k *masker) hide(p printf.Part) string {
	if !slices.Contains(k.hidden, p) {
		k.hidden = append(k.hidden, p)
	}
	return placeholderOf(slices.Index(k.hidden, p))
}

func placeholderOf(index int) string { return "{" + strconv.Itoa(index+1) + "}" }

// mask returns one of the message's English forms as an engine gets it.
func (k *masker) mask(english printf.Format) (m masked) {
	var b strings.Builder
	literal := ""
	for _, p := range english.Parts {
		literal += p.Text
		if p.Arg == printf.None {
			continue
		}
		if b.Len() == 0 {
			m.lead, literal = cutLead(literal)
		}
		b.WriteString(k.maskLiteral(literal))
		b.WriteString(k.hide(directiveOf(p)))
		literal = ""
	}
	if b.Len() == 0 {
		m.lead, literal = cutLead(literal)
	}
	last := strings.TrimRightFunc(literal, unicode.IsSpace)
	m.text, m.trail = b.String()+k.maskLiteral(last), literal[len(last):]
	return m
}

func cutLead(text string) (space, rest string) {
	rest = strings.TrimLeftFunc(text, unicode.IsSpace)
	return text[:len(text)-len(rest)], rest
}

func (k *masker) maskLiteral(text string) string {
	var b strings.Builder
	at := 0
	for _, match := range verbatim.FindAllStringSubmatchIndex(text, -1) {
		group := slices.DeleteFunc(match[2:], func(offset int) bool { return offset < 0 })
		b.WriteString(text[at:group[0]])
		b.WriteString(k.hide(printf.Part{Text: text[group[0]:group[1]], Arg: printf.None}))
		at = group[1]
	}
	return b.String() + text[at:]
}

// unmask returns the translation that answer, an engine's answer to english, stands for.
func (k *masker) unmask(english masked, answer string) (string, error) {
	answer = strings.TrimSpace(answer)
	switch {
	case answer == "":
		return "", errfmt.New("the answer is empty")
	case !utf8.ValidString(answer) || strings.ContainsFunc(answer, unicode.IsControl):
		return "", errfmt.New("the answer is not one line of UTF-8 text")
	case inventsVerb(english.text, answer):
		return "", errfmt.New("the answer has a verb of its own; only placeholders stand for values")
	}
	if err := k.comparePlaceholders(english.text, answer); err != nil {
		return "", err
	}
	f := printf.Format{Parts: []printf.Part{{Text: english.lead, Arg: printf.None}}, NumArgs: k.signature.Other.NumArgs}
	indexes := placeholdersIn(answer)
	for i, literal := range placeholder.Split(answer, -1) {
		f.Parts = append(f.Parts, printf.Part{Text: literal, Arg: printf.None})
		if i < len(indexes) {
			f.Parts = append(f.Parts, k.hidden[indexes[i]])
		}
	}
	f.Parts = append(f.Parts, printf.Part{Text: english.trail, Arg: printf.None})
	if !k.signature.Plain {
		return f.String(), nil
	}
	var text strings.Builder
	for _, p := range f.Parts {
		text.WriteString(p.Text)
	}
	return text.String(), nil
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
		arg := k.hidden[index].Arg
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

// placeholdersIn returns the indexes, from 0, of the placeholders in text.
func placeholdersIn(text string) (indexes []int) {
	for _, match := range placeholder.FindAllStringSubmatch(text, -1) {
		n, _ := strconv.Atoi(match[1])
		indexes = append(indexes, n-1)
	}
	return indexes
}
