// Package wire takes a program that knows nothing of errlingo to one that prints
// translated errors. It is the work of "gotext-extract init".
//
// [Prepare] works out a [Plan] and writes nothing:
//
//  1. It finds the main packages, and the packages of their module that they
//     import (program.go).
//  2. It adds one small package, the home, which embeds the languages and
//     exports Printer and Stderr (home.go).
//  3. It follows writers through variables, fields and parameters, to learn
//     which of them lead to standard error (flow.go, stream.go).
//  4. It edits the program's own prints (prints.go), the calls of loggers
//     (loggers.go, ownloggers.go), and the outputs of package log and of the
//     flag libraries (outputs.go, libraries.go).
//  5. It adds errlingo to go.mod (module.go), whose go line may rise (release.go).
//
// For example,
//
//	flag.Parse()
//	fmt.Fprintln(os.Stderr, "no input")
//	fmt.Fprintln(os.Stderr, "cannot load:", err.Error())
//
// becomes
//
//	cmdline.Flags(locales.Printer, flag.CommandLine, &flag.Usage)
//	flag.Parse()
//	fmt.Fprintln(locales.Stderr(), "no input")
//	locales.Printer.Fprintf(os.Stderr, "cannot load: %v\n", err)
//
// An error goes to the printer as a value where it can, since its structure says
// more than its text. What is text already goes through the printer's Writer. No
// edit's result is edited again, so a second run changes nothing.
//
// [Run] makes the changes too (apply.go), and takes them back if the result does
// not compile (journal.go).
package wire

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/catfile"
)

const (
	errlingoPath = "github.com/errlingo/errlingo"
	printerPath  = errlingoPath + "/printer"
)

// A wiring is the work on one program.
type wiring struct {
	*program
	*flow
	home  *home
	done  map[place]bool // the expressions that have had their edit
	notes []*catfile.Problem

	inspected map[holder]bool // see isInspected
}

func newWiring(p *program, h *home) *wiring {
	return &wiring{program: p, flow: newFlow(p), home: h, done: map[place]bool{}, notes: p.leftOut}
}

// wire makes the edits. Inner calls come first, so that an edit that moves text
// takes theirs along.
func (w *wiring) wire() {
	for _, c := range slices.Backward(w.calls) {
		if c.file.pkg.Dir != w.home.dir {
			w.wirePrint(c)
			w.wireLogger(c)
			w.wireLibrary(c)
		}
	}
	for _, writer := range w.printedTo {
		w.translateWriter(writer, stderr)
	}
	w.wireOwnLoggers()
	w.wireLog()
	for _, f := range w.files {
		w.noteUnsupported(f)
		w.mendOutputFields(f)
	}
}

// callsTo returns the program's calls of some functions or methods of a package.
func (w *wiring) callsTo(pkg string, names ...string) []*call {
	return slices.DeleteFunc(slices.Clone(w.calls), func(c *call) bool { return !c.is(pkg, names...) })
}

// claim reports whether the expression at p can be edited and has not been yet.
func (w *wiring) claim(p place) bool {
	if w.done[p] || p.file.pkg.Dir == w.home.dir {
		return false
	}
	w.done[p] = true
	if p.file.isGenerated {
		w.note(p, errGenerated)
	}
	return !p.file.isGenerated
}

// note lists a place that is left to the programmer.
func (w *wiring) note(p place, advice error) {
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
