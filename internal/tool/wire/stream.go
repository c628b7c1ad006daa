package wire

import (
	"go/ast"
	"go/types"
	"regexp"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/errfmt"
)

// A streams is the set of places that a writer can lead to.
type streams uint8

const (
	stderr     streams = 1 << iota
	stdout             // the program's output, which is no place for matching text
	elsewhere          // a file, a buffer or a connection
	translated         // a printer's Writer
)

// streamsOf returns where the writer at p can lead.
func (w *wiring) streamsOf(p place) streams { return w.trace(input{place: p}, map[holder]bool{}) }

func (w *wiring) trace(in input, seen map[holder]bool) (s streams) {
	h := w.holderOfResult(in)
	if known, ok := w.knownStreams(in.place, h); ok {
		return known
	}
	if inner := w.innerWriters(in.place); inner != nil {
		for _, writer := range inner {
			s |= w.trace(input{place: writer}, seen)
		}
		return s
	}
	if seen[h] {
		return 0
	}
	// With no inputs, an io.Writer comes from a caller that is not in the program.
	if w.inputs[h] == nil && (h == "" || in.asCall() != nil || !types.IsInterface(in.typ())) {
		return elsewhere
	}
	seen[h] = true
	for _, next := range w.inputs[h] {
		s |= w.trace(next, seen)
	}
	return s
}

// knownStreams returns the streams of a writer that another module gives.
func (w *wiring) knownStreams(p place, h holder) (streams, bool) {
	object := p.object()
	if c := p.asCall(); c != nil {
		object = c.callee
	}
	if object == nil || w.owns(pathOf(object)) {
		return 0, false
	}
	switch pkg, name := pathOf(object), object.Name(); {
	case name == "nil", name == "Discard":
		return 0, true
	case pkg == printerPath:
		return translated, true
	case isLibraryOutput(pkg, name), stderrName.MatchString(name), pkg == colorPath && name == "Error":
		return stderr, true
	case strings.HasSuffix(name, "Stdout"), pkg == colorPath && name == "Output", isUrfave(pkg) && name == "Writer":
		return stdout, true
	}
	return 0, false
}

// stderrName matches what libraries call standard error: Stderr, NewColorableStderr, ErrOut.
var stderrName = regexp.MustCompile(`Stderr$|^Err(or)?(Writer|Out|Output|Stream)$`)

const colorPath = "github.com/fatih/color"

// innerWriters returns the writers that the one at p passes its bytes to, as in
// bufio.NewWriter(w), io.MultiWriter(v, w) and io.Writer(w).
func (w *wiring) innerWriters(p place) (inner []place) {
	expr, ok := p.expr.(*ast.CallExpr)
	if c := p.asCall(); !ok || c != nil && w.owns(c.pkg()) {
		return nil
	}
	for _, arg := range expr.Args {
		if p.at(arg).hasMethod("Write") {
			inner = append(inner, p.at(arg))
		}
	}
	return inner
}

// onlyWrite lists the packages that do nothing with a writer but write to it.
var onlyWrite = []string{"bufio", "encoding/json", "fmt", "io", "log", "text/tabwriter", "text/template", printerPath}

// isInspected reports whether the writer in h can get to code that would miss
// its being a file: w.(*os.File), a child process, or a library that may ask for
// a terminal. A log's handler counts too, since logs stay English.
func (w *wiring) isInspected(h holder) bool {
	if w.inspected == nil {
		w.inspected = map[holder]bool{}
		for _, p := range w.inspectedValues() {
			w.addSources(w.inspected, w.holderOf(p))
		}
	}
	return w.inspected[h]
}

func (w *wiring) inspectedValues() []place {
	values := slices.Clone(w.asserted)
	for _, in := range slices.Concat(w.inputs[fieldOf("os/exec", "Stderr")], w.inputs[fieldOf("os/exec", "Stdout")]) {
		values = append(values, in.place)
	}
	for _, c := range w.calls {
		pkg := c.pkg()
		isHarmless := w.owns(pkg) || slices.Contains(onlyWrite, pkg) || isFlagLibrary(pkg) || strings.HasPrefix(c.name(), "Fprint")
		if !isHarmless {
			values = append(values, c.argsFrom(0)...)
		}
	}
	return values
}

// translateWriter has what is written to the writer at p translated, as far as
// it goes to the wanted streams.
func (w *wiring) translateWriter(p place, wanted streams) {
	switch s := w.streamsOf(p); {
	case s&wanted == 0:
	case s&^(wanted|translated) == 0:
		w.wrap(p)
	case s&stderr == 0:
	case !w.wrapSources(input{place: p}, map[holder]bool{}):
		w.note(p, errfmt.Errorf("%s is not always standard error; where it is, make it %s.Stderr()", p.text(), w.home.name))
	}
}

// wrapSources wraps standard error on its way into a writer that can also be
// something else, as in "out := io.Writer(os.Stderr); if logged { out = file }".
// It reports whether it could do so on every way.
func (w *wiring) wrapSources(in input, seen map[holder]bool) bool {
	h := w.holderOfResult(in)
	sources := w.inputs[h]
	if inner := w.innerWriters(in.place); inner != nil {
		sources = nil
		for _, writer := range inner {
			sources = append(sources, input{place: writer, isInterface: takesAnyWriter(in.place)})
		}
	} else if seen[h] {
		return true
	} else if w.isInspected(h) {
		return false
	}
	seen[h] = true
	all := true
	for _, source := range sources {
		switch s := w.trace(source, map[holder]bool{}); {
		case s&stderr == 0:
		case s == stderr && source.isInterface && source.hasMethod("Write"):
			w.wrap(source.place)
		case s == stderr || !w.wrapSources(source, seen):
			all = false
		}
	}
	return all
}

// takesAnyWriter reports whether the call or conversion at p needs no *os.File.
func takesAnyWriter(p place) bool {
	c := p.asCall()
	return c == nil && types.IsInterface(p.typ()) || c != nil && slices.Contains(onlyWrite, c.pkg())
}

// wrap puts the printer's Writer around the writer at p.
func (w *wiring) wrap(p place) {
	if !p.names("os", "Stderr") {
		w.surround(p, "Printer.Writer")
	} else if w.claim(p) {
		p.file.Forget(p.expr)
		p.file.Replace(p.expr.Pos(), p.expr.End(), w.home.ref(p.file, "Stderr()"))
	}
}

// surround makes the expression at p the argument of a function of the home.
func (w *wiring) surround(p place, function string) {
	if w.claim(p) {
		p.file.Replace(p.expr.Pos(), p.expr.End(), w.home.ref(p.file, function)+"("+p.take()+")")
	}
}

// take returns the text at p with its edits, for a caller that replaces it.
func (p place) take() string { return p.file.Take(p.expr.Pos(), p.expr.End()) }
