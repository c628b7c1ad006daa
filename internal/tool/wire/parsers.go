package wire

import (
	"go/ast"
	"go/types"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/tool/known"
)

// wireParser hands the parser that c runs to package cmdline, if it is a flag library's.
func (w *wiring) wireParser(c *call) {
	_, isMethod := c.receiver()
	switch pkg := c.pkg(); {
	case c.is(known.CobraPath, "CheckErr"):
		w.wireCheckErr(c)
	case c.is(known.CobraPath, "Execute", "ExecuteC", "ExecuteContext", "ExecuteContextC") && isMethod:
		w.wireCobra(c)
	case c.is(known.KongPath, "Parse", "New", "Must") && !isMethod:
		w.wireKong(c)
	case known.IsUrfave(pkg) && c.is(pkg, "Run", "RunContext", "RunAndExitOnError") && isMethod:
		w.wireUrfave(c)
	case slices.Contains(known.KingpinPaths, pkg):
		w.wireKingpin(c)
	default:
		w.wireFlagSet(c)
	}
	w.mendOutput(c)
}

// cmdline returns the start of a call of a function of that package, up to the printer.
func (w *wiring) cmdline(f *file, function string) string {
	return f.Import(known.CmdlinePath, "cmdline") + "." + function + "(" + w.home.ref(f, "Printer")
}

// asParser returns how to get from x to the pointer that the method of c is
// called on, in x.M(): by "&" before it, or the name of an embedded field after it.
func asParser(c *call) (before, after string) {
	selector, _ := ast.Unparen(c.Fun).(*ast.SelectorExpr)
	selection := c.file.Info.Selections[selector]
	if selection == nil {
		return "", ""
	}
	t, path := selection.Recv(), selection.Index()
	for _, i := range path[:len(path)-1] {
		if pointer, ok := t.Underlying().(*types.Pointer); ok {
			t = pointer.Elem()
		}
		field := t.Underlying().(*types.Struct).Field(i)
		t, after = field.Type(), "."+field.Name()
	}
	if _, isPointer := t.Underlying().(*types.Pointer); !isPointer {
		before = "&"
	}
	return before, after
}

// isPrepared reports whether a statement before that of c, in its block, calls
// the function of package cmdline for the parser that is written as subject.
func (w *wiring) isPrepared(c *call, function, subject string) bool {
	_, block := c.statement()
	return slices.ContainsFunc(w.callsTo(known.CmdlinePath, function), func(earlier *call) bool {
		_, earlierBlock := earlier.statement()
		return earlierBlock == block && earlier.Pos() < c.Pos() && earlier.arg(1).text() == subject
	})
}

func (w *wiring) wireCobra(c *call) {
	command, _ := c.receiver()
	if !w.claim(c.expression().at(c.Fun)) {
		return
	}
	before, after := asParser(c)
	whole := withParentheses(c, command)
	c.file.Replace(whole.Pos(), whole.End(), w.cmdline(c.file, "Cobra")+", "+before+command.take()+after+")")
}

// wireCheckErr replaces cobra.CheckErr, which knows only os.Stderr.
func (w *wiring) wireCheckErr(c *call) {
	if w.claim(c.expression().at(c.Fun)) {
		c.file.Forget(c.Fun)
		c.file.Replace(c.Fun.Pos(), c.Fun.End(), w.home.use(c.file, checkErr))
	}
}

// wireKong adds an option before the others.
func (w *wiring) wireKong(c *call) {
	if w.hasKongOption(c) || !w.claim(c.expression().at(c.Fun)) {
		return
	}
	f, function := c.file, "Kong"
	if use, ok := w.needsFile(known.KongPath, "Stderr"); ok {
		function = "KongHelp"
		w.note(use, errfmt.Errorf("this code may need %s to be a file, so kong's complaints stay English; give it os.Stderr, and write cmdline.Kong for cmdline.KongHelp", use.text()))
	}
	kong := f.Import(known.KongPath, "kong")
	option := kong + ".PostBuild(" + w.cmdline(f, function+"[*"+kong+".Kong]") + "))"
	if len(c.Args) == 1 {
		f.Insert(c.Args[0].End(), ", "+option)
		return
	}
	switch first := c.Args[1]; {
	case w.replacesOldKongOption(c, option):
	case c.Ellipsis.IsValid():
		f.Replace(first.Pos(), first.End(), "append([]"+kong+".Option{"+option+"}, "+f.Take(first.Pos(), first.End())+"...)")
	case f.Line(first.Pos()) == f.Line(c.Args[0].End()):
		f.Insert(first.Pos(), option+", ")
	default: // each option has a line of its own
		f.Insert(first.Pos(), option+",\n"+f.Indent(first.Pos()))
	}
}

// hasKongOption reports whether the declaration around c has our option.
func (w *wiring) hasKongOption(c *call) bool {
	return slices.ContainsFunc(w.callsTo(known.CmdlinePath, "Kong", "KongHelp"), func(option *call) bool {
		return option.around[1] == c.around[1]
	})
}

func (w *wiring) wireUrfave(c *call) {
	app, _ := c.receiver()
	isRoot := strings.HasSuffix(c.pkg(), "/v3") || strings.HasSuffix(c.signature().Recv().Type().String(), ".App")
	before, after := asParser(c)
	if !isRoot || w.isPrepared(c, "Urfave", before+app.text()+after) {
		return
	}
	w.prepare(c, app, "app", func() []string {
		cli := c.file.Import(c.pkg(), "cli")
		variables := "&" + cli + ".HelpPrinter, &" + cli + ".HelpPrinterCustom, &" + cli + ".ErrWriter"
		return []string{w.cmdline(c.file, "Urfave") + ", " + before + "$" + after + ", " + variables + ")"}
	})
}

// wireFlagSet prepares the set that c parses, or gives an output for its help.
func (w *wiring) wireFlagSet(c *call) {
	path, set, ok := w.flagSetOf(c)
	if !ok {
		return
	}
	before, after := "", ""
	if _, isMethod := c.receiver(); isMethod && c.pkg() == path {
		before, after = asParser(c)
	}
	isGlobal := set.expr == nil || set.names(path, "CommandLine")
	written := "CommandLine"
	if !isGlobal {
		written = set.text()
	}
	if w.hasFlagsSince(c, written) || w.printsToBuffer(path, written) {
		return
	}
	if use, ok := w.needsFile(path, "Output"); ok {
		w.note(use, errfmt.Errorf("this code may need %s to be a file, so what the library prints stays English; give it os.Stderr, and run init again", use.text()))
		return
	}
	w.prepare(c, set, "flags", func() []string {
		arguments := before + "$" + after + ", &$" + after + ".Usage"
		if isGlobal {
			pkg := c.file.Import(path, path[strings.LastIndex(path, "/")+1:])
			arguments = pkg + ".CommandLine, &" + pkg + ".Usage"
		}
		return []string{w.cmdline(c.file, "Flags") + ", " + arguments + ")"}
	})
}

// flagSetOf returns the set of package flag or pflag that c has print. It has no
// expression for the library's own, as in flag.Parse().
func (w *wiring) flagSetOf(c *call) (path string, set expression, ok bool) {
	for _, path := range known.FlagSetPaths {
		set, _ := c.receiver()
		inner := set.asCall()
		switch {
		case inner != nil && inner.pkg() == known.CobraPath: // cobra collects what its flag sets print
		case c.is(path, "Parse", "ParseAll"), c.is(path, "PrintDefaults") && w.lastInBlock(c, path, "SetOutput") != nil:
			return path, set, true
		case c.name() == "Parse" && !w.owns(c.pkg()) && len(c.Args) > 0 && c.arg(0).typ().String() == "*"+path+".FlagSet":
			return path, c.arg(0), true // as in ff.Parse(flags, args)
		}
	}
	return "", expression{}, false
}

// lastInBlock returns the last call of a function that comes before c in its block, or nil.
func (w *wiring) lastInBlock(c *call, pkg, name string) (last *call) {
	_, block := c.statement()
	for _, other := range w.callsTo(pkg, name) {
		if _, otherBlock := other.statement(); otherBlock == block && other.Pos() < c.Pos() {
			last = other
		}
	}
	return last
}

// hasFlagsSince reports whether the set has been given to cmdline.Flags in the
// block of c, since it last got an output there.
func (w *wiring) hasFlagsSince(c *call, set string) bool {
	earlier := w.lastInBlock(c, known.CmdlinePath, "Flags")
	if earlier == nil || !strings.Contains(earlier.arg(1).text(), set) {
		return false
	}
	setter := w.lastInBlock(c, c.pkg(), "SetOutput")
	return setter == nil || setter.Pos() < earlier.Pos()
}

// printsToBuffer reports whether the program collects what the set prints, and so may look into it.
func (w *wiring) printsToBuffer(path, set string) bool {
	return slices.ContainsFunc(w.callsTo(path, "SetOutput"), func(c *call) bool {
		receiver, ok := c.receiver()
		return ok && strings.HasSuffix(receiver.text(), set) && c.arg(0).hasMethod("String")
	})
}

// wireKingpin translates kingpin's complaints. Nothing else can be written to their writer.
func (w *wiring) wireKingpin(c *call) {
	stderr := func() string { return w.home.ref(c.file, "Stderr()") }
	setters := w.callsTo(c.pkg(), "ErrorWriter", "Writer")
	switch app, _ := c.receiver(); {
	case c.name() == "ErrorWriter" && c.arg(0).names("os", "Stderr") && w.claim(c.arg(0)):
		c.file.Forget(c.Args[0])
		c.file.Replace(c.Args[0].Pos(), c.Args[0].End(), stderr())
	case c.is(c.pkg(), "Parse") && len(setters) == 0:
		w.prepare(c, app, "app", func() (statements []string) {
			// MustParse complains through the library's own application, whichever has parsed.
			if app.expr == nil || len(w.callsTo(c.pkg(), "MustParse")) > 0 {
				statements = append(statements, c.file.Import(c.pkg(), "kingpin")+".CommandLine.ErrorWriter("+stderr()+")")
			}
			if app.expr != nil {
				statements = append(statements, "$.ErrorWriter("+stderr()+")")
			}
			return statements
		})
	}
}
