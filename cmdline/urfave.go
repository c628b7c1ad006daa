package cmdline

import (
	"io"
	"os"
	"strings"

	"github.com/errlingo/errlingo/internal/helptext/screen"
	"github.com/errlingo/errlingo/printer"
)

// Urfave has app, the *cli.App or the root *cli.Command of urfave/cli, print its
// help and its complaints in the language of p. Call it just before Run, with
// the library's variables:
//
//	cmdline.Urfave(p, app, &cli.HelpPrinter, &cli.HelpPrinterCustom, &cli.ErrWriter)
//
// The program's actions never see another writer than the one it has set.
func Urfave[H ~func(io.Writer, string, any), C ~func(io.Writer, string, any, map[string]any)](
	p *printer.Printer, app any, helpPrinter *H, helpPrinterCustom *C, errWriter *io.Writer,
) {
	r := &urfaveRun{session: session{printer: p}, app: app, errWriter: errWriter}
	plain, custom := *helpPrinter, *helpPrinterCustom
	*helpPrinter = func(out io.Writer, template string, data any) {
		r.showHelp(out, data, func(out io.Writer) { plain(out, template, data) })
	}
	*helpPrinterCustom = func(out io.Writer, template string, data any, funcs map[string]any) {
		r.showHelp(out, data, func(out io.Writer) { custom(out, template, data, funcs) })
	}
	for _, c := range r.commands() {
		for _, name := range urfaveHooks {
			r.intercept(field(c, name), r.release, func() {
				if r.failure != nil || name == "Before" { // the flags of a subcommand are still to be read
					r.expectComplaint()
				}
			})
		}
	}
	r.expectComplaint()
}

// urfaveHooks are the fields of a command that hold the program's code. Its
// ExitErrHandler is not among them, since that hands the error back to the library.
var urfaveHooks = []string{"Before", "Action", "After", "OnUsageError", "CommandNotFound", "BashComplete", "ShellComplete"}

// An urfaveRun is one run. Like a cobraRun, it replaces the writers only while
// the library may complain.
type urfaveRun struct {
	session
	app       any
	errWriter *io.Writer // the library's variable
}

// A lent is a writer that stands in for one of the program's.
type lent struct{ filter }

func (r *urfaveRun) commands() []any { return reachable(r.app, "Commands", "Subcommands") }

func (r *urfaveRun) expectComplaint() {
	if r.isEnglish() {
		return
	}
	r.lend(r.errWriter, os.Stderr, "")
	for _, w := range fieldsOf[io.Writer](r.app, "ErrWriter") {
		r.lend(w, os.Stderr, "")
	}
	if isVersion3 := !field(r.app, "EnableBashCompletion").IsValid(); isVersion3 {
		return
	}
	for _, w := range fieldsOf[io.Writer](r.app, "Writer") { // before version 3, complaints are among the results
		r.lend(w, os.Stdout, "Incorrect Usage", "Did you mean")
	}
}

// lend has the writer at w translate the library's texts that start in one of some ways.
func (r *urfaveRun) lend(w *io.Writer, byDefault io.Writer, starts ...string) {
	out := own(*w)
	if out == nil {
		out = byDefault
	}
	*w = &lent{filter{out, func(text string) string {
		for _, start := range starts {
			if strings.HasPrefix(text, start) && isWrittenByLibraryOf(r.app) {
				return r.complaint(text)
			}
		}
		return text
	}}}
}

// release puts the program's writers back, also in the commands that have inherited ours.
func (r *urfaveRun) release() {
	*r.errWriter = own(*r.errWriter)
	for _, c := range r.commands() {
		for _, w := range fieldsOf[io.Writer](c, "Writer", "ErrWriter") {
			*w = own(*w)
		}
	}
}

// own returns the writer that w stands in for, or else w.
func own(w io.Writer) io.Writer {
	if l, ok := w.(*lent); ok {
		return l.out
	}
	return w
}

// showHelp calls print, which writes the help of the command data.
func (r *urfaveRun) showHelp(out io.Writer, data any, print func(io.Writer)) {
	descriptions := func(*screen.Screen) (texts []*string) {
		for _, part := range reachable([]any{r.app, data}, "Commands", "Subcommands", "Flags", "MutuallyExclusiveFlags") {
			texts = append(texts, fieldsOf[string](part, "Usage", "Description")...)
		}
		return texts
	}
	isNested := r.shown != nil // one printer calls the other
	r.show(descriptions, func(s *screen.Screen) {
		if s == nil || isNested {
			print(own(out))
			return
		}
		var help strings.Builder // the library writes each cell by itself
		print(&help)
		_, _ = io.WriteString(own(out), s.Finish(help.String())) // it does not report a failed write either
	})
}
