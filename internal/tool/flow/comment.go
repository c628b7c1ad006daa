package flow

import (
	"bytes"
	"go/ast"
	"go/token"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/tool/load"
)

const (
	noteTag         = "TRANSLATORS:"
	ignoreDirective = "errlingo:ignore"
)

// A source is a file and the comments in it that are meant for the extractor.
type source struct {
	*load.File
	name    string // as in a position
	lines   *token.File
	notes   map[int][]string // by the line that they are about
	ignored map[int]bool     // by line
	isOff   bool             // the whole file is ignored
}

func newSource(fset *token.FileSet, f *load.File, name string) *source {
	s := &source{File: f, name: name, lines: fset.File(f.Syntax.Pos()), notes: map[int][]string{}, ignored: map[int]bool{}}
	if !bytes.Contains(f.Source, []byte(noteTag)) && !bytes.Contains(f.Source, []byte(ignoreDirective)) {
		return s
	}
	for _, group := range f.Syntax.Comments {
		line := s.subject(group)
		if notes := translatorNotes(group); notes != nil {
			s.notes[line] = append(s.notes[line], notes...)
		}
		if slices.ContainsFunc(group.List, isIgnoreDirective) {
			s.ignored[line] = true
			s.isOff = s.isOff || group.Pos() < f.Syntax.Package
		}
	}
	return s
}

func (s *source) line(pos token.Pos) int { return s.lines.PositionFor(pos, false).Line }

// subject returns the line that a comment is about: the one that it shares
// with code, or else the next.
func (s *source) subject(group *ast.CommentGroup) int {
	before, after := s.Source[:s.lines.Offset(group.Pos())], s.Source[s.lines.Offset(group.End()):]
	if len(bytes.TrimSpace(before[bytes.LastIndexByte(before, '\n')+1:])) > 0 {
		return s.line(group.Pos())
	}
	if rest, _, _ := bytes.Cut(after, []byte("\n")); len(bytes.TrimSpace(rest)) > 0 {
		return s.line(group.End())
	}
	return s.line(group.End()) + 1
}

func isIgnoreDirective(c *ast.Comment) bool {
	words := strings.Fields(strings.TrimSuffix(c.Text[len("//"):], "*/"))
	return len(words) > 0 && words[0] == ignoreDirective
}

// translatorNotes returns the lines of a comment from its tag on.
func translatorNotes(group *ast.CommentGroup) (notes []string) {
	for line := range strings.Lines(group.Text()) {
		line = strings.TrimSpace(strings.TrimPrefix(strings.TrimSpace(line), "* "))
		if line != "" && !strings.HasPrefix(line, ignoreDirective) && (notes != nil || strings.HasPrefix(line, noteTag)) {
			notes = append(notes, strings.ToValidUTF8(line, "\uFFFD"))
		}
	}
	return notes
}

// isIgnored reports whether a directive covers node, which lies within stack.
func (s *source) isIgnored(node ast.Node, stack []ast.Node) bool {
	if s.isOff || len(s.ignored) == 0 {
		return s.isOff
	}
	startsIgnored := func(n ast.Node) bool { return s.ignored[s.line(n.Pos())] }
	return slices.ContainsFunc(stack, startsIgnored) || slices.ContainsFunc(ownParts(node), startsIgnored) ||
		s.ignored[s.line(node.End())]
}

// notesOn returns the notes on node and on the statement or element that it is in.
func (s *source) notesOn(node ast.Node, stack []ast.Node) (notes []string) {
	if len(s.notes) == 0 {
		return nil
	}
	var lines []int
	for _, n := range slices.Concat(ownParts(node), enclosingStatement(node, stack)) {
		lines = append(lines, s.line(n.Pos()))
	}
	slices.Sort(lines)
	for _, line := range slices.Compact(lines) {
		notes = append(notes, s.notes[line]...)
	}
	return notes
}

// ownParts returns node and, if it is a call, the arguments that are no calls themselves.
func ownParts(node ast.Node) []ast.Node {
	parts := []ast.Node{node}
	if c, ok := node.(*ast.CallExpr); ok {
		for _, arg := range c.Args {
			switch arg.(type) {
			case *ast.BasicLit, *ast.BinaryExpr, *ast.Ident, *ast.SelectorExpr:
				parts = append(parts, arg)
			}
		}
	}
	return parts
}

// enclosingStatement returns the nodes around node, out to its statement or declaration.
func enclosingStatement(node ast.Node, stack []ast.Node) []ast.Node {
	for i := len(stack); i > 0; i-- {
		switch node.(type) {
		case ast.Stmt, ast.Spec, ast.Decl:
			return stack[i:]
		}
		node = stack[i-1]
	}
	return nil
}
