package cmdline

import (
	"context"
	"io"
	"os"
	"reflect"
	"strings"

	"github.com/errlingo/errlingo/printer"
)

// A cobraCommand is a *cobra.Command, which is also C. S is its *pflag.FlagSet.
type cobraCommand[C, S any] interface {
	ExecuteC() (C, error)
	Find(args []string) (C, []string, error)
	Root() C
	Name() string
	InitDefaultHelpCmd()
	Flags() S
	PersistentFlags() S

	HelpFunc() func(C, []string)
	SetHelpFunc(func(C, []string))
	UsageFunc() func(C) error
	SetUsageFunc(func(C) error)
	FlagErrorFunc() func(C, error) error
	SetFlagErrorFunc(func(C, error) error)

	OutOrStdout() io.Writer
	OutOrStderr() io.Writer
	ErrOrStderr() io.Writer
	SetOut(io.Writer)
	SetErr(io.Writer)
}

// Cobra returns command, a *cobra.Command, ready to be executed with its help
// and its complaints in the language of p. Templates and help functions of the
// program's own get the translated descriptions too.
//
// The program's code never sees another writer than the one it has set.
func Cobra[C cobraCommand[C, S], S flagSet[F], F any](p *printer.Printer, command C) Command[C] {
	return Command[C]{command, func() (C, error) {
		run := &cobraRun[C, S, F]{session: session{printer: p}, root: command.Root()}
		return run.execute()
	}}
}

// A Command has the methods that execute a *cobra.Command, which is C.
type Command[C any] struct {
	command C
	execute func() (C, error)
}

// Execute is cobra's method of that name.
func (c Command[C]) Execute() error {
	_, err := c.execute()
	return err
}

// ExecuteC is cobra's method of that name.
func (c Command[C]) ExecuteC() (C, error) { return c.execute() }

// ExecuteContext is cobra's method of that name.
func (c Command[C]) ExecuteContext(ctx context.Context) error {
	_, err := c.ExecuteContextC(ctx)
	return err
}

// ExecuteContextC is cobra's method of that name.
func (c Command[C]) ExecuteContextC(ctx context.Context) (C, error) {
	for _, own := range fieldsOf[context.Context](c.command, "ctx") { // SetContext is younger than ExecuteContext
		*own = ctx
	}
	return c.execute()
}

// A cobraRun is one execution.
//
// Cobra prints a complaint to the writer that the program prints to. So that
// writer is replaced only when cobra may be about to complain, and is put back
// before any code of the program's runs.
type cobraRun[C cobraCommand[C, S], S flagSet[F], F any] struct {
	session
	root    C
	writers undos
}

// cobraHooks are the fields of a command that hold the program's code.
var cobraHooks = []string{
	"Args", "PersistentPreRun", "PersistentPreRunE", "PreRun", "PreRunE", "Run", "RunE",
	"PostRun", "PostRunE", "PersistentPostRun", "PersistentPostRunE",
}

func (r *cobraRun[C, S, F]) execute() (C, error) {
	var hooks, help undos
	defer hooks.run()
	defer r.writers.run()
	r.addHelpCommand(&hooks)
	for i, c := range r.commands() {
		r.interceptHooks(c, &hooks)
		r.interceptHelp(c, i == 0, &help)
	}
	r.expectFirstComplaints()
	executed, err := r.root.ExecuteC()
	if err == nil { // after a failure, the program may go on to show the usage
		help.run()
	}
	return executed, err
}

// commands returns the root and all below it. The method Commands would sort them.
func (r *cobraRun[C, S, F]) commands() (commands []C) {
	for _, c := range reachable(r.root, "commands") {
		commands = append(commands, c.(C))
	}
	return commands
}

// addHelpCommand adds cobra's own, as Execute would, and translates its "Unknown help topic".
func (r *cobraRun[C, S, F]) addHelpCommand(hooks *undos) {
	if isSet(r.root, "helpCommand") {
		return
	}
	r.root.InitDefaultHelpCmd()
	help := valueOf[C](r.root, "helpCommand")
	hooks.add(r.intercept(field(help, "Run"), func() { r.expectNote(help) }, r.writers.run))
}

func (r *cobraRun[C, S, F]) interceptHooks(c C, hooks *undos) {
	// Cobra checks the required flags after PreRun, so every command needs one.
	if preRun := fieldsOf[func(C, []string)](c, "PreRun"); preRun != nil && *preRun[0] == nil && !isSet(c, "PreRunE") {
		*preRun[0] = func(C, []string) {}
		added := reflect.ValueOf(*preRun[0]).Pointer()
		hooks.add(func() {
			if reflect.ValueOf(*preRun[0]).Pointer() == added {
				*preRun[0] = nil
			}
		})
	}
	for _, name := range cobraHooks {
		hooks.add(r.intercept(field(c, name), r.writers.run, func() {
			if r.failure != nil || strings.HasPrefix(name, "PreRun") {
				r.expectComplaint()
			}
		}))
	}
	if !isSet(c, "parent") || isSet(c, "flagErrorFunc") {
		own, inner := valueOf[func(C, error) error](c, "flagErrorFunc"), c.FlagErrorFunc()
		c.SetFlagErrorFunc(inner)
		undo := r.intercept(field(c, "flagErrorFunc"), r.writers.run, r.expectComplaint)
		hooks.add(func() {
			undo()
			if own == nil {
				c.SetFlagErrorFunc(nil)
			}
		})
	}
}

// expectFirstComplaints prepares for what cobra prints before it calls any hook.
func (r *cobraRun[C, S, F]) expectFirstComplaints() {
	if r.isEnglish() {
		return
	}
	args := valueOf[[]string](r.root, "args")
	if args == nil && len(os.Args) > 0 {
		args = os.Args[1:]
	}
	target, _, err := r.root.Find(args)
	if err != nil || isSet(r.root, "TraverseChildren") {
		r.expectComplaint()
	}
	if err != nil {
		return
	}
	if isSet(target, "Deprecated") {
		r.expectNote(target)
	}
	// The notes on deprecated flags go to a buffer, which cobra prints.
	if flags := target.Flags(); isSet(flags, "output") {
		buffer := valueOf[io.Writer](flags, "output")
		flags.SetOutput(&filter{buffer, r.complaint})
		r.writers.add(func() { flags.SetOutput(buffer) })
	}
}

// expectComplaint translates "Error: ..." and "Run 'app --help' for usage.".
func (r *cobraRun[C, S, F]) expectComplaint() {
	if r.isEnglish() {
		return
	}
	own := valueOf[io.Writer](r.root, "errWriter")
	w := &filter{r.root.ErrOrStderr(), func(text string) string {
		if !isWrittenByLibraryOf(r.root) || strings.HasPrefix(text, "Completion ended") { // which a shell reads
			return text
		}
		return r.complaint(text)
	}}
	r.root.SetErr(w)
	r.writers.add(func() {
		if r.root.ErrOrStderr() == io.Writer(w) {
			r.root.SetErr(own)
		}
	})
}

// expectNote translates the next thing that cobra prints with c.Printf. That
// shares its writer with the results, so it is put back at once.
func (r *cobraRun[C, S, F]) expectNote(c C) {
	if r.isEnglish() {
		return
	}
	own := valueOf[io.Writer](c, "outWriter")
	var restore undos
	restore.add(func() { c.SetOut(own) })
	r.writers.add(restore.run)
	c.SetOut(&filter{c.OutOrStderr(), func(text string) string {
		restore.run()
		return r.complaint(text)
	}})
}
