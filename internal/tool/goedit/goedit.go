// Package goedit changes Go source files as a person would. It edits the text,
// rather than printing a changed tree, so every comment and line break stays
// where it is. It adds the imports that the edits need, and removes those that
// they leave unused.
package goedit

import (
	"bytes"
	"cmp"
	"go/ast"
	"go/format"
	"go/token"
	"go/types"
	"slices"

	"github.com/errlingo/errlingo/internal/tool/load"
)

// A File is a source file and the edits to it.
type File struct {
	*load.File
	Info *types.Info

	lines     *token.File
	taken     map[string]bool     // the names that the package declares
	imports   []imported          // what the edits refer to
	forgotten map[*ast.Ident]bool // uses of imports that the edits remove
	edits     []edit
}

// An edit replaces the bytes from start to end.
type edit struct {
	start, end int
	text       string
}

// New returns source with no edits. No import that is added gets a name in
// taken, which is the [PackageNames] of its folder.
func New(fset *token.FileSet, source *load.File, info *types.Info, taken map[string]bool) *File {
	return &File{File: source, Info: info, lines: fset.File(source.Syntax.Pos()), taken: taken, forgotten: map[*ast.Ident]bool{}}
}

// Replace puts text in place of the source from start to end.
func (f *File) Replace(start, end token.Pos, text string) {
	f.edits = append(f.edits, edit{f.lines.Offset(start), f.lines.Offset(end), text})
}

// Insert puts text at a position, after what was inserted there before.
func (f *File) Insert(at token.Pos, text string) { f.Replace(at, at, text) }

// Text returns the source of node, without the edits.
func (f *File) Text(node ast.Node) string {
	return string(f.Source[f.lines.Offset(node.Pos()):f.lines.Offset(node.End())])
}

// Between returns the source after one node and before another.
func (f *File) Between(before, after ast.Node) string {
	return string(f.Source[f.lines.Offset(before.End()):f.lines.Offset(after.Pos())])
}

// Take returns the source from start to end with the edits within it, and
// withdraws these, so that the caller can put the text elsewhere.
func (f *File) Take(start, end token.Pos) string {
	from, to := f.lines.Offset(start), f.lines.Offset(end)
	var within, others []edit
	for _, e := range f.edits {
		if from <= e.start && e.end <= to {
			within = append(within, e)
		} else {
			others = append(others, e)
		}
	}
	f.edits = others
	return string(bytes.ReplaceAll(f.apply(within, from, to), crlf, lf))
}

// Line returns the line of a position, whatever //line comments say.
func (f *File) Line(pos token.Pos) int { return f.lines.PositionFor(pos, false).Line }

// EndOfLine returns the end of the comment that follows pos on its line, or pos
// if there is none. A new line goes there, so that the comment stays with its code.
func (f *File) EndOfLine(pos token.Pos) token.Pos {
	rest, _, _ := bytes.Cut(f.Source[f.lines.Offset(pos):], lf)
	if bytes.HasPrefix(bytes.TrimSpace(rest), []byte("//")) {
		return pos + token.Pos(len(bytes.TrimSuffix(rest, []byte("\r"))))
	}
	return pos
}

// Indent returns the white space that starts the line of pos.
func (f *File) Indent(pos token.Pos) string {
	line := f.Source[f.lines.Offset(f.lines.LineStart(f.Line(pos))):]
	return string(line[:len(line)-len(bytes.TrimLeft(line, " \t"))])
}

// IsEdited reports whether f has edits.
func (f *File) IsEdited() bool { return len(f.edits) > 0 }

// Finish mends the imports and returns the new content.
func (f *File) Finish() []byte {
	f.fixImports()
	return f.formatted(f.apply(f.edits, 0, len(f.Source)))
}

// apply returns the source between two offsets, changed by edits.
func (f *File) apply(edits []edit, from, to int) (result []byte) {
	slices.SortStableFunc(edits, func(a, b edit) int { return cmp.Or(a.start-b.start, a.end-b.end) })
	at := from
	for _, e := range edits {
		result = append(result, f.Source[at:max(at, e.start)]...)
		result = append(result, f.withLineEnds([]byte(e.text))...)
		at = max(at, e.end)
	}
	return append(result, f.Source[at:to]...)
}

var lf, crlf = []byte("\n"), []byte("\r\n")

// withLineEnds returns text with the line ends of the file.
func (f *File) withLineEnds(text []byte) []byte {
	if first, _, _ := bytes.Cut(f.Source, lf); bytes.HasSuffix(first, []byte("\r")) {
		return bytes.ReplaceAll(text, lf, crlf)
	}
	return text
}

// formatted returns text as gofmt prints it, if the file was so before.
func (f *File) formatted(text []byte) []byte {
	before, err := format.Source(f.Source)
	if err != nil || !bytes.Equal(f.withLineEnds(before), f.Source) {
		return text
	}
	after, err := format.Source(text)
	if err != nil {
		return text
	}
	return f.withLineEnds(after)
}
