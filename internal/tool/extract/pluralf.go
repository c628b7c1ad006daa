package extract

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/tool/flow"
	"github.com/errlingo/errlingo/internal/tool/flow/text"
	"github.com/errlingo/errlingo/internal/tool/known"
)

// checkPluralf returns what is wrong with a call of errfmt.Pluralf, which vet
// does not check. It makes the call with samples of the arguments' types, so
// that it cannot disagree with the run time.
func checkPluralf(one, other string, args []*text.Value) error {
	if slices.ContainsFunc(args, mayBeAnything) {
		return nil
	}
	m := chain.Message{Text: one, Plural: other, Args: samples(args, 2), IsPlural: true}
	count := m.Count()
	if count == printf.None {
		return errfmt.Errorf("no argument is a number that could choose between %q and %q; pass the count, or use errfmt.Errorf", one, other)
	}
	for i, form := range []string{one, other} {
		printed := errfmt.Pluralf(withoutPercents(one), withoutPercents(other), samples(args, i+1)...) //errlingo:ignore
		if strings.Contains(printed.Error(), "%!") {
			return errfmt.Errorf("%q does not fit the arguments (%s); give each a verb of its type, or leave out only the count", form, typesOf(args))
		}
	}
	if args[count].Type != flow.CountType && looksUnlikeCount(one, m.Source(), args, count) {
		return errfmt.Errorf("%s chooses the form of %q, but does not look like its count; mark the count with errfmt.Count", args[count].Expr, other)
	}
	return nil
}

func mayBeAnything(v *text.Value) bool { return (catfile.Arg{Type: v.Type}).Kind() == printf.Any }

// withoutPercents keeps "100%%!" from looking like one of fmt's complaints.
func withoutPercents(format string) string { return strings.ReplaceAll(format, "%%", "") }

func typesOf(args []*text.Value) string {
	var names []string
	for _, v := range args {
		names = append(names, v.Type)
	}
	return strings.Join(names, ", ")
}

// samples returns a value of each argument's type. The numbers are n.
func samples(args []*text.Value, n int) (values []any) {
	for _, v := range args {
		var sample any = printable(n)
		switch kind := (catfile.Arg{Type: v.Type}).Kind(); {
		case v.Type == flow.CountType:
			sample = errfmt.Count(n)
		case kind == printf.Int:
			sample = n
		case kind == printf.Bool:
			sample = true
		case kind == printf.Error:
			sample = fmt.Errorf("%d", n)
		case kind == printf.String:
			sample = ""
		case v.Class == text.Number:
			sample = float64(n)
		}
		values = append(values, sample)
	}
	return values
}

// A printable stands for a type that may suit any verb, as time.Duration suits %d and %s.
type printable int

func (printable) Format(fmt.State, rune) {}
func (printable) Error() string          { return "" }

// looksUnlikeCount reports whether the argument count has no plural noun after
// it, while another has one or its own name speaks against it:
//
//	errfmt.Pluralf("line %d has %d fault", "line %d has %d faults", line, n)
func looksUnlikeCount(one string, other printf.Format, args []*text.Value, count int) bool {
	isPlural := func(word string) bool { return strings.HasSuffix(word, "s") && !slices.Contains(wordsOf(one), word) }
	var beforePlurals []int
	for i := 1; i < len(other.Parts); i++ {
		arg := other.Parts[i-1].Arg
		clause, _, _ := strings.Cut(other.Parts[i].Text, ":")
		words := wordsOf(clause)
		const reach = 2 // "%d open files"
		if arg != printf.None && args[arg].Class == text.Number && slices.ContainsFunc(words[:min(len(words), reach)], isPlural) {
			beforePlurals = append(beforePlurals, arg)
		}
	}
	return !slices.Contains(beforePlurals, count) && (beforePlurals != nil || known.HoldsLabel(args[count].Expr))
}

func wordsOf(s string) []string {
	return strings.FieldsFunc(s, func(r rune) bool { return !unicode.IsLetter(r) })
}
