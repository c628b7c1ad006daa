package goi18n

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/errlingo/errlingo/internal/printf"
)

// A Template is one wording of a go-i18n message. Empty delimiters are {{ and }}.
type Template struct{ Text, Left, Right string }

func (t Template) left() string  { return cmp.Or(t.Left, "{{") }
func (t Template) right() string { return cmp.Or(t.Right, "}}") }

// HasActions reports whether t may be more than literal text.
func (t Template) HasActions() bool { return strings.Contains(t.Text, t.left()) }

// Format returns t as a Go format that translates source. The actions .Count,
// .PluralCount and .Arg1 stand for arguments, and verbs with no index take the
// other arguments in order. An action that the source has too is literal text.
func (t Template) Format(source printf.Format, count int) (string, error) {
	isLiteral := slices.ContainsFunc(source.Parts, func(p printf.Part) bool { return strings.Contains(p.Text, t.left()) })
	var literals []string // one before each argument, and one at the end
	var args []int
	start := 0
	for at := 0; ; {
		before, inner, opened := strings.Cut(t.Text[at:], t.left())
		action, after, closed := strings.Cut(inner, t.right())
		if !opened || !closed {
			break
		}
		open := at + len(before)
		at = len(t.Text) - len(after)
		switch arg := argumentOf(action, count); {
		case arg != printf.None && (!isLiteral || arg < source.NumArgs && !mentions(source, action)):
			literals, args, start = append(literals, t.Text[start:open]), append(args, arg), at
		case !isLiteral:
			return "", fmt.Errorf("the source has no value for %.50q; use its verbs, such as %%[1]v", t.Text[open:at])
		}
	}
	if len(args) == 0 {
		return t.Text, nil
	}
	return interleave(append(literals, t.Text[start:]), args, source)
}

func mentions(source printf.Format, action string) bool {
	return slices.ContainsFunc(source.Parts, func(p printf.Part) bool { return strings.Contains(p.Text, strings.TrimSpace(action)) })
}

func argumentOf(action string, count int) int {
	action = strings.TrimSpace(action)
	if action == ".Count" || action == ".PluralCount" {
		return count
	}
	digits, ok := strings.CutPrefix(action, ".Arg")
	if n, err := strconv.ParseUint(digits, 10, 8); ok && err == nil {
		return int(n) - 1
	}
	return printf.None
}

// interleave joins the formats in literals by the source's directives for args.
func interleave(literals []string, args []int, source printf.Format) (string, error) {
	taken, next := map[int]bool{}, -1
	for _, arg := range args {
		taken[arg] = true
	}
	whole := printf.Format{NumArgs: source.NumArgs}
	for i, literal := range literals {
		f, err := printf.ParseTranslation(literal)
		if err != nil {
			return "", err
		}
		for _, part := range f.Parts {
			if part.Arg != printf.None && !f.Indexed {
				next++
				for taken[next] {
					next++
				}
				part.Arg = next
			}
			whole.Parts = append(whole.Parts, part)
		}
		if i < len(args) {
			part := *cmp.Or(source.Directive(args[i]), &printf.Part{Spec: printf.Bare('d'), Arg: args[i]})
			part.Text = ""
			whole.Parts = append(whole.Parts, part)
		}
	}
	return whole.String(), nil
}
