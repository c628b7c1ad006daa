package wire

import (
	"go/ast"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/known"
	"github.com/errlingo/errlingo/internal/tool/load"
	"github.com/errlingo/errlingo/internal/tool/prints"
)

// noteWhatIsLeft lists what no edit reaches, and what the edits may upset.
func (w *wiring) noteWhatIsLeft() {
	for _, f := range w.files {
		for _, spec := range f.Syntax.Imports {
			path := load.ImportPath(spec)
			if code, ok := known.OtherParsers[path]; ok && f.pkg.Dir != w.home.dir {
				w.note(expression{f, spec.Path}, errfmt.Errorf("%s prints errors itself; write %s", path, strings.ReplaceAll(code, "$", w.home.name)))
			}
		}
	}
	for _, p := range w.found {
		if c := w.callOf(p); p.Callers == nil && p.Class == prints.Data && p.Surroundings.PrecedesFailure && w.hasTextFromElsewhere(c) {
			w.note(c.expression(), errfmt.Errorf("this seems to tell of a failure, but its text cannot be followed, and stays English; make it with %s.Printer.Sprintf", w.home.name))
		}
	}
	hasConsole := w.consoleOutputs() != nil
	for _, c := range w.calls {
		isOnConsole := hasConsole && known.LoggersIn(c.pkg()) != nil
		switch {
		case known.IsStructured(c.pkg(), c.name()) && !isOnConsole && slices.ContainsFunc(c.argsFrom(0), isEnglishError):
			w.noteOnce(c.expression(), errfmt.Errorf("the records of %s stay English; where one is for the user, log %s.Printer.Localize(err)", c.pkg(), w.home.name))
		case w.isUnknownLogger(c):
			w.noteOnce(c.expression(), errfmt.Errorf("cannot tell where %s writes, so its entries stay English; where one is for the user, make it with %s.Printer.Sprintf",
				c.pkg(), w.home.name))
		case w.runsItself(c):
			w.note(c.expression(), errfmt.New("this seems to run the program itself; if you read what it prints, give it LC_ALL=C in its environment"))
		}
	}
}

// hasTextFromElsewhere reports whether c prints a string that is no constant, and has not been translated.
func (w *wiring) hasTextFromElsewhere(c *call) bool {
	isTranslated := strings.Contains(c.expression().text(), w.home.name+".Printer") || w.done[c.expression()]
	return !isTranslated && slices.ContainsFunc(c.argsFrom(0), func(x expression) bool {
		_, isConstant := x.constantText()
		return x.isString() && !isConstant
	})
}

func isEnglishError(x expression) bool { return x.isError() && !x.isFromPrinter() }

// isUnknownLogger reports whether c gives an error or words to a function such as
// Fatalf, of a library that is not in the table.
func (w *wiring) isUnknownLogger(c *call) bool {
	pkg := c.pkg()
	isKnown := w.owns(pkg) || load.IsStandard(pkg) || known.LoggersIn(pkg) != nil || known.IsStructured(pkg, c.name())
	hasMessage := slices.ContainsFunc(c.argsFrom(0), func(x expression) bool { return isEnglishError(x) || x.hasWords() })
	return !isKnown && known.NamesAlarm(c.name()) && c.signature().Results().Len() == 0 && hasMessage
}

// runsItself reports whether c starts os.Args[0], or stands in a function that asks for os.Executable.
func (w *wiring) runsItself(c *call) bool {
	if !c.is("os/exec", "Command", "CommandContext") {
		return false
	}
	name := c.arg(0)
	if c.name() == "CommandContext" {
		name = c.arg(1)
	}
	if index, ok := name.expr.(*ast.IndexExpr); ok {
		return name.at(index.X).names("os", "Args") && name.at(index.Index).text() == "0"
	}
	_, isConstant := name.constantText()
	return !isConstant && slices.ContainsFunc(w.callsTo("os", "Executable"), func(other *call) bool { return other.around[1] == c.around[1] })
}

func (w *wiring) noteConsole(output expression) {
	w.note(output, errfmt.Errorf("this log may go to a file or hold results, so it stays English; if it is only for the user, write %s.Printer.Writer(%s)",
		w.home.name, output.text()))
}

// noteOnce is note for advice that holds for many places, of which it names the first.
func (w *wiring) noteOnce(x expression, advice error) {
	if !slices.ContainsFunc(w.notes, func(p *catfile.Problem) bool { return p.Err.Error() == advice.Error() }) {
		w.note(x, advice)
	}
}
