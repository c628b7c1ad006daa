package printer

import (
	"os"
	"runtime"

	"github.com/errlingo/errlingo/internal/chain"
)

// Main calls run and returns if it succeeds. If it fails or panics, Main
// writes the report to standard error and exits. The status is that of the
// first ExitCode() int method in the error's tree, if it is one of failure,
// and otherwise 1.
//
//	func main() { printer.New(printer.Catalog(catalog.New(files))).Main(run) }
func (p *Printer) Main(run func() error) {
	err := catch(run)
	switch {
	case err == nil:
	case p.onFailure != nil:
		p.onFailure(err)
	default:
		_ = p.Report(os.Stderr, err) // there is nowhere left to tell of a failed write
		os.Exit(exitCode(err))
	}
}

// Go calls [Printer.Main] in a new goroutine, whose panic no other could catch.
func (p *Printer) Go(run func() error) { go p.Main(run) }

// OnFailure has [Printer.Main] and [Printer.Go] call handle, in place of
// reporting the error and exiting. A panic is handed over as an error.
func OnFailure(handle func(err error)) Option { return func(p *Printer) { p.onFailure = handle } }

func catch(run func() error) (err error) {
	defer func() {
		if value := recover(); value != nil {
			err = chain.Panic(value)
		}
	}()
	return run()
}

func exitCode(err error) int {
	code := 0
	chain.Walk(err, chain.Unwrap, func(err error) bool {
		e, ok := err.(interface{ ExitCode() int })
		if ok {
			chain.Guard(func() { code = e.ExitCode() })
		}
		return !ok
	})
	// A child that was killed has the code -1, and Unix keeps only the low byte.
	if code <= 0 || code%256 == 0 && runtime.GOOS != "windows" {
		return 1
	}
	return code
}
