package wire

import (
	"bytes"
	"go/types"
	"regexp"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/tool/load"
)

// Another module's logger quotes, colours or wraps its text, and may ask its
// writer for a terminal. So it keeps its writer, and is handed translated text.

var (
	// alarming are the methods whose every message is a complaint.
	alarming = regexp.MustCompile(`^(Fatal|Error|Warn|Warning)(f|ln|IfError|Usage)?$`)
	// printing are those that show what they are given, be it an error or not.
	printing = regexp.MustCompile(`^(Print|Log|Panic|Red|HiRed|Yellow)(f|ln|fln)?$`)
)

// wireLogger edits c if it calls a logger of another module, as in logrus.Fatal(err).
func (w *wiring) wireLogger(c *call) {
	args := c.argsFrom(0)
	switch pkg := c.pkg(); {
	case len(args) == 0, w.owns(pkg), isFlagLibrary(pkg), strings.HasPrefix(pkg, errlingoPath):
	case w.isOnConsole(c):
		w.wireZerolog(c)
	case isStructuredError(c) && slices.ContainsFunc(args, showsError):
		w.note(c.place(), errfmt.Errorf("a structured log stays English; if it is for the user, log %s.Printer.Localize(err)", w.home.name))
	case load.IsStandard(pkg), makesValue(c):
	case alarming.MatchString(c.name()):
		w.translateComplaint(c)
	case printing.MatchString(c.name()):
		w.translateOperands(c)
	}
}

// isStructuredError reports whether c gives an error to slog, zap, zerolog or logrus as a field.
func isStructuredError(c *call) bool {
	isField := !load.IsStandard(c.pkg()) && strings.Contains(c.pkg(), "log") && c.is(c.pkg(), "Err", "AnErr", "WithError")
	return isField || c.is("log/slog", "Error", "ErrorContext") || c.is("go.uber.org/zap", "Error") && len(c.Args) == 1
}

const zerologPath = "github.com/rs/zerolog"

// isOnConsole reports whether c calls zerolog in a program that has it write for people, not JSON.
func (w *wiring) isOnConsole(c *call) bool {
	return strings.HasPrefix(c.pkg(), zerologPath) && slices.ContainsFunc(w.files, func(f *file) bool {
		return bytes.Contains(f.Source, []byte("zerolog.ConsoleWriter")) || bytes.Contains(f.Source, []byte("zerolog.NewConsoleWriter"))
	})
}

// wireZerolog edits a link of a chain such as log.Fatal().Err(err).Msg("cannot load").
func (w *wiring) wireZerolog(c *call) {
	level := c
	for level != nil && !level.is(level.pkg(), "Fatal", "Error", "Warn") && !startsWithErr(level) {
		receiver, _ := level.receiver()
		level = receiver.asCall()
	}
	switch {
	case level == nil:
	case c.is(c.pkg(), "Err", "AnErr"):
		w.translateOperands(c)
	case c.is(zerologPath, "Msg", "Msgf"):
		w.translateComplaint(c)
	}
}

// startsWithErr tells log.Err(err), which is log.Error().Err(err), from an event's Err.
func startsWithErr(c *call) bool {
	receiver := c.signature().Recv()
	return c.name() == "Err" && (receiver == nil || strings.HasSuffix(receiver.Type().String(), ".Logger"))
}

// makesValue tells errors.Errorf and zap.Error from a function that prints. That
// returns nothing, what fmt's do, or its receiver.
func makesValue(c *call) bool {
	results := c.signature().Results()
	if results.Len() != 1 {
		return false
	}
	_, isPointer := results.At(0).Type().(*types.Pointer)
	return !isPointer || c.place().isError()
}

// translateComplaint translates the wording of c as well as its errors.
func (w *wiring) translateComplaint(c *call) {
	if at, ok := formatIndex(c); ok && isWording(c.arg(at), "%w") {
		w.preformat(c, at)
		for i := range at { // as in FatalIfError(err, "cannot load")
			w.translateErrors(input{place: c.arg(i), isInterface: isInterfaceParam(c, i)}, map[place]bool{})
		}
		return
	}
	first := c.arg(0)
	isKnown := func(p place) bool { return showsError(p) || isTranslated(p) }
	if isWording(first, "%") {
		w.surround(first, "Printer.Sprintf")
	} else if _, isVariable := first.object().(*types.Var); isVariable && first.isString() && !w.comesFrom(first, isKnown, map[place]bool{}) {
		w.note(first, errfmt.Errorf("%s is text already, and stays English; make it with %s.Printer.Sprintf", first.text(), w.home.name))
	}
	w.translateOperands(c)
}

// isWording reports whether Printer.Sprintf can take the place of the constant at
// p: it is a plain string with words, and lacks a verb that would print otherwise.
func isWording(p place, unsafeVerb string) bool {
	text, _ := p.constantText()
	_, isPlain := p.typ().(*types.Basic)
	return isPlain && p.hasWords() && !strings.Contains(text, unsafeVerb)
}

// formatIndex returns which argument is the format, if c is like Printf.
func formatIndex(c *call) (int, bool) {
	at := c.signature().Params().Len() - 2
	if !c.signature().Variadic() || at < 0 || at >= len(c.Args) {
		return 0, false
	}
	return at, strings.HasSuffix(c.name(), "f") || c.signature().Params().At(at).Name() == "format"
}

// preformat turns Fatalf(format, a) into Fatalf("%s", Printer.Sprintf(format, a)).
func (w *wiring) preformat(c *call, format int) {
	if w.claim(c.place()) {
		start := c.Args[format].Pos()
		c.file.Replace(start, c.Rparen, `"%s", `+w.home.ref(c.file, "Printer.Sprintf(")+c.file.Take(start, c.Rparen)+")")
	}
}

// translateOperands translates the errors among the operands of c, and nothing else.
func (w *wiring) translateOperands(c *call) {
	for i, arg := range c.argsFrom(0) {
		w.translateErrors(input{place: arg, isInterface: takesAnyError(c, i)}, map[place]bool{})
	}
}

// showsInside matches the verbs that show more of an error than its text.
var showsInside = regexp.MustCompile(`%(T|[#+]v)`)

// takesAnyError reports whether an error that is the ith argument of c may give
// way to another with its text. In Printf("%T", err) or Printf("%d", errno) it may not.
func takesAnyError(c *call, i int) bool {
	for _, arg := range c.argsFrom(0)[:i] {
		format, _ := arg.constantText()
		if showsInside.MatchString(format) || strings.Contains(format, "%d") && !types.IsInterface(c.arg(i).typ()) {
			return false
		}
	}
	params := c.signature().Params()
	return isInterfaceParam(c, i) || c.signature().Variadic() && i >= params.Len()-1 && isListOfAny(params.At(params.Len()-1).Type())
}

func isListOfAny(t types.Type) bool {
	list, ok := t.(*types.Slice)
	return ok && types.IsInterface(list.Elem())
}

// translateErrors translates the errors that get into a value that is printed.
// It does so as late as it can, while they are still errors: in
//
//	func say(text string) { fmt.Println(text) }
//
// that is at the call say(err.Error()), and the other calls keep their text.
func (w *wiring) translateErrors(in input, seen map[place]bool) {
	p := in.place
	if seen[p] {
		return
	}
	seen[p] = true
	err, isText := p.textOfError()
	switch c := p.asCall(); {
	case isTranslated(p):
	case isText:
		if w.claim(p) {
			p.file.Replace(p.expr.Pos(), p.expr.End(), w.home.ref(p.file, "Printer.Sprint(")+err.take()+")")
		}
	case p.isError():
		if in.isInterface {
			w.surround(p, "Printer.Localize")
		}
	case c != nil && c.is("fmt", "Sprintf") && len(errorsOfFormat(c.argsFrom(0))) > 0:
		if w.claim(p) {
			dropErrorCalls(errorsOfFormat(c.argsFrom(0)))
			p.file.Forget(c.Fun)
			p.file.Replace(c.Pos(), c.Lparen, w.home.ref(p.file, "Printer.Sprintf"))
		}
	default:
		for _, part := range w.partsOf(p) {
			w.translateErrors(part, seen)
		}
	}
}

// partsOf returns the values whose text is shown when the one at p is printed:
// the terms of a sum, the arguments of color.RedString, or a parameter's values.
func (w *wiring) partsOf(p place) (parts []input) {
	if terms := p.terms(); len(terms) > 1 {
		for _, term := range terms {
			parts = append(parts, input{place: term})
		}
		return parts
	}
	if c := p.asCall(); c != nil && p.isString() && (c.pkg() == "fmt" || !load.IsStandard(c.pkg()) && !w.owns(c.pkg())) {
		for i, arg := range c.argsFrom(0) {
			parts = append(parts, input{place: arg, isInterface: takesAnyError(c, i)})
		}
		return parts
	}
	if p.isString() || isListOfAny(p.typ()) || types.IsInterface(p.typ()) {
		parts = slices.Clone(w.nearInputs(p))
	}
	return slices.DeleteFunc(parts, func(part input) bool {
		_, isTuple := part.typ().(*types.Tuple)
		return isTuple
	})
}

// comesFrom reports whether the value at p, or one of its parts, passes a test.
func (w *wiring) comesFrom(p place, test func(place) bool, seen map[place]bool) bool {
	if seen[p] {
		return false
	}
	seen[p] = true
	return test(p) || slices.ContainsFunc(w.partsOf(p), func(part input) bool { return w.comesFrom(part.place, test, seen) })
}
