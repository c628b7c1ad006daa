package po

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/printf"
)

// What the extractor knows is kept in "#." comments, which msgmerge carries over.
const (
	plainNote    = "Plain text: % has no special meaning here."
	modulePrefix = "From module "
	unknownType  = "unknown type"
)

// What may follow the type of an argument, in this order.
const (
	wrappedSuffix  = ", a wrapped error"
	constantSuffix = ", a fixed text"
	wordsPrefix    = ", translated under the context " // and the context, in quotes
)

// readExtracted sets Args, Plain, Module and Notes.
func (p *parser) readExtracted(m *catfile.Message) {
	args := make([]catfile.Arg, 0, 8)
	for _, line := range p.commentLines {
		kind, text := splitComment(line)
		if kind != extractedComment {
			continue
		}
		fact := strings.TrimSpace(strings.ReplaceAll(text, "\u00a0", " ")) // as after a copy from a web page
		// The bound keeps a short comment from claiming much memory.
		if i, arg, ok := parseArg(fact); ok && i < len(m.ID)+len(m.Plural)+16 {
			for len(args) <= i {
				args = append(args, catfile.Arg{})
			}
			args[i] = arg
		} else if module, ok := parseModule(fact); ok {
			m.Module = module
		} else if fact == plainNote {
			m.Plain = hasPercent(m)
		} else if p.keepRest != nil {
			m.Notes = append(m.Notes, text)
		}
	}
	if len(args) > 0 {
		m.Args = p.args.take(len(args))
		copy(m.Args, args)
	}
}

func hasPercent(m *catfile.Message) bool {
	return strings.Contains(m.ID, "%") || strings.Contains(m.Plural, "%")
}

func parseModule(text string) (string, bool) {
	text, ok := strings.CutPrefix(text, modulePrefix)
	module, ends := strings.CutSuffix(text, ".")
	return module, ok && ends && module != "" && !strings.Contains(module, " ")
}

// parseArg reads a line such as "%[2]v: err (error), a wrapped error".
func parseArg(text string) (index int, arg catfile.Arg, ok bool) {
	directive, _, _ := strings.Cut(text, ": ")
	index, ok = argumentOf(directive)
	if !ok {
		return 0, arg, false
	}
	text, arg.Words = cutWords(strings.TrimPrefix(text, directive+":"))
	text, arg.Constant = strings.CutSuffix(text, constantSuffix)
	text, arg.Wrapped = strings.CutSuffix(text, wrappedSuffix)
	open := openingParenthesis(text)
	if open < 1 || text[open-1] != ' ' {
		return 0, arg, false
	}
	arg.Expr, arg.Type = strings.TrimSpace(text[:open]), text[open+1:len(text)-1]
	if arg.Type == unknownType {
		arg.Type = ""
	}
	return index, arg, true
}

// argumentOf returns the index of the argument of a directive such as %[2]v or %.1[2]f.
func argumentOf(directive string) (index int, ok bool) {
	open, end := strings.LastIndexByte(directive, '['), len(directive)-len("]v")
	if !strings.HasPrefix(directive, "%") || open < 0 || open > end || directive[end] != ']' {
		return 0, false
	}
	if strings.Trim(directive[1:open], "+-# .*[]0123456789") != "" {
		return 0, false
	}
	n, err := strconv.Atoi(directive[open+1 : end])
	return n - 1, err == nil && n >= 1
}

// cutWords cuts the context of an argument's words off the end of its comment.
func cutWords(text string) (rest, context string) {
	if !strings.HasSuffix(text, `"`) {
		return text, ""
	}
	rest, quoted, _ := strings.Cut(text, wordsPrefix)
	context, err := strconv.Unquote(quoted)
	if err != nil {
		return text, ""
	}
	return rest, context
}

// openingParenthesis returns the index of the partner of the ) that ends text, or -1.
func openingParenthesis(text string) int {
	depth := 0
	for i := len(text) - 1; i >= 0; i-- {
		switch text[i] {
		case ')':
			depth++
		case '(':
			depth--
			if depth == 0 {
				return i
			}
		}
		if depth <= 0 {
			break
		}
	}
	return -1
}

// extractedLines is the inverse of readExtracted.
func extractedLines(m *catfile.Message) []string {
	lines := slices.Clone(m.Notes)
	source, _ := printf.Parse(cmp.Or(m.Plural, m.ID)) // with no directives, each argument is a %v
	for i, arg := range m.Args {
		if arg == (catfile.Arg{}) {
			continue
		}
		part := source.Directive(i)
		if part == nil || part.Arg != i || part.Verb < 'A' || part.Verb > 'z' {
			part = &printf.Part{Spec: printf.Bare('v'), Arg: i}
		}
		lines = append(lines, part.Name()+": "+describeArg(arg))
	}
	if m.Plain && hasPercent(m) {
		lines = append(lines, plainNote)
	}
	if m.Module != "" {
		lines = append(lines, modulePrefix+m.Module+".")
	}
	return lines
}

func describeArg(arg catfile.Arg) string {
	about := strings.TrimSpace(oneLine(arg.Expr) + " (" + cmp.Or(oneLine(arg.Type), unknownType) + ")")
	if arg.Wrapped {
		about += wrappedSuffix
	}
	if arg.Constant {
		about += constantSuffix
	}
	if arg.Words != "" {
		about += wordsPrefix + strconv.Quote(arg.Words)
	}
	return about
}
