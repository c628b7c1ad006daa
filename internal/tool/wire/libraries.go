package wire

import (
	"go/types"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/tool/load"
)

const (
	pflagPath  = "github.com/spf13/pflag"
	cobraPath  = "github.com/spf13/cobra"
	kongPath   = "github.com/alecthomas/kong"
	urfavePath = "github.com/urfave/cli"

	kingpinPath    = "github.com/alecthomas/kingpin/v2"
	oldKingpinPath = "gopkg.in/alecthomas/kingpin.v2"
)

func isUrfave(pkg string) bool {
	return pkg == urfavePath || pkg == urfavePath+"/v2" || pkg == urfavePath+"/v3"
}

// isFlagLibrary is false for kingpin, whose Fatalf the extractor does not know: that is edited as a logger's is.
func isFlagLibrary(pkg string) bool {
	return pkg == "flag" || pkg == pflagPath || pkg == cobraPath || pkg == kongPath || isUrfave(pkg)
}

// isLibraryOutput reports whether a method or field gives a writer that this file sets.
func isLibraryOutput(pkg, name string) bool {
	switch pkg {
	case "flag", pflagPath:
		return name == "Output"
	case cobraPath:
		return name == "ErrOrStderr"
	case kongPath:
		return name == "Stderr"
	}
	return isUrfave(pkg) && name == "ErrWriter"
}

// A settable is a library whose parser or command has a method to set its error output.
type settable struct {
	path    string
	runs    []string // the methods that print errors
	setters []string // the first is the one to write
	getter  string   // if it has one
	name    string   // for a variable that holds one
}

var settables = []settable{
	{"flag", []string{"Parse"}, []string{"SetOutput"}, "Output", "flags"},
	{pflagPath, []string{"Parse", "ParseAll"}, []string{"SetOutput"}, "Output", "flags"},
	{cobraPath, []string{"Execute", "ExecuteC", "ExecuteContext", "ExecuteContextC"}, []string{"SetErr", "SetOutput"}, "ErrOrStderr", "root"},
	{kingpinPath, []string{"Parse", "MustParse"}, []string{"ErrorWriter", "Writer"}, "", "app"},
	{oldKingpinPath, []string{"Parse", "MustParse"}, []string{"ErrorWriter", "Writer"}, "", "app"},
}

// unsupported says what to write for other libraries that print errors themselves. $ is the home.
var unsupported = map[string]string{
	"github.com/alexflint/go-arg":         "arg.Config{Out: $.Stderr()}",
	"github.com/jessevdk/go-flags":        "parser.Options &^= flags.PrintErrors; $.Printer.Fprintln(os.Stderr, err)",
	"github.com/peterbourgon/ff/v3/ffcli": "flagSet.SetOutput($.Stderr())",
	"github.com/charmbracelet/fang":       "fang.DefaultErrorHandler(w, styles, $.Printer.Localize(err))",
}

// wireLibrary edits c if it has a library print errors, or says where it should.
func (w *wiring) wireLibrary(c *call) {
	switch {
	case c.is("log", "New", "SetOutput"):
		w.translateWriter(c.arg(0), stderr|stdout)
	case c.is(cobraPath, "CheckErr"):
		w.wireCheckErr(c)
	case c.pkg() == kongPath:
		w.wireKong(c)
	case isUrfave(c.pkg()) && c.is(c.pkg(), "Run", "RunContext", "RunAndExitOnError"):
		w.wireUrfave(c)
	default:
		for _, lib := range settables {
			w.wireSettable(lib, c)
		}
	}
}

// wireCheckErr replaces cobra.CheckErr, which knows only os.Stderr.
func (w *wiring) wireCheckErr(c *call) {
	if w.claim(c.place().at(c.Fun)) {
		c.file.Forget(c.Fun)
		c.file.Replace(c.Fun.Pos(), c.Fun.End(), w.home.use(c.file, checkErr))
	}
}

func (w *wiring) noteUnsupported(f *file) {
	for _, spec := range f.Syntax.Imports {
		path := load.ImportPath(spec)
		if code, ok := unsupported[path]; ok && f.pkg.Dir != w.home.dir {
			w.note(place{f, spec.Path}, errfmt.Errorf("%s prints errors itself; write %s", path, strings.ReplaceAll(code, "$", w.home.name)))
		}
	}
}

func (w *wiring) wireSettable(lib settable, c *call) {
	if c.is(lib.path, lib.setters...) && !w.isInspected(lib.output()) {
		w.translateWriter(c.arg(0), stderr|stdout)
	}
	subject, ok := lib.subjectOf(c, w.program)
	if !ok {
		return
	}
	switch setters := w.callsTo(lib.path, lib.setters...); {
	case w.isInspected(lib.output()):
		w.noteInspected(c, lib.getter+"()")
	case !slices.ContainsFunc(setters, func(setter *call) bool { return w.decidesOutput(setter, c, subject) }):
		keepsWriter := len(setters) > 0 || w.testsMention("."+lib.setters[0]+"(")
		w.prepare(c, subject, lib.name, func() []string { return []string{w.setOutput(lib, c, subject, keepsWriter)} })
	}
}

// output returns the holder of what the library's getter returns.
func (lib settable) output() holder {
	typ := "FlagSet"
	if lib.path == cobraPath {
		typ = "Command"
	}
	return holder("(*" + lib.path + "." + typ + ")." + lib.getter + " result 0")
}

// subjectOf returns the parser or command that c runs. It has no expression for
// the library's own, as in flag.Parse().
func (lib settable) subjectOf(c *call, p *program) (place, bool) {
	if c.is(lib.path, lib.runs...) {
		subject, _ := c.receiver()
		if inner := subject.asCall(); inner != nil && inner.pkg() == cobraPath && lib.path == pflagPath {
			return place{}, false // cobra collects what its flag sets print
		}
		return subject, true
	}
	isForeignParse := c.name() == "Parse" && !p.owns(c.pkg()) && len(c.Args) > 0 // as in ff.Parse(flags, args)
	if isForeignParse && types.TypeString(c.arg(0).typ(), nil) == "*"+lib.path+".FlagSet" {
		return c.arg(0), true
	}
	return place{}, false
}

// decidesOutput reports whether setter is sure to have set the output of the subject that c runs.
func (w *wiring) decidesOutput(setter, c *call, subject place) bool {
	run := globalOf(c.pkg(), "CommandLine")
	if subject.expr != nil {
		run = w.holderOf(subject)
	}
	receiver, _ := setter.receiver()
	_, setterBlock := setter.statement()
	_, runBlock := c.statement()
	return w.mayBeOne(w.holderOf(receiver), run) && (setter.isUnconditional() || setterBlock == runBlock)
}

// setOutput returns the statement that sets the error output. Where other code
// or a test may have chosen one, it keeps that and wraps it.
func (w *wiring) setOutput(lib settable, c *call, subject place, keepsWriter bool) string {
	name := "$"
	if subject.expr == nil {
		name = c.file.Import(lib.path, c.callee.Pkg().Name()) + ".CommandLine"
	}
	writer := w.home.ref(c.file, "Stderr()")
	if keepsWriter && hasGetter(c, lib) {
		writer = w.home.ref(c.file, "Printer.Writer(") + name + "." + lib.getter + "())"
	}
	return name + "." + lib.setters[0] + "(" + writer + ")"
}

// hasGetter is false for kingpin, and for pflag before 1.0.6, which has no Output.
func hasGetter(c *call, lib settable) bool {
	if c.pkg() != pflagPath {
		return lib.getter != ""
	}
	method, _, _ := types.LookupFieldOrMethod(c.callee.Pkg().Scope().Lookup("FlagSet").Type(), true, nil, lib.getter)
	return method != nil
}

func (w *wiring) noteInspected(c *call, output string) {
	w.note(c.place(), errfmt.Errorf("the program may need %s to be a file, so what the library prints stays English; give that code os.Stderr, and run init again", output))
}

// wireKong adds the option Writers to each parser, unless the program has it,
// and wraps what the program puts into a parser's Stderr.
func (w *wiring) wireKong(c *call) {
	_, isMethod := c.receiver()
	isWriters := c.name() == "Writers" && len(c.Args) == 2
	isParser := c.is(kongPath, "Parse", "New", "Must") && !isMethod && len(w.callsTo(kongPath, "Writers")) == 0
	switch {
	case !isWriters && !isParser:
	case w.isInspected(fieldOf(kongPath, "Stderr")):
		w.noteInspected(c, "Stderr")
	case isWriters:
		w.translateWriter(c.arg(1), stderr)
	case w.inputs[fieldOf(kongPath, "Stderr")] != nil:
		for _, in := range w.inputs[fieldOf(kongPath, "Stderr")] {
			w.translateWriter(in.place, stderr)
		}
	case w.claim(c.place()):
		w.addKongOption(c)
	}
}

// addKongOption puts Writers before the other options, among which a test's may be.
func (w *wiring) addKongOption(c *call) {
	f := c.file
	option := f.Import(kongPath, "kong") + ".Writers(" + f.Import("os", "os") + ".Stdout, " + w.home.ref(f, "Stderr())")
	if len(c.Args) == 1 {
		f.Insert(c.Args[0].End(), ", "+option)
		return
	}
	switch first := c.Args[1]; {
	case c.Ellipsis.IsValid():
		list := "[]" + f.Import(kongPath, "kong") + ".Option{" + option + "}"
		f.Replace(first.Pos(), first.End(), "append("+list+", "+f.Take(first.Pos(), first.End())+"...)")
	case f.Line(first.Pos()) == f.Line(c.Args[0].End()):
		f.Insert(first.Pos(), option+", ")
	default: // each option has a line of its own
		f.Insert(first.Pos(), option+",\n"+f.Indent(first.Pos()))
	}
}

// wireUrfave sets the writers of urfave/cli. The package's ErrWriter gets the
// errors that have an exit code. A wrong flag goes to the command's ErrWriter
// in version 3, and before that to its Writer, among the program's output.
func (w *wiring) wireUrfave(c *call) {
	pkg := c.pkg()
	subject, isMethod := c.receiver()
	isV3 := strings.HasSuffix(pkg, "/v3")
	if !isMethod || !isV3 && !strings.HasSuffix(types.TypeString(c.signature().Recv().Type(), nil), ".App") {
		return
	}
	var statements []func() string
	// set wraps the values that the program gives to a writer, or else adds a statement.
	set := func(h holder, name string, wrap func(place), statement func() string) {
		switch {
		case w.isInspected(h):
			w.noteInspected(c, name)
		case w.inputs[h] == nil:
			statements = append(statements, statement)
		default:
			for _, in := range w.inputs[h] {
				wrap(in.place)
			}
		}
	}
	wrapStderr := func(p place) { w.translateWriter(p, stderr|stdout) }
	set(globalOf(pkg, "ErrWriter"), "cli.ErrWriter", wrapStderr, func() string {
		return c.file.Import(pkg, "cli") + ".ErrWriter = " + w.home.ref(c.file, "Stderr()")
	})
	set(fieldOf(pkg, "ErrWriter"), "ErrWriter", wrapStderr, func() string { return "$.ErrWriter = " + w.home.ref(c.file, "Stderr()") })
	if !isV3 {
		set(fieldOf(pkg, "Writer"), "Writer", w.wrapUsageErrors, func() string {
			return "$.Writer = " + w.home.use(c.file, usageErrors) + "(" + c.file.Import("os", "os") + ".Stdout)"
		})
	}
	if statements == nil {
		return
	}
	w.prepare(c, subject, "app", func() (lines []string) {
		for _, statement := range statements {
			lines = append(lines, statement())
		}
		return lines
	})
}

func (w *wiring) wrapUsageErrors(p place) {
	if s := w.streamsOf(p); s != 0 && s&^(stdout|stderr) == 0 {
		w.home.use(p.file, usageErrors)
		w.surround(p, usageErrors.name)
	}
}
