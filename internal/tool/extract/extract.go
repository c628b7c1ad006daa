package extract

import (
	"context"
	"errors"
	"path/filepath"
	"slices"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/flow"
	"github.com/errlingo/errlingo/internal/tool/load"
	"github.com/errlingo/errlingo/internal/tool/prints"
	"github.com/errlingo/errlingo/internal/tool/scope"
)

// Auto is the item of Config.Deps that stands for the dependencies' messages
// that a user of the program is likely to meet. See package reach.
const Auto = scope.Auto

// A Config says what to extract.
type Config struct {
	Dir  string // the working directory
	Root string // what positions are relative to; by default the root of Dir's module

	Patterns []string // the packages to extract, as the go command takes them
	Deps     []string // patterns of imported packages to extract too, module paths, "std", "all" or Auto
	Keywords []string // see flow.ParseKeyword
	Tags     []string // build tags

	// OnlyErrfmt leaves out the messages of other error packages, of Error
	// methods and of x/text.
	OnlyErrfmt bool
	// Prints adds what the program's own code prints on standard error.
	Prints bool
	// Usage adds the texts of the program's help, each with catfile.HelpNote.
	Usage bool
	// IsShipped names the formats to leave out of other packages' errors. It may be nil.
	IsShipped func(id string) bool
	// Progress is told of each package scanned, by one goroutine at a time. It may be nil.
	Progress func(done, total int)
}

// A Result is what a run found.
type Result struct {
	Messages []*catfile.Message // the program's own by position, then its dependencies' by module
	Warnings []*catfile.Problem
	// Distances says, with Auto, how many libraries lie on the way to each module
	// that has messages. It is 1 for one that the program calls itself.
	Distances map[string]int

	packages *scope.Scope
}

// Run extracts messages. A fault in the source is a *catfile.Problem, or several joined.
func Run(ctx context.Context, c Config) (*Result, error) {
	keywords, err := flow.ParseKeywords(c.Keywords)
	if err != nil {
		return nil, err
	}
	if c.Dir, err = filepath.Abs(c.Dir); err != nil {
		return nil, err
	}
	if c.Root == "" {
		c.Root = load.ModuleRoot(c.Dir)
	} else if !filepath.IsAbs(c.Root) {
		c.Root = filepath.Join(c.Dir, c.Root)
	}
	program, err := load.Load(ctx, c.Dir, c.Patterns, c.Tags)
	if err != nil {
		return nil, err
	}
	packages, err := scope.New(program, c.Root, c.Deps)
	if err != nil {
		return nil, err
	}
	if packages.Search != nil {
		defer collectSooner()()
	}
	g, err := flow.Analyze(ctx, packages, flow.Options{Keywords: keywords, OnlyErrfmt: c.OnlyErrfmt, Prints: c.Prints, Progress: c.Progress})
	if err != nil {
		return nil, err
	}
	if g.Faults != nil {
		return nil, join(packages.Tidy(g.Faults))
	}
	found := &collector{notes: g.Notes, warnings: slices.Concat(g.Warnings, g.UnusedKeywords())}
	e := &emitter{Graph: g, shipped: c.IsShipped, found: found, emitted: map[emission]bool{}}
	g.TraceMessages(e.emit)
	for _, p := range prints.Find(g) {
		p.Walk(e.emitPrint)
	}
	if !c.OnlyErrfmt {
		e.emitMessageFields()
	}
	distances := keepLikely(packages, found)
	messages := found.messages()
	if slices.Contains(c.Deps, "all") {
		adviseAuto(packages, messages)
	}
	if c.Usage {
		messages = append(messages, helpMessages(g)...)
	}
	warnings := packages.Tidy(append(found.warnings, packages.Warnings...))
	return &Result{Messages: messages, Warnings: warnings, Distances: distances, packages: packages}, nil
}

// ModuleDirs returns the folder of each module that the program imports, by
// the path that Message.Module has. The program's own modules and the standard
// library are not among them. A vendored module's folder is the one in vendor.
func (r *Result) ModuleDirs() map[string]string {
	dirs := map[string]string{}
	if r.packages == nil {
		return dirs
	}
	for _, pkg := range r.packages.Program.Located() {
		if pkg.Module != nil && !r.packages.IsOwn(pkg) {
			dirs[pkg.Module.Path] = pkg.ModuleDir()
		}
	}
	return dirs
}

// Covers reports whether this run would have seen a message at a position of
// an earlier run: its package was scanned, or it is gone.
func (r *Result) Covers(position string) bool {
	return r.packages != nil && r.packages.Covers(position)
}

func join(problems []*catfile.Problem) error {
	errs := make([]error, len(problems))
	for i, problem := range problems {
		errs[i] = problem
	}
	return errors.Join(errs...)
}
