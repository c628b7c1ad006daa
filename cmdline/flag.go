package cmdline

import (
	"io"
	"os"
	"reflect"
	"runtime"
	"strings"

	"github.com/errlingo/errlingo/internal/helptext/screen"
	"github.com/errlingo/errlingo/printer"
)

// A flagSet is a *FlagSet of package flag or pflag, and F is its *Flag.
type flagSet[F any] interface {
	VisitAll(func(F))
	SetOutput(io.Writer)
	PrintDefaults()
}

// Flags has set, a *FlagSet of package flag or pflag, print its help and its
// complaints in the language of p. Call it after set.SetOutput, if the program
// calls that. From then on set.Output is no *os.File.
//
// The function at usage shows the help: it is &set.Usage, or &flag.Usage for
// flag.CommandLine. While it runs, the flags have their translated descriptions.
func Flags[F any](p *printer.Printer, set flagSet[F], usage *func()) {
	out := valueOf[io.Writer](set, "output")
	if earlier, ok := out.(*flagOutput[F]); ok {
		out = earlier.out
	}
	w := &flagOutput[F]{session: session{printer: p}, set: set, out: out}
	set.SetOutput(w)
	if usage == nil || *usage == nil {
		return
	}
	inner := *usage
	*usage = func() {
		if current, ok := valueOf[io.Writer](set, "output").(*flagOutput[F]); ok {
			current.showUsage(inner)
		} else {
			w.showUsage(inner)
		}
	}
}

// A flagOutput is the output of a flag set.
type flagOutput[F any] struct {
	session
	set      flagSet[F]
	out      io.Writer         // nil for what os.Stderr is at the time
	page     *page             // while the usage function runs
	defaults map[string]string // the writes of PrintDefaults that are still to come, and their translations
}

func (w *flagOutput[F]) destination() io.Writer {
	if w.out == nil {
		return os.Stderr
	}
	return w.out
}

// Untranslated lets a printer see where the text goes.
func (w *flagOutput[F]) Untranslated() io.Writer {
	if w.page != nil {
		_ = w.page.flush() // what the printer writes comes after it
	}
	return w.destination()
}

func (w *flagOutput[F]) descriptions(*screen.Screen) []*string { return flagDescriptions(w.set) }

func flagDescriptions[F any](set flagSet[F]) (texts []*string) {
	set.VisitAll(func(flag F) { texts = append(texts, fieldsOf[string](flag, "Usage", "Deprecated")...) })
	return texts
}

func (w *flagOutput[F]) showUsage(usage func()) {
	w.show(w.descriptions, func(s *screen.Screen) {
		if s != nil && w.page == nil {
			w.page = &page{out: w.destination(), screen: s}
			defer func() {
				_ = w.page.flush() // the library does not report a failed write either
				w.page = nil
			}()
		}
		if s == nil || w.out != nil || !isPflagsOwn(usage) {
			usage()
			return
		}
		// Before v1.1, that function writes its heading past the set's output.
		_, _ = io.WriteString(w, "Usage of "+os.Args[0]+":\n")
		w.set.PrintDefaults()
	})
}

func isPflagsOwn(usage func()) bool {
	return strings.HasPrefix(runtime.FuncForPC(reflect.ValueOf(usage).Pointer()).Name(), "github.com/spf13/pflag.init.")
}

func (w *flagOutput[F]) Write(b []byte) (int, error) {
	text := string(b)
	switch {
	case w.page != nil:
		return w.page.Write(b)
	case w.isEnglish() || !isWrittenByLibraryOf(w.set):
	case strings.HasPrefix(text, " "):
		text = w.translateDefaults(text)
	case strings.HasPrefix(text, "Usage"):
		text = screen.New(w.book()).Finish(text)
	default:
		text = w.complaint(text)
	}
	return write(w.destination(), b, text)
}

// translateDefaults translates a write of PrintDefaults, which the program has
// called by itself. The text is laid out already, so that is done once more.
func (w *flagOutput[F]) translateDefaults(text string) string {
	if _, isKnown := w.defaults[text]; !isKnown {
		english := w.recordDefaults()
		w.defaults = map[string]string{}
		w.show(w.descriptions, func(s *screen.Screen) {
			for i, translated := range w.recordDefaults() {
				if s != nil && i < len(english) {
					w.defaults[english[i]] = s.Finish(translated)
				}
			}
		})
	}
	translated, isKnown := w.defaults[text]
	if !isKnown {
		return text
	}
	delete(w.defaults, text)
	return translated
}

// recordDefaults returns the writes of PrintDefaults.
func (w *flagOutput[F]) recordDefaults() (writes []string) {
	defer w.set.SetOutput(valueOf[io.Writer](w.set, "output"))
	w.set.SetOutput(&filter{io.Discard, func(text string) string {
		writes = append(writes, text)
		return text
	}})
	w.set.PrintDefaults()
	return writes
}
