// Package wire takes a program that knows nothing of errlingo to one that prints
// translated errors. It is the work of "gotext-extract init".
//
// [Prepare] works out a [Plan] and writes nothing:
//
//  1. It finds the main packages, and the packages of their module that they
//     import (program.go).
//  2. It adds one small package, the home, which embeds the languages and
//     exports Printer and Stderr (home.go).
//  3. It asks packages flow and prints what each print is for, and edits those
//     that are for the user (prints.go, arguments.go, values.go, logs.go).
//  4. It hands the flag libraries' parsers to package cmdline (parsers.go).
//  5. It takes back what earlier releases wrote, where that can harm (mend.go).
//  6. It adds errlingo to go.mod (module.go), whose go line may rise (release.go).
//
// For example,
//
//	flag.Parse()
//	fmt.Fprintf(os.Stderr, "%s is empty\n", name)
//	log.Fatal(err)
//
// becomes
//
//	cmdline.Flags(locales.Printer, flag.CommandLine, &flag.Usage)
//	flag.Parse()
//	locales.Fprintf(os.Stderr, "%s is empty\n", name)
//	log.Fatal(locales.Printer.Localize(err))
//
// A print keeps its writer, and is handed translated text. What the printer has
// returned is no message any more, so a second run changes nothing.
//
// [Run] makes the changes too (apply.go), and takes them back if the result does
// not compile (journal.go).
package wire

import (
	"cmp"
	"go/ast"
	"go/token"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/gosyntax"
	"github.com/errlingo/errlingo/internal/tool/known"
	"github.com/errlingo/errlingo/internal/tool/prints"
)

const (
	errlingoPath = known.ErrlingoPath
	printerPath  = known.PrinterPath
)

// A wiring is the work on one program.
type wiring struct {
	*program
	home  *home
	calls []*call // all of the program's, outer ones first
	found []*prints.Print

	callAt    map[*ast.CallExpr]*call
	done      map[expression]bool // those that have their edit
	edits     []edit
	unwrapped map[*prints.Print]bool // those that lose an old translating writer
	unwired   []expression           // the prints that get an edit
	notes     []*catfile.Problem
}

// An edit changes the text of a node. It may take along what other edits have made within that.
type edit struct {
	node  ast.Node
	apply func()
}

func newWiring(p *program, h *home) *wiring {
	w := &wiring{
		program: p, home: h, notes: p.leftOut,
		callAt: map[*ast.CallExpr]*call{}, done: map[expression]bool{}, unwrapped: map[*prints.Print]bool{},
	}
	for _, f := range p.files {
		gosyntax.PreorderStack(f.Syntax, func(node ast.Node, around []ast.Node) bool {
			if expr, ok := node.(*ast.CallExpr); ok {
				w.addCall(expression{f, expr}.asCall(), around)
			}
			return true
		})
	}
	w.found = slices.DeleteFunc(prints.Find(p.graph), func(p *prints.Print) bool { return w.callOf(p) == nil })
	return w
}

func (w *wiring) addCall(c *call, around []ast.Node) {
	if c != nil && c.file.pkg.Dir != w.home.dir {
		c.around = slices.Clone(around)
		w.calls = append(w.calls, c)
		w.callAt[c.CallExpr] = c
	}
}

// callOf returns the call that p is, or nil if that is not for init to edit.
func (w *wiring) callOf(p *prints.Print) *call { return w.callAt[p.Surroundings.Call] }

// wire decides on all the edits, and then makes them from the inside out.
func (w *wiring) wire() {
	w.mendPrints()
	atOnce := w.wireLogsAtOnce()
	for _, p := range w.found {
		if !atOnce[p] {
			w.wirePrint(p)
		}
	}
	for _, c := range slices.Backward(w.calls) {
		w.later(c, func() { w.wireParser(c) })
	}
	size := func(e edit) token.Pos { return e.node.End() - e.node.Pos() }
	slices.SortStableFunc(w.edits, func(a, b edit) int { return cmp.Compare(size(a), size(b)) })
	for _, e := range w.edits {
		e.apply()
	}
	for _, f := range w.files {
		w.mendOutputFields(f)
	}
	w.noteWhatIsLeft()
}

func (w *wiring) later(node ast.Node, apply func()) { w.edits = append(w.edits, edit{node, apply}) }

// callsTo returns the program's calls of some functions or methods of a package.
func (w *wiring) callsTo(pkg string, names ...string) []*call {
	return slices.DeleteFunc(slices.Clone(w.calls), func(c *call) bool { return !c.is(pkg, names...) })
}

var errGenerated = errfmt.New("this file is generated, so it is left as it is; have its generator print through the printer")

// claim reports whether the expression at p can be edited and has not been yet.
func (w *wiring) claim(p expression) bool {
	if w.done[p] || p.file.pkg.Dir == w.home.dir {
		return false
	}
	w.done[p] = true
	if p.file.isGenerated {
		w.note(p, errGenerated)
	}
	return !p.file.isGenerated
}

// note lists what is left to the programmer.
func (w *wiring) note(p expression, advice error) {
	w.notes = append(w.notes, &catfile.Problem{Path: fromHere(p.file.Name), Line: p.file.Line(p.expr.Pos()), Err: advice})
}

func (w *wiring) sortedNotes() []*catfile.Problem {
	slices.SortStableFunc(w.notes, func(a, b *catfile.Problem) int {
		return cmp.Or(strings.Compare(a.Path, b.Path), cmp.Compare(a.Line, b.Line))
	})
	return slices.CompactFunc(w.notes, func(a, b *catfile.Problem) bool { return a.Error() == b.Error() })
}

// fromHere returns an absolute path as a path of the working directory.
func fromHere(path string) string { return relative(".", path) }

// relative returns an absolute path as a path of the folder dir, if it can.
func relative(dir, path string) string {
	base, err := filepath.Abs(dir)
	if err != nil {
		return path
	}
	rel, err := filepath.Rel(base, path)
	if err != nil {
		return path
	}
	return rel
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}
