package flow

import (
	"go/ast"
	"go/types"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/errlingo/errlingo/internal/tool/flow/text"
	"github.com/errlingo/errlingo/internal/tool/known"
	"github.com/errlingo/errlingo/internal/tool/scope"
	"github.com/errlingo/errlingo/internal/words"
)

// A HelpKind is what a flag library does with a text. Such a text is recorded
// as the argument of a call, whose callee is the kind.
type HelpKind string

// The kinds of help.
const (
	Description  HelpKind = "a description in the help"
	HelpTemplate HelpKind = "a template of the help"
	Placeholder  HelpKind = "the name of a flag's value"
)

// HelpTexts returns all that the named packages give to flag libraries as kind.
func (g *Graph) HelpTexts(kind HelpKind) []Piece {
	return g.contentFrom(origin{callee: string(kind)}).Pieces
}

// visitHelp records the texts that node gives to a flag library.
func (s *scanner) visitHelp(node ast.Node, stack []ast.Node) {
	if s.unit.Role != scope.Named {
		return
	}
	switch node := node.(type) {
	case *ast.CallExpr:
		if f, ok := s.object(node.Fun).(*types.Func); ok && s.selectsMethodOrFunction(node.Fun) {
			for i, arg := range node.Args[:min(len(node.Args), f.Signature().Params().Len())] {
				s.giveHelp(f, f.Name(), f.Signature().Params().At(i).Name(), arg, stack)
			}
		}
	case *ast.KeyValueExpr:
		if field, ok := s.object(node.Key).(*types.Var); ok && field.IsField() {
			s.giveHelp(field, "", field.Name(), node.Value, stack)
		} else if literal, ok := stack[len(stack)-1].(*ast.CompositeLit); ok {
			s.visitHelpInMap(s.info.TypeOf(literal), node.Value, stack)
		}
	case *ast.AssignStmt:
		for i, target := range node.Lhs {
			if v, ok := s.object(target).(*types.Var); ok && len(node.Lhs) == len(node.Rhs) {
				s.giveHelp(v, "", v.Name(), node.Rhs[i], stack)
			}
		}
	case *ast.Field:
		s.visitHelpInTag(node, stack)
	case *ast.ReturnStmt:
		s.visitHelpMethod(node, stack)
	}
}

// selectsMethodOrFunction is false for (*T).M, whose arguments start with the receiver.
func (s *scanner) selectsMethodOrFunction(callee ast.Expr) bool {
	selection := s.selection(callee)
	return selection == nil || selection.Kind() != types.MethodExpr
}

// giveHelp records e if owner is a flag library's, and has help in the field or parameter name.
func (s *scanner) giveHelp(owner types.Object, function, name string, e ast.Expr, stack []ast.Node) {
	if owner.Pkg() == nil || !isString(s.info.TypeOf(e)) {
		return
	}
	path := owner.Pkg().Path()
	if isInterfaceMethod(owner) && known.NamesFlagDefinition(function) { // the program's own name for a FlagSet
		path = known.PflagPath
	}
	switch parser := known.ParserOf(path); {
	case parser == nil:
	case known.Lists(parser.Descriptions, function, name):
		s.record(string(Description), e, stack, s.helpValue(e, 0))
	case known.Lists(parser.Templates, function, name):
		s.record(string(HelpTemplate), e, stack, s.helpValue(e, 0))
	}
}

func isInterfaceMethod(object types.Object) bool {
	f, ok := object.(*types.Func)
	return ok && f.Signature().Recv() != nil && types.IsInterface(f.Signature().Recv().Type())
}

// helpValue is value for a text that is known to be help. It also sees through
// a file that is embedded, and through a function such as heredoc.Doc, which is
// taken to change only white space. If it changes more, the entry is not used.
func (s *scanner) helpValue(e ast.Expr, depth int) *text.Value {
	if v, ok := s.object(e).(*types.Var); ok && isPackageLevel(v) && depth < MaxNesting {
		if content, isEmbedded := s.embedded(v); isEmbedded {
			return text.Literal(content)
		}
		if initial, ok := s.onlyValue(v).(*ast.CallExpr); ok {
			return s.helpValue(initial, depth+1)
		}
	}
	c, ok := ast.Unparen(e).(*ast.CallExpr)
	if !ok || len(c.Args) == 0 || !isString(s.info.TypeOf(c.Args[0])) {
		return s.value(e)
	}
	f, ok := s.object(c.Fun).(*types.Func)
	if !ok || f.Pkg() == nil || s.isStandard(f.Pkg()) && !strings.HasPrefix(f.Name(), "Trim") {
		return s.value(e)
	}
	given := s.helpValue(c.Args[0], depth+1)
	if sig := f.Signature(); takesList(sig) && sig.Params().Len() == 2 {
		given = text.Sprintf(given, s.arguments(c, sig)[1])
	}
	if !slices.ContainsFunc(given.Formats(), text.Format.IsProse) {
		return s.value(e)
	}
	if shaped := s.program.Lookup(f.Pkg().Path()); shaped != nil && shaped.Module == s.unit.Package.Module && !isWholeText(given) {
		return s.value(e) // the program's function may add words to a phrase
	}
	return given
}

// isWholeText reports whether v has several lines or is a sentence, and so is no part of one.
func isWholeText(v *text.Value) bool {
	return slices.ContainsFunc(v.Formats(), func(f text.Format) bool { return strings.Contains(f.ID, "\n") || strings.HasSuffix(f.ID, ".") })
}

// embedded returns the file that //go:embed puts into v, a variable of this package.
func (s *scanner) embedded(v *types.Var) (string, bool) {
	source := s.sourceOf(v.Pos())
	if source == nil {
		return "", false
	}
	for _, group := range source.Syntax.Comments {
		name, isDirective := strings.CutPrefix(group.List[len(group.List)-1].Text, "//go:embed ")
		if isDirective && source.line(group.End())+1 == source.line(v.Pos()) {
			content, err := os.ReadFile(filepath.Join(s.unit.Package.Dir, strings.Trim(name, " \"`")))
			return string(content), err == nil
		}
	}
	return "", false
}

// visitHelpInMap records a value in a literal of type t, such as kong.Groups.
func (s *scanner) visitHelpInMap(t types.Type, e ast.Expr, stack []ast.Node) {
	named := namedType(t)
	if named == nil || named.Obj().Pkg() == nil {
		return
	}
	content, _ := s.constantString(e)
	switch parser, name := known.ParserOf(named.Obj().Pkg().Path()), named.Obj().Name(); {
	case parser == nil:
	case slices.Contains(parser.Groups, name):
		s.record(string(Description), e, stack, text.Literal(strings.Replace(strings.TrimSpace(content), "\n", "\n\n", 1)))
	case slices.Contains(parser.Variables, name) && words.IsProse(content):
		s.record(string(Description), e, stack, text.Literal(content))
	}
}

// parsersOfStructs returns the libraries in the program that read help from its types.
// A package with such types need not import the library.
func (s *scanner) parsersOfStructs() (parsers []known.Parser) {
	for _, parser := range known.Parsers {
		if parser.HelpTags != nil && s.program.Lookup(parser.Paths[0]) != nil {
			parsers = append(parsers, parser)
		}
	}
	return parsers
}

func (s *scanner) visitHelpInTag(field *ast.Field, stack []ast.Node) {
	if field.Tag == nil {
		return
	}
	tag, _ := strconv.Unquote(field.Tag.Value)
	record := func(kind HelpKind, keys []string, isWanted func(string) bool) {
		for _, key := range keys {
			if content := tagValue(tag, key); isWanted(content) {
				s.record(string(kind), field.Tag, stack, text.Literal(strings.ReplaceAll(content, "$$", "$")))
			}
		}
	}
	// A group in lower case is most often the key of a title that is given elsewhere.
	isTitle := func(content string) bool { return content != strings.ToLower(content) || words.IsProse(content) }
	isName := func(content string) bool { return len(content) > 1 && words.IsWord(strings.ToLower(content)) }
	for _, parser := range s.parsersOfStructs() {
		record(Description, parser.HelpTags, words.HasLetter)
		record(Description, parser.TitleTags, isTitle)
		record(Placeholder, parser.PlaceholderTags, isName)
	}
}

// tagValue returns what a tag has for key, as `help:"text"` or `kong:"arg,help='text'"`.
func tagValue(tag, key string) string {
	if value, ok := reflect.StructTag(strings.ReplaceAll(tag, "\n", `\n`)).Lookup(key); ok {
		return value
	}
	const escapedQuote = "\x00"
	items := strings.ReplaceAll(reflect.StructTag(tag).Get("kong"), `\'`, escapedQuote)
	_, value, _ := strings.Cut(","+items, ","+key+"=")
	value, isQuoted := strings.CutPrefix(value, "'")
	end := ","
	if isQuoted {
		end = "'"
	}
	value, _, _ = strings.Cut(value, end)
	return strings.ReplaceAll(value, escapedQuote, "'")
}

func (s *scanner) visitHelpMethod(r *ast.ReturnStmt, stack []ast.Node) {
	method, ok := enclosingFunction(stack).(*ast.FuncDecl)
	if !ok || method.Recv == nil || method.Type.Params.NumFields() > 0 || len(r.Results) != 1 || !isString(s.info.TypeOf(r.Results[0])) {
		return
	}
	for _, parser := range s.parsersOfStructs() {
		if method.Name.Name == parser.HelpMethod {
			s.record(string(Description), r, stack, s.helpValue(r.Results[0], 0))
		}
	}
}
