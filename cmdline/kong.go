package cmdline

import (
	"io"
	"os"
	"reflect"
	"strconv"
	"strings"

	"golang.org/x/term"

	"github.com/errlingo/errlingo/internal/helptext/screen"
	"github.com/errlingo/errlingo/printer"
)

// Kong returns a function for kong.PostBuild that has the parser print its help
// and its complaints in the language of p. K is *kong.Kong. From then on the
// parser's Stderr is no *os.File; see [KongHelp] if the program needs one.
func Kong[K any](p *printer.Printer) func(K) error {
	return func(parser K) error {
		s := &session{printer: p}
		for _, stderr := range fieldsOf[io.Writer](parser, "Stderr") {
			*stderr = &filter{*stderr, func(text string) string {
				if s.isEnglish() || !isWrittenByLibraryOf(parser) {
					return text
				}
				return s.complaint(text)
			}}
		}
		return KongHelp[K](p)(parser)
	}
}

// KongHelp is like [Kong], and translates only the help.
func KongHelp[K any](p *printer.Printer) func(K) error {
	return func(parser K) error {
		s := &session{printer: p}
		for _, name := range []string{"help", "shortHelp"} {
			hook := field(parser, name)
			if hook.Kind() != reflect.Func || hook.IsNil() {
				continue
			}
			inner := reflect.ValueOf(hook.Interface())
			hook.Set(reflect.MakeFunc(hook.Type(), func(args []reflect.Value) (results []reflect.Value) {
				options := reflect.New(args[0].Type())
				options.Elem().Set(args[0])
				s.showKongHelp(parser, valueOf[int](options.Interface(), "WrapUpperBound"), func() { results = inner.Call(args) })
				return results
			}))
		}
		return nil
	}
}

// showKongHelp calls print, which writes the help to the parser's Stdout.
func (s *session) showKongHelp(parser any, maxWidth int, print func()) {
	descriptions := func(*screen.Screen) (texts []*string) {
		for _, part := range reachable(parser, "Model", "Children", "Flags", "Positional", "Group") {
			texts = append(texts, fieldsOf[string](part, "Help", "Detail", "Title", "Description")...)
		}
		return texts
	}
	s.show(descriptions, func(shown *screen.Screen) {
		stdout := fieldsOf[io.Writer](parser, "Stdout")
		if shown == nil || stdout == nil {
			print()
			return
		}
		out := *stdout[0]
		shown.Width = widthOf(out)
		defer lendWidth(shown.Width)()
		if maxWidth > 0 {
			shown.Width = min(shown.Width, maxWidth)
		}
		var help strings.Builder // kong writes each line by itself, and a table is needed whole
		*stdout[0] = &help
		defer func() {
			*stdout[0] = out
			_, _ = io.WriteString(out, shown.Finish(help.String()))
		}()
		print()
	})
}

// widthOf returns the number of columns that kong wraps to when it writes to out.
func widthOf(out io.Writer) int {
	if width, err := strconv.Atoi(os.Getenv("COLUMNS")); err == nil {
		return width
	}
	if file, ok := out.(*os.File); ok {
		if width, _, err := term.GetSize(int(file.Fd())); err == nil && width > 0 {
			return width
		}
	}
	return 80
}

// lendWidth tells kong the width, which it cannot ask a buffer for.
func lendWidth(width int) (undo func()) {
	if _, isGiven := os.LookupEnv("COLUMNS"); isGiven {
		return func() {}
	}
	_ = os.Setenv("COLUMNS", strconv.Itoa(width))
	return func() { _ = os.Unsetenv("COLUMNS") }
}
